#include "plant/plant_format.h"
#include "simulator/dam_e3056n.h"
#include "simulator/loopback_server.h"
#include "support/program.h"
#include "support/rigs.h"

using namespace dam;
using namespace dam::test;

namespace {

/// One module on a loopback port, and a data folder for damctl.
struct Served
{
    explicit Served(const std::shared_ptr<sim::ModbusModule> &device)
        : module(device)
        , host(must(loopback.listen(std::make_shared<sim::ModbusServer>(
              Clock::system(), device, sim::ModbusServer::Habits()))))
    {
        qputenv("DAMSTUDIO_DATA", folder.path().toUtf8());
    }

    Outcome run(const char *line, const QByteArray &typed = {}) const
    {
        Program program(damctlPath(), words(line, {u"--host"_s, host.toString()}));
        program.write(typed);
        program.closeWriteChannel();
        return program.finish();
    }

    Scratch folder;
    std::shared_ptr<sim::ModbusModule> module;
    sim::LoopbackServer loopback;
    Endpoint host;
};

/// "wrong ao1.range, risky comm_timeout"
QString gistOf(const Outcome &outcome)
{
    QStringList findings;
    for (const auto &item : outcome.array()) {
        const QJsonObject finding = item.toObject();
        if (!finding[u"remedy"].toString().isEmpty() && !finding[u"name"].toString().isEmpty())
            findings.append(finding[u"severity"].toString() + u' ' + finding[u"point"].toString());
    }
    return findings.join(u", ");
}

} // namespace

class ChecksTest : public QObject
{
    Q_OBJECT

private slots:
    void checkTellsWrongFromRiskyAndOnlyReads()
    {
        const Served site(std::make_shared<sim::Dam3064>(Clock::system()));
        const Outcome sound = site.run("check --json");
        QCOMPARE(gistOf(sound), u"risky comm_timeout"_s);
        QCOMPARE(sound.status, 0);

        site.module->poke(Table::Holding, 273, 0x77);
        site.module->poke(Table::Holding, 384, 5000);
        const Outcome faulty = site.run("check --json");
        QCOMPARE(gistOf(faulty), u"wrong ao0.power_on, wrong ao1.range, risky comm_timeout"_s);
        QCOMPARE(faulty.status, 1);
        const QByteArray report = "report " + (site.folder / "report.pdf").toUtf8();
        QCOMPARE(site.run(report.constData()).status, 0);
#ifdef Q_OS_LINUX
        VERIFY_HAS(textOfPdf(site.folder / "report.pdf").simplified(), "unknown code 119");
#endif
        QCOMPARE(site.module->writeCount(), 0);
    }

    void checkFindsATripARefusedPointAndSilence()
    {
        const Served drive(std::make_shared<sim::DamE3062>(Clock::system()));
        QCOMPARE(drive.run("set watchdog.timeout=0.01 watchdog.enabled=on").status, 0);
        QTRY_VERIFY(gistOf(drive.run("check --json")).contains(u"wrong watchdog.tripped"));

        const Served inputs(makeRelative(Clock::system(), 0x3128, "W "));
        inputs.module->declare(Table::Input, 256, 7);
        QCOMPARE(gistOf(inputs.run("check --json")), u"wrong ai7.value, wrong ai7.code"_s);
        inputs.module->setCablePulled(true);
        QCOMPARE(inputs.run("check --timeout 50 --retries 0").status, 3);
    }

    void confirmUnlocksAnOutputForLaterRuns()
    {
        const Served site(makeRelative(Clock::system(), 0x3163, "A "));
        site.module->declare(Table::Holding, 791, 16);
        site.module->declare(Table::Holding, 272, 16, 0x0E);
        QCOMPARE(site.run("set ao3.value=5").status, 2);
        QCOMPARE(site.run("confirm scale").status, 3);
        QCOMPARE(site.run("confirm scale --channel ao99").status, 2);
        QCOMPARE(site.run("confirm link").status, 2);
        QCOMPARE(site.module->writeCount(), 0);
        QCOMPARE(site.run("confirm scale --channel ao3", "1\n7.2\n").status, 1);
        const Outcome confirmed = site.run("confirm scale --channel ao3 --json", "yes\n1\n2.5\n");
        QCOMPARE(confirmed.object()[u"verdict"].toString(), u"confirmed"_s);
        VERIFY_HAS(site.run("confirm").out, "Confirmed on");
        QCOMPARE(site.run("set ao3.value=10").status, 0);
        QCOMPARE(site.module->peek(Table::Holding, 794), 65535);
    }

