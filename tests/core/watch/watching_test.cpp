#include "plant/plant.h"
#include "support/rigs.h"

#include <QSemaphore>
#include <QSignalSpy>

using namespace dam;
using namespace dam::test;

namespace {

/// A routine that runs once, and leaves its mark in `order`. It leaves `line` by itself, so a
/// failed check cannot strand it there.
struct Once final : Routine
{
    Once(Line &line, QString &order, QChar mark)
        : line(line)
        , order(order)
        , mark(mark)
    {
    }
    ~Once() override { line.remove(*this); }
    Q_DISABLE_COPY_MOVE(Once)

    TimePoint due() const override { return order.contains(mark) ? TimePoint::max() : TimePoint(); }
    void step(Master & /*master*/, const std::stop_token & /*stop*/) override
    {
        order += mark;
        done.release();
    }
    Line &line;
    QString &order;
    QChar mark;
    QSemaphore done;
};

/// A plant of one DAM-3064 and one DAM-E3062, polled in real time.
struct Watched : World
{
    Watched()
    {
        network->plug(testPort(), bus);
        plant.setPollInterval(20ms);
        valves = must(plant.add({.target = {testPort(), {.timeout = 150ms}}}));
        drive = must(plant.add({.target = plug(simulatedDrive)}));
    }

    bool isOnline() const
    {
        return valves->snapshot().presence == Presence::Online
               && drive->snapshot().presence == Presence::Online;
    }
    Reading output() const { return valves->reading(valveModel().point(u"ao0.value"_s)); }
    const Model &valveModel() const { return *must(workspace.catalogue.named(u"3064"_s)); }
    qsizetype count(Event::Kind kind) const
    {
        return std::ranges::count(workspace.events.all(), kind, &Event::kind);
    }

    std::shared_ptr<sim::Dam3064> simulatedValves = std::make_shared<sim::Dam3064>(clock);
    std::shared_ptr<sim::DamE3062> simulatedDrive = std::make_shared<sim::DamE3062>(clock);
    std::shared_ptr<sim::Bus> bus = busWith(clock, {simulatedValves});
    Plant plant{workspace};
    PlantModule *valves = nullptr;
    PlantModule *drive = nullptr;
};

bool waitForRounds(const ModuleOwner *module, int rounds)
{
    const QSignalSpy sampled(module, &ModuleOwner::sampled);
    return QTest::qWaitFor([&] { return sampled.size() >= rounds; }, 20000);
}

} // namespace

class WatchingTest : public QObject
{
    Q_OBJECT

private slots:
    void connectingReconnectingAndQuittingNeverWrite()
    {
        Watched rig;
        rig.simulatedDrive->poke(Table::Holding, 512, 0x0001);
        QTRY_VERIFY(rig.isOnline());
        rig.simulatedValves->poke(Table::Holding, 384, 3000);
        rig.simulatedValves->cyclePower(1s);
        rig.simulatedDrive->cyclePower(2s);
        QTRY_COMPARE(rig.count(Event::Outage), 2);
        QTRY_VERIFY_WITH_TIMEOUT(rig.isOnline(), 15000);

        QTRY_COMPARE(rig.count(Event::Restart), 2);
        QCOMPARE(rig.count(Event::Outage), 2); // one notice each
        rig.plant.reset();
        QCOMPARE(rig.simulatedValves->writeCount() + rig.simulatedDrive->writeCount(), 0);
    }

    void aValueThatCannotBeRefreshedIsStaleAndAFailedWriteIsNotReplayed()
    {
        Watched rig;
        QTRY_VERIFY(rig.isOnline());
        const QSignalSpy failed(rig.valves, &ModuleOwner::writeFailed);
        rig.simulatedValves->setCablePulled(true);
        rig.valves->write(assignments("ao0.value=5"));
        QVERIFY(rig.valves->pendingValue(*rig.valveModel().point(u"ao0.value"_s)));
        QTRY_VERIFY(rig.output().isStale());
        QVERIFY(!rig.output().number());
        QTRY_COMPARE_WITH_TIMEOUT(failed.size(), 1, 15000);

        rig.simulatedValves->setCablePulled(false);
        QTRY_VERIFY_WITH_TIMEOUT(rig.isOnline() && rig.output().number(), 15000);
        QVERIFY(waitForRounds(rig.valves, 3));
        QCOMPARE(rig.simulatedValves->writeCount(), 0);
    }

