#include "settings/spare.h"

#include "catalogue/value_format.h"

namespace dam {

namespace {

constexpr Scope withOutputs{.hasOutputs = true};

const Neighbour *workingModuleAt(const Target &place, const ModuleEntry &entry,
                                 const QList<Neighbour> &plant)
{
    for (const Neighbour &other : plant) {
        // An Ethernet module may answer to every unit id.
        const bool isThere = isSamePlace(other.target, place)
                             || (entry.target.isEthernetModule()
                                 && isSameLine(other.target.endpoint, place.endpoint));
        if (isThere && !other.isPlanned && !isSamePlace(other.target, entry.target))
            return &other;
    }
    return nullptr;
}

Error placeTakenError(const Neighbour &occupant, const Target &place)
{
    Text remedy =
        Text::tr("Disconnect it meanwhile, or use another port. On one port, a new module is "
                 "told from it by its backup, which must differ from the factory settings.");
    if (occupant.target.isEthernetModule())
        remedy = Text::tr("Give that module another IP first, or the new one on its web page.");
    return {Error::BadInput,
            Text::tr("%1 is already at %2.")
                .arg(occupant.title, occupant.target.station.describe(place.endpoint)),
            remedy};
}

const Range *rangeAtRest(const Snapshot &spare, const Channel &channel, const Settings &wanted)
{
    const Point *selector = spare.model()->point(channel, Role::Range);
    if (const Write *named = writeOf(wanted, selector))
        return channel.rangeNamed(std::get<QString>(named->value));
    if (selector && !channel.usualRange.isEmpty())
        return channel.rangeNamed(channel.usualRange);
    return spare.rangeOf(channel);
}

std::optional<Write> restOf(const Point &point, const Channel *channel, const Range *range)
{
    switch (point.role) {
    case Role::Range:
        if (range && !channel->usualRange.isEmpty())
            return Write{&point, range->name};
        break;
    case Role::Value:
    case Role::PowerOn:
    case Role::Safe:
    case Role::Emergency:
    case Role::EmergencyEnabled:
    case Role::WatchdogEnabled:
        if (point.type == Point::Switch)
            return Write{&point, false};
        if (point.type == Point::Analog && range)
            return Write::rest(point, *range);
        break;
    case Role::CommTimeout:
        return Write{&point, point.quantityOf({0})};
    default:
        break;
    }
    return std::nullopt;
}

/// Where it will be after its next power-up, if that is somewhere else.
std::optional<Target> storedPlaceOf(const Snapshot &spare)
{
    const Model &model = *spare.model();
    Target place = spare.target;
    if (const auto ip = spare.reading(model.point(Role::Ip)).current()) {
        const QString host = scriptText(*ip);
        if (host == model.factoryHost || host == place.endpoint.name())
            return std::nullopt;
        place.endpoint = Endpoint::network(host);
        return place;
    }
    const auto address = spare.reading(model.point(Role::Address)).number();
    if (!address || int(*address) == place.station.address)
        return std::nullopt;
    place.station.address = int(*address);
    return place;
}

/// Until then, the module that was set up last still answers as if it were the next.
Result<> checkNotAwaitingPowerCycle(const Snapshot &spare, const ModuleEntry &entry,
                                    const QList<Neighbour> &plant)
{
    const std::optional<Target> stored = storedPlaceOf(spare);
    if (!stored)
        return {};
    const Neighbour *owner = workingModuleAt(onLineOf(entry, *stored), entry, plant);
    if (!owner)
        return {};
    return Error{
        Error::Blocked,
        Text::tr("This is still %1, which has not taken its new address yet.").arg(owner->title),
        Text::tr("Cycle its power, or disconnect it.")};
}

/// Without those that a run for this entry leaves when it is stopped.
QList<Difference> withoutOwnTraces(QList<Difference> signs, const Snapshot &found,
                                   const ModuleEntry &entry, bool wasCutOff)
{
    const Settings goal = settingsAtRest(found, entry.settings) + entry.settings;
    signs.removeIf([&](const Difference &sign) {
        const Point &point = sign.point();
        const auto isReached = [&](const Write &wanted) {
            return wanted.point == &point && compare({wanted}, found, withOutputs).isEmpty();
        };
        // A restart has sent it to the power-on value that it was given.
        const Write *powerOn = nullptr;
        if (point.isOutput())
            powerOn = writeOf(entry.settings, found.model()->point(*found.model()->channelOf(point),
                                                                   Role::PowerOn));
        if (powerOn && isReached({&point, powerOn->value, powerOn->range}))
            return true;
        // A range is switched in steps, and by way of another.
        const bool isOnItsWay =
            wasCutOff && (point.role == Role::Range || point.type == Point::Analog);
        return isOnItsWay || std::ranges::any_of(goal, isReached);
    });
    return signs;
}

Error usedModuleError(const QList<Difference> &signs)
{
    constexpr int mostNamed = 4;
    QList<Text> named;
    for (const Difference &sign : signs.mid(0, mostNamed))
        named.append(Text::tr("%1 is %2").arg(sign.point().mention(), sign.actualText()));
    return {Error::Blocked,
            Text::tr("This module is not as from the factory: %1.").arg(Text::list(named)),
            Text::byAudience(Text::tr("If it is not in use, give --overwrite."),
                             Text::tr("If it is not in use, tick “Overwrite a used module”."))};
}

} // namespace

bool isGivenItsAddress(const Model &model)
{
    return model.point(Role::Address) || model.point(Role::Ip);
}

Target factoryPlaceOf(const ModuleEntry &entry)
{
    const Model &model = *entry.target.model;
    if (!isGivenItsAddress(model))
        return entry.target;
    if (!model.factoryHost.isEmpty())
        return Target::usual(Endpoint::network(model.factoryHost), &model);
    Target target{entry.target.endpoint, model.factory, &model};
    target.station.line = entry.target.station.line;
    // A gateway speaks its own protocol to us, whatever the module behind it does.
    if (!target.endpoint.isSerial())
        target.station = entry.target.station.withAddress(model.factory.address);
    return target;
}

Result<Target> factoryPlaceOn(const ModuleEntry &entry, const QString &portOrHost)
{
    const Result<Endpoint> endpoint = entry.target.isEthernetModule()
                                          ? Endpoint::parseHost(portOrHost)
                                          : Endpoint::serial(portOrHost);
    if (!endpoint)
        return endpoint.error();
    const Target onItsLine = factoryPlaceOf(entry);
    if (isSameLine(*endpoint, onItsLine.endpoint))
        return onItsLine;
    if (!isGivenItsAddress(*entry.target.model))
        return Target{*endpoint, entry.target.station, entry.target.model};
    return Target::usual(*endpoint, entry.target.model);
}

Target onLineOf(const ModuleEntry &entry, Target place)
{
    if (!place.isEthernetModule())
        place.endpoint = entry.target.endpoint;
    return place;
}

Settings settingsAtRest(const Snapshot &spare, const Settings &wanted)
{
    const Model &model = *spare.model();
    Settings settings;
    for (const Point &point : model.points) {
        const Channel *channel = model.channelOf(point);
        const Range *range = channel ? rangeAtRest(spare, *channel, wanted) : nullptr;
        if (!spare.checkWritable(point, range))
            continue;
        if (const std::optional<Write> rest = restOf(point, channel, range))
            settings.append(*rest);
    }
    return settings;
}

Result<> checkFreshPlace(const ModuleEntry &entry, const Target &place,
                         const QList<Neighbour> &plant)
{
    const Neighbour *occupant = workingModuleAt(place, entry, plant);
    if (!occupant)
        return {};
    const bool isOtherModel =
        occupant->target.model && occupant->target.model->name != entry.target.model->name;
    if (isOtherModel || !occupant->settings.isEmpty())
        return {};
    return placeTakenError(*occupant, place);
}

Result<> checkSpare(ModuleClient &spare, const ModuleEntry &entry, const QList<Neighbour> &plant,
                    UsedSpare used)
{
    if (const auto read = fetchSettings(spare); !read)
        return read.error();
    const Snapshot found = spare.snapshot();
    if (entry.isPlanned) {
        if (auto other = checkNotAwaitingPowerCycle(found, entry, plant); !other)
            return other;
    }

    const Neighbour *occupant = workingModuleAt(found.target, entry, plant);
    const bool wasCutOff = found.ownWork() && found.ownWork()->kind == WorkKind::Replacement;
    QList<Difference> signs = compare(settingsAtRest(found), found, withOutputs);
    // A cabinet's modules are much alike, so one that is done would pass for one that is half done.
    const bool mayBeDone = occupant || std::ranges::any_of(plant, [&](const Neighbour &other) {
                               return !other.isPlanned && other.target.model == found.model()
                                      && other.target.station.key() == found.target.station.key()
                                      && !isSamePlace(other.target, entry.target);
                           });
    if (wasCutOff || !mayBeDone)
        signs = withoutOwnTraces(signs, found, entry, wasCutOff);

    if (occupant && occupant->target.model == found.model()
        && (!signs.isEmpty() || compare(occupant->settings, found).isEmpty()))
        return placeTakenError(*occupant, found.target);
    if (used == UsedSpare::Refuse && !signs.isEmpty())
        return usedModuleError(signs);
    return {};
}

} // namespace dam
