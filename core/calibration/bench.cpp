#include "calibration/bench.h"

#include "calibration/input_probe.h"
#include "calibration/output_probe.h"
#include "calibration/record_store.h"
#include "calibration/result_table.h"
#include "calibration/run_plan.h"
#include "catalogue/value_parser.h"
#include "control/write_procedure.h"
#include "guide/borrowed_ranges.h"
#include "guide/simulation_check.h"

namespace dam {

namespace {

class Bench
{
public:
    Bench(Workspace &workspace, ModuleClient &client, const Procedure &procedure, Operator &person,
          const RecordListener &onSaved)
        : m_workspace(workspace)
        , m_client(client)
        , m_procedure(procedure)
        , m_person(person)
        , m_onSaved(onSaved)
    {
    }

    Result<Record> run(const ModuleEntry &entry)
    {
        if (const auto ready = prepare(entry); !ready)
            return ready.error();
        Result<> outcome = runSteps();
        if (outcome) {
            m_record.finished = QDateTime::currentDateTime();
            outcome = save();
        }
        if (outcome)
            m_workspace.remember(historyEntryOf(m_record, entry.scriptName()));
        if (outcome.failedWith(Error::Cancelled))
            discardIfEmpty();
        if (outcome = m_ranges.giveBack(outcome); !outcome)
            return outcome.error();
        return m_record;
    }

private:
    const Model &model() const { return *m_client.snapshot().model(); }

    Result<> prepare(const ModuleEntry &entry)
    {
        const bool movesOutputs = std::ranges::any_of(m_procedure.channels, &Channel::isOutput);
        const bool writes = movesOutputs || !m_procedure.ranges.isEmpty();
        if (writes && m_client.exchange().isMonitorOnly())
            return monitorOnlyError();
        if (auto checked = m_procedure.check(); !checked)
            return checked;
        // Unfinished work may still have a range to switch.
        if (auto finished = writes ? m_ranges.finishEarlier() : Result<>(); !finished)
            return finished;
        if (auto read = m_client.read(model().allPoints()); !read)
            return read;
        if (auto connected =
                m_procedure.meter && movesOutputs ? connectMeter(*m_procedure.meter) : Result<>();
            !connected)
            return connected;

        startRecord(entry);
        if (!m_record.isSimulated) {
            if (auto known = storeIn(m_record.isSimulated, isServedBySimulator(m_client)); !known)
                return known;
        }
        if (auto checked = checkAsFound(); !checked)
            return checked;
        if (auto planned =
                storeIn(m_plan, RunPlan::of(m_procedure, m_client.snapshot(),
                                            m_meter ? m_meter->profile().accuracy : std::nullopt));
            !planned)
            return planned;
        for (const PlannedRun &planned : std::as_const(m_plan.runs))
            m_record.runs.append(planned.run);
        // A file that cannot be written must show before an output moves.
        return save();
    }

    Result<> connectMeter(const MeterAddress &address)
    {
        m_meter = std::make_unique<ScpiMeter>(m_workspace.lines.transportTo(address.endpoint),
                                              address, m_client.clock());
        if (auto connected = m_meter->connect(m_client.stop()); !connected)
            return connected;
        return checkSerialNumber(m_meter->identity(), m_procedure.particulars.referenceSerial);
    }

    void discardIfEmpty() const
    {
        if (!std::ranges::all_of(m_record.runs,
                                 [](const ChannelRun &run) { return run.points.isEmpty(); }))
            return;
        RecordStore(m_workspace).discard(m_record);
        if (!m_procedure.copyPath.isEmpty())
            QFile::remove(m_procedure.copyPath);
    }

    void startRecord(const ModuleEntry &entry)
    {
        m_record = recordFor(m_workspace, entry, m_client.snapshot());
        const QString ownSerial =
            std::exchange(m_record.particulars, m_procedure.particulars).serialNumber;
        if (!ownSerial.isEmpty())
            m_record.particulars.serialNumber = ownSerial;
        if (m_record.particulars.maker.isEmpty() && !model().isUsers())
            m_record.particulars.maker = u"Beijing ART"_s;
        if (m_meter) {
            m_record.meter = m_meter->identity();
            m_record.isSimulated = m_record.isSimulated || m_meter->profile().isSimulated;
        }
        if (m_procedure.asFound) {
            m_record.asFoundNumber = m_procedure.asFound->number;
            m_record.asFound = m_procedure.asFound->runs;
            m_record.isSimulated = m_record.isSimulated || m_procedure.asFound->isSimulated;
        }
    }

    Result<> checkAsFound() const
    {
        const std::optional<Record> &asFound = m_procedure.asFound;
        if (!asFound || RegisterEntry::of(m_record).isOfSameModuleAs(RegisterEntry::of(*asFound)))
            return {};
        const Text unit =
            Text::list({Text::plain(asFound->model), Text::plain(asFound->particulars.serialNumber),
                        Text::plain(asFound->place)});
        return Error{
            Error::BadInput,
            Text::tr("Record %1 is of another unit: %2.").arg(asFound->number, unit),
            Text::tr("Choose this unit's record. If it has moved, give its serial number.")};
    }

