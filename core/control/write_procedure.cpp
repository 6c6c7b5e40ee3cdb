#include "control/write_procedure.h"

#include "catalogue/value_format.h"
#include "control/plan_runner.h"
#include "control/relocation.h"
#include "control/takeover.h"

namespace dam {

namespace {

// Someone who has pressed Stop or Quit is not kept waiting for a slow ramp.
constexpr auto longestRepairWait = 2s;

Assignments assignmentsOf(const QList<Write> &writes)
{
    Assignments assignments;
    for (const Write &write : writes)
        assignments.append(write.toAssignment());
    return assignments;
}

Result<> readPrerequisites(ModuleClient &client, const Assignments &assignments)
{
    if (const auto model = client.model(); !model)
        return model.error();
    recallUnfinished(client.state());
    const auto needed = prerequisitesOf(client.snapshot(), assignments);
    if (!needed)
        return needed.error();
    return client.read(*needed);
}

/// One run of a plan, from its note to the note's removal.
class PlanRun
{
public:
    PlanRun(const ModuleClient &client, const WritePlan &plan)
        : m_client(client.witnessedBy([this](const Change &change) { tally(change); }))
        , m_plan(plan)
        , m_earlier(client.snapshot().ownWork())
    {
    }

    Result<> run()
    {
        if (needsNote()) {
            auto noted =
                note({.kind = m_plan.kind, .asked = askedOnceDone(), .repairs = m_plan.repairs});
            if (!noted)
                return noted;
        }
        QList<Write> writes;
        for (const PlanStep &step : m_plan.steps)
            writes += step.writes;
        overruleNotes(m_client.state(), writes);

        Result<> outcome = runSteps(m_client, m_plan);
        if (outcome)
            outcome = move();
        if (!outcome)
            return wrapUp(outcome.error());
        if (needsNote())
            close();
        return {};
    }

private:
    bool needsNote() const { return m_plan.takesSeveralSteps() || m_earlier; }

    /// What is still to come afterwards goes before what the plan asks of the same point.
    Assignments askedOnceDone() const
    {
        Assignments own = assignmentsOf(m_plan.asked);
        own.removeIf([this](const Assignment &one) {
            return std::ranges::count(m_plan.remainder, one.point, &Assignment::point) > 0;
        });
        return m_plan.remainder + own;
    }

    Result<> note(const UnfinishedWork &work)
    {
        if (m_plan.takesSeveralSteps() && m_plan.finishedNote.isEmpty())
            return noteWork(m_client.state(), work);
        noteWorkIfPossible(m_client.state(), work);
        return {};
    }

    void tally(const Change &change)
    {
        if (change.outcome == WriteOutcome::NotDone)
            return;
        m_changes.removeIf([&](const Change &older) { return older.point == change.point; });
        m_changes.append(change);
        m_changedAt = m_client.clock().now();
    }

    void close()
    {
        const auto own = std::make_shared<UnfinishedWork>(UnfinishedWork{.kind = m_plan.kind});
        closeNote(m_client.state(), m_earlier ? m_earlier : own, m_plan.remainder);
    }

    Result<> move()
    {
        if (!m_plan.network && m_plan.link.isEmpty())
            return {};

        // All else is done, and a later run may have to look for the module elsewhere.
        const Snapshot before = m_client.snapshot();
        QList<Write> open = m_plan.asked;
        open.removeIf([](const Write &write) {
            return !write.point->isLinkSetting() && write.point->type != Point::Network;
        });
        UnfinishedWork work{.kind = m_plan.kind, .asked = m_plan.remainder + assignmentsOf(open)};
        if (const Station next = destinationOf(before, m_plan.link);
            !m_plan.link.isEmpty() && next != before.target.station)
            work.nextStation = next;
        if (const Write *ip = writeOf(open, before.model()->point(Role::Ip));
            ip && !before.holds(*ip))
            work.nextHost = scriptText(ip->value);
        if (auto noted = note(work); !noted)
            return noted;

        WriteResult result{WriteOutcome::Done};
        if (m_plan.network)
            result = writeNetwork(m_client, *m_plan.network);
        if (result.status && !m_plan.link.isEmpty())
            result = relocate(m_client, m_plan.link);
        m_mayHaveMoved = result.outcome == WriteOutcome::PossiblyDone;
        return result.status;
    }

