#include "control/write_plan.h"

#include "catalogue/value_parser.h"
#include "control/alarm_change.h"
#include "control/plan_checks.h"
#include "control/safe_order.h"
#include "control/takeover.h"

namespace dam {

namespace {

Result<PointList> assignedPoints(const Snapshot &snapshot, const Assignments &assignments)
{
    const Model &model = *snapshot.model();
    PointList points;
    for (const Assignment &assignment : assignments) {
        const auto named = model.pointsNamed({assignment.point});
        if (!named)
            return named.error();
        const Point *point = named->first();
        if (const auto writable = snapshot.checkWritable(*point); !writable)
            return writable.error();
        if (points.contains(point))
            return Error{Error::BadInput, Text::tr("%1 is given twice.").arg(point->mention()),
                         Text::tr("Give it one value.")};
        points.append(point);
    }
    return points;
}

PointList pointsBearingOn(const Model &model, const Point &point)
{
    switch (point.role) {
    case Role::Address:
    case Role::Baud:
    case Role::Parity:
        return model.pointsWhere(&Point::isLinkSetting);
    case Role::WatchdogEnabled:
    case Role::WatchdogTimeout:
        return {model.point(Role::WatchdogEnabled), model.point(Role::WatchdogTimeout)};
    case Role::Range:
    case Role::LowLimit:
    case Role::HighLimit:
    case Role::AlarmOutput:
    case Role::AlarmMode:
        return model.pointsWhere([&](const Point &other) { return other.channel == point.channel; })
               << model.point(*model.channelOf(point), Role::Rate);
    case Role::Emergency:
    case Role::EmergencyEnabled: {
        const Channel &output = *model.channelOf(point);
        return model.fallbackCausesOf(output) << &point << model.point(output, Role::Emergency)
                                              << model.point(output, Role::Range);
    }
    default:
        return {&point, model.rangePointOf(point)};
    }
}

class Planner
{
public:
    explicit Planner(const Snapshot &snapshot)
        : m_snapshot(snapshot)
        , m_model(*snapshot.model())
        , m_inherited(dueRepairs(snapshot))
    {
    }

    Result<WritePlan> run(const Assignments &assignments)
    {
        m_plan.assignments = assignments;
        // Mere repairs leave the note that of the work that they belong to.
        if (const auto work = m_snapshot.ownWork(); work && assignments.isEmpty())
            m_plan.kind = work->kind;
        if (const auto added = addAll(assignments); !added)
            return added.error();
        addValuesAfterSwitches();
        addInheritedValues();
        addRestForInvalidCodes();
        const QList<Text> alarmChanges = addValuesForAlarms();
        order();
        keepRemainder();

        for (const RangeChange &change : std::as_const(m_rangeChanges)) {
            m_plan.oldRanges.append(change.from());
            m_plan.consequences.append(change.describe(m_snapshot, m_values));
        }
        m_plan.consequences += alarmChanges;
        if (const auto checked = checkAndDescribe(m_snapshot, m_plan); !checked)
            return checked.error();
        return m_plan;
    }

private:
    const RangeChange *rangeChangeOf(const Point &point) const
    {
        for (const RangeChange &change : m_rangeChanges) {
            if (change.channel().index == point.channel)
                return &change;
        }
        return nullptr;
    }

    Result<Write> parse(const Point &point, const QString &text, const Range *range) const
    {
        const auto value = parseValue(point, text, range);
        if (!value)
            return value.error();
        return Write{&point, *value, range};
    }

    Result<> addAll(const Assignments &assignments)
    {
        const auto points = assignedPoints(m_snapshot, assignments);
        if (!points)
            return points.error();

        // Ranges first, because the other values are checked against them.
        for (qsizetype i = 0; i < points->size(); ++i) {
            if (points->at(i)->role != Role::Range)
                continue;
            if (auto added = add(*points->at(i), assignments[i].value); !added)
                return added;
        }
        for (const Write &repair : inheritedWrites()) {
            if (repair.point->role == Role::Range && !writeOf(m_plan.asked, repair.point))
                addSelection(repair);
        }
        for (qsizetype i = 0; i < points->size(); ++i) {
            if (points->at(i)->role == Role::Range)
                continue;
            if (auto added = add(*points->at(i), assignments[i].value); !added)
                return added;
        }
        return {};
    }

