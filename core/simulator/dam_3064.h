#pragma once

#include "simulator/modbus_module.h"

namespace dam::sim {

/// Four analog outputs and four digital inputs on RS-485.
class Dam3064 final : public ModbusModule
{
public:
    /// When a new address, baud rate or parity applies. The manual does not say.
    enum class Switchover { BeforeReply, AfterReply, AfterPowerCycle };

    explicit Dam3064(Clock &clock, const Station &station = {});

    void setSwitchover(Switchover switchover) { m_switchover = switchover; }
    void setGainError(int channel, double fraction);
    void setStuck(int channel, bool isStuck);
    Signal output(int channel);
    QList<OutputState> outputStates() override;

    int inputCount() const override { return channels; }
    bool input(int number) const override;
    void setInput(int number, bool isHigh) override;

private:
    static constexpr int channels = 4;

    std::optional<QByteArray> handle(const QByteArray &request) override;
    std::optional<QByteArray> refuse(const QByteArray &request, Refusal refusal) const override;
    bool accepts(Table table, int address, quint16 value) const override;
    void apply(Table table, int address, quint16 value) override;
    void advance(TimePoint from, TimePoint to) override;
    void boot() override;
    bool repliesFromNewStation() const override { return m_switchover == Switchover::BeforeReply; }

    void adoptLinkSettings();
    quint16 targetOf(int channel) const;
    bool isCurrent(int channel) const;
    Signal signalOf(int channel, double code) const;

    std::array<VirtualOutput, channels> m_outputs;
    std::atomic<Switchover> m_switchover = Switchover::AfterReply;
    TimePoint m_lastTraffic;
};

} // namespace dam::sim
