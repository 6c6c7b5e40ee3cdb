#include "base/files.h"
#include "cli/site.h"
#include "support/meddler.h"

using namespace dam;
using namespace dam::test;

namespace {

QString twoLinePlant(const Scratch &folder)
{
    return folder.write("two.damplant", R"({"format": 1, "kind": "plant", "lines": [
  {"port": "SIM1", "modules": [{"name": "Feed"}]},
  {"port": "SIM3", "modules": [{"name": "Drain"}]}]})");
}

} // namespace

/// The built damctl against modules that the test serves, and can look into and disturb.
class RecoveryTest : public QObject
{
    Q_OBJECT

private slots:
    void init()
    {
        m_site = std::make_unique<Site>();
        qputenv("DAMSTUDIO_DATA", m_site->folder.path().toUtf8());
    }

    void portsAreMappedAllAtOnce()
    {
        const QStringList plant{u"--plant"_s, twoLinePlant(m_site->folder)};
        // In the demo, AO0 is at 4 to 20 mA on SIM1, and at ±10 V on SIM3.
        for (const char *maps : {"--map-port SIM1=SIM3 --map-port SIM3=SIM1", ""}) {
            VERIFY_HAS(damctl("get --demo ao0.range --module Feed", plant + words(maps)).out,
                       "-10..10V");
            VERIFY_HAS(damctl("get --demo ao0.range --module Drain", plant + words(maps)).out,
                       "4..20mA");
        }
    }

    void twoLinesAreNeverMappedOntoOnePort()
    {
        const QString path = twoLinePlant(m_site->folder);
        const QByteArray before = contentOf(path);
        const Outcome merged = damctl("backup --demo --map-port SIM1=SIM3 --plant", {path});
        QCOMPARE(merged.status, 2);
        VERIFY_HAS(merged.err, "would both be on SIM3");
        QCOMPARE(contentOf(path), before);
        QCOMPARE(damctl("backup --demo --plant", {path}).status, 0);
    }

    void thePlantFileFollowsANewAddress()
    {
        using Switchover = sim::Dam3064::Switchover;
        for (const Switchover when : {Switchover::AfterReply, Switchover::AfterPowerCycle}) {
            init();
            Site &site = *m_site;
            site.valves->setSwitchover(when);
            QCOMPARE(damctl("set link.address=3", site.feed()).status, 0);
            QCOMPARE(damctl("get ao0.value", site.feed()).status, 0);
            site.valves->cyclePower(0s);
            QCOMPARE(damctl("set ao0.value=10", site.feed()).status, 0);
            QCOMPARE(site.holding(352), 4095);
            QVERIFY(contentOf(site.plant).contains("\"address\": 3"));
        }
    }

    void anAddressOfThePlantIsTakenEvenIfItsModuleIsOff()
    {
        m_site->spare->setCablePulled(true);
        const Outcome clash = damctl("set link.address=9", m_site->feed());
        QCOMPARE(clash.status, 2);
        VERIFY_HAS(clash.err, "Dead is already at address 9");
    }

    void whenTwoPlacesFitNothingIsWritten()
    {
        Site &site = *m_site;
        site.valves->setSwitchover(sim::Dam3064::Switchover::AfterPowerCycle);
        QCOMPARE(damctl("set link.address=3", site.feed()).status, 0);
        site.valves->cyclePower(0s);
        site.spare->setStation(Station().withAddress(2));
        const Outcome doubt = damctl("set ao0.value=10", site.feed());
        QCOMPARE(doubt.status, 2);
        VERIFY_HAS(doubt.err, "a module answers at each");
        QCOMPARE(site.spare->writeCount(), 0);
    }

    void replaceGivesANewModuleTheDeadOnesPlace()
    {
        Site &site = *m_site;
        const QStringList dead{u"--plant"_s, site.plant, u"--module"_s, u"Dead"_s};
        const Outcome shown = damctl("replace --dry-run --json", dead);
        VERIFY_HAS(shown.out, "link.address");
        QCOMPARE(site.spare->writeCount(), 0);
        QCOMPARE(damctl("replace --new-address 2", dead).status, 2); // Feed works there
        QCOMPARE(damctl("replace", dead).status, 0);
        QCOMPARE(site.spare->station().address, 9);
        QCOMPARE(site.spare->peek(Table::Holding, 384), 4095);
        QCOMPARE(site.valves->writeCount(), 0);
    }

