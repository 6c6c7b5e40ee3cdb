#pragma once

#include "control/write_plan.h"

namespace dam {

/// The write that is on its way to a module, and those that wait for it.
class WriteQueue
{
public:
    /// A newer value for a point replaces one that is still waiting.
    void add(const WritePlan &plan);
    bool hasWaiting() const { return !m_waiting.isEmpty(); }
    void dropWaiting() { m_waiting.clear(); }

    WritePlan startNext();
    WritePlan endCurrent();

    /// The newest value for the point, as it was given.
    std::optional<QString> pendingValue(const Point &point) const;

private:
    std::optional<WritePlan> m_current;
    QList<WritePlan> m_waiting;
};

} // namespace dam
