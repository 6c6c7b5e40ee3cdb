#pragma once

#include "plant/workspace.h"

class QWidget;

namespace dam::ui {

/// The events, the change log and the traffic, each bounded and with a filter.
QWidget *makeLogTabs(Workspace &workspace);

} // namespace dam::ui
