#include "base/files.h"
#include "base/sleep_block.h"
#include "cli/listen_file.h"
#include "cli/listen_subjects.h"
#include "cli/overheard_printer.h"
#include "cli/trigger_commands.h"
#include "listen/line_listener.h"
#include "search/search_options.h"
#include "terminal/output.h"

#include <QEventLoop>
#include <QFileInfo>

namespace dam::cli {

namespace {

// A run that is killed loses no more than this.
constexpr auto captureSaveInterval = 10s;

using Listeners = std::vector<std::unique_ptr<LineListener>>;

Result<> saveCapture(const Invocation &call, const Listeners &listeners)
{
    if (!call.arguments().has("save") || !listeners.front()->hasSettings())
        return {};
    return saveFile(call.arguments().text("save"), listeners.front()->trafficFile());
}

Result<> listenUntilDone(const Invocation &call, const Listeners &listeners,
                         OverheardPrinter &printer, Duration duration)
{
    const SleepBlock sleepBlock;
    const LiveOutput liveOutput;
    QEventLoop loop;
    Result<> outcome;
    for (const auto &owned : listeners) {
        const LineListener *listener = owned.get();
        QObject::connect(listener, &LineListener::observed, &loop,
                         [&, listener](const Observation &observation) {
                             if (!printer.print(listener->observer(), observation,
                                                listener->timeOf(observation.dialogue.asked.time)))
                                 loop.quit();
                         });
        QObject::connect(listener, &LineListener::happened, &loop,
                         [&, listener](const LineObserver::Happening &happening) {
                             printer.printMessage(listener->observer(), happening);
                         });
    }

    const TimePoint end = Clock::system().now() + duration;
    QTimer watcher;
    QObject::connect(&watcher, &QTimer::timeout, &loop, [&] {
        // A port that is lost later is waited for.
        const bool cannotStart =
            !printer.hasPrinted() && std::ranges::all_of(listeners, [](const auto &listener) {
                return listener->trouble().has_value();
            });
        if (cannotStart || call.stop().stop_requested() || Clock::system().now() >= end
            || !Output::standard().takesResults())
            loop.quit();
        else if (!listeners.front()->hasSettings())
            showProgress(listeners.front()->status());
    });
    watcher.start(100ms);
    QTimer saver;
    QObject::connect(&saver, &QTimer::timeout, &loop, [&] {
        outcome = saveCapture(call, listeners);
        if (!outcome)
            loop.quit();
    });
    saver.start(captureSaveInterval);

    loop.exec();
    for (const auto &listener : listeners)
        listener->finish();
    return outcome ? saveCapture(call, listeners) : outcome;
}

void watchForTriggers(LineListener &listener, TriggerWatch &watch, const Workspace &workspace)
{
    if (workspace.lines.isVirtual(listener.endpoint()))
        watch.markSimulated(listener.endpoint().toString());
    QObject::connect(&listener, &LineListener::observed, &listener,
                     [&listener, &watch](const Observation &observation) {
                         watch.hear(listener.observer(), observation,
                                    listener.timeOf(observation.dialogue.asked.time));
                     });
}

void checkCapturePath(Arguments &arguments, qsizetype lineCount)
{
    if (!arguments.has("save"))
        return;
    const QString path = arguments.text("save");
    if (lineCount > 1)
        arguments.fail({Error::BadInput,
                        Text::tr("A traffic file holds one line, and the plant has several."),
                        Text::tr("Choose one with --module.")});
    if (const auto absent = checkAbsent(path, overwriteRemedy());
        !absent && !arguments.has("overwrite"))
        arguments.fail(absent.error());
    if (!QFileInfo(QFileInfo(path).path()).isWritable())
        arguments.fail(cannotSave(path, Text::tr("its folder is missing or read-only").toString()));
}

Result<Exit> runListen(Invocation &call)
{
    constexpr Duration longestRun = 24h * 3650;
    Arguments &arguments = call.arguments();
    QList<int> addresses;
    if (arguments.has("address"))
        addresses = arguments.take(parseAddressList(arguments.texts("address").join(u',')));
    if (arguments.has("file"))
        return decodeFile(call, addresses);

    const Duration duration =
        arguments.duration("duration", 1s, 1ms, longestRun).value_or(longestRun);
    const auto lines = linesToHear(call, addresses);
    if (!lines)
        return lines.error();
    checkCapturePath(arguments, lines->size());
    OverheardPrinter printer(call, addresses);
    const double deadband = readDeadband(arguments);
    ModuleEntries entries;
    for (const AudibleLine &line : *lines)
        entries << line.entries << line.unknown;
    TriggerWatch watch(readTriggers(arguments, entries), IncidentStore(call.workspace().folder),
                       printIncident);
    if (const auto checked = arguments.check(); !checked)
        return checked.error();

    Listeners listeners;
    for (const AudibleLine &line : *lines) {
        listeners.push_back(
            std::make_unique<LineListener>(call.workspace(), line.unknown, line.hints));
        listeners.back()->setEntries(line.entries);
        listeners.back()->setDeadband(deadband);
        watchForTriggers(*listeners.back(), watch, call.workspace());
        if (arguments.has("save"))
            listeners.back()->keepTraffic();
    }
    if (const auto listened = listenUntilDone(call, listeners, printer, duration); !listened)
        return listened.error();

    Exit status = printer.hasPrinted() ? Exit::Done : Exit::No;
    for (const auto &listener : listeners) {
        if (!listener->observer().modules().empty())
            printer.summarise(listener->observer());
        else if (listener->trouble() && !printer.hasPrinted())
            status = exitFor(listener->nothingHeardError());
        else if (!listener->trouble() && listener->observer().tally().requests == 0)
            printMessage(listener->nothingHeardError().text());
    }
    return status;
}

} // namespace

Command listenCommand()
{
    Options options{
        {"duration", "S", Text::tr("Stop after this many seconds")},
        {"count", "N", Text::tr("Stop after this many requests")},
        {"summary", nullptr, Text::tr("Print only the events and the summary")},
        {"save", "FILE", Text::tr("Save the newest traffic, up to 16 MB")},
        overwriteOption(),
        {"file", "FILE",
         Text::tr("Decode a capture, a log or saved traffic; - reads standard input")},
        {"tcp-port", "LIST", Text::tr("A capture's server ports, besides 502 and the plant's")},
        triggerOption(),
        {"tag", "LIST", Text::tr("Show only the requests for these tags")},
        {"deadband", "PERCENT",
         Text::tr("A smaller change is no event; in percent of span (default: 0.5)")},
        {"port", "DEVICE", Text::tr("A serial port")},
        {"host", "HOST[:PORT]", Text::tr("A transparent serial device server")},
        {"protocol", "NAME", Text::tr("rtu, ascii, link1 or link4 (default: find it)")},
        {"baud", "N", Text::tr("Baud rate (default: find it)")},
        {"parity", "NAME", Text::tr("none, even or odd (default: find it)")},
        {"address", "LIST", Text::tr("Show only these addresses")},
        {"model", "NAME", Text::tr("Take the modules to be of this model")},
        {"range", "[CHANNEL=]RANGE", Text::tr("Take a channel, or all, to have this range")}};
    const QByteArrayList shared{"data-bits", "stop-bits", "no-sum", "connect-delay", "rts", "plant",
                                "map-port",  "demo",      "module", "monitor-only"};
    for (const Option &option : moduleOptions()) {
        if (shared.contains(option.name))
            options.append(option);
    }
    return {.name = "listen",
            .summary = Text::tr("Decode another master's traffic, and send nothing"),
            .example = "damctl listen --demo --duration 5",
            .options = options << jsonOption(),
            .run = runListen};
}

} // namespace dam::cli
