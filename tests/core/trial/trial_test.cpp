#include "calibration/probe.h"
#include "calibration/procedure.h"
#include "plant/plant.h"
#include "reports/diagnostic_file.h"
#include "sketch/model_sketch.h"
#include "support/meddler.h"
#include "support/rigs.h"
#include "trial/trial.h"
#include <QRandomGenerator>

using namespace dam;
using namespace dam::test;

namespace {

/// Reads an honest meter, and gives the answers in turn, or else the first.
struct Owner final : Operator
{
    void showProgress(const Text & /*status*/) override {}

    Result<QString> ask(const Question &question) override
    {
        asked += question.text.toString();
        if (question.kind != Question::Choice)
            return meter();
        whenAsked();
        return QString::number(answers.isEmpty() ? 0 : answers.takeFirst());
    }

    std::function<Result<QString>()> meter;
    std::function<void()> whenAsked = [] {};
    QList<int> answers;
    QString asked;
};

/// A module, and a computer with a data folder of its own.
struct Desk
{
    void plug(const std::shared_ptr<sim::ModbusModule> &plugged)
    {
        module = plugged;
        restart();
    }

    void restart(const char *model = nullptr)
    {
        line.reset();
        catalogue = std::make_unique<Catalogue>(folder / "models", folder / "confirmations.json");
        const Target target{
            testPort(), {}, model ? must(catalogue->named(QString::fromUtf8(model))) : nullptr};
        module->setStation({});
        line = std::make_unique<Connection>(clock, busWith(clock, {module}), target,
                                            folder / "work", *catalogue);
    }

    Result<TrialOutcome> attempt(const char *id)
    {
        const Model &model = *must(line->client.model());
        return runTrial(*catalogue, line->client,
                        {must(model.assumptionNamed(QString::fromUtf8(id)))}, owner);
    }

    bool isStarred(const char *name) const
    {
        const Point &point = line->point(name);
        return !line->client.snapshot().doubtsAbout(point).isEmpty();
    }

    quint16 holding(int address) const { return module->peek(Table::Holding, address); }

    /// A DAM-3163A whose code 65535 is the top, and code 0 is `atZero`.
    void plugOutputs(quint16 range, double atZero, double top)
    {
        const auto outputs = makeRelative(clock, 0x3163, "A ");
        outputs->declare(Table::Holding, 791, 16, 14000);
        outputs->declare(Table::Holding, 272, 16, range);
        plug(outputs);
        owner.meter = [this, atZero, top] {
            return QString::number(std::lerp(atZero, top, holding(791) / 65535.0), 'f', 2);
        };
    }

    /// A DAM-E3041B at -200 to 600 °C, with these words as its reading.
    void plugThermometer(const QByteArray &reading)
    {
        const auto thermometer = std::make_shared<sim::DamE3041B>(clock);
        thermometer->poke(Table::Holding, 256, 0x20);
        thermometer->setInterceptor([reading](const QByteArray &request, const Handler &pass) {
            return request == hex("04 0100 0002") ? hex("04 04") + reading : pass(request);
        });
        plug(thermometer);
        owner.meter = [] { return u"138.51 Ω"_s; }; // IEC 60751: 100 °C
    }

    Scratch folder;
    SimulatedClock clock;
    Owner owner;
    std::shared_ptr<sim::ModbusModule> module;
    std::unique_ptr<Catalogue> catalogue;
    std::unique_ptr<Connection> line;
};

} // namespace

class TrialTest : public QObject
{
    Q_OBJECT

private slots:
    void aMeasuredOutputIsUnlockedForThatFirmwareAndPutBack()
    {
        Desk desk;
        desk.plugOutputs(0x0E, 0, 10);
        desk.owner.whenAsked = [&] { QCOMPARE(desk.module->writeCount(), 0); };
        QCOMPARE(must(desk.attempt("scale")).verdict, TrialResult::Confirmed);
        VERIFY_HAS(desk.owner.asked, "Disconnect AO0 from the process");
        QCOMPARE(desk.holding(791), 14000);
        desk.restart();
        VERIFY_OK(desk.line->set("ao1.value=10"));
        QVERIFY(!desk.isStarred("ao1.range"));

        desk.module->poke(Table::Holding, 131, 0x0700);
        desk.restart();
        VERIFY_FAILS(desk.line->set("ao1.value=5"), Blocked, "locked");
    }

