#include "base/files.h"
#include "base/stopwatch.h"
#include "calibration/bench.h"
#include "calibration/record_store.h"
#include "cli/command.h"
#include "cli/console_operator.h"
#include "cli/reference_command.h"

#include "calibration/bench_settings.h"
#include "calibration/run_plan.h"
#include "cli/record_output.h"
#include "meter/scpi_meter.h"
#include <QJsonArray>

namespace dam::cli {

namespace {

/// The saved one that --reference names, if any, with what the other options change.
void readReference(Invocation &call, const QString &name, Procedure &procedure)
{
    Arguments &arguments = call.arguments();
    Reference reference{.name = name};
    if (!name.isEmpty())
        reference = arguments.take(ReferenceStore(call.workspace()).find(reference.name))
                        .value_or(reference);
    if (call.demo())
        reference.meter = sim::DemoPlant::meterEndpoint().toString();
    applyReferenceOptions(arguments, reference);
    if (const auto used = procedure.use(reference); !used)
        arguments.fail(used.error());
}

/// The saved one that --procedure names, if any, with what the other options change.
SavedProcedure readSettings(Invocation &call)
{
    Arguments &arguments = call.arguments();
    SavedProcedure saved;
    if (arguments.has("procedure"))
        saved = arguments.take(ProcedureStore(call.workspace()).named(arguments.text("procedure")));
    saved.channels = call.operands().value(0, saved.channels);
    if (saved.channels.isEmpty())
        arguments.fail({Error::BadInput, Text::tr("Something is missing."),
                        Text::tr("Name a channel, or give --procedure.")});
    if (arguments.has("ranges"))
        saved.ranges = arguments.list("ranges");
    if (arguments.has("points"))
        saved.points = arguments.text("points");
    if (const auto points = Procedure().takePoints(saved.points); !points)
        arguments.fail(points.error());
    if (arguments.has("reference"))
        saved.reference = arguments.text("reference");
    if (arguments.has("tolerance"))
        saved.tolerance = arguments.number("tolerance", 0, 100);
    if (arguments.has("rule"))
        saved.rule = arguments.choice("rule", ruleNames);
    saved.goesBackDown = saved.goesBackDown && !arguments.has("up-only");
    saved.joinsInputs = saved.joinsInputs && !arguments.has("one-by-one");
    saved.settling = arguments.duration("settle", 1s, 0s, 1h).value_or(saved.settling);
    saved.samples = arguments.integer("samples", 1, Procedure::mostSamples).value_or(saved.samples);
    saved.interval =
        arguments.integer("interval", 0, Particulars::longestInterval).value_or(saved.interval);
    return saved;
}

/// What belongs to this run alone. It is read before anything is sent.
Procedure readCircumstances(Invocation &call, const SavedProcedure &saved)
{
    Arguments &arguments = call.arguments();
    Procedure procedure{.particulars = arguments.take(LaboratoryStore(call.workspace()).load()),
                        .copyPath = arguments.text("record")};
    if (arguments.has("as-found"))
        procedure.asFound =
            arguments.take(RecordStore(call.workspace()).load(arguments.text("as-found")));
    for (const auto &[key, text] : Particulars::texts()) {
        if (arguments.has(key))
            procedure.particulars.*text = arguments.text(key);
    }
    readReference(call, saved.reference, procedure);
    return procedure;
}

qsizetype typedReadingsOf(const Procedure &procedure, const RunPlan &plan)
{
    qsizetype readings = 0;
    for (const PlannedRun &planned : plan.runs) {
        if (planned.run.source == ValueSource::Typed)
            readings += planned.route.size() * procedure.samples;
    }
    return readings;
}

ConsoleOperator::Manners mannersFor(const Invocation &call, const Procedure &procedure,
                                    const RunPlan &plan)
{
    const Arguments &arguments = call.arguments();
    const qsizetype readings = typedReadingsOf(procedure, plan);
    const bool movesLeads =
        procedure.channels.size() > 1 || (plan.steps.size() > 1 && isInputATerminal());
    ConsoleOperator::Manners manners{
        .pausesToConnect = movesLeads && !call.demo() && !arguments.has("no-pause"),
        .asksConsent = readings > 0 && asksConsent(call),
        .alwaysReviews = arguments.has("review"),
        .remedy = Text::tr("Run it at a terminal, or give --meter and one output channel.")};
    manners.asksInDoubt = manners.pausesToConnect && isInputATerminal();
    // A script that asks for the review takes a person's part, and may correct what it has typed.
    if (!isInputATerminal() && !manners.alwaysReviews)
        manners.scriptedReadings = readings;
    return manners;
}

/// With the meter's own word, if there is one.
Result<Exit> finishDryRun(Invocation &call, const Procedure &procedure, const RunPlan &plan)
{
    for (const BenchStep &step : plan.steps)
        print(Text::tr("%1: %2")
                  .arg(plan.runs[step.runs.first()].range->title(), step.instruction)
                  .toString());
    const PlannedRun &first = plan.runs.first();
    if (procedure.meter && first.channel->isOutput()) {
        const auto answer =
            testMeter(call.workspace().lines, *procedure.meter, reachOf(*first.range), call.stop(),
                      procedure.particulars.referenceSerial);
        if (!answer)
            return answer.error();
        print(answer->toString());
    }
    return Exit::Done;
}

/// Says what the run will be worth.
Result<RunPlan> planAndForecast(Invocation &call, PlantModule &module, const Procedure &procedure)
{
    if (const auto read = call.run(module,
                                   [&](ModuleClient &client) {
                                       return client.read(client.snapshot().model()->allPoints());
                                   });
        !read)
        return read.error();
    auto plan = RunPlan::of(procedure, module.snapshot(),
                            call.demo() ? sim::DemoPlant::meterAccuracy() : std::nullopt);
    if (!plan)
        return plan;
    std::ranges::for_each(plan->forecast()
                              + warningsBefore(procedure, module.snapshot(), QDate::currentDate()),
                          printMessage);
    if (call.arguments().has("pdf") || call.arguments().has("dry-run"))
        printMessage(describeLacking(
            procedure, *plan, recordFor(call.workspace(), module.entry(), module.snapshot())));
    return plan;
}

Result<Exit> runCalibrate(Invocation &call)
{
    SavedProcedure saved = readSettings(call);
    const Procedure circumstances = readCircumstances(call, saved);
    const QList<Language> languages = readPdfLanguages(call.arguments());
    if (const QFileInfo folder(QFileInfo(call.arguments().text("pdf")).path());
        call.arguments().has("pdf") && !folder.isWritable())
        return cannotSave(call.arguments().text("pdf"),
                          Text::tr("its folder is missing or read-only").toString());
    const auto module =
        call.connect([&](const Model &model) { return bool(saved.procedureFor(model)); });
    if (!module)
        return module.error();
    const ModuleEntry entry = (*module)->entry();
    const auto procedure = saved.procedureFor(*entry.target.model, circumstances);
    if (!procedure)
        return procedure.error();
    if (const auto feeding = feedIfAsked(call, **module); !feeding)
        return feeding.error();
    const auto plan = planAndForecast(call, **module, *procedure);
    if (!plan)
        return plan.error();
    if (call.arguments().has("save-procedure")) {
        saved.name = call.arguments().text("save-procedure").simplified();
        saved.model = entry.target.model->name;
        if (const auto kept = ProcedureStore(call.workspace()).save(saved); !kept)
            return kept.error();
    }
    if (call.arguments().has("dry-run"))
        return finishDryRun(call, *procedure, *plan);

    ConsoleOperator person(call, mannersFor(call, *procedure, *plan));
    QString savedNumber;
    const auto noteSaved = [&](const Record &record) { savedNumber = record.number; };
    const auto record = (*module)->fetch(
        [&](ModuleClient &client) {
            return calibrate(call.workspace(), client, entry, *procedure, person, noteSaved);
        },
        call.stop());
    if ((*module)->isFeeding())
        warnBeforeLeaving(**module);
    if (const QString path = RecordStore(call.workspace()).pathOf(savedNumber); QFile::exists(path))
        printMessage(Text::tr("Saved %1.").arg(path));
    if (!record)
        return record.error();
    return present(call, *record, languages);
}

} // namespace

Command calibrateCommand()
{
    Options own{
        {"reference", "NAME", Text::tr("A saved reference, or any instrument's name")},
        {"settle", "S", Text::tr("Wait at each point, beyond the output's ramp (default: 1)")},
        {"samples", "N", Text::tr("Readings at each point (default: 3)")},
        {"points", "LIST",
         Text::tr("In percent of span (default: 0,25,50,75,100), or in one unit, such as mA or Ω")},
        {"ranges", "A,B",
         Text::tr("Check in each of these ranges, and put the range back afterwards")},
        {"one-by-one", nullptr, Text::tr("Do not connect voltage inputs in parallel")},
        {"interval", "MONTHS", Text::tr("Give the record a due date")},
        {"procedure", "NAME", Text::tr("Start from a saved procedure")},
        {"save-procedure", "NAME", Text::tr("Save these settings as a procedure")},
        dryRunOption(),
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
    return {"calibrate",
            "[CHANNEL,...]",
            0,
            1,
            Text::tr("Check a channel, or all, against a reference"),
            "damctl calibrate --demo ao0 --pdf ao0.pdf",
            own + pdfOptions() + moduleOptions() << jsonOption(),
            runCalibrate};
}

} // namespace dam::cli
