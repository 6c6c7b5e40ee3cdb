#pragma once

#include "proof/disturbance.h"
#include "proof/envelope.h"
#include "support/meddler.h"
#include "support/rigs.h"

namespace dam::proof {

/// A scenario's module on its line, in simulated time, with a bystander beside it. It watches the
/// terminals at every request, and does to the module what a disturbance says.
class Stage
{
public:
    Stage(const Scenario &scenario, quint32 seed);

    bool canSuffer(Disturbance disturbance) const;
    /// For those that happen at the module.
    void inflict(Disturbance disturbance);
    /// Ends outages, stale reads and a trip, and lets the PLC take back its range.
    void calmDown();
    /// Makes the module another unit in the same state. False if nothing on the wire could show
    /// that.
    bool swapUnit();
    /// Takes whatever the outputs carry now as someone else's doing.
    void admitPresentState();
    void withoutJudging(const std::function<void()> &action);
    /// The terminals are no longer judged.
    void excuseTerminals() { m_isExcused = true; }

    /// Looks at the terminals once more. Empty if they have never left their envelope.
    QString breach();
    quint16 peek(const Cell &cell) const;
    /// Read past the line, so that nothing is disturbed.
    Snapshot presentState(const Model &model);

    test::SimulatedClock clock;
    const std::shared_ptr<sim::VirtualModule> module;
    const std::shared_ptr<sim::Dam3064> bystander;
    const std::shared_ptr<sim::Outlet> outlet;
    const Target target;

private:
    std::optional<QByteArray> intercept(const QByteArray &request, const test::Handler &inner);
    void poke(const Cell &cell);
    void look();

    const Scenario &m_scenario;
    Envelope m_envelope;
    QString m_breach;
    bool m_isExcused = false;
    test::Mishap m_nextMishap;
    test::Mishap m_standingMishap;
    /// It keeps copies all along, so that it has them when it starts to answer from them.
    test::Mishap m_gateway;
    std::optional<Cell> m_ownRange;
};

} // namespace dam::proof
