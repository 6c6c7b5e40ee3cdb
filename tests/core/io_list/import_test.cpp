#include "plant/plant.h"
#include "support/rigs.h"

#include "catalogue/value_format.h"
#include "demo/demo_plant.h"
#include "io_list/list_export.h"
#include "io_list/list_import.h"
#include "io_list/pasted_labels.h"
#include "table/workbook_writer.h"
#include <QRandomGenerator>
#include <QStringEncoder>

using namespace dam;
using namespace dam::test;

namespace {

struct Named : World
{
    Named()
    {
        network->plug(testPort(), busWith(clock, {}));
        const Model *model = must(workspace.catalogue.named(u"3064"_s));
        valves = must(plant.add({u"Valves"_s, {testPort(), {}, model}}));
        must(plant.add({u"风门"_s, {testPort(), Station().withAddress(2), model}}));
    }

    Result<ListImport> read(const QByteArray &bytes, ListChoices choices = {})
    {
        const auto table =
            readListTable(bytes, choices, ListChoices::fromJson(plant.file().listChoices()));
        if (!table)
            return table.error();
        return planImport(*table, choices, plant.entries(), workspace.catalogue);
    }

    Result<> import(const QByteArray &bytes, const ListChoices &choices = {})
    {
        const auto planned = read(bytes, choices);
        return planned ? applyImport(plant, *planned) : planned.error();
    }

    QString saved(const char *module, const char *point) const
    {
        const ModuleEntry entry = must(entryNamed(plant.entries(), QString::fromUtf8(module)));
        const Write *setting =
            writeOf(entry.settings, entry.target.model->point(QString::fromUtf8(point)));
        return setting ? scriptText(setting->value) : QString();
    }

    Plant plant{workspace};
    PlantModule *valves = nullptr;
};

QString describeLabel(const QString &module, const QString &channel, const ChannelLabel &label)
{
    const QString scale = label.scale ? label.scale->toString() : QString();
    return u"%1 %2 %3 %4"_s.arg(module, channel, label.tag, scale).trimmed();
}

QString changesOf(const Result<ListImport> &import)
{
    if (!import)
        return errorOf(import);
    QStringList labels;
    for (const ModuleEntry &entry : import->entries) {
        for (const auto &[channel, label] : entry.labels.asKeyValueRange())
            labels.append(describeLabel(entry.name, channel, label));
    }
    return labels.join(u'|');
}

QString changesOf(const Result<QList<Relabelling>> &pasted)
{
    QStringList labels;
    for (const auto &[row, label] : must(pasted))
        labels.append(describeLabel(row.module->entry().name, row.channel->name, label));
    return labels.join(u'|');
}

constexpr const char *cabinetList =
    "Tag,Module,Model,Port,Address,Type,Ch,Signal,LRV,URV,EU,Fail,Timeout (ms),Cable\n"
    "FV-1,AO-1,DAM-3064,SIM7,3,AO,1,4-20 mA,0,100,% open,F.C.,1500,W1\n"
    "FV-2,,,,,AO,2,±10V,0,50,Hz,25 Hz,,W2\n"
    "SPARE,,,,,AO,3,0~20mA,-,-,-,,,\n"
    "FV-3,AO-2,E3062,127.0.80.9,,AO,1,4-20 mA HART,0,100,% open,FO,2000,W3\n"
    "P-1,DO-1,3709,SIM8,,DO,2,,,,,FC,,W4\n";

ListChoices cabinetChoices()
{
    return {.firstChannel = 1, .failValues = {{u"FC"_s, u"0%"_s}, {u"FO"_s, u"100%"_s}}};
}

} // namespace

