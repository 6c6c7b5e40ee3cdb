#include "search/host_range.h"
#include "search/line_search.h"
#include "search/local_subnets.h"
#include "search/search.h"
#include "simulator/loopback_server.h"
#include "support/rigs.h"

using namespace dam;
using namespace dam::test;

namespace {

/// A search of one line, in simulated time.
struct Searched
{
    std::shared_ptr<sim::Dam3064> add(const Station &station, Duration turnaround = 5ms)
    {
        auto module = std::make_shared<sim::Dam3064>(clock, station);
        module->setTurnaround(turnaround);
        bus->attach(module);
        return module;
    }

    /// "1@9600 8N1" for each finding, with "?" for a doubtful one.
    QStringList run(const SearchOptions &options = {})
    {
        const TimePoint start = clock.now();
        report.onFinding = [&](const Finding &) {
            firstAfter = std::min(firstAfter, clock.now() - start);
            if (options.stopsAtFirst)
                line.stop.request_stop();
        };
        std::ignore = LineSearch(
                          line.master, [this](const auto &work) { work(line.master); },
                          builtInModels(), options, report, line.stop.get_token())
                          .run();
        QStringList found;
        for (const Finding &finding : report.status().findings)
            found.append(u"%1@%2%3"_s.arg(finding.target.station.address)
                             .arg(finding.target.station.serial.toString(),
                                  finding.isDoubtful() ? u"?" : u""));
        found.sort();
        return found;
    }

    SimulatedClock clock;
    std::shared_ptr<sim::Bus> bus = busWith(clock, {});
    Connection line{clock, bus, {testPort()}};
    SearchReport report;
    Duration firstAfter = Duration::max();
};

SearchOptions only9600()
{
    return {.protocols = {Protocol::Rtu}, .bauds = {9600}, .parities = {Parity::None}};
}

} // namespace

class SearchTest : public QObject
{
    Q_OBJECT

private slots:
    void findsEverythingWithNoOptionsAndOnlyReads()
    {
        Searched rig;
        const auto far = rig.add({.address = 255, .serial = {57600, 8, Parity::Odd}});
        const auto near = rig.add({});
        const auto relays =
            std::make_shared<sim::Dam3709>(rig.clock, Station::of(Protocol::Link1).withAddress(20));
        rig.bus->attach(relays);
        QCOMPARE(rig.run(), (QStringList{u"1@9600 8N1"_s, u"20@38400 7E1"_s, u"255@57600 8O1"_s}));
        QCOMPARE(far->writeCount() + near->writeCount() + relays->writeCount(), 0);
        QCOMPARE(rig.report.status().warnings.size(), 0);
    }

    void aSlowModuleIsNeverMissed()
    {
        for (auto turnaround = 1ms; turnaround <= 200ms; turnaround += 1ms) {
            Searched rig;
            rig.add(Station().withAddress(7), turnaround);
            rig.add(Station().withAddress(9));
            rig.add(Station().withAddress(24), turnaround);
            SearchOptions options = only9600();
            options.addresses = must(parseAddressList(u"1-24"_s));
            QCOMPARE(rig.run(options).join(u' ') + u' ' + QString::number(turnaround.count()),
                     u"24@9600 8N1 7@9600 8N1 9@9600 8N1 "_s + QString::number(turnaround.count()));
        }
    }

    void patientModeFindsARadioLink()
    {
        Searched rig;
        rig.add(Station().withAddress(3), 800ms);
        SearchOptions options = only9600();
        options.addresses = {1, 2, 3, 4};
        options.isPatient = true;
        QCOMPARE(rig.run(options), QStringList{u"3@9600 8N1"_s});
    }

    void rememberedSettingsComeFirst()
    {
        Searched rig;
        const Station station{.address = 200, .serial = {2400, 8, Parity::Even}};
        rig.add(station);
        rig.add({});
        QCOMPARE(rig.run({.remembered = {station}, .stopsAtFirst = true}),
                 QStringList{u"200@2400 8E1"_s});
    }

    void anExceptionIsADevice()
    {
        Searched rig;
        rig.bus->attach(std::make_shared<sim::ModbusModule>(rig.clock, Station().withAddress(17)));
        QCOMPARE(rig.run(only9600()), QStringList{u"17@9600 8N1"_s});
        QVERIFY(!rig.report.status().findings.first().identity.model);
    }

    void persistentGarbageIsAPossibleClash()
    {
        Searched rig;
        rig.add(Station().withAddress(5));
        rig.add(Station().withAddress(5), 6ms);
        QCOMPARE(rig.run(only9600()), QStringList{u"5@9600 8N1?"_s});
        VERIFY_HAS(rig.report.status().findings.first().doubt.toString(), "address clash");
    }

