"""Writes workbooks with openpyxl, or prints one as openpyxl reads it.

Usage: workbooks.py write FOLDER | workbooks.py read FILE
"""
import datetime
import json
import pathlib
import sys

import openpyxl
from openpyxl.styles import Font
from openpyxl.utils.datetime import CALENDAR_MAC_1904


def write_cells(path, epoch=None):
    book = openpyxl.Workbook()
    if epoch:
        book.epoch = epoch
    book.active.title = "Cover"
    book.create_sheet("Secret").sheet_state = "hidden"
    sheet = book.create_sheet("数据")
    book.active = sheet
    sheet.append(["A title, with; marks"])
    sheet.append([])
    sheet.append(['say "1"\n阀', None, 0.1 + 0.2, -20, True, "007"])
    sheet.append([datetime.datetime(2026, 3, 2, 13, 5, 9), datetime.time(0, 1, 30), 0.25, "=1+1"])
    sheet["C4"].number_format = "0%"
    sheet.append(["AO-01", "struck"])
    sheet.append([None, "hidden"])
    sheet.append([None, "kept"])
    sheet.merge_cells("A5:A7")
    sheet["B5"].font = Font(strike=True)
    sheet.row_dimensions[6].hidden = True
    book.save(path)


def write_steps(path):
    book = openpyxl.Workbook()
    for row in [["Stroke test"], ["Time", "mA"], [datetime.time(0, 0, 0), 4],
                [datetime.time(0, 0, 30), 20], [datetime.time(0, 1, 30), 12.5]]:
        book.active.append(row)
    book.active.row_dimensions[4].hidden = True
    book.save(path)


if sys.argv[1] == "write":
    folder = pathlib.Path(sys.argv[2])
    write_cells(folder / "cells.xlsx")
    write_cells(folder / "cells-1904.xlsx", CALENDAR_MAC_1904)
    write_steps(folder / "steps.xlsx")
else:
    rows = openpyxl.load_workbook(sys.argv[2]).active.iter_rows()
    print(json.dumps([[f"{cell.data_type}:{cell.value}" for cell in row] for row in rows]))
