#include "simulator/dam_e3056n.h"
#include "support/meddler.h"
#include "support/rigs.h"

using namespace dam;
using namespace dam::test;

/// Plans of several writes, judged by what the terminals carry on the way.
class OrderingTest : public QObject
{
    Q_OBJECT

private slots:
    void aRampThatIsUnderWayIsWaitedOut()
    {
        SerialRig<> rig;
        VERIFY_OK(rig.line.set("ao0.value=10"));
        VERIFY_OK(rig.line.set("ao.rate=1V/s ao0.value=0"));
        Meddler meddler(*rig.module);
        const QString said = rig.line.saidBy("ao0.range=4..20mA");
        VERIFY_HAS(said, "Waiting 10 s");
        QVERIFY(meddler.highest(0) < 10.01); // the volts that it started from
        rig.clock.advance(3s);
        VERIFY_NEAR(rig.module->output(0).value, 4, 0.01);
    }

    void aSetpointRewrittenInTheWaitStopsTheSwitch()
    {
        EthernetRig<> rig;
        VERIFY_OK(rig.line.set("ao0v.range=0..5V ao0v.value=5 ao0v.safe=5"));
        VERIFY_OK(rig.line.set("ao0v.rate=1V/s"));
        rig.clock.after(2s, [&] { rig.module->poke(Table::Holding, 1073, 4095); });
        VERIFY_FAILS(rig.line.set("ao0v.range=0..10V"), NotKept, "another master");
        QCOMPARE((Words{rig.holding(1025), rig.holding(1073), rig.holding(1089)}),
                 (Words{0x0D, 4095, 4095}));
    }

    void aCancelInTheWaitPutsEverythingBack()
    {
        SerialRig<> rig;
        VERIFY_OK(
            rig.line.set("ao0.value=5 ao0.emergency=10 ao0.power_on=-10 ao0.emergency_enabled=on"));
        rig.module->setInput(0, true);
        VERIFY_OK(rig.line.set("ao.rate=1V/s"));
        rig.clock.after(3s, [&] { rig.line.stop.request_stop(); });
        const Result<> outcome = rig.line.set("ao0.range=4..20mA");
        QVERIFY(outcome.failedWith(Error::Cancelled));
        QCOMPARE((Words{rig.holding(272), rig.holding(352), rig.holding(384), rig.holding(416)}),
                 (Words{0x09, 3071, 1, 4095}));
        VERIFY_HAS(errorOf(outcome), "ao0.emergency=10");
    }

    void aCutAfterTheSwitchIsHarmlessAndTheNextRunFinishes()
    {
        SerialRig<> rig;
        VERIFY_OK(rig.line.set("ao0.power_on=10 ao0.emergency=10"));
        Meddler meddler(*rig.module);
        meddler.at(writeTo(272), lostReply(), 1000);
        QVERIFY(!rig.line.set("ao0.range=4..20mA"));
        QVERIFY(rig.module->outputStates()[0].afterPowerCycle.value < 4.01);
        QVERIFY(rig.module->outputStates()[0].onFallback.value < 4.01);

        meddler.leaveAlone();
        VERIFY_OK(rig.line.set("ao0.range=4..20mA"));
        QCOMPARE((Words{rig.holding(352), rig.holding(384), rig.holding(416)}), Words(3, 2457));
    }

    void fourMilliampsNeverBecomeTwoVolts()
    {
        SerialRig<> rig;
        VERIFY_OK(rig.line.set("ao0.range=4..20mA"));
        Meddler meddler(*rig.module);
        Words codesAtSwitch;
        const Cue switchToVolts = [](const QByteArray &request) {
            return request == hex("10 0110 0001 02 0009");
        };
        meddler.at(switchToVolts, precededBy([&] {
                       codesAtSwitch = {rig.holding(352), rig.holding(384), rig.holding(416)};
                   }));
        VERIFY_OK(rig.line.set("ao0.range=-10..10V"));
        QCOMPARE(codesAtSwitch, Words(3, 2048));
    }

    void anAlarmIsDisarmedFirstAndArmedLast()
    {
        for (const char *change :
             {"ai0.alarm_output=none ai0.high_limit=50", "ai0.range=pt100:0..100"}) {
            EthernetRig<sim::DamE3041B> rig;
            rig.module->setTemperature(60);
            VERIFY_OK(rig.line.set("ai0.high_limit=80 ai0.alarm_output=high"));
            Meddler meddler(*rig.module);
            VERIFY_OK(rig.line.set(change));
            QCOMPARE(meddler.highest(0), 0);
            QCOMPARE(rig.holding(272), QByteArray(change).contains("none") ? 0 : 2);
        }
    }

    void anOutputIsReleasedToItsNewSetpoint()
    {
        SerialRig<> rig;
        rig.module->setInput(0, true);
        VERIFY_OK(rig.line.set("ao0.emergency_enabled=on ao0.value=10"));
        Meddler meddler(*rig.module);
        VERIFY_OK(rig.line.set("ao0.emergency_enabled=off ao0.emergency=9 ao0.value=2"));
        VERIFY_NEAR(meddler.highest(0), 2, 0.01);
    }

    void aJumpToOrFromAnEmergencyValueIsPointedOut()
    {
        SerialRig<> rig;
        VERIFY_OK(rig.line.set("ao0.value=2 ao0.emergency=10"));
        QCOMPARE(rig.line.saidBy("ao1.emergency_enabled=on"), QString());
        rig.module->setInput(0, true);
        VERIFY_HAS(rig.line.saidBy("ao0.emergency_enabled=on"),
                   "AO0 goes to its emergency value, 10.0");
        VERIFY_HAS(rig.line.saidBy("ao0.emergency=-10"), "AO0 goes to its emergency value, -10.0");
        QCOMPARE(rig.line.saidBy("ao0.emergency_enabled=on"), QString());
        VERIFY_HAS(rig.line.saidBy("ao0.emergency_enabled=off"), "AO0 goes back to its setpoint");
    }

    void aNewIpUnderDhcpIsPointedOut()
    {
        EthernetRig<sim::DamE3056N> rig;
        QVERIFY(!rig.line.saidBy("net.ip=192.168.2.9").contains(u"DHCP"));
        rig.module->setEeprom(1, 24, hex("0001"));
        VERIFY_HAS(rig.line.saidBy("net.ip=192.168.2.10"), "DHCP is on");
    }

    void aWatchdogWithNoTimeIsPointedOut()
    {
        EthernetRig<> rig;
        QCOMPARE(rig.line.saidBy("watchdog.timeout=0"), QString());
        VERIFY_HAS(rig.line.saidBy("watchdog.enabled=on"), "timeout is 0");
    }

    void aSwitchThatNoCodeMakesHarmlessIsPointedOut()
    {
        SimulatedClock clock;
        Connection line(clock, busWith(clock, {makeSibling(clock, 0x3060)}), {testPort(), {}});
        VERIFY_HAS(line.saidBy("ao0.range=0..10V"), "will carry 4.999 V for a moment");
    }
};

QTEST_GUILESS_MAIN(OrderingTest)
#include "ordering_test.moc"
