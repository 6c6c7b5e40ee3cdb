#pragma once

#include "link/traffic_log.h"

#include "link/silent_lines.h"
#include <atomic>
#include <functional>

namespace dam {

/// What all lines of a program share.
struct LinkContext
{
    Clock &clock = Clock::system();
    TrafficLog traffic{5000};
    /// Master refuses every write while this is set.
    std::atomic<bool> monitorOnly = false;
    SilentLines silentLines;
    /// For trouble with a whole line. It is called on that line's thread.
    std::function<void(const Text &)> warn = [](const Text &) {};
};

} // namespace dam
