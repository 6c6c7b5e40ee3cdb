#pragma once

#include "reports/survey.h"
#include "table/sheet.h"

namespace dam {

/// For a PLC or SCADA programmer: each point's tag, address, functions and scaling.
Sheet registerSheet(const QList<Survey> &modules);

} // namespace dam
