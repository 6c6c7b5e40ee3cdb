#include "calibration/input_probe.h"

namespace dam {

namespace {

// An input is stable once this many readings in a row lie within a part of the tolerance.
constexpr int stableReadings = 5;
constexpr double stablePart = 0.25;
constexpr auto readingInterval = 200ms;
constexpr auto longestSettling = 120s;

} // namespace

InputProbe::InputProbe(const ProbeSetting &setting, QList<const Channel *> channels,
                       double tolerance)
    : ProbeSetting(setting)
    , m_channels(std::move(channels))
    , m_tolerance(tolerance)
{
    for (const Channel *input : m_channels)
        m_inputs.append(client.snapshot().model()->point(*input, Role::Value));
}

Text InputProbe::titles() const
{
    QList<Text> all;
    for (const Channel *input : m_channels)
        all.append(input->title);
    return Text::list(all);
}

Result<QList<MeasuredPoint>> InputProbe::measure(double value)
{
    MeasuredPoint point;
    if (const auto applied = storeIn(point.nominal, haveApplied(value)); !applied)
        return applied.error();
    if (point.nominal != value)
        point.planned = value;

    person.showProgress(Text::tr("Waiting for %1 to be stable.").arg(titles()));
    if (const auto waited =
            client.idleUntil(client.clock().now() + procedure.settling, *m_inputs.first());
        !waited)
        return waited.error();
    const auto readings = awaitStableReadings();
    if (!readings)
        return readings.error();
    QList<MeasuredPoint> points;
    for (const Readings &samples : *readings) {
        point.samples = samples;
        points.append(point);
    }
    return points;
}

Result<double> InputProbe::haveApplied(double value)
{
    TypedValue typed(*this, value, [this, value](const QString &text) {
        return parseSignal(text, range, value);
    });
    for (;;) {
        const Text instruction = instructionToApply(titles(), range, value);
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

Result<double> InputProbe::readingOf(const Channel &input) const
{
    const Snapshot snapshot = client.snapshot();
    const auto reading = snapshot.reading(snapshot.model()->point(input, Role::Value)).number();
    if (!reading)
        return invalidReading(input);
    // The code at an end stands for anything beyond it too.
    if (const Code code = range.codeOf(*reading); code == range.first || code == range.last) {
        return Error{Error::Garbled,
                     Text::tr("%1 is at the end of its range, so %2 is no reading.")
                         .arg(input.title, range.format(*reading)),
                     Text::tr("Check what is applied. If that is right, choose points further "
                              "inside the range.")};
    }
    return *reading;
}

Result<QList<InputProbe::Readings>> InputProbe::awaitStableReadings()
{
    const double band = std::max(range.span() * m_tolerance / 100 * stablePart, 2 * range.step);
    const qsizetype needed = std::max(stableReadings, procedure.samples);
    const auto isStable = [&](const Readings &recent) {
        return recent.size() == needed
               && std::ranges::max(recent) - std::ranges::min(recent) <= band;
    };

    const TimePoint limit = client.clock().now() + longestSettling;
    QList<Readings> recent(m_channels.size());
    while (client.clock().now() < limit) {
        if (const auto read = client.read(m_inputs); !read)
            return read.error();
        for (qsizetype i = 0; i < m_channels.size(); ++i) {
            if (const auto taken = storeIn(recent[i].emplace_back(), readingOf(*m_channels[i]));
                !taken)
                return taken.error();
            if (recent[i].size() > needed)
                recent[i].removeFirst();
        }
        if (std::ranges::all_of(recent, isStable)) {
            for (Readings &readings : recent)
                readings = readings.last(procedure.samples);
            return recent;
        }
        if (const auto slept = client.sleepUntil(client.clock().now() + readingInterval); !slept)
            return slept.error();
    }
    const Channel *restless =
        m_channels.value(std::ranges::find_if_not(recent, isStable) - recent.begin(), &channel);
    return Error{Error::Garbled,
                 Text::tr("The reading of %1 does not become stable.").arg(restless->title),
                 Text::tr("Check the connections, and give a bath more time.")};
}

} // namespace dam
