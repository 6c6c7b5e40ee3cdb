#pragma once

#include "ui/shared/session.h"

class QStatusBar;

namespace dam::ui {

class PlantView;

/// Shows what must not be forgotten: monitor-only mode, feeding, recording, and the running jobs,
/// each with a button that raises it, and a Stop for all.
void fillStatusBar(QStatusBar *bar, Session &session, PlantView &view);

} // namespace dam::ui
