#include "simulator/ethernet_module.h"

namespace dam::sim {

namespace {

namespace watchdog {
constexpr int control = 512;
constexpr int timeout = 513;
constexpr int feed = 514;
constexpr quint16 enabled = 0x0001;
constexpr quint16 tripped = 0x0002;
constexpr quint16 restarted = 0x8000;
} // namespace watchdog

} // namespace

EthernetModule::EthernetModule(Clock &clock, const QByteArray &versionText)
    : EepromModule(clock)
    , m_lastFed(clock.now())
{

    declare(Table::Holding, watchdog::control, 1, watchdog::restarted);
    declare(Table::Holding, watchdog::timeout, 1, 5000);
    declare(Table::Holding, watchdog::feed, 1);

    // The factory's IP, gateway and mask, then a locally administered MAC.
    const QByteArray network = QByteArray::fromHex("C0A80250 C0A80201 FFFFFF00 02000000")
                               + packWords({crc16(versionText)});
    setEeprom(0, 0x00, network);
    setEeprom(0, 0x20, versionText.leftJustified(42, '\0'));
    setEeprom(1, 0x00, network);
}

// The manuals know only exceptions 01 and 02.
std::optional<QByteArray> EthernetModule::refuse(const QByteArray &request, Refusal refusal) const
{
    return ModbusModule::refuse(request, std::min(refusal, Refusal::Address));
}

void EthernetModule::apply(Table table, int address, quint16 value)
{
    if (table == Table::Holding && address == watchdog::control) {
        // A master can clear the two flags, but not set them.
        const quint16 flags = holding(address) & value & (watchdog::tripped | watchdog::restarted);
        if (!(holding(address) & watchdog::enabled)
            || (holding(address) & ~value & watchdog::tripped))
            m_lastFed = now();
        holding(address) = flags | (value & watchdog::enabled);
    } else if (table == Table::Holding && address == watchdog::feed) {
        if (value == 0x55AA) {
            m_lastFed = now();
            ++m_feedCount;
        }
    } else {
        ModbusModule::apply(table, address, value);
    }
}

void EthernetModule::advance(TimePoint from, TimePoint to)
{
    const TimePoint expiry = m_lastFed + holding(watchdog::timeout) * 1ms;
    if ((holding(watchdog::control) & (watchdog::enabled | watchdog::tripped)) == watchdog::enabled
        && expiry < to && !isWatchdogDead()) {
        const TimePoint trip = std::max(from, expiry);
        run(std::exchange(from, trip), trip);
        holding(watchdog::control) |= watchdog::tripped;
        takeSafeValues();
    }
    run(from, to);
}

void EthernetModule::boot()
{
    m_lastFed = now();
    holding(watchdog::control) =
        (holding(watchdog::control) & watchdog::enabled) | watchdog::restarted;
}

} // namespace dam::sim
