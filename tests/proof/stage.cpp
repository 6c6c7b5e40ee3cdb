#include "proof/stage.h"
#include "simulator/dam_e3056n.h"

namespace dam::proof {

namespace {

bool isOnEthernet(const sim::VirtualModule &module)
{
    return module.station().protocol == Protocol::Tcp;
}

bool hasTripFlag(const sim::VirtualModule &module)
{
    return dynamic_cast<const sim::EthernetModule *>(&module) != nullptr;
}

std::shared_ptr<sim::VirtualModule> makeModuleFor(const Scenario &scenario, Clock &clock,
                                                  quint32 seed)
{
    QRandomGenerator random(seed);
    return scenario.makeModule(clock, random);
}

std::shared_ptr<sim::Outlet> outletFor(Clock &clock,
                                       const std::shared_ptr<sim::VirtualModule> &module,
                                       const std::shared_ptr<sim::VirtualModule> &bystander)
{
    if (isOnEthernet(*module))
        return std::make_shared<sim::ModbusServer>(clock, module, sim::ModbusServer::Habits());
    return test::busWith(clock, {module, bystander});
}

} // namespace

Stage::Stage(const Scenario &scenario, quint32 seed)
    : module(makeModuleFor(scenario, clock, seed))
    , bystander(std::make_shared<sim::Dam3064>(
          clock, Station{.address = 2, .serial = module->station().serial}))
    , outlet(outletFor(clock, module, bystander))
    , target{isOnEthernet(*module) ? test::testHost() : test::testPort(), module->station()}
    , m_scenario(scenario)
    , m_envelope(scenario, module->outputStates())
    , m_gateway(test::cachedFor(clock, 300ms))
{
    module->setInterceptor([this](const QByteArray &request, const test::Handler &inner) {
        return intercept(request, inner);
    });
}

std::optional<QByteArray> Stage::intercept(const QByteArray &request, const test::Handler &inner)
{
    look();
    const test::Mishap mishap = m_nextMishap ? m_nextMishap : m_standingMishap;
    m_nextMishap = {};
    auto reply = mishap ? mishap(request, inner) : inner(request);
    if (!mishap)
        m_gateway(request, [&](const QByteArray &) { return reply; });
    look();
    return reply;
}

void Stage::look()
{
    if (m_breach.isEmpty() && !m_isExcused)
        m_breach = m_envelope.breachBy(module->outputStates());
}

QString Stage::breach()
{
    look();
    return m_breach;
}

bool Stage::canSuffer(Disturbance disturbance) const
{
    switch (disturbance) {
    case Disturbance::FaultInsteadOfActing:
    case Disturbance::FaultAfterActing:
    case Disturbance::Acknowledge:
    case Disturbance::Busy:
    case Disturbance::StaleReads:
        return !isComputerLink(target.station.protocol);
    case Disturbance::Trip:
        return hasTripFlag(*module);
    case Disturbance::EmergencyInput:
        return module->inputCount() > 0;
    case Disturbance::ForeignSetpoint:
        return m_scenario.foreignSetpoint.has_value();
    case Disturbance::ForeignRange:
        return m_scenario.foreignRange.has_value();
    default:
        return true;
    }
}

void Stage::inflict(Disturbance disturbance)
{
    look();
    switch (disturbance) {
    case Disturbance::LostRequest:
        m_nextMishap = test::lostRequest();
        break;
    case Disturbance::LostReply:
        m_nextMishap = test::lostReply();
        break;
    case Disturbance::OutageAfterRequest:
        m_nextMishap = test::lostReply();
        [[fallthrough]];
    case Disturbance::Outage:
        m_standingMishap = test::lostRequest();
        break;
    case Disturbance::FaultInsteadOfActing:
        m_nextMishap = test::refusedWith(0x04);
        break;
    case Disturbance::FaultAfterActing:
        m_nextMishap = test::doneDespite(0x04);
        break;
    case Disturbance::Acknowledge:
        m_nextMishap = test::doneDespite(0x05);
        break;
    case Disturbance::Busy:
        m_nextMishap = test::refusedWith(0x06);
        break;
    case Disturbance::StaleReads:
        m_standingMishap = m_gateway;
        break;
    case Disturbance::PowerCycle:
        m_envelope.admitPowerOnValues();
        module->cyclePower(300ms);
        break;
    case Disturbance::Trip: {
        m_envelope.admitFallbackValues();
        const quint16 timeout = peek({513});
        poke({513, 0});
        poke({512, 0x0001});
        clock.advance(1ms);
        poke({513, timeout});
        break;
    }
    case Disturbance::EmergencyInput:
        m_envelope.admitFallbackValues();
        module->setInput(0, true);
        break;
    case Disturbance::ForeignSetpoint:
        poke(m_scenario.foreignSetpoint.value());
        admitPresentState();
        break;
    case Disturbance::ForeignRange:
        m_ownRange = m_scenario.foreignRange;
        m_ownRange->value = peek(*m_ownRange);
        poke(*m_scenario.foreignRange);
        admitPresentState();
        break;
    default:
        break;
    }
}

void Stage::calmDown()
{
    m_nextMishap = {};
    m_standingMishap = {};
    if (hasTripFlag(*module) && (peek({512}) & 0x0002) != 0)
        poke({512, 0});
    clock.advance(3s);
    look();
    if (m_ownRange && peek(*m_ownRange) == m_scenario.foreignRange.value().value) {
        poke(*m_ownRange);
        admitPresentState();
    }
    m_ownRange.reset();
}

bool Stage::swapUnit()
{
    if (auto *eeprom = dynamic_cast<sim::DamE3056N *>(module.get()))
        eeprom->setEeprom(0, 15, "9"); // in the firmware's version
    else if (auto *ethernet = dynamic_cast<sim::EthernetModule *>(module.get()))
        ethernet->setEeprom(0, 0x20 + 37, "X"); // in the serial number
    else if (dynamic_cast<sim::ModbusModule *>(module.get()))
        poke({131, 0x0699});
    else
        return false;
    return true;
}

void Stage::admitPresentState()
{
    m_envelope.admit(module->outputStates());
    // An emergency input hides the setpoint that was written.
    if (module->input(0)) {
        module->setInput(0, false);
        m_envelope.admit(module->outputStates());
        module->setInput(0, true);
    }
}

void Stage::withoutJudging(const std::function<void()> &action)
{
    const bool wasExcused = m_isExcused;
    m_isExcused = true;
    action();
    m_isExcused = wasExcused;
}

quint16 Stage::peek(const Cell &cell) const
{
    return dynamic_cast<sim::ModbusModule &>(*module).peek(cell.table, cell.address);
}

void Stage::poke(const Cell &cell)
{
    dynamic_cast<sim::ModbusModule &>(*module).poke(cell.table, cell.address, cell.value);
}

Snapshot Stage::presentState(const Model &model)
{
    ModuleState state({.model = &model}, test::builtInModels());
    QList<Block> registers;
    for (const Point *point : model.pointsWhere(&Point::isWritable)) {
        const Block &block = point->block;
        if (const auto *relays = dynamic_cast<sim::Dam3709 *>(module.get())) {
            state.store(block, {quint16((relays->relays() >> block.address) & 1)}, clock.now());
        } else if (block.table == Table::File) {
            const QByteArray bytes = dynamic_cast<sim::EepromModule &>(*module).eeprom(
                block.file, block.address, 2 * block.count);
            state.store(block, unpackWords(bytes), clock.now());
        } else if (!point->isOptional) {
            registers.append(block);
        }
    }
    if (auto *modbus = dynamic_cast<sim::ModbusModule *>(module.get())) {
        const QList<Words> contents = modbus->peek(registers);
        for (qsizetype i = 0; i < registers.size(); ++i)
            state.store(registers[i], contents[i], clock.now());
    }
    return state.snapshot();
}

} // namespace dam::proof
