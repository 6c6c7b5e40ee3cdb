#pragma once

#include "base/literals.h"

#include <QtGlobal>

#include <chrono>
#include <stop_token>

namespace dam {

using TimePoint = std::chrono::steady_clock::time_point;
using Duration = std::chrono::steady_clock::duration;
using Seconds = std::chrono::duration<double>;

/// Monotonic time. It is an interface so that a test can run hours of traffic in seconds.
class Clock
{
public:
    Clock() = default;
    virtual ~Clock() = default;
    Q_DISABLE_COPY_MOVE(Clock)

    static Clock &system();

    virtual TimePoint now() const = 0;
    /// Returns false if it was stopped first.
    virtual bool sleepUntil(TimePoint time, const std::stop_token &stop) = 0;
};

inline qint64 toMilliseconds(Duration duration)
{
    return std::chrono::round<std::chrono::milliseconds>(duration).count();
}

inline Duration toDuration(Seconds seconds)
{
    return std::chrono::round<Duration>(seconds);
}

/// The first tick after `previous` that is not in the past. Ticks keep to their grid, so they do
/// not drift, and those missed in a stall or a suspend are dropped, so there is no burst.
TimePoint nextTick(TimePoint previous, Duration interval, TimePoint now);

} // namespace dam
