#pragma once

#include "plant/module_entry.h"

namespace dam {

// How what is overheard of a module is put to the user.

/// "FV-101: 12.0 → 16.0 mA", for each point that a write has changed.
QList<Text> describeChanges(const ModuleEntry &entry, const Snapshot &before, const Snapshot &after,
                            const PointList &written);
/// Where the model and the ranges come from, or that they are missing.
Text describeOrigins(const Snapshot &snapshot);
Text describeAge(Duration age);
/// How long ago the point was overheard. Empty if it never was.
Text describeAge(const Snapshot &snapshot, const Point *point, TimePoint now);

} // namespace dam
