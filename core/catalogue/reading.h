#pragma once

#include "catalogue/range.h"

#include <optional>

namespace dam {

enum class Quality {
    Unread,
    Good,
    Invalid, ///< the module answered with a code that means nothing, such as for a broken wire
    Stale, ///< the last attempt to read it failed
    Absent, ///< this firmware lacks the register
};

struct Reading
{
    Quality quality = Quality::Unread;
    /// If stale, the last known value. Logic and files use current() instead.
    std::optional<Value> value;
    const Range *range = nullptr;
    /// In place of a value, where no range is known to scale it by.
    std::optional<Code> unscaled;
    /// Why it is invalid or absent, where the model says.
    const Text *excuse = nullptr;

    std::optional<Value> current() const;
    /// The current quantity; 0 or 1 for a state.
    std::optional<double> number() const;
    bool isOn() const { return number().value_or(0) != 0; }
    /// A value that lies a little outside its range.
    bool isBeyondRange() const;
    bool isStale() const { return quality == Quality::Stale; }
};

} // namespace dam
