#include "watch/timeout_watch.h"

#include "base/stopwatch.h"
#include "control/safety_summary.h"

namespace dam {

namespace {

/// The lines' clock may stand still while the computer sleeps. A module's timeout does not.
Duration timeSuspended()
{
    static const Stopwatch stopwatch;
    static const TimePoint start = Clock::system().now();
    return toDuration(Seconds(stopwatch.elapsed())) - (Clock::system().now() - start);
}

} // namespace

TimeoutWatch::TimeoutWatch(const ModuleState &state)
    : m_state(state)
{
}

void TimeoutWatch::noteTry(const Snapshot &snapshot, TimePoint now)
{
    if (!m_timeout)
        return;
    const Duration suspended = timeSuspended() - m_suspendedByThen;
    const auto silence = [&] { return now - m_answeredAt + suspended; };
    if (silence() <= *m_timeout)
        return;
    // A job may have talked to it meanwhile.
    for (const Point &point : snapshot.model()->points)
        m_answeredAt = std::max(m_answeredAt, m_state.lastRead(point));
    if (silence() <= *m_timeout)
        return;
    m_lapse = silence();
    m_lapseEnd = now;
}

void TimeoutWatch::noteAnswer(TimePoint now)
{
    m_answeredAt = now;
    m_suspendedByThen = timeSuspended();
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
