#pragma once

#include "simulator/modbus_module.h"

namespace dam::sim {

/// What the Ethernet modules share: the watchdog, and the EEPROM behind functions 20 and 21.
class EthernetModule : public ModbusModule
{
public:
    EthernetModule(Clock &clock, const QByteArray &versionText);

    QByteArray eeprom(int file, int offset, int size) const;
    void setEeprom(int file, int offset, const QByteArray &bytes);
    int feedCount() const { return m_feedCount; }

protected:
    std::optional<QByteArray> handle(const QByteArray &request) override;
    std::optional<QByteArray> refuse(const QByteArray &request, Refusal refusal) const override;
    void apply(Table table, int address, quint16 value) override;
    void advance(TimePoint from, TimePoint to) final;
    void boot() override;

    virtual void run(TimePoint from, TimePoint to) = 0;
    virtual void takeSafeValues() = 0;

private:
    std::optional<QByteArray> handleFile(const QByteArray &request);

    QByteArray m_eeprom;
    TimePoint m_lastFed;
    std::atomic<int> m_feedCount = 0;
};

} // namespace dam::sim
