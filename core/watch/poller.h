#pragma once

#include "control/module_client.h"
#include "link/line.h"
#include "watch/backoff.h"
#include "watch/quiet_wait.h"
#include "watch/range_watch.h"
#include "watch/timeout_watch.h"

namespace dam {

/// What a round of polling found, whether it failed or not.
struct Round
{
    Snapshot snapshot;
    QDateTime time; ///< UTC
    TimePoint endedAt;
};

/// Keeps a module's state current, one transaction a step: confirms who is there, reads the
/// settings that are not known, then the live points at each interval. It never writes, and it
/// stops when it hears another master.
class Poller final : public Routine
{
public:
    static constexpr auto defaultInterval = 200ms;
    /// Another master can change a range, which changes what every code means.
    static constexpr auto rangeCheckInterval = 5s;

    /// `roundEnded` is called on the line's thread, at most once for each interval.
    Poller(ModuleState &state, std::function<void()> roundEnded);

    // Any thread may call these six. The first three take effect with the next cycle.
    /// A shorter one makes it due at once.
    void setInterval(Duration interval);
    /// While nobody watches, rounds are this far apart if that is further.
    void setRestInterval(Duration interval);
    void rereadSettings();
    /// Being watched makes it due at once.
    void setWatched(bool isWatched);
    /// After it has stopped for another master.
    void resume();
    void pollNow() { m_isAwaited = true; }

    // These three only while it is on no line.
    void restart();
    /// Reads these points in every round, and nothing else but their ranges and the module's
    /// timeout.
    void restrictTo(const PointList &points);
    /// With one, it resumes by itself unless the other master stays.
    void setQuietWait(std::shared_ptr<QuietWait> wait) { m_quietWait = std::move(wait); }

    TimePoint due() const override;
    Claim claim(TimePoint now) const override;
    void step(Master &master, const std::stop_token &stop) override;

private:
    Duration interval() const;
    void standBy(Master &master, const Snapshot &snapshot, const std::stop_token &stop);
    void look(Master &master, ModuleClient &client, const Snapshot &before);
    Station nextPlace(const Snapshot &snapshot);
    void beginCycle(const Snapshot &snapshot, TimePoint now);
    void planSilenceSettings(const Snapshot &snapshot, bool readsAll);
    void readNext(Master &master, ModuleClient &client, const Snapshot &before);
    void readAgain(const Model &model, const PointList &points);

    void endCycle(TimePoint now);
    void endRound(TimePoint now);
    void goOffline(const Error &trouble);
    void forgetConnection();

    ModuleState &m_state;
    std::function<void()> m_roundEnded;
    PointList m_only;
    PointList m_supportsOfOnly;
    PointList m_silenceSettings; // those that are not among the two above
    std::atomic<Duration> m_interval{defaultInterval};
    std::atomic<Duration> m_restInterval{};
    std::atomic<bool> m_rereadsSettings = false;
    std::atomic<bool> m_isWatched = false;
    std::atomic<bool> m_isAwaited = false;
    std::atomic<bool> m_hasGivenWay = false;
    std::atomic<bool> m_resumes = false;

    TimePoint m_due;
    TimePoint m_tick;
    TimePoint m_rangesDue;
    TimePoint m_steppedAt;
    /// Half the module's communication timeout, if it has one.
    std::optional<Duration> m_keepAliveInterval;
    bool m_repeatsCycle = false;
    /// Nearly every cycle reads the same points, so their plan is kept.
    PointList m_planned;
    QList<PlannedRead> m_plan;
    QList<PlannedRead> m_reads;
    std::optional<Snapshot> m_beforeOutage;
    int m_connection = -1;
    int m_failures = 0;
    int m_looks = 0;
    bool m_wasDeferred = false;

    std::optional<Error> m_refusal;
    Backoff m_backoff;
    TimeoutWatch m_timeoutWatch;
    RangeWatch m_rangeWatch;
    std::shared_ptr<QuietWait> m_quietWait;
    bool m_awaitsQuiet = false;
};

} // namespace dam
