#pragma once

#include <QString>

#include <optional>

#include "catalogue/unit.h"

namespace dam {

/// The resistance of a sensor at a temperature, in ohms. Empty for BA1, BA2 and G53, whose curves
/// we have no source for.
std::optional<double> resistanceOf(const QString &sensor, double celsius);
/// The other way round. Empty also for a resistance that the sensor has at no temperature.
std::optional<double> temperatureOf(const QString &sensor, double ohms);

Unit ohm();

/// A number with Ω, kΩ, ohm or the like after it.
std::optional<double> parseOhms(const QString &text);

} // namespace dam
