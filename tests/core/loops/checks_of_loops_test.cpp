#include "loops/emergency_test.h"
#include "loops/fail_safe_test.h"
#include "loops/loop_check.h"
#include "loops/loop_diagnosis.h"
#include "simulator/dam_e3056n.h"
#include "support/rigs.h"

using namespace dam;
using namespace dam::test;

namespace {

/// One module with one tag, and the results so far.
template <typename Rig>
struct LoopSite : Rig
{
    LoopSite(const char *channel, const ProcessScale &scale)
    {
        must(this->line.client.recognise());
        entry = {u"Valves"_s,
                 this->line.state.snapshot().target,
                 {{QString::fromUtf8(channel), {u"FV-1"_s, scale}}}};
    }

    Survey read()
    {
        must(this->line.client.read(entry.target.model->allPoints()));
        Survey survey{entry, this->line.state.snapshot()};
        survey.snapshot.presence = Presence::Online;
        return survey;
    }

    CheckItems items(CheckKind kind)
    {
        CheckBook book;
        book.read(history);
        CheckItems all = book.loops({read()}, {}) + book.safeStates({read()}, {});
        all.removeIf([kind](const CheckItem &item) { return item.kind != kind; });
        return all;
    }

    CheckItem loop() { return items(CheckKind::Loop).first(); }

    CheckOrder order(CheckKind kind)
    {
        // Through its text, as from a file.
        const auto record = [this](const HistoryEntry &made) {
            history.append(HistoryEntry::fromLine(made.toLine()).value());
        };
        return {.entry = entry, .isSimulated = true, .items = items(kind), .record = record};
    }

    CheckResult testLoss()
    {
        ScriptedPerson person(QStringList{});
        return must(testLossOfMaster(this->line.client, order(CheckKind::LossOfMaster), person))
            .first();
    }

    ModuleEntry entry;
    HistoryEntries history;
};

/// 4 to 20 mA is 0 to 50 Hz. It rests at 4 mA.
struct ValveSite : LoopSite<SerialRig<>>
{
    ValveSite()
        : LoopSite("ao0", {0, 50, u"Hz"_s})
    {
        for (const auto &[address, value] :
             {std::pair(272, 0x0C), {352, 3000}, {384, 2457}, {416, 2457}})
            module->poke(Table::Holding, address, quint16(value));
    }
};

/// With a watchdog of 1 s.
struct DriveSite : LoopSite<EthernetRig<>>
{
    DriveSite()
        : LoopSite("ao0i", {0, 50, u"Hz"_s})
    {
        for (const auto &[address, value] : {std::pair(1072, 3000), {513, 1000}, {512, 1}})
            module->poke(Table::Holding, address, quint16(value));
    }
};

struct PressureSite : LoopSite<EthernetRig<sim::DamE3056N>>
{
    PressureSite()
        : LoopSite("ai0", {-10, 10, u"bar"_s})
    {
    }
};

Result<QList<CheckResult>> checkLoops(ModuleClient &client, CheckOrder order, Operator &person)
{
    const auto result = checkLoop(client, std::move(order), person);
    if (!result)
        return result.error();
    return QList{*result};
}

HistoryEntry inTheFuture(const HistoryEntry &entry)
{
    return HistoryEntry::fromLine(
               entry.toLine().replace(entry.stamp().toUtf8(), "2999-01-01T00:00:00.000Z"))
        .value();
}

} // namespace

class ChecksOfLoopsTest : public QObject
{
    Q_OBJECT

private slots:
    void anOutputIsStrokedJudgedAndPutBack_data()
    {
        QTest::addColumn<QString>("typed");
        QTest::addColumn<QString>("fault");
        QTest::newRow("confirmed") << "||"
                                   << "";
        QTest::newRow("typed, in any unit") << "0,9|25 Hz|19.8mA"
                                            << "";
        QTest::newRow("2 % of span is 1 Hz") << "0|26|49"
                                             << "";
        QTest::newRow("beyond that") << "0|26.1|50"
                                     << "inaccurate";
        QTest::newRow("a slip is asked again") << "0|abc|50%|50"
                                               << "";
        QTest::newRow("reversed") << "50|25|0"
                                  << "reversed";
        QTest::newRow("stuck") << "25|25|25.2"
                               << "stuck";
        QTest::newRow("denied") << "|n|"
                                << "unseen";
    }

