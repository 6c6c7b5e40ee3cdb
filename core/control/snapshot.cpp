#include "control/snapshot.h"

#include "catalogue/point_codec.h"

namespace dam {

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

bool isSamePlace(const Target &one, const Target &other)
{
    if (one.endpoint != other.endpoint)
        return false;
    // An Ethernet module may answer to every unit id.
    return (one.isEthernetModule() && other.isEthernetModule())
           || one.station.reachesSameDeviceAs(other.station);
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
    case Presence::Offline:
        return Text::tr("Offline");
    case Presence::Mismatch:
        break;
    }
    return Text::tr("Different module");
}

Text Snapshot::describePresence() const
{
    if (isOverheard() && presence == Presence::Connecting)
        return Text::tr("Not heard");
    if (isOverheard() && presence == Presence::Online)
        return Text::tr("Overheard");
    return titleOf(presence);
}

Reading Snapshot::reading(const Point &point) const
{
    // A panel may outlive its model by a moment, when another module takes the place.
    if (!model() || point.index >= model()->points.size()
        || &model()->points[point.index] != &point)
        return {};
    Reading reading{.quality = sample(point).quality};
    if (point.type == Point::Analog) {
        reading.range = rangeOf(*model()->channelOf(point));
        // A code is only as fresh as the range that gives it its meaning.
        const Point *selector = model()->rangePointOf(point);
        if (selector && reading.quality == Quality::Good
            && sample(*selector).quality == Quality::Unread)
            reading.unscaled = codeOf(point, sample(point).words);
        if (selector && reading.quality == Quality::Good
            && sample(*selector).quality != Quality::Good)
            reading.quality = sample(*selector).quality;
    }
    reading.value = decode(point, sample(point).words, reading.range);
    if (reading.quality == Quality::Good && !reading.value)
        reading.quality = Quality::Invalid;
    return reading;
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
    if (!selector)
        return channel.ranges.size() == 1 ? &channel.ranges.first() : nullptr;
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
    return reading(model()->point(Role::WatchdogTripped)).isOn()
               ? model()->point(channel, Role::Safe)
               : nullptr;
}

} // namespace dam
