#pragma once

#include "link/master.h"

#include <condition_variable>
#include <functional>
#include <list>

class QThread;

namespace dam {

/// Earlier ones go first. Work of one priority runs in the order in which it fell due.
enum class Priority { Watchdog, User, Background };

/// Work that a line repeats by itself, such as polling. Both calls come on the line's thread.
class Routine
{
public:
    Routine() = default;
    virtual ~Routine() = default;
    Q_DISABLE_COPY_MOVE(Routine)

    /// What background work has to say for itself when the line is short of time.
    enum class Claim {
        None,
        Watched, ///< someone is waiting for what it reads
        KeepAlive, ///< its module will reset unless it hears something soon
    };

    virtual TimePoint due() const = 0;
    virtual Claim claim(TimePoint /*now*/) const { return Claim::None; }
    /// Should make one transaction, so that more urgent work waits no longer than that.
    virtual void step(Master &master, const std::stop_token &stop) = 0;
};

/// A Master on a thread of its own, shared by everything that uses one port or socket. Its calls
/// block, so they are made from workers and never from the window's thread.
class Line final : public Exchange
{
public:
    /// Hundreds of threads with the default stack would not fit in a 32-bit address space.
    static constexpr uint threadStackSize = 1024 * 1024;

    Line(const Endpoint &endpoint, std::unique_ptr<Transport> transport, LinkContext &context);
    ~Line() override;

    const Endpoint &endpoint() const override { return m_master.endpoint(); }
    Clock &clock() const override { return m_master.clock(); }
    int connection() const override { return m_master.connection(); }
    bool isMonitorOnly() const override { return m_master.isMonitorOnly(); }
    void setListening(bool isOn) { m_master.setListening(isOn); }
    bool isListening() const { return m_master.isListening(); }
    HealthMeter &health() const { return m_master.health(); }

    Result<Reply> attempt(const Station &station, const Request &request,
                          const std::stop_token &stop) override;

    void keepTurn() override;
    void forgetCounts(const Station &station) override { m_master.forgetCounts(station); }

    /// Runs `work` on the line's thread. Returns false if it was cancelled before its turn.
    bool run(Priority priority, const std::function<void(Master &)> &work,
             const std::stop_token &stop);
    /// Keeps background work from starting until the user's next work arrives, or `patience` is
    /// over. It does not block, so the window can call it before it starts a worker.
    void reserveTurn(Duration patience);

    void add(Routine &routine, Priority priority);
    /// Cancels a step in progress, and returns when the routine is no longer in use.
    void remove(Routine &routine);
    /// To be called when a routine has fallen due earlier than it said.
    void wake();

private:
    /// A routine, or a single piece of work whose caller is waiting.
    struct QueuedWork
    {
        Priority priority = Priority::User;
        Routine *routine = nullptr;
        const std::function<void(Master &)> *work = nullptr;
        TimePoint queuedAt;
        std::stop_source stop;
        bool isDone = false;

        TimePoint due() const;
        Routine::Claim claim(TimePoint now) const;
    };

    void serve();
    int placeOf(const QueuedWork &task, TimePoint now) const;
    QueuedWork *mostUrgent(TimePoint &nextDue);

    Master m_master;
    std::mutex m_mutex;
    std::condition_variable m_workArrived;
    std::condition_variable_any m_taskEnded;
    std::list<QueuedWork> m_tasks;
    QueuedWork *m_running = nullptr;
    TimePoint m_reservedUntil;
    bool m_keepsTurn = false;
    bool m_wasWatchedLast = false;
    bool m_isClosing = false;
    std::unique_ptr<QThread> m_thread;
};

} // namespace dam
