#include "listen/cadence.h"

#include <algorithm>

namespace dam {

void Cadence::note(TimePoint time)
{
    constexpr qsizetype gapsKept = 5;
    if (m_gaps.size() == gapsKept)
        m_gaps.removeFirst();
    if (m_count > 0 && time > m_last)
        m_gaps.append(time - m_last);
    m_last = time;
    ++m_count;
}

std::optional<Duration> Cadence::interval() const
{
    if (m_gaps.isEmpty())
        return std::nullopt;
    QList<Duration> gaps = m_gaps;
    std::ranges::sort(gaps);
    return gaps[gaps.size() / 2];
}

TimePoint Cadence::overdueAt() const
{
    constexpr Duration firstWait = 10s;
    constexpr Duration shortestWait = 2s;
    const std::optional<Duration> usual = interval();
    return m_last + (usual ? std::max(shortestWait, 3 * *usual) : firstWait);
}

} // namespace dam