    void aTrialUnlocksOnlyTheRangesThatItShowed()
    {
        Desk desk;
        desk.plugOutputs(0x0E, 0, 10);
        desk.module->poke(Table::Holding, 273, 0x0C);
        QCOMPARE(must(desk.attempt("scale")).verdict, TrialResult::Confirmed);
        desk.restart();
        VERIFY_FAILS(desk.line->set("ao1.value=12"), Blocked, "locked");
        QCOMPARE(desk.holding(792), 14000);
        VERIFY_OK(desk.line->set("ao2.value=5"));

        desk.owner.meter = [&] { return QString::number(4 + 16 * desk.holding(792) / 65535.0); };
        QCOMPARE(must(desk.attempt("live-zero")).verdict, TrialResult::Confirmed);
        desk.restart();
        VERIFY_OK(desk.line->set("ao1.value=20"));
        QCOMPARE(desk.holding(792), 65535);
    }

    void withoutConsentOrInMonitorOnlyNothingMoves()
    {
        Desk desk;
        desk.plugOutputs(0x0E, 0, 10);
        desk.owner.answers = {1};
        QVERIFY(desk.attempt("scale").failedWith(Error::Cancelled));
        desk.line->context.monitorOnly = true;
        QVERIFY(desk.attempt("scale").failedWith(Error::Blocked));
        VERIFY_FAILS(desk.attempt("live-zero"), BadInput, "4..20mA");
        QCOMPARE(desk.module->writeCount(), 0);
        QVERIFY(desk.catalogue->confirmations().all().isEmpty());
    }

    void aTrialThatIsCutOffPutsTheOutputBackAndLeavesItLocked()
    {
        Desk desk;
        desk.plugOutputs(0x0E, 0, 10);
        desk.owner.meter = [&]() -> Result<QString> {
            desk.line->stop.request_stop();
            return Error::cancelled();
        };
        QVERIFY(desk.attempt("scale").failedWith(Error::Cancelled));
        QCOMPARE(desk.holding(791), 14000);
        desk.restart();
        VERIFY_FAILS(desk.line->set("ao1.value=5"), Blocked, "locked");
    }

    void anOutputThatAPlcWritesMeanwhileSettlesNothing()
    {
        Desk desk;
        desk.plugOutputs(0x0E, 0, 10);
        desk.owner.meter = [&] {
            desk.module->poke(Table::Holding, 791, 500);
            return u"2.5"_s;
        };
        VERIFY_FAILS(desk.attempt("scale"), NotKept, "did not stay");
        QCOMPARE(desk.holding(791), 500);
        QVERIFY(desk.catalogue->confirmations().all().isEmpty());
    }

    void theOtherCodeFor4mAIsOfferedAsAModelFile()
    {
        Desk desk;
        desk.plugOutputs(0x0C, 0, 20);
        const TrialOutcome outcome = must(desk.attempt("scale"));
        QCOMPARE(outcome.verdict, TrialResult::Corrected);
        VERIFY_HAS(desk.owner.asked, "Code 13107 is 4 mA");
        QCOMPARE(outcome.model->source, desk.folder / "models/dam-3163a.json");
        desk.restart();
        VERIFY_OK(desk.line->set("ao0.value=12"));
        QCOMPARE(desk.holding(791), 39321);
        // The same measurement has settled the assumption about 4 mA.
        QVERIFY(!desk.isStarred("ao0.value"));
    }

