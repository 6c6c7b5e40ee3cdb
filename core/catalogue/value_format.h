#pragma once

#include "catalogue/point.h"
#include "catalogue/reading.h"

#include <QJsonValue>

namespace dam {

/// For people: in the user's language, with the unit.
Text displayText(const Point &point, const Value &value, const Range *range);
/// As above, or a word for why there is no value.
Text displayText(const Point &point, const Reading &reading);

/// As on a panel meter: with the digits that the resolution supports, short times in ms as in the
/// manuals, and the usual words for contacts and inputs.
Text readoutText(const Point &point, const Value &value, const Range *range);
Text readoutText(const Point &point, const Reading &reading);
/// What was typed over a readout. A bare number is in the unit that the readout has.
QString inReadoutUnit(const Point &point, const QString &typed);

/// For scripts: the same in every language, and what parseValue() takes.
QString scriptText(const Value &value);
/// Null for no value.
QJsonValue jsonValue(const Point &point, const std::optional<Value> &value);

} // namespace dam
