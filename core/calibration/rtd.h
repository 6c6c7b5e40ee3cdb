#pragma once

#include <QString>

#include <optional>

namespace dam {

/// The resistance of a sensor at a temperature, in ohms. Empty for BA1, BA2 and G53, whose curves
/// we have no source for.
std::optional<double> resistanceOf(const QString &sensor, double celsius);

} // namespace dam
