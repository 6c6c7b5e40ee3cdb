#pragma once

#include "base/clock.h"

#include <QDateTime>

namespace dam {

/// Seconds since a moment on the calendar. It goes on through a suspend and ignores a change of
/// the system's clock, so that the time axis of a trend or a recording neither shrinks nor jumps.
class Stopwatch
{
public:
    Stopwatch();

    const QDateTime &origin() const { return m_origin; }
    double elapsed() const;

private:
    QDateTime m_origin;
    Seconds m_start;
};

/// ISO 8601 in local time, with milliseconds and the offset from UTC.
QString timestampOf(const QDateTime &time);
/// "2026-12-20 09:17:01", in local time.
QString shortTimeOf(const QDateTime &time);

} // namespace dam