    void feedingDoesNotDependOnPolls()
    {
        Site &site = *m_site;
        site.drive->poke(Table::Holding, 513, 3000);
        Meddler meddler(*site.drive);
        const Cue isPoll = [](const QByteArray &request) { return request.front() == 0x04; };
        const Mishap losePolls = [isPoll](const QByteArray &request, const Handler &module) {
            return isPoll(request) ? std::nullopt : module(request);
        };
        meddler.after(isPoll, losePolls, 1000);

        Program watch(
            damctlPath(),
            words("watch ao0v.readback --feed --interval 4000 --count 3 --timeout 200 --json",
                  site.atDrive()));
        QVERIFY(watch.nextLine().contains(u"readback\":0"));
        QTRY_VERIFY(site.drive->feedCount() > 0);
        site.drive->poke(Table::Holding, 512, 0x0001);
        QVERIFY(watch.nextLine().contains(u"null"));
        QVERIFY(watch.nextLine().contains(u"null"));
        QCOMPARE(site.drive->peek(Table::Holding, 512), 0x0001);
    }

    void playReportsATrip()
    {
        Site &site = *m_site;
        const QStringList table{site.folder.write("steps.csv", "0,1\n3,2\n")};
        QCOMPARE(damctl("set watchdog.timeout=1.5 watchdog.enabled=on", site.atDrive()).status, 0);
        QCOMPARE(damctl("play ao0v.value --feed", table + site.atDrive()).status, 0);

        Program play(damctlPath(), words("play ao0v.value",
                                         QStringList{site.folder.write("long.csv", "0,10\n8,2\n")}
                                             + site.atDrive()));
        site.drive->poke(Table::Holding, 512, 0);
        QTRY_COMPARE(site.drive->peek(Table::Holding, 1073), 4095);
        site.drive->poke(Table::Holding, 512, 0x0001);
        const Outcome tripped = play.finish();
        QCOMPARE(tripped.status, 4);
        VERIFY_HAS(tripped.err, "The watchdog has tripped");
    }

    void aKilledPlayIsLoggedReportedAndUndone()
    {
        Site &site = *m_site;
        site.valves->poke(Table::Holding, 352, 3071);
        site.killPlayAtTenVolts();
        QCOMPARE(damctl("changes ao0 --json").array().first()[u"series"].toString(), u"running"_s);

        const int writes = site.valves->writeCount();
        const Outcome look = damctl("get ao0.value", site.feed());
        VERIFY_HAS(look.err, "Unfinished work: a sequence");
        VERIFY_HAS(look.err, "damctl finish");
        QCOMPARE(damctl("finish --dry-run", site.feed()).status, 0);
        QCOMPARE(site.valves->writeCount(), writes);

        QCOMPARE(damctl("finish", site.feed()).status, 0);
        QCOMPARE(site.holding(352), 3071);
        QCOMPARE(damctl("get ao0.value", site.feed()).err, QString());
    }

    void theNextWritePutsBackOnlyWhatNobodyHasSetSince()
    {
        Site &site = *m_site;
        site.killPlayAtTenVolts();
        VERIFY_HAS(damctl("set ao1.value=1", site.feed()).err, "left unfinished: ao0.value=0 V");
        QCOMPARE(site.holding(352), 2048);

        site.killPlayAtTenVolts();
        site.valves->poke(Table::Holding, 352, 3000);
        QCOMPARE(damctl("set ao1.value=2", site.feed()).status, 0);
        QCOMPARE(site.holding(352), 3000);

        site.killPlayAtTenVolts();
        QCOMPARE(damctl("finish --discard", site.feed()).status, 0);
        QCOMPARE(damctl("set ao1.value=3", site.feed()).err, QString());
        QCOMPARE(site.holding(352), 4095);
    }

    void aSecondRunTakesNoWriteDuringASequence()
    {
        Site &site = *m_site;
        const auto play = site.playAtTenVolts();
        const Outcome second = damctl("set ao0.value=1", site.feed());
        QCOMPARE(second.status, 2);
        VERIFY_HAS(second.err, "Another run");
        QCOMPARE(site.holding(352), 4095);
        QCOMPARE(damctl("get ao0.value", site.feed()).err, QString());
    }

