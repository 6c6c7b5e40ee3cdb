#pragma once

#include "plant/channel_state.h"
#include "table/sheet.h"

namespace dam::ui {

/// Value is the process value, or else the signal. Signal is filled only beside a process value.
enum class Column {
    Tag,
    Description,
    Value,
    Signal,
    State,
    Module,
    Channel,
    Range,
    Scale,
    PowerUp,
    OnLoss
};
constexpr int channelColumnCount = int(Column::OnLoss) + 1;

Text headingOf(Column column);
/// Where the signal is shown, and so where an output's value is typed.
Column signalColumnOf(const PlantChannel &row);

/// A module that is away shows its saved settings.
QString cellOf(const PlantChannel &row, const Troubles &troubles, Column column);
/// What the plant file has for a cell, if the module has something else. Otherwise empty.
QString savedCellIfDifferent(const PlantChannel &row, Column column);
/// What a column of quantities is sorted by. Empty for a cell that has none.
std::optional<double> numberOf(const PlantChannel &row, Column column);
/// How much of its range the value takes up, from 0 to 1.
std::optional<double> fillOf(const PlantChannel &row);

// For a spreadsheet, with values as bare numbers and their units beside them.
QStringList sheetHeadings();
QStringList sheetRowOf(const PlantChannel &row, const Troubles &troubles);

} // namespace dam::ui