    Result<> save()
    {
        auto saved = m_procedure.copyPath.isEmpty() ? Result<>()
                                                    : saveRecord(m_procedure.copyPath, m_record);
        if (saved)
            saved = RecordStore(m_workspace).save(m_record);
        if (saved)
            m_onSaved(m_record);
        return saved;
    }

    Result<> runSteps()
    {
        for (const BenchStep &step : std::as_const(m_plan.steps)) {
            if (auto done = runStep(step); !done)
                return done;
        }
        while (m_plan.steps.size() > 1 && m_record.verdict() == Verdict::Fail) {
            const auto again = askWhichToRedo();
            if (!again || !*again)
                return statusOf(again);
            m_hookUp = {};
            if (auto done = runStep(**again); !done)
                return done;
        }
        return {};
    }

    /// Null for none.
    Result<const BenchStep *> askWhichToRedo()
    {
        const TextTable summary = summaryTableOf(m_record);
        for (Text objection;;) {
            const auto answer = m_person.ask(
                {.kind = Question::Summary,
                 .text = Text::sentences(
                     {objection, Text::tr("To measure a channel again, type the number of its row. "
                                          "To finish, press Enter.")}),
                 .hint = Text::tr("Number of a row"),
                 .table = QList<QList<Text>>{summary.headings} + summary.rows,
                 .isAdvised = true});
            if (!answer)
                return answer.error();
            if (answer->trimmed().isEmpty())
                return nullptr;
            for (const BenchStep &step : std::as_const(m_plan.steps)) {
                if (step.runs.contains(plainInput(*answer).toInt() - 1))
                    return &step;
            }
            objection = Text::tr("There is no row “%1”.").arg(answer->left(40));
        }
    }

    Result<> askToConnect(const BenchStep &step)
    {
        if (std::exchange(m_hookUp, step.instruction) == step.instruction)
            return {};
        QList<const Channel *> remaining;
        for (const PlannedRun &planned : m_plan.runs.sliced(step.runs.first())) {
            if (!remaining.contains(planned.channel))
                remaining.append(planned.channel);
        }
        return statusOf(m_person.ask({.kind = Question::Connect,
                                      .text = step.instruction,
                                      .warning = loadWarning(remaining),
                                      .channel = remaining.first(),
                                      .circuit = step.circuit}));
    }

    Result<> runStep(const BenchStep &step)
    {
        if (auto hooked = askToConnect(step); !hooked)
            return hooked;
        QList<const Channel *> channels;
        Assignments selections;
        for (const qsizetype index : step.runs) {
            const PlannedRun &planned = m_plan.runs.at(index);
            channels.append(planned.channel);
            if (!m_procedure.ranges.isEmpty()
                && m_client.snapshot().rangeOf(*planned.channel) != planned.range)
                selections.append(
                    {model().point(*planned.channel, Role::Range)->name, planned.range->name});
        }
        if (auto selected = m_ranges.select(selections); !selected)
            return selected;

        const PlannedRun &first = m_plan.runs.at(step.runs.first());
        const ProbeSetting setting{m_client, m_procedure, m_person, *first.channel, *first.range};
        if (!first.channel->isOutput()) {
            InputProbe probe(setting, channels, first.run.tolerance);
            return runPoints(step, probe);
        }
        BorrowedOutput output(m_client, *model().point(*first.channel, Role::Value), *first.range);
        if (auto taken = output.take(WorkKind::Calibration, Ending::Return); !taken)
            return taken;
        OutputProbe probe(setting, output, m_meter.get(), meterRangeFor(first.run));
        return output.leave(Ending::Return, runPoints(step, probe));
    }

    Result<> runPoints(const BenchStep &step, Probe &probe)
    {
        const ChannelRun &planned = m_plan.runs.at(step.runs.first()).run;
        // A number that is typed has been questioned already.
        bool trustsLeads = planned.source == ValueSource::Typed;
        for (qsizetype number = 0; number < planned.plannedPoints; ++number) {
            if (auto measured = measurePoint(step, number, probe); !measured)
                return measured;
            const Text doubt = trustsLeads ? Text() : describeStrays(step, number);
            if (doubt.isEmpty())
                continue;
            const auto answer = m_person.ask(
                {.kind = Question::Doubt,
                 .text = Text::sentences({doubt, Text::tr("Check the leads."), step.instruction}),
                 .choices = {Text::tr("Measure it again"), Text::tr("The leads are right")}});
            if (!answer)
                return answer.error();
            trustsLeads = *answer != u"0";
            if (!trustsLeads)
                number = -1;
        }
        if (planned.source == ValueSource::Meter)
            return {};
        return review(step, probe);
    }

