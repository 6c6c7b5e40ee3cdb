#include "calibration/output_probe.h"

#include "catalogue/value_parser.h"

#include <QRegularExpression>

#include <cmath>

namespace dam {

OutputProbe::OutputProbe(const ProbeSetting &setting, BorrowedOutput &output, ScpiMeter *meter,
                         double meterRange)
    : ProbeSetting(setting)
    , m_output(output)
    , m_meter(meter)
    , m_meterRange(meterRange)
{
}

Result<> OutputProbe::passThrough(double value)
{
    auto settled = settleAt(value, {});
    if (settled)
        m_settledAt = value;
    return settled;
}

Result<> OutputProbe::settleAt(double value, Duration extra)
{
    // At the first point, or after a fault, the output may still be on its way from anywhere.
    const double distance = m_settledAt ? value - *m_settledAt : range.span();
    m_settledAt.reset();
    if (auto written = m_output.set(value); !written)
        return written;
    const QString level = range.format(range.quantityOf(range.codeOf(value)).value);
    person.showProgress(Text::tr("%1 is settling at %2.").arg(channel.title, level));
    const Duration wait = client.snapshot().rampTime(channel, distance) + extra;
    return client.idleUntil(client.clock().now() + wait, m_output.point());
}

Result<QList<MeasuredPoint>> OutputProbe::measure(double value)
{
    if (const auto settled = settleAt(value, procedure.settling); !settled)
        return settled.error();

    MeasuredPoint point{range.quantityOf(range.codeOf(value)).value};
    person.showProgress(
        Text::tr("Measuring %1 at %2.").arg(channel.title, range.format(point.nominal)));
    TypedValue typed(*this, point.nominal,
                     [this](const QString &text) { return parseQuantity(text, range.unit); });
    while (point.samples.size() < procedure.samples) {
        const auto reading = m_meter ? readMeter() : askForReading(typed, point);
        if (!reading)
            return reading.error();
        point.samples.append(*reading);
    }
    if (const auto held = checkUndisturbed(point); !held)
        return held.error();
    m_settledAt = value;
    return QList{point};
}

std::optional<double> OutputProbe::typedResolution() const
{
    // With fewer, zeros have been left off.
    if (m_typedDecimals < 2)
        return std::nullopt;
    return std::pow(10.0, -double(m_typedDecimals));
}

Result<double> OutputProbe::readMeter()
{
    // The reads keep a communication timeout from running out. checkUndisturbed() judges the
    // module.
    const auto keepAlive = [this] { std::ignore = client.read({&m_output.point()}); };
    return m_meter->read(range.unit, m_meterRange, client.stop(), keepAlive);
}

Result<double> OutputProbe::askForReading(TypedValue &typed, const MeasuredPoint &point)
{
    const Text question =
        Text::tr("%1 is at %2. Type the meter's reading %3 of %4, in %5.")
            .arg(channel.title, range.format(point.nominal), point.samples.size() + 1,
                 procedure.samples, range.unit.symbol());
    for (;;) {
        const auto answer = person.askForReading(Text::sentences({typed.objection(), question}));
        if (!answer)
            return answer.error();
        if (const auto value = typed.take(*answer)) {
            static const QRegularExpression decimals(uR"([.,](\d+)$)"_s);
            m_typedDecimals =
                std::max(m_typedDecimals, decimals.match(plainInput(*answer)).capturedLength(1));
            return *value;
        }
    }
}

/// Also takes the module's own read-back.
Result<> OutputProbe::checkUndisturbed(MeasuredPoint &point)
{
    const Model &model = *client.snapshot().model();
    if (auto read = client.read(model.pointsWhere([](const Point &other) { return other.isLive; }));
        !read)
        return read;
    const Snapshot snapshot = client.snapshot();
    if (snapshot.fallbackInForce(channel)
        || snapshot.reading(m_output.point()).number() != point.nominal) {
        return Error{Error::NotKept,
                     Text::tr("%1 did not stay where it was set.").arg(channel.title),
                     Text::tr("Check the watchdog, the emergency input and any other master.")};
    }
    const Point *readback = model.point(channel, Role::Readback);
    point.readback = snapshot.reading(readback).number();
    if (readback && !point.readback)
        return invalidReading(channel);
    return {};
}

} // namespace dam
