#pragma once

#include "plant/module_entry.h"

namespace dam {

/// Whether it can mean only one thing, as "4 mA", "0 %" and "off" do. FC does not, and neither does
/// a number with no unit.
bool isPlainFailureValue(const QString &text, const ModuleEntry &entry, const Channel &channel);
/// A relay takes 0 % for off and 100 % for on.
Assignment failureAssignment(const Point &point, const QString &value);
/// A watchdog is switched on with its timeout, and off with 0.
Assignments timeoutAssignments(const Model &model, const QString &value);

/// By its saved settings.
bool actsOnFailure(const ModuleEntry &entry);

} // namespace dam
