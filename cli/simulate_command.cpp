#include "cli/command.h"
#include "demo/demo_server.h"

#include <QJsonArray>

namespace dam::cli {

namespace {

Result<Exit> runSimulate(Invocation &call)
{
    Arguments &arguments = call.arguments();
    sim::Faults faults;
    for (const sim::Fault fault : arguments.choices("fault", sim::faultNames))
        faults |= fault;
    const double probability = arguments.number("fault-rate", 0, 1).value_or(1);
    if (const auto checked = arguments.check(); !checked)
        return checked.error();

    const sim::DemoPlant plant(call.workspace());
    // Asked in-process, so that no fault strikes and no port is held.
    QList<Identity> identities;
    for (const ModuleEntry &entry : plant.entries(Language::English)) {
        const auto known = call.workspace().visit(entry, [&](ModuleClient &client) {
            auto found = client.recognise();
            identities.append(client.snapshot().identity.value_or(Identity()));
            return found;
        });
        if (!known)
            return known.error();
    }

    ModuleEntries entries = plant.entries(Language::English);
    if (arguments.has("plc"))
        entries += plant.plcEntries(Language::English);
    for (const ModuleEntry &entry : entries.sliced(identities.size()))
        identities.append({entry.target.model});
    sim::DemoServer server;
    if (const auto started = server.start(plant, entries, faults, probability); !started)
        return started.error();
    if (const auto saved = arguments.has("save")
                               ? call.savePlantAs(arguments.text("save"), server.entries())
                               : Result<>();
        !saved)
        return saved.error();

    QJsonArray array;
    QList<QList<Text>> rows;
    for (qsizetype i = 0; i < identities.size(); ++i) {
        const ModuleEntry &entry = server.entries()[i];
        QJsonObject object = placeToJson(entry.target, identities[i]);
        object.insert(u"name", entry.name);
        object.insert(u"meter", server.meter().toString());
        array.append(object);
        rows.append({entry.title(), identities[i].title(),
                     entry.target.station.describe(entry.target.endpoint),
                     titleOf(entry.target.station.protocol)});
    }
    rows.append(
        {Text::tr("Meter"), Text::plain(u"SCPI"_s), Text::plain(server.meter().toString())});
    if (call.wantsJson())
        printJson(array);
    else
        printTable(rows);
    printMessage(Text::tr("Serving the simulated plant. Press Ctrl-C to stop."));
    while (Clock::system().sleepUntil(Clock::system().now() + 1h, call.stop())) {}
    return Exit::Done;
}

} // namespace

Command simulateCommand()
{
    return {.name = "simulate",
            .summary = Text::tr(
                "Serve the demo plant and its meter on pseudo-terminals and loopback ports"),
            .example = "damctl simulate --fault echo,stray-before --fault-rate 0.2",
            .options =
                {{"fault", "LIST", Text::tr("Line faults to produce; an unknown name lists them")},
                 {"fault-rate", "P",
                  Text::tr("The chance of each fault in a transaction, from 0 to 1 (default: 1)")},
                 {"plc", nullptr, Text::tr("Also serve the line that a simulated PLC runs")},
                 {"save", "FILE", Text::tr("Write a plant file")},
                 jsonOption()},
            .run = runSimulate};
}

} // namespace dam::cli
