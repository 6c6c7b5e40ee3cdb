#include "calibration/procedure.h"
#include "calibration/record_store.h"
#include "calibration/rtd.h"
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
        QCOMPARE(store.list().records.first().voidReason, u"Loose lead"_s);
        QCOMPARE(contentOf(store.pathOf(record.number)), before);

        world.folder.write("calibration/20261220-100000-0001.json.void",
                           contentOf(testFile("samples/void-1.json")));
        QCOMPARE(must(store.load(record.number)).voidReason, u"Wrong leads"_s);
    }
};

QTEST_GUILESS_MAIN(EvaluationTest)
#include "evaluation_test.moc"
