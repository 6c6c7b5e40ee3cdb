#include "simulator/dam_e3062.h"

namespace dam::sim {

namespace {

namespace e3062 {
constexpr int range = 1024;
constexpr int rate = 1040;
constexpr int powerOn = 1056;
constexpr int setpoint = 1072;
constexpr int safe = 1088;
constexpr int readback = 1072;
constexpr int fullScale = 4095;

constexpr bool isCurrent(int side)
{
    return side % 2 == 0;
}
} // namespace e3062

} // namespace

DamE3062::DamE3062(Clock &clock, const QByteArray &serialNumber)
    : EthernetModule(clock, "DAM-E3062 V6.20 2006.09.01 ID:" + serialNumber)
{
    for (int side = 0; side < sides; ++side)
        declare(Table::Holding, e3062::range + side, 1, e3062::isCurrent(side) ? 0x0B : 0x0E);
    declare(Table::Holding, e3062::rate, sides, 0, 15);
    for (const int block : {e3062::powerOn, e3062::setpoint, e3062::safe})
        declare(Table::Holding, block, sides, 0, e3062::fullScale);
    declare(Table::Input, e3062::readback, sides, 0, readOnly);
}

void DamE3062::setGainError(int side, double fraction)
{
    const Lock held = lock();
    m_outputs.at(side).gainError = fraction;
}

std::pair<double, double> DamE3062::limits(int side) const
{
    switch (holding(e3062::range + side)) {
    case 0x0B:
        return {0, 20};
    case 0x0C:
        return {4, 16};
    case 0x0D:
        return {0, 5};
    default:
        return {0, 10};
    }
}

void DamE3062::setStuck(int side, bool isStuck)
{
    const Lock held = catchUp();
    m_outputs.at(side).isStuck = isStuck;
}

Signal DamE3062::output(int side)
{
    const Lock held = catchUp();
    return signalOf(side, m_outputs.at(side).code);
}

QList<OutputState> DamE3062::outputStates()
{
    const Lock held = catchUp();
    QList<OutputState> states;
    for (int side = 0; side < sides; ++side) {
        states.append({signalOf(side, m_outputs.at(side).code),
                       signalOf(side, holding(e3062::powerOn + side)),
                       signalOf(side, holding(e3062::safe + side)),
                       signalOf(side, holding(e3062::setpoint + side))});
    }
    return states;
}

Signal DamE3062::signalOf(int side, double code) const
{
    const auto [bottom, span] = limits(side);
    const double nominal = bottom + span * code / e3062::fullScale;
    return {nominal * (1 + m_outputs.at(side).gainError), e3062::isCurrent(side)};
}

bool DamE3062::accepts(Table /*table*/, int address, quint16 value) const
{
    const int side = address - e3062::range;
    if (side < 0 || side >= sides)
        return true;
    if (e3062::isCurrent(side))
        return value == 0x0B || value == 0x0C;
    return value == 0x0D || value == 0x0E;
}

void DamE3062::apply(Table table, int address, quint16 value)
{
    EthernetModule::apply(table, address, value);
    if (const int side = address - e3062::setpoint; side >= 0 && side < sides)
        announceOutput([this, side] { return output(side); });
}

void DamE3062::run(TimePoint from, TimePoint to)
{
    for (int side = 0; side < sides; ++side) {
        VirtualOutput &output = m_outputs.at(side);
        output.rampTowards(holding(e3062::setpoint + side), holding(e3062::rate + side),
                           e3062::isCurrent(side), limits(side).second / e3062::fullScale,
                           to - from);
        // The read-back is a coarser converter, and reads a little low.
        cell(Table::Input, e3062::readback + side) = quint16(std::lround(output.code * 0.998));
    }
}

void DamE3062::takeSafeValues()
{
    for (int side = 0; side < sides; ++side)
        holding(e3062::setpoint + side) = holding(e3062::safe + side);
}

void DamE3062::boot()
{
    EthernetModule::boot();
    for (int side = 0; side < sides; ++side) {
        holding(e3062::setpoint + side) = holding(e3062::powerOn + side);
        if (!m_outputs.at(side).isStuck)
            m_outputs.at(side).code = holding(e3062::powerOn + side);
    }
}

} // namespace dam::sim
