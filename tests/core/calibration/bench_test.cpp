#include "calibration/bench.h"
#include "calibration/bench_settings.h"
#include "calibration/record_format.h"
#include "calibration/record_store.h"
#include "calibration/result_table.h"
#include "calibration/run_plan.h"
#include "meter/scpi_meter.h"
#include "simulator/dam_e3056n.h"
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
        if (question.kind == Question::Connect)
            hookUps.append(question.text.toString());
        if (question.kind == Question::Doubt || question.kind == Question::Summary)
            return onDoubt(question);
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
    QStringList hookUps;
    std::function<QString(const Question &)> onDoubt = [](const Question &) { return QString(); };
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
            QCOMPARE(recordsIn(rig.world.workspace).first().verdict(), Verdict::Incomplete);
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
        QCOMPARE(recordsIn(rig.world.workspace).first().runs.first().points.size(), 3);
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
        // 2 × √((0.05 % of 0.0185 V + 0.05 % of 10 V)² / 3 + (0.1 mV)² / 12), of a span of 20 V
        VERIFY_NEAR(result.uncertainty.value_or(0), 0.028922, 1e-6);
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

    void aCoarseReferenceLeavesPointsUndecided()
    {
        AtTheBench<SerialRig<>> rig;
        VERIFY_OK(rig.line.set("ao0.range=4..20mA"));
        rig.procedure.accuracies = {must(Accuracy::parse(u"100mA:0.05%+0.005%"_s))};
        const Record perfect = must(rig.run("ao0"));
        QCOMPARE(perfect.verdict(), Verdict::Incomplete);
        VERIFY_HAS(describeVerdict(perfect.runs[0]).toString(), "too coarse");
        // At 20 mA, U = 2 × 0.015 mA / √3, which is 0.108 % of 16 mA.
        VERIFY_HAS(must(RunPlan::of(rig.procedure, rig.line.client.snapshot()))
                       .forecast()
                       .first()
                       .toString(),
                   "TUR 0.9 : 1");

        rig.module->setGainError(0, 0.003);
        QCOMPARE(must(rig.run("ao0")).verdict(), Verdict::Fail);
    }

    void theMeterIsResetAndItsRefusalIsHeard()
    {
        AtTheBench<SerialRig<>> rig;
        VERIFY_OK(rig.line.set("ao0.range=4..20mA"));
        rig.procedure.levels = {100};
        rig.module->setGainError(0, 0.005);
        rig.meter->setOffset(0.1);
        QCOMPARE(must(rig.run("ao0")).verdict(), Verdict::Fail);

        rig.meter->refuse("CURR");
        VERIFY_FAILS(rig.run("ao0"), Garbled, "-222");
        VERIFY_FAILS(checkSerialNumber(u"Keysight,34461A,MY5301,A"_s, u"MY5302"_s), BadInput,
                     "MY5301");
        VERIFY_OK(checkSerialNumber(u"KEITHLEY,MODEL 2000,0812345,A"_s, u"S/N 812345"_s));
        VERIFY_OK(checkSerialNumber(u"HEWLETT-PACKARD,34401A,0,11"_s, u"3146A1"_s));
    }

    void severalRangesAreOneRecordAndAllIsPutBack()
    {
        AtTheBench<SerialRig<>> rig;
        VERIFY_OK(rig.line.set(
            "ao0.value=3 ao0.power_on=-1 ao0.emergency=2 ao2.range=0..20mA ao2.value=5"));
        const auto stored = [&] {
            return Words{rig.holding(272), rig.holding(352), rig.holding(384),
                         rig.holding(416), rig.holding(274), rig.holding(356)};
        };
        const Words before = stored();
        rig.procedure.ranges = {u"4..20mA"_s, u"-10..10V"_s, u"0..20ma"_s};
        const Record record = must(rig.run("ao0, AO2"));
        QCOMPARE(record.verdict(), Verdict::Pass);
        QCOMPARE(describeScope(record).toString(),
                 u"AO0, AO2: 4 to 20 mA; AO0, AO2: 0 to 20 mA; AO0, AO2: ±10 V"_s);
        QCOMPARE(rig.technician.hookUps.size(), 4);
        QCOMPARE(stored(), before);
        QVERIFY(!rig.line.client.snapshot().unfinished);

        rig.procedure.asFound = record;
        rig.procedure.asFound->runs.remove(1, 5);
        VERIFY_FAILS(rig.run("ao0"), BadInput, "does not have AO0 in");
        rig.procedure.ranges = {u"0..5V"_s};
        VERIFY_FAILS(rig.run("ao0"), BadInput, "Choose from");
    }

    void aLeadOnTheWrongChannelIsQuestionedAndAChannelRedone()
    {
        AtTheBench<SerialRig<>> rig;
        rig.module->setOutputListener({});
        rig.meter->attach([&] { return rig.module->output(0); });
        rig.module->setGainError(0, 0.005);
        QStringList doubts;
        rig.technician.onDoubt = [&](const Question &question) {
            doubts.append(question.text.toString());
            const int channel = question.kind == Question::Doubt ? 1 : 0;
            rig.meter->attach([&, channel] { return rig.module->output(channel); });
            rig.module->setGainError(0, channel == 0 ? 0 : 0.005);
            return channel == 1 ? u"0"_s : u"1"_s;
        };
        const Record record = must(rig.run("ao0,ao1"));
        QCOMPARE(doubts.size(), 2);
        VERIFY_HAS(doubts.first(), "Check the leads");
        QCOMPARE(record.verdict(), Verdict::Pass);
        QCOMPARE(record.runs[0].points[0].superseded.size(), 1);
    }

    void inputsShareEachSettingOfTheSource()
    {
        AtTheBench<EthernetRig<sim::DamE3056N>> rig;
        int step = 1;
        rig.technician.onApply = [&](double volts) {
            for (int input = 0; input < 8; input += step)
                rig.module->setVoltage(input, volts);
        };
        const Record single = must(rig.run("all"));
        QCOMPARE(rig.technician.instructions.size(), 9);
        QCOMPARE(single.runs.size(), 8);
        QCOMPARE(single.verdict(), Verdict::Pass);

        // Differential: AIN0 and AIN1 are one input, and there are four.
        VERIFY_OK(rig.line.set("ai.wiring=differential"));
        step = 2;
        for (int input = 1; input < 8; input += 2)
            rig.module->setVoltage(input, 0);
        const Record differential = must(rig.run("all"));
        QCOMPARE(differential.runs.size(), 4);
        QCOMPARE(differential.verdict(), Verdict::Pass);
        VERIFY_HAS(rig.technician.hookUps.last(),
                   "+ to AIN0, AIN2, AIN4, AIN6; − to AIN1, AIN3, AIN5, AIN7");
        rig.procedure.ranges = {u"0..5V"_s};
        VERIFY_FAILS(rig.run("ai0"), BadInput, "The way it is wired");
    }

    void anRtdTakesOhmsAndADecadeBox()
    {
        AtTheBench<EthernetRig<sim::DamE3041B>> rig;
        rig.technician.onApply = [&](double celsius) { rig.module->setTemperature(celsius); };
        VERIFY_OK(rig.procedure.takePoints(u"138,5055 Ω; 175,856 Ω"_s));
        rig.procedure.goesBackDown = false;
        rig.procedure.accuracies = {must(Accuracy::parse(u"1 kΩ: 0.01% + 0.002 Ω"_s))};
        rig.technician.typed = {{}, u"175.86"_s};
        must(rig.run("ai0"));
        const ChannelRun run = recordsIn(rig.world.workspace).first().runs.first();
        // By IEC 60751: 100 °C and 200 °C, and 0.3793 Ω/K at the first.
        VERIFY_NEAR(run.points[0].nominal, 100, 1e-3);
        VERIFY_NEAR(run.points[1].nominal, 200.011, 1e-3);
        VERIFY_NEAR(run.halfWidthAt(100), (0.01385 + 0.002) / 0.3793, 1e-4);
        QCOMPARE(evaluate(run).verdict, Verdict::Pass);
    }

    void fewReadingsWidenTheUncertaintyAndDigitsFollowIt()
    {
        // s = 0.002, so u = 0.001155 with 2 degrees of freedom, for which t is 4.53.
        const ChannelRun run{.unit = Unit::Volt,
                             .high = 10,
                             .tolerance = 1,
                             .accuracy = Accuracy{.offset = 1e-9},
                             .plannedPoints = 1,
                             .points = {{5, false, {5.0081, 5.0101, 5.0121}}},
                             .resolution = 1e-9};
        VERIFY_NEAR(Budget::of(run, run.points[0]).value().expanded(),
                    4.53 * 0.002 / std::sqrt(3.0), 1e-7);
        QCOMPARE(wordsOf(ResultTable::of(run, nullptr).rows[0]).mid(2, 4),
                 (QStringList{u"5.0101"_s, u"+0.0101"_s, u"+0.101"_s, u"0.0053"_s}));
        const ChannelRun coarse{
            .accuracy = Accuracy{.offset = 1e-9}, .points = {{0, false, {0}}}, .resolution = 0.01};
        VERIFY_NEAR(Budget::of(coarse, coarse.points[0]).value().expanded(),
                    2 * 0.01 / std::sqrt(12.0), 1e-7);
    }

    void anEditedRecordSaysSo()
    {
        const QByteArray json = contentOf(testFile("samples/record-3.json"));
        QVERIFY(!must(readRecord(json)).isEdited);
        QVERIFY(!must(readRecord(QJsonDocument::fromJson(json).toJson(QJsonDocument::Compact)))
                     .isEdited);
        QCOMPARE(must(readRecord(json)).verdict(), Verdict::Fail);
        const QByteArray eased =
            QByteArray(json).replace(R"("tolerance_percent": 0.1)", R"("tolerance_percent": 1)");
        QVERIFY(must(readRecord(eased)).isEdited);
        QVERIFY(must(readRecord(QByteArray(eased)
                                    .replace(R"("format": 3)", R"("format": 2)")
                                    .replace("checksum", "x")))
                    .isEdited);
    }

    void theRegisterKnowsWhatIsDueAndNoticesAnEdit()
    {
        AtTheBench<SerialRig<>> rig;
        rig.procedure.levels = {50};
        for (const auto &[serial, months] : {std::pair(u"A"_s, 1), {u"B"_s, 1}, {u"A"_s, 12}}) {
            rig.procedure.particulars = {.serialNumber = serial, .interval = months};
            Record record = must(rig.run("ao0"));
            record.started = record.started.addSecs(months);
            VERIFY_OK(RecordStore(rig.world.workspace).save(record));
        }
        const RecordStore store(rig.world.workspace);
        const Register due = dueBy(store.list().entries, QDate::currentDate().addDays(40));
        QCOMPARE(due.size(), 1);
        QCOMPARE(due.first().serialNumber, u"B"_s);

        VERIFY_OK(
            saveFile(due.first().path,
                     contentOf(due.first().path).replace(R"("serial": "B")", R"("serial": "CC")")));
        QCOMPARE(std::ranges::count_if(store.list().entries, &RegisterEntry::isEdited), 1);
    }

    void aRunThatIsCancelledAtOnceLeavesNoRecord()
    {
        AtTheBench<SerialRig<>> rig;
        ScriptedPerson leaver([](const Question &) { return Error::cancelled(); });
        rig.procedure.channels = must(channelsNamed(*must(rig.line.client.model()), u"ao0"_s));
        QVERIFY(calibrate(rig.world.workspace, rig.line.client, {}, rig.procedure, leaver)
                    .failedWith(Error::Cancelled));
        QVERIFY(recordsIn(rig.world.workspace).isEmpty());
    }

    void theSamplesOfTheBenchsStoresOpen()
    {
        const World world;
        world.folder.write("procedures.json", contentOf(testFile("samples/procedures-1.json")));
        world.folder.write("laboratory.json", contentOf(testFile("samples/laboratory-1.json")));
        const SavedProcedure saved = must(ProcedureStore(world.workspace).named(u"Incoming"_s));
        QCOMPARE(must(saved.procedureFor(modelNamed("3064"))).ranges,
                 (QStringList{u"-10..10V"_s, u"4..20mA"_s}));
        VERIFY_FAILS(saved.procedureFor(modelNamed("E3062")), BadInput, "is for a DAM-3064");
        QCOMPARE(must(LaboratoryStore(world.workspace).load()).laboratoryAddress, u"Building 4"_s);
    }
};

QTEST_GUILESS_MAIN(BenchTest)
#include "bench_test.moc"
