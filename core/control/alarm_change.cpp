#include "control/alarm_change.h"

#include "catalogue/point_codec.h"
#include "control/takeover.h"

namespace dam {

namespace {

bool isLimitCode(const Point &point)
{
    return point.type == Point::Number && point.name.endsWith(u"_limit_code");
}

bool isAlarmSetting(const Point &point)
{
    return point.armsAlarm() || isLimitCode(point) || point.role == Role::Range
           || point.role == Role::LowLimit || point.role == Role::HighLimit;
}

bool decidesWiring(const Model &model, const Point &point)
{
    return std::ranges::any_of(model.channels, [&](const Channel &channel) {
        return std::ranges::count(channel.exclusions, point.index, &Exclusion::point) > 0;
    });
}

bool isFollowedBy(const Model &model, const Point &setting, const Channel &input)
{
    if (!setting.isWritable() || setting.isLive)
        return false;
    if (setting.channel < 0)
        return decidesWiring(model, setting);
    if (setting.channel == input.index)
        return isAlarmSetting(setting);
    const bool shapesMean = setting.role == Role::Range || setting.role == Role::Other;
    return shapesMean && input.rangeSources.contains(setting.channel);
}

bool disarms(const Write &write)
{
    return write.code().value == 0;
}

/// A limit that the new range does not reach opens up to its end of that range.
Code rescaled(const Point &limit, Code code, const Range &from, const Range &to)
{
    const Quantity meant = from.quantityOf(code);
    if (meant.unit == to.unit && to.contains(meant.value))
        return to.codeOf(meant.value);
    return limit.name.endsWith(u".low_limit_code") ? to.first : to.last;
}

} // namespace

QList<const Channel *> alarmsFollowing(const Model &model, const Point &setting)
{
    QList<const Channel *> inputs = model.channelsOf(Channel::AnalogInput);
    inputs.removeIf([&](const Channel *input) { return !isFollowedBy(model, setting, *input); });
    return inputs;
}

PointList settingsOfAlarm(const Model &model, const Channel &input)
{
    return model.pointsWhere([&](const Point &point) { return isFollowedBy(model, point, input); });
}

AlarmChange::AlarmChange(const Snapshot &snapshot, const Channel &input,
                         const QList<RangeChange> &rangeChanges, const QList<Write> &writes)
    : m_snapshot(snapshot)
    , m_model(*snapshot.model())
    , m_input(input)
    , m_writes(writes)
{
    for (const RangeChange &change : rangeChanges) {
        if (&change.channel() == &input || input.rangeSources.contains(change.channel().index))
            m_rangeChanges.append(&change);
    }
    for (const Write &write : writes) {
        if (isFollowedBy(m_model, *write.point, input) && !write.point->armsAlarm()
            && !snapshot.holds(write))
            m_settings.append(write);
    }
    for (const Point &point : m_model.points) {
        if (point.channel != input.index || !point.armsAlarm())
            continue;
        const auto none = decode(point, Words(point.block.count), nullptr);
        if (!none)
            continue;
        const Write off{&point, *none};
        const Write old = snapshot.asWrite(&point).value_or(off);
        const Write *asked = writeOf(writes, &point);
        m_links.append({off, old, asked ? *asked : old});
    }
    // The order in which they are armed. While the last is off, the change is not complete.
    std::stable_partition(m_links.begin(), m_links.end(),
                          [](const Link &link) { return link.off.point->role == Role::AlarmMode; });
}

bool AlarmChange::isArmed() const
{
    return std::ranges::any_of(
        m_links, [](const Link &link) { return !disarms(link.old) || !disarms(link.final); });
}

bool AlarmChange::isPaused(const Link &link) const
{
    if (disarms(link.old) || disarms(link.final))
        return false;
    const auto isRearmed = [](const Link &other) {
        return other.final != other.old && !disarms(other.final);
    };
    return !m_rangeChanges.isEmpty()
           || m_settings.size() + std::ranges::count_if(m_links, isRearmed) > 1;
}

QList<AlarmChange::Link> AlarmChange::pausedLinks() const
{
    QList<Link> links = m_links;
    links.removeIf([this](const Link &link) { return !isPaused(link); });
    return links;
}

const Range *AlarmChange::rangeAfterwards() const
{
    const Range *common = &m_rangeChanges.first()->to();
    for (const int index : m_input.rangeSources) {
        const Channel &source = m_model.channels[index];
        const Range *range = m_snapshot.rangeOf(source);
        for (const RangeChange *change : m_rangeChanges) {
            if (&change->channel() == &source)
                range = &change->to();
        }
        if (!range || range->name != common->name)
            return nullptr;
    }
    return common;
}

QList<Write> AlarmChange::writesForMean(const QList<Write> &asked) const
{
    if (m_input.rangeSources.isEmpty() || m_rangeChanges.isEmpty() || !isArmed())
        return {};
    const Range *from = m_snapshot.rangeOf(m_input);
    const Range *to = rangeAfterwards();
    QList<Write> writes;
    if (from && to) {
        for (const Point *point : settingsOfAlarm(m_model, m_input)) {
            const auto code = codeOf(*point, m_snapshot.sample(*point).words);
            if (isLimitCode(*point) && code)
                writes.append({point, point->quantityOf(rescaled(*point, *code, *from, *to))});
        }
    } else {
        for (const Link &link : m_links) {
            if (!disarms(link.final))
                writes.append(link.off);
        }
    }
    // A repair that completes a switch to one range knows the limits. Any other must not arm it.
    const QList<Write> &settled = to ? m_writes : asked;
    writes.removeIf([&](const Write &write) { return writeOf(settled, write.point); });
    return writes;
}

void AlarmChange::addPause(QList<Write> &writes) const
{
    for (const Link &link : pausedLinks()) {
        if (!writeOf(writes, link.off.point))
            writes.append(link.final);
        writes.append(link.off);
    }
}

Repair AlarmChange::completing(const Write &write, const QList<Write> &underWay) const
{
    Repair repair = repairOf(write, underWay);
    const auto old = codeOf(*write.point, m_snapshot.sample(*write.point).words);
    repair.conditions.insert(write.point->name, {old.value_or(Code()).value});
    return repair;
}

// Until the change is under way the old alarm is put back. From then on the change is completed.
QList<Repair> AlarmChange::repairs() const
{
    const QList<Link> paused = pausedLinks();
    const RangeChange *first = m_rangeChanges.value(0);
    // An earlier cut may have left the alarm off, so that this plan arms it without a pause.
    const bool endsArmed =
        std::ranges::any_of(m_links, [](const Link &link) { return !disarms(link.final); });
    const bool isIdleMean = !m_input.rangeSources.isEmpty() && !endsArmed;
    if (paused.isEmpty() && (!first || isIdleMean))
        return {};

    const QList<Write> underWay{first ? first->selection(first->to()) : paused.last().off};
    QList<Repair> repairs;
    for (const RangeChange *later : m_rangeChanges.mid(1))
        repairs.append(completing(later->selection(later->to()), underWay));
    for (const Write &setting : m_settings)
        repairs.append(completing(setting, underWay));
    for (const Link &link : m_links) {
        if (disarms(link.old) && disarms(link.final))
            continue;
        Repair linking = repairOf(link.final, underWay);
        if (link.off != underWay.first())
            linking.conditions.insert(link.off.point->name, {0, link.old.code().value});
        repairs.append(linking);
        if (isPaused(link) && first && first->from())
            repairs.append(repairOf(link.old, {link.off, first->selection(*first->from())}));
        else if (isPaused(link) && !first && link.off != underWay.first())
            repairs.append(repairOf(link.old, {link.off, paused.last().old}));
    }
    return repairs;
}

Text AlarmChange::describe(const QList<Write> &asked) const
{
    Assignments implied;
    bool staysOff = false;
    for (const Write &write : writesForMean(asked)) {
        implied.append(write.toAssignment());
        staysOff = write.point->armsAlarm();
    }
    if (staysOff) {
        return Text::tr("The inputs of %1 do not keep one range, so its limits mean nothing and "
                        "its alarm is switched off: %2.")
            .arg(m_input.title, describeAssignments(implied, m_snapshot.model()));
    }
    if (pausedLinks().isEmpty())
        return {};
    const Text pause = Text::tr("The alarm of %1 is switched off meanwhile, and then armed again.")
                           .arg(m_input.title);
    if (implied.isEmpty())
        return pause;
    return Text::sentences({pause, Text::tr("Its limits keep their meaning: %1.")
                                       .arg(describeAssignments(implied, m_snapshot.model()))});
}

} // namespace dam
