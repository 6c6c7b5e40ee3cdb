#include "listen/log_clock.h"

#include "base/literals.h"

#include <QRegularExpression>

namespace dam {

void LogClock::read(QString &line)
{
    if (!takeTimeOfDay(line))
        takeSeconds(line);
}

bool LogClock::takeTimeOfDay(QString &line)
{
    // After a comma or a colon, two digits are more likely a byte than a fraction.
    static const QRegularExpression stamp(
        uR"((?:(?<year>\d{1,4})[-/.](?<month>\d\d?)[-/.](?<day>\d{1,4})[ T,;\t]+)?(?<early>[上下]午 ?)?)"
        uR"((?<![\d:])(?<hour>\d\d?):(?<minute>\d\d):(?<second>\d\d))"
        uR"((?:(?:\.|[,:](?=\d{3}))(?<fraction>\d{1,9}))?(?: ?(?<late>[AaPp])[Mm])?(?!\w|:\w))"_s);
    if (!line.contains(u':'))
        return false;
    const QRegularExpressionMatch match = stamp.match(line);
    const auto number = [&](QStringView name) { return match.capturedView(name).toInt(); };
    int hour = number(u"hour");
    if (const QString half = match.captured(u"early") + match.captured(u"late").toUpper();
        !half.isEmpty())
        hour = hour % 12 + (half.startsWith(u'P') || half.startsWith(u'下') ? 12 : 0);
    const QTime time(hour, number(u"minute"), number(u"second"),
                     match.captured(u"fraction").leftJustified(3, u'0', true).toInt());
    if (!match.hasMatch() || !time.isValid())
        return false;

    if (!m_origin.isValid()) {
        const QDate date(number(u"year"), number(u"month"), number(u"day"));
        m_origin =
            QDateTime(date.isValid() && match.capturedLength(u"year") == 4 ? date : m_day, time);
        m_timeOfDay = time;
    }
    Duration step = 1ms * m_timeOfDay.msecsTo(time);
    if (step < -12h)
        step += 24h;
    if (step > 0s) {
        m_now += step;
        m_timeOfDay = time;
    }
    line.replace(match.capturedStart(), match.capturedLength(), u" z "_s);
    return true;
}

/// An analyser's column. A second one beside it is a duration.
void LogClock::takeSeconds(QString &line)
{
    static const QRegularExpression column(
        uR"((?:^\[? *|(?<=[,;\t]))(-?\d{1,10}\.\d{3,}(?:[eE]-\d+)?)s?(?=[],;\t ]))"_s);
    constexpr double mostSeconds = 1e9;
    if (!line.contains(u'.'))
        return;
    const QRegularExpressionMatch match = column.match(line);
    if (!match.hasMatch())
        return;
    const double seconds = match.capturedView(1).toDouble();
    const double first = m_firstSeconds.value_or(seconds);
    m_firstSeconds = first;
    if (!m_origin.isValid())
        m_now = std::max(m_now,
                         TimePoint()
                             + toDuration(Seconds(std::clamp(seconds - first, 0.0, mostSeconds))));
    line.replace(column, u" z "_s);
}

} // namespace dam
