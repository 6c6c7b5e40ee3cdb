#pragma once

#include "simulator/modbus_module.h"

namespace dam::sim {

/// A Modbus TCP module with an EEPROM behind functions 20 and 21.
class EepromModule : public ModbusModule
{
public:
    explicit EepromModule(Clock &clock);

    QByteArray eeprom(int file, int offset, int size) const;
    void setEeprom(int file, int offset, const QByteArray &bytes);

protected:
    std::optional<QByteArray> handle(const QByteArray &request) override;

private:
    std::optional<QByteArray> handleFile(const QByteArray &request);

    QByteArray m_eeprom;
};

} // namespace dam::sim
