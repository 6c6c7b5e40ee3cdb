#include "simulator/fault_plan.h"

#include "protocol/bytes.h"

namespace dam::sim {

std::optional<QByteArray> refusalOf(const QByteArray &pdu, Faults faults)
{
    constexpr int longestShortRead = 16;
    if (pdu.size() < 5)
        return std::nullopt;
    const quint8 function = byteAt(pdu, 0);
    const QByteArray exception(1, char(function | 0x80));
    if (faults.testFlag(Fault::ShortReads) && (function == 0x03 || function == 0x04)
        && wordAt(pdu, 3) > longestShortRead)
        return exception + '\x03';
    if (faults.testFlag(Fault::SingleWrites) && (function == 0x0F || function == 0x10))
        return exception + '\x01';
    return std::nullopt;
}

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
    const Faults standing = drawStanding();
    const std::scoped_lock lock(m_mutex);
    if (m_queued.isEmpty())
        return standing;
    return standing | m_queued.takeFirst();
}

Faults FaultPlan::drawStanding()
{
    const std::scoped_lock lock(m_mutex);
    Faults faults;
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
