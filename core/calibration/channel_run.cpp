#include "calibration/channel_run.h"

#include "catalogue/range.h"
#include "meter/rtd.h"

#include <cmath>
#include <numeric>

namespace dam {

Text titleOf(Rule rule)
{
    if (rule == Rule::Simple)
        return Text::tr("Simple acceptance");
    return Text::tr("Guard-banded acceptance");
}

Text describe(Rule rule)
{
    if (rule == Rule::Simple)
        return Text::tr("A point passes if its error is within the tolerance.");
    return Text::tr("A point passes if its error is within the tolerance "
                    "less the expanded uncertainty.");
}

double MeasuredPoint::mean() const
{
    return std::accumulate(samples.begin(), samples.end(), 0.0) / double(samples.size());
}

double MeasuredPoint::deviation() const
{
    const double centre = mean();
    double squares = 0;
    for (const double sample : samples)
        squares += (sample - centre) * (sample - centre);
    if (samples.size() < 2)
        return 0;
    return std::sqrt(squares / double(samples.size() - 1));
}

int ChannelRun::decimals() const
{
    return std::clamp(5 - int(std::floor(std::log10(high - low))), 0, 6);
}

double ChannelRun::halfWidthAt(double value) const
{
    if (!accuracy)
        return 0;
    if (accuracy->unit != ohm())
        return accuracy->halfWidthAt(value);
    const double ohms = resistanceOf(sensor, value).value_or(0);
    const double ohmsPerDegree = resistanceOf(sensor, value + 0.5).value_or(1)
                                 - resistanceOf(sensor, value - 0.5).value_or(0);
    return accuracy->halfWidthAt(ohms) / ohmsPerDegree;
}

QString ChannelRun::title() const
{
    return (channel.toUpper() + u' ' + tag).trimmed();
}

Text ChannelRun::rangeTitle() const
{
    return Range{.sensor = sensor,
                 .unit = unit,
                 .low = low,
                 .high = high,
                 .isThermocouple = sensor.size() == 1}
        .title();
}

} // namespace dam
