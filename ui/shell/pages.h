#pragma once

#include "ui/shared/session.h"
#include "ui/widgets/panel_tabs.h"

namespace dam::ui {

// The pages beside the plant's. What they hold is made when they are first shown.

PanelTabs *makeTrendPage(Session &session);
PanelTabs *makeTrafficPage(Session &session);
PanelTabs *makeBenchPage(Session &session);
QWidget *makeHistoryPage(Session &session);
/// The events, and the sequences that are open.
PanelTabs *makeDrawer(Session &session);

} // namespace dam::ui
