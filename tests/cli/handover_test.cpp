#include "calibration/record_store.h"
#include "simulator/dam_e3056n.h"
#include "simulator/loopback_server.h"
#include "support/program.h"
#include "support/rigs.h"

using namespace dam;
using namespace dam::test;

namespace {

/// Two modules on loopback ports, and their plant file.
struct Cabinet
{
    Cabinet()
    {
        qputenv("DAMSTUDIO_DATA", (folder / "data").toUtf8());
        for (const auto &[address, value] :
             {std::pair(272, 0x0C), {352, 3000}, {384, 2457}, {416, 2457}})
            valves->poke(Table::Holding, address, quint16(value));
        const auto serve = [this](const std::shared_ptr<sim::ModbusModule> &module) {
            return must(loopback.listen(std::make_shared<sim::ModbusServer>(
                            Clock::system(), module, sim::ModbusServer::Habits())))
                .toString();
        };
        plant = folder.write("p.damplant", uR"({"format": 4, "kind": "plant", "lines": [
            {"host": "%1", "modules": [{"name": "Valves", "model": "DAM-3064", "address": 1, "channels": {
                "ao0": {"tag": "FV-1", "scale": {"low": 0, "high": 100, "unit": "% open"}},
                "ao1": {"tag": "FV-2", "feedback": "ZT-2"}}}]},
            {"host": "%2", "modules": [{"name": "Inputs", "model": "DAM-E3056N", "address": 0, "channels": {
                "ai0": {"tag": "PT-1"}, "ai1": {"tag": "PT-2"}, "ai2": {"tag": "ZT-2"}}}]}]})"_s
                                               .arg(serve(valves), serve(inputs))
                                               .toUtf8());
    }

    Outcome run(const char *line, const QByteArray &typed = {}) const
    {
        Program program(damctlPath(), words(line, {u"--plant"_s, plant}));
        program.write(typed);
        program.closeWriteChannel();
        return program.finish();
    }

    QString loops(const char *line = "loops --json") const
    {
        QStringList states;
        for (const QJsonValue loop : run(line).array())
            states.append(loop[u"tag"].toString() + u' ' + loop[u"result"].toString());
        return states.join(u", ");
    }

    Scratch folder;
    std::shared_ptr<sim::Dam3064> valves = std::make_shared<sim::Dam3064>(Clock::system());
    std::shared_ptr<sim::DamE3056N> inputs = std::make_shared<sim::DamE3056N>(Clock::system());
    sim::LoopbackServer loopback;
    QString plant;
};

void armAtFirstRequest(sim::ModbusModule &module, const QList<std::pair<int, quint16>> &registers)
{
    module.setInterceptor(
        [&module, registers](const QByteArray &request, const sim::VirtualModule::Handler &handle) {
            auto reply = handle(request);
            for (const auto &[address, value] : registers)
                module.poke(Table::Holding, address, value);
            return reply;
        });
}

} // namespace

class HandoverTest : public QObject
{
    Q_OBJECT

private slots:
    void loopsAreProvedAndTravelWithThePlant()
    {
        const Cabinet cabinet;
        QCOMPARE(cabinet.loops(), u"FV-1 open, FV-2 open, PT-1 open, PT-2 open, ZT-2 open"_s);
        const Outcome passed = cabinet.run("prove fv-1 --json", "0\n50,5\n100\n");
        QCOMPARE(passed.status, 0);
        QCOMPARE(passed.object()[u"points"][1][u"observed"].toDouble(), 50.5);
        QCOMPARE(cabinet.run("prove PT-1", "0\n").status, 3);
        QCOMPARE(cabinet.run("prove FV-9").status, 2);
        QCOMPARE(cabinet.run("prove FV-1 --monitor-only", "\n\n\n").status, 2);
        QCOMPARE(cabinet.valves->peek(Table::Holding, 352), 3000);

        const Scratch otherLaptop;
        qputenv("DAMSTUDIO_DATA", otherLaptop.path().toUtf8());
        QCOMPARE(cabinet.loops(), u"FV-1 pass, FV-2 open, PT-1 open, PT-2 open, ZT-2 open"_s);
        QCOMPARE(cabinet.run("set ao0.range=0..20mA --module Valves").status, 0);
        VERIFY_HAS(cabinet.loops("loops --json --offline"), "FV-1 stale");
    }

    void aFeedbackInputIsReadForTheChecker()
    {
        const Cabinet cabinet;
        cabinet.valves->setOutputListener(
            [inputs = cabinet.inputs](const sim::Terminals &terminals) {
                inputs->setVoltage(2, terminals().value / 2);
            });
        const Outcome outcome = cabinet.run("prove FV-2 --json");
        QCOMPARE(outcome.object()[u"result"].toString(), u"pass"_s);
        QCOMPARE(outcome.object()[u"evidence"].toString(), u"measurement"_s);
    }

    void crossedWiresAreNamed()
    {
        const Outcome outcome = damctl("prove PT-703 --demo");
        VERIFY_HAS(outcome.out, "PT-703 did not move, but PT-704 did.");
        QCOMPARE(outcome.status, 1);
    }

