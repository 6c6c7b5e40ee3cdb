#include "sequence/sequence_table.h"
#include "support/rigs.h"

#include <QRandomGenerator>

using namespace dam;
using namespace dam::test;

namespace {

enum RangeIndex { Volts = 0, Loop = 2 };

/// For AO0 of a DAM-3064, at ±10 V or 4-20 mA, which is 0 to 50 Hz in the process.
Result<SequenceTable> read(const QByteArray &bytes, int range)
{
    const Model &model = modelNamed("3064");
    return readSequence(bytes, {*model.point(u"ao0.value"_s),
                                model.channels.first().ranges[range],
                                {u"Feed pump"_s, ProcessScale{0, 50, u"Hz"_s}}});
}

Result<Sequence> table(const QByteArray &bytes, int range = Loop)
{
    const auto whole = read(bytes, range);
    if (!whole)
        return whole.error();
    return whole->steps;
}

} // namespace

class TablesTest : public QObject
{
    Q_OBJECT

private slots:
    void tablesAsPeopleSaveThem()
    {
        for (const char *text :
             {"0,4\n1.5,12.5\n", "\xEF\xBB\xBFtime,value\r\n0,4\r\n1.5,12.5",
              "Zeit;Wert\n0;4\n1,5;12,5\n", "0;4\r1,5;12,5\r",
              "Valve test,2026\n\ntime (s),value (mA),\n0,4,\n1.5,12.5,\n,,\n",
              "time\tvalue\n0\t4.000\n1.5\t12.5\n", "value,time\n4,0\n12.5,1.5\n",
              "time (ms),value (%)\n0,0\n1500,53.125\n", "# note\n0 s, 4mA\n1500ms, \"12,5\"\n",
              "\xCA\xB1\xBC\xE4,\xCA\xFD\xD6\xB5\n0,4\n1.5,12.5\n",
              "no,time,value,note\n1,0,4,a\n2,1.5,12.5,b\n"}) {
            const auto sequence = table(text);
            QCOMPARE(sequence ? valuesOf(*sequence) : errorOf(sequence) + QString::fromUtf8(text),
                     u"0:4 1.5:12.5"_s);
        }
    }

    void theWholeTableIsCheckedFirst()
    {
        VERIFY_FAILS(table("0,4\n1,12\n2,21\n"), BadInput, "Line 3: 21 is outside");
        VERIFY_FAILS(table("O,4\n1,12\n"), BadInput, "Line 1");
        VERIFY_FAILS(table("0,4\n0,12\n"), BadInput, "not later");
        VERIFY_FAILS(table("0,4\n1,12,5\n"), BadInput, "semicolons");
        VERIFY_FAILS(table("0,4\n1,\n"), BadInput, "Line 2");
        VERIFY_FAILS(table("time,value (V)\n0,5\n"), BadInput, "“value (V)” is in V");
        VERIFY_FAILS(table("0;4,5\n1.200;12\n"), BadInput, "thousand times");
        VERIFY_FAILS(table("0,4\n\"1,200\",12\n"), BadInput, "thousand times");
        VERIFY_FAILS(table("0,4\n#DIV/0!,12\n2,20\n"), BadInput, "Line 2");
        VERIFY_FAILS(table(""), BadInput, "no steps");
    }

    void noTableLeavesTheRangeOrGoesBack()
    {
        QRandomGenerator random(6);
        for (int round = 0; round < 2000; ++round) {
            QByteArray bytes = "time,value\n0,4\n1.5,12.5\n2,20\n";
            for (int i = 0; i < 2; ++i)
                bytes[random.bounded(int(bytes.size()))] = "0189.,;\"\n-e"[random.bounded(11)];
            const auto sequence = table(bytes);
            for (const Step &step : sequence ? *sequence : Sequence())
                VERIFY_NEAR(step.value, 12, 8.005);
            QVERIFY(!sequence || std::ranges::is_sorted(*sequence, {}, &Step::time));
        }
    }

