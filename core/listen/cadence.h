#pragma once

#include "base/clock.h"

#include <QList>

#include <optional>

namespace dam {

/// How often something happens.
class Cadence
{
public:
    void note(TimePoint time);

    qint64 count() const { return m_count; }
    /// The median of the last few gaps, which an outage or a retry leaves alone. Empty until there
    /// is a gap, and for traffic that has no times.
    std::optional<Duration> interval() const;
    /// When it must be taken to have stopped.
    TimePoint overdueAt() const;

private:
    qint64 m_count = 0;
    TimePoint m_last;
    QList<Duration> m_gaps;
};

} // namespace dam
