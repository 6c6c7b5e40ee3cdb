#include "support/rigs.h"
#include "watch/poller.h"

#include <deque>

using namespace dam;
using namespace dam::test;

namespace {

// The DAM-3064's holding registers, from its manual.
constexpr int rangeRegister = 272;
constexpr int outputRegister = 352;
constexpr int powerOnRegister = 384;
constexpr int timeoutRegister = 576;

struct PolledModule
{
    PolledModule(Clock &clock, int address)
        : simulated(std::make_shared<sim::Dam3064>(clock, Station().withAddress(address)))
        , state({testPort(), simulated->station(), &modelNamed("3064")}, builtInModels(),
                {.updated = [this] { onUpdate(); },
                 .happened = [this](const Event &event) { said += event.text.toString(); }})
        , poller(state, [] {})
    {
    }

    void setTimeout(Duration timeout) const
    {
        simulated->poke(Table::Holding, timeoutRegister, quint16(timeout / 100ms));
    }
    Reading reading(const char *name) const
    {
        return state.snapshot().reading(modelNamed("3064").point(QString::fromUtf8(name)));
    }

    std::function<void()> onUpdate = [] {};
    QString said;
    std::shared_ptr<sim::Dam3064> simulated;
    ModuleState state;
    Poller poller;
};

/// DAM-3064s on one line at 9600 baud, polled in simulated time.
struct PolledLine
{
    explicit PolledLine(int count)
    {
        for (int address = 1; address <= count; ++address)
            bus->attach(modules.emplace_back(clock, address).simulated);
    }

    void run(
        Duration duration, const std::function<bool()> &isDone = [] { return false; })
    {
        const TimePoint end = clock.now() + duration;
        const auto dueOf = [](const PolledModule &module) { return module.poller.due(); };
        while (clock.now() < end && !isDone()) {
            Poller &next = std::ranges::min_element(modules, {}, dueOf)->poller;
            clock.sleepUntil(std::min(next.due(), end), {});
            if (clock.now() < end)
                next.step(line.master, {});
        }
    }

    void setCablePulled(bool isPulled)
    {
        for (const PolledModule &module : modules)
            module.simulated->setCablePulled(isPulled);
    }

    qint64 answersOf(const PolledModule &module) const
    {
        return line.master.health().reading(module.simulated->station()).answers;
    }

    qint64 answersIn(Duration duration)
    {
        const qint64 before = line.counters().answers;
        run(duration);
        return line.counters().answers - before;
    }

    SimulatedClock clock;
    std::shared_ptr<sim::Bus> bus = busWith(clock, {});
    Connection line{clock, bus, {testPort()}};
    std::deque<PolledModule> modules;
};

/// A module with a timeout of 3 s, whose first output is at 10 V.
struct KeptAlive : PolledLine
{
    KeptAlive()
        : PolledLine(1)
    {
        module.setTimeout(3s);
        module.simulated->poke(Table::Holding, outputRegister, 4095);
    }

    bool hasReset() const { return module.simulated->peek(Table::Holding, outputRegister) != 4095; }

    PolledModule &module = modules.front();
};

} // namespace

class PollingTest : public QObject
{
    Q_OBJECT

private slots:
    void afterAnOutageAllAreTriedOnceOneAnswers_data()
    {
        QTest::addColumn<int>("seconds");
        QTest::addColumn<int>("stayDead");
        for (const int seconds : {1, 5, 10, 12, 15, 20, 60}) {
            for (const int stayDead : {0, 3})
                QTest::addRow("%d s, %d stay dead", seconds, stayDead) << seconds << stayDead;
        }
    }

    void afterAnOutageAllAreTriedOnceOneAnswers()
    {
        QFETCH(int, seconds);
        QFETCH(int, stayDead);
        PolledLine rig(12);
        for (const PolledModule &module : rig.modules)
            module.setTimeout(5s);
        rig.run(10s);
        rig.setCablePulled(true);
        rig.run(1s * seconds);

        QMap<const PolledModule *, qint64> answersBefore;
        for (const PolledModule &module : rig.modules) {
            if (module.simulated->station().address <= stayDead)
                continue;
            module.simulated->setCablePulled(false);
            answersBefore.insert(&module, rig.answersOf(module));
        }
        const auto countPolled = [&] {
            return std::ranges::count_if(answersBefore.keys(), [&](const PolledModule *module) {
                return rig.answersOf(*module) > answersBefore[module];
            });
        };
        rig.run(3s, [&] { return countPolled() > 0; });
        QVERIFY(countPolled() > 0);
        rig.run(3s);
        QCOMPARE(countPolled(), 12 - stayDead);
    }

    // A connection that cannot be made leaves no silence in the line's counts.
    void modulesBehindAGatewayThatWasOutOfReachReturnTogether()
    {
        HealthMeter health;
        const Station first;
        health.countAnswer(first, 10ms);
        const TimePoint start = TimePoint() + 1h;
        const TimePoint end = start + 1500ms;
        Backoff().pauseAfter({first, start, end}, health);
        Backoff unreached;
        QVERIFY(unreached.pauseAfter({first.withAddress(2), start, end}, health) > 10s);
        Backoff answeringInPart;
        answeringInPart.pauseAfter({first.withAddress(3), start, end, true}, health);

        health.countAnswer(first, 10ms);
        QVERIFY(unreached.earlyEnd() <= end);
        QVERIFY(answeringInPart.earlyEnd() > end + 10s);
    }