    void aDeclinedCorrectionOrAnOddReadingLeavesTheLock()
    {
        Desk desk;
        desk.plugOutputs(0x0C, 0, 20);
        desk.owner.answers = {0, 1};
        QCOMPARE(must(desk.attempt("scale")).verdict, TrialResult::Differs);
        desk.owner.meter = [] { return u"0,00 mA"_s; };
        QCOMPARE(must(desk.attempt("scale")).verdict, TrialResult::Differs);
        QVERIFY(!QFile::exists(desk.folder / "models"));
        desk.restart();
        VERIFY_FAILS(desk.line->set("ao0.value=12"), Blocked, "locked");
    }

    void anInputsLiveZeroIsToldOnlyFromInsideItsRange()
    {
        Desk desk;
        desk.plug(makeSibling(desk.clock, 0x3151));
        desk.module->poke(Table::Holding, 138, 0x0C);
        desk.module->poke(Table::Input, 2, 26214); // 8 mA, counted from 0 mA
        QStringList typed{u"eight"_s, u"20"_s, u"8mA"_s};
        desk.owner.meter = [&] { return typed.takeFirst(); };
        QCOMPARE(must(desk.attempt("live-zero")).verdict, TrialResult::Corrected);
        VERIFY_HAS(desk.owner.asked, "“20” is too near");
        QCOMPARE(desk.module->writeCount(), 0);
        desk.restart();
        VERIFY_NEAR(desk.line->number("ai2.value"), 8, 0.001);
        QVERIFY(!desk.isStarred("ai2.value"));
        VERIFY_NEAR(desk.line->number("ai3.value"), -10, 0.001);
        QVERIFY(desk.isStarred("ai3.value"));
    }

    void aResistorSettlesTheWordOrderAndTheTop_data()
    {
        QTest::addColumn<QByteArray>("id");
        QTest::addColumn<QByteArray>("reading");
        QTest::addColumn<int>("verdict");
        QTest::newRow("as assumed")
            << "scale"_ba << hex("6000 0000") << int(TrialResult::Confirmed);
        QTest::newRow("high word first")
            << "scale"_ba << hex("0000 6000") << int(TrialResult::Corrected);
        QTest::newRow("850 at the top")
            << "top"_ba << hex("4924 0000") << int(TrialResult::Corrected);
    }

    void aResistorSettlesTheWordOrderAndTheTop()
    {
        QFETCH(const QByteArray, id);
        QFETCH(const QByteArray, reading);
        Desk desk;
        desk.plugThermometer(reading);
        QTEST(int(must(desk.attempt(id.constData())).verdict), "verdict");
        desk.restart();
        VERIFY_NEAR(desk.line->number("ai0.value"), 100, 0.05);
        QVERIFY(!desk.isStarred("ai0.range") && !desk.isStarred("ai0.value"));
    }

    void aGlancePutsBackWhatItSetAndItsCorrectionMustBeSeenToo()
    {
        Desk desk;
        desk.plugThermometer(hex("6000 0000"));
        VERIFY_OK(desk.line->set("display.text=777"));
        const int first = desk.line->point("display.text").block.address;
        desk.owner.answers = {0, 1, 0};
        QCOMPARE(must(desk.attempt("display")).verdict, TrialResult::Differs);
        QCOMPARE(desk.line->get("display.text"), u"00777"_s);
        QVERIFY(!desk.line->client.snapshot().unfinished);

        desk.restart();
        QVERIFY(desk.isStarred("display.text"));
        int shownFirst = -1;
        desk.owner.whenAsked = [&] { shownFirst = desk.holding(first); };
        QCOMPARE(must(desk.attempt("display")).verdict, TrialResult::Confirmed);
        QCOMPARE(shownFirst, 5);
    }