    void aBackupKeepsTheSettingsThatItReplaces()
    {
        Site &site = *m_site;
        const QString file = site.folder / "feed.json";
        for (const QStringList &operands : {QStringList{file}, QStringList()}) {
            const QString path = operands.value(0, site.plant);
            site.valves->poke(Table::Holding, 384, 4095);
            QCOMPARE(damctl("backup", operands + site.feed()).status, 0);
            site.valves->poke(Table::Holding, 352, 100); // an output is no setting
            QCOMPARE(damctl("backup", operands + site.feed()).status, 0);
            QVERIFY(earlierCopiesOf(path).isEmpty());

            const QByteArray good = contentOf(path);
            site.valves->poke(Table::Holding, 384, 2048);
            VERIFY_HAS(damctl("backup", operands + site.feed()).out, "ao0.power_on");
            QCOMPARE(earlierCopiesOf(path).size(), 1);
            QCOMPARE(contentOf(earlierCopiesOf(path).first()), good);
        }
    }

    void theSimulatorKeepsThePlantThatItReplaces()
    {
        const QByteArray before = contentOf(m_site->plant);
        Program simulator(damctlPath(), words("simulate --json --save", {m_site->plant}));
        QVERIFY(simulator.nextLine().startsWith(u'['));
        QCOMPARE(contentOf(earlierCopiesOf(m_site->plant).value(0)), before);
    }

    void anotherProgramsSaveDuringABackupIsKept()
    {
        Site &site = *m_site;
        Meddler meddler(*site.valves);
        meddler.at(readOf(448), precededBy([&] {
                       must(saveFile(site.plant, contentOf(site.plant).replace("Dead", "Gone")));
                   }));
        QCOMPARE(damctl("backup", site.feed()).status, 0);
        VERIFY_HAS(QString::fromUtf8(contentOf(site.plant)), "Gone");
        VERIFY_HAS(QString::fromUtf8(contentOf(site.plant)), "ao3.emergency");
    }

    void aFileOfAnotherKindIsNeverReplaced()
    {
        Site &site = *m_site;
        const QByteArray before = contentOf(site.plant);
        for (const char *command :
             {"backup --demo", "changes --csv", "watch --demo --count 1 --overwrite --csv"}) {
            QCOMPARE(damctl(command, {site.plant}).status, 2);
            QCOMPARE(contentOf(site.plant), before);
        }
        QCOMPARE(damctl("backup --demo", {site.folder.write("notes.txt", "mine")}).status, 2);
    }

    void aModelThatThisComputerLacksCostsOnlyItsModule()
    {
        Site &site = *m_site;
        must(saveFile(site.plant, contentOf(site.plant)
                                      .replace(R"("Dead", "model": "DAM-3064")",
                                               R"("Dead", "model": "ACME-1")")));
        QCOMPARE(damctl("get ao0.value", site.feed()).status, 0);
        const Outcome backup = damctl("backup --plant", {site.plant});
        QCOMPARE(backup.status, 2);
        VERIFY_HAS(backup.err, qUtf8Printable(QDir::toNativeSeparators(site.folder / "models")));
        for (const char *kept : {"ACME-1", "\"ao0.power_on\": 10,", "ao3.emergency"})
            VERIFY_HAS(QString::fromUtf8(contentOf(site.plant)), kept);
    }

    void lineOptionsComeFromTheCommandLineOrThePlantFile()
    {
        Site &site = *m_site;
        site.gatewayServer->faults().setStanding(sim::Fault::Deaf);
        QCOMPARE(damctl("set ao0.value=10 --delay 150", site.feed()).status, 0);
        QCOMPARE(site.holding(352), 4095);

        const QString found = site.folder / "found.damplant";
        QCOMPARE(damctl("scan --address 2 --delay 150 --connect-delay 300 --save",
                        {found, u"--host"_s, site.gateway.toString()})
                     .status,
                 0);
        VERIFY_HAS(QString::fromUtf8(contentOf(found)), "\"delay_ms\": 150");
        QCOMPARE(damctl("set ao0.value=-10 --plant", {found}).status, 0);
        QCOMPARE(site.holding(352), 1);
    }

    void aPlantUsesOneConnectionToAGateway()
    {
        Site &site = *m_site;
        site.gatewayServer->faults().setStanding(sim::Fault::OneSlot);
        const QByteArray plant = contentOf(site.plant).replace("\"address\": 9", "\"address\": 1");
        QCOMPARE(damctl("backup --plant", {site.folder.write("two.damplant", plant)}).status, 0);
        QCOMPARE(site.gatewayServer->connectionCount(), 1);
    }

private:
    std::unique_ptr<Site> m_site;
};

QTEST_GUILESS_MAIN(RecoveryTest)
#include "recovery_test.moc"
