#include "catalogue/wiring.h"

#include "link/serial_settings.h"

namespace dam {

namespace {

constexpr Names<Circuit::Symbol, 6> symbolNames{{{Circuit::Box, "box"},
                                                 {Circuit::Load, "load"},
                                                 {Circuit::Source, "source"},
                                                 {Circuit::Contact, "contact"},
                                                 {Circuit::Sensor, "sensor"},
                                                 {Circuit::Meter, "meter"}}};

Circuit readCircuit(const JsonNode &node)
{
    constexpr int mostLeads = 8;
    node.allowOnly({"title", "device", "symbol", "leads"});
    Circuit circuit{node["title"].text(), node["device"].text(), node["symbol"].oneOf(symbolNames)};
    for (const JsonNode &lead : node["leads"].items()) {
        const QList<JsonNode> ends = lead.items();
        if (ends.size() == 2 && circuit.leads.size() < mostLeads)
            circuit.leads.append({ends[0].string(), ends[1].string()});
        else
            lead.fail(Text::tr("expected up to eight pairs of a terminal and a pin"));
    }
    return circuit;
}

} // namespace

std::optional<qsizetype> Circuit::linkOf(qsizetype lead) const
{
    const qsizetype other =
        std::ranges::find(leads, leads[lead].pin, &Lead::terminal) - leads.begin();
    if (symbol != Sensor || other == leads.size() || other == lead)
        return std::nullopt;
    return other;
}

qsizetype Circuit::firstReturnLead() const
{
    if (leads.size() <= 2)
        return 1;
    qsizetype lead = 1;
    while (lead < leads.size() - 1 && leads[linkOf(lead).value_or(lead)].pin == leads.first().pin)
        ++lead;
    return lead;
}

std::array<QString, 2> Circuit::terminalsAtEnds() const
{
    std::array<QStringList, 2> ends;
    for (qsizetype lead = 0; lead < leads.size(); ++lead)
        ends.at(lead < firstReturnLead() ? 0 : 1).append(leads[lead].terminal);
    return {ends[0].join(u'/'), ends[1].join(u'/')};
}

std::optional<std::array<bool, 8>> Wiring::switchPositions(int station, int baud) const
{
    const qsizetype baudCode = switchBauds.indexOf(baud);
    if (station < 0 || station >= switchStations || baudCode < 0)
        return std::nullopt;
    const qsizetype bits = station + baudCode * switchStations;
    std::array<bool, 8> isOn{};
    for (size_t position = 0; position < isOn.size(); ++position)
        isOn.at(position) = ((bits >> position) & 1) == 0;
    return isOn;
}

Wiring readWiring(const JsonNode &node)
{
    node.allowOnly({"terminals", "circuits", "notes", "switch_bauds"});
    Wiring wiring;
    for (const JsonNode &terminal : node["terminals"].items()) {
        terminal.allowOnly({"number", "name", "use"});
        const int number = terminal["number"].integerOr(0, 1, 999);
        wiring.terminals.append({number > 0 ? QString::number(number) : QString(),
                                 terminal["name"].string(), terminal["use"].text()});
    }
    for (const JsonNode &circuit : node["circuits"].items())
        wiring.circuits.append(readCircuit(circuit));
    for (const JsonNode &note : node["notes"].items())
        wiring.notes.append(note.text());
    for (const JsonNode &baud : node["switch_bauds"].items())
        wiring.switchBauds.append(
            baud.integer(SerialSettings::slowestBaud, SerialSettings::fastestBaud));
    return wiring;
}

} // namespace dam
