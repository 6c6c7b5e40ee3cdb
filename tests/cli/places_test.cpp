#include "base/files.h"
#include "cli/site.h"
#include "simulator/pty_server.h"
#include "support/meddler.h"

using namespace dam;
using namespace dam::test;

namespace {

QStringList byHostName(const Site &site)
{
    return {u"--host"_s, u"localhost:%1"_s.arg(site.gateway.port()), u"--address"_s, u"2"_s};
}

QStringList moduleOf(const QString &plant, const char *name)
{
    return {u"--plant"_s, plant, u"--module"_s, QString::fromUtf8(name)};
}

/// In the demo, AO0 is at 4 to 20 mA on SIM1, and at ±10 V on SIM3.
QString plantOnSim1(const Scratch &folder)
{
    return folder.write("real/one.damplant", R"({"format": 1, "kind": "plant", "lines": [
  {"port": "SIM1", "modules": [{"name": "Feed"}]}]})");
}

#ifdef Q_OS_LINUX
/// A DAM-3064 at address 1, on a port that has a second name.
struct LinkedPort
{
    explicit LinkedPort(const Scratch &folder)
        : link(folder / "by-id")
    {
        QFile::link(terminal->device(), link);
        module->setInterceptor([this](const QByteArray &request, const Handler &pass) {
            ++requests;
            return pass(request);
        });
    }

    /// With LINK and DEVICE for the two names.
    QString plantWith(const Scratch &folder, QByteArray lines) const
    {
        lines.replace("LINK", link.toUtf8()).replace("DEVICE", terminal->device().toUtf8());
        return folder.write("ports.damplant",
                            R"({"format": 3, "kind": "plant", "lines": [)" + lines + "]}");
    }

    std::atomic<int> requests = 0;
    std::shared_ptr<sim::Dam3064> module = std::make_shared<sim::Dam3064>(Clock::system());
    std::unique_ptr<sim::PtyServer> terminal =
        must(sim::PtyServer::start(busWith(Clock::system(), {module})));
    QString link;
};

constexpr const char *deadModule = R"({"name": "Dead", "model": "DAM-3064", "address": 9,
  "settings": {"ao0.range": "-10..10V", "ao0.power_on": 10}})";
#endif

} // namespace

/// A port, a host or a plant file is the same under each of its names.
class PlacesTest : public QObject
{
    Q_OBJECT

private slots:
    void init()
    {
        m_site = std::make_unique<Site>();
        qputenv("DAMSTUDIO_DATA", m_site->folder.path().toUtf8());
    }

    void aSequenceHoldsItsModuleUnderEveryHostName()
    {
        Site &site = *m_site;
        const auto play = site.playAtTenVolts(site.atGateway(2));
        const Outcome second = damctl("set ao0.value=1", byHostName(site));
        QCOMPARE(second.status, 2);
        VERIFY_HAS(second.err, "Another run");
        QCOMPARE(site.holding(352), 4095);
    }

    void aValueSetUnderOneNameIsNotRepairedAwayUnderAnother()
    {
        Site &site = *m_site;
        site.killPlayAtTenVolts(site.atGateway(2));
        QCOMPARE(damctl("set ao0.value=10", byHostName(site)).status, 0);
        QCOMPARE(damctl("set ao1.value=1", site.atGateway(2)).status, 0);
        QCOMPARE(site.holding(352), 4095);
    }

    void aMapThatNamesNoLineIsRefused()
    {
        const Outcome typo = damctl("set --demo ao0.value=50% --map-port SIM7=SIM3 --plant",
                                    {plantOnSim1(m_site->folder)});
        QCOMPARE(typo.status, 2);
        VERIFY_HAS(typo.err, "no line on SIM7");
    }

    void aMapThatCannotBeReadRefusesOnlyPlantsWithPorts()
    {
        const Scratch &folder = m_site->folder;
        const QString plant = plantOnSim1(folder);
        QCOMPARE(damctl("get --demo --map-port SIM1=SIM3 --plant", {plant}).status, 0);
        const QByteArray cut = contentOf(folder / "ports.json").chopped(12);
        QVERIFY(QFile::resize(folder / "ports.json", cut.size()));

        const Outcome write = damctl("set --demo ao0.value=50% --plant", {plant});
        QCOMPARE(write.status, 2);
        VERIFY_HAS(write.err, "ports.json");
        QCOMPARE(contentOf(folder / "ports.json"), cut);
        QCOMPARE(damctl("get ao0.value", m_site->feed()).status, 0);
    }

    void aPlaceOfAnotherModuleIsNeverFollowedTo()
    {
        Site &site = *m_site;
        site.valves->setSwitchover(sim::Dam3064::Switchover::AfterPowerCycle);
        QCOMPARE(damctl("set link.address=3", site.feed()).status, 0);
        site.valves->setCablePulled(true);
        site.spare->setStation(Station().withAddress(3));
        must(saveFile(site.plant,
                      contentOf(site.plant).replace("\"address\": 9", "\"address\": 3")));

        QCOMPARE(damctl("set ao0.value=10 --timeout 100", site.feed()).status, 3);
        QCOMPARE(site.spare->writeCount(), 0);
    }

