#include "settings/restore.h"

#include "control/alarm_change.h"
#include "control/takeover.h"

namespace dam {

namespace {

/// A new range for its inputs would otherwise change a mean's alarm from what was saved.
PointList settingsOfMeansOver(const Model &model, const Point &range)
{
    PointList settings;
    for (const Channel *input : alarmsFollowing(model, range)) {
        if (!input->rangeSources.isEmpty())
            settings += settingsOfAlarm(model, *input);
    }
    settings.removeIf([&](const Point *setting) {
        const Channel *channel = model.channelOf(*setting);
        return !channel || channel->rangeSources.isEmpty();
    });
    return settings;
}

Assignments assignmentsFor(const Settings &settings, const Snapshot &snapshot, Scope scope,
                           const QList<Difference> &differences)
{
    const Model &model = *snapshot.model();
    PointList wanted;
    for (const Difference &difference : differences) {
        if (difference.isWritable(model))
            wanted.append(&difference.point());
        if (difference.point().role == Role::Range)
            wanted += settingsOfMeansOver(model, difference.point());
    }
    // A value that matches only because it is parked would be repaired to something else.
    for (const Repair &repair : dueRepairs(snapshot))
        wanted.append(model.point(repair.assignment.point));

    Assignments assignments;
    for (const Write &saved : settings) {
        const Point &point = *saved.point;
        // A range change puts the channel's values to rest, so those that matched are set again.
        const bool isWanted = wanted.contains(&point) || wanted.contains(model.rangePointOf(point));
        // Naming its range makes the plan put an output without a valid code to rest.
        const Channel *channel = model.channelOf(point);
        const bool hasInvalidOutput =
            point.role == Role::Range && channel->isOutput()
            && snapshot.reading(model.point(*channel, Role::Value)).quality == Quality::Invalid;
        if (scope.includes(point) && (isWanted || hasInvalidOutput))
            assignments.append(saved.toAssignment());
    }
    return assignments;
}

bool isSameDifference(const Difference &one, const Difference &other)
{
    // A live output may go on moving while the user looks.
    return one.saved == other.saved
           && (one.point().isLive || one.actual.value == other.actual.value);
}

Error changedError(const RestorePlan &plan, const Model *model)
{
    Assignments writes;
    for (const Difference &difference : plan.differences)
        writes.append(difference.saved.toAssignment());
    QList<Text> sentences = plan.writes.consequences;
    if (!writes.isEmpty())
        sentences.prepend(Text::tr("To be written: %1.").arg(describeAssignments(writes, model)));
    return planChangedError(sentences);
}

/// So that the plan's last check covers the settings that needed no write, too.
void addToGoal(RestorePlan &plan, const Snapshot &snapshot)
{
    const Scope withoutAddresses{.hasOutputs = plan.scope.hasOutputs};
    for (const Write &saved : std::as_const(plan.settings)) {
        if (std::ranges::count(plan.unwritable, saved, &Difference::saved) > 0)
            continue;
        const bool isPresent = snapshot.sample(*saved.point).quality != Quality::Absent;
        if (withoutAddresses.includes(*saved.point) && isPresent
            && !writeOf(plan.writes.goal, saved.point))
            plan.writes.goal.append(saved);
    }
}

} // namespace

Text RestorePlan::describeUnwritable() const
{
    if (unwritable.isEmpty())
        return {};
    QList<Text> sentences{
        Text::tr("Some settings differ that this program cannot write. Set them on the module, or "
                 "with the vendor's utility.")};
    for (const Difference &difference : unwritable) {
        const Point &point = difference.point();
        // The value of a live output would make the plan seem to change.
        if (point.isLive)
            sentences.append(Text::tr("%1 does not fit the present range.").arg(point.mention()));
        else
            sentences.append(
                Text::tr("%1 is %2, but the file has %3.")
                    .arg(point.mention(), difference.actualText(), difference.savedText()));
    }
    return Text::sentences(sentences);
}

Result<RestorePlan> planRestore(ModuleClient &client, const Settings &settings, Scope scope)
{
    const auto differences = compare(settings, client, scope);
    if (!differences)
        return differences.error();
    recallUnfinished(client.state());
    const Snapshot snapshot = client.snapshot();
    const Assignments assignments = assignmentsFor(settings, snapshot, scope, *differences);
    auto writes = prepareWrites(client, assignments);
    if (!writes)
        return writes.error();
    writes->kind = WorkKind::Restore;

    const bool isUnfinished = snapshot.ownWork() && snapshot.ownWork()->isCutOff();
    RestorePlan plan{settings, scope, *differences, *writes,
                     !assignments.isEmpty() || isUnfinished};
    for (const Difference &difference : *differences) {
        if (!difference.isWritable(*snapshot.model()))
            plan.unwritable.append(difference);
    }
    if (!plan.unwritable.isEmpty())
        plan.writes.consequences.append(plan.describeUnwritable());
    return plan;
}

Result<> restore(ModuleClient &client, const RestorePlan &shown)
{
    if (!shown.hasWork)
        return {};
    if (auto taken = takeOver(client); !taken)
        return taken;
    auto plan = planRestore(client, shown.settings, shown.scope);
    if (!plan)
        return plan.error();
    if (!std::ranges::equal(plan->differences, shown.differences, isSameDifference)
        || !plan->writes.isSameAs(shown.writes))
        return changedError(*plan, client.snapshot().model());

    plan->writes.kind = shown.writes.kind;
    addToGoal(*plan, client.snapshot());
    return carryOut(client, plan->writes);
}

} // namespace dam
