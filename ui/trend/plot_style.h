#pragma once

class QCustomPlot;

namespace dam::ui {

/// Gives a plot's background, axes and legend the colours and font of the window.
void stylePlot(QCustomPlot &plot);

} // namespace dam::ui
