#include "plant/saved_settings.h"
#include "sequence/player.h"
#include "support/meddler.h"
#include "support/rigs.h"

using namespace dam;
using namespace dam::test;

/// Single writes and reads, on a module or gateway that misbehaves.
class MishapsTest : public QObject
{
    Q_OBJECT

private slots:
    void busyIsRetried()
    {
        SerialRig<> rig;
        Meddler meddler(*rig.module);
        meddler.at(writeTo(352), refusedWith(0x06));
        meddler.after(writeTo(354), refusedWith(0x06), 3);
        VERIFY_OK(rig.line.set("ao0.value=10 ao1.value=-10"));
        QCOMPARE((Words{rig.holding(352), rig.holding(354)}), (Words{4095, 1}));
    }

    void busyIsNeverAnIdentityOrAMissingSetting()
    {
        for (const char exception : {'\x04', '\x05', '\x06'}) {
            SerialRig<> rig;
            Meddler meddler(*rig.module);
            meddler.at(readOf(128), refusedWith(exception));
            meddler.at(readOf(134), refusedWith(exception));
            VERIFY_OK(rig.line.client.model());
            QVERIFY(settingsToJson(must(fetchSettings(rig.line.client))).contains(u"link.parity"));
        }
    }

    void aModuleThatStaysBusyIsSaidToBeSo()
    {
        SerialRig<> rig;
        Meddler meddler(*rig.module);
        meddler.at(anyRequest(), refusedWith(0x06), 1000);
        VERIFY_HAS(errorOf(rig.line.client.model()), "busy");
    }

    void afterException04Or05TheReadBackDecides()
    {
        for (const char exception : {'\x04', '\x05'}) {
            SerialRig<> rig;
            Meddler meddler(*rig.module);
            meddler.at(writeTo(352), doneDespite(exception));
            VERIFY_OK(rig.line.set("ao0.value=10"));
            QCOMPARE(rig.line.changes.last().outcome, WriteOutcome::Done);
            QCOMPARE(rig.module->writeCount(), 1);
        }
        SerialRig<> rig;
        Meddler meddler(*rig.module);
        meddler.at(writeTo(352), refusedWith(0x04));
        VERIFY_HAS(errorOf(rig.line.set("ao0.value=10")), "Exception 04");
        QCOMPARE(rig.line.changes.last().outcome, WriteOutcome::NotDone);
    }

    void aGatewaysOldCopyIsWaitedOut()
    {
        EthernetRig<> rig;
        Meddler meddler(*rig.module);
        meddler.at(anyRequest(), cachedFor(rig.clock, 300ms), 1000);
        VERIFY_OK(rig.line.set("ao0v.value=10"));
        VERIFY_OK(rig.line.set("ao0i.range=4..20mA ao0i.safe=20"));
        QCOMPARE((Words{rig.holding(1073), rig.holding(1024), rig.holding(1088)}),
                 (Words{4095, 0x0C, 4095}));
    }

    void aCodeIsWrittenOnlyAgainstAFreshRange()
    {
        SerialRig<> rig;
        VERIFY_OK(rig.line.set("ao0.range=4..20mA"));
        rig.module->poke(Table::Holding, 272, 0x09);
        rig.clock.advance(1s);
        VERIFY_FAILS(rig.line.set("ao0.value=8mA"), BadInput, "not a value");
        QCOMPARE(rig.holding(352), 2457);
    }

    void aSequenceOnASerialLineWritesNoOldCode()
    {
        SerialRig<> rig;
        VERIFY_OK(rig.line.set("ao0.range=4..20mA"));
        const Point &point = rig.line.point("ao0.value");
        const Range &range = *must(readOutputRange(rig.line.client, point));
        rig.clock.after(1s, [&] { rig.module->poke(Table::Holding, 272, 0x09); });
        VERIFY_HAS(errorOf(play(rig.line.client, point, range, {{0, 20}, {2, 12}}, {})),
                   "has been changed meanwhile");
        QCOMPARE(rig.holding(352), 4095);
    }

    void theRangeIsReadAgainBetweenThePlanAndTheWrite()
    {
        SerialRig<> rig;
        VERIFY_OK(rig.line.set("ao0.range=4..20mA"));
        const WritePlan plan = must(prepareWrites(rig.line.client, assignments("ao0.value=20mA")));
        rig.module->poke(Table::Holding, 272, 0x09);
        VERIFY_FAILS(carryOut(rig.line.client, plan), Changed, "has been changed meanwhile");
        QCOMPARE(rig.holding(352), 2457);
    }

