#pragma once

#include "plant/plant_module.h"

class QWidget;

namespace dam::ui {

/// Reads the modules, and lists what is wrong or risky, each with its remedy.
void checkModules(QWidget *parent, const QList<PlantModule *> &modules);

} // namespace dam::ui
