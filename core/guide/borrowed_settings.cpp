#include "guide/borrowed_settings.h"

#include "catalogue/value_format.h"
#include "catalogue/value_parser.h"
#include "control/safe_order.h"
#include "control/takeover.h"
#include "control/verified_write.h"
#include "control/write_procedure.h"

namespace dam {

namespace {

/// The write that would put the point's words back, also if they are no valid value.
std::optional<Write> asFoundIn(const Snapshot &snapshot, const Point &point)
{
    const Words &words = snapshot.sample(point).words;
    if (words.isEmpty())
        return std::nullopt;
    return Write::ofWords(point, words, snapshot.reading(point).range);
}

} // namespace

BorrowedSettings::BorrowedSettings(ModuleClient &client, WorkKind kind)
    : m_client(client)
    , m_kind(kind)
{
}

Result<> BorrowedSettings::change(const Assignments &assignments)
{
    // Otherwise the values that a killed run left would be taken for the ones to return to.
    if (auto repaired = setPoints(m_client, {}); !repaired)
        return repaired;
    QList<Write> writes;
    for (const Assignment &assignment : assignments) {
        if (auto checked = storeIn(writes.emplace_back(), writeFor(assignment)); !checked)
            return checked;
    }
    if (auto noted = note(writes); !noted)
        return noted;

    QList<Write> together;
    for (const Write &write : std::as_const(writes)) {
        if (writeOf(together, write.point)) {
            if (auto written = writeInOrder(together); !written)
                return written;
            together.clear();
        }
        together.append(write);
    }
    return writeInOrder(together);
}

Result<Write> BorrowedSettings::writeFor(const Assignment &assignment)
{
    const auto needed = prerequisitesOf(m_client.snapshot(), {assignment});
    if (!needed)
        return needed.error();
    if (const auto read = m_client.read(*needed); !read)
        return read.error();
    const Snapshot snapshot = m_client.snapshot();
    const Point &point = *snapshot.model()->point(assignment.point);
    if (const auto writable = snapshot.checkWritable(point); !writable)
        return writable.error();
    const Range *range = snapshot.reading(point).range;
    const auto value = parseValue(point, assignment.value, range);
    if (!value)
        return value.error();
    return Write{&point, *value, range};
}

Result<> BorrowedSettings::note(const QList<Write> &writes)
{
    const Snapshot before = m_client.snapshot();
    m_earlier = before.ownWork();
    UnfinishedWork work{.kind = m_kind};
    if (m_earlier)
        work.asked = m_earlier->asked;
    for (const Write &write : m_expected + writes) {
        if (const auto found = asFoundIn(before, *write.point))
            work.repairs.append(repairOf(*found, {write}));
        // A later run could not ask for a locked point or an invalid value, though it may repair
        // either.
        const auto old = before.asWrite(write.point);
        if (old && !before.isLocked(*write.point)
            && std::ranges::count(work.asked, write.point->name, &Assignment::point) == 0)
            work.asked.append(old->toAssignment());
    }
    for (const Write &expected : std::as_const(m_expected)) {
        if (const auto found = asFoundIn(before, *expected.point))
            m_expectedAsFound.append(*found);
    }
    m_written = writes;
    // An alarm that is paused on the way must be armed again.
    for (const PlanStep &step : orderWrites(before, {}, writes).steps) {
        const Write &pause = step.writes.first();
        const auto found = asFoundIn(before, *pause.point);
        if (found && !writeOf(writes, pause.point))
            work.repairs.append(repairOf(*found, {pause}));
    }
    m_isNoted = true;
    return noteWork(m_client.state(), work);
}

Result<> BorrowedSettings::writeInOrder(const QList<Write> &writes)
{
    for (const PlanStep &step : orderWrites(m_client.snapshot(), {}, writes).steps) {
        if (auto waited = m_client.sleepUntil(m_client.clock().now() + step.wait); !waited)
            return waited;
        for (const Write &write : step.writes) {
            const auto found = asFoundIn(m_client.snapshot(), *write.point);
            const WriteResult result = writePoints(m_client, {write});
            if (found && result.outcome != WriteOutcome::NotDone)
                m_undo.prepend(*found);
            if (!result.status)
                return result.status;
        }
    }
    return {};
}

Result<bool> BorrowedSettings::isStillOurs(ModuleClient &client, const Point &point) const
{
    return client.becomesTrue([&]() -> Result<bool> {
        if (const auto read = client.read({&point}); !read)
            return read.error();
        const Snapshot now = client.snapshot();
        return std::ranges::any_of(
            m_expected + m_expectedAsFound + m_written,
            [&](const Write &known) { return known.point == &point && now.holds(known); });
    });
}

Result<bool> BorrowedSettings::putBack(const Write &back)
{
    ModuleClient committed = m_client.uncancellable();
    if (writeOf(m_expected, back.point)) {
        if (auto isOurs = isStillOurs(committed, *back.point); !isOurs || !*isOurs)
            return isOurs;
    }
    if (const WriteResult result = writePoints(committed, {back}); !result.status)
        return result.status.error();
    return true;
}

Result<> BorrowedSettings::giveBack()
{
    m_undo.removeIf([this](const Write &back) { return writeOf(m_expectedAsFound, back.point); });
    m_undo = m_expectedAsFound + m_undo;

    QList<Text> takenOver;
    for (; !m_undo.isEmpty(); m_undo.removeFirst()) {
        const Point &point = *m_undo.first().point;
        const auto isBack = putBack(m_undo.first());
        if (!isBack)
            return isBack.error().with(Text::sentences(takenOver << describeLeftOver()));
        if (!*isBack)
            takenOver.append(
                Text::tr("%1 was not put back, since something else has set it to %2.")
                    .arg(point.mention(), displayText(point, m_client.snapshot().reading(point))));
    }
    if (m_isNoted)
        closeNote(m_client.state(), m_earlier, m_earlier ? m_earlier->asked : Assignments());
    if (takenOver.isEmpty())
        return {};
    return Error{Error::NotKept, Text::sentences(takenOver),
                 Text::tr("Check whether the module has restarted, or another master sets it.")};
}

Text BorrowedSettings::describeLeftOver() const
{
    Assignments left;
    for (const Write &write : m_undo)
        left.append(write.toAssignment());
    return Text::sentences({Text::tr("Still to be put back: %1.")
                                .arg(describeAssignments(left, m_client.snapshot().model())),
                            Text::tr("Finishing the unfinished work does that.")});
}

} // namespace dam
