#pragma once

#include "ui/shared/session.h"
#include "ui/widgets/prompts/prompt.h"

namespace dam::ui {

/// Reads the modules' settings into the plant. `then` runs if any were taken.
void backUp(QWidget *parent, const QList<PlantModule *> &modules, const Continuation &then);
void backUpToFile(QWidget *parent, PlantModule &module);
void restoreFromPlant(QWidget *parent, const QList<PlantModule *> &modules);
void restoreFromFile(QWidget *parent, Session &session, PlantModule &module);
void copySettings(QWidget *parent, Session &session, PlantModule &module);

} // namespace dam::ui
