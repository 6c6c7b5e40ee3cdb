#include "watch/write_queue.h"

namespace dam {

void WriteQueue::add(const WritePlan &plan)
{
    m_waiting.removeIf([&](const WritePlan &older) {
        return older.asked.size() == 1 && writeOf(plan.asked, older.asked.first().point);
    });
    m_waiting.append(plan);
}

WritePlan WriteQueue::startNext()
{
    return m_current.emplace(m_waiting.takeFirst());
}

WritePlan WriteQueue::endCurrent()
{
    return std::exchange(m_current, std::nullopt).value();
}

std::optional<QString> WriteQueue::pendingValue(const Point &point) const
{
    std::optional<QString> newest;
    const auto consider = [&](const WritePlan &plan) {
        for (const Assignment &assignment : plan.assignments) {
            if (assignment.point == point.name)
                newest = assignment.value;
        }
    };
    if (m_current)
        consider(*m_current);
    std::ranges::for_each(m_waiting, consider);
    return newest;
}

} // namespace dam
