#include "sequence/player.h"
#include "support/rigs.h"

using namespace dam;
using namespace dam::test;

namespace {

const Point &outputPoint()
{
    return *modelNamed("3064").point(u"ao0.value"_s);
}

const Range &rangeAt(int index)
{
    return modelNamed("3064").channels.first().ranges[index];
}

} // namespace

class SequenceTest : public QObject
{
    Q_OBJECT

private slots:
    void shapes()
    {
        const Range &loop = rangeAt(2);
        QCOMPARE(valuesOf(must(sequenceOf({Waveform::LoopCheck, 0, 0, 2}, loop))),
                 u"0:4 2:8 4:12 6:16 8:20 10:16 12:12 14:8 16:4 18:4"_s);
        QCOMPARE(valuesOf(must(sequenceOf({Waveform::Jump, 4, 20, 1, 2}, loop))),
                 u"0:4 1:20 2:4 3:20 4:20"_s);
        QCOMPARE(valuesOf(must(sequenceOf({Waveform::Ramp, 4, 20, 0.4}, loop))),
                 u"0:4 0.1:8 0.2:12 0.3:16 0.4:20"_s);
        QCOMPARE(valuesOf(must(sequenceOf({Waveform::Triangle, 4, 20, 0.4}, loop))),
                 u"0:4 0.1:12 0.2:20 0.3:12 0.4:4"_s);
        QCOMPARE(valuesOf(must(sequenceOf({Waveform::Sine, 4, 20, 0.6}, loop))),
                 u"0:4 0.1:8 0.2:16 0.3:20 0.4:16 0.5:8 0.6:4"_s);
        VERIFY_FAILS(sequenceOf({Waveform::Ramp, 4, 21}, loop), BadInput, "leaves");
        VERIFY_FAILS(sequenceOf({Waveform::Sine, 4, 20, 3600, 9999}, loop), BadInput, "too long");
    }

    void timingDoesNotDriftAndTheEndHolds()
    {
        SerialRig<> rig;
        VERIFY_OK(rig.line.set("comm_timeout=1"));
        Sequence sequence;
        for (int i = 0; i <= 200; ++i)
            sequence.append({i * 3.0, i % 2 == 0 ? 5.0 : -5.0});
        QList<TimePoint> confirmed;
        QCOMPARE(must(play(rig.line.client, outputPoint(), rangeAt(0), sequence, {},
                           [&](const Step &) { confirmed.append(rig.clock.now()); })),
                 0);
        VERIFY_NEAR(Seconds(confirmed.last() - confirmed[1]).count(), 597, 0.01);
        rig.clock.advance(500ms);
        QCOMPARE(rig.holding(352), 3071);
        QCOMPARE(rig.line.changes.size(), 2); // the timeout, and the whole sequence
        QCOMPARE(rig.line.changes.last().writes, 201);
    }

    void aStopLeavesTheOutputWhereTheUserChose()
    {
        for (const auto &[ending, code] :
             {std::pair(Ending::Return, 3000), std::pair(Ending::Hold, 4095),
              std::pair(Ending::Rest, 2048)}) {
            SerialRig<> rig;
            rig.module->poke(Table::Holding, 352, 3000);
            rig.clock.after(5s, [&] { rig.line.stop.request_stop(); });
            QVERIFY(play(rig.line.client, rig.line.point("ao0.value"), rangeAt(0),
                         {{0, 10}, {60, 0}}, {.atStop = ending})
                        .failedWith(Error::Cancelled));
            QCOMPARE(rig.holding(352), code);
        }
    }

    void anOutputThatCannotBePutBackIsSaidSo()
    {
        SerialRig<> rig;
        rig.clock.after(5s, [&] { rig.module->setCablePulled(true); });
        VERIFY_FAILS(
            play(rig.line.client, rig.line.point("ao0.value"), rangeAt(0), {{0, 10}, {60, 0}}, {}),
            NoAnswer, "could not be put back to 0.000 V");
    }

    void aRangeChangedByAnotherMasterEndsIt()
    {
        EthernetRig<> rig;
        const Point &point = rig.line.point("ao0v.value");
        const Range &range = *must(readOutputRange(rig.line.client, point));
        rig.clock.after(1s, [&] { rig.module->poke(Table::Holding, 1025, 0x0D); });
        VERIFY_FAILS(play(rig.line.client, point, range, {{0, 1}, {2, 4}}, {}), Changed,
                     "has been changed meanwhile");
        QCOMPARE(rig.module->writeCount(), 1);
    }

    void aPauseHoldsAndNextHurries()
    {
        SerialRig<> rig;
        Pacing pacing;
        const TimePoint start = rig.clock.now();
        rig.clock.after(5s, [&] { pacing.isPaused = true; });
        rig.clock.after(100s, [&] { pacing.wantsNext = true; });
        rig.clock.after(200s, [&] { pacing.isPaused = false; });
        QList<int> seconds;
        const auto note = [&](const Step &) {
            seconds.append(int(Seconds(rig.clock.now() - start).count() / 5) * 5);
        };
        const Sequence steps{{0, 1}, {10, 2}, {22, 3}};
        QCOMPARE(must(play(rig.line.client, outputPoint(), rangeAt(0), steps, {}, note, &pacing)),
                 0);
        QCOMPARE(seconds, (QList{0, 100, 210}));
    }
};

QTEST_GUILESS_MAIN(SequenceTest)
#include "sequence_test.moc"
