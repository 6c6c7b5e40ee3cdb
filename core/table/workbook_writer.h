#pragma once

#include "table/sheet.h"

namespace dam {

/// An .xlsx file. It has no formulas, and a cell becomes a number only if that
/// changes none of its characters, or if the sheet says that its column is one of numbers.
Result<QByteArray> workbookOf(const QList<Sheet> &sheets, const Progress &progress = {});

} // namespace dam
