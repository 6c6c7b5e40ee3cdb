#include "guide/borrowed_output.h"

#include "catalogue/point_codec.h"
#include "catalogue/value_format.h"
#include "control/takeover.h"
#include "control/write_procedure.h"

namespace dam {

Text titleOf(Ending ending)
{
    if (ending == Ending::Hold)
        return Text::tr("Hold the last value");
    if (ending == Ending::Return)
        return Text::tr("Return to where it was");
    return Text::tr("Go to rest (0 V, 0 mA or 4 mA)");
}

BorrowedOutput::BorrowedOutput(ModuleClient &client, const Point &point, const Range &range)
    : m_client(client)
    , m_point(point)
    , m_range(range)
{
}

Write BorrowedOutput::writeFor(double value) const
{
    return {&m_point, Quantity{value, m_range.unit}, &m_range};
}

Write BorrowedOutput::writeAt(Ending ending) const
{
    if (ending == Ending::Return)
        return Write::ofWords(m_point, m_before, &m_range);
    return Write::rest(m_point, m_range);
}

void BorrowedOutput::rememberPresent()
{
    m_before = m_client.snapshot().sample(m_point).words;
    m_codes = {codeOf(m_point, m_before).value_or(Code()).value};
}

Result<> BorrowedOutput::take(WorkKind kind, Ending ifKilled)
{
    // Otherwise the value that a killed run left would be taken for the one to return to.
    if (auto repaired = setPoints(m_client, {}); !repaired)
        return repaired;
    const auto range = readOutputRange(m_client, m_point);
    if (!range)
        return range.error();
    if (*range != &m_range)
        return rangeChangedError(m_client.snapshot(), m_point);
    warnOfOverrides(m_client, {&m_point});

    const Snapshot snapshot = m_client.snapshot();
    const Model &model = *snapshot.model();
    const Channel &channel = *model.channelOf(m_point);
    const Point *emergency = model.point(channel, Role::EmergencyEnabled);
    if (!emergency || snapshot.reading(emergency).isOn())
        m_overrideCauses = model.fallbackCausesOf(channel);
    m_override = snapshot.fallbackInForce(channel);
    m_checkedAt = m_client.clock().now();
    m_kind = kind;
    m_ifKilled = ifKilled;
    m_earlier = snapshot.ownWork();
    rememberPresent();
    if (auto noted = noteReturn(); !noted)
        return noted;
    m_client.state().beginSeries(m_point.name);
    return {};
}

UnfinishedWork BorrowedOutput::returnTo(Ending ending) const
{
    Repair repair = repairOf(writeAt(ending), {});
    repair.conditions.insert(m_point.name, m_codes);
    if (const Point *selector = m_client.snapshot().model()->rangePointOf(m_point))
        repair.conditions.insert(selector->name, {m_range.selector.value});
    return {
        .kind = m_kind, .asked = m_earlier ? m_earlier->asked : Assignments(), .repairs = {repair}};
}

Result<> BorrowedOutput::noteReturn()
{
    m_notedAt = m_client.clock().now();
    if (m_ifKilled == Ending::Hold)
        return {};
    return noteWork(m_client.state(), returnTo(m_ifKilled));
}

Result<> BorrowedOutput::noteProgress(const QList<qint64> &codes)
{
    const auto lasted =
        std::chrono::floor<std::chrono::seconds>(m_client.clock().now() - m_notedAt);
    return m_client.state().workFolder().saveProgress({codes, lasted});
}

Result<> BorrowedOutput::set(double value)
{
    const Write step = writeFor(value);
    if (auto noted = noteProgress(QList{step.code().value} + m_codes); !noted)
        return noted;
    return write(m_client, step).status;
}

WriteResult BorrowedOutput::write(ModuleClient &client, const Write &write)
{
    WriteResult result = writePoints(client, {write});
    if (result.outcome == WriteOutcome::Done)
        m_codes.clear();
    if (result.outcome != WriteOutcome::NotDone) {
        m_codes.prepend(write.code().value);
        m_isTouched = true;
    }
    // If this fails, the note still has all the codes that are possible.
    std::ignore = noteProgress(m_codes);
    return result;
}

Result<> BorrowedOutput::holdUntil(TimePoint time)
{
    constexpr auto interval = 200ms;
    constexpr auto longestUnchecked = 500ms;
    Clock &clock = m_client.clock();
    // The last stretch is left free, so that a read does not make the caller late.
    while (clock.now() + 2 * interval < time) {
        if (auto slept = m_client.sleepUntil(clock.now() + interval); !slept)
            return slept;
        if (auto checked = check(); !checked)
            return checked;
    }
    if (time - m_checkedAt > longestUnchecked) {
        if (auto checked = checkOverrides(); !checked)
            return checked;
    }
    return m_client.sleepUntil(time);
}

Result<> BorrowedOutput::checkOverrides()
{
    if (auto read = m_client.read(m_overrideCauses); !read)
        return read;
    m_checkedAt = m_client.clock().now();

    const Snapshot snapshot = m_client.snapshot();
    const Point *fallback = snapshot.fallbackInForce(*snapshot.model()->channelOf(m_point));
    const bool isNew = fallback && fallback != m_override;
    m_override = fallback;
    if (!isNew)
        return {};
    if (fallback->role == Role::Safe) {
        return Error{
            Error::NotKept,
            Text::tr("The watchdog has tripped: the outputs have gone to their safe values."),
            Text::tr("Clear the trip, and have the watchdog fed or switch it off.")};
    }
    // An emergency input only hides the setpoint for as long as it is high.
    warnOfOverrides(m_client, {&m_point});
    return {};
}

Result<bool> BorrowedOutput::isStillOurs(ModuleClient &client) const
{
    return client.becomesTrue([&]() -> Result<bool> {
        PointList points{&m_point, client.snapshot().model()->rangePointOf(m_point)};
        points.removeAll(nullptr);
        if (const auto read = client.read(points); !read)
            return read.error();
        const Snapshot now = client.snapshot();
        const Code code = codeOf(m_point, now.sample(m_point).words).value_or(Code());
        return now.reading(m_point).range == &m_range && m_codes.contains(code.value);
    });
}

Result<> BorrowedOutput::check()
{
    const auto isOurs = isStillOurs(m_client);
    if (!isOurs)
        return isOurs.error();
    if (auto checked = checkOverrides(); !checked)
        return checked;

    const Snapshot now = m_client.snapshot();
    if (now.reading(m_point).range != &m_range)
        return rangeChangedError(now, m_point);
    if (*isOurs) {
        // A note's age counts from the last sign of its job.
        std::ignore = noteProgress(m_codes);
        return {};
    }
    if (m_isTouched) {
        return Error{
            Error::NotKept, Text::tr("%1 did not stay where it was set.").arg(m_point.mention()),
            Text::tr("Check whether the module has restarted, or another master sets it.")};
    }
    // Until the first step the output is still its master's.
    rememberPresent();
    return noteReturn();
}

/// False if the output has been taken over.
Result<bool> BorrowedOutput::putBack(const Write &back)
{
    ModuleClient committed = m_client.uncancellable();
    auto isOurs = isStillOurs(committed);
    if (!isOurs || !*isOurs)
        return isOurs;
    if (const auto written = write(committed, back); !written.status)
        return written.status.error();
    return true;
}

Result<> BorrowedOutput::handBack(Ending ending, const Result<> &outcome)
{
    const Assignments remainder = m_earlier ? m_earlier->asked : Assignments();
    const bool staysPut =
        ending == Ending::Hold || (!m_isTouched && (ending == Ending::Return || !outcome));
    if (staysPut) {
        closeNote(m_client.state(), m_earlier, remainder);
        return outcome;
    }

    const Write back = writeAt(ending);
    m_notedAt = m_client.clock().now();
    noteWorkIfPossible(m_client.state(), returnTo(ending));
    // The fault that ended the procedure may pass, and an output at a test value must not wait.
    auto isBack = putBack(back);
    if (!isBack)
        isBack = putBack(back);

    const bool hasOwnFault = !outcome && !outcome.failedWith(Error::Cancelled);
    if (!isBack) {
        m_client.report({m_point.name, {}, back.toAssignment().value, WriteOutcome::NotDone});
        const Error &error = hasOwnFault ? outcome.error() : isBack.error();
        return error.with(Text::tr("%1 could not be put back to %2: check where it stands. The "
                                   "next change to this module within an hour puts it back, and "
                                   "Finish does at any time.")
                              .arg(m_point.mention(), displayText(m_point, back.value, &m_range)));
    }

    closeNote(m_client.state(), m_earlier, remainder);
    if (*isBack)
        return outcome;
    const Text left =
        Text::tr("%1 was not put back, since something else has set it to %2.")
            .arg(m_point.mention(), displayText(m_point, m_client.snapshot().reading(m_point)));
    if (!outcome)
        return outcome.error().with(left);
    return Error{Error::NotKept, left,
                 Text::tr("Check whether the module has restarted, or another master sets it.")};
}

Result<> BorrowedOutput::leave(Ending ending, const Result<> &outcome)
{
    auto left = handBack(ending, outcome);
    SeriesState state = SeriesState::Finished;
    if (!left)
        state = left.failedWith(Error::Cancelled) ? SeriesState::Stopped : SeriesState::Failed;
    m_client.state().endSeries(m_point.name, state);
    return left;
}

Result<const Range *> readOutputRange(ModuleClient &client, const Point &point)
{
    if (!point.isOutput() || point.type != Point::Analog)
        return Error{Error::BadInput, Text::tr("%1 is not an analog output.").arg(point.mention()),
                     Text::tr("Name one, such as ao0.value.")};
    if (const auto read = client.read({&point}); !read)
        return read.error();
    if (const auto writable = client.snapshot().checkWritable(point); !writable)
        return writable.error();
    if (const Range *range = client.snapshot().reading(point).range)
        return range;
    return Error{Error::BadInput, Text::tr("The range of %1 is not known.").arg(point.mention()),
                 Text::tr("Set the channel's range first.")};
}

} // namespace dam
