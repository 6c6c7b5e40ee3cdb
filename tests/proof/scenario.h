#pragma once

#include "control/module_client.h"
#include "simulator/virtual_module.h"

#include <QRandomGenerator>

namespace dam::proof {

/// A coil or register by the manual's address, and a value for it.
struct Cell
{
    int address = 0;
    quint16 value = 0;
    Table table = Table::Holding;
};

/// What a procedure asks of one output, in V or mA, or 0 and 1 for a contact.
struct Asked
{
    int output = 0;
    /// With the rest value of each range on the way. That of 0 V or 0 mA goes without saying.
    QList<sim::Signal> terminals;
    QList<sim::Signal> powerOn;
    QList<sim::Signal> fallback;
};

using Work = std::function<Result<>(ModuleClient &)>;

/// A procedure on a module in some state, and what must come of it by the module's manual.
struct Scenario
{
    QByteArray name;
    /// Makes the module in its starting state. The same random numbers give the same state.
    std::function<std::shared_ptr<sim::VirtualModule>(Clock &, QRandomGenerator &)> makeModule;
    Work procedure;

    QList<Asked> asked;
    /// What the module must hold in the end, to within one code.
    QList<Cell> goal;
    /// Outputs that a range change puts to rest, and for which no value is asked.
    QList<Cell> leftAtRest;
    /// These must end as they began.
    QList<Cell> putBack;
    /// What may be written besides all those.
    QList<Cell> passedThrough;
    /// For what is no coil or register.
    std::function<bool(sim::VirtualModule &)> isReached = [](sim::VirtualModule &) { return true; };

    /// What a PLC might write to the same channel: its setpoint, and its range.
    std::optional<Cell> foreignSetpoint;
    std::optional<Cell> foreignRange;
    /// What a second job would set.
    const char *rivalWrite = nullptr;
    bool hasContacts = false;
    /// An alarm switches an output, with no write to it.
    bool raisesAlarm = false;
    /// So does a timeout, with all of them.
    bool fallsBack = false;
    /// Its watchdog trips between two runs, as nobody feeds it.
    bool isLeftUnfed = false;
    /// A sequence, in which a range may be a few writes old.
    bool isSeries = false;
};

/// Every procedure, on every model that has it.
QList<Scenario> allScenarios();

} // namespace dam::proof
