#pragma once

#include "base/progress.h"
#include "plant/channel_state.h"

namespace dam {

/// One value for the same setting of many channels.
struct BulkPlan
{
    QList<PlantModule *> modules;
    QList<WritePlan> plans; ///< one for each module
    /// What each channel has and will get, and all that follows from it.
    QList<Text> lines;
    qsizetype channelCount = 0;
    /// Channels that have no such setting.
    qsizetype leftOut = 0;
};

/// The settings that at least one of the channels has. The outputs themselves are not among them.
QList<Role> settingsOfAny(const QList<PlantChannel> &channels);
/// Checks the value for every channel, by what was last read. If one cannot take it, none does.
Result<BulkPlan> planBulk(const QList<PlantChannel> &channels, Role role, const QString &value);
/// Each module checks its plan again first. The error names each module that was not set.
void carryOutBulk(const BulkPlan &plan, const Progress &progress, const Completion<Result<>> &done);

} // namespace dam
