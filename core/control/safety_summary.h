#pragma once

#include "control/snapshot.h"

namespace dam {

/// What an output will do, and when, by its present settings. Empty if it has no such settings.
Text describeSafety(const Snapshot &snapshot, const Channel &output);

/// The same in a few words, for a table: "4.000 mA after 2 s". Empty for an input.
Text describeOnLoss(const Snapshot &snapshot, const Channel &channel);

/// The timeout that any request restarts, if the module has one that is on.
const Point *silenceTimeoutOf(const Snapshot &snapshot);
/// The settings that tell whether it has, for a model with outputs.
PointList silenceSettingsOf(const Model &model);
/// How long it may hear nothing before its outputs fall back. Empty if they never do.
std::optional<Duration> longestSilenceOf(const Snapshot &snapshot);

/// What the module will do once this program stops talking to it. Empty if nothing.
Text warningBeforeLeaving(const Snapshot &snapshot, bool isFeeding);
/// The same in a few words, for a table.
Text fallbackWithoutUs(const Snapshot &snapshot, bool isFeeding);
/// As warningBeforeLeaving(), if this program talks to it only at this interval.
Text warningBeforePollingEvery(const Snapshot &snapshot, Duration interval);
/// Likewise, if it is taken for a `successor` that lacks what keeps it alive now.
Text warningBeforeAdopting(const Snapshot &snapshot, bool isFeeding, const Model &successor);
/// Whether `successor` is a file for the same model that can feed its watchdog too.
bool feedsInPlaceOf(const Model &successor, const Model &model);

} // namespace dam
