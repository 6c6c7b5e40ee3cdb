#pragma once

#include "ui/shared/session.h"

class QWidget;

namespace dam::ui {

// The logs, each bounded and with its filter and export.

/// With those of earlier runs.
QWidget *makeEventLog(Session &session);
QWidget *makeChangeLog(Workspace &workspace);
QWidget *makeTrafficLog(Workspace &workspace);

// One module's share of them, for its own page.
QWidget *makeEventCard(PlantModule &module);
QWidget *makeTrafficCard(PlantModule &module);

/// Shows while changes are not being logged, or the history cannot be kept beside the plant.
QWidget *makeLoggingBanner(const Workspace &workspace);

} // namespace dam::ui
