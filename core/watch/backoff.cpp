#include "watch/backoff.h"

namespace dam {

namespace {

constexpr int quickLooksPerPatientOne = 7;
constexpr auto shortestPause = 250ms;
constexpr auto longestPauseAlone = 2s;
constexpr auto longestPause = 30s;
// Keeps all silent modules together to a twentieth of the line's time.
constexpr int pausePerCost = 19;

} // namespace

Station Backoff::nextLook(const Station &station, const Counters &counters) const
{
    Station look = station.withoutRetries();
    const bool isPatientsTurn =
        m_failures % (quickLooksPerPatientOne + 1) == quickLooksPerPatientOne;
    if (counters.answers > 0 && (m_isInHaste || !isPatientsTurn))
        look.timeout = std::min(station.timeout, counters.responseTime + 30ms);
    return look;
}

Duration Backoff::pauseAfter(const FailedLook &look, HealthMeter &health)
{
    ++m_failures;
    const Duration alone = std::min<Duration>(shortestPause * m_failures, longestPauseAlone);
    // Two modules that answer in part would end each other's pauses without end.
    if (!look.hasHadAnswers) {
        health.markSilent(look.station);
        m_pause = {&health, look.end, alone, health.answers()};
    }

    const LineHealth line = health.reading();
    const qint64 answersToOthers =
        line.total.answers - line.byStation.value(look.station.key()).answers;
    const bool isShared = m_answersToOthers != answersToOthers;
    m_answersToOthers = answersToOthers;
    if (!isShared)
        return alone;
    const Duration cost = look.end - look.start;
    const auto silent = std::ranges::count_if(line.byStation, &Counters::isSilent);
    return std::clamp<Duration>(cost * pausePerCost * std::max<qint64>(silent, 1), alone,
                                longestPause);
}

TimePoint Backoff::earlyEnd() const
{
    if (!m_pause)
        return TimePoint::max();
    if (m_pause->health->answers() == m_pause->lastAnswer)
        return m_pause->start + m_pause->lengthAlone;
    if (m_pause->hasAnotherReturned())
        return m_pause->start;
    return TimePoint::max();
}

void Backoff::endPause()
{
    m_isInHaste = m_pause && m_pause->hasAnotherReturned();
    m_pause.reset();
}

} // namespace dam