    Result<> repair()
    {
        ModuleClient committed = m_client.uncancellable();
        // An old copy of a range would make it put back codes that now mean something else.
        committed.clock().sleepUntil(m_changedAt + ModuleClient::oldestCopy, {});
        const auto plan = prepareWrites(committed, {});
        if (!plan)
            return plan.error();
        if (std::ranges::any_of(plan->steps,
                                [](const PlanStep &step) { return step.wait > longestRepairWait; }))
            return Error::cancelled();
        return runSteps(committed, *plan);
    }

    Error wrapUp(Error error)
    {
        if (m_changes.isEmpty()) {
            if (needsNote())
                noteWorkIfPossible(m_client.state(), m_earlier ? *m_earlier : UnfinishedWork());
            return error;
        }
        // These two promise that nothing was written.
        if (error.kind == Error::BadInput || error.kind == Error::Blocked)
            error.kind = Error::NotKept;
        // The error of a single write says itself if that is in doubt.
        if (!needsNote())
            return m_changes.first().outcome == WriteOutcome::Done ? error.with(describeChanges())
                                                                   : error;

        const bool isRepaired = !m_mayHaveMoved && (m_plan.repairs.isEmpty() || repair());
        const bool isLineFault = error.kind == Error::Unreachable || error.kind == Error::NoAnswer
                                 || error.kind == Error::Garbled || error.kind == Error::Busy;
        Text left = Text::tr("The work is unfinished. Running it again finishes it.");
        if (isRepaired && !isLineFault) {
            close();
            left = Text::tr("Nothing else was written.");
        }
        return error.with(Text::sentences({describeChanges(), left}));
    }

    Text describeChanges() const
    {
        Assignments done;
        Assignments doubtful;
        for (const Change &change : m_changes) {
            if (change.outcome == WriteOutcome::Done)
                done.append({change.point, change.to});
            else
                doubtful.append({change.point, change.to});
        }
        QList<Text> sentences;
        if (!done.isEmpty())
            sentences.append(Text::tr("Written: %1.")
                                 .arg(describeAssignments(done, m_client.snapshot().model())));
        if (!doubtful.isEmpty())
            sentences.append(Text::tr("Sent but not confirmed: %1.")
                                 .arg(describeAssignments(doubtful, m_client.snapshot().model())));
        return Text::sentences(sentences);
    }

