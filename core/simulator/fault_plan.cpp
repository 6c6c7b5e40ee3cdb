#include "simulator/fault_plan.h"

namespace dam::sim {

void FaultPlan::setStanding(Faults faults, double probability)
{
    const std::scoped_lock lock(m_mutex);
    m_standing = faults;
    m_probability = probability;
}

void FaultPlan::once(Faults faults)
{
    const std::scoped_lock lock(m_mutex);
    m_queued.append(faults);
}

void FaultPlan::setLateness(Duration shortest, Duration longest)
{
    const std::scoped_lock lock(m_mutex);
    m_shortestLateness = shortest;
    m_longestLateness = longest;
}

void FaultPlan::seed(quint32 seed)
{
    const std::scoped_lock lock(m_mutex);
    m_random.seed(seed);
}

Faults FaultPlan::draw()
{
    const std::scoped_lock lock(m_mutex);
    Faults faults = m_queued.isEmpty() ? Faults() : m_queued.takeFirst();
    for (const auto &[fault, name] : faultNames) {
        if (m_standing.testFlag(fault) && m_random.generateDouble() < m_probability)
            faults |= fault;
    }
    return faults;
}

Duration FaultPlan::lateness()
{
    const std::scoped_lock lock(m_mutex);
    return m_shortestLateness
           + toDuration(Seconds(m_longestLateness - m_shortestLateness)
                        * m_random.generateDouble());
}

int FaultPlan::random(qsizetype bound)
{
    const std::scoped_lock lock(m_mutex);
    return m_random.bounded(int(bound));
}

} // namespace dam::sim
