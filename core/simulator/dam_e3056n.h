#pragma once

#include "simulator/eeprom_module.h"

namespace dam::sim {

/// Eight voltage inputs with statistics and alarms, and six open-collector outputs.
class DamE3056N final : public EepromModule
{
public:
    explicit DamE3056N(Clock &clock);

    /// The input drifts around `volts` by up to `swing`.
    void setVoltage(int channel, double volts, double swing = 0);
    /// At the far end of the wire that is meant for this channel.
    void setFieldVoltage(int wire, double volts);
    /// A fault: each of the two wires lands on the other's terminal.
    void crossWires(int one, int other);
    QList<OutputState> outputStates() override;

private:
    static constexpr int inputs = 8;
    static constexpr int outputs = 6;

    struct Source
    {
        double volts = 0;
        double swing = 0;
    };

    std::optional<QByteArray> handle(const QByteArray &request) override;
    bool accepts(Table table, int address, quint16 value) const override;
    void apply(Table table, int address, quint16 value) override;
    void advance(TimePoint from, TimePoint to) override;
    void boot() override;

    quint16 convert(int channel, TimePoint time) const;
    /// Slot 0 is the mean, and slot n + 1 is channel n.
    void record(int slot, quint16 code);
    void driveOutputsFromAlarms();

    std::array<Source, inputs> m_sources{};
    std::array<int, inputs> m_terminalOfWire{0, 1, 2, 3, 4, 5, 6, 7};
    TimePoint m_lastTraffic;
    bool m_restarts = false;
};

} // namespace dam::sim
