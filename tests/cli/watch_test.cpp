#include "simulator/loopback_server.h"
#include "support/program.h"
#include "support/rigs.h"

using namespace dam;
using namespace dam::test;

namespace {

/// A DAM-3064 behind a transparent device server.
struct SharedLine
{
    std::unique_ptr<Program> startWatch(const char *options)
    {
        const QStringList place{u"--host"_s, must(loopback.listen(bus)).toString()};
        return std::make_unique<Program>(
            damctlPath(), words("watch ao0.value --json --protocol rtu", words(options) + place));
    }

    const QByteArray foreignRequest = withCrc(hex("07 03 0000 0001"));
    std::shared_ptr<sim::Dam3064> valves = std::make_shared<sim::Dam3064>(Clock::system());
    std::shared_ptr<sim::Bus> bus = busWith(Clock::system(), {valves}, SerialSettings());
    sim::LoopbackServer loopback;
};

/// DAM-E3062s, each on a loopback port of its own.
struct Hosts
{
    explicit Hosts(int count, int unitId = 1)
    {
        QJsonArray lines;
        for (int i = 0; i < count; ++i) {
            drives.append(std::make_shared<sim::DamE3062>(Clock::system()));
            servers.append(std::make_shared<sim::ModbusServer>(Clock::system(), drives.last(),
                                                               sim::ModbusServer::Habits{unitId}));
            const QJsonObject module{{u"name"_s, u"M%1"_s.arg(i)}, {u"model"_s, u"DAM-E3062"_s}};
            lines.append(QJsonObject{{u"host"_s, must(loopback.listen(servers.last())).toString()},
                                     {u"modules"_s, QJsonArray{module}}});
        }
        const QJsonObject file{{u"format"_s, 1}, {u"kind"_s, u"plant"_s}, {u"lines"_s, lines}};
        plant = folder.write("hosts.damplant", QJsonDocument(file).toJson());
    }

    Scratch folder;
    QList<std::shared_ptr<sim::DamE3062>> drives;
    QList<std::shared_ptr<sim::ModbusServer>> servers;
    sim::LoopbackServer loopback;
    QString plant;
};

} // namespace

class WatchTest : public QObject
{
    Q_OBJECT

private slots:
    void oneForeignRequestOnlyPausesIt()
    {
        SharedLine line;
        const auto watch = line.startWatch("--interval 500 --count 4");
        watch->nextLine();
        line.bus->inject(line.foreignRequest, {});
        const Outcome outcome = watch->finish();
        QCOMPARE(outcome.status, 0);
        VERIFY_HAS(outcome.err, "pauses until the line is quiet");
        const QStringList rows = outcome.out.trimmed().split(u'\n');
        QCOMPARE(rows.size(), 3);
        QVERIFY(!rows.last().contains(u"null"));
    }

    void aMasterThatStaysEndsIt()
    {
        SharedLine line;
        const auto watch = line.startWatch("--interval 500 --duration 2");
        watch->nextLine();
        line.bus->setPlc({{{}, 170ms, [&](qint64) { return line.foreignRequest; }}});
        const Outcome outcome = watch->finish();
        QCOMPARE(outcome.status, 3);
        VERIFY_HAS(outcome.err, "damctl listen");
    }

    void feedingInMonitorOnlyIsRefusedForSeveralModulesToo()
    {
        const Hosts hosts(2);
        const Outcome outcome =
            damctl("watch --feed --monitor-only --count 1 --plant", {hosts.plant});
        QCOMPARE(outcome.status, 2);
        VERIFY_HAS(outcome.err, "Monitor-only");
    }

    void silentHostsAreAskedSideBySide()
    {
        const Hosts hosts(5);
        for (const auto &server : hosts.servers)
            server->faults().setStanding(sim::Fault::LoseRequest);
        // One after another, the second would not be asked for minutes.
        const Program watch(damctlPath(), words("watch --timeout 60000 --plant", {hosts.plant}));
        QTRY_VERIFY_WITH_TIMEOUT(
            std::ranges::all_of(hosts.servers,
                                [](const auto &server) { return server->connectionCount() > 0; }),
            15000);
    }

    void aModuleWithoutAnAddressIsInTheFirstRow()
    {
        const Hosts hosts(2, 255);
        const Outcome outcome = damctl("watch ao0v.value --count 1 --json --plant", {hosts.plant});
        QVERIFY(outcome.object()[u"M0/ao0v.value"].isDouble());
        QVERIFY(outcome.object()[u"M1/ao0v.value"].isDouble());
    }

    void aTimeoutIsWarnedOf()
    {
        SharedLine line;
        line.valves->poke(Table::Holding, 576, 30);
        const Outcome slow = line.startWatch("--interval 5000 --count 1")->finish();
        QCOMPARE(slow.status, 0);
        VERIFY_HAS(slow.err, "too slow");
        VERIFY_HAS(slow.err, "Polling stops");

        const Scratch folder;
        const QStringList more{folder.write("steps.csv", "0,1\n0.1,2\n"), u"--host"_s,
                               must(line.loopback.listen(line.bus)).toString()};
        VERIFY_HAS(damctl("play ao0.value --protocol rtu", more).err, "Polling stops");
    }
};

QTEST_GUILESS_MAIN(WatchTest)
#include "watch_test.moc"
