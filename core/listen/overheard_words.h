#pragma once

#include "listen/overheard_module.h"
#include "plant/module_entry.h"

namespace dam {

// How what is overheard of a module is put to the user.

/// "FV-101: 12.0 → 16.0 mA", for each point that a write has changed.
QList<Text> describeChanges(const ModuleEntry &entry, const Snapshot &before, const Snapshot &after,
                            const PointList &written);
/// Of the channels that a request reads or writes, whether it was answered or not.
QStringList tagsIn(const Observation &observation, const ModuleEntry &entry);
/// Where the model and the ranges come from, or that they are missing.
Text describeOrigins(const Snapshot &snapshot);
Text describeAge(Duration age);
/// How long ago the point was overheard. Empty if it never was.
Text describeAge(const Snapshot &snapshot, const Point *point, TimePoint now);

} // namespace dam
