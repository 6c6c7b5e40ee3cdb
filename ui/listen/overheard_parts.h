#pragma once

#include "ui/shared/session.h"

class QWidget;

namespace dam::ui {

// The parts of a module's page that it has only while its line listens.

/// Says that nothing is sent, and where the model and the ranges come from.
QWidget *makeListeningBar(Session &session, PlantModule &module);
/// What the master asks of the module, and does wrong.
QWidget *makeMasterTab(Session &session, PlantModule &module);
/// Each bit and word that has been overheard.
QWidget *makeOverheardCodes(Session &session, PlantModule &module);
/// How old the point's value is.
QWidget *makeAgeLabel(PlantModule &module, const Point *point);

} // namespace dam::ui
