#include "benchmark.h"
#include "support/wine.h"

#include <QApplication>
#include <QFile>

#include <unistd.h>

namespace dam::bench {

void report(const QString &what, double figure, const char *unit, std::optional<bool> isMet)
{
    std::printf("%-66s %10.3f %-8s %s\n", qUtf8Printable(what), figure, unit,
                !isMet   ? ""
                : *isMet ? "met"
                         : "MISSED");
    std::fflush(stdout);
}

double residentMemory()
{
    QFile file(u"/proc/self/statm"_s);
    return file.open(QIODevice::ReadOnly)
               ? file.readAll().split(' ').value(1).toDouble() * getpagesize() / 1e6
               : 0;
}

} // namespace dam::bench

int main(int argc, char **argv)
{
    using namespace dam::bench;
    using namespace Qt::StringLiterals;
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    const QApplication application(argc, argv);
    const QStringList wanted = QApplication::arguments().mid(1);
    if (wanted.value(0) == u"--serve")
        return serveModules(wanted.value(1).toInt());
    if (wanted.value(0) == u"--watch")
        return watchModules(wanted.mid(1));

    if (wanted.value(0) == u"--overview")
        return overviewModules(wanted.mid(1));

    const QList<std::pair<QString, void (*)()>> benchmarks{{u"search"_s, fullSearch},
                                                           {u"first"_s, firstModule},
                                                           {u"polling"_s, pollingRate},
                                                           {u"slider"_s, sliderLatency},
                                                           {u"drag"_s, dragRate},
                                                           {u"dead"_s, deadModule},
                                                           {u"subnet"_s, subnetSearch},
                                                           {u"many"_s, manyModules},
                                                           {u"plant"_s, largePlant},
                                                           {u"list"_s, largeList},
                                                           {u"commission"_s, commissionOne},
                                                           {u"plot"_s, plotRedraw},
                                                           {u"recording"_s, largeRecording},
                                                           {u"cabinet"_s, fullCabinet},
                                                           {u"overview"_s, largeOverview}};
    for (const auto &[name, run] : benchmarks) {
        if (wanted.isEmpty() || wanted.contains(name))
            run();
    }
    if (wanted.contains(u"listen"_s))
        saturatedLine();
    if (wanted.contains(u"windows"_s) && hasWindowsPrograms()) {
        windowsPolling();
        windowsSearch();
    }
    return 0;
}
