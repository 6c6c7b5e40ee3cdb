#include "cli/listen_subjects.h"

#include "listen/line_listener.h"

namespace dam::cli {

namespace {

Result<QList<AudibleLine>> linesOfPlant(Invocation &call, QList<int> &addresses)
{
    const auto naming = call.naming();
    if (!naming)
        return naming.error();
    std::optional<Endpoint> only;
    if (naming->chosen) {
        only = naming->entries[*naming->chosen].target.endpoint;
        addresses = {naming->entries[*naming->chosen].target.station.address};
    } else if (!call.arguments().has("plant")) {
        only = sim::DemoPlant::plcEndpoint();
    }

    QMap<Place, AudibleLine> lines;
    Result<> refusal;
    for (const ModuleEntry &entry : naming->entries) {
        const Target &target = entry.target;
        if (only && !isSameLine(*only, target.endpoint))
            continue;
        if (const auto audible = checkAudible(target); !audible) {
            refusal = audible;
            continue;
        }
        const Place place(target.endpoint);
        if (!lines.contains(place))
            lines[place] = {.unknown = {.target = {target.endpoint}},
                            .hints = {.options = target.station.line, .expected = target.station}};
        lines[place].entries.append(entry);
    }
    if (lines.isEmpty())
        return refusal.error();
    return lines.values();
}

} // namespace

LineHints readHints(Arguments &arguments)
{
    LineHints hints{
        .protocol = arguments.choice("protocol", protocolNames),
        .baud = arguments.integer("baud", SerialSettings::slowestBaud, SerialSettings::fastestBaud),
        .parity = arguments.choice("parity", parityNames),
        .dataBits = arguments.integer("data-bits", 7, 8),
        .stopBits = arguments.integer("stop-bits", 1, 2),
        .options = readLineOptions(arguments)};
    if (arguments.has("no-sum"))
        hints.sumCheck = false;
    return hints;
}

double readDeadband(Arguments &arguments)
{
    return arguments.number("deadband", 0, 100).value_or(usualDeadband);
}

ModuleEntry readPresumed(Invocation &call)
{
    Arguments &arguments = call.arguments();
    ModuleEntry entry;
    if (arguments.has("model"))
        entry.target.model =
            arguments.take(call.workspace().catalogue.named(arguments.text("model")));
    readRanges(arguments, entry);
    return entry;
}

Result<QList<AudibleLine>> linesToHear(Invocation &call, QList<int> &addresses)
{
    Arguments &arguments = call.arguments();
    if (!arguments.has("port") && !arguments.has("host")) {

        return linesOfPlant(call, addresses);
    }

    AudibleLine line{.unknown = readPresumed(call), .hints = readHints(arguments)};
    Target &target = line.unknown.target;
    target.endpoint = arguments.has("port")
                          ? Endpoint::serial(arguments.text("port"))
                          : arguments.take(Endpoint::parseHost(arguments.text("host")));
    target.station.protocol = line.hints.protocol.value_or(Protocol::Rtu);
    if (arguments.texts("port").size() + arguments.texts("host").size()
            + arguments.texts("plant").size()
        > 1)
        arguments.fail({Error::BadInput, Text::tr("More than one place is named."),
                        Text::tr("Give one of --port, --host and --plant.")});
    if (call.demo() && !call.workspace().lines.isVirtual(target.endpoint))
        arguments.fail(sim::DemoPlant::notSimulated(target.endpoint));
    for (const Result<> &checked :
         {arguments.check(), checkAudible(target), target.station.check(target.endpoint)}) {
        if (!checked)
            return checked.error();
    }
    return QList{line};
}

} // namespace dam::cli