    void aSlowMasterShowsItselfByComingBack()
    {
        PolledLine rig(2);
        const auto wait = std::make_shared<QuietWait>();
        for (PolledModule &module : rig.modules) {
            module.poller.setQuietWait(wait);
            module.poller.setInterval(1h);
        }
        const auto visit = [&] {
            rig.bus->inject(withCrc(hex("07 03 0000 0001")), {});
            rig.clock.advance(50ms);
            for (PolledModule &module : rig.modules)
                module.poller.pollNow();
            const qint64 before = rig.bus->requestCount();
            rig.run(1s);
            const bool hasPaused = rig.bus->requestCount() == before;
            rig.run(4s);
            return hasPaused && rig.bus->requestCount() > before;
        };
        rig.run(5s);
        QVERIFY(visit());
        QVERIFY(visit());
        rig.run(60s);
        QVERIFY(visit());
        QVERIFY(visit());
        QVERIFY(!wait->hasMasterStayed());
        QVERIFY(!visit());
        QVERIFY(wait->hasMasterStayed());
    }

    void aDeadModuleLeavesTheOthersTheirRate_data()
    {
        QTest::addColumn<double>("lossOfReplies");
        QTest::newRow("sound line") << 0.0;
        QTest::newRow("lossy line") << 0.02;
    }

    void aDeadModuleLeavesTheOthersTheirRate()
    {
        QFETCH(double, lossOfReplies);
        const auto answersWith = [&](bool isOneDead) {
            PolledLine rig(12);
            rig.run(10s);
            rig.bus->faults().setStanding(sim::Fault::LoseReply, lossOfReplies);
            rig.modules.back().simulated->setCablePulled(isOneDead);
            return double(rig.answersIn(60s));
        };
        QCOMPARE_GE(answersWith(true) / answersWith(false), 0.9);
    }

    void aSlowPollIsWarnedOfBeforeTheModuleResets()
    {
        KeptAlive rig;
        rig.run(5s);
        QVERIFY(!rig.module.said.contains(u"too slow"));
        rig.module.poller.setInterval(5s);
        rig.run(1s);
        VERIFY_HAS(rig.module.said, "Polling every 5 s is too slow");
        QVERIFY(!rig.hasReset());
        rig.run(20s);
        QCOMPARE(rig.module.said.count(u"too slow"), 1);
    }

    void aPollOfSomePointsKnowsTheTimeoutToo()
    {
        KeptAlive rig;
        rig.module.poller.restrictTo({modelNamed("3064").point(u"ao0.value"_s)});
        rig.module.poller.setInterval(5s);
        rig.run(1s);
        VERIFY_HAS(rig.module.said, "too slow");
        rig.run(5s);
        VERIFY_HAS(rig.module.said, "its timeout ran out");
    }

    void goingBackToAFastPollTakesEffectAtOnce()
    {
        KeptAlive rig;
        rig.module.poller.setInterval(5s);
        rig.run(2s);
        rig.module.poller.setInterval(200ms);
        rig.run(10s);
        QVERIFY(!rig.hasReset());
    }

    void aResetThatOurSilenceCausedIsCalledSo()
    {
        KeptAlive rig;
        rig.module.poller.setInterval(5s);
        rig.run(6s);
        QVERIFY(rig.hasReset());
        VERIFY_HAS(rig.module.said, "its timeout ran out");
        QVERIFY(!rig.module.said.contains(u"not by this program"));

        // The same jump without a silence is somebody else's doing.
        rig.module.poller.setInterval(200ms);
        rig.run(10s);
        rig.module.simulated->poke(Table::Holding, outputRegister, 4095);
        rig.run(1s);
        rig.module.said.clear();
        rig.module.simulated->poke(Table::Holding, outputRegister, 2048);
        rig.run(1s);
        VERIFY_HAS(rig.module.said, "not by this program");
    }

    void oldCodesAreNeverShownInANewRange()
    {
        PolledLine rig(1);
        PolledModule &module = rig.modules.front();
        module.simulated->poke(Table::Holding, powerOnRegister, 4095);
        module.simulated->poke(Table::Holding, outputRegister, 4095);
        rig.run(2s);

        // In 4 to 20 mA, the old code is 20 mA and the new one 4 mA.
        bool hasShownOldCode = false;
        module.onUpdate = [&] {
            for (const char *name : {"ao0.power_on", "ao0.value"}) {
                if (module.reading(name).number() > 19)
                    hasShownOldCode = true;
            }
        };
        module.simulated->poke(Table::Holding, rangeRegister, 0x0C);
        module.simulated->poke(Table::Holding, powerOnRegister, 2457);
        module.simulated->poke(Table::Holding, outputRegister, 2457);
        rig.run(6s);
        VERIFY_NEAR(module.reading("ao0.power_on").number().value_or(0), 4, 0.01);
        QVERIFY(!hasShownOldCode);
        VERIFY_HAS(module.said, "not by this program: AO0 · Range");
    }

    void aNewRangeThatAJobHasFoundIsFollowedToo()
    {
        PolledLine rig(1);
        PolledModule &module = rig.modules.front();
        rig.run(2s);
        module.simulated->poke(Table::Holding, rangeRegister, 0x0C);
        module.simulated->poke(Table::Holding, powerOnRegister, 2457);
        ModuleClient job(rig.line.master, module.state);
        VERIFY_OK(job.read(PointList{modelNamed("3064").point(u"ao0.range"_s)}));
        rig.run(1s);
        VERIFY_NEAR(module.reading("ao0.power_on").number().value_or(0), 4, 0.01);
    }
};

QTEST_GUILESS_MAIN(PollingTest)
#include "polling_test.moc"