    void headingsAreReadRightly_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::addColumn<int>("range");
        QTest::addColumn<QString>("steps");
        const auto add = [](const char *text, int range, const char *steps) {
            QTest::newRow(QByteArray(text).toPercentEncoding(" ,()%").constData())
                << QByteArray(text) << range << QString::fromUtf8(steps);
        };
        add("time,%\n0,20", Loop, "0:7.2");
        add("Time,Channel A\n(ms),(mV)\n100,8", Volts, "0.1:0.008");
        add("Time,Channel A\n,mV\n100,8", Volts, "100:0.008");
        add("time (min),value (%)\n-,-\n1,50", Loop, "60:12");
        add("s,mA\n1,8", Loop, "1:8");
        add("minutes,value\n5,2", Volts, "300:2");
        add("Voltage,Duration\n1,5", Volts, "0:1 5:1");
        add("Current [mA],Hold time [min]\n4,1\n20,0.5", Loop, "0:4 60:20 90:20");
        add("电流(毫安),持续时间(秒)\n4,2\n12,3", Loop, "0:4 2:12 5:12");
        add("start,duration,value\n0,2,4\n2,3,12", Loop, "0:4 2:12 5:12");
        add("Time (sec),Value\n2,8", Loop, "2:8");
        add("时间(分钟),数值\n2,8", Loop, "120:8");
        add("时间/小时,输出百分比\n2,50", Loop, "7200:12");
        add("Time in hours,Output in percent\n0.5,50", Loop, "1800:12");
        add("time_ms,value_mV\n500,2500", Volts, "0.5:2.5");
        add("TimeMs,Millivolts\n500,2500", Volts, "0.5:2.5");
        add("time,Current (A)\n0,0.012", Loop, "0:12");
        add("time,value\n0:01:30,8\n1:00:00.5,9", Loop, "90:8 3600.5:9");
        add("time (mm:ss),value\n1:30,8", Loop, "90:8");
        add("time (hh:mm),value\n0,4\n1:30,8", Loop, "0:4 5400:8");
        add("0,4\n2 min,50 percent\n1h,20mA", Loop, "0:4 120:12 3600:20");
        add("note,value,time\nopen,8,2", Loop, "2:8");
        add("时间,数值,备注\n2,8,开阀", Loop, "2:8");
        add("Step,Time,Setpoint\n1,2,8", Loop, "2:8");
        add("time,value,unit\n0,50,%\n1,8,mA", Loop, "0:12 1:8");
        add("time,Speed (Hz)\n0,25", Loop, "0:12");
        add("time,Hz\n0,50", Loop, "0:20");
        add("time,value\n0,12.5 Hz", Loop, "0:8");
        add("time,Valve position\n0,50%", Loop, "0:12");
        add("time,Feed pump\n0,8", Loop, "0:8");
        add("time,valve\n0,8", Loop, "0:8");
        add("Zeit;Ventil\n0;8,5\n1;50%", Loop, "0:8.5 1:12");
        add("time,MV\n0,5", Volts, "0:5");
        add("time,FV-101\n0,8", Loop, "0:8");
        add("time,AO1,AO0\n0,5,8", Loop, "0:8");
        add("time,Voltage,Current\n0,5,8", Loop, "0:8");
        add("time,value (4-20 mA)\n0,8", Loop, "0:8");
        add("时间(分钟),输出(%)\nTime,Output\n1,50", Loop, "60:12");
        add("# time (min),value (%)\n1,50", Loop, "60:12");
        add("Start time,today\nRate,10\ntime (ms),value\n100,8", Loop, "0.1:8");
        add("Ramp test, 10 min\nDay shift\ntime,value\n1,8", Loop, "1:8");
        add("time,elapsed (s),ao0.value (mA),ao0.value "
            "(Hz)\n2026-12-20T10:00:00.000+08:00,0.5,12,25",
            Loop, "0.5:12");
        add("time,value,note\n0,8,ge\xF6"
            "ffnet\n1,9,caf\xE9",
            Loop, "0:8 1:9");
        add("time,value (\xB5"
            "A)\n0,8000",
            Loop, "0:8");
    }

    void headingsAreReadRightly()
    {
        QFETCH(QByteArray, bytes);
        QFETCH(int, range);
        QFETCH(QString, steps);
        const auto sequence = table(bytes, range);
        QCOMPARE(sequence ? valuesOf(*sequence) : errorOf(sequence), steps);
    }

    void whatIsNotUnderstoodIsRefusedByName()
    {
        VERIFY_FAILS(table("All values in %\ntime,Position\n0,20"), BadInput, "speaks of %");
        VERIFY_FAILS(table("time,Pressure (bar)\n0,5"), BadInput, "“Pressure (bar)” is in bar");
        VERIFY_FAILS(table("time,value\n(s),(psi)\n0,5"), BadInput, "psi");
        VERIFY_FAILS(table("time,value (mA)\ns,%\n0,5"), BadInput, "mA, %");
        VERIFY_FAILS(table("time,Voltage\n0,5"), BadInput, "“Voltage” is in V");
        VERIFY_FAILS(table("time (ticks),value\n1,8"), BadInput, "“time (ticks)”");
        VERIFY_FAILS(table("time (m),value\n1,8"), BadInput, "“time (m)”");
        VERIFY_FAILS(table("ramp time,value\n1,8"), BadInput, "“ramp time”");
        VERIFY_FAILS(table("weeks,value\n1,8"), BadInput, "“weeks”");
        VERIFY_FAILS(table("step,value\n1,8"), BadInput, "“step”");
        VERIFY_FAILS(table("time,AO1,AO2\n0,5,8"), BadInput, "“AO1”, “AO2”");
        VERIFY_FAILS(table("time,value\n1:30,8"), BadInput, "“1:30” could be minutes or hours");
        VERIFY_FAILS(table("All values in mV\ntime,value\n0,8", Volts), BadInput,
                     "“All values in mV”");
        VERIFY_FAILS(table("# 单位：分钟\n0,8", Volts), BadInput, "分钟");
        VERIFY_FAILS(table("time,value\nfirst,low\n0,8"), BadInput, "“first”");
        VERIFY_FAILS(table("time,duration,value\n0,2,4\n5,1,8"), BadInput, "“5” is not where");
        VERIFY_FAILS(table("time,Hz\n0,51"), BadInput, "0 to 50 Hz");
    }

    void itSaysWhatItTook()
    {
        const auto readingOf = [](const char *text) {
            return must(read(text, Loop)).reading.toString();
        };
        QCOMPARE(
            readingOf("note,Output %,minutes\nopen,50,1"),
            u"Times are from “minutes”, in min. Values are from “Output %”, in %. Not used: “note”."_s);
        QCOMPARE(readingOf("0,8"),
                 u"Times are from column 1, in s. Values are from column 2, in mA."_s);
        VERIFY_HAS(readingOf("\xCA\xB1\xBC\xE4,\xCA\xFD\xD6\xB5\n0,4"), "read as GBK");
        VERIFY_HAS(readingOf("time,value,note\n0,4,caf\xE9"), "read as Windows-1252");
        VERIFY_HAS(readingOf("time,valve\n0,8"), "“valve” names no unit, so mA is taken");
        QCOMPARE(
            readingOf("time,valve\n0,50%"),
            u"Times are from “time”, in s. Values are from “valve”, in each row's own unit."_s);
        VERIFY_HAS(readingOf("14:30:00,8"), "only after 14.5 h");
    }
};

QTEST_GUILESS_MAIN(TablesTest)
#include "tables_test.moc"
