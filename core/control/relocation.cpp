#include "control/relocation.h"

#include "catalogue/point_codec.h"
#include "catalogue/value_format.h"
#include "control/pending_moves.h"

namespace dam {

namespace {

// A module may restart to take its new settings.
constexpr int lookRounds = 3;
constexpr auto pauseBetweenRounds = 300ms;

/// Every link point that the firmware has, with its new or else its stored value.
QList<Write> completed(const Snapshot &snapshot, const QList<Write> &writes)
{
    QList<Write> all;
    for (const Point *point : snapshot.model()->pointsWhere(&Point::isLinkSetting)) {
        const auto asked = std::ranges::find(writes, point, &Write::point);
        if (asked != writes.end())
            all.append(*asked);
        else if (const auto stored = snapshot.reading(*point).current())
            all.append({point, *stored});
    }
    std::ranges::sort(all, {}, [](const Write &write) { return write.point->block.address; });
    return all;
}

Error severalLinkSettingsError()
{
    return {Error::BadInput, Text::tr("This module cannot take these link settings in one write."),
            Text::tr("Change them one at a time.")};
}

/// One request from the first to the last register that changes: after the first of several
/// requests the module might no longer be listening.
Result<Request> linkRequestFor(const Snapshot &snapshot, const QList<Write> &changes)
{
    const auto [first, last] = std::ranges::minmax(
        changes, {}, [](const Write &write) { return write.point->block.address; });
    const Block block{first.point->block.table, first.point->block.address,
                      last.point->block.end() - first.point->block.address};
    Words words;
    for (const Write &write : completed(snapshot, changes)) {
        if (block.contains(write.point->block))
            words +=
                encode(*write.point, write.value, nullptr, snapshot.sample(*write.point).words);
    }
    if (words.size() != block.count)
        return severalLinkSettingsError();
    return Request::write(block, words);
}

/// A pseudo-terminal ignores parity, so the module itself may answer at its new one. A second
/// module would have that parity stored; this one still has its old.
bool isItself(ModuleClient &client, const Station &there)
{
    const Snapshot snapshot = client.snapshot();
    const Point *parity = snapshot.model()->point(Role::Parity);
    if (!parity || !there.reachesSameDeviceAs(snapshot.target.station))
        return false;
    const auto reply =
        client.exchange().transact(there, Request::read(parity->block), client.stop());
    return reply && reply->values == snapshot.sample(*parity).words;
}

Result<> lookFor(ModuleClient &client, const QList<Station> &places)
{
    Result<> found;
    for (int round = 0; round < lookRounds; ++round) {
        for (const Station &place : places) {
            found = client.recogniseAt(place, place.withoutRetries());
            if (found || found.failedWith(Error::Unreachable))
                return found;
        }
        client.clock().sleepUntil(client.clock().now() + pauseBetweenRounds, {});
    }
    return found;
}

Result<bool> followAndVerify(ModuleClient &client, const QList<Write> &changes, const Station &from,
                             const Station &to)
{
    QList<Station> places{to};
    for (const Station &place : {from, from.withAddress(to.address)}) {
        if (!places.contains(place))
            places.append(place);
    }

    if (!lookFor(client, places)) {
        const Endpoint &endpoint = client.exchange().endpoint();
        return Error{Error::NoAnswer,
                     Text::tr("After the write, the module answers neither at %1 nor at %2.")
                         .arg(to.describe(endpoint), from.describe(endpoint)),
                     Text::tr("Cycle its power, then search for it. Shorting INIT* to GND at "
                              "power-up restores the factory settings.")};
    }

    if (const auto read =
            client.read(client.snapshot().model()->pointsWhere(&Point::isLinkSetting));
        !read)
        return read.error();
    const Snapshot after = client.snapshot();
    return std::ranges::all_of(changes, [&](const Write &write) { return after.holds(write); });
}

void expectAt(ModuleClient &client, const std::optional<Station> &station)
{
    client.state().update([&](Snapshot &snapshot) {
        snapshot.nextStation = station;
        if (station == snapshot.target.station)
            snapshot.nextStation.reset();
    });
}

void tellOfPendingMove(ModuleClient &client)
{
    const Snapshot snapshot = client.snapshot();
    if (!snapshot.nextStation)
        return;
    client.tell(
        Text::tr("The module has stored the new settings, but stays at %1 until its power is "
                 "cycled. Then it will be at %2.")
            .arg(snapshot.describePlace(),
                 snapshot.nextStation->describe(snapshot.target.endpoint)));
}

/// A refusal or a garbled reply shows a device as well as a sound one does.
Result<bool> isAnswered(ModuleClient &client, Station there)
{
    there.retries = std::min(there.retries, 1);
    const auto reply =
        client.exchange().transact(there, identityRequest(there.protocol), client.stop());
    if (reply.failedWith(Error::Unreachable) || reply.failedWith(Error::Cancelled)
        || reply.failedWith(Error::BadInput))
        return reply.error();
    return !reply.failedWith(Error::NoAnswer) && !isItself(client, there);
}

} // namespace

Station destinationOf(const Snapshot &snapshot, const QList<Write> &writes)
{
    Station station = snapshot.target.station;
    for (const Write &write : completed(snapshot, writes)) {
        if (write.point->role == Role::Address)
            station.address = int(std::get<Quantity>(write.value).value);
        else if (!snapshot.target.endpoint.isSerial())
            continue;
        else if (write.point->role == Role::Baud)
            station.serial.baud = std::get<QString>(write.value).toInt();
        else
            station.serial.parity =
                valueNamed(parityNames, std::get<QString>(write.value)).value_or(Parity::None);
    }
    return station;
}

Result<> checkDestinationFree(ModuleClient &client, const QList<Write> &writes)
{
    const Snapshot snapshot = client.snapshot();
    const Station there = destinationOf(snapshot, writes);
    if (there == snapshot.target.station)
        return {};
    const auto isTaken = isAnswered(client, there);
    if (!isTaken)
        return isTaken.error();
    if (!*isTaken)
        return checkNotPromised(client, there);
    return Error{Error::BadInput,
                 Text::tr("Another device already answers at %1.")
                     .arg(there.describe(snapshot.target.endpoint)),
                 Text::tr("Choose a free address.")};
}

Result<> checkOnlyOnePlaceFits(ModuleClient &client)
{
    const Snapshot snapshot = client.snapshot();
    if (!snapshot.nextStation)
        return {};
    const Station next = *snapshot.nextStation;
    if (auto read = client.read(snapshot.model()->pointsWhere(&Point::isLinkSetting)); !read)
        return read;
    // A module that has stored the new settings is the one that was given them.
    if (destinationOf(client.snapshot(), {}).reachesSameDeviceAs(next))
        return {};

    const auto isTaken = isAnswered(client, next);
    if (!isTaken)
        return isTaken.error();
    if (!*isTaken) {
        expectAt(client, std::nullopt);
        return {};
    }
    return Error{Error::Blocked,
                 Text::tr("This module was being moved from %1 to %2, and now a module answers at "
                          "each, so nothing was written.")
                     .arg(snapshot.describePlace(), next.describe(snapshot.target.endpoint)),
                 Text::tr("If it is the second, give it that address here. If it is the first, "
                          "discard the unfinished work.")};
}

WriteResult relocate(ModuleClient &client, const QList<Write> &writes)
{
    const Snapshot before = client.snapshot();
    const Station from = before.target.station;
    const Station to = destinationOf(before, writes);
    QList<Write> changes = writes;
    changes.removeIf([&](const Write &write) { return before.holds(write); });
    if (changes.isEmpty()) {
        if (!to.reachesSameDeviceAs(from))
            expectAt(client, to);
        tellOfPendingMove(client);
        return {WriteOutcome::Done};
    }

    const auto isHeld = [&](ModuleClient &committed) {
        expectAt(committed, to);
        return followAndVerify(committed, changes, from, to);
    };
    WriteOrder order{.makeRequest = [&] { return linkRequestFor(before, changes); },
                     .isHeld = isHeld,
                     .leeway = Station::Leeway::OneRequest};
    for (const Write &write : std::as_const(changes)) {
        const auto old = before.reading(*write.point).current();
        order.changes.append(
            {write.point->name, old ? scriptText(*old) : QString(), scriptText(write.value)});
    }

    const FlagScope pause(client.state(), &Snapshot::isPollingPaused);
    WriteResult result = writeAndVerify(client, order);
    if (result.outcome == WriteOutcome::Done) {
        // It was bound to be silent at one place or the other.
        client.exchange().forgetCounts(from);
        client.exchange().forgetCounts(to);
        tellOfPendingMove(client);
    }
    if (result.outcome == WriteOutcome::NotDone)
        expectAt(client, before.nextStation);
    const bool needsSingleWrites = result.status.failedWith(Error::Refused)
                                   && result.status.error().deviceCode == Request::IllegalFunction;
    if (needsSingleWrites && changes.size() > 1)
        result.status = severalLinkSettingsError();
    if (result.status.failedWith(Error::NotKept)) {
        result.status = Error{Error::NotKept,
                              Text::tr("The module did not keep the new settings. It is at %1.")
                                  .arg(client.snapshot().describePlace()),
                              Text::tr("Check that INIT* is not shorted to GND, then try again.")};
    }
    return result;
}

WriteResult writeNetwork(ModuleClient &client, const NetworkSettings &settings)
{
    const Snapshot before = client.snapshot();
    const Point &ip = *before.model()->point(Role::Ip);
    const NetworkSettings old =
        NetworkSettings::fromWords(before.sample(ip).words).value_or(settings);
    QList<Change> changes;
    for (const Role role : {Role::Ip, Role::Mask, Role::Gateway}) {
        const Point &point = *before.model()->point(role);
        changes.append({point.name, old.text(point.field), settings.text(point.field)});
    }

    const Words words = settings.addressWords();
    Block addresses = ip.block;
    addresses.count = int(words.size());
    WriteResult result =
        writeAndVerify(client, Request::write(addresses, words), ip.block, changes);
    if (result.outcome != WriteOutcome::NotDone && settings.ip != old.ip) {
        client.state().update([&](Snapshot &snapshot) {
            snapshot.nextHost = ipv4Text(settings.ip);
            const Endpoint &present = snapshot.target.endpoint;
            if (isSameLine(present, Endpoint::network(snapshot.nextHost, present.port())))
                snapshot.nextHost.clear();
        });
    }
    return result;
}

} // namespace dam
