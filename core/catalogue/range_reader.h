#pragma once

#include "base/json_node.h"
#include "catalogue/point.h"
#include "catalogue/range.h"

namespace dam {

/// The vendor's table of range codes, which all its models draw on. The ranges have no codes for
/// their ends, since those differ from model to model.
const QList<Range> &sharedRanges();

/// An entry of a channel's "ranges": a range in full, or a reference to a shared one. `channel` may
/// give the first and last code for all.
Range readRange(const JsonNode &node, const JsonNode &channel, Encoding encoding);
/// The range of a channel that has only a number format.
Range openRangeOf(const Point &number);
/// In full.
QJsonObject rangeToJson(const Range &range);
/// Absent is no unit.
Unit readUnit(const JsonNode &node);

} // namespace dam
