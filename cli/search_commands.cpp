#include "base/files.h"
#include "base/job.h"
#include "cli/command.h"
#include "search/host_range.h"
#include "search/local_subnets.h"
#include "search/search.h"

#include <QEventLoop>
#include <QJsonArray>
#include <QTimer>

namespace dam::cli {

namespace {

Result<Exit> runPorts(Invocation &call)
{
    QJsonArray array;
    QList<QList<Text>> rows;
    for (const PortInfo &port : call.workspace().lines.ports()) {
        array.append(QJsonObject{{u"port"_s, port.device},
                                 {u"description"_s, port.description},
                                 {u"serial_number"_s, port.serialNumber}});
        rows.append({Text::plain(port.device), Text::plain(port.description),
                     Text::plain(port.serialNumber)});
    }
    if (call.wantsJson())
        printJson(array);
    else if (rows.isEmpty())
        printMessage(
            Text::tr("The system lists no serial port. Plug in an adapter, or name a port that is "
                     "not listed."));
    else
        printTable(rows);
    return Exit::Done;
}

QList<Endpoint> readEndpoints(Invocation &call)
{
    Arguments &arguments = call.arguments();
    QList<Endpoint> endpoints;
    for (const QString &port : arguments.list("port"))
        endpoints.append(Endpoint::serial(port));
    for (const QString &range : arguments.list("host"))
        endpoints += arguments.take(parseHostRange(range));
    if (call.demo() && endpoints.isEmpty()) {
        endpoints = call.demo()->network().endpoints();
        endpoints.removeIf([](const Endpoint &endpoint) {
            return isSameLine(endpoint, sim::DemoPlant::meterEndpoint())
                   || isSameLine(endpoint, sim::DemoPlant::plcEndpoint());
        });
    }
    for (const Endpoint &endpoint : std::as_const(endpoints)) {
        if (call.demo() && !call.workspace().lines.isVirtual(endpoint))
            arguments.fail(sim::DemoPlant::notSimulated(endpoint));
    }
    if (endpoints.isEmpty())
        arguments.fail({Error::BadInput, Text::tr("No place to search is named."),
                        Text::tr("Give --port or --host.")});
    return endpoints;
}

SearchOptions readSearchOptions(Invocation &call)
{
    Arguments &arguments = call.arguments();
    SearchOptions options{.endpoints = readEndpoints(call),
                          .protocols = arguments.choices("protocol", protocolNames),
                          .parities = arguments.choices("parity", parityNames),
                          .dataBits = arguments.integer("data-bits", 7, 8),
                          .stopBits = arguments.integer("stop-bits", 1, 2),
                          .isPatient = arguments.has("patient"),
                          .isThorough = arguments.has("thorough"),
                          .stopsAtFirst = arguments.has("first"),
                          .timeout =
                              arguments.duration("timeout", 1ms, 1ms, Station::longestTimeout),
                          .line = readLineOptions(arguments)};
    if (arguments.has("address"))
        options.addresses = arguments.take(parseAddressList(arguments.texts("address").join(u',')));
    for (const QString &baud : arguments.list("baud"))
        options.bauds.append(arguments.integerIn("baud", baud, SerialSettings::slowestBaud,
                                                 SerialSettings::fastestBaud));
    if (arguments.has("no-sum"))
        options.sumCheck = false;
    if (const auto absent = checkAbsent(arguments.text("save"), overwriteRemedy());
        !absent && !arguments.has("overwrite"))
        arguments.fail(absent.error());
    return options;
}

Result<> searchWithProgress(Invocation &call, const SearchOptions &options, SearchReport &report)
{
    QEventLoop loop;
    QTimer ticker;
    QObject::connect(&ticker, &QTimer::timeout, &ticker,
                     [&] { showProgress(report.status().describe()); });
    ticker.start(250ms);
    Result<> outcome;
    Job job;
    job.start(
        [&](const std::stop_token &) {
            return search(call.workspace().lines, call.workspace().catalogue, options, report,
                          call.stop());
        },
        [&](const Result<> &searched) {
            outcome = searched;
            loop.quit();
        });
    loop.exec();
    return outcome;
}

Result<> savePlant(Invocation &call, const QList<Finding> &findings)
{
    ModuleEntries entries;
    for (const Finding &finding : findings) {
        ModuleEntry entry{.name = freeName(entries, finding.target), .target = finding.target};
        // A module whose settings cannot be read is saved without them.
        std::ignore = call.workspace().visit(entry, [&](ModuleClient &client) {
            return storeIn(entry.settings, fetchSettings(client));
        });
        entries.append(entry);
    }
    return call.savePlantAs(call.arguments().text("save"), entries);
}

Result<Exit> runScan(Invocation &call)
{
    const SearchOptions options = readSearchOptions(call);
    if (const auto checked = call.arguments().check(); !checked)
        return checked.error();

    SearchReport report;
    report.onFinding = [&](const Finding &finding) {
        const Text place = finding.target.station.describe(finding.target.endpoint);
        if (finding.isDoubtful())
            printMessage(Text::tr("%1: %2").arg(place, finding.doubt));
        else if (!call.wantsJson())
            print(Text::list({finding.identity.title(), place,
                              titleOf(finding.target.station.protocol),
                              Text::plain(finding.identity.firmware)})
                      .toString());
    };
    if (const auto searched = searchWithProgress(call, options, report); !searched)
        return searched.error();

    SearchStatus status = report.status();
    for (const Error &warning : std::as_const(status.warnings))
        printMessage(warning.text());
    status.findings.removeIf(std::mem_fn(&Finding::isDoubtful));
    if (options.stopsAtFirst)
        status.findings = status.findings.mid(0, 1);
    std::ranges::sort(status.findings, {}, [](const Finding &finding) {
        return std::tuple(finding.target.endpoint.port(), finding.target.endpoint.name(),
                          finding.target.station.key());
    });

    QJsonArray array;
    for (const Finding &finding : std::as_const(status.findings))
        array.append(placeToJson(finding.target, finding.identity));
    if (call.wantsJson())
        printJson(array);
    if (status.findings.isEmpty()) {
        if (status.crowded.isEmpty())
            printMessage(nothingFoundAdvice(options));
        if (!call.demo() && !options.endpoints.last().isSerial())
            printMessage(factoryAddressAdvice(call.workspace().catalogue, localSubnets()));
    } else if (const auto saved =
                   call.arguments().has("save") ? savePlant(call, status.findings) : Result<>();
               !saved) {
        return saved.error();
    }
    if (call.stop().stop_requested())
        return Exit::Interrupted;
    if (status.findings.isEmpty())
        return Exit::No;
    return Exit::Done;
}

} // namespace

QList<Command> searchCommands()
{
    const Option demo{"demo", nullptr, Text::tr("The built-in simulated plant")};
    return {
        {.name = "ports",
         .summary = Text::tr("List the serial ports"),
         .example = "damctl ports --json",
         .options = {demo, jsonOption()},
         .run = runPorts},
        {.name = "scan",
         .summary = Text::tr("Search for modules; only reads are sent"),
         .example = "damctl scan --port /dev/ttyUSB0 --baud 9600,115200 --address 1-32",
         .options =
             Options{
                 {"port", "DEVICE", Text::tr("Serial ports, all searched at once")},
                 {"host", "RANGE[:PORT]", Text::tr("An address, a.b.c.d-e or a.b.c.d/n")},
                 {"protocol", "LIST", Text::tr("Only these of rtu, ascii, tcp, link1 and link4")},
                 {"address", "LIST",
                  Text::tr(
                      "Only these addresses, as in 1-32; on a host, the units behind a gateway")},
                 {"baud", "LIST", Text::tr("Only these baud rates")},
                 {"parity", "LIST", Text::tr("Only these of none, even and odd")},
                 {"data-bits", "N", Text::tr("7 or 8")},
                 {"stop-bits", "N", Text::tr("1 or 2")},
                 {"no-sum", nullptr, Text::tr("Computer link without sum check")},
                 {"timeout", "MS",
                  Text::tr("The slowest answer that must still be found (default: 230)")},
                 {"patient", nullptr,
                  Text::tr("Wait at each address, for radio links and gateways")},
                 {"thorough", nullptr,
                  Text::tr("Also try Modbus ASCII and every computer-link format")},
                 {"first", nullptr, Text::tr("Stop at the first module")},
                 {"save", "FILE", Text::tr("Write a plant file")},
                 overwriteOption(),
                 demo,
                 jsonOption()}
             + lineOptions(),
         .run = runScan}};
}

} // namespace dam::cli
