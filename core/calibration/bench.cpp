#include "calibration/bench.h"

#include "calibration/input_probe.h"
#include "calibration/output_probe.h"
#include "calibration/record_store.h"
#include "calibration/result_table.h"
#include "catalogue/value_parser.h"
#include "control/write_procedure.h"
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
        for (qsizetype i = 0; i < m_procedure.channels.size(); ++i) {
            if (const auto done = runChannel(i); !done)
                return done.error();
        }
        m_record.finished = QDateTime::currentDateTimeUtc();
        if (const auto saved = save(); !saved)
            return saved.error();
        m_workspace.remember(historyEntryOf(m_record, entry.scriptName()));
        return m_record;
    }

private:
    const Model &model() const { return *m_client.snapshot().model(); }

    Result<> prepare(const ModuleEntry &entry)
    {
        const bool movesOutputs = std::ranges::any_of(m_procedure.channels, &Channel::isOutput);
        if (movesOutputs && m_client.exchange().isMonitorOnly())
            return monitorOnlyError();
        if (auto checked = m_procedure.check(); !checked)
            return checked;
        // Unfinished work may still have a range to switch.
        if (movesOutputs) {
            if (auto repaired = setPoints(m_client, {}); !repaired)
                return repaired;
        }
        if (auto read = m_client.read(model().allPoints()); !read)
            return read;
        if (m_procedure.meter && movesOutputs) {
            m_meter = std::make_unique<ScpiMeter>(
                m_workspace.lines.transportTo(m_procedure.meter->endpoint), *m_procedure.meter,
                m_client.clock());
            if (auto connected = m_meter->connect(m_client.stop()); !connected)
                return connected;
        }
        startRecord(entry);
        if (!m_record.isSimulated) {
            if (auto known = storeIn(m_record.isSimulated, isServedBySimulator(m_client)); !known)
                return known;
        }
        if (auto checked = checkAsFound(); !checked)
            return checked;
        for (const Channel *channel : m_procedure.channels) {
            const auto run = planRun(*channel, entry.labels.value(channel->name).tag);
            if (!run)
                return run.error();
            m_record.runs.append(*run);
        }
        // A file that cannot be written must show before an output moves.
        return save();
    }

    void startRecord(const ModuleEntry &entry)
    {
        m_record = recordFor(m_workspace, entry, m_client.snapshot());
        const QString ownSerial =
            std::exchange(m_record.particulars, m_procedure.particulars).serialNumber;
        if (!ownSerial.isEmpty())
            m_record.particulars.serialNumber = ownSerial;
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
        if (!asFound || isOfSameModule(m_record, *asFound))
            return {};
        const Text unit =
            Text::list({Text::plain(asFound->model), Text::plain(asFound->particulars.serialNumber),
                        Text::plain(asFound->place)});
        return Error{
            Error::BadInput,
            Text::tr("Record %1 is of another unit: %2.").arg(asFound->number, unit),
            Text::tr("Choose this unit's record. If it has moved, give its serial number.")};
    }

    Result<std::optional<Accuracy>> accuracyOf(const Channel &channel, const Range &range) const
    {
        if (m_procedure.accuracies.isEmpty())
            return m_meter && channel.isOutput() ? m_meter->profile().accuracy : std::nullopt;
        const auto stated = accuracyFor(m_procedure.accuracies, reachOf(range));
        if (stated)
            return stated;
        return Error{Error::BadInput,
                     Text::tr("The reference has no accuracy for %1 at %2.")
                         .arg(channel.title, range.title()),
                     Text::tr("Add one for a range of at least %1, or use another reference.")
                         .arg(reachOf(range).toString())};
    }

    Result<ChannelRun> planRun(const Channel &channel, const QString &tag) const
    {
        const Range *range = m_client.snapshot().rangeOf(channel);
        if (!range)
            return Error{Error::BadInput,
                         Text::tr("The range of %1 is not known.").arg(channel.title),
                         Text::tr("Set the channel's range first.")};
        const auto accuracy = accuracyOf(channel, *range);
        if (!accuracy)
            return accuracy.error();

        ChannelRun run{.channel = channel.name,
                       .tag = tag,
                       .range = range->name,
                       .sensor = range->sensor,
                       .unit = range->unit,
                       .low = range->low,
                       .high = range->high,
                       .tolerance = m_procedure.tolerance.value_or(channel.accuracy),
                       .readbackTolerance = channel.readbackAccuracy,
                       .accuracy = *accuracy,
                       .plannedPoints = m_procedure.routeFor(channel).size()};
        if (run.accuracy)
            run.rule = m_procedure.rule.value_or(Rule::Guarded);
        if (!channel.isOutput())
            run.source = ValueSource::Applied;
        else if (!m_meter)
            run.source = ValueSource::Typed;
        return run;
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

    Result<> askToConnect(qsizetype index, const Range &range)
    {
        const Channel &channel = *m_procedure.channels[index];
        const Circuit circuit = hookUpOf(channel, range);
        const Text instruction =
            Text::tr("Connect the reference to %1 (%2, %3).")
                .arg(channel.title, circuit.terminalsAtEnds()[0], circuit.terminalsAtEnds()[1]);
        return statusOf(m_person.ask({.kind = Question::Connect,
                                      .text = instruction,
                                      .warning = loadWarning(m_procedure.channels.sliced(index)),
                                      .channel = &channel,
                                      .circuit = circuit}));
    }

    Result<QString> askToReview(const ChannelRun &run, const Text &objection)
    {
        const Text question =
            Text::tr("To measure a point again, type its number. To finish %1, press Enter.")
                .arg(run.title());
        const ResultTable results = ResultTable::of(run, nullptr);
        return m_person.ask({.kind = Question::Review,
                             .text = Text::sentences({objection, question}),
                             .hint = Text::tr("Number of a point"),
                             .table = QList<QList<Text>>{results.headings} + results.rows,
                             .isAdvised = evaluate(run).verdict == Verdict::Fail});
    }

    // By index, as the listener holds copies of the record: a write through a reference that
    // is older than such a copy would change the copy too.
    Result<> runChannel(qsizetype index)
    {
        const Channel &channel = *m_procedure.channels[index];
        const ChannelRun run = m_record.runs.at(index);
        const Range &range = *channel.rangeNamed(run.range);
        if (auto hooked = askToConnect(index, range); !hooked)
            return hooked;
        const ProbeSetting setting{m_client, m_procedure, m_person, channel, range};
        if (!channel.isOutput()) {
            InputProbe probe(setting, run.tolerance);
            return runPoints(index, probe);
        }

        BorrowedOutput output(m_client, *model().point(channel, Role::Value), range);
        if (auto taken = output.take(WorkKind::Calibration, Ending::Return); !taken)
            return taken;
        // The stated accuracy holds only on its own range.
        const double meterRange =
            std::max(reachOf(range).value, run.accuracy.value_or(Accuracy()).range);
        OutputProbe probe(setting, output, m_meter.get(), meterRange);
        return output.leave(Ending::Return, runPoints(index, probe));
    }

    Result<> runPoints(qsizetype index, Probe &probe)
    {
        for (qsizetype number = 0; number < m_record.runs.at(index).plannedPoints; ++number) {
            if (auto measured = measurePoint(index, number, probe); !measured)
                return measured;
        }
        if (m_record.runs.at(index).source == ValueSource::Meter)
            return {};
        return review(index, probe);
    }

    Result<> review(qsizetype index, Probe &probe)
    {
        for (Text objection;;) {
            const ChannelRun run = m_record.runs.at(index);
            const auto answer = askToReview(run, objection);
            if (!answer || answer->trimmed().isEmpty())
                return statusOf(answer);
            const int number = plainInput(*answer).toInt() - 1;
            objection = {};
            if (number < 0 || number >= run.points.size()) {
                objection = Text::tr("There is no point “%1”.").arg(answer->left(40));
                continue;
            }
            if (number > 0) {
                if (auto passed = probe.passThrough(run.points[number - 1].level()); !passed)
                    return passed;
            }
            if (auto measured = measurePoint(index, number, probe); !measured)
                return measured;
        }
    }

    Result<> measurePoint(qsizetype index, qsizetype number, Probe &probe)
    {
        const ChannelRun run = m_record.runs.at(index);
        const Procedure::Stop stop = m_procedure.routeFor(*m_procedure.channels[index]).at(number);
        const double value = run.low + (run.high - run.low) * stop.level / 100;
        auto point = probe.measure(value);
        while (!point && !point.failedWith(Error::Cancelled)
               && m_person.ask({.kind = Question::Retry, .text = point.error().text()}))
            point = probe.measure(value);
        if (!point)
            return point.error();

        point->isFalling = stop.isFalling;
        QList<MeasuredPoint> &points = m_record.runs[index].points;
        if (number == points.size()) {
            points.append(*point);
        } else {
            point->superseded = points[number].superseded + QList{points[number].mean()};
            points[number] = *point;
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
};

} // namespace

Record recordFor(const Workspace &workspace, const ModuleEntry &entry, const Snapshot &snapshot)
{
    const ChangeOrigin origin = workspace.originOf(entry.name, snapshot.target);
    const Identity identity = snapshot.identity.value_or(Identity());
    const QDateTime now = QDateTime::currentDateTimeUtc();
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
