#pragma once

#include "link/traffic_log.h"

#include <atomic>

namespace dam {

/// What all lines of a program share.
struct LinkContext
{
    Clock &clock = Clock::system();
    TrafficLog traffic{5000};
    /// Master refuses every write while this is set.
    std::atomic<bool> monitorOnly = false;
};

} // namespace dam
