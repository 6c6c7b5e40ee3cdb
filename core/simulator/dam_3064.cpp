#include "simulator/dam_3064.h"

namespace dam::sim {

namespace {

namespace dam3064 {
constexpr int emergencyEnable = 128;
constexpr int identity = 128;
constexpr int address = 132;
constexpr int baud = 133;
constexpr int parity = 134;
constexpr int range = 272;
constexpr int setpoint = 352;
constexpr int powerOn = 384;
constexpr int emergency = 416;
constexpr int rate = 448;
constexpr int commTimeout = 576;

constexpr quint16 bipolarVolts = 0x09;
constexpr quint16 zeroCode = 2048;
constexpr std::array bauds{1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200};
constexpr double voltsPerCode = 20.01 / 4096;
constexpr double milliampsPerCode = 20.0 / 2047;
} // namespace dam3064

} // namespace

Dam3064::Dam3064(Clock &clock, const Station &station)
    : ModbusModule(clock, station)
    , m_lastTraffic(clock.now())
{
    // The manual's examples read eight bits of each table, though only four are in use.
    declare(Table::Coil, dam3064::emergencyEnable, 8, 0, readOnly);
    declare(Table::Coil, dam3064::emergencyEnable, channels, 0, 1);
    declare(Table::DiscreteInput, 0, 8, 0, readOnly);

    int address = dam3064::identity;
    for (const int word : {0x3064, 0x2020, 0x2B20, 0x0600})
        declare(Table::Holding, address++, 1, quint16(word), readOnly);
    const auto baudCode =
        std::ranges::find(dam3064::bauds, station.serial.baud) - dam3064::bauds.begin();
    declare(Table::Holding, dam3064::address, 1, quint16(station.address), 255);
    declare(Table::Holding, dam3064::baud, 1, quint16(baudCode), 7);
    declare(Table::Holding, dam3064::parity, 1, quint16(station.serial.parity), 2);
    declare(Table::Holding, dam3064::parity + 1, 1, 0x45E4, readOnly); // junk, as in the manual

    declare(Table::Holding, dam3064::range, channels, dam3064::bipolarVolts);
    for (const int block : {dam3064::setpoint, dam3064::powerOn, dam3064::emergency}) {
        for (int channel = 0; channel < channels; ++channel) {
            declare(Table::Holding, block + 2 * channel, 1, dam3064::zeroCode, 4095);
            declare(Table::Holding, block + 2 * channel + 1, 1, 0, 0);
        }
    }
    declare(Table::Holding, dam3064::rate, 1, 0, 11);
    declare(Table::Holding, dam3064::commTimeout, 1);
    m_outputs.fill({.code = dam3064::zeroCode});
}

void Dam3064::setGainError(int channel, double fraction)
{
    const Lock held = lock();
    m_outputs.at(channel).gainError = fraction;
}

void Dam3064::setStuck(int channel, bool isStuck)
{
    const Lock held = catchUp();
    m_outputs.at(channel).isStuck = isStuck;
}

Signal Dam3064::output(int channel)
{
    const Lock held = catchUp();
    return signalOf(channel, m_outputs.at(channel).code);
}

QList<OutputState> Dam3064::outputStates()
{
    const Lock held = catchUp();
    QList<OutputState> states;
    for (int channel = 0; channel < channels; ++channel) {
        states.append({signalOf(channel, m_outputs.at(channel).code),
                       signalOf(channel, holding(dam3064::powerOn + 2 * channel)),
                       signalOf(channel, holding(dam3064::emergency + 2 * channel)),
                       signalOf(channel, targetOf(channel))});
    }
    return states;
}

Signal Dam3064::signalOf(int channel, double code) const
{
    const double fromZero = (code - dam3064::zeroCode) * (1 + m_outputs.at(channel).gainError);
    if (isCurrent(channel))
        return {std::max(fromZero, 0.0) * dam3064::milliampsPerCode, true};
    return {fromZero * dam3064::voltsPerCode, false};
}

bool Dam3064::input(int number) const
{
    const Lock held = lock();
    return cell(Table::DiscreteInput, number) != 0;
}

void Dam3064::setInput(int number, bool isHigh)
{
    poke(Table::DiscreteInput, number, isHigh ? 1 : 0);
}

quint16 Dam3064::targetOf(int channel) const
{
    const bool isEmergency =
        cell(Table::Coil, dam3064::emergencyEnable + channel) != 0 && input(channel);
    return holding((isEmergency ? dam3064::emergency : dam3064::setpoint) + 2 * channel);
}

bool Dam3064::isCurrent(int channel) const
{
    return holding(dam3064::range + channel) != dam3064::bipolarVolts;
}

std::optional<QByteArray> Dam3064::handle(const QByteArray &request)
{
    m_lastTraffic = now();
    if (request.front() == 0x04)
        return std::nullopt;
    return ModbusModule::handle(request);
}

std::optional<QByteArray> Dam3064::refuse(const QByteArray &request, Refusal refusal) const
{
    if (refusal == Refusal::Address)
        return ModbusModule::refuse(request, refusal);
    return std::nullopt;
}

bool Dam3064::accepts(Table table, int address, quint16 value) const
{
    if (table == Table::Holding && address >= dam3064::range && address < dam3064::range + channels)
        return value == 0x09 || value == 0x0B || value == 0x0C;
    return table != Table::Holding || address != dam3064::address || value != 0;
}

void Dam3064::apply(Table table, int address, quint16 value)
{
    ModbusModule::apply(table, address, value);
    if (table != Table::Holding)
        return;
    if (address >= dam3064::address && address <= dam3064::parity
        && m_switchover != Switchover::AfterPowerCycle)
        adoptLinkSettings();
    if (const int channel = (address - dam3064::setpoint) / 2;
        address >= dam3064::setpoint && channel < channels)
        announceOutput([this, channel] { return output(channel); });
}

void Dam3064::adoptLinkSettings()
{
    Station next = station().withAddress(holding(dam3064::address));
    next.serial.baud = dam3064::bauds.at(holding(dam3064::baud));
    if (has(Table::Holding, dam3064::parity))
        next.serial.parity = Parity(holding(dam3064::parity));
    setStation(next);
}

void Dam3064::advance(TimePoint from, TimePoint to)
{
    const Duration timeout = holding(dam3064::commTimeout) * 100ms;
    if (timeout > 0ms && to - m_lastTraffic > timeout && !isWatchdogDead())
        boot();
    for (int channel = 0; channel < channels; ++channel) {
        m_outputs.at(channel).rampTowards(
            targetOf(channel), holding(dam3064::rate), isCurrent(channel),
            isCurrent(channel) ? dam3064::milliampsPerCode : dam3064::voltsPerCode, to - from);
    }
}

void Dam3064::boot()
{
    m_lastTraffic = now();
    adoptLinkSettings();
    for (int channel = 0; channel < channels; ++channel) {
        holding(dam3064::setpoint + 2 * channel) = holding(dam3064::powerOn + 2 * channel);
        if (!m_outputs.at(channel).isStuck)
            m_outputs.at(channel).code = holding(dam3064::powerOn + 2 * channel);
    }
}

} // namespace dam::sim
