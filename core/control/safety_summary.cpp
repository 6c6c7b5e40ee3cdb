#include "control/safety_summary.h"

#include "catalogue/value_format.h"

namespace dam {

namespace {

Text shown(const Snapshot &snapshot, const Point *point)
{
    const Reading reading = snapshot.reading(*point);
    return Text::byAudience(displayText(*point, reading), readoutText(*point, reading));
}

Text emergencySentence(const Snapshot &snapshot, const Channel &output)
{
    const Model &model = *snapshot.model();
    const Point *enabled = model.point(output, Role::EmergencyEnabled);
    const Channel *input = model.emergencyInputOf(output);
    if (!enabled || !input)
        return {};
    if (!snapshot.reading(enabled).isOn())
        return Text::tr("It ignores %1.").arg(input->title);
    const Point *value = model.point(output, Role::Emergency);
    if (snapshot.fallbackInForce(output) == value)
        return Text::tr("%1 is high now, and holds it at %2.")
            .arg(input->title, shown(snapshot, value));
    return Text::tr("While %1 is high, it goes to %2.").arg(input->title, shown(snapshot, value));
}

Text watchdogSentence(const Snapshot &snapshot, const Channel &output)
{
    const Model &model = *snapshot.model();
    const Point *safe = model.point(output, Role::Safe);
    const Point *enabled = model.point(Role::WatchdogEnabled);
    if (!safe || !enabled)
        return {};
    if (snapshot.fallbackInForce(output) == safe)
        return Text::tr("The watchdog has tripped, and has sent it to %1.")
            .arg(shown(snapshot, safe));
    if (!snapshot.reading(enabled).isOn())
        return Text::tr("The watchdog is off: if the master stops, it keeps its last value.");
    const Text sentence = model.isFedByTraffic()
                              ? Text::tr("After %1 without traffic, it goes to %2.")
                              : Text::tr("If the watchdog is not fed for %1, it goes to %2.");
    return sentence.arg(shown(snapshot, model.point(Role::WatchdogTimeout)), shown(snapshot, safe));
}

Text timeoutSentence(const Snapshot &snapshot)
{
    const Point *timeout = snapshot.model()->point(Role::CommTimeout);
    if (!timeout)
        return {};
    if (!snapshot.reading(timeout).isOn())
        return Text::tr("If the master stops, it keeps its last value.");
    return Text::tr(
               "After %1 without traffic the module resets, and it goes to its power-on value.")
        .arg(shown(snapshot, timeout));
}

/// For a module that has a timeout on.
Text consequenceOfSilence(const Snapshot &snapshot)
{
    const Point *timeout = silenceTimeoutOf(snapshot);
    if (timeout->role == Role::WatchdogTimeout) {
        return Text::tr("Unless another master talks to it, the watchdog trips after %1 and the "
                        "outputs go to their safe values.")
            .arg(shown(snapshot, timeout));
    }
    return Text::tr("Unless another master talks to it, the module resets after %1 and the "
                    "outputs go to their power-on values.")
        .arg(shown(snapshot, timeout));
}

} // namespace

Text describeSafety(const Snapshot &snapshot, const Channel &output)
{
    const Point *powerOn = snapshot.model()->point(output, Role::PowerOn);
    if (!powerOn)
        return {};
    if (snapshot.isOverheard())
        return Text::tr("What %1 will do is not worked out from overheard settings, which may be "
                        "incomplete.")
            .arg(output.title);
    if (snapshot.presence != Presence::Online)
        return Text::tr("What %1 will do is not known while the module is offline.")
            .arg(output.title);
    return Text::sentences(
        {Text::tr("At power-up, %1 goes to %2.").arg(output.title, shown(snapshot, powerOn)),
         emergencySentence(snapshot, output), watchdogSentence(snapshot, output),
         timeoutSentence(snapshot)});
}

Text describeOnLoss(const Snapshot &snapshot, const Channel &channel)
{
    const Model &model = *snapshot.model();
    if (!channel.isOutput())
        return {};
    const Point *safe = model.point(channel, Role::Safe);
    const Point *timeout = model.point(safe ? Role::WatchdogTimeout : Role::CommTimeout);
    const Point *value = safe ? safe : model.point(channel, Role::PowerOn);
    const Reading armed = snapshot.reading(safe ? model.point(Role::WatchdogEnabled) : timeout);
    if (!value || !timeout || !armed.number())
        return Text::plain(u"—"_s);
    if (!armed.isOn())
        return Text::tr("Holds");
    return Text::tr("%1 after %2").arg(shown(snapshot, value), shown(snapshot, timeout));
}

const Point *silenceTimeoutOf(const Snapshot &snapshot)
{
    const Model *model = snapshot.model();
    if (!model)
        return nullptr;
    if (model->isFedByTraffic() && snapshot.reading(model->point(Role::WatchdogEnabled)).isOn())
        return model->point(Role::WatchdogTimeout);
    const Point *timeout = model->point(Role::CommTimeout);
    return snapshot.reading(timeout).isOn() ? timeout : nullptr;
}

PointList silenceSettingsOf(const Model &model)
{
    if (std::ranges::none_of(model.channels, &Channel::isOutput))
        return {};
    PointList settings{model.point(Role::CommTimeout)};
    if (model.isFedByTraffic())
        settings += {model.point(Role::WatchdogEnabled), model.point(Role::WatchdogTimeout)};
    settings.removeAll(nullptr);
    return settings;
}

std::optional<Duration> longestSilenceOf(const Snapshot &snapshot)
{
    const double seconds = snapshot.reading(silenceTimeoutOf(snapshot)).number().value_or(0);
    if (seconds <= 0 || std::ranges::none_of(snapshot.model()->channels, &Channel::isOutput))
        return std::nullopt;
    return toDuration(Seconds(seconds));
}

Text warningBeforeLeaving(const Snapshot &snapshot, bool isFeeding)
{
    const Model *model = snapshot.model();
    if (!model || snapshot.isOverheard())
        return {};
    if (isFeeding && snapshot.reading(model->point(Role::WatchdogEnabled)).value == Value(true)) {
        return Text::tr("Feeding stops. Unless another master feeds it, the watchdog trips after "
                        "%1 and the outputs go to their safe values.")
            .arg(shown(snapshot, model->point(Role::WatchdogTimeout)));
    }
    if (!longestSilenceOf(snapshot))
        return {};
    return Text::sentences({Text::tr("Polling stops."), consequenceOfSilence(snapshot)});
}

Text fallbackWithoutUs(const Snapshot &snapshot, bool isFeeding)
{
    if (warningBeforeLeaving(snapshot, isFeeding).isEmpty())
        return {};
    const Model &model = *snapshot.model();
    const Point *timeout = silenceTimeoutOf(snapshot);
    if (isFeeding && snapshot.reading(model.point(Role::WatchdogEnabled)).value == Value(true))
        timeout = model.point(Role::WatchdogTimeout);
    if (timeout->role == Role::WatchdogTimeout)
        return Text::tr("Outputs go to their safe values after %1").arg(shown(snapshot, timeout));
    return Text::tr("Outputs go to their power-on values after %1").arg(shown(snapshot, timeout));
}

Text warningBeforePollingEvery(const Snapshot &snapshot, Duration interval)
{
    const std::optional<Duration> timeout = longestSilenceOf(snapshot);
    // A poll that has to wait for the line comes a little late.
    if (!timeout || snapshot.isOverheard() || interval < *timeout * 9 / 10)
        return {};
    const QString seconds = scriptText(Quantity{Seconds(interval).count(), Unit::Second});
    return Text::sentences({Text::tr("Polling every %1 is too slow for this module.").arg(seconds),
                            consequenceOfSilence(snapshot),
                            Text::tr("Poll faster, or raise its timeout.")});
}

Text warningBeforeAdopting(const Snapshot &snapshot, bool isFeeding, const Model &successor)
{
    const Model *model = snapshot.model();
    if (!model || snapshot.isOverheard())
        return {};
    if (isFeeding && !feedsInPlaceOf(successor, *model))
        return warningBeforeLeaving(snapshot, true);
    if (!longestSilenceOf(snapshot) || successor.point(silenceTimeoutOf(snapshot)->role))
        return {};
    return Text::sentences(
        {Text::tr("The new model file lacks the module's timeout, so polls may come too late."),
         consequenceOfSilence(snapshot)});
}

bool feedsInPlaceOf(const Model &successor, const Model &model)
{
    return successor.name == model.name && successor.feed;
}

} // namespace dam
