#include "watch/quiet_wait.h"

namespace dam {

namespace {

constexpr auto listeningStep = 20ms;
constexpr auto quietTime = 1500ms;
constexpr auto longestVisit = 2s;
// A master that is slower than the quiet time shows itself by coming back.
constexpr qsizetype visitsOfAStayer = 3;
constexpr auto visitMemory = 60s;
constexpr qsizetype mostStrayBytes = 3;

} // namespace

QuietWait::Verdict QuietWait::listen(Master &master, const Station &station,
                                     const std::stop_token &stop)
{
    if (m_hasMasterStayed)
        return MasterStays;
    if (!master.hasHeardOtherMaster())
        return Quiet;
    if (!m_pause)
        m_pause = beginPause(master.clock().now());

    const auto bytes = master.overhear(station, master.clock().now() + listeningStep, stop);
    const TimePoint now = master.clock().now();
    if (bytes)
        m_pause->bytes += bytes->size();
    if (m_pause->bytes > mostStrayBytes)
        m_pause = {m_pause->start, now};

    if (m_pause->lastTraffic - m_pause->start > longestVisit
        || m_recentPauses.size() >= visitsOfAStayer) {
        m_hasMasterStayed = true;
        return MasterStays;
    }
    if (now - m_pause->lastTraffic < quietTime)
        return Undecided;
    m_pause.reset();
    master.forgetOtherMaster();
    return Quiet;
}

QuietWait::Pause QuietWait::beginPause(TimePoint now)
{
    m_recentPauses.removeIf([now](TimePoint start) { return now - start > visitMemory; });
    m_recentPauses.append(now);
    return {now, now};
}

} // namespace dam
