#pragma once

#include "ui/shared/session.h"

class QWidget;

namespace dam::ui {

/// Says what must be told or confirmed before the module's channels are of use, and offers that.
/// Hidden while there is nothing.
QWidget *makeKnowledgeBar(Session &session, PlantModule &module);

} // namespace dam::ui
