#pragma once

#include "plant/plant_module.h"

class QWidget;

namespace dam::ui {

/// The reading, range, limits and alarm of an analog channel that is only read.
QWidget *makeInputCard(PlantModule &module, const Channel &channel);
/// A switch for each relay, and "All off".
QWidget *makeRelayCard(PlantModule &module);
/// A lamp for a digital input.
QWidget *makeInputLamp(PlantModule &module, const Channel &channel);
/// The points of one of the model's groups. A display gets a preview.
QWidget *makeGroupCard(PlantModule &module, const QString &group, const Text &title);

} // namespace dam::ui
