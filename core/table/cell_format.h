#pragma once

#include <QString>

namespace dam {

/// What a workbook's number format makes of a number.
enum class CellFormat { Number, Percent, Date, Time };

CellFormat cellFormatOfId(int builtInId);
CellFormat cellFormatOfCode(const QString &code);

/// As a CSV file would have it, with all its digits, and with dates as in ISO 8601.
QString cellTextOf(double number, CellFormat format, bool countsFrom1904);

} // namespace dam