    void echoesAndStraysAddNothing()
    {
        Searched rig;
        rig.add(Station().withAddress(30));
        rig.bus->faults().setStanding(sim::Fault::Echo | sim::Fault::StrayBefore
                                      | sim::Fault::StrayAfter | sim::Fault::Batches);
        QCOMPARE(rig.run(only9600()), QStringList{u"30@9600 8N1"_s});
    }

    void anotherMasterIsPointedOut()
    {
        Searched rig;
        rig.bus->inject(hex("01 03 00 00 00 01 84 0A"), {}, 100ms);
        rig.run(only9600());
        QCOMPARE(rig.report.status().warnings.size(), 1);
        VERIFY_HAS(rig.report.status().warnings.first().text().toString(), "Another master");
    }

    void asciiAndRareLinkFormatsAreFoundWhenThorough()
    {
        Searched rig;
        rig.add({.protocol = Protocol::Ascii, .address = 3, .serial = {19200, 7, Parity::Even}});
        rig.bus->attach(std::make_shared<sim::Dam3709>(
            rig.clock, Station{Protocol::Link4, 4, {4800, 8, Parity::Odd}, false}));
        QCOMPARE(rig.run({.addresses = {1, 2, 3, 4}, .isThorough = true}),
                 (QStringList{u"3@19200 7E1"_s, u"4@4800 8O1"_s}));
    }

    void rangesOfHosts()
    {
        QCOMPARE(must(parseHostRange(u"192.168.2.0/24"_s)).size(), 254);
        QCOMPARE(must(parseHostRange(u"10.0.0.5-7:1502"_s)).last().toString(), u"10.0.0.7:1502"_s);
        QCOMPARE(must(parseHostRange(u"10.0.0.0/16"_s)).size(), 65534);
        VERIFY_FAILS(parseHostRange(u"10.0.0.0/15"_s), BadInput, "at most 65536");
        VERIFY_FAILS(parseHostRange(u"10.0.0.9-3"_s), BadInput, "not an address");
        VERIFY_HAS(factoryAddressAdvice(builtInModels(), {{0x0A000005, 8}}).toString(),
                   "192.168.2.0/24");
        QVERIFY(factoryAddressAdvice(builtInModels(), {{0xC0A80205, 24}}).isEmpty());
    }

    void searchesASubnetAndBehindAGateway()
    {
        World world;
        world.plug(std::make_shared<sim::DamE3062>(world.clock), 7);
        world.plug(std::make_shared<sim::DamE3041B>(world.clock), 250);
        SearchReport report;
        VERIFY_OK(search(world.workspace.lines, world.workspace.catalogue,
                         {.endpoints = must(parseHostRange(u"127.0.80.0/24"_s))}, report, {}));
        QCOMPARE(report.status().findings.size(), 2);

        const QList<std::shared_ptr<sim::VirtualModule>> units{
            std::make_shared<sim::Dam3064>(world.clock, Station().withAddress(3))};
        world.network->plug(testHost(1), std::make_shared<sim::ModbusServer>(world.clock, units));
        world.network->plug(testHost(2), busWith(world.clock, units, SerialSettings()));
        for (const auto &[host, protocol] :
             {std::pair(1, Protocol::Tcp), std::pair(2, Protocol::Rtu)}) {
            SearchReport behind;
            VERIFY_OK(search(
                world.workspace.lines, world.workspace.catalogue,
                {.endpoints = {testHost(host)}, .protocols = {protocol}, .addresses = {2, 3}},
                behind, {}));
            QCOMPARE(behind.status().findings.size(), 1);
            QCOMPARE(behind.status().findings.first().identity.firmware, u"6.00"_s);
        }
    }

    void aNakAboutTheFrameIsNoModule()
    {
        Searched searched;
        // Format 4 without a sum check takes our sum for a wrong line end, and answers NAK 03.
        Station speaks = Station::of(Protocol::Link4).withAddress(5);
        speaks.sumCheck = false;
        searched.bus->attach(std::make_shared<sim::Dam3709>(searched.clock, speaks));
        QCOMPARE(searched.run({.addresses = {5}, .bauds = {38400}}), QStringList{u"5@38400 7E1"_s});
        QCOMPARE(searched.report.status().findings.first().target.station, speaks);
    }
};

QTEST_GUILESS_MAIN(SearchTest)
#include "search_test.moc"
