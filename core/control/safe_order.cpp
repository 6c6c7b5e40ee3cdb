#include "control/safe_order.h"

#include "catalogue/point_codec.h"
#include "control/takeover.h"

namespace dam {

namespace {

// An input converts ten times a second, and its alarm follows only then.
constexpr auto alarmSettling = 300ms;

enum class Stage {
    Disarm,
    // The range changes come here.
    Rate,
    OutputToRelease,
    Release,
    Store,
    ClearTrip,
    OtherLive,
    Arm,
    Output,
};

bool isOff(const Write &write)
{
    return write.code().value == 0;
}

bool isLonger(const Write &timeout, const Snapshot &snapshot)
{
    const auto old = snapshot.asWrite(timeout.point);
    return old && !isOff(*old) && timeout.code().value > old->code().value;
}

/// An output that leaves its emergency value must find its new setpoint, not the old one.
bool isBeingReleased(const Point &output, const Model &model, const QList<Write> &writes)
{
    const Write *enabled =
        writeOf(writes, model.point(*model.channelOf(output), Role::EmergencyEnabled));
    return enabled && isOff(*enabled);
}

Stage stageOf(const Write &write, const Snapshot &snapshot, const QList<Write> &writes)
{
    switch (write.point->role) {
    case Role::WatchdogEnabled:
    case Role::AlarmOutput:
    case Role::AlarmMode:
        return isOff(write) ? Stage::Disarm : Stage::Arm;
    case Role::CommTimeout:
        return isOff(write) || isLonger(write, snapshot) ? Stage::Disarm : Stage::Arm;
    case Role::EmergencyEnabled:
        return isOff(write) ? Stage::Release : Stage::Arm;
    case Role::Rate:
        return Stage::Rate;
    case Role::WatchdogTripped:
        return Stage::ClearTrip;
    case Role::Value:
        return isBeingReleased(*write.point, *snapshot.model(), writes) ? Stage::OutputToRelease
                                                                        : Stage::Output;
    default:
        return write.point->isLive ? Stage::OtherLive : Stage::Store;
    }
}

/// All the relays of a module switch in one request. Otherwise each point is written on its own.
qsizetype batchSize(const Model &model, const QList<Write> &writes)
{
    const PointList relays = model.pointsWhere([](const Point &point) {
        return point.role == Role::Value && point.block.table == Table::Coil;
    });
    if (relays.isEmpty() || relays.size() % 8 != 0 || writes.size() < relays.size())
        return 1;
    for (qsizetype i = 0; i < relays.size(); ++i) {
        if (writes[i].point != relays[i]
            || relays[i]->block.address != relays.first()->block.address + i)
            return 1;
    }
    return relays.size();
}

/// The writes that bear on one of the points that arm an input's alarm. `link` is null if it has
/// none.
class AlarmChange
{
public:
    AlarmChange(const Snapshot &snapshot, const Channel &input, const Point *link,
                const QList<RangeChange> &rangeChanges, const QList<Write> &writes)
        : m_snapshot(snapshot)
    {
        const Model &model = *snapshot.model();
        for (const RangeChange &change : rangeChanges) {
            if (&change.channel() == &input)
                m_rangeChange = &change;
        }
        for (const Role role : {Role::LowLimit, Role::HighLimit}) {
            if (const Write *limit = writeOf(writes, model.point(input, role)))
                m_limits.append(*limit);
        }

        const auto none = link ? decode(*link, Words(link->block.count), nullptr) : std::nullopt;
        if (!none)
            return;
        m_off = {link, *none};
        m_old = snapshot.asWrite(link).value_or(m_off);
        const Write *asked = writeOf(writes, link);
        m_final = asked ? *asked : m_old;
    }

    /// Between two of these writes, the output would follow settings that nobody asked for.
    bool needsPause() const
    {
        if (!m_off.point || isOff(m_old) || isOff(m_final))
            return false;
        const qsizetype changes = m_limits.size() + (m_final == m_old ? 0 : 1);
        return m_rangeChange || changes > 1;
    }

    void addPause(QList<Write> &writes) const
    {
        if (!writeOf(writes, m_off.point))
            writes.append(m_final);
        writes.append(m_off);
    }

    QList<Repair> repairs() const
    {
        QList<Write> underWay;
        if (m_rangeChange)
            underWay.append(m_rangeChange->selection(m_rangeChange->to()));
        else if (needsPause())
            underWay.append(m_off);
        else
            return {};

        QList<Repair> repairs;
        for (const Write &limit : m_limits) {
            Repair repair = repairOf(limit, underWay);
            const auto old = codeOf(*limit.point, m_snapshot.sample(*limit.point).words);
            repair.conditions.insert(limit.point->name, {old.value_or(Code()).value});
            repairs.append(repair);
        }
        if (m_off.point && !isOff(m_final))
            repairs.append(repairOf(m_final, QList{m_off} + underWay));
        if (needsPause() && m_rangeChange && m_rangeChange->from())
            repairs.append(
                repairOf(m_old, {m_off, m_rangeChange->selection(*m_rangeChange->from())}));
        return repairs;
    }

private:
    const Snapshot &m_snapshot;
    const RangeChange *m_rangeChange = nullptr;
    QList<Write> m_limits;
    // Of the link from the alarm to an output. Their point is null if there is none.
    Write m_off;
    Write m_old;
    Write m_final;
};

QList<PlanStep> stepsFor(const Model &model, QList<Write> writes)
{
    QList<PlanStep> steps;
    while (!writes.isEmpty()) {
        const qsizetype count = batchSize(model, writes);
        PlanStep step{.writes = writes.first(count)};
        if (writes.first().point->armsAlarm() && !isOff(writes.first()))
            step.wait = alarmSettling;
        steps.append(step);
        writes.remove(0, count);
    }
    return steps;
}

} // namespace

OrderedWrites orderWrites(const Snapshot &snapshot, const QList<RangeChange> &rangeChanges,
                          QList<Write> writes)
{
    const Model &model = *snapshot.model();
    OrderedWrites ordered;
    for (const RangeChange &change : rangeChanges)
        ordered.repairs += change.repairs(snapshot);
    for (const Channel *input : model.channelsOf(Channel::AnalogInput)) {
        PointList links = model.pointsWhere(
            [&](const Point &point) { return point.channel == input->index && point.armsAlarm(); });
        if (links.isEmpty())
            links.append(nullptr);
        for (const Point *link : std::as_const(links)) {
            const AlarmChange alarm(snapshot, *input, link, rangeChanges, writes);
            ordered.repairs += alarm.repairs();
            if (alarm.needsPause())
                alarm.addPause(writes);
        }
    }

    std::ranges::sort(writes, {}, [](const Write &write) { return write.point->index; });
    QMap<Stage, QList<Write>> stages;
    for (const Write &write : std::as_const(writes))
        stages[stageOf(write, snapshot, writes)].append(write);

    ordered.steps = stepsFor(model, stages.take(Stage::Disarm));
    ordered.steps += RangeChange::stepsOf(rangeChanges, snapshot);
    for (const QList<Write> &stage : std::as_const(stages))
        ordered.steps += stepsFor(model, stage);
    return ordered;
}

} // namespace dam
