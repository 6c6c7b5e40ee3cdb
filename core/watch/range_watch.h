#pragma once

#include "control/module_state.h"

namespace dam {

/// Keeps a poller from showing codes that were read under one range in another.
class RangeWatch
{
public:
    explicit RangeWatch(ModuleState &state);

    // Each gives the points that a new range has outdated, which must be read again.
    /// For a reply that has not been stored yet. Their codes are forgotten meanwhile.
    PointList checkReply(const Snapshot &before, const Block &block, const Words &words);
    /// For what jobs have read since the last call. The codes stay, since a job may rest on them.
    PointList checkJobs(const Snapshot &snapshot);
    void reset() { m_checked = {}; }

private:
    ModuleState &m_state;
    Snapshot m_checked;
};

} // namespace dam