    void anAddressThatAModuleWillTakeIsNotGivenAgain_data()
    {
        QTest::addColumn<bool>("isInPlant");
        QTest::addColumn<bool>("isSwitchedOff");
        QTest::newRow("of the plant") << true << false;
        QTest::newRow("of the plant, switched off") << true << true;
        QTest::newRow("of no plant") << false << false;
    }

    void anAddressThatAModuleWillTakeIsNotGivenAgain()
    {
        QFETCH(bool, isInPlant);
        QFETCH(bool, isSwitchedOff);
        Site &site = *m_site;
        const QStringList first = isInPlant ? site.feed() : site.atGateway(2);
        site.valves->setSwitchover(sim::Dam3064::Switchover::AfterPowerCycle);
        QCOMPARE(damctl("set link.address=7 --timeout 100", first).status, 0);
        site.valves->setCablePulled(isSwitchedOff);

        const Outcome clash = damctl("set link.address=7 --timeout 100", site.atGateway(1));
        QCOMPARE(clash.status, 2);
        VERIFY_HAS(clash.err, "at its next power-up");
        QCOMPARE(site.spare->writeCount(), 0);

        site.valves->setCablePulled(false);
        QCOMPARE(damctl("set link.address=2 --timeout 100", first).status, 0);
        QCOMPARE(damctl("set link.address=7 --timeout 100", site.atGateway(1)).status, 0);
    }

#ifdef Q_OS_LINUX // links and pseudo-terminals
    void aMapHoldsUnderEveryPathOfItsPlant()
    {
        const Scratch &folder = m_site->folder;
        const QString real = plantOnSim1(folder);
        QVERIFY(QFile::link(folder / "real", folder / "linked"));
        const QString linked = folder / "linked/one.damplant";
        const auto rangeBy = [](const QString &path, const char *options = "") {
            return damctl("get --demo ao0.range --plant", QStringList{path} + words(options)).out;
        };

        VERIFY_HAS(rangeBy(real, "--map-port SIM1=SIM3"), "-10..10V");
        VERIFY_HAS(rangeBy(linked), "-10..10V");
        VERIFY_HAS(rangeBy(linked, "--map-port SIM1=SIM1"), "4..20mA");
        VERIFY_HAS(rangeBy(real), "4..20mA");

        // As release 0.2.0 stored it: only under the path that was typed.
        folder.write("ports.json", contentOf(testFile("samples/ports-1.json"))
                                       .replace("PLANT", linked.toUtf8())
                                       .replace("SIM9", "SIM1")
                                       .replace("SIM4", "SIM3"));
        VERIFY_HAS(rangeBy(real), "-10..10V");
    }

    void aWorkingModuleIsNoSpareUnderItsPortsOtherName()
    {
        const LinkedPort port(m_site->folder);
        const QString plant =
            port.plantWith(m_site->folder, R"({"port": "LINK", "modules": [{"name": "Feed"}, )"_ba
                                               + deadModule + "]}");
        const Outcome replaced = damctl("replace --new-port", QStringList{port.terminal->device()}
                                                                  + moduleOf(plant, "Dead"));
        QCOMPARE(replaced.status, 2);
        VERIFY_HAS(replaced.err, "Feed is already at address 1");
        QCOMPARE(port.module->writeCount(), 0);
    }

    void aPortIsSearchedOnceWhateverItIsCalled()
    {
        const LinkedPort port(m_site->folder);
        const QString names = port.link + u',' + port.terminal->device();
        QCOMPARE(damctl("scan --json --address 1 --baud 9600 --parity none --protocol rtu --port",
                        {names})
                     .array()
                     .size(),
                 1);
    }

    void nothingIsSentOnALineThatListens_data()
    {
        QTest::addColumn<QByteArray>("otherPort");
        QTest::addColumn<QByteArray>("command");
        QTest::newRow("a spare") << "absent"_ba
                                 << "replace --new-port LINK"_ba;
        QTest::newRow("a spare, by the other name") << "absent"_ba
                                                    << "replace --dry-run --new-port DEVICE"_ba;
        QTest::newRow("a map") << "absent"_ba
                               << "get --map-port absent=DEVICE"_ba;
        QTest::newRow("listed twice") << "LINK"_ba
                                      << "get"_ba;
        QTest::newRow("listed by both names") << "DEVICE"_ba
                                              << "get"_ba;
    }

    void nothingIsSentOnALineThatListens()
    {
        QFETCH(QByteArray, otherPort);
        QFETCH(QByteArray, command);
        const LinkedPort port(m_site->folder);
        port.module->setStation(Station().withAddress(command.startsWith("get") ? 9 : 1));
        const QString plant = port.plantWith(
            m_site->folder, R"({"port": "LINK", "listen": true, "modules": [{"address": 5}]},
                               {"port": ")"
                                + otherPort + R"(", "modules": [)" + deadModule + "]}");
        command.replace("LINK", port.link.toUtf8())
            .replace("DEVICE", port.terminal->device().toUtf8());
        QCOMPARE(damctl(command.constData(), moduleOf(plant, "Dead")).status, 2);
        QCOMPARE(port.requests, 0);
    }
#endif

private:
    std::unique_ptr<Site> m_site;
};

QTEST_GUILESS_MAIN(PlacesTest)
#include "places_test.moc"
