#include "link/line.h"

#include "base/fine_timers.h"

#include <QThread>

namespace dam {

namespace {

// Long enough for a worker to wake and ask again.
constexpr auto keptTurn = 25ms;
constexpr auto longestBusyPause = 2s;
// How long work that nobody watches gives way.
constexpr auto longestYield = 1s;

} // namespace

TimePoint Line::QueuedWork::due() const
{
    if (isDone)
        return TimePoint::max();
    return routine ? routine->due() : queuedAt;
}

Routine::Claim Line::QueuedWork::claim(TimePoint now) const
{
    return routine ? routine->claim(now) : Routine::Claim::None;
}

Line::Line(const Endpoint &endpoint, std::unique_ptr<Transport> transport, LinkContext &context)
    : m_master(endpoint, std::move(transport), context)
{
    const std::scoped_lock lock(m_mutex);
    // A QThread, because ports and sockets need its event dispatcher.
    m_thread.reset(QThread::create([this] { serve(); }));
    m_thread->setObjectName(u"line"_s);
    m_thread->setStackSize(threadStackSize);
    m_thread->start();
}

Line::~Line()
{
    {
        const std::scoped_lock lock(m_mutex);
        Q_ASSERT(m_tasks.empty());
        m_isClosing = true;
    }
    m_workArrived.notify_one();
    m_thread->wait();
}

Result<Reply> Line::attempt(const Station &station, const Request &request,
                            const std::stop_token &stop)
{
    Result<Reply> reply = Error::cancelled();
    run(
        Priority::User, [&](Master &master) { reply = master.attempt(station, request, stop); },
        stop);
    return reply;
}

bool Line::run(Priority priority, const std::function<void(Master &)> &work,
               const std::stop_token &stop)
{
    if (stop.stop_requested())
        return false;
    std::unique_lock lock(m_mutex);
    const auto task = m_tasks.insert(
        m_tasks.end(), {.priority = priority, .work = &work, .queuedAt = clock().now()});
    if (priority == Priority::User)
        m_reservedUntil = {};
    m_workArrived.notify_one();
    m_taskEnded.wait(lock, stop, [&] { return task->isDone; });
    m_taskEnded.wait(lock, [&] { return m_running != &*task; });
    const bool hasRun = task->isDone;
    m_tasks.erase(task);
    return hasRun;
}

void Line::reserveTurn(Duration patience)
{
    const std::scoped_lock lock(m_mutex);
    m_reservedUntil = clock().now() + patience;
}

void Line::keepTurn()
{
    const std::scoped_lock lock(m_mutex);
    m_keepsTurn = true;
}

void Line::add(Routine &routine, Priority priority)
{
    const std::scoped_lock lock(m_mutex);
    m_tasks.push_back({.priority = priority, .routine = &routine, .queuedAt = clock().now()});
    m_workArrived.notify_one();
}

void Line::remove(Routine &routine)
{
    std::unique_lock lock(m_mutex);
    const auto task = std::ranges::find(m_tasks, &routine, &QueuedWork::routine);
    if (task == m_tasks.end())
        return;
    task->isDone = true;
    task->stop.request_stop();
    m_taskEnded.wait(lock, [&] { return m_running != &*task; });
    m_tasks.erase(task);
}

void Line::wake()
{
    const std::scoped_lock lock(m_mutex);
    m_workArrived.notify_one();
}

/// Among work of its priority. Watched work goes first, but takes turns with what can wait no
/// longer, so neither starves the other.
int Line::placeOf(const QueuedWork &task, TimePoint now) const
{
    enum Place { KeptAlive, Starved, Watched, KeptAliveNext, Last };
    if (task.priority != Priority::Background)
        return Last;
    const Routine::Claim claim = task.claim(now);
    if (claim == Routine::Claim::Watched)
        return Watched;
    if (claim == Routine::Claim::KeepAlive)
        return m_wasWatchedLast ? KeptAlive : KeptAliveNext;
    const bool hasWaited = std::max(task.due(), task.queuedAt) < now - longestYield;
    return m_wasWatchedLast && hasWaited ? Starved : Last;
}

Line::QueuedWork *Line::mostUrgent(TimePoint &nextDue)
{
    const TimePoint now = clock().now();
    QueuedWork *best = nullptr;
    std::tuple<Priority, int, TimePoint> bestRank;
    for (QueuedWork &task : m_tasks) {
        const TimePoint due = task.due();
        const TimePoint start =
            task.priority == Priority::Background ? std::max(due, m_reservedUntil) : due;
        nextDue = std::min(nextDue, start);
        if (start > now)
            continue;
        const std::tuple rank(task.priority, placeOf(task, now), due);
        if (!best || rank < bestRank) {
            best = &task;
            bestRank = rank;
        }
    }
    return best;
}

void Line::serve()
{
    std::optional<FineTimers> fineTimers;
    std::unique_lock lock(m_mutex);
    while (!m_isClosing) {
        TimePoint nextDue = clock().now() + 1h;
        QueuedWork *task = mostUrgent(nextDue);
        if (!task) {
            const TimePoint idleAt = clock().now() + longestBusyPause;
            const bool mayFallIdle = fineTimers && nextDue > idleAt;
            const auto waited = m_workArrived.wait_until(lock, mayFallIdle ? idleAt : nextDue);
            if (mayFallIdle && waited == std::cv_status::timeout)
                fineTimers.reset();
            continue;
        }
        if (!fineTimers)
            fineTimers.emplace();
        m_running = task;
        if (task->priority == Priority::Background)
            m_wasWatchedLast = task->claim(clock().now()) == Routine::Claim::Watched;
        lock.unlock();
        if (task->routine)
            task->routine->step(m_master, task->stop.get_token());
        else
            (*task->work)(m_master);
        lock.lock();
        task->isDone = task->isDone || !task->routine;
        if (task->priority == Priority::User && m_keepsTurn) {
            m_keepsTurn = false;
            m_reservedUntil = clock().now() + keptTurn;
        }
        m_running = nullptr;
        m_taskEnded.notify_all();
    }
    m_master.close();
}

} // namespace dam
