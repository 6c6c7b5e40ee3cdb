#pragma once

#include "catalogue/network_settings.h"
#include "control/plan_step.h"

namespace dam {

/// Checked values, and the steps by which it is safe to write them.
struct WritePlan
{
    WorkKind kind = WorkKind::Write;
    /// As the user gave them, and as they were understood.
    Assignments assignments;
    QList<Write> asked;

    QList<PlanStep> steps;
    /// What the module must hold after the steps.
    QList<Write> goal;
    // These two come last, since they may take the module out of reach.
    std::optional<NetworkSettings> network;
    QList<Write> link;

    /// For the note, in case the plan is cut off.
    QList<Repair> repairs;
    /// What earlier work was asked to set, and this plan leaves open.
    Assignments remainder;
    /// The note that the user has asked to finish, if that is what the plan does.
    QString finishedNote;

    /// The ranges that are switched away from.
    QList<const Range *> oldRanges;
    bool startsWatchdog = false;
    /// What will happen beyond what was asked for, to be said first.
    QList<Text> consequences;

    bool takesSeveralSteps() const;
    /// Whether a user who has agreed to `shown` has agreed to this.
    bool isSameAs(const WritePlan &shown) const;
};

/// Checks the names, and gives the points that must be read before planWrites().
Result<PointList> prerequisitesOf(const Snapshot &snapshot, const Assignments &assignments);

/// Checks every value, and takes in the repairs that unfinished work needs. Touches no module.
Result<WritePlan> planWrites(const Snapshot &snapshot, const Assignments &assignments);

} // namespace dam
