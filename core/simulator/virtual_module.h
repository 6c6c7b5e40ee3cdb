#pragma once

#include "link/station.h"
#include "simulator/virtual_output.h"

#include <atomic>
#include <mutex>

namespace dam::sim {

/// A module as its manual describes it. None of this is derived from the catalogue, so that a
/// wrong address there fails a test. Every public member is thread-safe.
class VirtualModule
{
public:
    VirtualModule(Clock &clock, const Station &station);
    virtual ~VirtualModule() = default;
    Q_DISABLE_COPY_MOVE(VirtualModule)

    /// What it listens to.
    Station station() const;
    void setStation(const Station &station);

    struct Answer
    {
        QByteArray payload;
        Station from;
    };
    /// Takes a request without its envelope. Empty for silence.
    std::optional<Answer> answer(const QByteArray &request);

    using Handler = std::function<std::optional<QByteArray>(const QByteArray &request)>;
    using Interceptor =
        std::function<std::optional<QByteArray>(const QByteArray &request, const Handler &module)>;
    /// Puts something between the line and the module, as a gateway is. It is called with the
    /// module locked.
    void setInterceptor(Interceptor interceptor);

    Duration turnaround() const { return m_turnaround; }
    void setTurnaround(Duration turnaround) { m_turnaround = turnaround; }

    bool isReachable() const;
    bool isCablePulled() const { return m_isCablePulled; }
    void setCablePulled(bool isPulled) { m_isCablePulled = isPulled; }
    void cyclePower(Duration offFor = 1500ms);
    /// A fault: its watchdog or timeout takes its settings, and never acts.
    void setWatchdogDead(bool isDead) { m_isWatchdogDead = isDead; }
    bool isWatchdogDead() const { return m_isWatchdogDead; }
    int bootCount() const { return m_bootCount; }
    /// Write requests received, whether or not they were accepted.
    int writeCount() const { return m_writeCount; }

    // What a person can do to it from outside, or measure on it.
    virtual QList<OutputState> outputStates() { return {}; }
    virtual int inputCount() const { return 0; }
    virtual bool input(int /*number*/) const { return false; }
    virtual void setInput(int /*number*/, bool /*isHigh*/) {}

protected:
    using Lock = std::unique_lock<std::recursive_mutex>;

    Lock lock() const { return Lock(m_mutex); }
    /// Locks, and brings ramps and timers up to the present.
    Lock catchUp();
    TimePoint now() const { return m_clock.now(); }
    void countWrite() { ++m_writeCount; }

    virtual std::optional<QByteArray> handle(const QByteArray &request) = 0;
    virtual void advance(TimePoint /*from*/, TimePoint /*to*/) {}
    /// What happens at power-up.
    virtual void boot() = 0;
    virtual bool repliesFromNewStation() const { return false; }

private:
    Clock &m_clock;
    mutable std::recursive_mutex m_mutex;
    Station m_station;
    Interceptor m_interceptor;
    TimePoint m_advancedTo;
    TimePoint m_poweredFrom;
    std::atomic<Duration> m_turnaround{5ms};
    std::atomic<bool> m_isCablePulled = false;
    std::atomic<bool> m_isWatchdogDead = false;
    std::atomic<int> m_bootCount = 0;
    std::atomic<int> m_writeCount = 0;
};

} // namespace dam::sim
