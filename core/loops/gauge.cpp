#include "loops/gauge.h"

#include "catalogue/value_parser.h"

namespace dam {

Result<Gauge> Gauge::of(const Channel &channel, const Snapshot &snapshot, const ChannelLabel &label)
{
    Gauge gauge;
    if (!channel.isAnalog())
        return gauge;
    gauge.m_range = snapshot.rangeOf(channel);
    gauge.m_scale = label.scale;
    if (gauge.m_range && !gauge.m_range->isOpen)
        return gauge;
    return Error{Error::BadInput,
                 Text::tr("The range of %1 is not known.").arg(snapshot.titleOf(channel)),
                 Text::tr("Set the channel's range first.")};
}

QString Gauge::unit() const
{
    if (isContact())
        return {};
    return m_scale ? m_scale->unit : m_range->unit.symbol();
}

int Gauge::decimals() const
{
    if (isContact())
        return -1;
    // Three or four digits across the span.
    return decimalsSupportedBy(std::abs(valueAt(100) - valueAt(0)) / 4000);
}

double Gauge::valueAt(double percent) const
{
    const double signal = signalAt(percent).value;
    return m_scale ? m_scale->valueOf(signal, *m_range) : signal;
}

Quantity Gauge::signalAt(double percent) const
{
    if (isContact())
        return {percent / 100};
    return {m_range->valueAt(percent), m_range->unit};
}

Text Gauge::format(double percent) const
{
    return formatGaugeValue(valueAt(percent), decimals(), unit());
}

Text Gauge::formatWithSignal(double percent) const
{
    if (!m_scale)
        return format(percent);
    return Text::plain(u"%1 (%2)"_s)
        .arg(format(percent), m_range->readout(signalAt(percent).value));
}

std::optional<double> Gauge::percentOf(const Reading &reading) const
{
    const std::optional<double> number = reading.number();
    if (!number)
        return std::nullopt;
    return isContact() ? 100 * *number : m_range->percentOf(*number);
}

std::optional<double> Gauge::parse(const QString &text) const
{
    QString input = plainInput(text);
    if (isContact()) {
        const auto state = parseValue(Point{.type = Point::Switch}, input, nullptr);
        if (!state)
            return std::nullopt;
        return 100.0 * std::get<bool>(*state);
    }
    if (m_scale) {
        // "50%" of a valve whose unit is "% open" is its opening, whichever way the signal runs.
        for (const QString &ending :
             {plainInput(m_scale->unit), m_scale->unit.startsWith(u'%') ? u"%"_s : QString(),
              QString()}) {
            if (!input.endsWith(ending, Qt::CaseInsensitive))
                continue;
            if (const auto value = parseNumber(input.chopped(ending.size()).trimmed()))
                return m_scale->percentOf(*value);
        }
    }
    if (input.endsWith(u'%'))
        return parseNumber(input.chopped(1).trimmed());
    if (const auto signal = parseQuantity(input, m_range->unit))
        return m_range->percentOf(*signal);
    return std::nullopt;
}

double Gauge::translate(double percent, const Gauge &other) const
{
    if (m_scale && other.m_scale && m_scale->hasUnit(other.m_scale->unit))
        return m_scale->percentOf(other.valueAt(percent));
    return percent;
}

Text formatGaugeValue(double value, int decimals, const QString &unit)
{
    if (decimals >= 0)
        return Text::plain((fixedNumber(value, decimals) + u' ' + unit).trimmed());
    return value != 0 ? Text::tr("ON") : Text::tr("OFF");
}

} // namespace dam
