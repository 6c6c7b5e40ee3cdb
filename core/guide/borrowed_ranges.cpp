#include "guide/borrowed_ranges.h"

#include "catalogue/value_format.h"
#include "control/takeover.h"
#include "control/write_procedure.h"

namespace dam {

BorrowedRanges::BorrowedRanges(ModuleClient &client, WorkKind kind)
    : m_client(client)
    , m_kind(kind)
{
}

Result<> BorrowedRanges::carryOutAs(ModuleClient &client, const Assignments &assignments) const
{
    auto plan = prepareWrites(client, assignments);
    if (!plan)
        return plan.error();
    plan->kind = m_kind;
    return carryOut(client, *plan);
}

Result<> BorrowedRanges::finishEarlier()
{
    if (auto repaired = setPoints(m_client, {}); !repaired)
        return repaired;
    const auto work = m_client.snapshot().ownWork();
    if (!work || work->kind != m_kind || work->asked.isEmpty())
        return {};
    m_client.tell(Text::tr("What the last run had to leave is put back first: %1.")
                      .arg(describeAssignments(work->asked, m_client.snapshot().model())));
    // A cancel would drop the note of what is still to be put back.
    ModuleClient committed = m_client.uncancellable();
    return carryOutAs(committed, work->asked);
}

void BorrowedRanges::rememberFound(const Snapshot &snapshot, const Point &point)
{
    const auto found = snapshot.asWrite(&point);
    if (found && std::ranges::count(m_found, point.name, &Assignment::point) == 0)
        m_found.append(found->toAssignment());
}

Result<> BorrowedRanges::select(const Assignments &ranges)
{
    if (ranges.isEmpty())
        return {};
    auto plan = prepareWrites(m_client, ranges);
    if (!plan || plan->oldRanges.isEmpty())
        return statusOf(plan);

    const Snapshot before = m_client.snapshot();
    // One note cannot tell what is to be put back from what another job has left undone.
    if (m_found.isEmpty() && !stillAsked(before).isEmpty()) {
        return Error{Error::Blocked, describeUnfinished(*before.unfinished, before.model()),
                     Text::tr("Finish or discard the unfinished work before ranges are switched.")};
    }
    for (const Write &write : std::as_const(plan->goal))
        rememberFound(before, *write.point);
    m_selected += ranges;
    plan->remainder.removeIf([this](const Assignment &earlier) {
        return std::ranges::count(m_found, earlier.point, &Assignment::point) > 0;
    });
    plan->remainder += m_found;
    plan->kind = m_kind;
    // The load is off, and the procedure has said what it does.
    plan->consequences.clear();
    auto outcome = carryOut(m_client, *plan);
    m_switchedAt = m_client.clock().now();
    return outcome;
}

Result<> BorrowedRanges::putBack(QList<Text> &takenOver)
{
    ModuleClient committed = m_client.uncancellable();
    // An old copy of a range would make it put back codes that now mean something else.
    committed.clock().sleepUntil(m_switchedAt + ModuleClient::oldestCopy, {});
    // A switch that was cut off may have left a range on the way.
    if (auto repaired = setPoints(committed, {}); !repaired)
        return repaired;
    const Model &model = *committed.snapshot().model();
    for (const Assignment &selected : std::as_const(m_selected)) {
        const Point &selector = *model.point(selected.point);
        const auto isOurs = committed.becomesTrue([&]() -> Result<bool> {
            if (const auto read = committed.read({&selector}); !read)
                return read.error();
            const auto held = committed.snapshot().asWrite(&selector);
            return held && (m_selected + m_found).contains(held->toAssignment());
        });
        if (!isOurs)
            return isOurs.error();
        const auto isOfChannel = [&](const Assignment &found) {
            return model.point(found.point)->channel == selector.channel;
        };
        if (!*isOurs && m_found.removeIf(isOfChannel) > 0)
            takenOver.append(
                Text::tr("%1 was not put back, since something else has set it to %2.")
                    .arg(selector.mention(),
                         displayText(selector, committed.snapshot().reading(selector))));
    }

    auto plan = prepareWrites(committed, m_found);
    if (!plan)
        return plan.error();
    plan->kind = m_kind;
    plan->consequences.clear();
    plan->remainder.removeIf([&](const Assignment &left) {
        return std::ranges::any_of(m_selected, [&](const Assignment &selected) {
            return model.point(selected.point)->channel == model.point(left.point)->channel;
        });
    });
    return carryOut(committed, *plan);
}

Result<> BorrowedRanges::giveBack(const Result<> &outcome)
{
    if (m_found.isEmpty())
        return outcome;
    QList<Text> remarks;
    // The fault that ended the procedure may pass.
    auto returned = putBack(remarks);
    if (!returned)
        returned = putBack(remarks);
    if (!returned) {
        remarks << Text::tr("Still to be put back: %1.")
                       .arg(describeAssignments(m_found, m_client.snapshot().model()))
                << Text::tr("Finishing the unfinished work does that.");
    }
    if (remarks.isEmpty())
        return outcome;
    if (!outcome && (returned || !outcome.failedWith(Error::Cancelled)))
        return outcome.error().with(Text::sentences(remarks));
    if (!returned)
        return returned.error().with(Text::sentences(remarks));
    return Error{Error::NotKept, Text::sentences(remarks),
                 Text::tr("Check whether the module has restarted, or another master sets it.")};
}

} // namespace dam
