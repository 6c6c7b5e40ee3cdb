#include "watch/timeout_watch.h"

#include "control/safety_summary.h"

namespace dam {

TimeoutWatch::TimeoutWatch(const ModuleState &state)
    : m_state(state)
{
}

void TimeoutWatch::noteTry(const Snapshot &snapshot, TimePoint now)
{
    if (!m_timeout || now - m_answeredAt <= *m_timeout)
        return;
    // A job may have talked to it meanwhile.
    for (const Point &point : snapshot.model()->points)
        m_answeredAt = std::max(m_answeredAt, m_state.lastRead(point));
    if (now - m_answeredAt <= *m_timeout)
        return;
    m_lapse = now - m_answeredAt;
    m_lapseEnd = now;
}

void TimeoutWatch::endCycle(const Snapshot &snapshot, Duration interval)
{
    m_timeout = longestSilenceOf(snapshot);
    if (m_lapseEnd <= m_cycleStart)
        m_lapse.reset();

    Text warning;
    if (m_timeout)
        warning = warningBeforePollingEvery(snapshot, interval);
    if (!warning.isEmpty() && !m_hasWarned)
        m_state.report(Event::Warning, warning);
    m_hasWarned = !warning.isEmpty();
}

void TimeoutWatch::reset()
{
    m_timeout.reset();
    m_lapse.reset();
    m_hasWarned = false;
}

} // namespace dam
