#include "control/pending_moves.h"

#include "control/relocation.h"

namespace dam {

namespace {

/// The plant's modules on this line, and every address at the module's own settings.
QList<Station> stationsBeside(const Snapshot &snapshot)
{
    QList<Station> stations;
    for (int address = 0; address <= Station::highestAddress; ++address)
        stations.append(snapshot.target.station.withAddress(address));
    for (const Neighbour &neighbour : snapshot.neighbours) {
        if (isSameLine(neighbour.target.endpoint, snapshot.target.endpoint))
            stations.append(neighbour.target.station);
    }
    stations.removeIf([&](const Station &station) {
        return station.reachesSameDeviceAs(snapshot.target.station);
    });
    return stations;
}

/// A note does not know what has been done to its module by other means since.
Result<bool> isStillPending(const ModuleClient &client, Target from, const UnfinishedWork &note)
{
    from.station.retries = std::min(from.station.retries, 1);
    ModuleState state(from, client.state().catalogue());
    ModuleClient other(client.exchange(), state, client.stop());
    const auto model = other.model();
    const auto read =
        model ? other.read((*model)->pointsWhere(&Point::isLinkSetting)) : model.error();
    if (read)
        return destinationOf(other.snapshot(), {}).reachesSameDeviceAs(*note.nextStation);
    if (read.failedWith(Error::Cancelled) || read.failedWith(Error::Unreachable))
        return read.error();
    // A module of a plant that is switched off will be back. Any other may have left for good.
    return note.isOfNamedModule();
}

} // namespace

Result<> checkNotPromised(ModuleClient &client, const Station &there)
{
    const Snapshot snapshot = client.snapshot();
    const Endpoint &line = snapshot.target.endpoint;
    for (const Station &station : stationsBeside(snapshot)) {
        const Target from{line, station};
        for (const UnfinishedWork &note : client.state().workFolder().load(from)) {
            if (!note.nextStation || Place(line, *note.nextStation) != Place(line, there))
                continue;
            const auto isPending = isStillPending(client, from, note);
            if (!isPending)
                return isPending.error();
            if (!*isPending)
                continue;
            return Error{
                Error::BadInput,
                Text::tr("The module at %1 takes address %2 at its next power-up.")
                    .arg(station.describe(line), there.address),
                Text::tr(
                    "Choose a free address. If that module is gone, discard its unfinished work.")};
        }
    }
    return {};
}

} // namespace dam
