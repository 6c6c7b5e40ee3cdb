#include "table/table_units.h"

#include "catalogue/value_parser.h"

#include <QHash>
#include <QRegularExpression>

namespace dam {

namespace {

/// Each row is a symbol and its other spellings, in lower case and without spaces.
constexpr std::array spellings{
    "s sec secs second seconds sek sekunde sekunden 秒 秒钟 秒数",
    "ms msec msecs millisecond milliseconds millisekunden 毫秒",
    "μs us usec microsecond microseconds 微秒",
    "min mins minute minutes minuten 分 分钟",
    "h hr hrs hour hours std stunde stunden 时 小时",
    "d day days tage 天",
    "h:mm:ss hh:mm:ss h:m:s hms hh:mm:ss.000 hh:mm:ss.fff hh:mm:ss.sss 时:分:秒 时分秒",
    "mm:ss m:ss m:s min:s min:sec 分:秒",
    "h:mm hh:mm h:m h:min 时:分",
    "V volt volts vdc 伏 伏特",
    "mV millivolt millivolts 毫伏",
    "mA milliamp milliamps milliampere milliamperes madc 毫安",
    "μA ua microamp microamps microampere microamperes 微安",
    "A amp amps ampere amperes 安 安培",
    "% percent pct percentage prozent %span %ofspan %fs percentofspan 百分比 百分数 量程百分比"};

std::optional<double> parseClockTime(const QString &text, const QString &unit)
{
    static const QRegularExpression form(
        uR"(^(?:(\d{1,4}):(?=[0-5]?\d:))?(\d{1,5}):([0-5]?\d(?:[.,]\d+)?)$)"_s);
    const auto match = form.match(text);
    if (!match.hasMatch())
        return std::nullopt;
    const double lastTwo =
        60 * match.captured(2).toDouble() + parseNumber(match.captured(3)).value_or(0);
    if (match.hasCaptured(1))
        return 3600 * match.captured(1).toDouble() + lastTwo;
    if (unit == u"mm:ss" || unit == u"min")
        return lastTwo;
    if (unit == u"h:mm" || unit == u"h")
        return 60 * lastTwo;
    return std::nullopt;
}

} // namespace

QString unitSymbolOf(const QString &text)
{
    static const QHash<QString, QString> symbols = [] {
        QHash<QString, QString> all;
        for (const char *row : spellings) {
            const QStringList words = QString::fromUtf8(row).split(u' ');
            for (const QString &word : words)
                all.insert(word.toLower(), words.first());
        }
        return all;
    }();
    QString word = plainInput(text).toLower().remove(u' ');
    if (word.endsWith(u'.'))
        word.chop(1);
    return symbols.value(word);
}

bool isTimeUnit(const QString &unit)
{
    return secondsIn(unit) || (unit.contains(u':') && unitSymbolOf(unit) == unit);
}

std::optional<double> secondsIn(const QString &unit)
{
    static const QHash<QString, double> seconds{{u"μs"_s, 1e-6}, {u"ms"_s, 1e-3}, {u"s"_s, 1},
                                                {u"min"_s, 60},  {u"h"_s, 3600},  {u"d"_s, 86400}};
    if (!seconds.contains(unit))
        return std::nullopt;
    return seconds[unit];
}

std::optional<NumberAndUnit> splitNumber(const QString &text)
{
    static const QRegularExpression form(
        uR"(^([+-]?(?:\d+[.,]?\d*|[.,]\d+)(?:[eE][+-]?\d+)?)\s*([^\d.,:+-].*)?$)"_s);
    const auto match = form.match(plainInput(text));
    if (!match.hasMatch())
        return std::nullopt;
    return NumberAndUnit{match.captured(1), match.captured(2)};
}

std::optional<double> parseTableTime(const QString &text, const QString &unit)
{
    const auto parts = splitNumber(text);
    if (!parts)
        return parseClockTime(plainInput(text), unit);
    const auto number = parseNumber(parts->number);
    if (number == 0 && parts->unit.isEmpty())
        return 0;
    const auto factor = secondsIn(parts->unit.isEmpty() ? unit : unitSymbolOf(parts->unit));
    if (!number || !factor)
        return std::nullopt;
    return *number * *factor;
}

} // namespace dam
