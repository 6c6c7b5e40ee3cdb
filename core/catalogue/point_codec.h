#pragma once

#include "catalogue/point.h"
#include "catalogue/range.h"
#include "protocol/bytes.h"

namespace dam {

// Between a point's words and its value. `range` matters only to analog points.

/// Empty for points that are not one number: network settings, display digits, and a float that is
/// none.
std::optional<Code> codeOf(const Point &point, const Words &words);
/// Empty if the words mean nothing, such as a code outside the range.
std::optional<Value> decode(const Point &point, const Words &words, const Range *range);
/// `value` must come from parseValue(). Bits that the point does not own are taken from `current`.
Words encode(const Point &point, const Value &value, const Range *range, const Words &current = {});

} // namespace dam
