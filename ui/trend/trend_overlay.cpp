#include "ui/trend/trend_overlay.h"

#include "ui/widgets/theme.h"

namespace dam::ui {

namespace {

Text markLabel(Event::Kind kind)
{
    switch (kind) {
    case Event::Trip:
        return Text::tr("Tripped");
    case Event::Outage:
        return Text::tr("Offline");
    case Event::Recovery:
        return Text::tr("Online");
    case Event::Restart:
        return Text::tr("Restart");
    default:
        return {};
    }
}

} // namespace

TrendPlot::Overlay::Overlay(TrendPlot &plot)
    : QCPLayerable(&plot, u"axes"_s)
    , m_plot(plot)
{
}

void TrendPlot::Overlay::applyDefaultAntialiasingHint(QCPPainter *painter) const
{
    painter->setAntialiasing(false);
}

void TrendPlot::Overlay::draw(QCPPainter *painter)
{
    const QRect values =
        m_plot.xAxis->axisRect()->visible() ? m_plot.xAxis->axisRect()->rect() : QRect();
    const QRectF area = values.united(m_plot.m_lanes->visible() ? m_plot.m_lanes->rect() : QRect());
    painter->setClipRect(area);
    painter->setFont(m_plot.font());
    shadeLanes(*painter);
    drawMarks(*painter, area);
    drawLimits(*painter, area);
    if (const auto &markers = m_plot.m_markers) {
        painter->setPen(colourOf(Tone::Plain));
        drawRule(*painter, area, markers->at(0), u"A"_s);
        drawRule(*painter, area, markers->at(1), u"B"_s);
    }
    if (const auto &cursor = m_plot.m_cursor) {
        painter->setPen(colourOf(Tone::Quiet));
        drawRule(*painter, area, *cursor, {});
    }
}

// A flat line alone does not tell on from off. QCustomPlot's own fill would go down to the axis's
// zero, across the other lanes.
void TrendPlot::Overlay::shadeLanes(QCPPainter &painter) const
{
    for (const QCPGraph *trace : m_plot.m_lanes->graphs()) {
        QColor shade = trace->pen().color();
        shade.setAlphaF(0.3F);
        // Off is the lane's whole number, and a gap is NaN.
        const auto isOn = [](const QCPGraphData &dot) { return dot.value > std::floor(dot.value); };
        const auto end = trace->data()->constEnd();
        for (auto on = std::find_if(trace->data()->constBegin(), end, isOn); on != end;) {
            const auto off = std::find_if_not(on, end, isOn);
            const double until = (off == end ? std::prev(end) : off)->key;
            painter.fillRect(QRectF(trace->coordsToPixels(on->key, on->value),
                                    trace->coordsToPixels(until, std::floor(on->value))),
                             shade);
            on = std::find_if(off, end, isOn);
        }
    }
}

void TrendPlot::Overlay::drawMarks(QCPPainter &painter, const QRectF &area) const
{
    const std::deque<Mark> &marks = m_plot.history().marks();
    double freeFrom = area.left();
    for (auto mark = std::ranges::lower_bound(marks, m_plot.m_span.lower, {}, &Mark::time);
         mark != marks.end() && mark->time <= m_plot.m_span.upper; ++mark) {
        const double x = m_plot.pixelOf(mark->time);
        const QColor colour = colourOf(mark->event.isTrouble()            ? Tone::Bad
                                       : mark->event.kind == Event::Write ? Tone::Notice
                                                                          : Tone::Good);
        painter.setPen(colour);
        painter.setBrush(colour);
        painter.drawPolygon(
            QPolygonF({{x - 3, area.top()}, {x + 3, area.top()}, {x, area.top() + 6}}));
        if (mark->event.kind == Event::Write)
            continue;
        // Labels that would overlap are left to the tooltip.
        const QString label = x >= freeFrom ? markLabel(mark->event.kind).toString() : QString();
        painter.setPen(QPen(colour, 1, Qt::DotLine));
        drawRule(painter, area, mark->time, label);
        freeFrom = std::max(freeFrom, x + painter.fontMetrics().horizontalAdvance(label) + 6);
    }
}

void TrendPlot::Overlay::drawLimits(QCPPainter &painter, const QRectF &area) const
{
    painter.setPen(QPen(colourOf(Tone::Bad), 1, Qt::DashLine));
    for (const Limit &limit : std::as_const(m_plot.m_limits)) {
        if (const QCPAxis *axis = m_plot.m_axes.value(limit.unit); axis && !limit.title.isEmpty()) {
            const double y = axis->coordToPixel(limit.value);
            painter.drawLine(QLineF(area.left(), y, area.right(), y));
            painter.drawText(QRectF(area.left() + 6, y < area.center().y() ? y : y - 20, 300, 20),
                             Qt::AlignVCenter, limit.title.toString());
        }
    }
}

void TrendPlot::Overlay::drawRule(QCPPainter &painter, const QRectF &area, double time,
                                  const QString &label) const
{
    const double x = m_plot.pixelOf(time);
    painter.drawLine(QLineF(x, area.top(), x, area.bottom()));
    painter.drawText(QRectF(x + 4, area.top() + 4, 200, 20), Qt::AlignTop, label);
}

} // namespace dam::ui