    void aDragTrustsARangeForLessThanASecond()
    {
        SerialRig<> rig;
        VERIFY_OK(rig.line.set("ao0.range=4..20mA"));
        const WritePlan plan = must(prepareWrites(rig.line.client, assignments("ao0.value=20mA")));
        rig.line.state.beginSeries(u"ao0.value"_s);
        rig.module->poke(Table::Holding, 272, 0x09);
        rig.clock.advance(1s);
        VERIFY_FAILS(writePoints(rig.line.client, plan.asked).status, Changed, "changed meanwhile");
        QCOMPARE(rig.holding(352), 2457);
    }

    void aBorrowedOutputGetsBackTheWordsThatItHad()
    {
        SimulatedClock clock;
        const Scratch work;
        const auto module = makeSibling(clock, 0x3060);
        module->poke(Table::Holding, 352, 0x8000); // 0 V, if it has 16 bits and not 12
        const auto bus = busWith(clock, {module});
        Connection line(clock, bus, {testPort(), {}}, work.path());
        const Point &point = line.point("ao0.value");
        const Range &range = *must(readOutputRange(line.client, point));
        VERIFY_OK(play(line.client, point, range, {{0, -5}}, {Ending::Return}));
        QCOMPARE(module->peek(Table::Holding, 352), 0x8000);

        BorrowedOutput killed(line.client, point, range);
        VERIFY_OK(killed.take(WorkKind::Calibration, Ending::Return));
        VERIFY_OK(killed.set(-5));
        line.state.workFolder().release();
        VERIFY_OK(Connection(clock, bus, {testPort(), {}}, work.path()).set("ao1.value=1"));
        QCOMPARE(module->peek(Table::Holding, 352), 0x8000);
    }

    void anotherUnitOnANewConnectionIsNotWrittenTo()
    {
        EthernetRig<> rig;
        VERIFY_OK(rig.line.set("ao0v.value=1"));
        rig.module->setEeprom(0, 0x20, "DAM-E3062 V6.20 2006.09.01 ID:DAME999999");
        rig.module->cyclePower(0s);
        rig.clock.advance(1min);
        VERIFY_FAILS(rig.line.set("ao0v.value=10"), WrongModule, "DAME999999");
        QCOMPARE(rig.module->writeCount(), 1);
    }

    void theWatchdogsResetBitIsNotWrittenBack()
    {
        EthernetRig<> rig;
        rig.module->poke(Table::Holding, 512, 0x8004);
        VERIFY_OK(rig.line.set("watchdog.enabled=on"));
        QCOMPARE(rig.line.writesSent(), QStringList{u"512=%1"_s.arg(0x8001)});
    }

    void aTripSurvivesTheClearingOfRestarted()
    {
        EthernetRig<> rig;
        VERIFY_OK(rig.line.set("watchdog.enabled=on"));
        Meddler meddler(*rig.module);
        meddler.at(writeTo(512),
                   precededBy([&] { rig.module->poke(Table::Holding, 512, 0x8003); }));
        VERIFY_OK(rig.line.set("restarted=off"));
        QCOMPARE(rig.holding(512), 0x0003);
    }

    void aLostReplyDoesNotLetTheCommunicationTimeoutRunOut()
    {
        for (auto next = 1200ms; next < 7s; next += 700ms) {
            SerialRig<> rig;
            VERIFY_OK(rig.line.set("comm_timeout=1.5 ao1.value=10"));
            rig.clock.after(500ms, [&] { rig.bus->faults().once(sim::Fault::LoseReply); });
            const Point &point = rig.line.point("ao0.value");
            const Range &range = *must(readOutputRange(rig.line.client, point));
            const double time = Seconds(next).count();
            VERIFY_OK(play(rig.line.client, point, range, {{0, 1}, {time, 2}, {time + 3, 3}}, {}));
            QCOMPARE(rig.holding(354), 4095); // a reset would have set it to 0 V
        }
    }

    void aTripEndsASequenceAndTheSafeValueStays()
    {
        EthernetRig<> rig;
        VERIFY_OK(rig.line.set("ao0v.safe=10 watchdog.timeout=2 watchdog.enabled=on"));
        const Point &point = rig.line.point("ao0v.value");
        const Range &range = *must(readOutputRange(rig.line.client, point));
        VERIFY_HAS(errorOf(play(rig.line.client, point, range, {{0, 1}, {5, 2}}, {})),
                   "watchdog has tripped");
        QCOMPARE(rig.holding(1073), 4095);
    }

    void oneBusyReplyDoesNotKeepAnOutputFromBeingPutBack()
    {
        SerialRig<> rig;
        Meddler meddler(*rig.module);
        meddler.after(writeTo(352), refusedWith(0x06));
        const Point &point = rig.line.point("ao0.value");
        const Range &range = *must(readOutputRange(rig.line.client, point));
        VERIFY_OK(play(rig.line.client, point, range, {{0, -10}}, {Ending::Return}));
        QCOMPARE(rig.holding(352), 2048);
    }
};

QTEST_GUILESS_MAIN(MishapsTest)
#include "mishaps_test.moc"
