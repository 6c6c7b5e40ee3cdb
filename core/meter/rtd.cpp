#include "meter/rtd.h"
#include "catalogue/value_parser.h"

#include <QRegularExpression>

namespace dam {

std::optional<double> resistanceOf(const QString &sensor, double celsius)
{
    const double t = celsius;
    if (sensor == u"Pt100") // IEC 60751
        return 100
               * (1 + 3.9083e-3 * t - 5.775e-7 * t * t
                  + (t < 0 ? -4.183e-12 * (t - 100) * t * t * t : 0));
    if (sensor == u"Cu50" || sensor == u"Cu100") // not checked against JJG 229
        return (sensor == u"Cu50" ? 50 : 100)
               * (1 + 4.280e-3 * t - 9.31e-8 * t * (t - 100) + 1.23e-9 * t * t * (t - 100));
    return std::nullopt;
}

std::optional<double> temperatureOf(const QString &sensor, double ohms)
{
    // Each curve rises all the way between these.
    double low = -200;
    double high = 850;
    if (!resistanceOf(sensor, 0) || ohms < resistanceOf(sensor, low)
        || ohms > resistanceOf(sensor, high))
        return std::nullopt;
    while (high - low > 1e-7) {
        const double middle = (low + high) / 2;
        if (resistanceOf(sensor, middle) < ohms)
            low = middle;
        else
            high = middle;
    }
    return low;
}

Unit ohm()
{
    return Unit::of(u"Ω"_s).value();
}

std::optional<double> parseOhms(const QString &text)
{
    static const QRegularExpression amount(uR"(^(.*?)\s*(k?)(Ω|ohms?|r|欧姆?)$)"_s,
                                           QRegularExpression::CaseInsensitiveOption);
    const auto match = amount.match(plainInput(text));
    const std::optional<double> number = parseNumber(match.captured(1));
    if (number && match.capturedLength(2) > 0)
        return 1000 * *number;
    return number;
}

} // namespace dam
