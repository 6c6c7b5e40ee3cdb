#include "calibration/bench.h"
#include "calibration/record_store.h"
#include "calibration/result_table.h"
#include "simulator/virtual_meter.h"
#include "support/rigs.h"

using namespace dam;
using namespace dam::test;

namespace {

class ScriptedTechnician final : public Operator
{
public:
    void showProgress(const Text & /*status*/) override {}

    Result<QString> ask(const Question &question) override
    {
        if (question.kind == Question::Retry && retries-- <= 0)
            return Error::cancelled();
        if (question.kind == Question::Connect || question.kind == Question::Retry)
            return QString();
        if (question.kind != Question::Review)
            instructions.append(question.text.toString());
        if (question.kind == Question::Apply)
            onApply(question.signal.value);
        return typed.isEmpty() ? QString() : typed.takeFirst();
    }

    int saves = 0;
    int retries = 0;
    QStringList typed;
    QStringList instructions;
    std::function<void(double)> onApply;
};

template <typename Rig>
struct AtTheBench : Rig
{
    AtTheBench()
    {
        world.network->plug(testHost(9), meter);
        this->module->setOutputListener(
            [this](const sim::Terminals &terminals) { meter->attach(terminals); });
    }

    Result<Record> run(const char *channel)
    {
        procedure.channels =
            must(channelsNamed(*must(this->line.client.model()), QString::fromUtf8(channel)));
        return calibrate(world.workspace, this->line.client, {}, procedure, technician,
                         [this](const Record &) { ++technician.saves; });
    }

    World world{this->clock};
    std::shared_ptr<sim::VirtualMeter> meter = std::make_shared<sim::VirtualMeter>(this->clock);
    Procedure procedure{.meter = MeterAddress{testHost(9)}};
    ScriptedTechnician technician;
};

} // namespace

class BenchTest : public QObject
{
    Q_OBJECT

private slots:
    void aGoodAndABadChannel()
    {
        AtTheBench<SerialRig<>> rig;
        VERIFY_OK(rig.line.set("ao0.range=4..20mA ao0.value=7 ao.rate=1V/s"));
        const quint16 before = rig.holding(352);
        rig.module->setGainError(1, 0.005);
        const Record record = must(rig.run("all"));
        QCOMPARE(evaluate(record.runs[0]).verdict, Verdict::Pass); // so the ramp was waited for
        VERIFY_NEAR(record.runs[0].points[0].nominal, (2457 - 2048) / 2047.0 * 20, 1e-9);
        QCOMPARE(record.runs[0].points.size(), 9);
        VERIFY_NEAR(evaluate(record.runs[1]).largestError, 0.25, 0.001);
        QCOMPARE(record.verdict(), Verdict::Fail);
        QVERIFY(record.isSimulated);
        QCOMPARE(rig.holding(352), before);
        QCOMPARE(rig.technician.saves, 4 * 9 + 2);
        QCOMPARE(rig.meter->commandsHeard().last(), "SYST:LOC"_ba);
    }

    void theReadBackIsCheckedInTheSameRun()
    {
        AtTheBench<EthernetRig<>> rig;
        const Evaluation result = evaluate(must(rig.run("ao1v")).runs.first());
        VERIFY_NEAR(result.points[4].readbackError.value_or(9), -0.2, 0.02);
        QCOMPARE(result.verdict, Verdict::Pass);
    }

    void aBadReplyIsNeverAReading()
    {
        for (const char *reply : {"9.9E+37", "-9.9E37", "1E+9", "+1.0E+02",
                                  "+550,\"Command not allowed in local\"", "nan", ""}) {
            AtTheBench<SerialRig<>> rig;
            rig.module->poke(Table::Holding, 352, 3000);
            rig.meter->answerOnce(reply);
            const auto record = rig.run("ao0");
            QVERIFY2(record.failedWith(Error::Garbled) || record.failedWith(Error::NoAnswer),
                     reply);
            QCOMPARE(rig.holding(352), 3000);
            QCOMPARE(RecordStore(rig.world.workspace).list().records.first().verdict(),
                     Verdict::Incomplete);
        }
    }

    void aPointCanBeRetriedAndALateReadingIsNotUsed()
    {
        AtTheBench<SerialRig<>> rig;
        VERIFY_OK(rig.line.set("comm_timeout=2"));
        rig.meter->answerOnce("1.234", 13s);
        rig.technician.retries = 1;
        QCOMPARE(must(rig.run("ao0")).verdict(), Verdict::Pass);
    }

