#include "control/module_client.h"

#include "control/notes.h"

namespace dam {

namespace {

Text describeIdentity(const Identity &identity)
{
    QList<Text> parts{identity.title()};
    if (!identity.firmware.isEmpty())
        parts.append(Text::tr("firmware %1").arg(identity.firmware));
    parts.append(Text::plain(identity.serialNumber));
    return Text::list(parts);
}

Error wrongModule(const Snapshot &snapshot, const Identity &found)
{
    const Identity expected = snapshot.identity.value_or(Identity{.model = snapshot.model()});
    return {Error::WrongModule,
            Text::tr("A different module answers at %1. Expected: %2. Found: %3.")
                .arg(snapshot.describePlace(), describeIdentity(expected), describeIdentity(found)),
            Text::tr("Check the port, the address and the wiring.")};
}

/// However well the module there fits, it is that other module.
Result<> checkNotAnothers(const Snapshot &snapshot, const Station &station)
{
    if (station == snapshot.target.station)
        return {};
    Target there = snapshot.target;
    there.station = station;
    if (isSamePlace(there, snapshot.target))
        return {};
    if (const auto vacant = checkVacant(there, snapshot.neighbours); !vacant)
        return Error{Error::NoAnswer, vacant.error().cause,
                     Text::tr("Check the port, the address and the wiring.")};
    return {};
}

} // namespace

ModuleClient::ModuleClient(Exchange &exchange, ModuleState &state, std::stop_token stop)
    : m_exchange(exchange)
    , m_state(state)
    , m_stop(std::move(stop))
{
}

ModuleClient ModuleClient::uncancellable() const
{
    ModuleClient copy = *this;
    copy.m_stop = {};
    return copy;
}

ModuleClient ModuleClient::witnessedBy(std::function<void(const Change &)> witness) const
{
    ModuleClient copy = *this;
    copy.m_witness = [earlier = m_witness, added = std::move(witness)](const Change &change) {
        if (earlier)
            earlier(change);
        added(change);
    };
    return copy;
}

Result<> ModuleClient::recognise()
{
    const Snapshot known = snapshot();
    if (known.connection == m_exchange.connection())
        return {};
    if (known.target.findsUnitId && !known.nextStation)
        return findUnitId(known);

    auto found = recogniseAt(known.target.station, known.target.station);
    if (!found.failedWith(Error::NoAnswer) || !known.nextStation)
        return found;
    if (recogniseAt(*known.nextStation, *known.nextStation))
        return {};
    return found;
}

Result<> ModuleClient::findUnitId(const Snapshot &known)
{
    const Station &station = known.target.station;
    // Each id gets its first try before any gets a second.
    Result<> first;
    for (int round = 0; round <= station.retries; ++round) {
        for (const int unitId : usualUnitIds) {
            const Station candidate = station.withAddress(unitId);
            const TimePoint start = clock().now();
            auto found = recogniseAt(candidate, candidate.withoutRetries());
            const bool mayBeFull = !found && isTurnedDown(found.error(), clock().now() - start);
            const bool isWorthAnother =
                found.failedWith(Error::NoAnswer) || found.failedWith(Error::Garbled) || mayBeFull;
            if (mayBeFull && !sleepUntil(clock().now() + Exchange::slotPause))
                return Error::cancelled();
            if (!isWorthAnother)
                return found;
            if (first)
                first = found;
            if (!found.failedWith(Error::NoAnswer))
                break;
        }
    }
    return first;
}

Result<> ModuleClient::recogniseAt(const Station &station, const Station &asAsked)
{
    const Snapshot known = snapshot();
    if (auto own = checkNotAnothers(known, station); !own)
        return own;
    if (known.target.skipsIdentification
        || (known.model() && known.model()->signature.kind == Signature::None))
        return confirmWithoutIdentity(station, asAsked);
    auto identity = identify(m_exchange, asAsked, m_state.catalogue(), known.model(), m_stop);
    if (!identity)
        return identity.error();
    // A corrected file for its model does not make it another module.
    if (known.model() && identity->model && identity->model->name == known.model()->name)
        identity->model = known.model();
    if (known.model()
        && (identity->model != known.model() || *identity != known.identity.value_or(*identity))) {
        m_state.update([&](Snapshot &snapshot) { snapshot.newcomer = identity->model; });
        return wrongModule(known, *identity);
    }
    return accept(*identity, station);
}

Result<> ModuleClient::confirmWithoutIdentity(const Station &station, const Station &asAsked)
{
    const Target target = snapshot().target;
    // The connection must be open, or opening it would put the module in doubt again.
    const auto reply =
        m_exchange.transact(asAsked, Request::read(target.model->points.first().block), m_stop);
    if (!reply && !reply.failedWith(Error::Refused))
        return reply.error();
    return accept({.model = target.model}, station);
}

Result<> ModuleClient::accept(const Identity &identity, const Station &station)
{
    const Snapshot before = snapshot();
    const Confirmations &confirmations = m_state.catalogue().confirmations();
    const QStringList confirmed =
        identity.model ? confirmations.confirmedOf(*identity.model, identity.firmware)
                       : QStringList();
    m_state.update([&](Snapshot &snapshot) {
        snapshot.confirmed = confirmed;
        snapshot.identity = identity;
        snapshot.connection = m_exchange.connection();
        snapshot.target.station = station;
        snapshot.target.findsUnitId = false;
        snapshot.target.model = identity.model;
        snapshot.samples.resize(identity.model ? identity.model->points.size() : 0);
        if (snapshot.nextStation == station)
            snapshot.nextStation.reset();
    });

    const bool hasArrived = before.nextStation == station && before.target.station != station;
    if (hasArrived) {
        const Snapshot after = snapshot();
        moveNotes(m_state, before.target);
        tell(Text::tr("The module is now at %1.").arg(after.describePlace()));
    }
    return {};
}

Result<const Model *> ModuleClient::model()
{
    if (const auto known = recognise(); !known)
        return known.error();
    const Snapshot now = snapshot();
    if (now.model())
        return now.model();
    return Error{Error::WrongModule,
                 Text::tr("The device at %1 is not a known model.").arg(now.describePlace()),
                 Text::tr("Name its model with --model, or add a model file for it.")};
}

Result<> ModuleClient::read(const PointList &points)
{
    const Snapshot known = snapshot();
    for (const PlannedRead &planned : planReads(*known.model(), withSupports(known, points))) {
        const auto reply =
            m_exchange.transact(known.target.station, Request::read(planned.block), m_stop);
        if (auto taken = take(planned, reply); !taken)
            return taken;
    }
    return {};
}

Result<> ModuleClient::readMissing(const PointList &points)
{
    const Snapshot known = snapshot();
    PointList missing = withSupports(known, points);
    missing.removeIf(
        [&](const Point *point) { return known.sample(*point).quality == Quality::Good; });
    return read(missing);
}

Result<Words> ModuleClient::read(const Block &block)
{
    const auto reply = m_exchange.transact(snapshot().target.station, Request::read(block), m_stop);
    if (const auto taken = take({block}, reply); !taken)
        return taken.error();
    return reply->values;
}

Result<> ModuleClient::take(const PlannedRead &read, const Result<Reply> &reply)
{
    if (reply) {
        m_state.store(read.block, reply->values, reply->time);
        return {};
    }
    if (read.isOptional && (reply.failedWith(Error::Refused) || reply.failedWith(Error::Faulted))) {
        m_state.mark(read.block, Quality::Absent);
        return {};
    }
    m_state.mark(read.block, Quality::Stale);
    return reply.error();
}

Result<> ModuleClient::refresh(const PointList &points, Duration age)
{
    const Snapshot known = snapshot();
    PointList old = points;
    old.removeIf([&](const Point *point) {
        return known.sample(*point).quality == Quality::Good
               && clock().now() - m_state.lastRead(*point) < age;
    });
    return read(old);
}

Result<bool> ModuleClient::becomesTrue(const std::function<Result<bool>()> &isSo) const
{

    constexpr auto pause = 100ms;
    const TimePoint limit = clock().now() + oldestCopy;
    for (;;) {
        const bool isLastTry = clock().now() >= limit;
        auto answer = isSo();
        if (!answer || *answer || isLastTry)
            return answer;
        if (const auto slept = sleepUntil(clock().now() + pause); !slept)
            return slept.error();
    }
}

Result<std::optional<Write>> ModuleClient::firstNotHeld(const QList<Write> &writes)
{
    // The outputs are read last: they are what another master is likeliest to write.
    PointList settings;
    PointList outputs;
    for (const Write &write : writes) {
        if (write.point->isOutput())
            outputs.append(write.point);
        else
            settings.append(write.point);
        settings.append(snapshot().model()->rangePointOf(*write.point));
    }
    settings.removeAll(nullptr);

    std::optional<Write> differing;
    const auto isSettled = becomesTrue([&]() -> Result<bool> {
        for (const PointList &points : {settings, outputs}) {
            if (const auto done = read(points); !done)
                return done.error();
        }
        const Snapshot now = snapshot();
        const auto found =
            std::ranges::find_if(writes, [&](const Write &write) { return !now.holds(write); });
        differing.reset();
        if (found != writes.end())
            differing = *found;
        return !differing;
    });
    if (!isSettled)
        return isSettled.error();
    return differing;
}

void ModuleClient::report(const Change &change) const
{
    m_state.report(change);
    if (m_witness)
        m_witness(change);
}

Result<> ModuleClient::sleepUntil(TimePoint time) const
{
    if (!clock().sleepUntil(time, m_stop))
        return Error::cancelled();
    return {};
}

Result<> ModuleClient::idleUntil(TimePoint time, const Point &point)
{
    constexpr auto interval = 200ms;
    // The last stretch is left free, so that a read does not make the caller late.
    while (clock().now() + 2 * interval < time) {
        if (auto slept = sleepUntil(clock().now() + interval); !slept)
            return slept;
        if (auto refreshed = read({&point}); !refreshed)
            return refreshed;
    }
    return sleepUntil(time);
}

PointList withSupports(const Snapshot &snapshot, const PointList &points)
{
    PointList needed = points;
    for (const Point *point : points) {
        for (const int index : point->supports) {
            const Point &support = snapshot.model()->points[index];
            if (support.isLive || snapshot.sample(support).quality != Quality::Good)
                needed.append(&support);
        }
    }
    return needed;
}

} // namespace dam
