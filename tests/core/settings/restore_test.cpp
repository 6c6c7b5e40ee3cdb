#include "settings/backup_file.h"
#include "settings/replacement.h"
#include "support/rigs.h"

using namespace dam;
using namespace dam::test;

namespace {

Settings sampleSettings(const Catalogue &catalogue = builtInModels())
{
    return must(loadBackup(testFile("samples/backup-1.json"), catalogue)).settings;
}

/// What the sample holds, in the manual's registers.
bool holdsTheSample(sim::Dam3064 &module)
{
    const auto holding = [&](int address) { return module.peek(Table::Holding, address); };
    return holding(272) == 0x0C && holding(384) == 2867 && holding(416) == 4095
           && holding(386) == 2560 && holding(576) == 600 && module.peek(Table::Coil, 128) == 1;
}

Result<Text> replaceIn(World &world, const ModuleEntry &entry, const Target &fresh,
                       const ModuleEntries &others = {})
{
    PlantModule dead(world.workspace, entry, [&] { return neighboursOf(others); });
    const auto plan = waitFor<Result<ModulePlan>>(
        [&](const auto &done) { planReplacement(dead, fresh, {}, done); });
    if (!plan)
        return plan.error();
    return waitFor<BatchOutcomes>(
               [&](const auto &done) { runBatch({*plan}, Feeding::Declined, {}, done); })
        .first();
}

/// A DAM-3163A, whose ranges can only be read. All its outputs have the range of this code.
struct FixedRanges
{
    explicit FixedRanges(quint16 range)
    {
        module->declare(Table::Holding, 791, 16);
        module->declare(Table::Holding, 272, 16, range);
    }

    SimulatedClock clock;
    std::shared_ptr<sim::ModbusModule> module = makeRelative(clock, 0x3163, "A ");
    Connection line{clock, busWith(clock, {module}), {testPort(), {}}};
};

} // namespace

class RestoreTest : public QObject
{
    Q_OBJECT

private slots:
    void comparesInUnits()
    {
        SerialRig<> rig;
        QStringList lines;
        for (const Difference &difference : must(compare(sampleSettings(), rig.line.client, {})))
            lines.append(Text::list({Text::plain(difference.point().name), difference.savedText(),
                                     difference.actualText()})
                             .toString());
        QCOMPARE(lines.size(), 6);
        QVERIFY(lines.contains(u"ao0.power_on, 8.002 mA, 0.000 V"_s));
        QCOMPARE(must(compare(sampleSettings(), rig.line.client, {true, true})).size(), 10);
    }

    void writesOnlyWhatDiffersInASafeOrder()
    {
        SerialRig<> rig;
        rig.module->poke(Table::Holding, 354, 3000);
        VERIFY_OK(rig.line.restore(sampleSettings()));
        QVERIFY(holdsTheSample(*rig.module));
        // The live outputs and the address are left alone, but for the range change.
        QCOMPARE((Words{rig.holding(352), rig.holding(354), rig.holding(132)}),
                 (Words{2457, 3000, 1}));
        const QStringList writes = rig.line.writesSent();
        QVERIFY(writes.indexOf(u"416=4095"_s) < writes.indexOf(u"128=1"_s));
        VERIFY_OK(rig.line.restore(sampleSettings()));
        QCOMPARE(rig.line.writesSent(), writes);

        VERIFY_OK(rig.line.restore(sampleSettings(), {true, true}));
        QCOMPARE((Words{rig.holding(352), rig.holding(354), rig.holding(132), rig.holding(133)}),
                 (Words{3276, 1536, 9, 4}));
    }

    void cutOffAnywhereItSaysWhatWasWrittenAndFinishesNextTime()
    {
        int cuts = 0;
        for (auto moment = 400ms; moment < 3500ms; moment += 17ms) {
            SerialRig<> rig;
            rig.clock.after(moment, [&] { rig.module->setCablePulled(true); });
            const auto first = rig.line.restore(sampleSettings());
            QMap<QString, QString> lastWritten;
            for (const Change &change : first ? QList<Change>() : rig.line.changes)
                lastWritten.insert(change.point, change.to);
            for (const auto &[point, value] : lastWritten.asKeyValueRange())
                VERIFY_HAS(errorOf(first), qUtf8Printable(point + u'=' + value));
            cuts += !first && rig.module->writeCount() > 0 ? 1 : 0;
            rig.clock.advance(3s);
            rig.module->setCablePulled(false);
            VERIFY_OK(rig.line.restore(sampleSettings()));
            QVERIFY(holdsTheSample(*rig.module));
            QCOMPARE(rig.holding(352), 2457);
        }
        QVERIFY(cuts > 10);
    }

    void everyModelSurvivesTheRoundTrip()
    {
        const Scratch folder;
        EthernetRig<sim::DamE3041B> old;
        VERIFY_OK(old.line.set("ai0.range=cu50 ai0.low_limit=-10 ai0.high_limit=77.7 do0.safe=on "
                               "pulse.low_width=20ms watchdog.timeout=9"));
        const Settings settings = must(fetchSettings(old.line.client));
        VERIFY_OK(saveBackup(folder / "b.json",
                             old.line.client.snapshot().identity.value_or(Identity()), settings));
        VERIFY_HAS(QString::fromUtf8(contentOf(folder / "b.json")), "trim.slope");

        EthernetRig<sim::DamE3041B> fresh;
        fresh.module->poke(Table::Holding, 32769, 5);
        const Backup backup = must(loadBackup(folder / "b.json", builtInModels()));
        VERIFY_OK(fresh.line.restore(backup.settings));
        for (const int address : {0, 256, 288, 320, 513})
            QCOMPARE(fresh.holding(address), old.holding(address));
        QCOMPARE(fresh.holding(32769), 5); // a trim is never written
        QVERIFY(
            must(compare(backup.settings, fresh.line.client, {.hasAddresses = true})).isEmpty());
        VERIFY_FAILS(backup.checkFits(modelNamed("3064")), BadInput,
                     "is for a DAM-E3041B, but the module is a DAM-3064");
    }