    void anOutputIsStrokedJudgedAndPutBack()
    {
        QFETCH(QString, typed);
        QFETCH(QString, fault);
        ValveSite site;
        ScriptedPerson person(typed.split(u'|'));
        const CheckResult result =
            must(checkLoop(site.line.client, site.order(CheckKind::Loop), person));
        QCOMPARE(result.fault, fault);
        QCOMPARE(result.verdict, fault.isEmpty() ? CheckState::Pass : CheckState::Fail);
        QCOMPARE(result.evidence, Evidence::Person);
        // 4, 12 and 20 mA by the manual, and then what was there.
        QCOMPARE(site.line.writesSent().join(u' '), u"352=2457 352=3276 352=4095 352=3000"_s);
        QCOMPARE(site.loop().state, result.verdict);
    }

    void halfACheckProvesNothing()
    {
        ValveSite site;
        ScriptedPerson person(QStringList{u"0"_s, u"25"_s});
        QVERIFY(checkLoop(site.line.client, site.order(CheckKind::Loop), person)
                    .failedWith(Error::Cancelled));
        QVERIFY(site.history.isEmpty());
        QCOMPARE(site.holding(352), 3000);
    }

    void anOutputThatIsTakenOverIsNotJudged()
    {
        ValveSite site;
        ScriptedPerson person([&](const Question &question) {
            if (question.kind == Question::Entry)
                site.module->poke(Table::Holding, 352, 3500);
            return QString();
        });
        VERIFY_FAILS(checkLoop(site.line.client, site.order(CheckKind::Loop), person), NotKept,
                     "did not stay");
        QVERIFY(site.history.isEmpty());
        QCOMPARE(site.holding(352), 3500);
    }

    void nothingMovesUnderMonitorOnlyOrAnOverrideOrWithoutConsent()
    {
        ValveSite site;
        site.module->poke(Table::Holding, 576, 20);
        ScriptedPerson refuser([](const Question &) { return Error::cancelled(); });
        for (const auto test : {testLossOfMaster, checkLoops})
            QVERIFY(test(site.line.client, site.order(CheckKind::LossOfMaster), refuser)
                        .failedWith(Error::Cancelled));

        ScriptedPerson person(QStringList(3));
        site.line.context.monitorOnly = true;
        for (const auto test : {testLossOfMaster, checkLoops, testEmergencyInputs})
            VERIFY_FAILS(test(site.line.client, site.order(CheckKind::LossOfMaster), person),
                         Blocked, "Monitor");
        site.line.context.monitorOnly = false;

        site.module->poke(Table::Coil, 128, 1);
        site.module->setInput(0, true);
        VERIFY_FAILS(checkLoop(site.line.client, site.order(CheckKind::Loop), person), NotKept,
                     "does not follow");
        QCOMPARE(person.asked, QString());
        QCOMPARE(site.module->writeCount(), 0);
    }

    void anInputIsHeldToWhatWasApplied()
    {
        PressureSite site;
        site.line.context.monitorOnly = true;
        QList<double> volts{-4, 0.5, 4};
        ScriptedPerson person([&](const Question &) {
            site.module->setVoltage(0, volts.first());
            return shortNumber(2 * volts.takeFirst());
        });
        const CheckResult result =
            must(checkLoop(site.line.client, site.order(CheckKind::Loop), person));
        QCOMPARE(result.verdict, CheckState::Pass);
        QCOMPARE(result.describeReadings().toString(),
                 u"-8.00 → -8.00; 1.00 → 1.00; 8.00 → 8.00 bar"_s);

        // A dead input reads 0 V, and so does this.
        site.module->setVoltage(0, 0);
        ScriptedPerson idler(QStringList(3, u"0"_s));
        VERIFY_FAILS(checkLoop(site.line.client, site.order(CheckKind::Loop), idler), BadInput,
                     "too close together");
        QCOMPARE(site.history.size(), 1);
    }

