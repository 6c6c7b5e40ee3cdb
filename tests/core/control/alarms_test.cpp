#include "simulator/dam_e3056n.h"
#include "support/meddler.h"
#include "support/rigs.h"

using namespace dam;
using namespace dam::test;

namespace {

/// A DAM-E3056N with 2.5 V on every input, at ±10 V. That is code 40959, and 49151 at ±5 V.
struct AlarmRig : EthernetRig<sim::DamE3056N>
{
    AlarmRig()
    {
        for (int input = 0; input < 8; ++input) {
            module->setVoltage(input, 2.5);
            module->poke(Table::Holding, 256 + input, 0x09);
        }
    }

    /// At 3.733 V, on DO0.
    void armMean()
    {
        must(line.set(
            "mean.high_limit_code=45000 mean.high_alarm_mode=latched mean.high_alarm_output=do0"));
    }
};

constexpr const char *allToFiveVolts =
    "ai0.range=-5..5V ai1.range=-5..5V ai2.range=-5..5V ai3.range=-5..5V "
    "ai4.range=-5..5V ai5.range=-5..5V ai6.range=-5..5V ai7.range=-5..5V";

} // namespace

/// No change of an alarm's settings switches an output that neither the old nor the new would.
class AlarmsTest : public QObject
{
    Q_OBJECT

private slots:
    void theMeansAlarmIsPausedAndRescaledWhenAllRangesChange()
    {
        AlarmRig rig;
        rig.armMean();
        Meddler meddler(*rig.module);
        const QString said = rig.line.saidBy(allToFiveVolts);
        rig.clock.advance(1s);
        QCOMPARE(meddler.highest(0), 0);
        VERIFY_HAS(said, "alarm of Mean");
        VERIFY_NEAR(rig.holding(288), (3.7331 + 5) / 10 * 65535, 2);
        QCOMPARE((Words{rig.holding(352), rig.holding(386)}), (Words{1, 1}));
    }

    void theMeansAlarmStaysOffOnceItsInputsDifferInRange()
    {
        AlarmRig rig;
        must(rig.line.set(
            "mean.high_limit_code=41500 mean.high_alarm_mode=live mean.high_alarm_output=do0"));
        Meddler meddler(*rig.module);
        const QString said = rig.line.saidBy("ai0.range=-5..5V");
        rig.clock.advance(1s);
        QCOMPARE(meddler.highest(0), 0);
        VERIFY_HAS(said, "mean.high_alarm_output=none");
        QCOMPARE(rig.holding(386), 0);
    }

    void aRestoreOfRangesKeepsTheSavedAlarmOfTheMean()
    {
        AlarmRig rig;
        rig.armMean();
        const Settings saved = must(fetchSettings(rig.line.client));
        rig.module->poke(Table::Holding, 256, 0x08);
        VERIFY_OK(rig.line.restore(saved));
        QCOMPARE((Words{rig.holding(256), rig.holding(288), rig.holding(386)}),
                 (Words{0x09, 45000, 1}));
    }

    void anOutputThatIsGivenUpIsNotSwitchedOnTheWay_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<QByteArray>("change");
        QTest::newRow("the mean's limit")
            << "mean.high_limit_code=45000 mean.high_alarm_mode=live mean.high_alarm_output=do0"_ba
            << "mean.high_limit_code=30000 mean.high_alarm_output=do1"_ba;
        QTest::newRow("a channel's limit")
            << "ai0.high_limit=4 ai0.high_alarm_mode=live ai0.high_alarm_output=do0"_ba
            << "ai0.high_limit=1 ai0.high_alarm_output=do1"_ba;
        QTest::newRow("a channel's mode")
            << "ai0.high_limit=1 ai0.high_alarm_output=do0"_ba
            << "ai0.high_alarm_mode=live ai0.high_alarm_output=do1"_ba;
        QTest::newRow("the wiring")
            << "ai0.low_limit=1 ai0.low_alarm_mode=live ai0.low_alarm_output=do0"_ba
            << "ai.wiring=differential ai0.low_alarm_output=do1"_ba;
    }

    void anOutputThatIsGivenUpIsNotSwitchedOnTheWay()
    {
        QFETCH(QByteArray, before);
        QFETCH(QByteArray, change);
        AlarmRig rig;
        VERIFY_OK(rig.line.set(before.constData()));
        Meddler meddler(*rig.module);
        VERIFY_OK(rig.line.set(change.constData()));
        rig.clock.advance(1s);
        QCOMPARE(meddler.highest(0), 0);
        QCOMPARE(meddler.highest(1), 1);
    }

    void aChannelsAlarmIsPausedForItsRange()
    {
        AlarmRig rig;
        VERIFY_OK(rig.line.set(
            "ai0.high_limit=3.7 ai0.high_alarm_mode=latched ai0.high_alarm_output=do0"));
        Meddler meddler(*rig.module);
        VERIFY_OK(rig.line.set("ai0.range=-5..5V"));
        rig.clock.advance(1s);
        QCOMPARE(meddler.highest(0), 0);
        QCOMPARE((Words{rig.holding(353), rig.holding(387)}), (Words{1, 1}));
    }

    void anAlarmThatIsOnKeepsItsOutputThroughAPause()
    {
        AlarmRig rig;
        VERIFY_OK(
            rig.line.set("ai0.high_limit=1 ai0.high_alarm_mode=live ai0.high_alarm_output=do0"));
        rig.clock.advance(1s);
        Meddler meddler(*rig.module);
        VERIFY_OK(rig.line.set("ai0.range=-5..5V"));
        QCOMPARE(meddler.lowest(0), 1);
    }
};

QTEST_GUILESS_MAIN(AlarmsTest)
#include "alarms_test.moc"