    void aGlanceThatLosesItsModuleLeavesANote()
    {
        Desk desk;
        desk.plugThermometer(hex("6000 0000"));
        desk.owner.whenAsked = [&] { desk.module->setCablePulled(desk.module->writeCount() > 0); };
        VERIFY_FAILS(desk.attempt("alarm-output"), NoAnswer, "Still to be put back: ");
        desk.module->setCablePulled(false);
        desk.restart();
        VERIFY_OK(carryOut(desk.line->client, must(prepareFinish(desk.line->client))));
        QCOMPARE(desk.line->get("ai0.alarm_output"), u"none"_s);
        QCOMPARE(desk.line->get("do0"), u"off"_s);
    }

    void aDisplayThatATrialLeftIsPutBackByTheNextChange()
    {
        Desk desk;
        desk.plugThermometer(hex("6000 0000"));
        VERIFY_OK(desk.line->set("display.text=777"));
        desk.owner.whenAsked = [&] { desk.module->setCablePulled(desk.module->writeCount() > 1); };
        QVERIFY(!desk.attempt("display"));
        desk.module->setCablePulled(false);
        desk.restart();
        VERIFY_OK(desk.line->set("do0.safe=on"));
        QCOMPARE(desk.line->get("display.text"), u"00777"_s);
    }

    void aSimulatedModuleSettlesNothing()
    {
        Desk desk;
        desk.plugOutputs(0x0E, 0, 10);
        const TrialOrder order{&must(desk.line->client.model())->assumptions.first(), nullptr,
                               true};
        VERIFY_HAS(must(runTrial(*desk.catalogue, desk.line->client, order, desk.owner))
                       .conclusion.toString(),
                   "not kept");
        QVERIFY(desk.catalogue->confirmations().all().isEmpty());
    }

    void aGlancePutsBackWordsThatMeanNothingToIt()
    {
        Desk desk;
        desk.plugThermometer({});
        const int first = desk.line->point("display.text").block.address;
        desk.module->poke(Table::Holding, first, 0x7E);
        QCOMPARE(must(desk.attempt("display")).verdict, TrialResult::Confirmed);
        QCOMPARE(desk.holding(first), 0x7E);
    }

    void aConfirmationOfFormatOneHoldsAndIsInTheDiagnosticFile()
    {
        Desk desk;
        desk.folder.write("confirmations.json",
                          contentOf(testFile("samples/confirmations-1.json")));
        desk.plugOutputs(0x0E, 0, 10);
        desk.module->poke(Table::Holding, 273, 0x0C);
        VERIFY_OK(desk.line->set("ao0.value=5"));
        VERIFY_FAILS(desk.line->set("ao1.value=12"), Blocked, "locked");
        Workspace workspace(desk.folder.path());
        VERIFY_HAS(QString::fromUtf8(diagnosticFile(Plant(workspace))),
                   "AO0 held the bytes 40 00 at 2.5 V");
    }

    void theBenchKnowsAThermocoupleFromAnRtd()
    {
        const Channel &channel = modelNamed("3130").channels.first();
        const Range &typeK = *std::ranges::find(channel.ranges, Code{0x70}, &Range::selector);
        VERIFY_HAS(instructionToApply(channel.title, typeK, 100).toString(),
                   "type K and 100 °C, with its cold-junction");
        QCOMPARE(hookUpOf(channel, typeK).leads.first().terminal, u"TC +"_s);
        QVERIFY(!parseSignal(u"100 Ω"_s, typeK));
        QCOMPARE(channelsToCalibrate(modelNamed("E3056N")).size(), 8);
        QVERIFY(channelsToCalibrate(modelNamed("3128W")).isEmpty());
    }

    void addressesAreTakenAsManualsPrintThem()
    {
        QCOMPARE(must(Block::fromManualNumber(u"40257"_s)), (Block{Table::Holding, 256}));
        QCOMPARE(must(Block::fromManualNumber(u" ３０００１"_s)), (Block{Table::Input, 0}));
        QCOMPARE(must(Block::fromManualNumber(u"465536"_s)), (Block{Table::Holding, 65535}));
        for (const QString &text : {u"257"_s, u"40000"_s, u"465537"_s, u"20001"_s, u""_s})
            VERIFY_FAILS(Block::fromManualNumber(text), BadInput, "as manuals print it");
        QRandomGenerator random(3);
        for (int round = 0; round < 500; ++round) {
            const Block block{Table(random.bounded(4)), random.bounded(0x10000)};
            QCOMPARE(must(Block::fromManualNumber(block.manualNumber())), block);
        }
    }

