#pragma once

#include "link/master.h"

namespace dam {

/// Tells a master that passes from one that stays. The pollers of a line share one, and use it on
/// that line's thread once they have given way.
class QuietWait
{
public:
    enum Verdict { Undecided, Quiet, MasterStays };

    /// Listens for a moment, and sends nothing. After Quiet, polls are let through again.
    Verdict listen(Master &master, const Station &station, const std::stop_token &stop);
    /// Any thread may ask.
    bool hasMasterStayed() const { return m_hasMasterStayed; }

private:
    struct Pause
    {
        TimePoint start;
        TimePoint lastTraffic;
        qsizetype bytes = 0; ///< since then
    };

    Pause beginPause(TimePoint now);

    std::optional<Pause> m_pause;
    QList<TimePoint> m_recentPauses;
    std::atomic<bool> m_hasMasterStayed = false;
};

} // namespace dam