    void confirmFeedsTheWatchdogWhenAsked()
    {
        const auto drive = std::make_shared<sim::DamE3062>(Clock::system());
        const Served site(drive);
        Program trial(damctlPath(), words("confirm scale --feed --host", {site.host.toString()}));
        QTRY_VERIFY(drive->feedCount() > 0);
    }

    void diffSeesARangeThatCannotBeWritten()
    {
        const Served site(makeRelative(Clock::system(), 0x3163, "A "));
        site.module->declare(Table::Holding, 791, 16);
        site.module->declare(Table::Holding, 272, 16, 0x0E);
        const QByteArray file = (site.folder / "b.json").toUtf8();
        QCOMPARE(site.run(QByteArray("backup " + file).constData()).status, 0);
        site.module->poke(Table::Holding, 275, 0x0C);
        const Outcome diff = site.run(QByteArray("diff --json " + file).constData());
        QCOMPARE(diff.status, 1);
        QCOMPARE(diff.array().at(0)[u"point"].toString(), u"ao3.range"_s);
        const Outcome restored = site.run(QByteArray("restore " + file).constData());
        QCOMPARE(restored.status, 1);
        VERIFY_HAS(restored.err, "cannot write");
    }

    void anOwnModelThatIsNamedWinsOverACloserBuiltInOne()
    {
        const Served site(std::make_shared<sim::DamE3056N>(Clock::system()));
        QVERIFY(QDir().mkdir(site.folder / "models"));
        site.folder.write("models/own.json", R"({"format": 1, "model": "MY-3056",
            "description": "Own", "factory": {"protocol": "tcp"},
            "identity": {"text": "DAM-E3056", "file": 0, "address": 0, "words": 14},
            "channels": [{"name": "do%1", "count": 1, "kind": "digital_output",
                          "points": {"value": {"table": "coil", "address": 0}}}]})");
        const Catalogue catalogue(site.folder / "models");
        const Target target{site.host, site.module->station(), must(catalogue.named(u"MY-3056"_s))};
        const QString plant = site.folder.write("own.damplant", plantToJson({{u"Own"_s, target}}));
        const Outcome read = damctl("get --json --plant", {plant});
        QCOMPARE(read.err, QString());
        QCOMPARE(read.object().keys(), QStringList{u"do0"_s});
        QCOMPARE(site.run("info --json").object()[u"model"].toString(), u"DAM-E3056N"_s);
    }

    void aRelativeIsNamedAndARangeIsGiven()
    {
        const Served relays(makeRelative(Clock::system(), 0x3018, "D "));
        const Outcome info = relays.run("info --json");
        QCOMPARE(info.object()[u"model"].toString(), u"DAM-3018D"_s);
        VERIFY_HAS(relays.run("set do0=on").err, "need a map");

        const Served inputs(makeRelative(Clock::system(), 0x3158));
        inputs.module->declare(Table::Input, 256, 8, 65535);
        QVERIFY(inputs.run("get ai0.value --json").object()[u"ai0.value"].isNull());
        QCOMPARE(inputs.run("get ai0.value --json --model 3158 --range 0..5V")
                     .object()[u"ai0.value"]
                     .toDouble(),
                 5);
        QCOMPARE(inputs.run("get --model 3064 --range 4..20mA").status, 2);
    }

    void anUnknownDeviceIsARiskToACheckAndAGapInAReport()
    {
        const Served site(std::make_shared<sim::ModbusModule>(Clock::system(), Station()));
        QCOMPARE(gistOf(site.run("check --json")), u"risky "_s);
        const QByteArray line = "report " + (site.folder / "sheet.csv").toUtf8();
        const Outcome report = site.run(line.constData());
        VERIFY_HAS(report.err, "not a known model");
        QCOMPARE(report.status, 3);
    }

    void anActionIsSentOnceAndNotInMonitorOnly()
    {
        const Served site(std::make_shared<sim::DamE3056N>(Clock::system()));
        QCOMPARE(site.run("do ai0.reset_lowest --monitor-only").status, 2);
        VERIFY_HAS(site.run("do reboot").err, "restart");
        QCOMPARE(site.run("do ai0.reset_lowest").status, 0);
        QCOMPARE(site.module->writeCount(), 1);
    }
};

QTEST_GUILESS_MAIN(ChecksTest)
#include "checks_test.moc"
