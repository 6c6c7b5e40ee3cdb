#pragma once

#include "ui/trend/trend_plot.h"

namespace dam::ui {

/// What is drawn over the traces: shading, marks of events, limit lines, markers and the cursor.
class TrendPlot::Overlay final : public QCPLayerable
{
public:
    explicit Overlay(TrendPlot &plot);

protected:
    void applyDefaultAntialiasingHint(QCPPainter *painter) const override;
    void draw(QCPPainter *painter) override;

private:
    void shadeLanes(QCPPainter &painter) const;
    void drawMarks(QCPPainter &painter, const QRectF &area) const;
    void drawLimits(QCPPainter &painter, const QRectF &area) const;
    void drawRule(QCPPainter &painter, const QRectF &area, double time, const QString &label) const;

    TrendPlot &m_plot;
};

} // namespace dam::ui
