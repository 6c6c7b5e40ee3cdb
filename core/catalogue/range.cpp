#include "catalogue/range.h"

#include <algorithm>
#include <cmath>

namespace dam {

bool Range::contains(Code code) const
{
    return code.value >= first.value && code.value <= last.value;
}

bool Range::contains(double value) const
{
    constexpr double printedPrecision = 1e-6;
    const double lowest = quantityOf(first).value;
    const double highest = quantityOf(last).value;
    return value >= std::min({low, lowest, rounded(lowest, decimals())}) - printedPrecision
           && value <= std::max({high, highest, rounded(highest, decimals())}) + printedPrecision;
}

bool Range::isJustBeyond(Code code) const
{
    constexpr double roundingMargin = 1e-9;
    constexpr double lowestPercent = -1.25 - roundingMargin;
    constexpr double highestPercent = 103.125 + roundingMargin;
    const double percent = percentOf(quantityOf(code).value);
    // An RTD's or a thermocouple's module marks a fault with a code just past the end.
    return sensor.isEmpty() && !contains(code) && percent >= lowestPercent
           && percent <= highestPercent;
}

Quantity Range::quantityOf(Code code) const
{
    return {valueAtZero + step * double(code.value), unit};
}

Code Range::codeOf(double value) const
{
    constexpr double tieMargin = 1e-7; // so that rounding errors cannot decide a tie
    const double nearest = std::ceil((value - valueAtZero) / step - 0.5 - tieMargin);
    return {qint64(std::clamp(nearest, double(first.value), double(last.value)))};
}

double Range::rest() const
{
    return std::clamp(0.0, low, high);
}

double Range::resolution() const
{
    constexpr double ofAnyFloat = 0.001;
    constexpr double stepsInFloatRange = 1e5;
    if (!isFloat)
        return step;
    return isOpen ? ofAnyFloat : span() / stepsInFloatRange;
}

int Range::decimals() const
{
    return std::clamp(int(std::ceil(-std::log10(resolution()))), 0, 6);
}

QString Range::readout(double value) const
{
    return Quantity{value, unit}.toString(decimalsSupportedBy(resolution()));
}

QString Range::format(double value) const
{
    return Quantity{value, unit}.toString(decimals());
}

Text Range::title() const
{
    if (isOpen)
        return {};
    const QString top = Quantity{high, unit}.toString();
    const Text limits =
        low == -high ? Text::plain(u"±"_s + top) : Text::tr("%1 to %2").arg(shortNumber(low), top);
    if (isThermocouple)
        return Text::tr("Type %1  %2").arg(sensor, limits);
    if (sensor.isEmpty())
        return limits;
    return Text::plain(u"%1  %2"_s).arg(sensor, limits);
}

int decimalsSupportedBy(double resolution)
{
    constexpr double roundingError = 1e-9;
    return std::clamp(int(std::floor(-std::log10(std::abs(resolution)) + roundingError)), 0, 6);
}

} // namespace dam
