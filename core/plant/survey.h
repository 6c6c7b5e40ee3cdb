#pragma once

#include "base/progress.h"
#include "plant/plant_module.h"

namespace dam {

/// A module as the plant file has it, and as it was just read. Reports are made from these.
struct Survey
{
    ModuleEntry entry;
    Snapshot snapshot;
    bool isSimulated = false;
    /// The points that the model has and the module does not give, each with the reason.
    QList<std::pair<const Point *, Error>> refused;
    /// By its last record, once that has been looked up.
    QDate calibrationDue;

    /// As it was last polled. It causes no traffic.
    static Survey of(const PlantModule &module);
    /// Of one that is not talked to.
    static Survey ofUnread(const ModuleEntry &entry);

    bool isRead() const { return snapshot.presence == Presence::Online && snapshot.model(); }
    /// The module's own settings, or the saved ones if it could not be read.
    Settings settings() const { return isRead() ? settingsOf(snapshot) : entry.settings; }
    /// Why it was not read, or not all of it.
    Result<> outcome() const;
    const Range *rangeOf(const Channel &channel) const;
};

/// Reads every point of each module. One that does not answer is marked offline, with the reason;
/// one that a job has is given as last polled. Fails only if it is stopped.
void surveyAll(const QList<PlantModule *> &modules, const Progress &progress,
               const Completion<Result<QList<Survey>>> &done);

} // namespace dam
