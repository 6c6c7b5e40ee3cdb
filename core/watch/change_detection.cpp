#include "watch/change_detection.h"

#include "catalogue/point_codec.h"
#include "catalogue/value_format.h"

namespace dam {

namespace {

bool hasChanged(const Point &point, const Snapshot &before, const Snapshot &after)
{
    const Words &old = before.sample(point).words;
    const Words &now = after.sample(point).words;
    if (old.isEmpty() || now.isEmpty() || old == now)
        return false;
    return codeOf(point, old) != codeOf(point, now)
           || decode(point, old, nullptr) != decode(point, now, nullptr);
}

bool hasRisen(Role flag, const Snapshot &before, const Snapshot &after)
{
    const Point *point = after.model()->point(flag);
    return after.reading(point).isOn() && before.reading(point).value != Value(true);
}

bool isAtPowerOnValue(const Point &output, const Snapshot &snapshot)
{
    const Point *powerOn =
        snapshot.model()->point(*snapshot.model()->channelOf(output), Role::PowerOn);
    return powerOn && snapshot.reading(*powerOn).value == snapshot.reading(output).value;
}

/// Whether the output is where a timeout would have sent it, as far as that is known.
bool mayHaveFallenBack(const Point &output, const Snapshot &snapshot)
{
    const Model &model = *snapshot.model();
    const Role role = model.isFedByTraffic() ? Role::Safe : Role::PowerOn;
    const auto fallback = snapshot.reading(model.point(*model.channelOf(output), role)).value;
    return !fallback || fallback == snapshot.reading(output).value;
}

void reportLapse(const ModuleState &state, const Model &model, Duration lapse,
                 const QList<Text> &changes)
{
    const Text text = Text::tr("This program did not reach the module for %1 s, so its timeout "
                               "ran out and moved the outputs: %2.")
                          .arg(fixedNumber(Seconds(lapse).count(), 1), Text::list(changes));
    state.report(model.isFedByTraffic() ? Event::Trip : Event::Restart, text);
}

void reportAlarm(const ModuleState &state, const Channel &input, const Snapshot &before,
                 const Snapshot &after)
{
    const Text alarm = after.alarmOf(input);
    if (alarm == before.alarmOf(input))
        return;
    if (alarm.isEmpty())
        state.report(Event::Recovery,
                     Text::tr("%1: the alarm has cleared.").arg(after.titleOf(input)));
    else
        state.report(Event::Warning, Text::tr("%1: %2").arg(after.titleOf(input), alarm));
}

void reportEmergency(const ModuleState &state, const Channel &output, const Snapshot &before,
                     const Snapshot &after)
{
    const Point *emergency = after.model()->point(output, Role::Emergency);
    const bool isHeld = after.fallbackInForce(output) == emergency;
    if (!emergency || isHeld == (before.fallbackInForce(output) == emergency))
        return;
    if (isHeld)
        state.report(Event::Trip,
                     Text::tr("%1 has gone to its emergency value.").arg(after.titleOf(output)));
    else
        state.report(Event::Recovery,
                     Text::tr("%1 follows its setpoint again.").arg(after.titleOf(output)));
}

/// A value that could not be read ends no alarm.
bool areAllKnown(const Snapshot &snapshot)
{
    return std::ranges::none_of(
        snapshot.samples, [](const Sample &sample) { return sample.quality == Quality::Stale; });
}

} // namespace

void reportChanges(const ModuleState &state, const Snapshot &before, const Snapshot &after,
                   bool outputsAreOurs, std::optional<Duration> lapse)
{
    if (!after.model() || before.model() != after.model()
        || before.samples.isSharedWith(after.samples))
        return;
    const Model &model = *after.model();
    if (hasRisen(Role::WatchdogTripped, before, after))
        state.report(
            Event::Trip,
            Text::tr("The watchdog has tripped: the outputs have gone to their safe values."));
    // The flag is set after every power-up, so only a rise that we saw is news.
    const bool isRestartFlagged = before.reading(model.point(Role::Restarted)).value
                                  && hasRisen(Role::Restarted, before, after);
    if (isRestartFlagged)
        state.report(
            Event::Restart,
            Text::tr("The module has restarted: the outputs have gone to their power-on values."));
    if (areAllKnown(after)) {
        for (const Channel &channel : model.channels) {
            if (channel.isOutput())
                reportEmergency(state, channel, before, after);
            else
                reportAlarm(state, channel, before, after);
        }
    }
    if (before.isWriting || after.isWriting)
        return;

    QList<Text> changes;
    QList<Text> fallbacks;
    PointList movedOutputs;
    for (const Point &point : model.points) {
        const bool isOutput = point.isOutput();
        if ((point.isLive && !(isOutput && outputsAreOurs)) || !hasChanged(point, before, after))
            continue;
        const Text change = Text::plain(u"%1 %2 → %3"_s)
                                .arg(point.title(), displayText(point, before.reading(point)),
                                     displayText(point, after.reading(point)));
        if (isOutput && lapse && mayHaveFallenBack(point, after)) {
            fallbacks.append(change);
            continue;
        }
        changes.append(change);
        if (isOutput)
            movedOutputs.append(&point);
    }
    if (lapse && !fallbacks.isEmpty())
        reportLapse(state, model, *lapse, fallbacks);
    if (!changes.isEmpty())
        state.report(Event::Warning,
                     Text::tr("Changed, but not by this program: %1.").arg(Text::list(changes)));
    if (!isRestartFlagged && !movedOutputs.isEmpty()
        && std::ranges::all_of(
            movedOutputs, [&](const Point *output) { return isAtPowerOnValue(*output, after); })) {
        state.report(Event::Restart, Text::tr("The outputs are back at their power-on values: the "
                                              "module has probably restarted."));
    }
}

PointList rescaledPoints(const Snapshot &before, const Snapshot &after)
{
    const Model *model = after.model();
    if (!model || before.model() != model || before.samples.isSharedWith(after.samples))
        return {};
    const auto isChangedRange = [&](int index) {
        const Point &support = model->points[index];
        return support.role == Role::Range && hasChanged(support, before, after);
    };
    return model->pointsWhere(
        [&](const Point &point) { return std::ranges::any_of(point.supports, isChangedRange); });
}

} // namespace dam
