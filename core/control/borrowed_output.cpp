#include "control/borrowed_output.h"

#include "catalogue/point_codec.h"
#include "catalogue/value_format.h"
#include "control/takeover.h"
#include "control/verified_write.h"
#include "control/write_procedure.h"

namespace dam {

Text titleOf(Ending ending)
{
    if (ending == Ending::Hold)
        return Text::tr("Hold the last value");
    return ending == Ending::Return ? Text::tr("Return to where it was")
                                    : Text::tr("Go to rest (0 V, 0 mA or 4 mA)");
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

double BorrowedOutput::valueAt(Ending ending) const
{
    return ending == Ending::Return ? m_before : m_range.rest();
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
    m_earlier = snapshot.unfinished;
    m_before = snapshot.reading(m_point).number().value_or(m_range.rest());
    m_codes = {codeOf(m_point, snapshot.sample(m_point).words).value_or(Code()).value};

    if (ifKilled != Ending::Hold)
        noteReturnTo(valueAt(ifKilled));
    m_client.state().beginSeries(m_point.name);
    return {};
}

void BorrowedOutput::noteReturnTo(double value)
{
    Repair repair{writeFor(value).toAssignment(), {{m_point.name, m_codes}}};
    if (const Point *selector = m_client.snapshot().model()->rangePointOf(m_point))
        repair.conditions.insert(selector->name, {m_range.selector.value});
    noteWork(m_client.state(), {.kind = m_kind,
                                .asked = m_earlier ? m_earlier->asked : Assignments(),
                                .repairs = {repair}});
}

Result<> BorrowedOutput::set(double value)
{
    return write(m_client, value);
}

Result<> BorrowedOutput::write(ModuleClient &client, double value)
{
    const qint64 code = writeFor(value).code().value;
    const QList<qint64> eitherWay = QList{code} + m_codes;
    client.state().workFolder().saveProgress(client.snapshot().target, eitherWay);

    const WriteResult result = writePoints(client, {writeFor(value)});
    switch (result.outcome) {
    case WriteOutcome::Done:
        m_codes = {code};
        m_isTouched = true;
        break;
    case WriteOutcome::PossiblyDone:
        m_codes = eitherWay;
        m_isTouched = true;
        break;
    case WriteOutcome::NotDone:
        break;
    }
    client.state().workFolder().saveProgress(client.snapshot().target, m_codes);
    return result.status;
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
    if (*isOurs)
        return {};
    if (m_isTouched) {
        return Error{
            Error::NotKept, Text::tr("%1 did not stay where it was set.").arg(m_point.name),
            Text::tr("Check whether the module has restarted, or another master sets it.")};
    }
    // Until the first step the output is still its master's.
    m_before = now.reading(m_point).number().value_or(m_before);
    m_codes = {codeOf(m_point, now.sample(m_point).words).value_or(Code()).value};
    return {};
}

/// False if the output has been taken over.
Result<bool> BorrowedOutput::putBack(double value)
{
    ModuleClient committed = m_client.uncancellable();
    auto isOurs = isStillOurs(committed);
    if (!isOurs || !*isOurs)
        return isOurs;
    if (const auto written = write(committed, value); !written)
        return written.error();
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

    const double value = valueAt(ending);
    noteReturnTo(value);
    // The fault that ended the procedure may pass, and an output at a test value must not wait.
    auto isBack = putBack(value);
    if (!isBack)
        isBack = putBack(value);

    const bool hasOwnFault = !outcome && !outcome.failedWith(Error::Cancelled);
    if (!isBack) {
        m_client.report(
            {m_point.name, {}, writeFor(value).toAssignment().value, WriteOutcome::NotDone});
        const Error &error = hasOwnFault ? outcome.error() : isBack.error();
        return error.with(Text::tr("%1 could not be put back to %2: check where it stands. The "
                                   "next change to this module puts it back.")
                              .arg(m_point.name, m_range.format(value)));
    }

    closeNote(m_client.state(), m_earlier, remainder);
    if (*isBack)
        return outcome;
    const Text left =
        Text::tr("%1 was not put back, since something else has set it to %2.")
            .arg(m_point.name, displayText(m_point, m_client.snapshot().reading(m_point)));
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
        return Error{Error::BadInput, Text::tr("%1 is not an analog output.").arg(point.name),
                     Text::tr("Name one, such as ao0.value.")};
    if (const auto writable = client.snapshot().checkWritable(point); !writable)
        return writable.error();
    if (const auto read = client.read({&point}); !read)
        return read.error();
    if (const Range *range = client.snapshot().reading(point).range)
        return range;
    return Error{Error::BadInput, Text::tr("The range of %1 is not known.").arg(point.name),
                 Text::tr("Set the channel's range first.")};
}

} // namespace dam
