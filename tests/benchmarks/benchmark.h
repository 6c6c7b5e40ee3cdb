#pragma once

#include "support/rigs.h"

#include <QEventLoop>
#include <QTimer>

namespace dam::bench {

using namespace test;

/// Prints one figure, with whether it meets its target if it has one.
void report(const QString &what, double figure, const char *unit, std::optional<bool> isMet = {});

template <typename Work>
double secondsFor(Work work)
{
    const TimePoint start = Clock::system().now();
    work();
    return Seconds(Clock::system().now() - start).count();
}

inline double medianOf(QList<double> figures)
{
    std::ranges::sort(figures);
    return figures[figures.size() / 2];
}

inline void runEventsFor(std::chrono::milliseconds duration)
{
    QEventLoop loop;
    QTimer::singleShot(duration, Qt::PreciseTimer, &loop, &QEventLoop::quit);
    loop.exec();
}

/// Of this process, in MB.
double residentMemory();

void fullSearch();
void firstModule();
void pollingRate();
void sliderLatency();
void dragRate();
void deadModule();
void fullCabinet();
void subnetSearch();
void manyModules();
void largeOverview();
void largePlant();
void plotRedraw();
void largeList();
void commissionOne();
void largeRecording();
/// Takes ten minutes, so it runs only when it is named.
void saturatedLine();
/// These compare with the Linux program, and need tests/interop/run-windows.
void windowsPolling();
void windowsSearch();

// What manyModules() and largeOverview() run in processes of their own.
int serveModules(int count);
int watchModules(const QStringList &hosts);
int overviewModules(const QStringList &hosts);

} // namespace dam::bench
