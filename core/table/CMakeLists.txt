dam_add_library(table
    SOURCES
        cell_format.cpp cell_format.h
        column_heading.cpp column_heading.h
        csv_writer.cpp csv_writer.h
        row_reader.cpp row_reader.h
        sheet.cpp sheet.h
        table_head.cpp table_head.h
        table_units.cpp table_units.h
        workbook.cpp workbook.h
        workbook_writer.cpp workbook_writer.h
        worksheet.cpp worksheet.h
        zip_archive.cpp zip_archive.h
    LINKS dam_catalogue libzip::zip)
