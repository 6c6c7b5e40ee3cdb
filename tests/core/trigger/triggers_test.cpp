#include "simulator/dam_e3062.h"
#include "support/captures.h"
#include "support/rigs.h"
#include "trigger/followed_file.h"
#include "trigger/plant_triggers.h"

using namespace dam;
using namespace dam::test;

namespace {

ModuleEntry capturedValves()
{
    ModuleEntry entry{
        u"Valves"_s,
        {Endpoint::network(u"127.0.2.80"_s), {.protocol = Protocol::Tcp}, &modelNamed("3064")},
        {{u"ao0"_s, {u"FV-101"_s, ProcessScale{0, 100, u"% open"_s}}}}};
    const Channel &first = entry.target.model->channels.first();
    entry.setSavedRange(first, first.rangeNamed(u"4..20mA"_s));
    return entry;
}

std::unique_ptr<FollowedFile> followed(const Scratch &folder, const QByteArray &capture,
                                       const QString &trigger)
{
    QFile written(folder.write("night.pcap", capture));
    written.open(QIODevice::Append);
    written.setFileTime(QDateTime::currentDateTime().addSecs(-60),
                        QFileDevice::FileModificationTime);
    written.close();
    auto watch = std::make_unique<TriggerWatch>(Triggers{must(Trigger::parse(trigger))},
                                                IncidentStore(folder.path()), [](const Event &) {});
    auto file = std::make_unique<FollowedFile>(written.fileName(), builtInModels(),
                                               TrafficDecoder::Setup{.plant = {capturedValves()}},
                                               std::move(watch));
    must(file->open({}));
    return file;
}

} // namespace

/// Triggers, and what they keep.
class TriggersTest : public QObject
{
    Q_OBJECT

private slots:
    void triggersAreParsedAndChecked()
    {
        for (const char *text :
             {"FV-101>18mA", "ai0.value<-2.5", "FV-101~2", "misses=3", "setting"})
            QCOMPARE(must(Trigger::parse(QString::fromUtf8(text))).toString(),
                     QString::fromUtf8(text));
        for (const char *text : {"", "FV-101", ">5", "FV-101~0", "misses=0", "a>b"})
            VERIFY_FAILS(Trigger::parse(QString::fromUtf8(text)), BadInput, "not a trigger");
        const ModuleEntries plant{capturedValves()};
        VERIFY_OK(must(Trigger::parse(u"fv-101 > 90 % open"_s)).checkAgainst(plant));
        VERIFY_FAILS(must(Trigger::parse(u"FV-102>1"_s)).checkAgainst(plant), BadInput,
                     "No live point");
        VERIFY_FAILS(must(Trigger::parse(u"FV-101>1 bar"_s)).checkAgainst(plant), BadInput, "bar");
    }

    void aGlitchOfOneScanIsKept_data()
    {
        QTest::addColumn<QString>("trigger");
        QTest::addColumn<QString>("firing");
        QTest::newRow("limit") << u"FV-101>18"_s << u"11.998 → 20 mA"_s;
        QTest::newRow("process unit") << u"FV-101>90% open"_s << u"→ 100 % open"_s;
        QTest::newRow("jump") << u"ao0.value~5"_s << u"jumps by 5"_s;
    }

    void aGlitchOfOneScanIsKept()
    {
        QFETCH(QString, trigger);
        QFETCH(QString, firing);
        TcpCapture capture;
        for (quint16 i = 0; i < 400; ++i)
            capture.exchange(i,
                             i == 200 ? "10 0160 0002 04 0FFF 0000" : "10 0160 0002 04 0CCC 0000",
                             "10 0160 0002");
        const Scratch folder;
        const auto file = followed(folder, capture.file, trigger);
        const IncidentStore store(folder.path());
        QCOMPARE(store.ids().size(), 1);
        const Incident incident = must(store.load({}));
        QVERIFY(incident.firings.first().text.toString().contains(firing));
        // An exchange takes 110 ms.
        QCOMPARE(incident.samples.size(), 90 + 1 + 90);
        QCOMPARE(incident.frames.at(incident.requestAt(incident.time())).bytes,
                 withMbap(200, "10 0160 0002 04 0FFF 0000"));
        VERIFY_NEAR(steepestBetween(file->digest().trend(), 21, 23).value_or(0), 22, 0.001);
    }

    void missesAndSettingsFire()
    {
        TcpCapture capture;
        capture.exchange(0, "06 0110 000C", "06 0110 000C");
        for (int i = 0; i < 3; ++i)
            capture.exchange(0, "03 0160 0002", nullptr);
        for (const auto &[trigger, count] :
             {std::pair(u"setting"_s, 1), {u"misses=3"_s, 1}, {u"misses=4"_s, 0}}) {
            const Scratch folder;
            followed(folder, capture.file, trigger);
            QCOMPARE(IncidentStore(folder.path()).ids().size(), count);
        }
    }

    void aPolledModuleFires()
    {
        World world;
        const auto unit = std::make_shared<sim::DamE3062>(world.clock);
        Plant plant(world.workspace);
        PlantTriggers triggers(plant);
        PlantModule *module = must(plant.add({u"Valves"_s, world.plug(unit)}));
        triggers.setTriggers({must(Trigger::parse(u"ao0v.value>4"_s))});
        QTRY_VERIFY(module->model()
                    && module->reading(module->model()->point(u"ao0v.value"_s)).number());
        int rounds = 0;
        connect(module, &ModuleOwner::sampled, &triggers, [&rounds] { ++rounds; });
        QTRY_VERIFY(rounds > 0);
        unit->poke(Table::Holding, 1073, 4095);
        const IncidentStore store(world.folder.path());
        QTRY_COMPARE(store.ids().size(), 1);
        const Incident incident = must(store.load({}));
        QVERIFY(incident.isSimulated && incident.requestAt(incident.time()) >= 0);
    }

    void theSampleOfFormat1OpensAndOnlySoManyAreKept()
    {
        Incident incident = must(Incident::read(contentOf(testFile("samples/incident-1.json"))));
        QCOMPARE(incident.frames.at(incident.requestAt(incident.time())).bytes,
                 hex("01 06 01 60 0F FF CD 98"));
        QCOMPARE(incident.trend().series().front().trace.size(), 2);
        const Scratch folder;
        const IncidentStore store(folder.path());
        QDir().mkpath(folder / "incidents");
        for (int i = 0; i < IncidentStore::mostKept; ++i)
            folder.write(QByteArray("incidents/" + QByteArray::number(i) + ".json").constData(),
                         "{}");
        VERIFY_OK(store.save(incident));
        QCOMPARE(store.ids().size(), IncidentStore::mostKept);
        VERIFY_OK(store.load(incident.id));
    }
};

QTEST_GUILESS_MAIN(TriggersTest)
#include "triggers_test.moc"
