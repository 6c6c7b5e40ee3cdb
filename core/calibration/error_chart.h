#pragma once

#include "calibration/channel_run.h"

#include <QColor>
#include <QRectF>

class QPainter;

namespace dam {

/// Draws a run's errors across its range, inside the tolerance band: rising points as triangles
/// that point up, falling ones as triangles that point down, and an as-found run in grey.
void paintErrorChart(QPainter &painter, const QRectF &area, const ChannelRun &run,
                     const ChannelRun *asFound, const QColor &ink);

} // namespace dam