    void aCancelPutsTheOutputBackAndKeepsThePoints()
    {
        AtTheBench<SerialRig<>> rig;
        rig.module->poke(Table::Holding, 352, 3000);
        rig.clock.after(5s, [&] { rig.line.stop.request_stop(); });
        QVERIFY(rig.run("ao0").failedWith(Error::Cancelled));
        QCOMPARE(rig.holding(352), 3000);
        QCOMPARE(RecordStore(rig.world.workspace).list().records.first().runs.first().points.size(),
                 3);
    }

    void aWatchdogIsPointedOutAndATripIsNoResult()
    {
        AtTheBench<EthernetRig<>> rig;
        VERIFY_OK(rig.line.set("watchdog.timeout=3 watchdog.enabled=on"));
        VERIFY_FAILS(rig.run("ao0v"), NotKept, "did not stay");
        rig.procedure.particulars.referenceDue = {2026, 1, 1};
        const QString warnings =
            Text::sentences(warningsBefore(rig.procedure, rig.line.client.snapshot(), {2026, 1, 2}))
                .toString();
        VERIFY_HAS(warnings, "watchdog is enabled");
        VERIFY_HAS(warnings, "due for calibration on 2026-01-01");
    }

    void readingsCanBeTyped()
    {
        AtTheBench<SerialRig<>> rig;
        rig.procedure = {.levels = {50, 100}, .goesBackDown = false, .samples = 1};
        rig.technician.typed = QStringList{u"OL"_s, u"2mV"_s, u"10,03"_s};
        const ChannelRun run = must(rig.run("ao0")).runs.first();
        QCOMPARE(run.points[0].samples + run.points[1].samples, (QList<double>{0.002, 10.03}));
        QCOMPARE(run.rule, Rule::Simple);
        QCOMPARE(evaluate(run).verdict, Verdict::Fail);
    }

    void aTypoIsQuestionedAndAPointCanBeRedone()
    {
        AtTheBench<SerialRig<>> rig;
        VERIFY_OK(rig.line.set("ao0.range=4..20mA"));
        rig.procedure = {.levels = {50, 100}, .goesBackDown = false, .samples = 1};
        rig.technician.typed = u"120.03 12.003 20.2 7 2 20.002"_s.split(u' ');
        const Record record = must(rig.run("ao0"));
        VERIFY_HAS(rig.technician.instructions[1], "“120.03” is far from");
        QCOMPARE(record.verdict(), Verdict::Pass);

        const ChannelRun saved = must(RecordStore(rig.world.workspace).load(record.number)).runs[0];
        QCOMPARE(saved.source, ValueSource::Typed);
        QCOMPARE(saved.points[0].samples + saved.points[1].samples,
                 (QList<double>{12.003, 20.002}));
        QCOMPARE(Text::sentences(ResultTable::of(saved, nullptr).notes).toString(),
                 u"* Point 2 was measured again. Before that it read 20.2000 mA."_s);
    }

    void aDeadOutputCanStillBeTypedIn()
    {
        AtTheBench<SerialRig<>> rig;
        rig.procedure = {.levels = {100}, .goesBackDown = false, .samples = 2};
        rig.technician.typed = u"1e9 1e9 0 0 0.001"_s.split(u' ');
        QCOMPARE(must(rig.run("ao0")).runs[0].points[0].samples, (QList<double>{0, 0.001}));
    }

    void aPercentageOfTheMetersRangeCounts()
    {
        AtTheBench<SerialRig<>> rig;
        rig.procedure = {.levels = {50},
                         .goesBackDown = false,
                         .samples = 1,
                         .accuracies = {must(Accuracy::parse(u"10V:0.05%+0.05%"_s))}};
        rig.technician.typed = QStringList{u"0.0185"_s};
        const Evaluation result = evaluate(must(rig.run("ao0")).runs[0]);
        // 2 × (0.05 % of 0.0185 V + 0.05 % of 10 V) / √3, of a span of 20 V
        VERIFY_NEAR(result.uncertainty.value_or(0), 0.028921, 1e-6);
        QCOMPARE(result.verdict, Verdict::Fail);
    }