    void anotherUnitInTheSamePlaceIsNotWrittenTo()
    {
        Watched rig;
        QTRY_VERIFY(rig.isOnline());
        rig.simulatedDrive->setEeprom(0, 0x20, "DAM-E3062 V6.20 2006.09.01 ID:DAME999999");
        rig.simulatedDrive->cyclePower(0s);
        QTRY_COMPARE(rig.drive->snapshot().presence, Presence::Mismatch);
        rig.drive->write(assignments("ao0v.value=5"));
        QCOMPARE(rig.count(Event::Failure), 1);
        VERIFY_OK(rig.drive->acceptNewcomer());
        QTRY_VERIFY(rig.isOnline());
        QCOMPARE(rig.simulatedDrive->writeCount(), 0);
    }

    void settingsAreReadOnceAndAgainAfterAnOutage()
    {
        Watched rig;
        QTRY_VERIFY(rig.isOnline());
        QVERIFY(waitForRounds(rig.valves, 5));
        const QList<TrafficEntry> traffic = rig.workspace.lines.context().traffic.all();
        QCOMPARE(std::ranges::count_if(traffic,
                                       [](const TrafficEntry &entry) {
                                           return entry.kind == TrafficEntry::Sent
                                                  && entry.request.block()
                                                         == Block{Table::Holding, 448, 1};
                                       }),
                 1);

        rig.bus->setPluggedIn(false);
        QTRY_VERIFY(!rig.isOnline());
        rig.simulatedValves->poke(Table::Holding, 448, 5);
        rig.bus->setPluggedIn(true);
        QTRY_COMPARE(rig.count(Event::Warning), 1);
        VERIFY_HAS(rig.workspace.events.all().last().text.toString(),
                   "not by this program: Rate Immediate → 1 V/s");
    }

    void aDragSendsTheNewestValueAndIsOneChange()
    {
        Watched rig;
        QTRY_VERIFY(rig.isOnline());
        const Point &point = *rig.valveModel().point(u"ao0.value"_s);
        rig.valves->beginSeries(point);
        for (int percent = 51; percent <= 100; ++percent)
            rig.valves->write({{point.name, QString::number(percent) + u'%'}});
        rig.valves->endSeries(point);
        QTRY_VERIFY(!rig.valves->pendingValue(point));
        QCOMPARE(rig.simulatedValves->peek(Table::Holding, 352), 4095);
        QCOMPARE(rig.simulatedValves->writeCount(), 2);
        const QList<LoggedChange> log = must(rig.workspace.changes.search({})).changes;
        QCOMPARE(log.size(), 1);
        QCOMPARE(log.first().change.from + u' ' + log.first().change.to.left(6), u"0 V 10.000"_s);
    }

    void theWatchdogIsFedOnlyWhileThatIsSwitchedOn()
    {
        Watched rig;
        QTRY_VERIFY(rig.isOnline());
        rig.drive->write(assignments("watchdog.timeout=1500ms watchdog.enabled=on"));
        VERIFY_OK(rig.drive->startFeeding());
        QTRY_VERIFY_WITH_TIMEOUT(rig.simulatedDrive->feedCount() > 6, 15000);
        QCOMPARE(rig.simulatedDrive->peek(Table::Holding, 512) & 3, 1);
        VERIFY_OK(rig.plant.setMonitorOnly(true));
        QVERIFY(!rig.drive->isFeeding());
        QTRY_COMPARE(rig.count(Event::Trip), 1);
    }

    void feedingGoesOnUnderACorrectedModel()
    {
        Watched rig;
        QTRY_VERIFY(rig.isOnline());
        VERIFY_OK(rig.drive->startFeeding());
        const Model *corrected = must(rig.workspace.catalogue.add(rig.drive->model()->definition));
        QVERIFY(rig.drive->warningBeforeAdopting(*corrected).isEmpty());
        VERIFY_OK(rig.plant.adopt(*corrected));
        QVERIFY(rig.drive->isFeeding());
        const int feeds = rig.simulatedDrive->feedCount();
        QTRY_VERIFY(rig.simulatedDrive->feedCount() > feeds + 1);
    }

