#pragma once

#include "trend/live_trend.h"

#include <qcustomplot.h>

namespace dam::ui {

/// Draws a history: an axis for each unit, and a lane for each state. It hands QCustomPlot only
/// what fits the pixels, so a day costs about as much as a minute.
class TrendPlot final : public QCustomPlot
{
    Q_OBJECT

public:
    /// A value that its unit's axis always shows. With a title, it is drawn as a line.
    struct Limit
    {
        QString unit;
        double value = 0;
        Text title;
    };

    TrendPlot();

    /// Either must outlive the plot, or the next of these calls.
    void showLive(const LiveTrend &trend);
    void showHistory(const History &history);
    const History &history() const { return *m_history; }
    void setLimits(const QList<Limit> &limits) { m_limits = limits; }

    /// Lets the pointer and the keyboard pan, zoom, and move the cursor and the markers.
    void makeInteractive();
    bool isFollowing() const { return m_live && m_isFollowing; }
    void setFollowing(bool isFollowing);
    /// In the history's seconds.
    QCPRange span() const { return m_span; }
    void setSpan(const QCPRange &span);
    void showAll();

    std::optional<double> cursorTime() const { return m_cursor; }
    const std::optional<std::array<double, 2>> &markers() const { return m_markers; }
    void setMarkersShown(bool areShown);

    void redraw();
    QString timeText(double time) const;
    Result<> savePicture(const QString &path);

signals:
    /// The span, the cursor, the markers or the data have changed.
    void redrawn();
    /// A click that was no drag, with the times that lie under the pointer.
    void picked(double from, double to);

protected:
    bool event(QEvent *event) override;
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void mousePressEvent(QMouseEvent *event) override;
    void mouseMoveEvent(QMouseEvent *event) override;
    void mouseReleaseEvent(QMouseEvent *event) override;
    void wheelEvent(QWheelEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;

private:
    class Overlay;

    void rebuild();
    QCPAxis *axisFor(const QString &unit);
    void addSeries(const Series &series, const QColor &colour);

    QList<QColor> traceColours() const;
    QString shortened(const QString &name) const;
    void fitLegend();
    QString pictureCaption() const;
    void fitValueAxes();
    void zoom(double factor, double centre);
    double timeAt(double x) const;
    double pixelOf(double time) const;

    const History *m_history;
    const LiveTrend *m_live = nullptr;
    QMetaObject::Connection m_liveConnection;
    QList<Limit> m_limits;
    QMap<QString, QCPAxis *> m_axes;
    QCPAxisRect *m_lanes;
    bool m_needsRebuild = true;

    QCPRange m_span{0, 60};
    /// A young plot shows only the time that it has, until the user zooms.
    bool m_isGrowing = false;
    bool m_isFollowing = true;
    bool m_isInteractive = false;
    std::optional<double> m_cursor;
    std::optional<std::array<double, 2>> m_markers;
    std::optional<size_t> m_draggedMarker;
    std::optional<double> m_grabbedTime;
    double m_pressedAt = 0;
};

} // namespace dam::ui
