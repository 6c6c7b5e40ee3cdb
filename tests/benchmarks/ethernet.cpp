#include "benchmark.h"

#include "simulator/loopback_server.h"
#include "support/driver.h"
#include "support/program.h"

#include <ctime>

namespace dam::bench {

namespace {

std::shared_ptr<sim::ModbusServer> makeServer(int number)
{
    const auto module = std::make_shared<sim::DamE3062>(
        Clock::system(), "DAME" + QByteArray::number(100000 + number));
    return std::make_shared<sim::ModbusServer>(Clock::system(), module,
                                               sim::ModbusServer::Habits());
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
    plant.reset(entries);
    runEventsFor(3s);

    const auto answers = [&plant] {
        qint64 total = 0;
        for (const PlantModule *module : plant.modules())
            total += module->line().health().reading().total.answers;
        return total;
    };
    const qint64 answersBefore = answers();
    QObject context;
    double longestStall = 0;
    TimePoint lastTick = Clock::system().now();
    QTimer ticker;
    QObject::connect(&ticker, &QTimer::timeout, &context, [&] {
        const TimePoint now = Clock::system().now();
        longestStall =
            std::max(longestStall, Seconds(now - std::exchange(lastTick, now) - 20ms).count());
    });
    ticker.setTimerType(Qt::PreciseTimer);
    ticker.start(20ms);
    const std::clock_t before = std::clock();
    runEventsFor(10s);
    const double cores = double(std::clock() - before) / CLOCKS_PER_SEC / 10;

    // A round takes three requests, and the ranges are read once in the ten seconds.
    const double rate = (double(answers() - answersBefore) / double(hosts.size()) - 1) / 3 / 10;
    report(u"%1 Ethernet modules in the window, at %2 Hz"_s.arg(hosts.size())
               .arg(fixedNumber(rate, 2)),
           cores, "cores", cores < 0.5 && rate > 9.9);
    report(u"  memory"_s, residentMemory(), "MB", residentMemory() < 200);
    report(u"  longest delay of the window's thread"_s, 1000 * longestStall, "ms");
    return 0;
}

void manyModules()
{
    const QString self = QCoreApplication::applicationFilePath();
    for (const int count : {25, 100, 250}) {
        Program server(self, {u"--serve"_s, QString::number(count)});
        std::fputs(
            qUtf8Printable(Program(self, QStringList{u"--watch"_s} + server.nextLine().split(u' '))
                               .finish()
                               .out),
            stdout);
    }
}

} // namespace dam::bench