    void aSketchGivesARelativeItsMapAndLocksItsOutputs()
    {
        Desk desk;
        desk.plug(makeRelative(desk.clock, 0x3024, "D "));
        desk.module->declare(Table::DiscreteInput, 0, 4, 1);
        desk.module->declare(Table::Coil, 16, 4);
        must(desk.line->client.model());
        const ModelSketch sketch{{},
                                 {{ChannelSketch::DigitalInput, 4, u"10001"_s},
                                  {ChannelSketch::DigitalOutput, 4, u"00017"_s}}};
        VERIFY_OK(sketch.saveFor(desk.line->client.snapshot(), *desk.catalogue));
        desk.restart();
        QCOMPARE(desk.line->get("di3"), u"on"_s);
        VERIFY_FAILS(desk.line->set("do2=on"), Blocked, "locked");
        QCOMPARE(must(desk.attempt("unlock-do")).verdict, TrialResult::Confirmed);
        QCOMPARE(desk.module->peek(Table::Coil, 16), 0);
        desk.restart();
        VERIFY_OK(desk.line->set("do2=on"));
        QCOMPARE(desk.module->peek(Table::Coil, 18), 1);

        // What was confirmed is that address, and no other.
        ModelSketch moved = ModelSketch::of(desk.line->client.snapshot());
        moved.groups[1].firstAddress = u"00018"_s;
        VERIFY_OK(moved.saveFor(desk.line->client.snapshot(), *desk.catalogue));
        desk.restart();
        VERIFY_FAILS(desk.line->set("do0=on"), Blocked, "locked");
    }

    void aLockedRelayThatATrialLeftOnIsStillPutBack()
    {
        Desk desk;
        desk.plug(makeRelative(desk.clock, 0x3018, "D "));
        desk.module->declare(Table::Coil, 0, 8);
        must(desk.line->client.model());
        const ModelSketch sketch{{}, {{ChannelSketch::DigitalOutput, 8, u"00001"_s}}};
        VERIFY_OK(sketch.saveFor(desk.line->client.snapshot(), *desk.catalogue));
        desk.restart();
        desk.owner.whenAsked = [&] { desk.module->setCablePulled(desk.module->writeCount() > 0); };
        QVERIFY(desk.attempt("unlock-do").failedWith(Error::NoAnswer));
        desk.module->setCablePulled(false);
        QCOMPARE(desk.module->peek(Table::Coil, 0), 1);
        desk.restart();
        VERIFY_OK(carryOut(desk.line->client, must(prepareFinish(desk.line->client))));
        QCOMPARE(desk.module->peek(Table::Coil, 0), 0);
    }

    void anOutputWithTheOtherWordOrderNeedsTwoTrials()
    {
        Desk desk;
        desk.plug(makeRelative(desk.clock, 0x3061));
        desk.module->declare(Table::Holding, 352, 2);
        desk.owner.meter = [&] {
            const qint64 code = qint64(desk.holding(352)) << 16 | desk.holding(353);
            return QString::number(10.0 * double(std::min<qint64>(code, 4095)) / 4095);
        };
        must(desk.line->client.model());
        const ModelSketch sketch{{},
                                 {{ChannelSketch::AnalogOutput,
                                   1,
                                   u"40353"_s,
                                   0,
                                   {Encoding::Unsigned, 2},
                                   u"0..10V"_s,
                                   u"0..4095"_s}}};
        VERIFY_OK(sketch.saveFor(desk.line->client.snapshot(), *desk.catalogue));
        desk.restart();
        QCOMPARE(must(desk.attempt("unlock-ao")).verdict, TrialResult::Differs);
        VERIFY_HAS(desk.owner.asked, "likeliest cause: The high word comes first");
        desk.restart();
        VERIFY_FAILS(desk.line->set("ao0.value=10"), Blocked, "locked");
        QCOMPARE(must(desk.attempt("unlock-ao")).verdict, TrialResult::Confirmed);
        desk.restart();
        VERIFY_OK(desk.line->set("ao0.value=10"));
        QCOMPARE((Words{desk.holding(352), desk.holding(353)}), (Words{0, 4095}));
    }

