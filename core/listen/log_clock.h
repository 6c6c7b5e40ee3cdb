#pragma once

#include "base/clock.h"

#include <QDateTime>

#include <optional>

namespace dam {

/// Follows the time stamps of a log. Its times never go back, and go on past midnight.
class LogClock
{
public:
    /// A log that gives only times of day is taken to be from `day`.
    explicit LogClock(QDate day)
        : m_day(day)
    {
    }

    /// Takes the line's stamp out of it.
    void read(QString &line);
    TimePoint now() const { return m_now; }
    /// Of the first stamp. Invalid if there is none, or it only counts seconds.
    const QDateTime &origin() const { return m_origin; }

private:
    bool takeTimeOfDay(QString &line);
    void takeSeconds(QString &line);

    QDate m_day;
    QDateTime m_origin;
    QTime m_timeOfDay;
    std::optional<double> m_firstSeconds;
    TimePoint m_now;
};

} // namespace dam
