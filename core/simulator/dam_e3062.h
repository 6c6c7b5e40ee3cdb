#pragma once

#include "simulator/ethernet_module.h"

namespace dam::sim {

/// Two analog outputs. Its four sides are, in order: current 0, voltage 0, current 1, voltage 1.
class DamE3062 final : public EthernetModule
{
public:
    explicit DamE3062(Clock &clock, const QByteArray &serialNumber = "DAME306201");

    void setGainError(int side, double fraction);
    void setStuck(int side, bool isStuck);
    Signal output(int side);
    QList<OutputState> outputStates() override;

private:
    static constexpr int sides = 4;

    bool accepts(Table table, int address, quint16 value) const override;
    void apply(Table table, int address, quint16 value) override;
    void run(TimePoint from, TimePoint to) override;
    void takeSafeValues() override;
    void boot() override;

    /// The bottom of the selected range, and its span.
    std::pair<double, double> limits(int side) const;
    Signal signalOf(int side, double code) const;

    std::array<VirtualOutput, sides> m_outputs;
};

} // namespace dam::sim
