#include "base/files.h"
#include "base/stopwatch.h"
#include "calibration/bench.h"
#include "calibration/certificate.h"
#include "calibration/record_format.h"
#include "calibration/record_store.h"
#include "cli/command.h"
#include "cli/console_operator.h"
#include "cli/reference_command.h"

#include "calibration/result_table.h"
#include <QJsonArray>

namespace dam::cli {

namespace {

/// The saved one that --reference names, if any, with what the other options change.
void readReference(Invocation &call, Procedure &procedure)
{
    Arguments &arguments = call.arguments();
    Reference reference{.name = arguments.text("reference")};
    if (arguments.has("reference"))
        reference = arguments.take(ReferenceStore(call.workspace()).find(reference.name))
                        .value_or(reference);
    if (call.demo())
        reference.meter = sim::DemoPlant::meterEndpoint().toString();
    applyReferenceOptions(arguments, reference);
    if (const auto used = procedure.use(reference); !used)
        arguments.fail(used.error());
}

Procedure readProcedure(Invocation &call)
{
    Arguments &arguments = call.arguments();
    Procedure procedure{.goesBackDown = !arguments.has("up-only"),
                        .tolerance = arguments.number("tolerance", 0, 100),
                        .copyPath = arguments.text("record")};
    procedure.settling = arguments.duration("settle", 1s, 0s, 1h).value_or(procedure.settling);
    procedure.samples =
        arguments.integer("samples", 1, Procedure::mostSamples).value_or(procedure.samples);
    procedure.rule = arguments.choice("rule", ruleNames);
    if (arguments.has("points"))
        procedure.levels = arguments.take(parseLevels(arguments.text("points")));
    if (arguments.has("as-found"))
        procedure.asFound =
            arguments.take(RecordStore(call.workspace()).load(arguments.text("as-found")));
    for (const auto &[key, text] : Particulars::texts())
        procedure.particulars.*text = arguments.text(key);
    readReference(call, procedure);
    return procedure;
}

qsizetype typedReadingsOf(const Procedure &procedure)
{
    qsizetype readings = 0;
    for (const Channel *channel : procedure.channels) {
        if (channel->isOutput() && !procedure.meter)
            readings += procedure.routeFor(*channel).size() * procedure.samples;
    }
    return readings;
}

ConsoleOperator::Manners mannersFor(const Invocation &call, const Procedure &procedure)
{
    const Arguments &arguments = call.arguments();
    const qsizetype readings = typedReadingsOf(procedure);
    ConsoleOperator::Manners manners{
        .pausesToConnect =
            procedure.channels.size() > 1 && !call.demo() && !arguments.has("no-pause"),
        .asksConsent = readings > 0 && asksConsent(call),
        .alwaysReviews = arguments.has("review"),
        .remedy = Text::tr("Run it at a terminal, or give --meter and one output channel.")};
    // A script that asks for the review takes a person's part, and may correct what it has typed.
    if (!isInputATerminal() && !manners.alwaysReviews)
        manners.scriptedReadings = readings;
    return manners;
}

void printResults(const ChannelRun &run, const ChannelRun *asFound)
{
    const ResultTable table = ResultTable::of(run, asFound);
    printTable(QList<QList<Text>>{table.headings} + table.rows);
    for (const Text &note : table.notes)
        print(note.toString());
    print({});

    QList<QList<Text>> summary;
    for (const auto &[label, value] : table.summary)
        summary.append({label, value});
    printTable(summary);
    print(describeVerdict(run).toString() + u'\n');
}

Result<Exit> present(Invocation &call, const Record &record, const QList<Language> &languages)
{
    if (call.wantsJson()) {
        printJson(resultsToJson(record));
    } else {
        for (const ChannelRun &run : record.runs)
            printResults(run, record.asFoundOf(run));
    }
    if (call.arguments().has("pdf")) {
        printMessage(describeGaps(record));
        if (const auto saved =
                certificateOf(record, languages).savePdf(call.arguments().text("pdf"));
            !saved)
            return saved.error();
    }
    return record.verdict() == Verdict::Pass ? Exit::Done : Exit::No;
}

Result<Exit> runCalibrate(Invocation &call)
{
    const QString name = call.operands().first();
    Procedure procedure = readProcedure(call);
    const QList<Language> languages = readPdfLanguages(call.arguments());
    if (const QFileInfo folder(QFileInfo(call.arguments().text("pdf")).path());
        call.arguments().has("pdf") && !folder.isWritable())
        return cannotSave(call.arguments().text("pdf"),
                          Text::tr("its folder is missing or read-only").toString());
    const auto module =
        call.connect([&](const Model &model) { return bool(channelsNamed(model, name)); });
    if (!module)
        return module.error();
    const ModuleEntry entry = (*module)->entry();
    const auto channels = channelsNamed(*entry.target.model, name);
    if (!channels)
        return channels.error();
    procedure.channels = *channels;

    if (const auto feeding = feedIfAsked(call, **module); !feeding)
        return feeding.error();
    const auto read = call.run(**module, [&](ModuleClient &client) {
        return client.read(entry.target.model->allPoints());
    });
    if (!read)
        return read.error();
    std::ranges::for_each(warningsBefore(procedure, (*module)->snapshot(), QDate::currentDate()),
                          printMessage);

    ConsoleOperator person(call, mannersFor(call, procedure));
    QString savedNumber;
    const auto noteSaved = [&](const Record &saved) { savedNumber = saved.number; };
    const auto record = (*module)->fetch(
        [&](ModuleClient &client) {
            return calibrate(call.workspace(), client, entry, procedure, person, noteSaved);
        },
        call.stop());
    if ((*module)->isFeeding())
        warnBeforeLeaving(**module);
    if (!savedNumber.isEmpty())
        printMessage(Text::tr("Saved %1.").arg(RecordStore(call.workspace()).pathOf(savedNumber)));
    if (!record)
        return record.error();
    return present(call, *record, languages);
}

Result<Exit> runRecords(Invocation &call)
{
    const RecordStore store(call.workspace());
    const QList<Language> languages = readPdfLanguages(call.arguments());
    if (const auto checked = call.arguments().check(); !checked)
        return checked.error();
    if (const QString which = call.operands().value(0); !which.isEmpty()) {
        if (const auto voided = call.arguments().has("void")
                                    ? store.makeVoid(which, call.arguments().text("void"))
                                    : Result<>();
            !voided)
            return voided.error();
        const auto record = store.load(which);
        const auto shown = record ? present(call, *record, languages) : record.error();
        return shown ? Result<Exit>(Exit::Done) : shown;
    }
    if (call.arguments().has("void") || call.arguments().has("pdf"))
        return Error{Error::BadInput, Text::tr("No record is named."),
                     Text::tr("Give its number or its file.")};

    const RecordStore::Listing listing = store.list();
    for (const Error &problem : listing.problems)
        printMessage(problem.text());
    QJsonArray array;
    QList<QList<Text>> rows{Record::headings()};
    for (const Record &record : listing.records) {
        rows.append(record.cells());
        array.append(QJsonObject{
            {u"number"_s, record.number},
            {u"time"_s, timestampOf(record.started)},
            {u"module"_s, record.moduleName},
            {u"model"_s, record.model},
            {u"verdict"_s, nameOf(verdictNames, record.verdict())},
            {u"void"_s, record.voidReason.isEmpty() ? QJsonValue() : record.voidReason}});
    }
    if (call.wantsJson())
        printJson(array);
    else
        printTable(rows);
    const bool isUnreadable = listing.records.isEmpty() && !listing.problems.isEmpty();
    return isUnreadable ? Exit::BadInput : Exit::Done;
}

} // namespace

QList<Command> calibrationCommands()
{
    const Options pdf{{"pdf", "FILE", Text::tr("Write the record as a PDF")},
                      {"pdf-lang", "en|zh|both", Text::tr("The PDF's language")}};
    Options own{
        {"reference", "NAME", Text::tr("A saved reference, or any instrument's name")},
        {"settle", "S", Text::tr("Wait at each point, beyond the output's ramp (default: 1)")},
        {"samples", "N", Text::tr("Readings at each point (default: 3)")},
        {"points", "LIST", Text::tr("In percent of span (default: 0,25,50,75,100)")},
        {"up-only", nullptr, Text::tr("Do not go back down")},
        {"no-pause", nullptr, Text::tr("Do not wait for the leads to be moved between channels")},
        {"tolerance", "PERCENT", Text::tr("Of span (default: the model's accuracy)")},
        {"review", nullptr, Text::tr("Offer to measure typed points again, also if they pass")},
        {"rule", "simple|guarded",
         Text::tr("The decision rule (default: guarded where an accuracy is known)")},
        {"as-found", "RECORD", Text::tr("Make this the as-left run of an earlier record")},
        {"record", "FILE", Text::tr("Save the record here as well")},
        {"yes", nullptr, Text::tr("Do not wait for consent before an output is driven")},
        feedOption()};
    own += referenceOptions();
    for (const auto &[key, text] : Particulars::texts()) {
        const auto hasKey = [key = std::string_view(key)](const Option &option) {
            return option.name == key;
        };
        if (std::ranges::none_of(own, hasKey))
            own.append({key, "TEXT", labelOf(text)});
    }
    return {{"calibrate", "CHANNEL", 1, 1, Text::tr("Check a channel, or all, against a reference"),
             "damctl calibrate --demo ao0 --pdf ao0.pdf",
             own + pdf + moduleOptions() << jsonOption(), runCalibrate},
            {"records", "[RECORD]", 0, 1,
             Text::tr("List the calibration records, or show, print or void one"),
             "damctl records --json",
             Options{{"void", "REASON", Text::tr("Mark the record as void")}, jsonOption()} + pdf,
             runRecords}};
}

} // namespace dam::cli
