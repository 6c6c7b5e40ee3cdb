#include "calibration/run_plan.h"

#include "catalogue/value_parser.h"

namespace dam {

namespace {

// Meters do not tell their resolution. None that a bench uses has fewer than 5½ digits.
constexpr double countsOfMeter = 100000;

bool holdsValue(const Snapshot &snapshot, int point, const Value &value)
{
    return snapshot.reading(snapshot.model()->points[point]).value == value;
}

const OtherWiring *wiringOf(const Channel &channel, const Snapshot &snapshot)
{
    if (channel.otherWiring
        && holdsValue(snapshot, channel.otherWiring->point, channel.otherWiring->value))
        return &*channel.otherWiring;
    return nullptr;
}

bool isInUse(const Channel &channel, const Snapshot &snapshot)
{
    return std::ranges::none_of(channel.exclusions, [&](const Exclusion &exclusion) {
        return !exclusion.isFault && holdsValue(snapshot, exclusion.point, exclusion.value);
    });
}

class RunPlanner
{
public:
    RunPlanner(const Procedure &procedure, const Snapshot &snapshot,
               const std::optional<Accuracy> &meterAccuracy)
        : m_procedure(procedure)
        , m_snapshot(snapshot)
        , m_meterAccuracy(meterAccuracy)
    {
    }

    Result<RunPlan> run()
    {
        if (const auto known = checkRangeNames(); !known)
            return known.error();
        for (const Channel *channel : m_procedure.channels) {
            if (const auto added = isInUse(*channel, m_snapshot) ? addRunsOf(*channel) : Result<>();
                !added)
                return added.error();
        }
        if (m_plan.runs.isEmpty())
            return Error{Error::BadInput,
                         Text::tr("None of these channels is in use, the way the module is set."),
                         Text::tr("Choose other channels.")};
        if (const auto comparable = checkAsFoundRanges(); !comparable)
            return comparable.error();
        if (!m_procedure.ranges.isEmpty())
            groupByUnit();
        makeSteps();
        return m_plan;
    }

private:
    static const Range *rangeCalled(const Channel &channel, const QString &name)
    {
        const auto found = std::ranges::find_if(channel.ranges, [&](const Range &range) {
            return range.name.compare(plainInput(name).remove(u' '), Qt::CaseInsensitive) == 0;
        });
        return found == channel.ranges.end() ? nullptr : &*found;
    }

    Result<> checkRangeNames() const
    {
        for (const QString &name : m_procedure.ranges) {
            if (std::ranges::any_of(m_procedure.channels, [&](const Channel *channel) {
                    return rangeCalled(*channel, name);
                }))
                continue;
            QStringList names;
            for (const Channel *channel : m_procedure.channels) {
                for (const Range &range : channel->ranges)
                    names.append(range.name);
            }
            names.removeDuplicates();
            return Error{Error::BadInput,
                         Text::tr("None of these channels has the range “%1”.").arg(name),
                         Text::tr("Choose from: %1.").arg(names.join(u", "))};
        }
        return {};
    }

    Result<> addRunsOf(const Channel &channel)
    {
        const Range *present = m_snapshot.rangeOf(channel);
        if (!present)
            return Error{Error::BadInput,
                         Text::tr("The range of %1 is not known.").arg(channel.title),
                         Text::tr("Set the channel's range first.")};
        if (m_procedure.ranges.isEmpty())
            return addRun(channel, *present);

        QList<const Range *> ranges;
        for (const QString &name : m_procedure.ranges) {
            if (const Range *range = rangeCalled(channel, name); range && !ranges.contains(range))
                ranges.append(range);
        }
        for (const Range *range : std::as_const(ranges)) {
            const Point *selector = m_snapshot.model()->point(channel, Role::Range);
            if (range != present && (!selector || !m_snapshot.checkWritable(*selector)))
                return Error{
                    Error::BadInput,
                    Text::tr("The range of %1 cannot be switched from here.").arg(channel.title),
                    Text::tr("Set it on the module, and run each range on its own.")};
            if (auto added = addRun(channel, *range); !added)
                return added;
        }
        return {};
    }

