#include "plant/planning.h"

#include "catalogue/value_format.h"
#include "catalogue/value_parser.h"
#include "control/write_plan.h"
#include "plant/plant_format.h"

namespace dam {

namespace {

void put(Settings &settings, const Point *point, const QString &text)
{
    if (!point)
        return;
    if (const auto value = parseValue(*point, text, nullptr)) {
        settings.removeIf([&](const Write &setting) { return setting.point == point; });
        settings.append({point, *value});
    }
}

std::optional<quint32> addressIn(const Settings &settings, const Point *point)
{
    const Write *setting = writeOf(settings, point);
    return setting ? parseIpv4(scriptText(setting->value)) : std::nullopt;
}

/// The backup may be older than the module's last change of IP.
void putPlantsIp(Settings &settings, const Target &place)
{
    const Model &model = *place.model;
    const auto ip = parseIpv4(place.endpoint.name());
    // A name, or a forwarded port, says nothing of the module's own address.
    if (!ip || place.endpoint.port() != Endpoint::modbusPort)
        return;
    constexpr quint32 usualMask = 0xFFFFFF00;
    NetworkSettings network{
        .ip = *ip, .mask = addressIn(settings, model.point(Role::Mask)).value_or(usualMask)};
    if (!network.check())
        return;
    network.gateway = addressIn(settings, model.point(Role::Gateway)).value_or(0);
    if (!network.check())
        network.gateway = 0;
    for (const Role role : {Role::Ip, Role::Mask, Role::Gateway}) {
        if (const Point *point = model.point(role))
            put(settings, point, network.text(point->field));
    }
}

bool namesPlace(const Point &point)
{
    return point.isLinkSetting() || point.role == Role::Ip;
}

Error notPlannableError(const Point &point)
{
    if (namesPlace(point))
        return {Error::BadInput,
                Text::tr("%1 follows from where the module is planned to be.").arg(point.mention()),
                Text::tr("Change that with Module > Connection.")};
    return {Error::BadInput,
            Text::tr("%1 is no setting, so it cannot be planned.").arg(point.mention()),
            Text::tr("Set it once the module is commissioned.")};
}

Result<Target> placeAfter(Target place, int steps)
{
    if (!place.isEthernetModule()) {
        place.station.address += steps;
        place.findsUnitId = false;
        if (const auto sound = place.station.check(place.endpoint); !sound)
            return sound.error();
        return place;
    }
    if (steps == 0)
        return place;
    constexpr quint32 lastInSubnet = 254;
    const auto ip = parseIpv4(place.endpoint.name());
    if (!ip || (*ip & 0xFF) + quint32(steps) > lastInSubnet)
        return Error{
            Error::BadInput,
            Text::tr("There are not that many IP addresses from %1 on.").arg(place.endpoint.name()),
            Text::tr("Start at a lower one, or plan fewer modules.")};
    place.endpoint = Endpoint::network(ipv4Text(*ip + quint32(steps)), place.endpoint.port());
    return place;
}

} // namespace

Settings settingsWithPlace(const ModuleEntry &entry)
{
    const Model &model = *entry.target.model;
    const Station &station = entry.target.station;
    Settings settings = entry.settings;
    put(settings, model.point(Role::Address), QString::number(station.address));
    if (entry.target.endpoint.isSerial()) {
        put(settings, model.point(Role::Baud), QString::number(station.serial.baud));
        put(settings, model.point(Role::Parity), nameOf(parityNames, station.serial.parity));
    }
    putPlantsIp(settings, entry.target);
    return settings;
}

Snapshot plannedSnapshotOf(const ModuleEntry &entry)
{
    ModuleEntry placed = entry;
    placed.settings = settingsWithPlace(entry);
    Snapshot snapshot = placed.savedSnapshot();

    // The network settings share one block.
    const Model &model = *entry.target.model;
    const auto addressOf = [&](Role role) {
        return addressIn(placed.settings, model.point(role)).value_or(0);
    };
    Words block =
        NetworkSettings{addressOf(Role::Ip), addressOf(Role::Mask), addressOf(Role::Gateway)}
            .addressWords();
    block.resize(NetworkSettings::blockWords);
    for (const Role role : {Role::Ip, Role::Mask, Role::Gateway}) {
        if (const Point *point = model.point(role); point && NetworkSettings::fromWords(block))
            snapshot.samples[point->index] = {block, Quality::Good};
    }
    return snapshot;
}

Result<Settings> settingsAfter(const ModuleEntry &entry, const Assignments &assignments)
{
    const Model &model = *entry.target.model;
    const auto inSignalTerms = entry.inSignalTerms(assignments);
    if (!inSignalTerms)
        return inSignalTerms.error();
    const auto plan = planWrites(plannedSnapshotOf(entry), *inSignalTerms);
    if (!plan)
        return plan.error();

    const Settings placed = settingsWithPlace(entry);
    ModuleEntry changed = entry;
    // The plan has the ranges first.
    for (const Write &write : plan->asked) {
        const Point &point = *write.point;
        const Write *present = writeOf(placed, &point);
        if (namesPlace(point) && present && present->value == write.value)
            continue;
        if (point.isLive || namesPlace(point))
            return notPlannableError(point);
        if (point.role == Role::Range) {
            const Channel &channel = *model.channelOf(point);
            changed.setSavedRange(channel, channel.rangeNamed(std::get<QString>(write.value)));
            continue;
        }
        changed.settings.removeIf([&](const Write &saved) { return saved.point == &point; });
        changed.settings.append(write);
    }
    std::ranges::sort(changed.settings, {}, [](const Write &saved) { return saved.point->index; });
    return changed.settings;
}

Result<ModuleEntries> planModules(const ModuleEntries &plant, const Target &first, int count,
                                  const QString &stem)
{
    if (!first.model)
        return Error{Error::BadInput, Text::tr("A planned module needs a model."),
                     Text::tr("Choose its model.")};
    if (plant.size() + count > mostModules)
        return Error{Error::BadInput,
                     Text::tr("A plant holds at most %1 modules.").arg(mostModules),
                     Text::tr("Split it into several plants.")};
    const QList<Neighbour> neighbours = neighboursOf(plant);
    const QString prefix = stem.trimmed().isEmpty() ? first.model->name : stem.simplified();
    ModuleEntries planned;
    for (int number = 1; planned.size() < count; ++number) {
        const QString name =
            u"%1-%2"_s.arg(prefix, QString::number(number).rightJustified(2, u'0'));
        if (std::ranges::count(plant, name, &ModuleEntry::name) > 0)
            continue;
        const auto place = placeAfter(first, int(planned.size()));
        if (!place)
            return place.error();
        if (const auto vacant = checkVacant(*place, neighbours); !vacant)
            return vacant.error();
        planned.append({.name = name, .target = *place, .isPlanned = true});
    }
    return planned;
}

} // namespace dam
