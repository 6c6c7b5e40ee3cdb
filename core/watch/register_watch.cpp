#include "watch/register_watch.h"

namespace dam {

RegisterWatch::RegisterWatch(std::shared_ptr<Line> line, const Station &station,
                             const QList<Block> &blocks)
    : m_line(std::move(line))
    , m_station(station.givingWay())
{
    for (const Block &block : blocks)
        m_outcomes.append({block});
    if (!blocks.isEmpty())
        m_line->add(*this, Priority::Background);
}

RegisterWatch::~RegisterWatch()
{
    m_line->remove(*this);
}

QList<RegisterWatch::Outcome> RegisterWatch::outcomes() const
{
    const std::scoped_lock lock(m_mutex);
    return m_outcomes;
}

void RegisterWatch::step(Master &master, const std::stop_token &stop)
{
    constexpr Duration interval = 300ms;
    // Keeps a register that gets no answer to a fifth of the line's time.
    constexpr int pausePerCost = 4;
    const TimePoint start = master.clock().now();
    const auto reply = master.attempt(m_station, Request::read(outcomes().at(m_next).block), stop);
    const TimePoint now = master.clock().now();
    m_due = now + Exchange::deferral;
    if (reply.failedWith(Error::Deferred) || reply.failedWith(Error::Cancelled))
        return;

    const std::scoped_lock lock(m_mutex);
    m_outcomes[m_next].words = reply ? Result<Words>(reply->values) : reply.error();
    m_next = (m_next + 1) % m_outcomes.size();
    if (!reply)
        m_due = now + std::max(interval, pausePerCost * (now - start));
    else
        m_due = m_next == 0 ? now + interval : now;
}

} // namespace dam
