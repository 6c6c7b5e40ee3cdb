#pragma once

#include "catalogue/read_plan.h"
#include "control/module_state.h"

namespace dam {

/// What a procedure holds to work on one module. Its calls block, keep the module's state up to
/// date, and return early when `stop` is requested.
class ModuleClient
{
public:
    /// How old a copy a gateway is reckoned to answer from.
    static constexpr auto oldestCopy = 1s;

    ModuleClient(Exchange &exchange, ModuleState &state, std::stop_token stop = {});

    Exchange &exchange() const { return m_exchange; }
    ModuleState &state() const { return m_state; }
    Clock &clock() const { return m_exchange.clock(); }
    const std::stop_token &stop() const { return m_stop; }
    Snapshot snapshot() const { return m_state.snapshot(); }
    /// For putting things back after a cancel.
    ModuleClient uncancellable() const;
    /// A copy that also tells `witness` of each change that it makes.
    ModuleClient witnessedBy(std::function<void(const Change &)> witness) const;

    /// Makes sure that the expected module is there, unless that is known for this connection.
    Result<> recognise();
    /// One look for it, at `station`. If it is there, that is its station from now on.
    Result<> recogniseAt(const Station &station, const Station &asAsked);
    /// As recognise(), and fails for a device that is not in the catalogue.
    Result<const Model *> model();

    /// Reads the points, and any range that they need and that is not known.
    Result<> read(const PointList &points);
    /// As read(), for only those that are not known.
    Result<> readMissing(const PointList &points);
    Result<Words> read(const Block &block);
    /// Files the outcome of a read that the caller made itself.
    Result<> take(const PlannedRead &read, const Result<Reply> &reply);

    /// As read(), for only those that were last read longer ago than `age`.
    Result<> refresh(const PointList &points, Duration age);
    /// Asks `isSo` again for a moment while it says no, since a gateway may answer from an old
    /// copy.
    Result<bool> becomesTrue(const std::function<Result<bool>()> &isSo) const;
    /// Reads the points, and gives a write that the module does not hold, if there is one.
    Result<std::optional<Write>> firstNotHeld(const QList<Write> &writes);

    void tell(const Text &text) const { m_state.tell(text); }
    void report(const Change &change) const;

    Result<> sleepUntil(TimePoint time) const;
    /// Waits, and reads `point` now and then so that a communication timeout does not run out.
    Result<> idleUntil(TimePoint time, const Point &point);

private:
    Result<> findUnitId(const Snapshot &known);
    Result<> accept(const Identity &identity, const Station &station);
    Result<> confirmWithoutIdentity(const Station &station, const Station &asAsked);

    Exchange &m_exchange;
    ModuleState &m_state;
    std::stop_token m_stop;
    std::function<void(const Change &)> m_witness;
};

/// The points, and the ranges and flags that they need, unless `snapshot` has those and they last.
PointList withSupports(const Snapshot &snapshot, const PointList &points);

} // namespace dam
