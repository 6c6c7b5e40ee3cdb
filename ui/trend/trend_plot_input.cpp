#include "ui/trend/trend_plot.h"
#include "ui/widgets/kit.h"

namespace dam::ui {

// How the pointer and the keyboard steer a TrendPlot.

namespace {

constexpr double grabDistance = 6;

} // namespace

void TrendPlot::makeInteractive()
{
    m_isInteractive = true;
    setFocusPolicy(Qt::StrongFocus);
}

void TrendPlot::zoom(double factor, double centre)
{
    setSpan({centre + (m_span.lower - centre) * factor, centre + (m_span.upper - centre) * factor});
}

bool TrendPlot::event(QEvent *event)
{
    if (event->type() == QEvent::Resize)
        m_needsRebuild = true;
    if (event->type() != QEvent::ToolTip)
        return QCustomPlot::event(event);
    constexpr int mostInTip = 8;
    const auto *help = static_cast<QHelpEvent *>(event);
    QList<Text> lines;
    for (const Mark &mark : m_history->marks()) {
        if (std::abs(pixelOf(mark.time) - help->pos().x()) <= grabDistance
            && lines.size() < mostInTip)
            lines.append(Text::plain(u"%1  %2  %3"_s)
                             .arg(timeText(mark.time), mark.event.module, mark.event.text));
    }
    QToolTip::showText(help->globalPos(), plainTip(Text::joined(lines, Text::plain(u"\n"_s))),
                       this);
    return true;
}

void TrendPlot::mousePressEvent(QMouseEvent *event)
{
    if (!m_isInteractive || event->button() != Qt::LeftButton)
        return;
    for (size_t i = 0; m_markers && i < m_markers->size(); ++i) {
        if (std::abs(pixelOf(m_markers->at(i)) - event->position().x()) <= grabDistance)
            m_draggedMarker = i;
    }
    m_pressedAt = event->position().x();
    m_grabbedTime = timeAt(m_pressedAt);
}

void TrendPlot::mouseMoveEvent(QMouseEvent *event)
{
    if (!m_isInteractive)
        return;
    const double time = timeAt(event->position().x());
    if (m_draggedMarker && m_markers) {
        m_markers->at(*m_draggedMarker) = time;
    } else if (m_grabbedTime) {
        m_isFollowing = false;
        m_span += *m_grabbedTime - time;
    }
    m_cursor = m_grabbedTime || !m_span.contains(time) ? std::nullopt : std::optional(time);
    redraw();
}

void TrendPlot::mouseReleaseEvent(QMouseEvent *event)
{
    const double x = event->position().x();
    if (m_grabbedTime && !m_draggedMarker && std::abs(x - m_pressedAt) < grabDistance / 2)
        emit picked(timeAt(x - grabDistance), timeAt(x + grabDistance));
    m_draggedMarker.reset();
    m_grabbedTime.reset();
}

void TrendPlot::wheelEvent(QWheelEvent *event)
{
    event->setAccepted(m_isInteractive);
    if (m_isInteractive)
        zoom(std::pow(0.8, event->angleDelta().y() / 120.0), timeAt(event->position().x()));
}

void TrendPlot::keyPressEvent(QKeyEvent *event)
{
    const int key = event->key();
    const double cursor = m_cursor && m_span.contains(*m_cursor) ? *m_cursor : m_span.center();
    if (key == Qt::Key_Left || key == Qt::Key_Right) {
        m_cursor = cursor + m_span.size() * (key == Qt::Key_Left ? -0.005 : 0.005);
        setFollowing(false);
    } else if (key == Qt::Key_PageUp || key == Qt::Key_PageDown) {
        m_span += m_span.size() * (key == Qt::Key_PageUp ? -0.5 : 0.5);
        setFollowing(false);
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        emit picked(timeAt(pixelOf(cursor) - grabDistance), timeAt(pixelOf(cursor) + grabDistance));
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        zoom(key == Qt::Key_Minus ? 2 : 0.5, cursor);
    } else if ((key == Qt::Key_A || key == Qt::Key_B) && m_markers) {
        m_markers->at(key == Qt::Key_A ? 0 : 1) = cursor;
        redraw();
    } else {
        QCustomPlot::keyPressEvent(event);
    }
}

} // namespace dam::ui
