#include "calibration/procedure.h"
#include "calibration/record_format.h"
#include "calibration/record_store.h"
#include "calibration/result_table.h"
#include "meter/rtd.h"
#include "support/rigs.h"

using namespace dam;
using namespace dam::test;

namespace {

Record sampleRecord()
{
    return must(readRecord(contentOf(testFile("samples/record-1.json"))));
}

} // namespace

class EvaluationTest : public QObject
{
    Q_OBJECT

private slots:
    // The expected values were worked out with Python's statistics module.
    void arithmetic()
    {
        const Evaluation result = evaluate(sampleRecord().runs.first());
        const std::array errors{0.01875, 0.05625, 0.075, 0.08125, 0.025};
        const std::array uncertainties{0.018765882, 0.024201585, 0.029764354, 0.023103393,
                                       0.017323395};
        for (size_t i = 0; i < errors.size(); ++i) {
            VERIFY_NEAR(result.points[qsizetype(i)].error, errors.at(i), 1e-9);
            VERIFY_NEAR(result.points[qsizetype(i)].uncertainty.value_or(0), uncertainties.at(i),
                        1e-6);
        }
        VERIFY_NEAR(result.largestError, 0.08125, 1e-9);
        VERIFY_NEAR(result.hysteresis.value_or(0), 0.025, 1e-9);
        VERIFY_NEAR(result.repeatability.value_or(0), 0.00625, 1e-9);
        const Fit fit = result.fit.value_or(Fit());
        VERIFY_NEAR(fit.gain, 1.000589286, 1e-8);
        VERIFY_NEAR(fit.offset, 0.002071429, 1e-8);
        VERIFY_NEAR(fit.linearity, 0.024107143, 1e-6);
        VERIFY_NEAR(result.testUncertaintyRatio.value_or(0), 3.3597, 1e-3);
    }

    void theRuleDecides()
    {
        ChannelRun run = sampleRecord().runs.first();
        QCOMPARE(evaluate(run).verdict, Verdict::Pass);
        run.rule = Rule::Guarded; // 0.075 is beyond 0.1 - 0.030
        QCOMPARE(evaluate(run).verdict, Verdict::Fail);
        VERIFY_HAS(describeVerdict(run).toString(), "guard band alone");
        run.rule = Rule::Simple;
        run.readbackTolerance = 1;
        run.points.first().readback = 4.2;
        QCOMPARE(evaluate(run).verdict, Verdict::Fail);
        run.points.removeFirst();
        QCOMPARE(evaluate(run).verdict, Verdict::Incomplete);
    }

    void sensorCurves()
    {
        VERIFY_NEAR(resistanceOf(u"Pt100"_s, -200).value_or(0), 18.520, 5e-4);
        VERIFY_NEAR(resistanceOf(u"Pt100"_s, 100).value_or(0), 138.5055, 5e-5);
        VERIFY_NEAR(resistanceOf(u"Pt100"_s, 600).value_or(0), 313.708, 5e-4);
        VERIFY_NEAR(resistanceOf(u"Cu50"_s, -50).value_or(0), 39.242, 5e-4);
        VERIFY_NEAR(resistanceOf(u"Cu100"_s, 100).value_or(0), 142.8, 5e-4);
        QVERIFY(!resistanceOf(u"BA1"_s, 0));
    }

    void whatTheTechnicianTypes()
    {
        QCOMPARE(must(Accuracy::parse(u"±0,01 % + 0.002"_s)).toString(), u"0.01% + 0.002"_s);
        VERIFY_FAILS(Accuracy::parse(u"good"_s), BadInput, "not an accuracy");
        QCOMPARE(must(parseLevels(u"0; 12,5; 100%"_s)), (QList<double>{0, 12.5, 100}));
        VERIFY_FAILS(parseLevels(u"0,12,5,100"_s), BadInput, "rising");
        VERIFY_FAILS(parseDueDate(u"01/02/2027"_s), BadInput, "not a date");
    }

    void accuraciesAsDataSheetsStateThem()
    {
        const auto halfWidthAt20 = [](const char *text) {
            return must(Accuracy::parse(QString::fromUtf8(text))).halfWidthAt(20);
        };
        for (const char *text :
             {"100mA:0.05%+0.005%", "0.1 A: ±(0.05% of reading + 0.005% of range)",
              "0.05%+0.005% of 100mA", "100 mA：0.005%量程 + 0.05%读数", "100mA: 500ppm + 50ppm",
              "0.05% + 5uA"})
            VERIFY_NEAR(halfWidthAt20(text), 0.015, 1e-12);
        VERIFY_FAILS(Accuracy::parse(u"0.05%+0.05%"_s), BadInput, "which range");
        VERIFY_FAILS(Accuracy::parse(u"0.05%FS"_s), BadInput, "which range");
        for (const char *text :
             {"10V:0.05%+2uA", "100:0.05%", "10V:0.1%+0.1%+0.1%", "0.05%+3 digits", "10V:", "0%"})
            VERIFY_FAILS(Accuracy::parse(QString::fromUtf8(text)), BadInput, "not an accuracy");
    }

