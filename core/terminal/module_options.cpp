#include "terminal/module_options.h"

#include "base/text_encoding.h"
#include "terminal/console.h"

namespace dam::terminal {

namespace {

void readPatience(Arguments &arguments, Station &station)
{
    station.timeout =
        arguments.duration("timeout", 1ms, 1ms, Station::longestTimeout).value_or(station.timeout);
    station.retries =
        arguments.integer("retries", 0, Station::mostRetries).value_or(station.retries);
    station.line = readLineOptions(arguments, station.line);
}

Target readTarget(Arguments &arguments, const Catalogue &catalogue)
{
    const Endpoint endpoint = arguments.has("port")
                                  ? Endpoint::serial(arguments.text("port"))
                                  : arguments.take(Endpoint::parseHost(arguments.text("host")));
    const Model *model =
        arguments.has("model") ? arguments.take(catalogue.named(arguments.text("model"))) : nullptr;
    Target target = Target::usual(endpoint, model, arguments.choice("protocol", protocolNames));
    target.skipsIdentification = model != nullptr;
    target.findsUnitId = target.findsUnitId && !arguments.has("address");

    Station &station = target.station;
    SerialSettings &serial = station.serial;
    station.address =
        arguments.integer("address", 0, Station::highestAddress).value_or(station.address);
    serial.baud =
        arguments.integer("baud", SerialSettings::slowestBaud, SerialSettings::fastestBaud)
            .value_or(serial.baud);
    serial.parity = arguments.choice("parity", parityNames).value_or(serial.parity);
    serial.dataBits = arguments.integer("data-bits", 7, 8).value_or(serial.dataBits);
    serial.stopBits = arguments.integer("stop-bits", 1, 2).value_or(serial.stopBits);
    station.sumCheck = !arguments.has("no-sum");
    if (const auto checked = station.check(endpoint); !checked)
        arguments.fail(checked.error());
    return target;
}

ModuleEntry readEntry(Arguments &arguments, const Catalogue &catalogue)
{
    ModuleEntry entry{.target = readTarget(arguments, catalogue)};
    readRanges(arguments, entry);
    if (!entry.settings.isEmpty())
        arguments.fail({Error::BadInput,
                        Text::tr("A %1 tells its ranges itself.").arg(entry.target.model->name),
                        Text::tr("Leave out --range. “damctl set” changes a range.")});
    return entry;
}

Result<ModuleEntries> loadPlant(Arguments &arguments, PlantFile &file, const Catalogue &catalogue)
{
    PortNames ports;
    for (const QString &mapping : arguments.texts("map-port")) {
        const QStringList names = mapping.split(u'=', Qt::SkipEmptyParts);
        if (names.size() == 2)
            ports.insert(Endpoint::serial(names[0]).name(), Endpoint::serial(names[1]).name());
        else
            arguments.reject("map-port", mapping, Text::tr("Write it as COM3=/dev/ttyUSB0."));
    }
    if (const auto checked = arguments.check(); !checked)
        return checked.error();

    printMessage(gbkNoticeFor(arguments.text("plant")));
    file = PlantFile(arguments.text("plant"));
    if (!ports.isEmpty()) {
        if (const auto mapped = file.mapPorts(catalogue, ports); !mapped)
            return mapped.error();
    }
    return file.load(catalogue);
}

/// An option that would be ignored might send a write to another module than the user meant.
void checkCombination(Arguments &arguments)
{
    const auto conflict = [&](const char *name, const Text &remedy) {
        if (arguments.has(name))
            arguments.fail(
                {Error::BadInput,
                 Text::tr("--%1 does not go with the other options.").arg(QString::fromUtf8(name)),
                 remedy});
    };
    const bool namesPlace = arguments.has("port") || arguments.has("host");
    if (int(arguments.texts("port").size() + arguments.texts("host").size()
            + arguments.texts("plant").size())
        > 1)
        arguments.fail({Error::BadInput, Text::tr("More than one place is named."),
                        Text::tr("Give one of --port, --host and --plant.")});
    if (!arguments.has("plant"))
        conflict("map-port", Text::tr("Use it with --plant."));
    if (namesPlace || !(arguments.has("plant") || arguments.has("demo")))
        conflict("module", Text::tr("Use it with --plant or --demo."));
    for (const char *name : {"protocol", "address", "baud", "parity", "data-bits", "stop-bits",
                             "no-sum", "model", "range"}) {
        if (!namesPlace)
            conflict(
                name,
                Text::tr(
                    "Use it with --port or --host. In a plant, choose a module with --module."));
    }
}

} // namespace

Options lineOptions()
{
    return {{"delay", "MS", Text::tr("Rest after each reply, for a device that is deaf meanwhile")},
            {"connect-delay", "MS", Text::tr("Quiet time after connecting, for a slow gateway")},
            {"rts", "high|low|toggle",
             Text::tr("A port's RTS wire; toggle raises it only while sending (default: high, and "
                      "low while listening)")},
            {"share-line", nullptr,
             Text::tr("Go on polling or searching when another master is heard")}};
}

LineOptions readLineOptions(Arguments &arguments, LineOptions options)
{
    options.delay =
        arguments.duration("delay", 1ms, 0ms, LineOptions::longestDelay).value_or(options.delay);
    options.connectDelay = arguments.duration("connect-delay", 1ms, 0ms, LineOptions::longestDelay)
                               .value_or(options.connectDelay);
    if (const auto rts = arguments.choice("rts", rtsNames))
        options.rts = rts;
    options.isShared = options.isShared || arguments.has("share-line");
    return options;
}

void readRanges(Arguments &arguments, ModuleEntry &entry)
{
    if (arguments.has("range") && !entry.target.model) {
        arguments.fail({Error::BadInput, Text::tr("--range needs a model."),
                        Text::tr("Give --model as well.")});
        return;
    }
    for (const QString &text : arguments.list("range")) {
        if (const auto named = entry.nameRange(text); !named)
            arguments.fail(named.error());
    }
}

Options moduleOptions()
{
    const Options place{
        {"port", "DEVICE", Text::tr("A serial port")},
        {"host", "HOST[:PORT]", Text::tr("An Ethernet module, gateway or serial device server")},
        {"protocol", "NAME",
         Text::tr("rtu, ascii, tcp, link1 or link4 (default: rtu on a port, tcp on a host)")},
        {"address", "N", Text::tr("Address, unit id or station (default: 1)")},
        {"baud", "N", Text::tr("Baud rate (default: 9600)")},
        {"parity", "NAME", Text::tr("none, even or odd (default: none)")},
        {"data-bits", "N", Text::tr("7 or 8")},
        {"stop-bits", "N", Text::tr("1 or 2")},
        {"no-sum", nullptr, Text::tr("Computer link without sum check")},
        {"model", "NAME",
         Text::tr("Skip identification, and start from this model's factory settings")},
        {"range", "[CHANNEL=]RANGE",
         Text::tr("The range of a channel, or of all, on a model that cannot tell")},
        {"timeout", "MS", Text::tr("How long a module may take to answer (default: 400)")},
        {"retries", "N", Text::tr("How often a read is repeated (default: 2)")}};
    const Options plant{{"plant", "FILE", Text::tr("The modules of a plant file")},
                        {"map-port", "OLD=NEW",
                         Text::tr("Remember that a port of the plant file has another name here")},
                        {"demo", nullptr, Text::tr("The built-in simulated plant")},
                        {"module", "NAME", Text::tr("One module of the plant, by name or model")},
                        {"reason", "TEXT", Text::tr("Why this is done, for the plant's history")},
                        {"monitor-only", nullptr, Text::tr("Block every write")}};
    return place + lineOptions() + plant;
}

Result<Naming> readNaming(Arguments &arguments, Workspace &workspace, const sim::DemoPlant *demo,
                          Language language)
{
    checkCombination(arguments);
    workspace.lines.context().monitorOnly = arguments.has("monitor-only");

    Naming naming;
    if (arguments.has("port") || arguments.has("host"))
        naming.entries = {readEntry(arguments, workspace.catalogue)};
    else if (arguments.has("plant"))
        naming.entries = arguments.take(loadPlant(arguments, naming.file, workspace.catalogue));
    else if (demo)
        naming.entries = demo->allEntries(language);

    workspace.history.setReason(arguments.text("reason"));
    naming.file.setReason(arguments.text("reason"));

    for (ModuleEntry &entry : naming.entries) {
        readPatience(arguments, entry.target.station);
        if (demo && !workspace.lines.isVirtual(entry.target.endpoint))
            arguments.fail(sim::DemoPlant::notSimulated(entry.target.endpoint));
    }
    if (arguments.has("module"))
        naming.chosen = naming.entries.indexOf(
            arguments.take(entryNamed(naming.entries, arguments.text("module"))));
    if (const auto checked = arguments.check(); !checked)
        return checked.error();
    return naming;
}

QJsonObject placeToJson(const Target &target, const Identity &identity)
{
    const Station &station = target.station;
    const bool isSerial = target.endpoint.isSerial();
    const auto optional = [](const QString &text) {
        return text.isEmpty() ? QJsonValue() : QJsonValue(text);
    };
    QJsonObject object{
        {u"model"_s, optional(identity.model ? identity.model->name : QString())},
        {isSerial ? u"port"_s : u"host"_s, target.endpoint.toString()},
        {u"protocol"_s, nameOf(protocolNames, station.protocol)},
        {u"address"_s, station.address},
        {u"baud"_s, isSerial ? QJsonValue(station.serial.baud) : QJsonValue()},
        {u"parity"_s, optional(isSerial ? nameOf(parityNames, station.serial.parity) : QString())},
        {u"firmware"_s, optional(identity.firmware)},
        {u"serial_number"_s, optional(identity.serialNumber)}};
    if (isSerial) {
        object.insert(u"data_bits", station.serial.dataBits);
        object.insert(u"stop_bits", station.serial.stopBits);
    }
    if (isComputerLink(station.protocol))
        object.insert(u"sum_check", station.sumCheck);
    return object;
}

} // namespace dam::terminal