    void onlyAnInputThatFollowsCountsAsCrossed()
    {
        ValveSite site;
        const Gauge gauge =
            must(Gauge::of(site.entry.target.model->channels[0], site.read().snapshot, {}));
        const auto step = [&](double applied, double other, double drifter) {
            return LoopStep{applied,
                            10,
                            {{{1, 0}, u"PT-502"_s, Text::plain(u"PT-502"_s), gauge, 10},
                             {{1, 1}, u"PT-503"_s, Text::plain(u"PT-503"_s), gauge, other},
                             {{2, 0}, u"TT-1"_s, Text::plain(u"TT-1"_s), gauge, drifter}}};
        };
        CheckResult result{.tolerance = 2};
        judgeLoop(result, {step(0, 0, 40), step(50, 51, 70), step(100, 99, 42)}, gauge,
                  u"PT-502"_s);
        VERIFY_HAS(result.finding.toString(), "PT-502 did not move, but PT-503 did.");
    }

    void aResultGoesStaleWhenWhatItRestsOnChanges()
    {
        ValveSite site;
        ScriptedPerson person(QStringList(3));
        must(checkLoop(site.line.client, site.order(CheckKind::Loop), person));
        const ModuleEntry checked = site.entry;
        const auto stalenessAfter = [&](const std::function<void(ModuleEntry &)> &edit) {
            ModuleEntry entry = checked;
            edit(entry);
            CheckBook book;
            book.read(site.history);
            return book.loops({Survey::ofUnread(entry)}, {}).first().staleness.toString();
        };
        QCOMPARE(stalenessAfter([](ModuleEntry &entry) { entry.name = u"Renamed"_s; }), QString());
        VERIFY_HAS(stalenessAfter([](ModuleEntry &entry) {
                       entry.labels[u"ao0"_s].scale = ProcessScale{0, 60, u"Hz"_s};
                   }),
                   "scale");
        VERIFY_HAS(stalenessAfter([](ModuleEntry &entry) { entry.target.station.address = 2; }),
                   "another place");
        VERIFY_HAS(stalenessAfter([](ModuleEntry &entry) {
                       entry.labels = {{u"ao1"_s, entry.labels.first()}};
                   }),
                   "another place");
        VERIFY_HAS(
            stalenessAfter([](ModuleEntry &entry) { must(entry.nameRange(u"ao0=0..20mA"_s)); }),
            "range");

        site.module->poke(Table::Holding, 272, 0x0B);
        VERIFY_HAS(site.loop().staleness.toString(), "range");
        site.module->poke(Table::Holding, 272, 0x0C);
        QCOMPARE(site.loop().state, CheckState::Pass);

        site.history.append(inTheFuture(HistoryEntry::of(
            {.module = {u"Valves"_s}, .change = {u"ao0.range"_s, u"4..20mA"_s, u"0..20mA"_s}})));
        VERIFY_HAS(stalenessAfter([](ModuleEntry &) {}), "range");
        site.history.last() = inTheFuture({HistoryEntry::Replacement, {}, u"Valves"_s});
        VERIFY_HAS(site.loop().staleness.toString(), "replaced");
    }

    void aLaterCheckCountsWhateverTheClocksSay()
    {
        ValveSite site;
        ScriptedPerson person(QStringList{u"50"_s, u"25"_s, u"0"_s, {}, {}, {}});
        must(checkLoop(site.line.client, site.order(CheckKind::Loop), person));
        must(checkLoop(site.line.client, site.order(CheckKind::Loop), person));
        std::ranges::reverse(site.history);
        QCOMPARE(site.loop().state, CheckState::Pass);
    }

    void aResetIsProvedByItsSetpoint()
    {
        ValveSite site;
        // 2 s, and AO0 is at its power-on value already. AO1 is unused, and resets too.
        for (const auto &[address, value] : {std::pair(576, 20), {352, 2457}, {354, 3500}})
            site.module->poke(Table::Holding, address, quint16(value));
        const CheckResult result = site.testLoss();
        QCOMPARE(result.verdict, CheckState::Pass);
        QCOMPARE(result.evidence, Evidence::Setpoint);
        QCOMPARE(result.describeReaction().toString(), u"within 2.7 s"_s);
        QCOMPARE(site.line.writesSent().join(u' '), u"352=2866 352=2457 354=3500"_s);
    }

