#include "settings/replacement.h"

#include "catalogue/network_settings.h"
#include "catalogue/value_format.h"
#include "catalogue/value_parser.h"
#include "plant/plant_job.h"

namespace dam {

namespace {

constexpr Scope withAddresses{.hasAddresses = true};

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
void putPlantsIp(Settings &settings, const Target &dead)
{
    const Model &model = *dead.model;
    const auto ip = parseIpv4(dead.endpoint.name());
    // A name, or a forwarded port, says nothing of the module's own address.
    if (!ip || dead.endpoint.port() != Endpoint::modbusPort)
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

Settings settingsForReplacement(const ModuleEntry &dead)
{
    const Model &model = *dead.target.model;
    const Station &station = dead.target.station;
    Settings settings = dead.settings;
    put(settings, model.point(Role::Address), QString::number(station.address));
    if (dead.target.endpoint.isSerial()) {
        put(settings, model.point(Role::Baud), QString::number(station.serial.baud));
        put(settings, model.point(Role::Parity), nameOf(parityNames, station.serial.parity));
    }
    putPlantsIp(settings, dead.target);
    return settings;
}

/// A task of the dead module, whose `work` is done on the fresh one.
Task visitToFresh(const PlantModule &dead, const Target &fresh, const Text &title,
                  const std::function<Result<>(ModuleClient &)> &work)
{
    const ModuleEntry entry{.name = dead.entry().name, .target = fresh};
    const auto visit = [&workspace = dead.workspace(), entry, work](ModuleClient &own) {
        return workspace.visit(entry, work, own.stop(), [&](const Text &text) { own.tell(text); });
    };
    return {.title = title, .work = visit, .worksOffline = true};
}

/// Returns what is left to do by hand.
Result<Text> adoptFresh(PlantModule &dead, const Target &fresh, const RestorePlan &plan,
                        bool needsPowerCycle)
{
    const Target place = dead.entry().target;
    // The new unit has another serial number, and none of the old one's unfinished work.
    if (dead.snapshot().unfinished)
        std::ignore = dead.discardUnfinished();
    if (const auto adopted = dead.retarget(place); !adopted)
        return adopted.error();

    QList<Text> sentences;
    if (plan.unwritable.isEmpty())
        sentences.append(
            Text::tr("The new module has all the saved settings, and they have been read back."));
    else
        sentences.append(plan.describeUnwritable());
    if (!isSameLine(fresh.endpoint, place.endpoint) && !place.isEthernetModule())
        sentences.append(Text::tr("Now move it to %1.").arg(place.endpoint.toString()));
    else if (needsPowerCycle)
        sentences.append(Text::tr("Now cycle its power, so that it takes its new address."));
    return Text::sentences(sentences);
}

} // namespace

Target factoryPlaceOf(const ModuleEntry &dead)
{
    const Model &model = *dead.target.model;
    if (!model.factoryHost.isEmpty())
        return Target::usual(Endpoint::network(model.factoryHost), &model);
    Target target{dead.target.endpoint, model.factory, &model};
    target.station.line = dead.target.station.line;
    // A gateway speaks its own protocol to us, whatever the module behind it does.
    if (!target.endpoint.isSerial())
        target.station = dead.target.station.withAddress(model.factory.address);
    return target;
}

Result<> checkReplaceable(const ModuleEntry &dead)
{
    if (dead.target.model && !dead.target.model->point(Role::Address)
        && !dead.target.model->point(Role::Ip)) {
        return Error{
            Error::BadInput,
            Text::tr("A %1 has no settings that can be written.").arg(dead.target.model->name),
            Text::tr("Set the new module's switches as the Wiring page shows, and connect it.")};
    }
    if (dead.settings.isEmpty()) {
        return Error{
            Error::BadInput, Text::tr("No settings have been saved for this module."),
            Text::tr("Add the new module, and restore a backup file to it or set it up by hand.")};
    }
    return {};
}

Result<> checkFreshPlace(const ModuleEntry &dead, const Target &fresh,
                         const QList<Neighbour> &plant)
{
    for (const Neighbour &other : plant) {
        // An Ethernet module may answer to every unit id.
        const bool isThere = isSamePlace(other.target, fresh)
                             || (dead.target.isEthernetModule()
                                 && isSameLine(other.target.endpoint, fresh.endpoint));
        if (isThere && !isSamePlace(other.target, dead.target)) {
            const Text remedy =
                dead.target.isEthernetModule()
                    ? Text::tr("Give that module another IP first, or the new one on its web page.")
                    : Text::tr(
                        "Connect the new module alone to another port, and choose that port here.");
            return Error{Error::BadInput,
                         Text::tr("%1 is already at %2.")
                             .arg(other.title, other.target.station.describe(fresh.endpoint)),
                         remedy};
        }
    }
    return {};
}

Result<RestorePlan> planReplacement(ModuleClient &fresh, const ModuleEntry &dead)
{
    auto plan = planRestore(fresh, settingsForReplacement(dead), withAddresses);
    if (plan)
        plan->writes.kind = WorkKind::Replacement;
    return plan;
}

void planReplacement(PlantModule &dead, const Target &fresh, const std::stop_token &stop,
                     const Completion<Result<RestorePlan>> &done)
{
    const ModuleEntry entry = dead.entry();
    for (const Result<> &checked :
         {checkReplaceable(entry), checkFreshPlace(entry, fresh, dead.neighbours()),
          dead.checkSameWorld(fresh.endpoint)}) {
        if (!checked) {
            done(checked.error());
            return;
        }
    }

    const auto plan = std::make_shared<RestorePlan>();
    const auto look = [plan, entry](ModuleClient &client) {
        return storeIn(*plan, planReplacement(client, entry));
    };
    dead.start(visitToFresh(dead, fresh, {}, look), stop, [plan, done](const Result<> &planned) {
        if (planned)
            done(*plan);
        else
            done(planned.error());
    });
}

void replace(PlantModule &dead, const Target &fresh, const RestorePlan &shown,
             const std::stop_token &stop, const Completion<Result<Text>> &done)
{
    const auto needsPowerCycle = std::make_shared<bool>(false);
    const auto handOver = [shown, needsPowerCycle](ModuleClient &client) {
        auto restored = restore(client, shown);
        *needsPowerCycle = client.snapshot().nextStation || shown.writes.network;
        return restored;
    };
    const auto conclude = [&dead, fresh, shown, needsPowerCycle, done](const Result<> &restored) {
        if (restored)
            done(adoptFresh(dead, fresh, shown, *needsPowerCycle));
        else
            done(restored.error());
    };
    dead.start(visitToFresh(dead, fresh, Text::tr("Replacement"), handOver), stop, conclude);
}

Result<RestorePlan> planReplacement(PlantModule &dead, const Target &fresh,
                                    const std::stop_token &stop)
{
    return waitFor<Result<RestorePlan>>(
        [&](const auto &done) { planReplacement(dead, fresh, stop, done); });
}

Result<Text> replace(PlantModule &dead, const Target &fresh, const RestorePlan &shown,
                     const std::stop_token &stop)
{
    return waitFor<Result<Text>>(
        [&](const auto &done) { replace(dead, fresh, shown, stop, done); });
}

Result<PlantModule *> moveToNewHost(Plant &plant, PlantModule &module, const Target &place)
{
    module.forgetMove();
    const bool wasFeeding = module.isFeeding();
    auto moved = plant.move(&module, place);
    if (moved && wasFeeding)
        std::ignore = (*moved)->startFeeding();
    return moved;
}

} // namespace dam