    void theMeterIsSetToTheRangeThatTheAccuracyHoldsFor()
    {
        AtTheBench<EthernetRig<>> rig;
        for (const char *text :
             {"1A:0.1%+0.01%", "100mA:0.005%+0.0005%", "10mA:0.001%", "10V:0.002%"})
            rig.procedure.accuracies.append(must(Accuracy::parse(QString::fromUtf8(text))));
        QCOMPARE(must(rig.run("ao0i")).runs[0].accuracy, rig.procedure.accuracies[1]);
        QVERIFY(rig.meter->commandsHeard().contains("CONF:CURR:DC 0.1"));
    }

    void aMultimetersAccuracyIsNotUsedForAnRtd()
    {
        AtTheBench<EthernetRig<sim::DamE3041B>> rig;
        rig.procedure.accuracies = {must(Accuracy::parse(u"100mA:0.01%+0.002"_s))};
        VERIFY_FAILS(rig.run("ai0"), BadInput, "no accuracy for AI0");
    }

    void aGuardedRuleWithoutAnAccuracySaysSo()
    {
        AtTheBench<SerialRig<>> rig;
        must(rig.line.client.model());
        rig.procedure.rule = Rule::Guarded;
        VERIFY_HAS(Text::sentences(warningsBefore(rig.procedure, rig.line.client.snapshot(), {}))
                       .toString(),
                   "simple acceptance");
    }

    void anAsFoundRecordMustBeThisUnitsAndNotVoid()
    {
        AtTheBench<SerialRig<>> rig;
        rig.procedure.particulars.serialNumber = u"A1"_s;
        rig.procedure.asFound = must(rig.run("ao0"));
        VERIFY_OK(rig.run("ao0"));
        const int writes = rig.module->writeCount();
        rig.procedure.particulars.serialNumber = u"A2"_s;
        VERIFY_FAILS(rig.run("ao0"), BadInput, "another unit");
        rig.procedure.particulars.serialNumber = u"A1"_s;
        rig.procedure.asFound->voidReason = u"Loose lead"_s;
        VERIFY_FAILS(rig.run("ao0"), BadInput, "void: Loose lead");
        QCOMPARE(rig.module->writeCount(), writes);
    }

    void aClippedInputIsNoReading()
    {
        AtTheBench<EthernetRig<sim::DamE3041B>> rig;
        // It reads 0.13 % of span too high at the top, and right at the bottom.
        rig.technician.onApply = [&](double celsius) {
            rig.module->setTemperature(celsius + 0.0013 * (celsius + 200));
        };
        rig.procedure.levels = {0, 100};
        const Record record = must(rig.run("ai0"));
        QCOMPARE(record.runs[0].points[1].nominal, 584);
        QCOMPARE(record.verdict(), Verdict::Fail);

        rig.technician.onApply = [&](double) { rig.module->setTemperature(600); };
        VERIFY_FAILS(rig.run("ai0"), Garbled, "end of its range");
    }

    void theValueReallyAppliedCanBeGiven()
    {
        AtTheBench<EthernetRig<sim::DamE3041B>> rig;
        rig.procedure.levels = {37, 38};
        rig.technician.onApply = [&](double) { rig.module->setTemperature(100); };
        // IEC 60751 has 138.5055 Ω at 100 °C.
        rig.technician.typed = QStringList{u"100"_s, u"138,5055 Ω"_s, u"100°C"_s};
        const ChannelRun run = must(rig.run("ai0")).runs[0];
        VERIFY_NEAR(run.points[1].nominal, 100, 1e-3);
        QCOMPARE(evaluate(run).verdict, Verdict::Pass);
        QVERIFY(evaluate(run).hysteresis);
        QCOMPARE(ResultTable::of(run, nullptr).headings[3].toString(), u"Error (°C)"_s);
    }

    void anRtdInputWaitsUntilItIsStable()
    {
        AtTheBench<EthernetRig<sim::DamE3041B>> rig;
        rig.technician.onApply = [&](double celsius) {
            rig.module->setTemperature(celsius, celsius == 200 ? 60 : 0);
            rig.clock.after(1500ms, [&, celsius] { rig.module->setTemperature(celsius); });
        };
        QCOMPARE(must(rig.run("ai0")).verdict(), Verdict::Pass);
        VERIFY_HAS(rig.technician.instructions.first(), "25.392 Ω");
        QCOMPARE(rig.module->writeCount(), 0);
        rig.module->setWireBroken(true);
        VERIFY_FAILS(rig.run("ai0"), Garbled, "no valid reading");
    }
};

QTEST_GUILESS_MAIN(BenchTest)
#include "bench_test.moc"
