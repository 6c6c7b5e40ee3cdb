#include "control/snapshot.h"

#include "catalogue/point_codec.h"
#include "catalogue/value_format.h"

namespace dam {

namespace {

/// A code is only as fresh as what gives it its meaning.
Quality qualityOfSupports(const Snapshot &snapshot, const Point &point)
{
    for (const int index : point.supports) {
        const Quality quality = snapshot.samples[index].quality;
        const bool isRange = snapshot.model()->points[index].role == Role::Range;
        // Another master may never ask for a flag.
        const bool isSpared =
            quality == Quality::Absent || (quality == Quality::Unread && snapshot.isOverheard());
        if (quality != Quality::Good && (isRange || !isSpared))
            return quality;
    }
    return Quality::Good;
}

Reading analogReading(const Snapshot &snapshot, const Point &point)
{
    const Model &model = *snapshot.model();
    const Channel &channel = *model.channelOf(point);
    const Sample &sample = snapshot.sample(point);
    Reading reading{.quality = sample.quality, .range = snapshot.rangeOf(channel)};
    if (reading.quality == Quality::Good)
        reading.quality = qualityOfSupports(snapshot, point);

    for (const Exclusion &exclusion : channel.exclusions) {
        if (!point.isLive
            || snapshot.reading(model.points[exclusion.point]).value != exclusion.value)
            continue;
        if (reading.quality == Quality::Good)
            reading.quality = exclusion.isFault ? Quality::Invalid : Quality::Absent;
        reading.excuse = &exclusion.reason;
        return reading;
    }

    if (reading.quality == Quality::Good && !reading.range && !model.rangePointOf(point))
        reading.quality = Quality::Unread;
    if (reading.quality == Quality::Unread && sample.quality == Quality::Good && !reading.range)
        reading.unscaled = codeOf(point, sample.words);
    if (reading.quality != Quality::Unread)
        reading.value = decode(point, sample.words, reading.range);
    return reading;
}

} // namespace

Target Target::usual(const Endpoint &endpoint, const Model *model, std::optional<Protocol> protocol)
{
    // No gateway passes computer link on as Modbus TCP.
    const bool keepsOwn = model && (endpoint.isSerial() || isComputerLink(model->factory.protocol));
    const Protocol chosen = protocol.value_or(keepsOwn              ? model->factory.protocol
                                              : endpoint.isSerial() ? Protocol::Rtu
                                                                    : Protocol::Tcp);
    Station station = model && isComputerLink(model->factory.protocol) == isComputerLink(chosen)
                          ? model->factory
                          : Station::of(chosen);
    station.protocol = chosen;
    return {.endpoint = endpoint,
            .station = station,
            .model = model,
            .findsUnitId = chosen == Protocol::Tcp};
}

const Range *Target::fixedRangeOf(const Channel &channel) const
{
    // What is only overheard is never scaled by a guess.
    if (channel.isRangeStated && station.line.listens)
        return channel.rangeNamed(statedRanges.value(channel.name));
    if (channel.isRangeStated)
        return channel.rangeNamed(statedRanges.value(channel.name, channel.usualRange));
    return channel.ranges.size() == 1 ? &channel.ranges.first() : nullptr;
}

bool Target::operator==(const Target &other) const
{
    const auto rest = [](const Target &target) {
        return std::tie(target.station, target.model, target.skipsIdentification,
                        target.findsUnitId, target.statedRanges);
    };
    return endpoint.isSpelledLike(other.endpoint) && rest(*this) == rest(other);
}

Place placeOf(const Target &target)
{
    if (target.isEthernetModule())
        return Place(target.endpoint);
    return {target.endpoint, target.station};
}

bool isSamePlace(const Target &one, const Target &other)
{
    if (one.isEthernetModule() && other.isEthernetModule())
        return isSameLine(one.endpoint, other.endpoint);
    // Asking the system takes time, and most addresses differ.
    if (one.station.key() != other.station.key() || one.endpoint.port() != other.endpoint.port())
        return false;
    return Place(one.endpoint, one.station) == Place(other.endpoint, other.station);
}

Result<> checkVacant(const Target &place, const QList<Neighbour> &neighbours)
{
    for (const Neighbour &neighbour : neighbours) {
        if (isSamePlace(neighbour.target, place)) {
            return Error{
                Error::BadInput,
                Text::tr("%1 is already at %2.")
                    .arg(neighbour.title, neighbour.target.station.describe(place.endpoint)),
                Text::tr("Choose a free address.")};
        }
    }
    return {};
}

Text titleOf(Presence presence)
{
    switch (presence) {
    case Presence::Connecting:
        return Text::tr("Connecting");
    case Presence::Online:
        return Text::tr("Online");
    case Presence::Disconnected:
        return Text::tr("Disconnected");
    case Presence::Planned:
        return Text::tr("Planned");
    case Presence::Offline:
        return Text::tr("Offline");
    case Presence::Mismatch:
        break;
    }
    return Text::tr("Different module");
}

std::shared_ptr<const UnfinishedWork> Snapshot::ownWork() const
{
    if (unfinished && unfinished->standing != Standing::Own)
        return nullptr;
    return unfinished;
}

Text Snapshot::describePresence() const
{
    if (isOverheard() && presence == Presence::Connecting)
        return Text::tr("Not heard");
    if (isOverheard() && presence == Presence::Online)
        return Text::tr("Overheard");
    if (hasGivenWay())
        return Text::tr("Line in use");
    return dam::titleOf(presence);
}

Text Snapshot::titleOf(const Channel &channel) const
{
    return Text::joined({channel.title, Text::plain(tags.value(channel.name))},
                        Text::plain(u" "_s));
}

Reading Snapshot::reading(const Point &point) const
{
    // A panel may outlive its model by a moment, when another module takes the place.
    if (!model() || point.index >= model()->points.size()
        || &model()->points[point.index] != &point)
        return {};
    Reading reading{.quality = sample(point).quality};
    if (point.type == Point::Analog)
        reading = analogReading(*this, point);
    else
        reading.value = decode(point, sample(point).words, nullptr);
    if (reading.quality != Quality::Good || reading.value)
        return reading;
    // Firmware that lacks such a setting has other data in its register.
    const bool mayBeLacking = point.isOptional && (point.role == Role::Parity || point.isSupport)
                              && point.role != Role::Range;
    reading.quality = mayBeLacking ? Quality::Absent : Quality::Invalid;
    return reading;
}

Text Snapshot::doubtsAbout(const Point &point) const
{
    const Channel *channel = model()->channelOf(point);
    return model()->claimsAbout(point, confirmed, channel ? rangeOf(*channel) : nullptr);
}

bool Snapshot::isLocked(const Point &point, const Range *range) const
{
    if (const Channel *channel = model()->channelOf(point); channel && !range)
        range = rangeOf(*channel);
    return model()->isLocked(point, confirmed, range);
}

Result<> Snapshot::checkWritable(const Point &point, const Range *range) const
{
    if (!point.isWritable())
        return Error{Error::BadInput, Text::tr("%1 is read-only.").arg(point.mention()),
                     Text::tr("Leave it out.")};
    if (isLocked(point, range) && !isOnTrial) {
        return Error{
            Error::Blocked,
            Text::tr("%1 is locked until its address and scale have been confirmed on the module.")
                .arg(point.mention()),
            Text::tr("Choose Tools > Confirm an assumption, or run “damctl confirm”.")};
    }
    if (sample(point).quality == Quality::Good && reading(point).quality == Quality::Absent)
        return Error{Error::Refused, Text::tr("This firmware has no %1.").arg(point.mention()),
                     Text::tr("Leave it out.")};
    return {};
}

Text Snapshot::alarmOf(const Channel &channel) const
{
    const Point *state = model()->point(channel, Role::Alarm);
    if (const auto value = reading(state).current(); value && *value != Value(u"normal"_s))
        return displayText(*state, *value, nullptr);
    for (const Role role : {Role::HighAlarm, Role::LowAlarm}) {
        if (reading(model()->point(channel, role)).isOn())
            return labelOf(role);
    }
    return {};
}

bool Snapshot::hasWordsReversed(const Point &point) const
{
    const Reading now = reading(point);
    Words words = sample(point).words;
    std::ranges::reverse(words);
    return model()->isUsers() && now.quality == Quality::Invalid && !now.excuse
           && decode(point, words, now.range);
}

bool Snapshot::holds(const Write &write) const
{
    const Sample &own = sample(*write.point);
    return own.quality == Quality::Good && reading(*write.point).range == write.range
           && write.isHeldBy(own.words);
}

std::optional<Write> Snapshot::asWrite(const Point *point) const
{
    const Reading now = reading(point);
    if (const auto value = now.current())
        return Write{point, *value, now.range};
    return std::nullopt;
}

const Range *Snapshot::rangeOf(const Channel &channel) const
{
    const Point *selector = model() ? model()->point(channel, Role::Range) : nullptr;
    if (model() && !channel.rangeSources.isEmpty()) {
        const Range *first = rangeOf(model()->channels[channel.rangeSources.first()]);
        const auto agrees = [&](int source) {
            const Range *other = rangeOf(model()->channels[source]);
            return first && other && other->name == first->name;
        };
        if (std::ranges::all_of(channel.rangeSources, agrees))
            return first;
        return nullptr;
    }
    if (!selector)
        return target.fixedRangeOf(channel);
    const auto name = reading(*selector).value;
    return name ? channel.rangeNamed(std::get<QString>(*name)) : nullptr;
}

Duration Snapshot::rampTime(const Channel &channel, double distance) const
{
    const Point *rate = model()->point(channel, Role::Rate);
    const Range *range = rangeOf(channel);
    const auto name = reading(rate).value;
    if (!name || !range)
        return {};
    for (const Quantity &speed : rate->choiceNamed(std::get<QString>(*name))->perSecond) {
        if (speed.unit == range->unit)
            return toDuration(Seconds(std::abs(distance) / speed.value));
    }
    return {};
}

const Point *Snapshot::fallbackInForce(const Channel &channel) const
{
    const Channel *input = model()->emergencyInputOf(channel);
    if (input && reading(model()->point(channel, Role::EmergencyEnabled)).isOn()
        && reading(model()->point(*input, Role::Value)).isOn()) {
        return model()->point(channel, Role::Emergency);
    }
    if (!reading(model()->point(Role::WatchdogTripped)).isOn())
        return nullptr;
    return model()->point(channel, Role::Safe);
}

} // namespace dam
