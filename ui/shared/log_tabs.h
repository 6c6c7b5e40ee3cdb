#pragma once

#include "plant/plant_module.h"

class QWidget;

namespace dam::ui {

/// The events, the change log and the traffic, each bounded and with a filter.
QWidget *makeLogTabs(Workspace &workspace);

// One module's share of them, for its own page.
QWidget *makeEventCard(PlantModule &module);
QWidget *makeTrafficCard(PlantModule &module);
/// Shows while changes are not being logged.
QWidget *makeLoggingBanner(const ChangeLog &log);

} // namespace dam::ui
