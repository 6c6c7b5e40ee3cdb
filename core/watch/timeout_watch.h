#pragma once

#include "control/module_state.h"

namespace dam {

/// Follows, for a poller, the timeout after which a module that hears nothing moves its outputs.
class TimeoutWatch
{
public:
    explicit TimeoutWatch(const ModuleState &state);

    /// Before each request.
    void noteTry(const Snapshot &snapshot, TimePoint now);
    void noteAnswer(TimePoint now);
    void beginCycle(TimePoint now) { m_cycleStart = now; }
    /// Warns, once, if the module will not last until the next cycle.
    void endCycle(const Snapshot &snapshot, Duration interval);
    void reset();

    /// How long the module was left alone, if that was too long and its effects may not all have
    /// been read yet.
    std::optional<Duration> lapse() const { return m_lapse; }

private:
    const ModuleState &m_state;
    std::optional<Duration> m_timeout; // as last known, through an outage too
    TimePoint m_answeredAt;
    Duration m_suspendedByThen{};
    TimePoint m_cycleStart;
    std::optional<Duration> m_lapse;
    TimePoint m_lapseEnd;
    bool m_hasWarned = false;
};

} // namespace dam