    void aModelFileThatCannotFeedIsWarnedOf()
    {
        Watched rig;
        rig.simulatedDrive->poke(Table::Holding, 513, 30000);
        rig.simulatedDrive->poke(Table::Holding, 512, 0x0001);
        QTRY_VERIFY(rig.drive->model()
                    && rig.drive->reading(rig.drive->model()->point(Role::WatchdogEnabled)).isOn());
        VERIFY_OK(rig.drive->startFeeding());
        QJsonObject definition = rig.drive->model()->definition;
        definition.remove(u"watchdog_feed");
        const Model *poorer = must(rig.workspace.catalogue.add(definition));
        VERIFY_HAS(rig.drive->warningBeforeAdopting(*poorer).toString(), "Feeding stops");
        const qsizetype warnings = rig.count(Event::Warning);
        VERIFY_OK(rig.plant.adopt(*poorer));
        QVERIFY(!rig.drive->isFeeding());
        QCOMPARE(rig.count(Event::Warning), warnings + 1);
    }

    void whatWouldLetATimeoutRunOutCanBeAskedFirst()
    {
        Watched rig;
        QTRY_VERIFY(rig.isOnline());
        QVERIFY(rig.valves->warningBeforePollingEvery(5s).isEmpty());
        rig.valves->write(assignments("comm_timeout=3"));
        QTRY_VERIFY(!rig.valves->warningBeforePollingEvery(5s).isEmpty());
        VERIFY_HAS(rig.valves->warningBeforePollingEvery(3s).toString(), "resets after 3 s");
        QVERIFY(rig.valves->warningBeforePollingEvery(1s).isEmpty());
        QVERIFY(rig.valves->warningBeforeAdopting(rig.valveModel()).isEmpty());
        VERIFY_HAS(rig.valves->warningBeforeAdopting(modelNamed("3709")).toString(),
                   "lacks the module's timeout");
    }

    void aShortenedTimeoutEndsTheRestAtOnce()
    {
        Watched rig;
        rig.plant.setRestInterval(1h);
        QTRY_VERIFY(rig.isOnline());
        rig.valves->write(assignments("comm_timeout=0.4"));
        QVERIFY(waitForRounds(rig.valves, 3));
    }

    void theWatchdogAndTheUserGoAheadOfPolls()
    {
        World world;
        const auto line = world.workspace.lines.line(testHost());
        QString order;
        Once poll(*line, order, u'p');
        Once user(*line, order, u'u');
        Once feed(*line, order, u'w');
        line->run(Priority::User,
                  [&](Master &) {
                      line->add(poll, Priority::Background);
                      line->add(user, Priority::User);
                      line->add(feed, Priority::Watchdog);
                  },
                  {});
        QVERIFY(poll.done.tryAcquire(1, 10000));
        QCOMPARE(order, u"wup"_s);
    }

    void aReservedTurnHoldsPollsButNotTheWatchdog()
    {
        World world;
        const auto line = world.workspace.lines.line(testHost());
        QString order;
        Once poll(*line, order, u'p');
        Once feed(*line, order, u'w');
        line->reserveTurn(1h);
        line->add(poll, Priority::Background);
        line->add(feed, Priority::Watchdog);
        QVERIFY(feed.done.tryAcquire(1, 10000));
        line->run(Priority::User, [&](Master &) { order += u'u'; }, {});
        QVERIFY(poll.done.tryAcquire(1, 10000));
        QCOMPARE(order, u"wup"_s);
    }

    void pollsGoOnIfAReservedTurnIsNotTaken()
    {
        World world;
        const auto line = world.workspace.lines.line(testHost());
        QString order;
        Once poll(*line, order, u'p');
        line->reserveTurn(20ms);
        line->add(poll, Priority::Background);
        QVERIFY(poll.done.tryAcquire(1, 10000));
    }

    void removingAndCancellingInMidTransactionAreClean()
    {
        for (int round = 0; round < 12; ++round) {
            Watched rig;
            QTRY_VERIFY(round % 3 == 0 || rig.isOnline());
            std::ignore = rig.drive->startFeeding();
            rig.valves->write(assignments(round % 2 == 0 ? "ao0.range=4..20mA" : "ao0.value=1"));
            const qint64 before = rig.bus->requestCount();
            QVERIFY(QTest::qWaitFor([&] { return rig.bus->requestCount() > before + round; }));
            rig.valves->cancel();
            rig.plant.remove(rig.valves);
            // A range is never left with codes that mean something else.
            QVERIFY(rig.simulatedValves->peek(Table::Holding, 272) == 0x09
                    || rig.simulatedValves->peek(Table::Holding, 416) == 2457);
        }
    }
};

QTEST_GUILESS_MAIN(WatchingTest)
#include "watching_test.moc"
