#include "benchmark.h"

#include "ui/trend/trend_plot.h"

#include <QRandomGenerator>

namespace dam::bench {

namespace {

constexpr int samplesInADay = 864000;
constexpr int traceCount = 8;
constexpr int spikeIndex = 500001;

/// Slow waves with a little noise, and one sample far above them all.
template <typename Add>
void generate(int samples, Add add)
{
    QRandomGenerator random(1);
    for (int i = 0; i < samples; ++i) {
        for (int trace = 0; trace < traceCount; ++trace)
            add(trace, i / 10.0,
                trace == 0 && i == spikeIndex
                    ? 40
                    : 12 + 6 * std::sin(i / 50000.0 + trace) + 0.2 * random.generateDouble());
    }
}

History historyOf(int samples)
{
    History history;
    history.origin = QDateTime::currentDateTimeUtc();
    for (int trace = 0; trace < traceCount; ++trace)
        history.add({.name = u"ai%1.value"_s.arg(trace), .unit = u"mA"_s});
    generate(samples, [&](int trace, double time, double value) {
        history.series(trace).trace.append(time, value);
    });
    return history;
}

double millisecondsToRedraw(QCustomPlot &plot, const std::function<void()> &redraw)
{
    plot.resize(1200, 400);
    plot.show();
    QCoreApplication::processEvents();
    QList<double> times;
    for (int round = 0; round < 31; ++round)
        times.append(1000 * secondsFor(redraw));
    return medianOf(times);
}

/// Whether a trace appears in the top fifth of the picture.
bool showsSpike(ui::TrendPlot &plot)
{
    const QImage picture = plot.grab().toImage();
    const QRect area = plot.xAxis->axisRect()->rect();
    for (int x = area.left(); x < area.right(); ++x) {
        // Smoothing pales it, but the background and the grid have hardly any colour.
        if (picture.pixelColor(x, area.top() + area.height() / 5).hsvSaturation() > 60)
            return true;
    }
    return false;
}

} // namespace

void plotRedraw()
{
    double theirs = 0;
    {
        QCustomPlot plain;
        for (int trace = 0; trace < traceCount; ++trace)
            plain.addGraph();
        generate(samplesInADay, [&](int trace, double time, double value) {
            plain.graph(trace)->addData(time, value);
        });
        plain.rescaleAxes();
        theirs = millisecondsToRedraw(plain, [&] { plain.replot(QCustomPlot::rpQueuedRefresh); });
        report(u"Redraw of 24 h, 8 traces at 10 Hz: plain QCustomPlot"_s, theirs, "ms");
    }
    for (const int days : {1, 10}) {
        const History history = historyOf(days * samplesInADay);
        ui::TrendPlot plot;
        plot.showHistory(history);
        const double ours = millisecondsToRedraw(plot, [&] { plot.redraw(); });
        report(u"  ours with %1 h, spike %2"_s.arg(24 * days).arg(showsSpike(plot) ? u"visible"
                                                                                   : u"LOST"),
               ours, "ms", showsSpike(plot) && (days > 1 || ours <= theirs / 4));
        report(u"    samples in memory"_s, double(history.bytes()) / 1e6, "MB",
               history.bytes() <= traceCount * 13400000);
    }
}

} // namespace dam::bench
