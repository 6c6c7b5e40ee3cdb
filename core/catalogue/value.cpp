#include "catalogue/value.h"

#include <QLocale>

#include <cmath>

namespace dam {

namespace {

QString withUnit(const QString &number, Unit unit)
{
    return unit == Unit::None ? number : number + u' ' + unit.symbol();
}

} // namespace

QString Quantity::toString(int decimals) const
{
    return withUnit(fixedNumber(value, decimals), unit);
}

QString Quantity::toString() const
{
    return withUnit(shortNumber(value), unit);
}

double rounded(double value, int decimals)
{
    const double scale = std::pow(10.0, decimals);
    return std::round(value * scale) / scale + 0.0; // adding zero turns -0 into 0
}

QString fixedNumber(double value, int decimals)
{
    return QString::number(rounded(value, decimals), 'f', decimals);
}

QString shortNumber(double value)
{
    return QString::number(rounded(value, 6), 'f', QLocale::FloatingPointShortest);
}

} // namespace dam