    void aRangeThatCannotBeWrittenIsComparedAndTold()
    {
        FixedRanges volts(0x0E);
        const Settings saved = must(fetchSettings(volts.line.client));
        volts.module->poke(Table::Holding, 275, 0x0C);
        const QList<Difference> differences = must(compare(saved, volts.line.client, {}));
        QCOMPARE(differences.size(), 1);
        QCOMPARE(differences.first().point().name, u"ao3.range"_s);

        // The output's saved 0 V means nothing at 4-20 mA, so it cannot be written either.
        const auto plan = planRestore(volts.line.client, saved, {.hasOutputs = true});
        VERIFY_OK(plan);
        QCOMPARE(plan->differences.size(), 2);
        QVERIFY(!plan->hasWork);
        VERIFY_HAS(Text::sentences(plan->writes.consequences).toString(),
                   "ao3.range is 4 to 20 mA, but the file has 0 to 10 V");
    }

    void aBackupOfOtherReadOnlyRangesKeepsTheEarlierFile()
    {
        const Scratch folder;
        for (const int range : {0x0E, 0x0E, 0x0C}) {
            FixedRanges unit(range);
            const Settings settings = must(fetchSettings(unit.line.client));
            VERIFY_OK(
                saveBackup(folder / "b.json", {unit.line.client.snapshot().model()}, settings));
        }
        QCOMPARE(earlierCopiesOf(folder / "b.json").size(), 1);
    }

    void aFreshModuleTakesTheDeadOnesPlace()
    {
        World world;
        const auto fresh = std::make_shared<sim::Dam3064>(world.clock);
        world.network->plug(testPort(), busWith(world.clock, {fresh}));
        const Catalogue &catalogue = world.workspace.catalogue;
        const ModuleEntry dead{
            u"Dead"_s,
            {testPort(), {.address = 12, .serial = {38400}}, must(catalogue.named(u"3064"_s))},
            {},
            sampleSettings(catalogue)};
        VERIFY_FAILS(
            replaceIn(world, dead, factoryPlaceOf(dead), {{u"Working"_s, {testPort(), {}}}}),
            BadInput, "Working is already at address 1");
        VERIFY_OK(replaceIn(world, dead, factoryPlaceOf(dead)));
        QVERIFY(holdsTheSample(*fresh));
        QCOMPARE(fresh->station().describe(testPort()).toString(),
                 u"address 12 on SIM9 (38400 8N1)"_s);
        QCOMPARE(must(world.workspace.changes.search({})).changes.last().change.point,
                 u"link.baud"_s);
    }

    void aFreshEthernetModuleGetsTheDeadOnesAddress()
    {
        World world;
        const Model *model = must(world.workspace.catalogue.named(u"E3062"_s));
        const JsonNode saved = must(JsonNode::parse(
            R"({"net.ip": "10.0.0.7", "net.mask": "255.0.0.0", "net.gateway": "10.0.0.1", "ao0v.range": "0..5V"})"));
        const ModuleEntry dead{u"Dead"_s,
                               {testHost(7), Station::of(Protocol::Tcp), model},
                               {},
                               readSettings(saved, *model)};
        QCOMPARE(factoryPlaceOf(dead).endpoint.name(),
                 u"192.168.2.80"_s); // as a value; nothing goes there
        const auto fresh = std::make_shared<sim::DamE3062>(world.clock);
        Target place = world.plug(fresh, 80);
        place.model = model;
        VERIFY_HAS(must(replaceIn(world, dead, place)).toString(), "cycle its power");
        QCOMPARE(fresh->eeprom(1, 0, 12), hex("0A000007 0A000001 FF000000"));
        QCOMPARE(fresh->peek(Table::Holding, 1025), 0x0D);
    }

    void aReplacementTakesThePlantsIpAndSparesAWorkingModule()
    {
        // These addresses are only values. The new module is in this process.
        World world;
        const Model *model = must(world.workspace.catalogue.named(u"E3062"_s));
        const JsonNode saved = must(JsonNode::parse(
            R"({"net.ip": "192.168.2.80", "net.mask": "255.255.255.0", "net.gateway": "192.168.2.1"})"));
        const ModuleEntry dead{u"Dead"_s,
                               Target::usual(Endpoint::network(u"192.0.2.7"_s), model),
                               {},
                               readSettings(saved, *model)};

        Target working = factoryPlaceOf(dead);
        working.station.address = 0;
        VERIFY_FAILS(
            checkFreshPlace(dead, factoryPlaceOf(dead), {{Text::plain(u"Working"_s), working}}),
            BadInput, "Working is already at");

        const auto fresh = std::make_shared<sim::DamE3062>(world.clock);
        const auto handOver = [&](ModuleClient &client) {
            return restore(client, must(planReplacement(client, dead)));
        };
        Target place = world.plug(fresh, 80);
        place.model = model;
        VERIFY_OK(world.workspace.visit({.target = place}, handOver));
        QCOMPARE(fresh->eeprom(1, 0, 12), hex("C0000207 00000000 FFFFFF00"));
    }
};

QTEST_GUILESS_MAIN(RestoreTest)
#include "restore_test.moc"