class ImportTest : public QObject
{
    Q_OBJECT

private slots:
    void listsAsPlantsKeepThem_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        const QString chinese =
            u"序号,位号,模块,通道,量程\n1,FV-1,Valves,AO0,-0.5~50Hz\n2,LS-2,风门,DI3,\n"_s;
        QTest::newRow("ends and unit")
            << "Tag,Module,Channel,Low,High,Unit\nFV-1,Valves,AO0,-0.5,50,Hz\nLS-2,风门,di3,,,\n"_ba;
        QTest::newRow("title, semicolons, any order")
            << "I/O list, rev. 3\r\n\r\nModule;Ch.;Service;Tag No.;LRV;URV;EU\r\nvalves;ao 0;Feed;FV-1;-0,5;50;Hz\r\n风门;DI3;;LS-2\r\n"_ba;
        QTest::newRow("exponent, full width")
            << "Tag,Module,Channel,Scale\nFV-1,Valves,AO0,－０.５～5E+01 Hz\nLS-2,风门,DI3\n"_ba;
        QTest::newRow("other headings and spellings")
            << "#,变量名称（HMI）,Slot,通道位号,量程低限,量程高限,EU Units\n1,FV-1,Valves,AO-00,-0.5,50,Hz\n2,LS-2,风门,DI_3,-,-,-\n"_ba;
        QTest::newRow("whole numbers with a point, and a total")
            << "Tag,Type,Module,Address,Channel,Scale\nFV-1,AO,Valves,1.0,0.0,-0.5..50 Hz\nLS-2,DI,风门,2.0,3.0\nTotal,,,3\n"_ba;
        QTest::newRow("a type beside a number")
            << "Tag,I/O Type,Module,Channel,数据范围\nFV-1,AO,Valves,CH0,-0.5~50Hz\nLS-2,DI,风门,03,\n"_ba;
        QTest::newRow("workbook") << must(
            workbookOf({Sheet::of(QStringList{u"Tag"_s, u"Module"_s, u"Channel"_s, u"Scale"_s},
                                  {{u"FV-1"_s, u"Valves"_s, u"AO0"_s, u"-0.5..50 Hz"_s},
                                   {u"LS-2"_s, u"风门"_s, u"DI3"_s}})}));
        QTest::newRow("Chinese") << chinese.toUtf8();
        QTest::newRow("UTF-16") << QByteArray(
            QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(chinese));
        QTest::newRow("a signal range is no scale")
            << "Tag\tModule\tChannel\tRange\nFV-1\tValves\tAO0\t-0.5 to 50 Hz\n\t\tAO1\t4-20 mA\nLS-2\t风门\tDI3\n"_ba;
    }

    void listsAsPlantsKeepThem()
    {
        QFETCH(QByteArray, bytes);
        QCOMPARE(changesOf(Named().read(bytes)), u"Valves ao0 FV-1 -0.5..50 Hz|风门 di3 LS-2"_s);
    }

    void whatIsUnclearIsRefusedOrNamed()
    {
        Named rig;
        VERIFY_FAILS(
            rig.read("Tag;Module;Channel;Low;High\nA;Valves;AO0;0;1.500\nB;Valves;AO1;0;2,5\n"),
            BadInput, "line 2 may group");
        VERIFY_FAILS(rig.read("Tag,Module,Channel\n#REF!,Valves,AO0\n"), BadInput, "has no result");
        VERIFY_FAILS(rig.read("FV-1,Valves,AO0\n"), BadInput, "headings");
        VERIFY_FAILS(rig.read("Tag,Module,Channel\nA,Valves,AO0\nB,Valves,ao0\n"), BadInput,
                     "Line 2 names the same");
        VERIFY_FAILS(rig.read("Tag;Module;Channel;Low;High\nA;Valves;AO0;0;1,500\n"), BadInput,
                     "thousands");
        VERIFY_FAILS(rig.read("Tag;Module;Channel;Low;High\nA;Valves;AO0;0;1 500\n"), BadInput,
                     "thousands");
        VERIFY_FAILS(rig.read("Tag,Module,Channel,Low,High\nA,Valves,AO0,4,\n"), BadInput,
                     "process scale");
        // Both AO0 and DI0 have that number.
        const ListImport import = must(rig.read("Tag,Module,Model,Channel,Signal\nA,Valves,,0\nB,"
                                                "PLC,S7-1200,AO0\nC,Valves,,AO1,0-10 V\n"));
        QVERIFY(import.changes.isEmpty());
        QCOMPARE(import.leftOut.size(), 3);
        VERIFY_HAS(import.leftOut[0].reason.toString(), "“0” names no single channel");
        VERIFY_HAS(import.leftOut[1].reason.toString(), "PLC is no module of a known model");
        VERIFY_HAS(import.leftOut[2].reason.toString(), "4..20mA");
    }

    void aListMakesThePlant()
    {
        Named rig;
        const ListImport import = must(rig.read(cabinetList, cabinetChoices()));
        QCOMPARE(import.unusedColumns, QStringList{u"Cable"_s});
        VERIFY_HAS(Text::sentences(import.notes).toString(),
                   "A DAM-3709 does nothing when its master stops");
        VERIFY_OK(applyImport(rig.plant, import));
        VERIFY_FAILS(applyImport(rig.plant, import), Changed, "has changed");

        QCOMPARE(
            changesOf(import),
            u"AO-1 ao0 FV-1 0..100 % open|AO-1 ao1 FV-2 0..50 Hz|AO-2 ao0i FV-3 0..100 % open|DO-1 do1 P-1"_s);
        QCOMPARE(rig.plant.modules().at(2)->snapshot().describePlace().toString(),
                 u"address 3 on SIM7 (9600 8N1)"_s);
        QCOMPARE(rig.plant.fittedModules().size(), 2);
        QCOMPARE(rig.saved("AO-1", "ao2.range"), u"0..20mA"_s);
        // A DAM-3064 resets to its power-on values, and a DAM-E3062 has safe values.
        QCOMPARE(rig.saved("AO-1", "ao0.power_on"), u"4 mA"_s);
        QCOMPARE(rig.saved("AO-1", "ao1.power_on"), u"0 V"_s);
        QCOMPARE(rig.saved("AO-1", "comm_timeout"), u"1.5 s"_s);
        QCOMPARE(rig.saved("AO-2", "ao0i.safe"), u"20 mA"_s);
        QCOMPARE(rig.saved("AO-2", "ao0i.power_on"), QString());
        QCOMPARE(rig.saved("AO-2", "watchdog.enabled"), scriptText(true));
    }

    void nothingThatMovesAValveIsGuessed()
    {
        Named rig;
        VERIFY_FAILS(rig.import(cabinetList), BadInput, "--first-channel");
        VERIFY_FAILS(rig.import(cabinetList, {.firstChannel = 1}), BadInput, "mean: FC, FO.");
        VERIFY_FAILS(rig.import("Tag,Module,Channel\nA,Valves,AO1\nB,Valves,AO4\n"), BadInput,
                     "from 0 or from 1");
        VERIFY_FAILS(rig.import("Tag,Module,Channel\nA,Valves,AO0\n", {.firstChannel = 1}),
                     BadInput, "channel 0");
        // Neither a bare number nor a share of a reversed scale says which end of the signal it is.
        VERIFY_FAILS(rig.import("Tag,Module,Channel,Signal,Scale,Fail\nA,Valves,AO0,4-20mA,0..50 "
                                "Hz,4\nB,Valves,AO1,4-20mA,100..0 % open,0%\n"),
                     BadInput, "mean: 4, 0%.");
        VERIFY_FAILS(
            rig.import(QByteArray(cabinetList).replace("FV-2,,,,", "FV-2,,,,4"), cabinetChoices()),
            BadInput, "Line 3: “Address” is 4");
        VERIFY_FAILS(rig.import("Tag,Module,Model,Port,Address,Channel\nA,New,3064,SIM9,2,AO0\n"),
                     BadInput, "would both be at");
        VERIFY_FAILS(rig.import("Tag,Module,Model,IP,Address,Channel\nA,E1,E3062,127.0.80.9,1\nB,"
                                "E2,E3062,127.0.80.9,2\n"),
                     BadInput, "would both be at");
        QCOMPARE(rig.plant.modules().size(), 2);
        QVERIFY(rig.valves->entry().labels.isEmpty());
    }

    void whatAListLacksIsSaidOfIt()
    {
        Named rig;
        const QByteArray list = "Instrument,Module,Wire\nA,New,AO0\nB,Newer,AO0\nC,PLC,AO0\n";
        ListChoices choices{
            .columns = {{ListField::Tag, u"instrument"_s}, {ListField::Channel, u"Wire"_s}}};
        VERIFY_FAILS(rig.import(list, choices), BadInput,
                     "which model these are: New, Newer, PLC.");
        choices.models = {{{}, u"3064"_s}, {u"PLC"_s, ListChoices::noModel.toString()}};
        VERIFY_FAILS(rig.import(list, choices), BadInput, "--port");
        choices.ports = {{{}, u"SIM9"_s}};
        choices.addresses = {{u"Newer"_s, 3}};
        VERIFY_OK(rig.import(list, choices));
        QCOMPARE(rig.plant.modules().size(), 4);
        QCOMPARE(must(entryNamed(rig.plant.entries(), u"New"_s)).target.station.address, 4);
    }

    void theNextRevisionShowsOnlyWhatChanged()
    {
        Named rig;
        VERIFY_OK(rig.import(cabinetList, cabinetChoices()));
        VERIFY_OK(rig.plant.save(rig.folder / "a.damplant"));
        PlantFile file(rig.folder / "a.damplant");
        VERIFY_OK(file.update(rig.workspace.catalogue, [](ModuleEntries &) { return Result<>(); }));
        rig.plant.reset(must(file.load(rig.workspace.catalogue)), file);

        const QByteArray revised =
            QByteArray(cabinetList).replace("F.C.", "FO").replace("SIM7,3", "SIM7,5");
        QStringList items;
        const ListImport revision = must(rig.read(revised));
        for (const EntryChange &change : revision.changes)
            items.append(change.item);
        QCOMPARE(items, (QStringList{u"place"_s, u"ao0.power_on"_s}));
        VERIFY_OK(rig.import(revised));
        QCOMPARE(must(entryNamed(rig.plant.entries(), u"AO-1"_s)).target.station.address, 5);
        // Another office's list may count in another way.
        VERIFY_FAILS(rig.import("Tag,Module,Channel\nA,AO-1,1\n"), BadInput, "from 0 or from 1");
    }

    void anExportedListMakesTheSamePlant()
    {
        World world;
        const sim::DemoPlant demo(world.workspace);
        const ModuleEntries plant =
            demo.allEntries(Language::Chinese) + demo.cabinetEntries(Language::Chinese);
        for (const Language language : {Language::Chinese, Language::English}) {
            setLanguage(language);
            const Sheet sheet = must(ioListOf(plant));
            for (const QByteArray &bytes : {csvOf(sheet), must(workbookOf({sheet}))}) {
                const ListImport import = must(
                    planImport(must(ListTable::read(bytes)), {}, {}, world.workspace.catalogue));
                VERIFY_OK(import.checkSettled());
                QCOMPARE(import.unusedColumns, QStringList());
                QVERIFY(import.leftOut.isEmpty());
                QCOMPARE(plantToJson(import.entries), plantToJson(plant));
            }
        }
    }

    void pastedRowsKeepTheirPlaces()
    {
        const Named rig;
        const QList<PlantChannel> channels = channelsOf(*rig.valves);
        QCOMPARE(changesOf(readPastedLabels(u"A\t0\t10\tbar\r\n\r\nC\t0-5 m\r\n"_s, channels,
                                            PasteFrom::Tag)),
                 u"Valves ao0 A 0..10 bar|Valves ao2 C 0..5 m"_s);
        VERIFY_FAILS(readPastedLabels(u"A\nB"_s, channels.first(1), PasteFrom::Tag), BadInput,
                     "room for 1");
    }

    void anyScaleReadsBackAsItIsWritten()
    {
        QRandomGenerator random(16);
        const QStringList units{{}, u"Hz"_s, u"% open"_s, u"m³/h"_s, u"℃"_s, u"1/min"_s};
        const QStringList joints{u".."_s, u" - "_s, u"-"_s, u"~"_s, u" to "_s, u"…"_s};
        for (int i = 0; i < 2000; ++i) {
            const double low = random.bounded(-4000, 4000) / 8.0;
            const ProcessScale scale{low, low + random.bounded(1, 9000) / 4.0,
                                     units[random.bounded(units.size())]};
            const QString text =
                scale.toString().replace(u".."_s, joints[random.bounded(joints.size())]);
            const auto read = ProcessScale::parse(text);
            QVERIFY2(read && *read == scale, qUtf8Printable(text));
        }
    }

    void aProcessUnitNeverTakesTheSignalsPlace()
    {
        ModuleEntry entry{.target = {testPort(), {}, &modelNamed("3064")}};
        const auto typed = [&](const ProcessScale &scale, const char *value) {
            entry.labels[u"ao0"_s].scale = scale;
            const auto read = entry.inSignalTerms({{u"ao0.value"_s, QString::fromUtf8(value)}});
            return read ? read->first().value : errorOf(read);
        };
        QCOMPARE(typed({0, 50, u"Hz"_s}, "30Hz"), u"60%"_s);
        QCOMPARE(typed({50, 0, u"Hz"_s}, "12,5 hz"), u"75%"_s);
        QCOMPARE(typed({0, 50, u"Hz"_s}, "12"), u"12"_s);
        QCOMPARE(typed({0, 400, u"V"_s}, "5V"), u"5V"_s);
        QCOMPARE(typed({20, 80, u"%"_s}, "50%"), u"50%"_s);
        VERIFY_HAS(typed({0, 50, u"Hz"_s}, "51Hz"), "0 to 50 Hz");
    }

    void aDefaultNameHasNoNumberButTheAddress()
    {
        const Target fifth{testPort(), Station().withAddress(5), &modelNamed("3064")};
        QCOMPARE(freeName({{.name = u"DAM-3064"_s}}, fifth), u"DAM-3064-5"_s);
    }
};

QTEST_GUILESS_MAIN(ImportTest)
#include "import_test.moc"
