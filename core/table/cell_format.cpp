#include "table/cell_format.h"

#include "base/literals.h"

#include <QDate>
#include <QRegularExpression>

#include <cmath>

namespace dam {

namespace {

constexpr qint64 millisecondsPerDay = 86'400'000;

QString clockTextOf(qint64 milliseconds)
{
    QString text =
        QString::asprintf("%02d:%02d:%02d", int(milliseconds / 3'600'000),
                          int(milliseconds / 60'000 % 60), int(milliseconds / 1000 % 60));
    if (milliseconds % 1000 != 0)
        text += QString::asprintf(".%03d", int(milliseconds % 1000));
    return text;
}

} // namespace

// ECMA-376 part 1, 18.8.30. Those from 27 to 36 and from 50 on are East Asian.
CellFormat cellFormatOfId(int builtInId)
{
    const auto isWithin = [builtInId](int first, int last) {
        return builtInId >= first && builtInId <= last;
    };
    if (isWithin(9, 10))
        return CellFormat::Percent;
    if (isWithin(18, 21) || isWithin(32, 35) || isWithin(45, 47) || isWithin(55, 56))
        return CellFormat::Time;
    if (isWithin(14, 22) || isWithin(27, 36) || isWithin(50, 58))
        return CellFormat::Date;
    return CellFormat::Number;
}

CellFormat cellFormatOfCode(const QString &code)
{
    static const QRegularExpression literals(
        uR"("[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]|general)"_s);
    const QString bare = code.toLower().remove(literals);
    if (bare.contains(u'y') || bare.contains(u'd'))
        return CellFormat::Date;
    if (bare.contains(u'h') || bare.contains(u's'))
        return CellFormat::Time;
    if (bare.contains(u'%'))
        return CellFormat::Percent;
    return CellFormat::Number;
}

QString cellTextOf(double number, CellFormat format, bool countsFrom1904)
{
    constexpr int digits = 15;
    constexpr double lastDay = 2'958'465; // 9999-12-31
    constexpr double longestDuration = 366;
    if (format == CellFormat::Percent)
        return QString::number(number * 100, 'g', digits) + u'%';
    if (format == CellFormat::Number || number < 0 || number > lastDay)
        return QString::number(number, 'g', digits);

    const qint64 milliseconds = std::llround(number * double(millisecondsPerDay));
    // A column of time stamps is often formatted to show only the time of day.
    if (number < 1 || (format == CellFormat::Time && number < longestDuration))
        return clockTextOf(milliseconds);
    const QDate origin = countsFrom1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30);
    return origin.addDays(milliseconds / millisecondsPerDay).toString(Qt::ISODate) + u' '
           + clockTextOf(milliseconds % millisecondsPerDay);
}

} // namespace dam