    void theFailSafeTestKeepsTheOthersAliveAndPutsAllBack()
    {
        const Cabinet cabinet;
        QCOMPARE(cabinet.run("failsafe --module Valves --json").array()[0][u"result"].toString(),
                 u"fail"_s);
        // Each is armed by its first request. The inputs' module would switch DO0 on after 1 s.
        armAtFirstRequest(*cabinet.valves, {{576, 10}});
        armAtFirstRequest(*cabinet.inputs, {{513, 1}, {512, 1}});
        cabinet.inputs->poke(Table::Coil, 64, 1);
        std::atomic<bool> hasTripped = false;
        cabinet.valves->setOutputListener([&](const sim::Terminals &) {
            hasTripped = hasTripped || cabinet.inputs->outputStates().first().now.value != 0;
        });
        const Outcome outcome = cabinet.run("failsafe --json");
        cabinet.valves->setOutputListener({});
        const QJsonValue first = outcome.array().at(0);
        QCOMPARE(first[u"result"].toString(), u"pass"_s);
        QCOMPARE(first[u"evidence"].toString(), u"setpoint"_s);
        VERIFY_NEAR(first[u"observed"].toDouble(-1), 0, 0.1);
        // Its feedback has not followed it.
        QCOMPARE(outcome.array().at(1)[u"fault"].toString(), u"stuck"_s);
        QCOMPARE(outcome.status, 1);
        QVERIFY(!hasTripped);
    }

    void aListeningLineIsNotTested()
    {
        QCOMPARE(damctl("prove FV-601 --demo").status, 2);
        QCOMPARE(damctl("failsafe --demo --module \"Boiler valves\"").status, 2);
    }

    void aChangeIsTakenBackUnlessItHasChangedAgain()
    {
        const Cabinet cabinet;
        QCOMPARE(cabinet.run("baseline Handover").status, 0);
        QCOMPARE(cabinet.run("baseline handover").status, 2);
        QCOMPARE(cabinet.run("set ao.rate=1V/s --module Valves --reason Hammer").status, 0);
        QCOMPARE(cabinet.run("set ao.rate=2V/s --module Valves").status, 0);
        const QJsonArray changes = cabinet.run("changes --kind change --json").array();
        QCOMPARE(changes.size(), 2);
        QCOMPARE(changes[0][u"reason"].toString(), u"Hammer"_s);

        cabinet.valves->poke(Table::Holding, 386, 3000);
        const Outcome drift = cabinet.run("baseline Handover --compare --json");
        QCOMPARE(drift.status, 1);
        QCOMPARE(drift.array().size(), 2);
        for (const QJsonValue difference : drift.array())
            QCOMPARE(difference[u"user"].isNull(), difference[u"point"] == u"ao1.power_on"_s);

        const auto revert = [&](int index) {
            return cabinet.run(
                ("revert " + changes[index][u"id"].toString().toUtf8().left(8)).constData());
        };
        VERIFY_HAS(revert(0).err, "has changed again since");
        QCOMPARE(revert(1).status, 0);
        QCOMPARE(revert(0).status, 0);
        QCOMPARE(cabinet.valves->peek(Table::Holding, 448), 0);
        VERIFY_HAS(cabinet.run("changes").out, "Takes back the change");
        QCOMPARE(cabinet.run("backup").status, 0);
        VERIFY_HAS(cabinet.run("changes --kind edit").out, "Values added");
    }

    void theReportHasTheResultsAndWhatWasAccepted()
    {
        const Cabinet cabinet;
        QCOMPARE(
            cabinet.run("prove FV-1 --checker Checker1 --note =Reversed", "100\n50\n0\n").status,
            1);
        const Outcome list = cabinet.run("punch --json");
        QCOMPARE(list.status, 1);
        const QByteArray accept =
            "punch --accept " + list.array().last()[u"id"].toString().toUtf8();
        QCOMPARE(cabinet.run(accept.constData()).status, 2);
        QCOMPARE(cabinet.run((accept + " --reason Intended").constData()).status, 0);

        const auto report = [&](const char *name, const QByteArray &options) {
            return cabinet
                .run(("report " + options + ' ' + (cabinet.folder / name).toUtf8()).constData())
                .status;
        };
        QCOMPARE(report("r.xlsx", "--results --client <b>Client --document IO-7 --revision B"), 0);
        QCOMPARE(report("live.csv", "--live-only"), 0);
        const QString sheet = QString::fromUtf8(contentOf(cabinet.folder / "live.csv"));
        VERIFY_HAS(sheet, "ao0.value");
        QVERIFY(!sheet.contains(u"ao0.range"));
        QCOMPARE(report("r.pdf", "--pdf-lang both"), 0);
#ifdef Q_OS_LINUX
        const QString text = textOfPdf(cabinet.folder / "r.pdf").simplified();
        for (const char *part :
             {"Handover report", "交工报告", "<b>Client", "IO-7, Rev. B", "Checker1", "=Reversed",
              "Intended", "0 of 5 passed", "still open"})
            VERIFY_HAS(text, part);
#endif
    }

    void checkReportsAnOverdueCalibration()
    {
        const Cabinet cabinet;
        QCOMPARE(cabinet
                     .run("calibrate ao0 --module Valves --points 12mA --samples 1 --settle 0 "
                          "--interval 12 --serial A7",
                          "12.00\n")
                     .status,
                 0);
        QVERIFY(!cabinet.run("check").out.contains(u"overdue"));
        QCOMPARE(damctl("records --due 300 --json").array().size(), 0);
        const QJsonValue due = damctl("records --due 366 --json").array().at(0);
        QCOMPARE(due[u"serial"].toString(), u"A7"_s);
        QCOMPARE(due[u"ranges"][0].toString(), u"4..20mA"_s);

        const Workspace workspace(cabinet.folder / "data");
        Record record = recordsIn(workspace).first();
        record.finished = record.finished.addYears(-2);
        VERIFY_OK(RecordStore(workspace).save(record));
        VERIFY_HAS(cabinet.run("check").out, "calibration is overdue");
    }
};

QTEST_GUILESS_MAIN(HandoverTest)
#include "handover_test.moc"
