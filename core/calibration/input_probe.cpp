#include "calibration/input_probe.h"

namespace dam {

namespace {

// An input is stable once this many readings in a row lie within a part of the tolerance.
constexpr int stableReadings = 5;
constexpr double stablePart = 0.25;
constexpr auto readingInterval = 200ms;
constexpr auto longestSettling = 120s;

} // namespace

InputProbe::InputProbe(const ProbeSetting &setting, double tolerance)
    : ProbeSetting(setting)
    , m_input(*client.snapshot().model()->point(channel, Role::Value))
    , m_tolerance(tolerance)
{
}

Result<MeasuredPoint> InputProbe::measure(double value)
{
    MeasuredPoint point;
    if (const auto applied = storeIn(point.nominal, haveApplied(value)); !applied)
        return applied.error();
    if (point.nominal != value)
        point.planned = value;

    person.showProgress(Text::tr("Waiting for %1 to be stable.").arg(channel.title));
    if (const auto waited = client.idleUntil(client.clock().now() + procedure.settling, m_input);
        !waited)
        return waited.error();
    if (const auto read = storeIn(point.samples, awaitStableReadings()); !read)
        return read.error();
    return point;
}

Result<double> InputProbe::haveApplied(double value)
{
    TypedValue typed(*this, value,
                     [this](const QString &text) { return parseSignal(text, range); });
    for (;;) {
        const Text instruction = instructionToApply(channel, range, value);
        const auto answer = person.ask({.kind = Question::Apply,
                                        .text = Text::sentences({typed.objection(), instruction}),
                                        .hint = Text::tr("Value applied, if it differs"),
                                        .signal = {value, range.unit}});
        if (!answer)
            return answer.error();
        if (answer->trimmed().isEmpty())
            return value;
        if (const auto applied = typed.take(*answer))
            return *applied;
    }
}

Result<double> InputProbe::readInput()
{
    if (const auto read = client.read({&m_input}); !read)
        return read.error();
    const auto reading = client.snapshot().reading(m_input).number();
    if (!reading)
        return invalidReading(channel);
    // The code at an end stands for anything beyond it too.
    if (const Code code = range.codeOf(*reading); code == range.first || code == range.last) {
        return Error{Error::Garbled,
                     Text::tr("%1 is at the end of its range, so %2 is no reading.")
                         .arg(channel.title, range.format(*reading)),
                     Text::tr("Check what is applied. If that is right, choose points further "
                              "inside the range.")};
    }
    return *reading;
}

Result<QList<double>> InputProbe::awaitStableReadings()
{
    const double band = std::max(range.span() * m_tolerance / 100 * stablePart, 2 * range.step);
    const qsizetype needed = std::max(stableReadings, procedure.samples);
    const TimePoint limit = client.clock().now() + longestSettling;
    QList<double> recent;
    while (client.clock().now() < limit) {
        const auto reading = readInput();
        if (!reading)
            return reading.error();
        recent.append(*reading);
        if (recent.size() > needed)
            recent.removeFirst();
        const auto [lowest, highest] = std::ranges::minmax(recent);
        if (recent.size() == needed && highest - lowest <= band)
            return recent.last(procedure.samples);
        if (const auto slept = client.sleepUntil(client.clock().now() + readingInterval); !slept)
            return slept.error();
    }
    return Error{Error::Garbled,
                 Text::tr("The reading of %1 does not become stable.").arg(channel.title),
                 Text::tr("Check the connections, and give a bath more time.")};
}

} // namespace dam