    ModuleClient m_client;
    const WritePlan &m_plan;
    const std::shared_ptr<const UnfinishedWork> m_earlier;
    /// The last change of each point that took effect, or may have.
    QList<Change> m_changes;
    TimePoint m_changedAt;
    bool m_mayHaveMoved = false;
};

Text describeSwitched(const Snapshot &before, const Snapshot &after)
{
    QList<Text> sentences;
    for (const Channel &channel : after.model()->channels) {
        const Range *range = after.rangeOf(channel);
        if (range && range != before.rangeOf(channel))
            sentences.append(Text::tr("%1 has switched to %2.").arg(channel.title, range->title()));
    }
    return Text::sentences(sentences);
}

/// An old note of the module's own need not wait for Finish once the user has settled all of it.
void forgetIfSettled(ModuleState &state)
{
    const Snapshot snapshot = state.snapshot();
    if (!snapshot.unfinished || snapshot.unfinished->standing != Standing::Old
        || snapshot.unfinished->hasMove())
        return;
    const Snapshot adopted = withNoteAdopted(snapshot);
    if (!dueRepairs(adopted).isEmpty() || !stillAsked(adopted).isEmpty())
        return;
    std::ignore = state.workFolder().rewrite(snapshot.target, {.file = snapshot.unfinished->file});
    recallUnfinished(state);
}

Result<WritePlan> planOn(ModuleClient &client, const Snapshot &snapshot,
                         const Assignments &assignments)
{
    auto plan = planWrites(snapshot, assignments);
    if (plan && !plan->link.isEmpty()) {
        if (const auto free = checkDestinationFree(client, plan->link); !free)
            return free.error();
    }
    return plan;
}

Result<> takeOverFor(ModuleClient &client, const WritePlan &plan)
{
    if (plan.finishedNote.isEmpty())
        return takeOver(client);
    if (auto taken = takeOver(client, WorkFolder::Purpose::PutBack); !taken)
        return taken;
    adoptNote(client.state(), plan.finishedNote);
    return {};
}

} // namespace

Result<WritePlan> prepareWrites(ModuleClient &client, const Assignments &assignments)
{
    if (const auto read = readPrerequisites(client, assignments); !read)
        return read.error();
    return planOn(client, client.snapshot(), assignments);
}

Result<WritePlan> prepareFinish(ModuleClient &client)
{
    if (const auto read = readPrerequisites(client, {}); !read)
        return read.error();
    const Snapshot snapshot = withNoteAdopted(client.snapshot());
    if (!snapshot.unfinished)
        return planOn(client, snapshot, {});
    if (const auto finishable = checkFinishable(*snapshot.unfinished, *snapshot.model());
        !finishable)
        return finishable.error();
    auto plan = planOn(client, snapshot, stillAsked(snapshot));
    if (plan)
        plan->finishedNote = snapshot.unfinished->file;
    return plan;
}

Result<> carryOut(ModuleClient &client, const WritePlan &plan)
{
    if (auto taken = takeOver(client); !taken)
        return taken;
    client.tell(Text::sentences(plan.consequences));
    const Snapshot before = client.snapshot();
    auto outcome = PlanRun(client, plan).run();
    if (outcome && !plan.oldRanges.isEmpty())
        client.tell(describeSwitched(before, client.snapshot()));
    if (outcome)
        forgetIfSettled(client.state());
    return outcome;
}

Result<> setPoints(ModuleClient &client, const Assignments &assignments)
{
    if (auto taken = takeOver(client); !taken)
        return taken;
    const auto plan = prepareWrites(client, assignments);
    if (!plan)
        return plan.error();
    return carryOut(client, *plan);
}

Result<> carryOutConfirmed(ModuleClient &client, const WritePlan &shown)
{
    if (auto taken = takeOverFor(client, shown); !taken)
        return taken;
    auto plan = prepareWrites(client, shown.assignments);

    // A value that was meant in another range may not even fit the new one.
    const Snapshot now = client.snapshot();
    for (const Write &write : shown.asked) {
        const bool keepsRange = !writeOf(shown.goal, now.model()->rangePointOf(*write.point));
        if (keepsRange && now.reading(*write.point).range != write.range)
            return rangeChangedError(now, *write.point);
    }
    if (!plan)
        return plan.error();
    if (!plan->isSameAs(shown))
        return planChangedError(plan->consequences);
    plan->finishedNote = shown.finishedNote;
    return carryOut(client, *plan);
}

Error planChangedError(const QList<Text> &consequences)
{
    Error error{Error::Changed,
                Text::tr("Something has changed since the plan was shown, so nothing was written."),
                Text::tr("Check the new plan, then confirm it again.")};
    if (consequences.isEmpty())
        return error;
    return error.with(Text::tr("The new plan: %1").arg(Text::sentences(consequences)));
}

void warnOfOverrides(ModuleClient &client, const PointList &points)
{
    const Model &model = *client.snapshot().model();
    QList<const Channel *> outputs;
    PointList causes;
    for (const Point *point : points) {
        if (!point->isOutput())
            continue;
        const Channel *output = model.channelOf(*point);
        outputs << output;
        causes << model.fallbackCausesOf(*output);
    }
    if (!client.read(causes))
        return;
    for (const Channel *output : std::as_const(outputs)) {
        const Point *fallback = client.snapshot().fallbackInForce(*output);
        if (fallback && client.read({fallback}))
            client.tell(Text::tr("%1 does not follow its setpoint now. %2 in force: %3")
                            .arg(output->title, fallback->label,
                                 displayText(*fallback, client.snapshot().reading(*fallback))));
    }
}

} // namespace dam