    void whatCannotFailSafeNeverPasses()
    {
        ValveSite site;
        QCOMPARE(site.testLoss().fault, u"no_timeout"_s);
        QCOMPARE(site.module->writeCount(), 0);

        site.module->poke(Table::Holding, 576, 20);
        site.module->setWatchdogDead(true);
        QCOMPARE(site.testLoss().fault, u"no_trip"_s);

        site.module->setWatchdogDead(false);
        for (int second = 1; second < 9; ++second)
            site.clock.after(second * 1s, [&] { site.module->answer(hex("03 0160 0001")); });
        QCOMPARE(site.testLoss().fault, u"no_trip"_s);
        QCOMPARE(site.holding(352), 3000);
    }

    void aWitnessFindsWhatTheSetpointHides()
    {
        ValveSite site;
        site.module->poke(Table::Holding, 576, 20);
        ScriptedPerson person(QStringList{{}, u"16.6"_s});
        CheckOrder order = site.order(CheckKind::LossOfMaster);
        order.options.asksWitness = true;
        const CheckResult result = must(testLossOfMaster(site.line.client, order, person)).first();
        QCOMPARE(result.fault, u"stuck"_s);
        QCOMPARE(result.evidence, Evidence::Person);
    }

    void aWatchdogIsTimedMeasuredAndCleared()
    {
        DriveSite site;
        const CheckResult result = site.testLoss();
        QCOMPARE(result.verdict, CheckState::Pass);
        QCOMPARE(result.evidence, Evidence::Measurement);
        VERIFY_NEAR(result.reaction.value_or(0), 1.05, 0.08);
        QCOMPARE(site.holding(512) & 3, 1);
        QCOMPARE(site.holding(1072), 3000);

        must(site.line.set("ao0i.safe=8mA"));
        VERIFY_HAS(site.items(CheckKind::LossOfMaster).first().staleness.toString(),
                   "safety settings");

        site.module->setStuck(0, true);
        QCOMPARE(site.testLoss().fault, u"stuck"_s);
        site.module->setStuck(0, false);
        site.module->setWatchdogDead(true);
        QCOMPARE(site.testLoss().fault, u"no_trip"_s);
    }

    void aReadbackOutweighsAPersonsWord()
    {
        DriveSite site;
        site.module->poke(Table::Holding, 512, 0);
        site.module->setStuck(0, true);
        ScriptedPerson person(QStringList(3));
        QCOMPARE(must(checkLoop(site.line.client, site.order(CheckKind::Loop), person)).fault,
                 u"stuck"_s);
    }

    void whatWasAgreedToIsWhatRuns()
    {
        DriveSite site;
        ScriptedPerson person([&](const Question &) {
            site.module->poke(Table::Holding, 1088, 4095);
            return QString();
        });
        VERIFY_FAILS(
            testLossOfMaster(site.line.client, site.order(CheckKind::LossOfMaster), person),
            Changed, "has changed");
        QCOMPARE(site.module->writeCount(), 0);
    }

    void whatAPlcSetsDuringTheTestStays()
    {
        ValveSite site;
        site.module->poke(Table::Holding, 576, 20);
        ScriptedPerson person([&](const Question &) {
            site.clock.after(2s, [&] { site.module->answer(hex("06 0160 0F00")); });
            return QString();
        });
        VERIFY_FAILS(
            testLossOfMaster(site.line.client, site.order(CheckKind::LossOfMaster), person),
            NotKept, "was not put back");
        QCOMPARE(site.holding(352), 0x0F00);
        QCOMPARE(site.items(CheckKind::LossOfMaster).first().state, CheckState::Fail);
    }

    void anEmergencyInputIsTestedWithAPerson()
    {
        ValveSite site;
        site.module->poke(Table::Coil, 128, 1);
        bool isWired = true;
        ScriptedPerson person([&](const Question &question) {
            if (question.kind == Question::Apply && isWired)
                site.module->setInput(0, question.signal.value != 0);
            return question.kind == Question::Entry
                       ? Quantity{site.module->output(0).value, Unit::Milliamp}.toString()
                       : QString();
        });
        const auto test = [&] {
            return must(testEmergencyInputs(site.line.client, site.order(CheckKind::EmergencyInput),
                                            person))
                .first();
        };
        QCOMPARE(test().verdict, CheckState::Pass);
        isWired = false;
        QCOMPARE(test().fault, u"no_input"_s);
        QCOMPARE(site.holding(352), 3000);
    }
};

QTEST_GUILESS_MAIN(ChecksOfLoopsTest)
#include "checks_of_loops_test.moc"
