#pragma once

#include "catalogue/value.h"

namespace dam {

/// The reading in a meter's reply, in `unit`. It may have a block header before it, and a unit and
/// time stamps after it. Empty for an error text, and for a reading of another quantity.
std::optional<double> parseScpiReading(const QString &reply, Unit unit);

/// Whether the line is a reply to *IDN?, and no late reading, error text or noise.
bool isScpiIdentity(const QString &line);

} // namespace dam
