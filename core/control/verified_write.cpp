#include "control/verified_write.h"

#include "catalogue/point_codec.h"
#include "catalogue/value_format.h"
#include "control/takeover.h"

namespace dam {

namespace {

// A drag at 9600 baud has no time for a third transaction in every write.
constexpr auto oldestRangeInSeries = 200ms;

Text overrideRemedy()
{
    return Text::tr("Check whether a tripped watchdog, an alarm or another master overrides it.");
}

Result<Request> makeReady(ModuleClient &client, const WriteOrder &order)
{
    if (const auto known = client.recognise(); !known)
        return known.error();
    auto request = order.makeRequest();
    if (!request)
        return request;
    // Its reads may have opened a new connection.
    if (const auto known = client.recognise(); !known)
        return known.error();
    if (client.stop().stop_requested())
        return Error::cancelled();
    return request;
}

WriteResult judge(ModuleClient &client, const WriteOrder &order, const Result<Reply> &reply)
{
    if (!mayHaveBeenActedOn(reply))
        return {WriteOutcome::NotDone, reply.error()};

    // Once a write is on its way, finding out what became of it matters more than a quick cancel.
    ModuleClient committed = client.uncancellable();
    const auto isHeld = committed.becomesTrue([&] { return order.isHeld(committed); });
    const Text doubt =
        Text::tr("The write was not confirmed, and may or may not have taken effect.");
    if (!isHeld)
        return {WriteOutcome::PossiblyDone, isHeld.error().with(doubt)};
    if (*isHeld)
        return {WriteOutcome::Done};
    if (reply.failedWith(Error::Postponed))
        return {WriteOutcome::PossiblyDone, reply.error().with(doubt)};
    if (reply.failedWith(Error::Faulted))
        return {WriteOutcome::NotDone, reply.error()};

    const Text remedy =
        reply
            ? overrideRemedy()
            : Text::tr("It did not acknowledge the write either: check the line, then try again.");
    return {WriteOutcome::NotDone,
            Error{Error::NotKept, Text::tr("The module did not keep what was written."), remedy}};
}

/// `announced` is filled just before the request first goes out.
WriteResult deliver(ModuleClient &client, const WriteOrder &order, QList<Change> &announced)
{
    Exchange &exchange = client.exchange();
    const TimePoint busyLimit = client.clock().now() + Exchange::longestBusy;
    for (int round = 0;; ++round) {
        const auto request = makeReady(client, order);
        if (!request)
            return {WriteOutcome::NotDone, request.error()};
        for (const Change &change : order.changes.sliced(announced.size()))
            announced.append(client.state().announce(change));

        exchange.keepTurn();
        const Station station = client.snapshot().target.station.withLeeway(order.leeway);
        const auto reply = exchange.transact(station, *request);
        const bool wasClosed = reply.failedWith(Error::Unreachable) && reply.error().isUnsent
                               && !exchange.endpoint().isSerial();
        if (wasClosed && round == 0) {
            client.state().update([](Snapshot &snapshot) { snapshot.connection = -1; });
            continue;
        }
        if (!reply.failedWith(Error::Busy) || client.clock().now() >= busyLimit)
            return judge(client, order, reply);
        if (const auto slept = client.sleepUntil(client.clock().now() + Exchange::deferral); !slept)
            return {WriteOutcome::NotDone, slept};
    }
}

Result<> checkRange(ModuleClient &client, const Write &write)
{
    const Point *selector = client.snapshot().model()->rangePointOf(*write.point);
    if (!selector)
        return {};
    Duration age = client.state().isInSeries(write.point->name) ? oldestRangeInSeries : 0ms;
    const auto fits = client.becomesTrue([&]() -> Result<bool> {
        client.exchange().keepTurn();
        if (const auto read = client.refresh({selector}, age); !read)
            return read.error();
        age = 0ms;
        return client.snapshot().reading(*write.point).range == write.range;
    });
    if (!fits)
        return fits.error();
    if (!*fits)
        return rangeChangedError(client.snapshot(), *write.point);
    return {};
}

/// What goes into the bits of its register that `point` does not own.
Words surroundingsOf(const Snapshot &snapshot, const Point &point)
{
    Words words = snapshot.sample(point).words;
    if (point.mask == 0 || words.size() != 1)
        return words;

    const Model &model = *snapshot.model();
    const bool mayTrip = snapshot.reading(model.point(Role::WatchdogEnabled)).isOn();
    for (const Point &other : model.points) {
        if (other.block != point.block)
            continue;
        words[0] &= quint16(~other.commandBits);
        // A zero would erase a trip that has come since the register was read.
        if (other.role == Role::WatchdogTripped && point.access == Access::ClearOnly && mayTrip)
            words[0] |= quint16(other.mask);
    }
    return words;
}

Result<Request> requestFor(ModuleClient &client, const QList<Write> &writes, const Block &block)
{
    Words words;
    for (const Write &write : writes) {
        if (const auto checked = checkRange(client, write); !checked)
            return checked.error();
        if (const QMap<bool, quint16> &codes = write.point->writeCodes;
            codes.contains(write.value == Value(true))) {
            words += codes.value(write.value == Value(true));
            continue;
        }
        // The other bits of the register may have changed since they were last read.
        if (write.point->mask != 0) {
            client.exchange().keepTurn();
            if (const auto current = client.read(write.point->block); !current)
                return current.error();
        }
        words += write.encoded(surroundingsOf(client.snapshot(), *write.point));
    }
    return Request::write(block, words);
}

Change changeOf(const Snapshot &before, const Write &write)
{
    const Point &point = *write.point;
    const auto old = before.reading(point).current();
    const auto coded = decode(point, write.encoded(), write.range);
    return {point.name, old ? scriptText(*old) : QString(),
            scriptText(coded.value_or(write.value))};
}

} // namespace

WriteResult writeAndVerify(ModuleClient &client, const WriteOrder &order)
{
    if (const auto taken = takeOver(client); !taken)
        return {WriteOutcome::NotDone, taken};

    const FlagScope writing(client.state(), &Snapshot::isWriting);
    QList<Change> announced;
    WriteResult result = deliver(client, order, announced);
    for (Change &change : announced) {
        change.outcome = result.outcome;
        client.report(change);
    }
    return result;
}

WriteResult writeAndVerify(ModuleClient &client, const Request &request, const Block &block,
                           const QList<Change> &changes)
{
    const auto isHeld = [&](ModuleClient &committed) -> Result<bool> {
        const auto words = committed.read(block);
        if (!words)
            return words.error();
        return words->first(request.values().size()) == request.values();
    };
    return writeAndVerify(client, {changes, [&] { return request; }, isHeld});
}

WriteResult writePoints(ModuleClient &client, const QList<Write> &writes)
{
    Block block = writes.first().point->block;
    block.count = writes.last().point->block.end() - block.address;

    Write differing = writes.first();
    const auto isHeld = [&](ModuleClient &committed) -> Result<bool> {
        const auto words = committed.read(block);
        if (!words)
            return words.error();
        for (const Write &write : writes) {
            differing = write;
            const Block &own = write.point->block;
            if (!write.isHeldBy(words->sliced(own.address - block.address, own.count)))
                return false;
        }
        return true;
    };
    WriteOrder order{.makeRequest = [&] { return requestFor(client, writes, block); },
                     .isHeld = isHeld};
    for (const Write &write : writes) {
        order.changes.append(changeOf(client.snapshot(), write));
        // Between its two words, such a code would be neither the old value nor the new.
        if (write.range && write.range->last.value > std::numeric_limits<quint16>::max())
            order.leeway = Station::Leeway::OneRequest;
    }

    WriteResult result = writeAndVerify(client, order);
    if (result.status.failedWith(Error::NotKept)) {
        Error named = notHeldError(client.snapshot(), differing);
        named.remedy = result.status.error().remedy;
        result.status = named;
    }
    return result;
}

bool mayHaveBeenActedOn(const Result<Reply> &reply)
{
    if (reply)
        return true;
    return !reply.error().isUnsent && !reply.failedWith(Error::Refused)
           && !reply.failedWith(Error::Busy);
}

Error notHeldError(const Snapshot &snapshot, const Write &write)
{
    const Point &point = *write.point;
    const Reading reading = snapshot.reading(point);
    if (reading.range != write.range)
        return rangeChangedError(snapshot, point);
    return {Error::NotKept,
            Text::tr("The module did not keep %1 for %2; it holds %3.")
                .arg(displayText(point, write.value, write.range), point.mention(),
                     displayText(point, reading)),
            overrideRemedy()};
}

Error rangeChangedError(const Snapshot &snapshot, const Point &point)
{
    const Range *range = snapshot.reading(point).range;
    return {Error::Changed,
            Text::tr("The range of %1 has been changed meanwhile, and is now %2.")
                .arg(point.mention(), range ? range->title() : Text::tr("Invalid")),
            Text::tr("Check whether another master sets it, then start again.")};
}

} // namespace dam
