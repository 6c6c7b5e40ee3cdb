#include "ui/trend/trend_plot.h"

#include "table/column_heading.h"
#include "ui/trend/plot_style.h"
#include "ui/trend/trend_overlay.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/shapes.h"
#include "ui/widgets/theme.h"

namespace dam::ui {

namespace {

constexpr int laneHeight = 22;
constexpr double laneFill = 0.6;
constexpr double firstSpan = 2;
constexpr double usualSpan = 60;

/// Puts the unit on each tick: an axis label is turned on its side, where "V" reads as "<".
class UnitTicker final : public QCPAxisTicker
{
public:
    explicit UnitTicker(QString unit)
        : m_unit(std::move(unit))
    {
    }

protected:
    QString getTickLabel(double tick, const QLocale & /*locale*/, QChar /*format*/,
                         int /*precision*/) override
    {
        return shortNumber(tick) + u' ' + m_unit;
    }

private:
    QString m_unit;
};

const History &emptyHistory()
{
    static const History history;
    return history;
}

double secondsSinceEpoch(const History &history)
{
    if (history.origin.isValid())
        return double(history.origin.toMSecsSinceEpoch()) / 1000;
    return 0;
}

QSharedPointer<QCPAxisTicker> timeTicker(const History &history, double width)
{
    if (!history.origin.isValid()) {
        auto ticker = QSharedPointer<QCPAxisTickerTime>::create();
        ticker->setTimeFormat(width < 6 ? u"%h:%m:%s.%z"_s : u"%h:%m:%s"_s);
        return ticker;
    }
    auto ticker = QSharedPointer<QCPAxisTickerDateTime>::create();
    ticker->setDateTimeFormat(width < 6           ? u"HH:mm:ss.zzz"_s
                              : width < 12 * 3600 ? u"HH:mm:ss"_s
                                                  : u"MM-dd HH:mm"_s);
    return ticker;
}

} // namespace

TrendPlot::TrendPlot()
    : m_history(&emptyHistory())
    , m_lanes(new QCPAxisRect(this))
{
    nameForReaders(this, Text::tr("Trend"));
    setFocusPolicy(Qt::NoFocus);

    new Overlay(*this);

    auto *stack = new QCPLayoutGrid;
    auto *margins = new QCPMarginGroup(this);
    QCPAxisRect *values = xAxis->axisRect();
    plotLayout()->take(values);
    plotLayout()->addElement(0, 0, stack);
    stack->setRowSpacing(0);
    stack->addElement(0, 0, values);
    stack->addElement(1, 0, m_lanes);
    for (QCPAxisRect *rect : {values, m_lanes}) {
        rect->setMarginGroup(QCP::msLeft | QCP::msRight, margins);
        rect->setMinimumMargins({15, 6, 15, 0});
        rect->setSizeConstraintRect(QCPLayoutElement::scrOuterRect);
        rect->setMinimumSize(1, 1);
        for (QCPAxis *axis : rect->axes()) {
            axis->setLayer(u"axes"_s);
            axis->grid()->setLayer(u"grid"_s);
        }
    }
    // Beside the traces, not over them.
    auto *side = new QCPLayoutGrid;
    plotLayout()->addElement(0, 1, side);
    plotLayout()->setColumnStretchFactor(1, 0.001);
    side->setRowSpacing(0);
    side->addElement(0, 0, legend);
    side->addElement(1, 0, new QCPLayoutElement(this));
    side->setRowStretchFactor(0, 0.001);
    legend->setRowSpacing(0);
    legend->setIconSize(20, fontMetrics().height() + 2); // a row clips descenders otherwise

    bindTo(this, [this] {
        m_needsRebuild = true;
        redraw();
    });
    auto *timer = new QTimer(this);
    connect(timer, &QTimer::timeout, this, [this] {
        if (m_live && isVisible())
            redraw();
    });
    timer->start(200ms);
}

void TrendPlot::showLive(const LiveTrend &trend)
{
    showHistory(trend.history());
    m_live = &trend;
    m_liveConnection =
        connect(&trend, &LiveTrend::seriesChanged, this, [this] { m_needsRebuild = true; });
    m_isGrowing = true;
    m_isFollowing = true;
}

void TrendPlot::showHistory(const History &history)
{
    disconnect(m_liveConnection);
    m_live = nullptr;
    m_history = &history;
    m_cursor.reset();
    m_markers.reset();
    m_needsRebuild = true;
    showAll();
}

void TrendPlot::setFollowing(bool isFollowing)
{
    m_isFollowing = isFollowing;
    redraw();
}

void TrendPlot::setSpan(const QCPRange &span)
{
    constexpr double narrowest = 0.05;
    constexpr double widest = 400 * 86400.0;
    m_isGrowing = false;
    const double half = std::clamp(span.size(), narrowest, widest) / 2;
    m_span = {span.center() - half, span.center() + half};
    redraw();
}

void TrendPlot::showAll()
{
    const auto [first, last] = m_history->span();
    setSpan({first, std::max(last, first + 1)});
}

void TrendPlot::setMarkersShown(bool areShown)
{
    m_markers.reset();
    if (areShown) {
        const double from = std::clamp(m_history->span().first, m_span.lower, m_span.upper);
        // The view is wider than a very short recording.
        double to = std::min(m_history->span().second, m_span.upper);
        if (to <= from)
            to = m_span.upper;
        m_markers = {std::lerp(from, to, 1.0 / 3), std::lerp(from, to, 2.0 / 3)};
        m_isFollowing = false;
    }
    redraw();
}

QCPAxis *TrendPlot::axisFor(const QString &unit)
{
    if (!m_axes.contains(unit)) {
        QCPAxis *axis = m_axes.isEmpty()
                            ? yAxis
                            : xAxis->axisRect()->addAxis(m_axes.size() % 2 == 0 ? QCPAxis::atLeft
                                                                                : QCPAxis::atRight);
        axis->setTicker(QSharedPointer<UnitTicker>::create(unit));
        m_axes.insert(unit, axis);
    }
    return m_axes[unit];
}

void TrendPlot::addSeries(const Series &series, const QColor &colour)
{
    QCPGraph *trace =
        series.isState ? addGraph(m_lanes->axis(QCPAxis::atBottom), m_lanes->axis(QCPAxis::atLeft))
                       : addGraph(xAxis, axisFor(series.unit));
    trace->setName(shortened(ColumnHeading::format(series.caption(), series.unit)));
    trace->setPen(colour);
    trace->setAdaptiveSampling(false);
    trace->setLineStyle(series.isState || series.isSetpoint ? QCPGraph::lsStepLeft
                                                            : QCPGraph::lsLine);
    if (series.isState)
        trace->removeFromLegend();
}

QList<QColor> TrendPlot::traceColours() const
{
    QList<QColor> colours;
    QStringList channels;
    for (const Series &series : m_history->series()) {
        // A setpoint and its read-back share a colour.
        const QString channel = series.name.section(u'.', 0, -2);
        if (!channels.contains(channel) || !series.name.contains(u".readback"))
            channels.append(channel);
        colours.append(traceColour(channels.lastIndexOf(channel)));
    }
    return colours;
}

QString TrendPlot::shortened(const QString &name) const
{
    return fontMetrics().elidedText(name, Qt::ElideLeft, width() / 5);
}

void TrendPlot::fitLegend()
{
    const int rowHeight = legend->iconSize().height();
    const int room = std::max((height() - 16) / rowHeight, 1);
    for (int i = graphCount() - 1; i >= 0 && legend->itemCount() > room; --i)
        graph(i)->removeFromLegend();
    legend->setVisible(legend->itemCount() > 0);
}

void TrendPlot::paintEvent(QPaintEvent *event)
{
    QCustomPlot::paintEvent(event);
    QPainter painter(this);
    if (hasFocus() && m_isInteractive)
        paintFocusRing(painter, rect());
}

void TrendPlot::resizeEvent(QResizeEvent *event)
{
    QCustomPlot::resizeEvent(event);
    m_needsRebuild = true;
    redraw();
}

void TrendPlot::rebuild()
{
    QCPAxisRect *values = xAxis->axisRect();
    clearGraphs();
    for (QCPAxis *axis : std::exchange(m_axes, {})) {
        if (axis != yAxis)
            values->removeAxis(axis);
    }

    auto laneNames = QSharedPointer<QCPAxisTickerText>::create();
    const QList<QColor> colours = traceColours();
    for (const Series &series : m_history->series()) {
        addSeries(series, colours[graphCount()]);
        if (series.isState)
            laneNames->addTick(laneFill / 2 - double(laneNames->ticks().size()),
                               shortened(series.caption()));
    }

    const int lanes = int(laneNames->ticks().size());
    const bool hasValues = !m_axes.isEmpty() || lanes == 0;
    constexpr int labelHeight = 30;
    m_lanes->axis(QCPAxis::atLeft)->setTicker(laneNames);
    m_lanes->axis(QCPAxis::atLeft)->setRange(0.8 - lanes, 0.8);
    m_lanes->axis(QCPAxis::atLeft)->grid()->setVisible(false);
    for (const auto &[rect, isShown] :
         {std::pair(values, hasValues), std::pair(m_lanes, lanes > 0)}) {
        rect->setVisible(isShown);
        const int tallest = rect == m_lanes && hasValues
                                ? std::min(lanes * laneHeight + labelHeight, height() / 2)
                                : QWIDGETSIZE_MAX;
        rect->setMaximumSize(QWIDGETSIZE_MAX, isShown ? tallest : 1);
    }
    xAxis->setTickLabels(lanes == 0);
    fitLegend();
    stylePlot(*this);
    for (QCPAxis *axis : std::as_const(m_axes)) {
        const QColor colour = axis->graphs().constFirst()->pen().color();
        const auto hasColour = [&](const QCPGraph *trace) {
            return trace->pen().color() == colour;
        };
        if (std::ranges::all_of(axis->graphs(), hasColour)) {
            axis->setBasePen(colour);
            axis->setTickPen(colour);
            axis->setTickLabelColor(colour);
        }
    }
    m_needsRebuild = false;
}

void TrendPlot::fitValueAxes()
{
    for (const auto &[unit, axis] : m_axes.asKeyValueRange()) {
        std::optional<QCPRange> range;
        const auto include = [&](const QCPRange &part) {
            range = range.value_or(part).expanded(part);
        };
        for (const QCPGraph *trace : axis->graphs()) {
            bool isFound = false;
            if (const QCPRange own = trace->getValueRange(isFound); isFound)
                include(own);
        }
        for (const Limit &limit : std::as_const(m_limits)) {
            if (limit.unit == unit)
                include({limit.value, limit.value});
        }
        const QCPRange shown = range.value_or(QCPRange(0, 1));
        // A steady signal should look steady, not like its last digit's noise.
        const double size = std::max(
            {shown.size() * 1.2, std::abs(shown.center()) * 0.04, shown.size() > 0 ? 0 : 1.0});
        axis->setRange(shown.center(), size, Qt::AlignCenter);
    }
}

void TrendPlot::redraw()
{
    if (m_needsRebuild)
        rebuild();
    if (isFollowing() && m_isGrowing) {
        const auto [first, last] = m_history->span();
        const double age = last > first ? m_live->now() - first : 0;
        m_span = {0, std::clamp(age, firstSpan, usualSpan)};
    }
    if (isFollowing())
        m_span += m_live->now() - m_span.upper;
    const double offset = secondsSinceEpoch(*m_history);
    for (QCPAxis *axis : {xAxis, m_lanes->axis(QCPAxis::atBottom)}) {
        axis->setTicker(timeTicker(*m_history, m_span.size()));
        axis->setRange(m_span + offset);
    }

    const int plotWidth = xAxis->axisRect()->width();
    const int columns =
        std::max(int((plotWidth > 0 ? plotWidth : width()) * devicePixelRatio()), 1);
    int lane = 0;
    for (int i = 0; i < graphCount(); ++i) {
        const Series &series = m_history->series()[size_t(i)];
        const std::vector<Dot> dots = series.trace.envelope(m_span.lower, m_span.upper, columns);
        QList<QCPGraphData> data;
        data.reserve(qsizetype(dots.size()));
        for (const Dot &dot : dots)
            data.append(
                {dot.time + offset, series.isState ? dot.value * laneFill - lane : dot.value});
        lane += series.isState ? 1 : 0;
        graph(i)->data()->set(data, true);
        // On a dense trace, dashes and smoothing cost much and show nothing. So do pens wider than
        // a pixel.
        const bool isDense = data.size() > columns;
        graph(i)->setAntialiased(!isDense && graph(i)->lineStyle() == QCPGraph::lsLine);
        graph(i)->setPen(
            QPen(graph(i)->pen().color(), 0,
                 series.isSetpoint && !series.isState && !isDense ? Qt::DashLine : Qt::SolidLine));
    }
    fitValueAxes();
    replot(rpQueuedRefresh);
    emit redrawn();
}

double TrendPlot::timeAt(double x) const
{
    return xAxis->pixelToCoord(x) - secondsSinceEpoch(*m_history);
}

double TrendPlot::pixelOf(double time) const
{
    return xAxis->coordToPixel(time + secondsSinceEpoch(*m_history));
}

QString TrendPlot::timeText(double time) const
{
    if (!m_history->origin.isValid())
        return Quantity{time, Unit::Second}.toString(3);
    return m_history->origin.addMSecs(std::llround(time * 1000))
        .toLocalTime()
        .toString(u"HH:mm:ss.zzz");
}

} // namespace dam::ui
