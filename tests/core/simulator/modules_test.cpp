#include "support/rigs.h"

using namespace dam;
using namespace dam::test;

namespace {

QByteArray answerOf(sim::VirtualModule &module, const char *pdu)
{
    const auto answer = module.answer(hex(pdu));
    return answer ? answer->payload : "silence"_ba;
}

} // namespace

class ModulesTest : public QObject
{
    Q_OBJECT

private slots:
    void theDam3064AnswersAsItsManualShows()
    {
        const Simulated<sim::Dam3064> rig;
        QCOMPARE(answerOf(*rig.module, "01 0080 0008"), hex("01 01 00"));
        QCOMPARE(answerOf(*rig.module, "02 0000 0008"), hex("02 01 00"));
        QCOMPARE(answerOf(*rig.module, "03 0080 0008"),
                 hex("03 10 3064 2020 2B20 0600 0001 0003 0000 45E4"));
        QCOMPARE(answerOf(*rig.module, "05 0081 0001"), hex("05 0081 0001"));
        QCOMPARE(answerOf(*rig.module, "0F 0080 0002 01 03"), hex("0F 0080 0002"));
        QCOMPARE(answerOf(*rig.module, "10 0088 0003 06 0002 0003 0000"), hex("90 02"));
        QCOMPARE(answerOf(*rig.module, "03 0110 0005"), hex("83 02")); // across a gap
        QCOMPARE(answerOf(*rig.module, "03 01C1 0001"), hex("83 02")); // the rate is one register
        QCOMPARE(answerOf(*rig.module, "04 0000 0001"), "silence"_ba);
        QCOMPARE(answerOf(*rig.module, "06 0084 0002"), hex("06 0084 0002"));
        QCOMPARE(rig.module->station().address, 2);
    }

    void anEmergencyInputTakesOverTheOutput()
    {
        SerialRig<> rig;
        VERIFY_OK(rig.line.set("ao1.value=5 ao1.emergency=-5 ao1.emergency_enabled=on"));
        rig.module->setInput(1, true);
        VERIFY_NEAR(rig.module->output(1).value, -5, 0.003);
        rig.module->setInput(1, false);
        VERIFY_NEAR(rig.module->output(1).value, 5, 0.003);
    }

    void silenceResetsTheDam3064()
    {
        SerialRig<> rig;
        VERIFY_OK(rig.line.set("ao0.value=5 ao0.power_on=1 comm_timeout=2s"));
        QCOMPARE(rig.holding(576), 20);
        rig.clock.advance(1900ms);
        VERIFY_NEAR(rig.line.number("ao0.value"), 5, 0.003);
        rig.clock.advance(2100ms);
        VERIFY_NEAR(rig.line.number("ao0.value"), 1, 0.003);
    }

    void aSlowRateShowsAsARamp()
    {
        EthernetRig<> rig;
        VERIFY_OK(rig.line.set("ao0v.rate=1V/s ao0v.value=10"));
        QCOMPARE(rig.holding(1041), 5);
        rig.clock.advance(4s);
        VERIFY_NEAR(rig.line.number("ao0v.readback"), 4, 0.1);
    }

    void theWatchdogTripsAndARestartShows()
    {
        EthernetRig<> rig;
        VERIFY_OK(rig.line.set("restarted=off ao0v.value=8 ao0v.safe=2 ao0v.power_on=6 "
                               "watchdog.timeout=500ms watchdog.enabled=on"));
        QCOMPARE(rig.holding(512), 0x0001);
        rig.clock.advance(600ms);
        QCOMPARE(rig.line.get("watchdog.tripped"), u"on"_s);
        VERIFY_NEAR(rig.module->output(1).value, 2, 0.003);
        VERIFY_OK(rig.line.set("watchdog.enabled=off watchdog.tripped=off"));
        rig.module->cyclePower(0s);
        QCOMPARE(rig.holding(512), 0x8000);
        VERIFY_NEAR(rig.module->output(1).value, 6, 0.003);
    }

    void onlyTheRightSettingsAreAnswered()
    {
        SerialRig<> rig;
        const Request request = Request::read({Table::Holding, 128, 1});
        for (const SerialSettings &settings :
             {SerialSettings{19200}, SerialSettings{9600, 8, Parity::Even}})
            VERIFY_FAILS(rig.line.master.transact({.serial = settings}, request), NoAnswer,
                         "No answer");
        const TimePoint start = rig.clock.now();
        VERIFY_OK(rig.line.master.transact({}, request));
        QVERIFY(rig.clock.now() - start
                >= 15625us + 5ms); // 15 characters at 9600 baud, and the turnaround
    }
};

QTEST_GUILESS_MAIN(ModulesTest)
#include "modules_test.moc"
