#include "control/safe_order.h"

#include "control/alarm_change.h"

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
    // No default, so that a new role does not compile until its place has been thought about.
    case Role::Readback:
    case Role::Range:
    case Role::PowerOn:
    case Role::Safe:
    case Role::Emergency:
    case Role::LowLimit:
    case Role::HighLimit:
    case Role::Alarm:
    case Role::LowAlarm:
    case Role::HighAlarm:
    case Role::Count:
    case Role::Address:
    case Role::Baud:
    case Role::Parity:
    case Role::WatchdogTimeout:
    case Role::Restarted:
    case Role::Ip:
    case Role::Mask:
    case Role::Gateway:
    case Role::Mac:
    case Role::Other:
        break;
    }
    return write.point->isLive ? Stage::OtherLive : Stage::Store;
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
    const QList<Write> given = writes;
    for (const Channel *input : model.channelsOf(Channel::AnalogInput)) {
        const AlarmChange alarm(snapshot, *input, rangeChanges, given);
        ordered.repairs += alarm.repairs();
        alarm.addPause(writes);
    }

    std::ranges::sort(writes, {}, [](const Write &write) { return write.point->index; });
    QMap<Stage, QList<Write>> stages;
    for (const Write &write : std::as_const(writes))
        stages[stageOf(write, snapshot, writes)].append(write);

    // An alarm lets go of its output before its mode goes off, and gets it back after its mode.
    for (const Stage stage : {Stage::Disarm, Stage::Arm}) {
        const Role first = stage == Stage::Disarm ? Role::AlarmOutput : Role::AlarmMode;
        std::stable_partition(stages[stage].begin(), stages[stage].end(),
                              [&](const Write &write) { return write.point->role == first; });
    }

    ordered.steps = stepsFor(model, stages.take(Stage::Disarm));
    ordered.steps += RangeChange::stepsOf(rangeChanges, snapshot);
    for (const QList<Write> &stage : std::as_const(stages))
        ordered.steps += stepsFor(model, stage);
    return ordered;
}

} // namespace dam