    Result<std::optional<Accuracy>> accuracyOf(const Channel &channel, const Range &range) const
    {
        if (m_procedure.accuracies.isEmpty())
            return channel.isOutput() ? m_meterAccuracy : std::nullopt;
        if (const auto stated = accuracyFor(m_procedure.accuracies, range))
            return stated;
        return Error{Error::BadInput,
                     Text::tr("The reference has no accuracy for %1 at %2.")
                         .arg(channel.title, range.title()),
                     Text::tr("Add one for a range of at least %1, or use another reference.")
                         .arg(reachOf(range).toString())};
    }

    Result<> addRun(const Channel &channel, const Range &range)
    {
        if (const OtherWiring *wiring = wiringOf(channel, m_snapshot);
            wiring && !wiring->ranges.isEmpty() && !wiring->ranges.contains(range.name))
            return Error{Error::BadInput,
                         Text::tr("The way it is wired, %1 has no range %2.")
                             .arg(channel.title, range.title()),
                         Text::tr("Choose from: %1.").arg(wiring->ranges.join(u", "))};
        const QList<Procedure::Stop> route = m_procedure.routeFor(channel, range);
        if (route.isEmpty())
            return Error{Error::BadInput,
                         Text::tr("None of the points lies in %1.").arg(range.title()),
                         Text::tr("Give them in percent, or in that range's unit.")};
        const auto accuracy = accuracyOf(channel, range);
        if (!accuracy)
            return accuracy.error();

        ChannelRun run{.channel = channel.name,
                       .tag = m_snapshot.tags.value(channel.name),
                       .range = range.name,
                       .sensor = range.sensor,
                       .unit = range.unit,
                       .low = range.low,
                       .high = range.high,
                       .tolerance = m_procedure.tolerance.value_or(channel.accuracy),
                       .readbackTolerance = channel.readbackAccuracy,
                       .accuracy = *accuracy,
                       .plannedPoints = route.size()};
        if (run.accuracy)
            run.rule = m_procedure.rule.value_or(Rule::Guarded);
        if (!channel.isOutput())
            run.source = ValueSource::Applied;
        else if (!m_procedure.meter)
            run.source = ValueSource::Typed;
        // An output's nominal is its code's exact value, so only what is read has a last digit.
        run.resolution =
            channel.isOutput() ? meterRangeFor(run) / countsOfMeter : range.resolution();
        m_plan.runs.append({&channel, &range, route, run});
        return {};
    }

    Result<> checkAsFoundRanges() const
    {
        if (!m_procedure.asFound)
            return {};
        const Record record{.asFound = m_procedure.asFound->runs};
        for (const PlannedRun &planned : m_plan.runs) {
            if (record.asFoundOf(planned.run)
                || std::ranges::count(record.asFound, planned.run.channel, &ChannelRun::channel)
                       == 0)
                continue;
            return Error{Error::BadInput,
                         Text::tr("Record %1 does not have %2 in %3.")
                             .arg(m_procedure.asFound->number, planned.channel->title,
                                  planned.range->title()),
                         Text::tr("Use the ranges of the as-found run.")};
        }
        return {};
    }

    /// So that the meter's jacks change once.
    void groupByUnit()
    {
        QList<Unit> units;
        for (const PlannedRun &planned : std::as_const(m_plan.runs)) {
            if (!units.contains(planned.range->unit))
                units.append(planned.range->unit);
        }
        std::ranges::stable_sort(m_plan.runs, {}, [&](const PlannedRun &planned) {
            return units.indexOf(planned.range->unit);
        });
    }

    bool canShareSource(const PlannedRun &one, const PlannedRun &other) const
    {
        return m_procedure.joinsInputs && !one.channel->isOutput() && !other.channel->isOutput()
               && one.range->unit == Unit::Volt && one.range->name == other.range->name;
    }

    void makeSteps()
    {
        for (qsizetype i = 0; i < m_plan.runs.size(); ++i) {
            const auto shared = std::ranges::find_if(m_plan.steps, [&](const BenchStep &step) {
                return canShareSource(m_plan.runs[step.runs.first()], m_plan.runs[i]);
            });
            if (shared == m_plan.steps.end())
                m_plan.steps.append(BenchStep{{i}});
            else
                shared->runs.append(i);
        }
        for (BenchStep &step : m_plan.steps)
            describeHookUp(step);
    }

