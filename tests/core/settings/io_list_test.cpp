#include "plant/plant.h"
#include "settings/io_list.h"
#include "support/rigs.h"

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

    Result<IoList> read(const QByteArray &bytes) const
    {
        return readIoList(bytes, plant.modules());
    }

    Plant plant{workspace};
    PlantModule *valves = nullptr;
};

QString changesOf(const Result<IoList> &list)
{
    if (!list)
        return errorOf(list);
    QStringList changes;
    for (const auto &[row, label] : list->changes) {
        const QString scale = label.scale ? label.scale->toString() : QString();
        changes.append(
            u"%1 %2 %3 %4"_s.arg(row.module->entry().name, row.channel->name, label.tag, scale)
                .trimmed());
    }
    return changes.join(u'|');
}

} // namespace

class IoListTest : public QObject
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
        const Named rig;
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
        const IoList list = must(rig.read("Tag,Module,Channel\nA,Valves,0\nB,PLC,AO0\n"));
        QVERIFY(list.changes.isEmpty());
        VERIFY_HAS(Text::sentences(list.notes).toString(), "Line 3 is left out: “PLC AO0”");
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

QTEST_GUILESS_MAIN(IoListTest)
#include "io_list_test.moc"