    Result<> add(const Point &point, const QString &text)
    {
        const Range *range = m_snapshot.reading(point).range;
        if (const RangeChange *change = rangeChangeOf(point); change && point.type == Point::Analog)
            range = &change->to();
        const auto write = parse(point, text, range);
        if (!write)
            return write.error();
        // Only now is the range known, on which a lock can depend.
        if (auto writable = m_snapshot.checkWritable(point, range); !writable)
            return writable;

        m_plan.asked.append(*write);
        if (point.type == Point::Network)
            return addNetworkField(*write);
        if (point.role == Role::Range)
            addSelection(*write);
        else if (point.isLinkSetting())
            m_plan.link.append(*write);
        else
            m_values.append(*write);
        return {};
    }

    void addSelection(const Write &selection)
    {
        m_plan.goal.append(selection);
        const Channel &channel = *m_model.channelOf(*selection.point);
        const Range *to = channel.rangeNamed(std::get<QString>(selection.value));
        if (to != m_snapshot.rangeOf(channel))
            m_rangeChanges.append({m_snapshot, channel, *to});
    }

    Result<> addNetworkField(const Write &write)
    {
        if (!m_plan.network)
            m_plan.network = NetworkSettings::fromWords(m_snapshot.sample(*write.point).words);
        if (!m_plan.network) {
            return Error{Error::Refused,
                         Text::tr("The module's network block does not look like network settings, "
                                  "so it is left alone."),
                         Text::tr("Change them on the module's web page.")};
        }
        m_plan.network->set(write.point->field,
                            parseIpv4(std::get<QString>(write.value)).value_or(0));
        return {};
    }

    QList<Write> inheritedWrites() const
    {
        QList<Write> writes;
        for (const Repair &repair : m_inherited) {
            if (const auto write = writeFor(m_snapshot, repair))
                writes.append(*write);
        }
        return writes;
    }

    void addValuesAfterSwitches()
    {
        const QList<Write> inherited = inheritedWrites();
        for (const RangeChange &change : std::as_const(m_rangeChanges)) {
            for (const Point *point : change.points()) {
                if (writeOf(m_values, point))
                    continue;
                // A limit that awaits repair does not mean what it reads.
                const Write *meant = writeOf(inherited, point);
                m_values.append(
                    change.valueAfterwards(*point, meant ? *meant : m_snapshot.asWrite(point)));
            }
        }
    }

    void addInheritedValues()
    {
        Assignments repaired;
        for (const Write &repair : inheritedWrites()) {
            if (writeOf(m_values, repair.point) || writeOf(m_plan.asked, repair.point))
                continue;
            repaired.append(repair.toAssignment());
            if (repair.point->role == Role::Range)
                continue;
            m_values.append(repair);
            // A module that will not take one of these must not block every later write.
            if (m_model.channelOf(*repair.point) && m_model.channelOf(*repair.point)->isOutput())
                m_optional.append(repair.point);
        }
        if (!repaired.isEmpty())
            m_plan.consequences.append(Text::tr("This puts right what was left unfinished: %1.")
                                           .arg(describeAssignments(repaired, &m_model)));
    }

    /// Another tool, or another computer, may have left a range change half done.
    void addRestForInvalidCodes()
    {
        for (const Write &selection : std::as_const(m_plan.goal)) {
            const Channel &channel = *m_model.channelOf(*selection.point);
            for (const Point *point : m_model.codedPointsOf(channel)) {
                const Reading reading = m_snapshot.reading(point);
                if (!channel.isOutput() || reading.quality != Quality::Invalid
                    || writeOf(m_values, point))
                    continue;
                m_values.append(Write::rest(*point, *reading.range));
                m_plan.consequences.append(
                    Text::tr("%1 holds no valid value, and is set to %2.")
                        .arg(point->mention(), reading.range->format(reading.range->rest())));
            }
        }
    }