    /// Empty if every channel of the step has followed at that point.
    Text describeStrays(const BenchStep &step, qsizetype number) const
    {
        QList<Text> sentences;
        for (const qsizetype index : step.runs) {
            const ChannelRun &run = m_record.runs.at(index);
            const MeasuredPoint &point = run.points.at(number);
            const Range &range = *m_plan.runs.at(index).range;
            if (std::abs(point.mean() - point.nominal) > doubtedPartOfSpan * range.span())
                sentences.append(Text::tr("At %2, the reading of %1 is %3.")
                                     .arg(run.title(), range.readout(point.nominal),
                                          range.readout(point.mean())));
        }
        return Text::sentences(sentences);
    }

    Result<QString> askToReview(const BenchStep &step, const Text &objection)
    {
        const qsizetype worst = std::ranges::max(step.runs, {}, [this](qsizetype index) {
            return evaluate(m_record.runs.at(index)).largestError;
        });
        const ChannelRun run = m_record.runs.at(worst);
        QList<Text> titles;
        for (const qsizetype index : step.runs)
            titles.append(Text::plain(m_record.runs.at(index).title()));
        const Text question =
            Text::tr("To measure a point again, type its number. To finish %1, press Enter.")
                .arg(Text::list(titles));
        const ResultTable results = ResultTable::of(run, nullptr);
        return m_person.ask({.kind = Question::Review,
                             .text = Text::sentences({objection, question}),
                             .hint = Text::tr("Number of a point"),
                             .table = QList<QList<Text>>{results.headings} + results.rows,
                             .isAdvised = evaluate(run).verdict == Verdict::Fail});
    }

    Result<> review(const BenchStep &step, Probe &probe)
    {
        for (Text objection;;) {
            const auto answer = askToReview(step, objection);
            if (!answer || answer->trimmed().isEmpty())
                return statusOf(answer);

            const QList<MeasuredPoint> points = m_record.runs.at(step.runs.first()).points;
            const int number = plainInput(*answer).toInt() - 1;
            objection = {};
            if (number < 0 || number >= points.size()) {
                objection = Text::tr("There is no point “%1”.").arg(answer->left(40));
                continue;
            }
            if (auto passed =
                    number > 0 ? probe.passThrough(points[number - 1].level()) : Result<>();
                !passed)
                return passed;
            if (auto measured = measurePoint(step, number, probe); !measured)
                return measured;
        }
    }

    Result<> measurePoint(const BenchStep &step, qsizetype number, Probe &probe)
    {
        const PlannedRun &first = m_plan.runs.at(step.runs.first());
        const Procedure::Stop stop = first.route.at(number);
        const double value = first.range->valueAt(stop.level);

        auto measured = probe.measure(value);
        while (!measured && !measured.failedWith(Error::Cancelled)
               && m_person.ask({.kind = Question::Retry, .text = measured.error().text()}))
            measured = probe.measure(value);
        if (!measured)
            return measured.error();

        for (qsizetype i = 0; i < step.runs.size(); ++i) {
            MeasuredPoint point = measured->at(i);
            point.isFalling = stop.isFalling;
            // Taken afresh, as the listener holds copies of the record that share its data.
            ChannelRun &run = m_record.runs[step.runs[i]];
            if (const auto typed = probe.typedResolution())
                run.resolution = typed;
            if (number == run.points.size()) {
                run.points.append(point);
            } else {
                point.superseded = run.points[number].superseded + QList{run.points[number].mean()};
                run.points[number] = point;
            }
        }
        return save();
    }

    Workspace &m_workspace;
    ModuleClient &m_client;
    const Procedure &m_procedure;
    Operator &m_person;
    const RecordListener &m_onSaved;
    std::unique_ptr<ScpiMeter> m_meter;
    Record m_record;
    RunPlan m_plan;
    BorrowedRanges m_ranges{m_client, WorkKind::Calibration};
    /// The instruction that was followed last.
    Text m_hookUp;
};

} // namespace

Record recordFor(const Workspace &workspace, const ModuleEntry &entry, const Snapshot &snapshot)
{
    const ChangeOrigin origin = workspace.originOf(entry.name, snapshot.target);
    const Identity identity = snapshot.identity.value_or(Identity());
    const QDateTime now = QDateTime::currentDateTime();
    return {.number = RecordStore::newNumber(now),
            .started = now,
            .moduleName = entry.name,
            .model = origin.model,
            .firmware = identity.firmware,
            .place = origin.place,
            .isSimulated = origin.isSimulated,
            .particulars = {.serialNumber = identity.serialNumber}};
}

Result<Record> calibrate(Workspace &workspace, ModuleClient &client, const ModuleEntry &entry,
                         const Procedure &procedure, Operator &person,
                         const RecordListener &onSaved)
{
    return Bench(workspace, client, procedure, person, onSaved).run(entry);
}

} // namespace dam
