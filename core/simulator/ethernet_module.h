#pragma once

#include "simulator/eeprom_module.h"

namespace dam::sim {

/// What the older Ethernet modules share: the watchdog, and the content of the EEPROM.
class EthernetModule : public EepromModule
{
public:
    EthernetModule(Clock &clock, const QByteArray &versionText);

    int feedCount() const { return m_feedCount; }

protected:
    std::optional<QByteArray> refuse(const QByteArray &request, Refusal refusal) const override;
    void apply(Table table, int address, quint16 value) override;
    void advance(TimePoint from, TimePoint to) final;
    void boot() override;

    virtual void run(TimePoint from, TimePoint to) = 0;
    virtual void takeSafeValues() = 0;

private:
    TimePoint m_lastFed;
    std::atomic<int> m_feedCount = 0;
};

} // namespace dam::sim
