#pragma once

#include "base/json_node.h"

namespace dam {

struct Terminal
{
    QString number; ///< empty where the manual gives none
    QString name;
    Text use;
};

/// Something connected to the module: each lead joins a terminal to one of its pins.
struct Circuit
{
    enum Symbol { Box, Load, Source, Contact, Sensor, Meter };

    struct Lead
    {
        QString terminal;
        QString pin;
    };

    Text title;
    Text device;
    Symbol symbol = Box;
    QList<Lead> leads;

    /// For a sensor: the lead whose terminal this one is linked to, in place of going to a pin.
    std::optional<qsizetype> linkOf(qsizetype lead) const;
    /// The first lead at the device's second end. Those before it are joined, and so are the rest.
    qsizetype firstReturnLead() const;
    /// The terminals at each end, as in "+IEXEC/+SENSE".
    std::array<QString, 2> terminalsAtEnds() const;
};

struct Wiring
{
    QList<Terminal> terminals;
    QList<Circuit> circuits;
    QList<Text> notes;
    /// The baud rates that the last three positions of an eight-way switch select. The first five
    /// give the station. Empty if the module has no such switch.
    QList<int> switchBauds;

    static constexpr int switchStations = 32;
    /// Which of the eight positions are ON. ON stands for 0, and the lowest bit comes first.
    std::optional<std::array<bool, 8>> switchPositions(int station, int baud) const;
};

Wiring readWiring(const JsonNode &node);

} // namespace dam
