#pragma once

#include "reports/survey.h"

namespace dam {

/// CSV for a PLC or SCADA programmer: each point's tag, address, functions and scaling.
QByteArray registerSheet(const QList<Survey> &modules);

} // namespace dam