    void aSketchGivesRawCodesAScale()
    {
        Desk desk;
        desk.plug(makeRelative(desk.clock, 0x3128, "W "));
        desk.module->declare(Table::Input, 256, 8, 4095);
        must(desk.line->client.model());
        QVERIFY(ModelSketch::suits(desk.line->client.snapshot()));
        QVERIFY(!ModelSketch::suits({.target = {.model = &modelNamed("3709")}}));
        const ModelSketch sketch{
            {}, {{ChannelSketch::AnalogInput, 8, u"30257"_s, 0, {}, u"0..5V"_s, u"0~0xFFF"_s}}};
        VERIFY_OK(sketch.saveFor(desk.line->client.snapshot(), *desk.catalogue));
        desk.restart();
        QCOMPARE(desk.line->get("ai7.value"), u"5 V"_s);
        QVERIFY(desk.isStarred("ai7.value")); // until its trial is passed
        QVERIFY(desk.isStarred("link.address"));
    }

    void aSketchDescribesAnyMakersDevice()
    {
        Desk desk;
        desk.plug(std::make_shared<sim::ModbusModule>(desk.clock, Station()));
        desk.module->declare(Table::Holding, 256, 8, 0xFF9C);
        VERIFY_OK(desk.line->client.recognise());
        const Snapshot foreign = desk.line->client.snapshot();
        QVERIFY(ModelSketch::suits(foreign));
        const NumberFormat isSigned{Encoding::Signed};
        ModelSketch sketch{
            u"3064"_s,
            {{ChannelSketch::AnalogInput, 2, u"40257"_s, 0, isSigned, {}, {}, u"0,1 ℃"_s},
             {ChannelSketch::AnalogInput, 2, u"40259"_s, 2, isSigned, u"-50~50 kPa"_s,
              u"-1000..1000"_s}}};
        VERIFY_FAILS(sketch.saveFor(foreign, *desk.catalogue), BadInput, "already");
        sketch.name = u"温度/巡检仪"_s;
        VERIFY_OK(sketch.saveFor(foreign, *desk.catalogue));
        desk.restart("温度/巡检仪");
        QCOMPARE(desk.line->get("ai1.value"), u"-10 °C"_s);
        QCOMPARE(desk.line->get("aib1.value"), u"-5 kPa"_s);
        QCOMPARE(desk.line->point("aib1.value").block.address, 260);

        const auto outcomeOf = [&](const ChannelSketch &group) {
            return statusOf(ModelSketch{{}, {group}}.modelFor(foreign));
        };
        VERIFY_FAILS(outcomeOf({ChannelSketch::AnalogOutput, 1, u"30001"_s}), BadInput,
                     "cannot hold");
        VERIFY_FAILS(outcomeOf({ChannelSketch::AnalogOutput, 1, u"40001"_s}), BadInput,
                     "not a range");
        VERIFY_FAILS(outcomeOf({ChannelSketch::AnalogInput, 1, u"40001"_s, 0, {}, u"4-20mA"_s}),
                     BadInput, "codes at the two ends");
        VERIFY_FAILS(
            outcomeOf(
                {ChannelSketch::AnalogInput, 1, u"40001"_s, 0, {}, u"4-20mA"_s, u"0..99999"_s}),
            BadInput, "do not fit");
    }
};

QTEST_GUILESS_MAIN(TrialTest)
#include "trial_test.moc"
