#pragma once

#include "control/snapshot.h"

namespace dam {

/// What an output will do, and when, by its present settings. Empty if it has no such settings.
Text describeSafety(const Snapshot &snapshot, const Channel &output);

/// The same in a few words, for a table: "4.000 mA after 2 s". Empty for an input.
Text describeOnLoss(const Snapshot &snapshot, const Channel &channel);

/// The timeout that any request restarts, if the module has one that is on.
const Point *silenceTimeoutOf(const Snapshot &snapshot);
/// What the module will do once this program stops talking to it. Empty if nothing.
Text warningBeforeLeaving(const Snapshot &snapshot, bool isFeeding);

} // namespace dam
