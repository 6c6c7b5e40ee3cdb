#pragma once

#include "link/line_health.h"

namespace dam {

/// Paces the search for a module that has stopped answering, so that it takes only a small share
/// of a line that others are using.
class Backoff
{
public:
    /// The station to look at next. Most looks wait only a little longer than the module used to
    /// take; now and then one waits the full timeout, in case it has become slower.
    Station nextLook(const Station &station, const Counters &counters) const;

    struct FailedLook
    {
        Station station;
        TimePoint start;
        TimePoint end;
        bool hasHadAnswers = false;
    };
    /// Begins the pause after it, and gives its full length. `health` must outlive the pause.
    Duration pauseAfter(const FailedLook &look, HealthMeter &health);
    /// When the pause ends ahead of its time: soon while nobody else uses the line, and at once
    /// when a module that was away together with this one is back.
    TimePoint earlyEnd() const;
    void endPause();
    void reset() { m_failures = 0; }

private:
    struct Pause
    {
        const HealthMeter *health = nullptr;
        TimePoint start;
        Duration lengthAlone{};
        qint64 lastAnswer = 0; ///< of the line, when it began

        bool hasAnotherReturned() const { return health->hasOneReturnedSince(lastAnswer); }
    };

    int m_failures = 0;
    qint64 m_answersToOthers = 0;
    std::optional<Pause> m_pause;
    /// Others are waiting for their own look, which a patient one would hold up.
    bool m_isInHaste = false;
};

} // namespace dam
