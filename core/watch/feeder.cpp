#include "watch/feeder.h"

namespace dam {

namespace {

// Two feeds in a row may be lost before the watchdog trips.
constexpr int feedsPerTimeout = 4;
constexpr Duration shortestFeedInterval = 10ms;
constexpr Duration longestFeedInterval = 1s;
constexpr Duration intervalWithoutTimeout = 100ms;
// Another master may shorten the timeout.
constexpr auto timeoutCheckInterval = 5s;
constexpr int failuresBeforePausing = 3;

} // namespace

Feeder::Feeder(Line &line, ModuleState &state)
    : m_line(line)
    , m_state(state)
{
    m_line.add(*this, Priority::Watchdog);
}

Feeder::~Feeder()
{
    m_line.remove(*this);
}

void Feeder::feedNow()
{
    m_due = TimePoint();
    m_line.wake();
}

Result<> Feeder::feed(ModuleClient &client)
{
    const Snapshot snapshot = client.snapshot();
    Exchange &exchange = client.exchange();
    const Station station = snapshot.target.station.impatient();

    // A poll that failed is no reason to doubt a module that takes its feeds.
    const bool isKnown =
        exchange.connection() == m_connection || exchange.connection() == snapshot.connection;
    if (!isKnown || m_mustIdentify || snapshot.presence == Presence::Mismatch) {
        if (auto found = client.recogniseAt(snapshot.target.station, station); !found)
            return found;
    }
    m_mustIdentify = false;
    m_connection = exchange.connection();

    const auto reply = exchange.attempt(station, snapshot.model()->feed.value(), client.stop());
    if (reply)
        return {};
    m_connection = -1;
    m_mustIdentify = reply.failedWith(Error::Unreachable);
    return reply.error();
}

void Feeder::checkTimeout(ModuleClient &client)
{
    const Snapshot snapshot = client.snapshot();
    const Point &timeout = *snapshot.model()->point(Role::WatchdogTimeout);
    if (client.clock().now() - m_state.lastRead(timeout) < timeoutCheckInterval)
        return;
    const auto reply = client.exchange().attempt(snapshot.target.station,
                                                 Request::read(timeout.block), client.stop());
    if (reply)
        m_state.store(timeout.block, reply->values, reply->time);
}

Duration Feeder::interval() const
{
    const Snapshot snapshot = m_state.snapshot();
    // The last known timeout serves, even while it is stale.
    const auto timeout = snapshot.reading(snapshot.model()->point(Role::WatchdogTimeout)).value;
    const double seconds = timeout ? std::get<Quantity>(*timeout).value : 0;
    if (seconds <= 0)
        return intervalWithoutTimeout;
    return std::clamp(toDuration(Seconds(seconds)) / feedsPerTimeout, shortestFeedInterval,
                      longestFeedInterval);
}

void Feeder::step(Master &master, const std::stop_token &stop)
{
    const TimePoint start = master.clock().now();
    if (m_state.snapshot().isFeedingPaused) {
        m_due = start + shortestFeedInterval;
        return;
    }
    m_due = TimePoint::max();
    ModuleClient client(master, m_state, stop);
    const auto fed = feed(client);
    if (fed)
        checkTimeout(client);

    const bool isRefused = fed.failedWith(Error::Refused);
    if (isRefused && !m_isRefused)
        m_state.report(Event::Failure,
                       fed.error().with(Text::tr("The watchdog is not being fed.")).text());
    m_isRefused = isRefused;
    m_failures = fed ? 0 : m_failures + 1;

    // A feed that failed is tried again at once, but a dead module must not take the whole line.
    const TimePoint now = master.clock().now();
    TimePoint next = start + interval();
    if (m_failures >= failuresBeforePausing)
        next = now + std::max(interval(), now - start);
    else if (!fed)
        next = now + shortestFeedInterval;
    // Unless feedNow() has been called meanwhile.
    TimePoint unchanged = TimePoint::max();
    m_due.compare_exchange_strong(unchanged, next);
}

} // namespace dam
