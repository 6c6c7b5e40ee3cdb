#include "base/files.h"
#include "plant/plant.h"
#include "reports/register_sheet.h"
#include "support/rigs.h"
#include "table/row_reader.h"

#include <QRandomGenerator>
#include <QStringEncoder>

using namespace dam;
using namespace dam::test;

namespace {

QByteArray samplePlant()
{
    return contentOf(testFile("samples/plant-1.damplant"));
}

Result<ModuleEntries> readEdited(const char *from, const char *to)
{
    return readPlant(samplePlant().replace(from, to), builtInModels());
}

} // namespace

class PlantFileTest : public QObject
{
    Q_OBJECT

private slots:
    void format1OpensWholeAndIsWrittenBackTheSame()
    {
        const ModuleEntries entries = must(readPlant(samplePlant(), builtInModels()));
        QCOMPARE(entries.size(), 3);
        QCOMPARE(entries[0].name, u"进料阀 <b>"_s);
        QCOMPARE(entries[0].target.station.serial.toString(), u"19200 8E1"_s);
        QVERIFY((entries[0].labels[u"ao0"_s]
                 == ChannelLabel{u"=SC-1"_s, ProcessScale{0, 50, u"Hz"_s}}));
        QCOMPARE(entries[0].settings.size(), 5);
        QVERIFY(!entries[1].target.station.sumCheck && entries[2].target.findsUnitId);
        QCOMPARE(plantToJson(entries), samplePlant());
    }

    void opensAfterNotepad()
    {
        const QString text = QString::fromUtf8(samplePlant()).replace(u'\n', u"\r\n"_s);
        for (const auto encoding :
             {QStringConverter::Utf8, QStringConverter::Utf16LE, QStringConverter::Utf16BE})
            QCOMPARE(plantToJson(must(
                         readPlant(QStringEncoder(encoding, QStringConverter::Flag::WriteBom)(text),
                                   builtInModels()))),
                     samplePlant());
    }

    void faultsAreNamedWithTheirPlace()
    {
        VERIFY_FAILS(readEdited("\"ao0.power_on\": 12", "\"ao0.power_on\": 21"), BadInput,
                     "lines[0].modules[0].settings.ao0.power_on: 21 is outside");
        VERIFY_FAILS(readEdited("\"format\": 1", "\"format\": 99"), BadInput, "newer DAM Studio");

        VERIFY_FAILS(readEdited("\"baud\": 38400", "\"bawd\": 38400"), BadInput, "unknown key");
        VERIFY_FAILS(readEdited("\"plant\"", "\"backup\""), BadInput, "not “plant”");
        VERIFY_FAILS(readPlant(samplePlant().first(600), builtInModels()), BadInput, "cut off");
    }

    void aDamagedFileOpensOrSaysWhy()
    {
        QRandomGenerator random(2);
        const QByteArray sound = samplePlant();
        for (int round = 0; round < 500; ++round) {
            QByteArray damaged = sound.simplified();
            damaged[random.bounded(int(damaged.size()))] = "0159-x\",{["[random.bounded(10)];
            const auto entries = readPlant(damaged, builtInModels());
            QVERIFY(entries ? bool(readPlant(plantToJson(*entries), builtInModels()))
                            : !entries.error().remedy.isEmpty());
        }
    }

    void aPortIsMappedOnceAndTheFileKeepsItsName()
    {
        const Scratch folder;
        qputenv("DAMSTUDIO_DATA", folder.path().toUtf8());
        const QString path = folder.write("a.damplant", samplePlant());
        folder.write("ports.json",
                     contentOf(testFile("samples/ports-1.json")).replace("PLANT", path.toUtf8()));
        QCOMPARE(must(PlantFile(path).load(builtInModels())).first().target.endpoint.name(),
                 u"SIM4"_s);
        VERIFY_OK(PlantFile(path).mapPorts(builtInModels(), {{u"SIM4"_s, u"SIM5"_s}}));
        const ModuleEntries entries = must(PlantFile(path).load(builtInModels()));
        QCOMPARE(entries.first().target.endpoint.name(), u"SIM5"_s);
        QCOMPARE(missingPorts(portsOf(entries), LinePool()), QStringList{u"SIM5"_s});
        VERIFY_OK(PlantFile(path).save(builtInModels(), entries));
        QCOMPARE(contentOf(path), samplePlant());
    }

