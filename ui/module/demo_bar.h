#pragma once

#include "demo/demo_plant.h"
#include "plant/plant_module.h"

class QWidget;

namespace dam::ui {

/// Says that a module is simulated, and lets the user do to it what only hands could.
QWidget *makeDemoBar(sim::DemoPlant &demo, PlantModule &module);

} // namespace dam::ui
