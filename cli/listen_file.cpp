#include "cli/listen_file.h"

#include "base/sleep_block.h"
#include "cli/listen_subjects.h"
#include "cli/overheard_printer.h"
#include "cli/trigger_commands.h"
#include "listen/traffic_input.h"
#include "terminal/console.h"
#include "terminal/output.h"

namespace dam::cli {

namespace {

void refuseOptionsOfLines(Arguments &arguments)
{
    for (const char *name : {"port", "host", "save", "duration"}) {
        if (arguments.has(name))
            arguments.fail(
                {Error::BadInput,
                 Text::tr("--%1 does not go with the other options.").arg(QString::fromUtf8(name)),
                 Text::tr("Leave out one of them.")});
    }
}

Result<> decodeStandardInput(const Invocation &call, TrafficDecoder &decoder)
{
    const auto isStopped = [&call] {
        return call.stop().stop_requested() || !Output::standard().takesResults();
    };
    const SleepBlock sleepBlock;
    while (decoder.wantsMore() && !isStopped()) {
        const QByteArray bytes = readBytes(isStopped);
        if (bytes.isEmpty())
            break;
        if (auto taken = decoder.read(bytes); !taken)
            return taken;
    }
    return decoder.flush();
}

TrafficDecoder::Setup setupOf(Invocation &call, QList<int> &addresses)
{
    Arguments &arguments = call.arguments();
    TrafficDecoder::Setup setup{.unknown = readPresumed(call),
                                .hints = readHints(arguments),
                                .deadband = readDeadband(arguments)};
    for (const QString &port : arguments.list("tcp-port"))
        setup.otherPorts.append(quint16(arguments.integerIn("tcp-port", port, 1, 0xFFFF)));
    if (arguments.has("model"))
        setup.entriesOfLine = [](const SavedLine &) { return ModuleEntries(); };
    const auto naming = arguments.has("plant") || arguments.has("demo")
                            ? std::optional(call.naming())
                            : std::nullopt;
    if (naming && !*naming)
        arguments.fail(naming->error());
    if (!naming || !*naming)
        return setup;

    setup.plant = (*naming)->entries;
    if (const auto chosen = (*naming)->chosen) {
        const Target target = setup.plant.at(*chosen).target;
        setup.plant.removeIf([&](const ModuleEntry &entry) {
            return !isSameLine(entry.target.endpoint, target.endpoint);
        });
        setup.followsOnlyPlant = true;
        if (!target.isEthernetModule())
            addresses = {target.station.address};
    }
    if (arguments.has("plant"))
        setup.entriesOfLine = [plant = setup.plant](const SavedLine &line) {
            return entriesOfLineIn(plant, line);
        };
    return setup;
}

} // namespace

Result<Exit> decodeFile(Invocation &call, QList<int> addresses)
{
    Arguments &arguments = call.arguments();
    const QString path = arguments.text("file");
    refuseOptionsOfLines(arguments);
    TrafficInput input(path);
    TrafficDecoder::Setup setup = setupOf(call, addresses);
    if (path != u"-")
        setup.day = input.day();
    OverheardPrinter printer(call, addresses);
    // Our own files bring their tags along, and a module may tell its model.
    const bool knowsModules = !setup.plant.isEmpty() || setup.unknown.target.model;
    const Triggers triggers = readTriggers(
        arguments,
        knowsModules ? std::optional(setup.plant + ModuleEntries{setup.unknown}) : std::nullopt);
    if (const auto checked = arguments.check(); !checked)
        return checked.error();

    TriggerWatch watch(triggers, IncidentStore(call.workspace().folder), printIncident);
    TrafficDecoder decoder(
        call.workspace().catalogue, setup,
        {[&](const LineObserver &observer, const Observation &observation, const QDateTime &time) {
             watch.hear(observer, observation, time);
             return printer.print(observer, observation, time);
         },
         [&](const LineObserver &observer, const LineObserver::Happening &happening) {
             printer.printMessage(observer, happening);
         }});
    const Progress progress{call.stop(), [](double fraction, const Text &) {
                                showProgress(Text::plain(fixedNumber(100 * fraction, 0) + u" %"_s));
                            }};
    if (const auto decoded =
            path == u"-" ? decodeStandardInput(call, decoder) : input.readWhole(decoder, progress);
        !decoded)
        return decoded.error();

    for (const auto &line : decoder.lines())
        printer.summarise(line.second);
    printMessage(decoder.notice());
    return printer.hasPrinted() ? Exit::Done : Exit::No;
}

} // namespace dam::cli
