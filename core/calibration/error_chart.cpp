#include "calibration/error_chart.h"

#include "calibration/evaluation.h"

#include <QPainter>

namespace dam {

namespace {

struct ChartScale
{
    QRectF plot;
    double reach = 1; // the error at the top edge

    double y(double error) const { return plot.center().y() - error / reach * plot.height() / 2; }
    // The ends are set in a little, so that their markers are whole.
    double x(double percent) const
    {
        return plot.left() + plot.width() * (0.03 + 0.94 * percent / 100);
    }
};

void paintErrors(QPainter &painter, const ChartScale &scale, const ChannelRun &run,
                 std::optional<QColor> onlyColour)
{
    const QColor good = onlyColour.value_or(QColor(0x1F77B4));
    const Evaluation evaluation = evaluate(run);
    QPolygonF line;
    for (qsizetype i = 0; i < run.points.size(); ++i)
        line.append({scale.x(run.percentOfSpan(run.points[i].nominal - run.low)),
                     scale.y(evaluation.points[i].error)});
    painter.setPen(QPen(good, 1, onlyColour ? Qt::DashLine : Qt::SolidLine));
    painter.drawPolyline(line);

    for (qsizetype i = 0; i < line.size(); ++i) {
        const PointResult &result = evaluation.points[i];
        const QColor colour = result.passes ? good : onlyColour.value_or(QColor(0xD62728));
        const double tip = run.points[i].isFalling ? 5 : -5;
        const double uncertainty = result.uncertainty.value_or(0);
        painter.setPen(colour);
        painter.setBrush(colour);
        painter.drawLine(QLineF(line[i].x(), scale.y(result.error - uncertainty), line[i].x(),
                                scale.y(result.error + uncertainty)));
        painter.drawPolygon(
            QPolygonF({{0, tip}, {-4, -tip / 2}, {4, -tip / 2}}).translated(line[i]));
    }
}

} // namespace

void paintErrorChart(QPainter &painter, const QRectF &area, const ChannelRun &run,
                     const ChannelRun *asFound, const QColor &ink)
{
    const Evaluation evaluation = evaluate(run);
    const double largest =
        std::max({run.tolerance, evaluation.largestError + evaluation.uncertainty.value_or(0),
                  asFound ? evaluate(*asFound).largestError : 0});
    const QFontMetricsF metrics(painter.font());
    const double labelWidth = metrics.horizontalAdvance(u"+00.000 %"_s);
    const ChartScale scale{area.adjusted(labelWidth + 4, 4, -16, -metrics.height() - 6),
                           1.25 * largest};
    QColor faint = ink;
    faint.setAlpha(60);

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.fillRect(QRectF(QPointF(scale.plot.left(), scale.y(run.tolerance)),
                            QPointF(scale.plot.right(), scale.y(-run.tolerance))),
                     QColor(46, 160, 67, 45));
    QList<double> levels{0};
    for (const double level : {run.tolerance, rounded(largest, 3)}) {
        if (scale.y(levels.last()) - scale.y(level) > metrics.height())
            levels << -level << level;
    }
    for (const double level : std::as_const(levels)) {
        painter.setPen(faint);
        painter.drawLine(
            QLineF(scale.plot.left(), scale.y(level), scale.plot.right(), scale.y(level)));
        painter.setPen(ink);
        painter.drawText(QRectF(area.left(), scale.y(level) - 20, labelWidth, 40),
                         Qt::AlignRight | Qt::AlignVCenter,
                         (level > 0 ? u"+"_s : QString()) + shortNumber(level) + u" %"_s);
    }
    for (const int percent : {0, 25, 50, 75, 100}) {
        painter.setPen(faint);
        painter.drawLine(
            QLineF(scale.x(percent), scale.plot.top(), scale.x(percent), scale.plot.bottom()));
        painter.setPen(ink);
        painter.drawText(
            QRectF(scale.x(percent) - 50, scale.plot.bottom() + 2, 100, metrics.height()),
            Qt::AlignCenter,
            Quantity{std::lerp(run.low, run.high, percent / 100.0), run.unit}.toString());
    }
    painter.setBrush(Qt::NoBrush);
    painter.setPen(faint);
    painter.drawRect(scale.plot);
    if (asFound)
        paintErrors(painter, scale, *asFound, QColor(Qt::gray));
    paintErrors(painter, scale, run, std::nullopt);
    painter.restore();
}

} // namespace dam
