#pragma once

#include "base/progress.h"
#include "listen/line_observer.h"
#include "listen/traffic_file.h"

namespace dam {

struct ReplayListener
{
    /// Returns false to end the replay.
    std::function<bool(const Observation &)> observed;
    std::function<void(const LineObserver::Happening &)> happened;
};

/// Passes saved traffic through `observer` as if it came now. Fails only if it is stopped.
Result<> replay(const SavedTraffic &traffic, LineObserver &observer, const ReplayListener &listener,
                const Progress &progress);

} // namespace dam