    void anUncertaintyHasTwoSignificantDigitsRoundedUp()
    {
        QCOMPARE(uncertaintyText(0.029764), u"0.030"_s);
        QCOMPARE(uncertaintyText(0.0231), u"0.024"_s);
        QCOMPARE(uncertaintyText(0.023), u"0.023"_s);
        QCOMPARE(uncertaintyText(0.0996), u"0.10"_s);
        QCOMPARE(uncertaintyText(12.1), u"13"_s);
    }

    void bothFormatsOfRecordOpenWhole()
    {
        const Record old = sampleRecord();
        QCOMPARE(old.verdict(), Verdict::Pass);
        QCOMPARE(old.runs[0].rangeTitle().toString(), u"4 to 20 mA"_s);
        QVERIFY(old.gaps().isEmpty());

        const Record sample = must(readRecord(contentOf(testFile("samples/record-2.json"))));
        Record record = must(readRecord(recordToJson(sample)));
        QCOMPARE(record.particulars.referenceSerial, u"R77"_s);
        QCOMPARE(record.runs[0].points[1].level(), 200);
        QCOMPARE(record.runs[0].points[1].superseded, QList<double>{203.1});
        // 2 × (0.01 % of 584.3 + 0.005 % of 850) / √3, of a span of 800
        VERIFY_NEAR(evaluate(record.runs[0]).uncertainty.value_or(0), 0.014568, 1e-6);
        QVERIFY(sample.gaps().isEmpty());
        record = sample;
        record.particulars.reference.clear();
        record.particulars.approver.clear();
        VERIFY_HAS(describeGaps(record).toString(), "the reference's name, who authorised it");
    }

    void referencesAreSavedByName()
    {
        const World world;
        const ReferenceStore store(world.workspace);
        world.folder.write("references.json", contentOf(testFile("samples/references-1.json")));
        const Reference meter = must(store.find(u"bench METER"_s)).value();
        QCOMPARE(meter.due, QDate(2027, 3, 31));
        QCOMPARE(accuracyFor(meter.accuracies, {20, Unit::Milliamp}).value().range, 100);
        QVERIFY(!accuracyFor(meter.accuracies, {600, Unit::Celsius}));

        Reference bath{.name = u"Bath"_s, .accuracies = {must(Accuracy::parse(u"0.05"_s))}};
        VERIFY_FAILS(store.save(bath, {}), BadInput, "which quantity");
        bath.accuracies = {must(Accuracy::parse(u"300°C: 0.05"_s))};
        VERIFY_OK(store.save(bath, {}));
        VERIFY_FAILS(store.save(bath, {}), BadInput, "already");
        QCOMPARE(must(store.list()), (QList{bath, meter}));
        VERIFY_OK(store.remove(bath.name));
        QCOMPARE(must(store.list()), QList{meter});
    }

    void aRecordIsVoidedButNeverEdited()
    {
        const World world;
        const RecordStore store(world.workspace);
        const Record record = must(readRecord(recordToJson(sampleRecord())));
        QCOMPARE(record.particulars.referenceDue, QDate(2027, 3, 31));
        VERIFY_OK(store.save(record));
        const QByteArray before = contentOf(store.pathOf(record.number));
        VERIFY_FAILS(store.makeVoid(record.number, u" "_s), BadInput, "No reason");
        VERIFY_OK(store.makeVoid(record.number, u"Loose lead"_s));
        VERIFY_FAILS(store.makeVoid(record.number, u"Other"_s), BadInput, "void already");
        QCOMPARE(store.list().entries.first().voidReason, u"Loose lead"_s);
        QCOMPARE(contentOf(store.pathOf(record.number)), before);

        world.folder.write("calibration/20261220-100000-0001.json.void",
                           contentOf(testFile("samples/void-1.json")));
        QCOMPARE(must(store.load(record.number)).voidReason, u"Wrong leads"_s);
    }
};

QTEST_GUILESS_MAIN(EvaluationTest)
#include "evaluation_test.moc"
