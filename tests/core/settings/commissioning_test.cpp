#include "cli/site.h"
#include "plant/planning.h"
#include "settings/bulk_setting.h"
#include "settings/commissioning.h"
#include "settings/replacement.h"
#include "support/program.h"
#include "support/rigs.h"
#include <QSignalSpy>

using namespace dam;
using namespace dam::test;

namespace {

/// AO-01 and AO-02, planned for 4 to 20 mA on a line that has nothing on it yet.
struct PlannedLine : World
{
    PlannedLine()
    {
        network->plug(testPort(), bus);
        const Model *model = must(workspace.catalogue.named(u"3064"_s));
        for (const ModuleEntry &entry :
             must(planModules({}, Target::usual(testPort(), model), 2, u"AO"_s)))
            must(plant.add(entry))
                ->plan(assignments(
                    "ao0.range=4..20mA ao1.range=4..20mA ao2.range=4..20mA ao3.range=4..20mA"));
    }

    PlantModule &second() const { return *plant.modules().at(1); }

    std::shared_ptr<sim::Dam3064> connectNew() const
    {
        auto unit = std::make_shared<sim::Dam3064>(clock);
        bus->attach(unit);
        return unit;
    }

    static Result<ModulePlan> planAt(PlantModule &module, const Target &place,
                                     UsedSpare used = UsedSpare::Refuse)
    {
        return waitFor<Result<ModulePlan>>(
            [&](const auto &done) { planCommissioning(module, place, used, {}, done); });
    }

    static Result<> run(const ModulePlan &plan)
    {
        return statusOf(waitFor<BatchOutcomes>([&](const auto &done) {
                            runBatch({plan}, Feeding::Declined, {}, done);
                        }).first());
    }

    static Result<> commission(PlantModule &module, UsedSpare used = UsedSpare::Refuse)
    {
        const auto plan = planAt(module, factoryPlaceOf(module.entry()), used);
        return plan ? run(*plan) : plan.error();
    }

    std::shared_ptr<sim::Bus> bus = busWith(clock, {});
    Plant plant{workspace};
};

} // namespace

/// Planned modules, and how real ones take their place.
class CommissioningTest : public QObject
{
    Q_OBJECT

private slots:
    void aPlannedModuleIsEditedAndNeverAsked()
    {
        PlannedLine rig;
        rig.connectNew();
        PlantModule &first = *rig.plant.modules().first();
        QSignalSpy failures(&first, &ModuleOwner::writeFailed);
        first.plan(assignments("comm_timeout=2 ao1.power_on=20mA link.address=1"));
        QCOMPARE(first.reading(first.model()->point(u"ao1.power_on"_s)).number(), 20.0);
        for (const char *wrong : {"ao0.power_on=21mA", "ao0.value=4mA", "link.address=7"})
            first.plan(assignments(wrong));
        QCOMPARE(failures.size(), 3);

        const Batch batch = must(planBulk(channelsOf(first), Role::Range, u"0..20mA"_s));
        VERIFY_OK(rig.run(batch.first()));
        QCOMPARE(first.entry().savedRangeOf(first.model()->channels[3])->name, u"0..20mA"_s);
        VERIFY_FAILS(first.fetch(fetchSettings), Blocked, "only planned");
        QVERIFY(!troublesOf(first).first().worst());

        // By the time that a neighbour has been read, it would have had its turn.
        const Station third = Station().withAddress(3);
        rig.connectNew()->setStation(third);
        const PlantModule *neighbour = must(rig.plant.add({.target = {testPort(), third}}));
        QTRY_VERIFY(neighbour->model()
                    && neighbour->reading(&neighbour->model()->points.last()).quality
                           == Quality::Good);
        QCOMPARE(first.snapshot().presence, Presence::Planned);
        QVERIFY(!first.snapshot().identity);
    }

    void plannedModulesAreNumberedOn()
    {
        const Model &model = modelNamed("E3062");
        // These addresses are only values.
        const Target first = Target::usual(Endpoint::network(u"192.0.2.253"_s), &model);
        ModuleEntries planned = must(planModules({{.name = u"E-01"_s}}, first, 2, u"E"_s));
        QCOMPARE(planned.last().name + planned.last().target.endpoint.name(), u"E-03192.0.2.254"_s);
        VERIFY_FAILS(planModules({}, first, 3, {}), BadInput, "not that many");
        VERIFY_FAILS(planModules(planned, first, 1, {}), BadInput, "already at");
        planned[0].settings = must(
            settingsAfter(planned[0], assignments("net.ip=192.0.2.253 net.gateway=192.0.2.1")));
        QCOMPARE(settingsToJson(planned[0].settings),
                 QJsonObject({{u"net.gateway"_s, u"192.0.2.1"_s}}));
    }