    void aPortThatIsListedTwiceListensIfEitherSaysSo()
    {
        const Scratch folder;
        PlantFile file(folder.write("twice.damplant", R"({"format": 3, "kind": "plant", "lines": [
  {"port": "SIM9", "modules": [{"address": 1}]},
  {"port": "SIM9", "listen": true, "modules": [{"address": 2}]}]})"));
        QVERIFY(must(file.load(builtInModels())).first().target.station.line.listens);
    }

    void openingWritesNothingAndShowsDrift()
    {
        World world;
        const ModuleEntry entry = must(readPlant(samplePlant(), world.workspace.catalogue)).first();
        const auto module = std::make_shared<sim::Dam3064>(world.clock, entry.target.station);
        world.network->plug(testPort(), busWith(world.clock, {module}));
        Plant plant(world.workspace);
        plant.reset({entry});
        QTRY_COMPARE(plant.modules().first()->snapshot().presence, Presence::Online);
        QVERIFY(plant.modules().first()->hasDrifted());
        QVERIFY(!plant.isModified());
        QCOMPARE(module->writeCount(), 0);
        plant.modules().first()->describe(u"Other"_s, {});
        QVERIFY(plant.isModified());
        VERIFY_OK(plant.save(world.folder / "b.damplant"));
        QVERIFY(!plant.isModified());
    }

    void savedSettingsAreLostOnlyWithACopy_data()
    {
        using Edit = std::function<void(ModuleEntries &)>;
        QTest::addColumn<Edit>("edit");
        QTest::addColumn<bool>("losesSettings");
        QTest::newRow("a new name") << Edit([](auto &all) { all[0].name = u"Other"_s; }) << false;
        QTest::newRow("a new address")
            << Edit([](auto &all) { all[0].target.station.address = 77; }) << false;
        QTest::newRow("another model") << Edit([](auto &all) {
            all[0] = {all[0].name, {testPort()}};
        }) << true;
        QTest::newRow("another range")
            << Edit([](ModuleEntries &all) { must(all[0].nameRange(u"ao0=-10..10V"_s)); }) << true;
        QTest::newRow("a module less") << Edit([](auto &all) { all.removeFirst(); }) << true;
    }

    void savedSettingsAreLostOnlyWithACopy()
    {
        QFETCH(std::function<void(ModuleEntries &)>, edit);
        QFETCH(bool, losesSettings);
        const Scratch folder;
        const QString path = folder.write("a.damplant", samplePlant());
        ModuleEntries entries = must(PlantFile(path).load(builtInModels()));
        edit(entries);
        const QString copy = must(PlantFile().savedAs(path).save(builtInModels(), entries));
        QCOMPARE(earlierCopiesOf(path).size(), int(losesSettings));
        QVERIFY(!losesSettings || contentOf(copy) == samplePlant());
    }

    void aPercentageThatTheProcessScaleReadsOtherwiseIsPointedOut()
    {
        ModuleEntry entry{.target = {.model = &modelNamed("3064")}};
        entry.labels[u"ao0"_s].scale = ProcessScale{100, 0, u"%"_s};
        entry.labels[u"ao1"_s].scale = ProcessScale{0, 100, u"%"_s};
        entry.labels[u"ao2"_s].scale = ProcessScale{0, 50, u"Hz"_s};
        VERIFY_HAS(entry.remarkOn(assignments("ao0.value=10%")).toString(), "that is 90 %");
        QVERIFY(entry.remarkOn(assignments("ao0.value=5mA ao1.value=10% ao2.value=10%")).isEmpty());
    }

    void theChangeLogOnlyGrows()
    {
        const Scratch folder;
        const QByteArray before = contentOf(testFile("samples/changes-1.jsonl")) + "{\"cut off";
        ChangeLog log(folder.write("changes.jsonl", before));
        VERIFY_OK(log.append({u"Drive"_s},
                             {u"ao0i.range"_s, u"0..20mA"_s, u"4..20mA"_s, WriteOutcome::NotDone}));
        QVERIFY(contentOf(log.path()).startsWith(before));
        QCOMPARE(must(log.search({})).changes.size(), 2);
        QCOMPARE(must(log.search(u"refused"_s)).changes.first().module.name, u"Drive"_s);
        VERIFY_HAS(QString::fromUtf8(csvOf(sheetOf(must(log.search(u"OPERATOR"_s)).changes))),
                   ",operator,'=Valves,COM3 #1,ao0.value,4 mA,12 mA,Confirmed (3 writes)\r\n");
    }

    void theRegisterSheetGivesAddressFunctionAndScaling()
    {
        RowReader csv = must(RowReader::open(
            csvOf(registerSheet({{must(readPlant(samplePlant(), builtInModels())).first()}}))));
        QVERIFY(csv.next() && csv.next());
        QCOMPARE(QString::fromUtf8(csv.cell(5).data(), qsizetype(csv.cell(5).size())), u"'=SC-1"_s);
        QCOMPARE(
            (QStringList{csv.text(6), csv.text(8), csv.text(9), csv.text(11), csv.text(12)}.join(
                u' ')),
            u"ao0.value 40353 352 3 16"_s);
        // Code 4095 is 20 mA, which is 50 Hz.
        VERIFY_NEAR(4095 * csv.number(17).value_or(0) + csv.number(18).value_or(0), 20, 1e-6);
        VERIFY_NEAR(4095 * csv.number(20).value_or(0) + csv.number(21).value_or(0), 50, 1e-6);
    }

    void aNewLineNeverTakesAMappedPortsName()
    {
        const Scratch folder;
        qputenv("DAMSTUDIO_DATA", folder.path().toUtf8());
        PlantFile file(folder.write("a.damplant", samplePlant()));
        const QString inFile = portsOf(must(file.load(builtInModels()))).first();
        VERIFY_OK(file.mapPorts(builtInModels(), {{inFile, u"SIM5"_s}}));
        ModuleEntries entries = must(file.load(builtInModels()));
        ModuleEntry added = entries.first();
        added.target.endpoint = Endpoint::serial(inFile);
        entries.append(added);

        VERIFY_OK(file.savedAs(folder / "b.damplant").save(builtInModels(), entries));
        QVERIFY(!contentOf(folder / "b.damplant").contains("SIM5"));
        QCOMPARE(must(PlantFile(folder / "b.damplant").load(builtInModels())), entries);
    }

    void aChangeThatHasEndedReplacesItsAnnouncement()
    {
        const Scratch folder;
        const ChangeLog log(folder.write("changes.jsonl",
                                         contentOf(testFile("samples/changes-1-announced.jsonl"))));
        QStringList outcomes;
        const QList<LoggedChange> changes = must(log.search({})).changes;
        for (const LoggedChange &entry : changes)
            outcomes.append(entry.cells().last().toString());
        QCOMPARE(outcomes, (QStringList{u"Confirmed (9 writes); stopped early"_s,
                                        u"Begun, and not yet ended"_s}));
    }

    void format2HasLineOptionsThatAllItsModulesShare()
    {
        const QByteArray sample = contentOf(testFile("samples/plant-2.damplant"));
        World world;
        Plant plant(world.workspace);
        world.network->plug(testPort(), busWith(world.clock, {}));
        plant.reset(must(readPlant(sample, world.workspace.catalogue)));
        const LineOptions saved{110ms, 1s, Rts::Toggle};
        QCOMPARE(plant.lineOptionsOf(testPort()), saved);
        QCOMPARE(plantToJson(plant.entries()), sample);

        PlantModule *added = must(plant.add({.target = {testPort(), Station().withAddress(3)}}));
        QCOMPARE(added->entry().target.station.line, saved);
        must(plant.move(added, {testPort(), Station().withAddress(3)}));
        QCOMPARE(plant.entries().first().target.station.line, LineOptions());
        VERIFY_HAS(QString::fromUtf8(plantToJson(plant.entries())), "\"format\": 1");
    }
};

QTEST_GUILESS_MAIN(PlantFileTest)
#include "plant_file_test.moc"
