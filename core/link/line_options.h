#pragma once

#include "base/clock.h"
#include "base/names.h"

#include <optional>

namespace dam {

/// What a serial port's RTS wire does. Some adapters draw power from it, and some turn round by it.
enum class Rts { High, Low, Toggle };

inline constexpr Names<Rts, 3> rtsNames{
    {{Rts::High, "high"}, {Rts::Low, "low"}, {Rts::Toggle, "toggle"}}};

/// What a line needs that no answer on it can show.
struct LineOptions
{
    static constexpr auto longestDelay = 60s;

    /// Rest after each reply.
    Duration delay{};
    /// Quiet time after the port or connection is opened.
    Duration connectDelay{};
    /// Only if the user has chosen.
    std::optional<Rts> rts;
    /// Nothing is sent; what is known comes from another master's traffic.
    bool listens = false;
    /// Polls and searches go on although another master is heard.
    bool isShared = false;

    /// An adapter that turns round by RTS would jam the other master's line while it is high.
    Rts rtsInUse() const { return rts.value_or(listens ? Rts::Low : Rts::High); }

    bool operator==(const LineOptions &) const = default;
};

} // namespace dam
