#include "simulator/dam_e3056n.h"

#include <cmath>

namespace dam::sim {

namespace {

namespace e3056 {

// Blocks of nine: the mean, and then the channels.
constexpr int slotCount = 9;
constexpr int reading = 256;
constexpr int highest = 400;
constexpr int lowest = 417;
constexpr int readingCopy = 1000;
constexpr int highestCopy = 1034;
constexpr int lowestCopy = 1050;

struct Alarm
{
    int limit;
    int mode;
    int output;
    int stateOfChannels;
    int stateOfMean;
    bool isHigh;

    int state(int slot) const { return slot == 0 ? stateOfMean : stateOfChannels + slot - 1; }
};
constexpr std::array<Alarm, 2> alarms{
    {{288, 352, 386, 320, 336, true}, {305, 369, 403, 352, 337, false}}};
constexpr int latched = 1;

constexpr int range = 256;
constexpr int powerOn = 32;
constexpr int safe = 64;
constexpr int resetHighest = 256;
constexpr int resetLowest = 288;
constexpr int resetHighestOfMean = 272;
constexpr int resetLowestOfMean = 273;
constexpr int inMean = 368;
constexpr int watchdog = 512;
constexpr int watchdogSeconds = 513;
constexpr int searchPort = 515;
constexpr int idleSeconds = 517;
constexpr int restart = 518;
constexpr int differential = 521;

const std::map<int, std::pair<double, double>> ranges{
    {0x08, {-5, 5}}, {0x09, {-10, 10}}, {0x0D, {0, 5}}, {0x0E, {0, 10}}};

bool isWriteOnly(const QByteArray &read)
{
    const int first = wordAt(read, 1);
    const int end = first + wordAt(read, 3);
    const auto touches = [=](int from, int to) { return first <= to && end > from; };
    return (read.front() == 0x01 && touches(resetHighest, resetLowest + 7))
           || (read.front() == 0x03 && touches(restart, restart + 2));
}

} // namespace e3056

} // namespace

DamE3056N::DamE3056N(Clock &clock)
    : EepromModule(clock)
    , m_lastTraffic(clock.now())
{
    setStation(station().withAddress(0));
    for (const int block : {e3056::reading, e3056::highest, e3056::lowest})
        declare(Table::Input, block, e3056::slotCount, block == e3056::lowest ? 0xFFFF : 0,
                readOnly);
    for (const int block : {e3056::readingCopy, e3056::highestCopy, e3056::lowestCopy})
        declare(Table::Holding, block, e3056::slotCount, 0, readOnly);
    declare(Table::Holding, e3056::range, inputs, 0x08);
    for (const e3056::Alarm &alarm : e3056::alarms) {
        declare(Table::Holding, alarm.limit, e3056::slotCount, alarm.isHigh ? 0xFFFF : 0);
        declare(Table::Holding, alarm.mode, e3056::slotCount, 0, 2);
        declare(Table::Holding, alarm.output, e3056::slotCount, 0, outputs);
        declare(Table::Coil, alarm.stateOfChannels, inputs, 0, 1);
        declare(Table::Coil, alarm.stateOfMean, 1, 0, 1);
    }
    for (const int block : {0, e3056::powerOn, e3056::safe})
        declare(Table::Coil, block, outputs, 0, 1);
    declare(Table::Coil, e3056::resetHighest, inputs, 0, 1);
    declare(Table::Coil, e3056::resetLowest, inputs, 0, 1);
    declare(Table::Coil, e3056::resetHighestOfMean, 2, 0, 1);
    declare(Table::Coil, e3056::inMean, inputs, 1, 1);
    declare(Table::Holding, e3056::watchdog, 1, 0, 1);
    declare(Table::Holding, e3056::watchdogSeconds, 1, 60);
    declare(Table::Holding, e3056::searchPort, 1, 5001, 60000);
    declare(Table::Holding, e3056::idleSeconds, 1, 60);
    declare(Table::Holding, e3056::restart, 1, 0, 1);
    declare(Table::Holding, e3056::differential, 1, 0, 1);

    setEeprom(0, 0, "DAM-E3056N V6.04 2022.08.10"_ba + '\0');
    // IP, mask, gateway, a locally administered MAC, three ports, and no DHCP.
    setEeprom(1, 0,
              QByteArray::fromHex("C0A80250 FFFFFF00 C0A80201 020000003056 01F6 0050 0FA0 0000"));
}

void DamE3056N::setVoltage(int channel, double volts, double swing)
{
    const Lock held = lock();
    m_sources.at(channel) = {volts, swing};
}

void DamE3056N::crossWires(int one, int other)
{
    const Lock held = lock();
    std::swap(m_terminalOfWire.at(one), m_terminalOfWire.at(other));
}

void DamE3056N::setFieldVoltage(int wire, double volts)
{
    const Lock held = lock();
    setVoltage(m_terminalOfWire.at(wire), volts);
}

QList<OutputState> DamE3056N::outputStates()
{
    const Lock held = catchUp();
    const auto contact = [this](int coil) { return Signal{double(cell(Table::Coil, coil))}; };
    QList<OutputState> states;
    for (int output = 0; output < outputs; ++output)
        states.append({contact(output), contact(e3056::powerOn + output),
                       contact(e3056::safe + output), contact(output)});
    return states;
}

std::optional<QByteArray> DamE3056N::handle(const QByteArray &request)
{
    m_lastTraffic = now();
    if (request.front() == 0x02)
        return refuse(request, Refusal::Function);
    if (request.size() == 5 && e3056::isWriteOnly(request))
        return refuse(request, Refusal::Address);
    auto answer = EepromModule::handle(request);
    if (std::exchange(m_restarts, false))
        cyclePower();
    return answer;
}

bool DamE3056N::accepts(Table table, int address, quint16 value) const
{
    if (table != Table::Holding)
        return true;
    if (address >= e3056::range && address < e3056::range + inputs)
        return e3056::ranges.contains(value)
               && (holding(e3056::differential) == 0 || e3056::ranges.at(value).first < 0);
    return (address != e3056::searchPort || value >= 5000)
           && (address != e3056::idleSeconds || value >= 5);
}

void DamE3056N::apply(Table table, int address, quint16 value)
{
    if (table == Table::Holding && address == e3056::restart) {
        m_restarts = value == 1;
    } else if (table != Table::Coil || address < e3056::resetHighest
               || address >= e3056::resetLowest + inputs) {
        EepromModule::apply(table, address, value);
    } else if (value != 0) {
        const bool isHighest = address <= e3056::resetHighestOfMean;
        const bool isOfMean =
            address == e3056::resetHighestOfMean || address == e3056::resetLowestOfMean;
        const int slot = isOfMean ? 0 : 1 + address % inputs;
        cell(Table::Input, (isHighest ? e3056::highest : e3056::lowest) + slot) =
            cell(Table::Input, e3056::reading + slot);
    }
}

quint16 DamE3056N::convert(int channel, TimePoint time) const
{
    const double seconds = double(time.time_since_epoch() / 100ms) / 10;
    const auto voltsOf = [&](int input) {
        const Source &source = m_sources.at(input);
        return source.volts + source.swing * std::sin(seconds / (3 + input));
    };
    double volts = voltsOf(channel);
    if (holding(e3056::differential) != 0)
        volts = channel < inputs / 2 ? voltsOf(2 * channel) - voltsOf(2 * channel + 1) : 0;
    const auto [low, high] = e3056::ranges.at(holding(e3056::range + channel));
    return quint16(std::lround(std::clamp((volts - low) / (high - low), 0.0, 1.0) * 0xFFFF));
}

void DamE3056N::record(int slot, quint16 code)
{
    quint16 &highest = cell(Table::Input, e3056::highest + slot);
    quint16 &lowest = cell(Table::Input, e3056::lowest + slot);
    highest = std::max(highest, code);
    lowest = std::min(lowest, code);
    cell(Table::Input, e3056::reading + slot) = code;
    holding(e3056::readingCopy + slot) = code;
    holding(e3056::highestCopy + slot) = highest;
    holding(e3056::lowestCopy + slot) = lowest;

    for (const e3056::Alarm &alarm : e3056::alarms) {
        const quint16 limit = holding(alarm.limit + slot);
        const quint16 mode = holding(alarm.mode + slot);
        quint16 &state = cell(Table::Coil, alarm.state(slot));
        const bool isBeyond = alarm.isHigh ? code > limit : code < limit;
        state = mode != 0 && (isBeyond || (mode == e3056::latched && state != 0));
    }
}

void DamE3056N::driveOutputsFromAlarms()
{
    std::map<int, bool> driven;
    for (const e3056::Alarm &alarm : e3056::alarms) {
        for (int slot = 0; slot < e3056::slotCount; ++slot) {
            if (const int output = holding(alarm.output + slot); output != 0)
                driven[output - 1] =
                    driven[output - 1] || cell(Table::Coil, alarm.state(slot)) != 0;
        }
    }
    for (const auto &[output, isOn] : driven)
        cell(Table::Coil, output) = isOn;
}

void DamE3056N::advance(TimePoint /*from*/, TimePoint to)
{
    int sum = 0;
    int counted = 0;
    for (int channel = 0; channel < inputs; ++channel) {
        const quint16 code = convert(channel, to);
        record(1 + channel, code);
        if (cell(Table::Coil, e3056::inMean + channel) != 0) {
            sum += code;
            ++counted;
        }
    }
    record(0, quint16(sum / std::max(counted, 1)));
    driveOutputsFromAlarms();

    const bool hasTripped = holding(e3056::watchdog) != 0 && !isWatchdogDead()
                            && to - m_lastTraffic > 1s * holding(e3056::watchdogSeconds);
    for (int output = 0; hasTripped && output < outputs; ++output)
        cell(Table::Coil, output) = cell(Table::Coil, e3056::safe + output);
}

void DamE3056N::boot()
{
    m_lastTraffic = now();
    for (int output = 0; output < outputs; ++output)
        cell(Table::Coil, output) = cell(Table::Coil, e3056::powerOn + output);
    for (int slot = 0; slot < e3056::slotCount; ++slot) {
        cell(Table::Input, e3056::highest + slot) = 0;
        cell(Table::Input, e3056::lowest + slot) = 0xFFFF;
    }
}

} // namespace dam::sim
