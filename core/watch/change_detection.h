#pragma once

#include "control/module_state.h"

namespace dam {

/// Reports what a read has revealed that this program did not cause: a trip, a restart, a setting
/// or an output that someone else changed. Other masters move outputs all the time over a network,
/// so those count only if `outputsAreOurs`. A `lapse` is a time, longer than the module's timeout,
/// in which this program has just failed to reach it.
void reportChanges(const ModuleState &state, const Snapshot &before, const Snapshot &after,
                   bool outputsAreOurs, std::optional<Duration> lapse);

/// The points whose range is another in `after`, so that their codes mean something else.
PointList rescaledPoints(const Snapshot &before, const Snapshot &after);

} // namespace dam
