#pragma once

#include "ui/shared/session.h"

class QWidget;

namespace dam::ui {

/// Gets the module to show afterwards, unless the user has cancelled.
using ModuleHandler = std::function<void(PlantModule *)>;

void addModuleByHand(QWidget *parent, Session &session, const ModuleHandler &then);
/// Adds modules that have no hardware yet. `then` gets the last.
void planModulesByHand(QWidget *parent, Session &session, const ModuleHandler &then);
void editConnection(QWidget *parent, Session &session, PlantModule &module,
                    const ModuleHandler &then);

/// The module's name, and each channel's tag and process scale.
void editLabels(QWidget *parent, PlantModule &module);
/// Asks first, if anything would be lost or set off.
void removeModule(QWidget *parent, Plant &plant, PlantModule &module);
/// Lets the user tick other modules of the same model.
void chooseSiblings(QWidget *parent, const Plant &plant, PlantModule &module,
                    const std::function<void(const QList<PlantModule *> &)> &then);

} // namespace dam::ui