    void aCabinetIsCommissionedWithTheFirstAddressLast()
    {
        PlannedLine rig;
        QList<int> addresses;
        for (PlantModule *module : modulesToCommission(rig.plant)) {
            const auto unit = rig.connectNew();
            VERIFY_OK(rig.commission(*module));
            addresses.append(unit->station().address);
            // 4 to 20 mA is range 0x0C, and 4 mA is code 2457.
            QCOMPARE((Words{unit->peek(Table::Holding, 275), unit->peek(Table::Holding, 358),
                            unit->peek(Table::Holding, 422)}),
                     (Words{0x0C, 2457, 2457}));
            QTRY_COMPARE(module->snapshot().presence, Presence::Online);
            QVERIFY(!module->entry().isPlanned && !module->hasDrifted());
        }
        QCOMPARE(addresses, (QList{2, 1}));
    }

    void aUsedModuleIsTakenOnlyOnRequestAndEndsAtRest()
    {
        PlannedLine rig;
        const auto unit = rig.connectNew();
        unit->poke(Table::Holding, 352, 4095);
        unit->poke(Table::Coil, 129, 1);
        VERIFY_FAILS(rig.commission(rig.second()), Blocked, "not as from the factory");
        QCOMPARE(unit->writeCount(), 0);
        VERIFY_OK(rig.commission(rig.second(), UsedSpare::Overwrite));
        QCOMPARE((Words{unit->peek(Table::Holding, 352), unit->peek(Table::Coil, 129)}),
                 (Words{2457, 0}));
    }

    void aWorkingModuleAtTheFactorysAddressIsNeverTaken()
    {
        PlannedLine rig;
        const auto working = rig.connectNew();
        VERIFY_OK(rig.commission(*rig.plant.modules().first()));
        const qint64 writes = working->writeCount();
        VERIFY_FAILS(rig.commission(rig.second(), UsedSpare::Overwrite), BadInput,
                     "AO-01 is already at");
        // Nor on a bench adapter, where it has the very settings that the next is to have.
        const Endpoint bench = Endpoint::serial(u"SIM8"_s);
        rig.network->plug(bench, busWith(rig.clock, {working}));
        VERIFY_FAILS(
            rig.planAt(rig.second(), must(factoryPlaceOn(rig.second().entry(), bench.name()))),
            Blocked, "not as from the factory");
        QCOMPARE(working->writeCount(), writes);

        rig.bus->detach(*working);
        rig.connectNew();
        VERIFY_OK(rig.commission(rig.second()));
    }

    void aSpareReplacesADeadModuleWithOneAdapter()
    {
        PlannedLine rig;
        const auto dead = rig.connectNew();
        VERIFY_OK(rig.commission(rig.second()));
        const auto working = rig.connectNew();
        VERIFY_OK(rig.commission(*rig.plant.modules().first()));
        VERIFY_OK(rig.second().await({.work = [](ModuleClient &client) {
            return setPoints(client, assignments("ao2.power_on=12mA"));
        }}));
        const QString backup = describeBackup(rig.second().entry(), rig.workspace).toString();
        VERIFY_HAS(backup, "The backup is from " + QByteArray::number(QDate::currentDate().year()));
        VERIFY_HAS(backup, "set ao2.power_on to 1");
        QCOMPARE(backup.count(u"lacks"), 1);

        const auto replace = [&] {
            return waitFor<Result<ModulePlan>>([&](const auto &done) {
                planReplacement(rig.second(), factoryPlaceOf(rig.second().entry()), {}, done);
            });
        };
        rig.bus->detach(*dead);
        VERIFY_FAILS(replace(), BadInput, "AO-01 is already at");
        rig.bus->detach(*working);
        const auto spare = rig.connectNew();
        VERIFY_OK(rig.run(must(replace())));
        QCOMPARE(spare->station().address, 2);
    }

    void twoNewModulesAreNamedAndOneElsewhereIsFound()
    {
        PlannedLine rig;
        const auto one = rig.connectNew();
        const auto other = rig.connectNew();
        VERIFY_FAILS(rig.commission(rig.second()), Garbled, "only one new module");
        rig.bus->detach(*other);
        one->setStation(Station().withAddress(3));
        const Target found = must(waitFor<Result<Target>>(
            [&](const auto &done) { searchForSpare(rig.second(), testPort(), {}, done); }));
        QCOMPARE(found.station.address, 3);
        VERIFY_OK(rig.run(must(rig.planAt(rig.second(), found))));
        QCOMPARE(one->station().address, 2);
    }

