#include "benchmark.h"

#include "simulator/loopback_server.h"
#include "support/driver.h"
#include "support/program.h"
#include "ui/overview/channel_table.h"

#include <ctime>

#include <QElapsedTimer>
#include <QLineEdit>
#include <QScrollBar>

namespace dam::bench {

namespace {

std::shared_ptr<sim::ModbusServer> makeServer(int number)
{
    const auto module = std::make_shared<sim::DamE3062>(
        Clock::system(), "DAME" + QByteArray::number(100000 + number));
    return std::make_shared<sim::ModbusServer>(Clock::system(), module,
                                               sim::ModbusServer::Habits());
}

/// The longest that the window's thread has been late for a timer.
class StallMeter
{
public:
    StallMeter()
    {
        constexpr auto tick = 5ms;
        m_ticker.setTimerType(Qt::PreciseTimer);
        m_ticker.callOnTimeout([this, tick] {
            const TimePoint now = Clock::system().now();
            m_longest = std::max(m_longest, now - std::exchange(m_lastTick, now) - tick);
        });
        m_ticker.start(tick);
    }

    double milliseconds() const { return 1000 * Seconds(m_longest).count(); }

private:
    QTimer m_ticker;
    TimePoint m_lastTick = Clock::system().now();
    Duration m_longest{};
};

double coresOver(std::chrono::seconds length)
{
    const std::clock_t before = std::clock();
    runEventsFor(length);
    return double(std::clock() - before) / CLOCKS_PER_SEC / double(length.count());
}

/// The modules are served by one process, and watched by another.
void runAgainstModules(const QString &mode, const QList<int> &counts)
{
    const QString self = QCoreApplication::applicationFilePath();
    for (const int count : counts) {
        Program server(self, {u"--serve"_s, QString::number(count)});
        Program window(self, QStringList{mode} + server.nextLine().split(u' '));
        std::fputs(qUtf8Printable(window.finish().out), stdout);
    }
}

} // namespace

void subnetSearch()
{
    sim::LoopbackServer loopback;
    const quint16 port = must(loopback.listen(makeServer(1), u"127.0.81.1"_s)).port();
    for (int host = 5; host < 255; host += 5) {
        const auto server = makeServer(host);
        if (host % 50 != 0)
            server->faults().setStanding(sim::Fault::LoseRequest);
        must(loopback.listen(server, u"127.0.81.%1"_s.arg(host), port));
    }
    Outcome found;
    const double seconds = secondsFor(
        [&] { found = damctl("scan --json --host", {u"127.0.81.0/24:%1"_s.arg(port)}); });
    report(u"A /24 with 45 silent hosts, %1 of 6 modules found"_s.arg(found.array().size()),
           seconds, "s", seconds <= 2 && found.array().size() == 6);
}

int serveModules(int count)
{
    const World world; // raises the limit on descriptors
    sim::LoopbackServer loopback;
    QStringList hosts;
    for (int i = 0; i < count; ++i)
        hosts.append(must(loopback.listen(makeServer(i))).toString());
    std::puts(qPrintable(hosts.join(u' ')));
    std::fflush(stdout);
    return QCoreApplication::exec();
}

int watchModules(const QStringList &hosts)
{
    Driver ui(false);
    Plant &plant = ui.session.plant;
    ModuleEntries entries;
    for (const QString &host : hosts)
        entries.append({.target = Target::usual(must(Endpoint::parseHost(host)), nullptr)});
    plant.setPollInterval(100ms);
    plant.setRestInterval(0ms);
    plant.reset(entries);
    ui.open(0);
    runEventsFor(3s);

    const auto answers = [&plant] {
        qint64 total = 0;
        for (const PlantModule *module : plant.modules())
            total += module->line().health().reading().total.answers;
        return total;
    };
    const qint64 answersBefore = answers();
    StallMeter stalls;
    const double cores = coresOver(10s);
    // A round takes three requests, and the ranges are read once in the ten seconds.
    const double rate = (double(answers() - answersBefore) / double(hosts.size()) - 1) / 3 / 10;
    report(u"%1 Ethernet modules in the window, at %2 Hz"_s.arg(hosts.size())
               .arg(fixedNumber(rate, 2)),
           cores, "cores", cores < 0.5 && rate > 9.9);
    report(u"  memory"_s, residentMemory(), "MB", residentMemory() < 200);
    report(u"  longest delay of the window's thread"_s, stalls.milliseconds(), "ms");
    return 0;
}

int overviewModules(const QStringList &hosts)
{
    constexpr int recorded = 25;
    Driver ui(false);
    Plant &plant = ui.session.plant;
    const Model *model = must(ui.session.workspace.catalogue.named(u"E3062"_s));
    ModuleEntries entries;
    for (const QString &host : hosts) {
        const QString number = QString::number(entries.size());
        entries.append({u"Drive "_s + number,
                        Target::usual(must(Endpoint::parseHost(host)), model),
                        {{u"ao0i"_s, {u"SC-"_s + number, ProcessScale{0, 50, u"Hz"_s}}}}});
    }
    plant.setPollInterval(100ms);
    plant.reset(entries);
    runEventsFor(5s);
    QList<Source> sources;
    for (PlantModule *module : plant.modules()) {
        module->setSavedSettings(settingsOf(module->snapshot()));
        sources.append({module, model->point(u"ao0i.readback"_s)});
    }
    sources = sources.last(recorded);
    must(ui.session.recorder.start(ui.folder / "run.csv", sources, {.interval = 100ms}));
    runEventsFor(2s);

    int rounds = 0;
    const QObject context;
    QObject::connect(sources.first().module, &ModuleOwner::sampled, &context,
                     [&rounds] { ++rounds; });
    const double cores = coresOver(10s);
    const auto online =
        std::ranges::count(plant.modules(), Presence::Online,
                           [](const PlantModule *module) { return module->snapshot().presence; });
    report(u"Overview of %1 Ethernet modules online, 25 recorded at %2 Hz"_s.arg(online).arg(
               rounds / 10.0),
           cores, "cores", cores < 0.5 && rounds >= 99 && online == hosts.size());
    report(u"  memory"_s, residentMemory(), "MB", residentMemory() < 300);

    QScrollBar *scrollBar = find<ui::ChannelTable>(&ui.window, "Channels")->verticalScrollBar();
    auto *filter = find<QLineEdit>(&ui.window, "Filter channels");
    StallMeter stalls;
    for (int step = 0; step < 100; ++step) {
        scrollBar->setValue(scrollBar->maximum() * step / 100);
        runEventsFor(30ms);
    }
    for (int step = 0; step < 40; ++step) {
        filter->setText(u"drive 1 sc"_s.left(step % 11));
        runEventsFor(80ms);
    }
    report(u"  longest stall while scrolling and typing a filter"_s, stalls.milliseconds(), "ms",
           stalls.milliseconds() < 50);

    for (PlantModule *module : plant.modules()) {
        ChannelLabels labels;
        for (const Channel &channel : model->channels)
            labels.insert(
                channel.name,
                {u"SC-%1-%2"_s.arg(module->id()).arg(channel.index), {}, u"Speed of a drive"_s});
        module->describe(module->entry().name, labels);
    }
    runEventsFor(1s);
    auto *goTo = find<QLineEdit>(&ui.window, "Go to");
    double slowest = 0;
    for (int step = 1; step < 40; ++step) {
        QElapsedTimer timer;
        timer.start();
        goTo->setText(u"sc 99 drive"_s.left(step % 12));
        slowest = std::max(slowest, double(timer.nsecsElapsed()) / 1e6);
        runEventsFor(80ms);
    }
    report(u"  slowest letter typed into Go to"_s, slowest, "ms", slowest < 50);
    return 0;
}

void manyModules()
{
    runAgainstModules(u"--watch"_s, {25, 100, 250});
}

void largeOverview()
{
    runAgainstModules(u"--overview"_s, {100, 500, 1000});
}

} // namespace dam::bench