    void describeHookUp(BenchStep &step) const
    {
        QList<Text> channels;
        std::array<QStringList, 2> ends;
        for (const qsizetype index : std::as_const(step.runs)) {
            const PlannedRun &planned = m_plan.runs[index];
            const Circuit circuit =
                hookUpOf(*planned.channel, *planned.range, wiringOf(*planned.channel, m_snapshot));
            if (channels.isEmpty())
                step.circuit = circuit;
            channels.append(planned.channel->title);
            ends[0].append(circuit.terminalsAtEnds()[0]);
            ends[1].append(circuit.terminalsAtEnds()[1]);
        }
        ends[1].removeDuplicates();
        const Text pattern =
            channels.size() == 1
                ? Text::tr("Connect the reference to %1 (%2, %3).")
                : Text::tr("Connect the reference to %1 in parallel (+ to %2; − to %3).");
        step.instruction =
            pattern.arg(Text::list(channels), ends[0].join(u", "), ends[1].join(u", "));
    }

    const Procedure &m_procedure;
    const Snapshot &m_snapshot;
    const std::optional<Accuracy> m_meterAccuracy;
    RunPlan m_plan;
};

/// Of a perfect module, with readings that do not scatter.
Evaluation evaluateIdeal(const PlannedRun &planned)
{
    ChannelRun run = planned.run;
    for (const Procedure::Stop &stop : planned.route) {
        const double value = planned.range->valueAt(stop.level);
        run.points.append({value, stop.isFalling, {value}});
    }
    return evaluate(run);
}

} // namespace

Result<RunPlan> RunPlan::of(const Procedure &procedure, const Snapshot &snapshot,
                            const std::optional<Accuracy> &meterAccuracy)
{
    return RunPlanner(procedure, snapshot, meterAccuracy).run();
}

qsizetype RunPlan::pointCount() const
{
    qsizetype count = 0;
    for (const PlannedRun &planned : runs)
        count += planned.route.size();
    return count;
}

QList<Text> RunPlan::forecast() const
{
    QList<Text> lines;
    for (const PlannedRun &planned : runs) {
        const std::optional<double> ratio = evaluateIdeal(planned).testUncertaintyRatio;
        Text meaning = Text::tr("no accuracy is known, so there will be no uncertainty.");
        if (ratio > leastDecidingRatio)
            meaning = Text::tr("TUR %1 : 1.").arg(fixedNumber(*ratio, 1));
        else if (ratio > 1)
            meaning = Text::tr("TUR %1 : 1. Points near the limit will be undecided.")
                          .arg(fixedNumber(*ratio, 1));
        else if (ratio)
            meaning = Text::tr("TUR %1 : 1. The reference is too coarse: even a perfect module may "
                               "be undecided.")
                          .arg(fixedNumber(*ratio, 1));
        if (const Text line = Text::tr("%1: %2").arg(planned.range->title(), meaning);
            !lines.contains(line))
            lines.append(line);
    }
    return lines;
}

bool RunPlan::isReferenceCoarse() const
{
    return std::ranges::any_of(runs, [](const PlannedRun &planned) {
        return evaluateIdeal(planned).testUncertaintyRatio.value_or(qInf()) < leastDecidingRatio;
    });
}

double meterRangeFor(const ChannelRun &run)
{
    return std::max(
        {std::abs(run.low), std::abs(run.high), run.accuracy.value_or(Accuracy()).range});
}

Text describeLacking(const Procedure &procedure, const RunPlan &plan, Record record)
{
    const QString ownSerial = std::exchange(record.particulars, procedure.particulars).serialNumber;
    if (!ownSerial.isEmpty())
        record.particulars.serialNumber = ownSerial;
    record.finished = record.started;
    if (procedure.meter)
        record.meter = procedure.meter->endpoint.toString();
    for (const PlannedRun &planned : plan.runs)
        record.runs.append(planned.run);
    const QList<Text> gaps = record.gaps();
    if (gaps.isEmpty())
        return {};
    return Text::tr("For a certificate, it would need: %1.").arg(Text::list(gaps));
}

} // namespace dam