    /// Returns what there is to say of the alarms.
    QList<Text> addValuesForAlarms()
    {
        QList<Text> sentences;
        for (const Channel *input : m_model.channelsOf(Channel::AnalogInput)) {
            const AlarmChange alarm(m_snapshot, *input, m_rangeChanges, m_values);
            if (const Text said = alarm.describe(m_plan.asked); !said.isEmpty())
                sentences.append(said);
            for (const Write &write : alarm.writesForMean(m_plan.asked)) {
                m_values.removeIf([&](const Write &repair) { return repair.point == write.point; });
                m_values.append(write);
            }
        }
        return sentences;
    }

    void order()
    {
        // A switch puts its output to rest by itself.
        QList<Write> writes = m_values;
        writes.removeIf([this](const Write &write) {
            return write.point->isOutput() && rangeChangeOf(*write.point)
                   && !writeOf(m_plan.asked, write.point);
        });
        const OrderedWrites ordered = orderWrites(m_snapshot, m_rangeChanges, writes);
        m_plan.steps = ordered.steps;
        for (PlanStep &step : m_plan.steps)
            step.isOptional =
                step.writes.size() == 1 && m_optional.contains(step.writes.first().point);

        for (const Write &write : std::as_const(m_values)) {
            const bool movesByItself = write.point->isLive && !write.point->isOutput();
            if (!movesByItself && !m_optional.contains(write.point))
                m_plan.goal.append(write);
        }

        m_plan.repairs = ordered.repairs;
        for (const Repair &repair : m_inherited) {
            const Point *point = m_model.point(repair.assignment.point);
            const Write *asked = writeOf(m_plan.asked, point);
            // A cut must not put back a value that the user has replaced.
            const bool isReplaced =
                asked && repair.conditions.value(point->name).contains(asked->code().value);
            if (!isReplaced)
                m_plan.repairs.append(repair);
        }
    }

    void keepRemainder()
    {
        m_plan.remainder = stillAsked(m_snapshot);
        m_plan.remainder.removeIf([this](const Assignment &assignment) {
            const Point *point = m_model.point(assignment.point);
            return writeOf(m_plan.asked, point)
                   || writeOf(m_plan.asked, m_model.rangePointOf(*point));
        });
    }

    const Snapshot &m_snapshot;
    const Model &m_model;
    const QList<Repair> m_inherited;
    QList<RangeChange> m_rangeChanges;
    /// The final value of each point that is written, but for ranges, link and network.
    QList<Write> m_values;
    PointList m_optional;
    WritePlan m_plan;
};

} // namespace

bool WritePlan::takesSeveralSteps() const
{
    return steps.size() > 1 || !oldRanges.isEmpty() || network || !link.isEmpty();
}

bool WritePlan::isSameAs(const WritePlan &shown) const
{
    return asked == shown.asked && goal == shown.goal && oldRanges == shown.oldRanges
           && startsWatchdog == shown.startsWatchdog && consequences == shown.consequences;
}

Result<PointList> prerequisitesOf(const Snapshot &snapshot, const Assignments &assignments)
{
    const Model &model = *snapshot.model();
    const auto points = assignedPoints(snapshot, assignments);
    if (!points)
        return points.error();

    PointList needed;
    for (const Point *point : *points + pointsOfUnfinished(snapshot)) {
        needed += pointsBearingOn(model, *point);
        for (const Channel *input : alarmsFollowing(model, *point))
            needed += settingsOfAlarm(model, *input);
    }
    needed.removeAll(nullptr);
    return needed;
}

Result<WritePlan> planWrites(const Snapshot &snapshot, const Assignments &assignments)
{
    return Planner(snapshot).run(assignments);
}

} // namespace dam
