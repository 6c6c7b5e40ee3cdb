#include "simulator/eeprom_module.h"

namespace dam::sim {

namespace {

constexpr int eepromFiles = 8;
constexpr int eepromFileSize = 1024;

} // namespace

EepromModule::EepromModule(Clock &clock)
    : ModbusModule(clock, Station::of(Protocol::Tcp))
    , m_eeprom(qsizetype(eepromFiles) * eepromFileSize, '\xFF')
{
    setTurnaround(1ms);
}

QByteArray EepromModule::eeprom(int file, int offset, int size) const
{
    const Lock held = lock();
    return m_eeprom.sliced(file * eepromFileSize + offset, size);
}

void EepromModule::setEeprom(int file, int offset, const QByteArray &bytes)
{
    const Lock held = lock();
    m_eeprom.replace(file * eepromFileSize + offset, bytes.size(), bytes);
}

std::optional<QByteArray> EepromModule::handle(const QByteArray &request)
{
    if (request.front() == 0x14 || request.front() == 0x15)
        return handleFile(request);
    return ModbusModule::handle(request);
}

std::optional<QByteArray> EepromModule::handleFile(const QByteArray &request)
{
    constexpr int headerSize = 9;
    const bool isWrite = request.front() == 0x15;
    if (isWrite)
        countWrite();
    if (request.size() < headerSize || byteAt(request, 1) != request.size() - 2
        || request[2] != 0x06)
        return refuse(request, Refusal::Value);
    const int file = wordAt(request, 3);
    const int offset = wordAt(request, 5);
    const int size = 2 * wordAt(request, 7);
    if (file >= eepromFiles || size == 0 || size > 244 || offset + size > eepromFileSize
        || request.size() != headerSize + (isWrite ? size : 0)) {
        return refuse(request, Refusal::Address);
    }
    if (!isWrite)
        return request.first(1) + char(size + 2) + char(size + 1) + '\x06'
               + eeprom(file, offset, size);
    setEeprom(file, offset, request.sliced(headerSize));
    return request;
}

} // namespace dam::sim
