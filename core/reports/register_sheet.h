#pragma once

#include "plant/survey.h"
#include "table/sheet.h"

namespace dam {

/// Live points are those that a PLC polls.
enum class SheetPoints { All, Live };

/// For a PLC or SCADA programmer: each point's tag, address, functions and scaling.
Sheet registerSheet(const QList<Survey> &modules, SheetPoints which = SheetPoints::All);

} // namespace dam
