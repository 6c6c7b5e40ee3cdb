#pragma once

class QStatusBar;

namespace dam::ui {

class MainWindow;

/// Shows what must not be forgotten, on every page and in every window: outputs that were set by
/// hand, the running jobs with a Stop for all, monitor-only mode, feeding and recording.
void fillStatusBar(QStatusBar *bar, MainWindow &window);

} // namespace dam::ui