    void aPlanThatWasEditedMeanwhileIsNotWritten()
    {
        PlannedLine rig;
        const auto unit = rig.connectNew();
        const ModulePlan plan =
            must(rig.planAt(rig.second(), factoryPlaceOf(rig.second().entry())));
        VERIFY_OK(rig.plant.setMonitorOnly(true));
        QVERIFY(rig.run(plan).failedWith(Error::Blocked));
        VERIFY_OK(rig.plant.setMonitorOnly(false));
        rig.second().plan(assignments("ao0.power_on=20mA"));
        VERIFY_FAILS(rig.run(plan), Changed, "nothing was written");
        QCOMPARE(unit->writeCount(), 0);
    }

    void anEthernetModuleIsNotTakenAgainBeforeItsPowerCycle()
    {
        // The planned addresses are only values. The new module is in this process.
        World rig;
        const Model *model = must(rig.workspace.catalogue.named(u"E3062"_s));
        const auto unit = std::make_shared<sim::DamE3062>(rig.clock);
        Target place = rig.plug(unit, 80);
        place.model = model;
        const ModuleEntries planned = must(
            planModules({}, Target::usual(Endpoint::network(u"192.0.2.7"_s), model), 2, u"E"_s));
        const auto commission = [&](const ModuleEntry &entry, const QList<Neighbour> &plant) {
            return rig.workspace.visit({.target = place}, [&](ModuleClient &spare) -> Result<> {
                if (auto fit = checkSpare(spare, entry, plant, UsedSpare::Overwrite); !fit)
                    return fit;
                return restore(spare, must(planCommissioning(spare, entry)));
            });
        };
        VERIFY_OK(commission(planned[0], {}));
        QCOMPARE(unit->eeprom(1, 0, 4), hex("C0000207"));
        VERIFY_FAILS(commission(planned[1], {{planned[0].title(), planned[0].target}}), Blocked,
                     "still E-01");
    }

    void theCommandsGoFromAListToAModuleThatMatchesIt()
    {
        test::Site site;
        const QStringList plant{u"--plant"_s, site.folder / "new.damplant"};
        const QString list = site.folder.write(
            "list.csv", "Tag,Module,Address,Ch,Signal,Fail,Cable\nFV-1,AO-1,5,1,4-20mA,FO,W1\n");
        const QStringList import =
            QStringList{list, u"--model"_s, u"3064"_s, u"--port"_s, site.gateway.toString()}
            + plant;
        const Outcome unsure = damctl("import --first-channel 1", import);
        QCOMPARE(unsure.status, 2);
        VERIFY_HAS(unsure.err, "--fail FO=");
        const Outcome dry =
            damctl("import --first-channel 1 --fail fo=100% --dry-run --json", import);
        QCOMPARE(dry.object()[u"unused_columns"].toArray(), QJsonArray{u"Cable"_s});
        QVERIFY(!QFile::exists(plant.last()));
        QCOMPARE(damctl("import --first-channel 1 --fail fo=100%", import).status, 0);
        QCOMPARE(damctl("import --json", import).object()[u"changes"].toArray().size(), 0);
        VERIFY_HAS(damctl("check", plant).err, "AO-1 is left out, since it is only planned");

        const QByteArray whilePlanned = contentOf(plant.last());
        site.spare->poke(Table::Holding, 352, 4095);
        QCOMPARE(damctl("commission --module AO-1", plant).status, 2);
        QCOMPARE(damctl("commission --module AO-1 --overwrite --dry-run", plant).status, 0);
        QCOMPARE(site.spare->writeCount(), 0);
        VERIFY_HAS(damctl("commission --module AO-1 --overwrite --json", plant).out,
                   "ao0.power_on");
        QCOMPARE(
            (Words{site.spare->peek(Table::Holding, 132), site.spare->peek(Table::Holding, 384)}),
            (Words{5, 4095}));
        QCOMPARE(damctl("diff", plant).status, 0);

        // As if the run had been killed before it could save.
        site.folder.write("new.damplant", whilePlanned);
        QCOMPARE(damctl("commission --module AO-1", plant).status, 0);
        QVERIFY(!contentOf(plant.last()).contains("planned"));
        QCOMPARE(damctl("export", QStringList{site.folder / "out.xlsx"} + plant).status, 0);
        QVERIFY(contentOf(site.folder / "out.xlsx").startsWith("PK"));
    }
};

QTEST_GUILESS_MAIN(CommissioningTest)
#include "commissioning_test.moc"
