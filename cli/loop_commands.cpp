#include "cli/console_operator.h"
#include "cli/plant_records.h"
#include "control/safety_summary.h"
#include "loops/emergency_test.h"
#include "loops/fail_safe_test.h"
#include "loops/loop_check.h"
#include "plant/plant_job.h"
#include "reports/handover.h"

#include <QJsonArray>

namespace dam::cli {

namespace {

Options checkOptions()
{
    return Options{{"tolerance", "PERCENT", Text::tr("In percent of span (default: 2)")},
                   {"checker", "NAME", Text::tr("Who checks (default: the login name)")},
                   {"note", "TEXT", Text::tr("A note to go with the result")},
                   feedOption(),
                   yesOption()}
               + moduleOptions()
           << jsonOption();
}

CheckOptions readCheckOptions(Arguments &arguments)
{
    return {arguments
                .number("tolerance", CheckOptions::finestTolerance, CheckOptions::coarsestTolerance)
                .value_or(CheckOptions::usualTolerance),
            arguments.text("checker"), arguments.text("note"), arguments.has("witness")};
}

QJsonValue textOrNull(const QString &text)
{
    return text.isEmpty() ? QJsonValue() : text;
}

QJsonObject resultToJson(const CheckResult &result)
{
    return {{u"tag"_s, textOrNull(result.tag)},
            {u"name"_s, result.module},
            {u"channel"_s, result.basis.channel},
            {u"result"_s, nameOf(checkStateNames, result.verdict)},
            {u"fault"_s, textOrNull(result.fault)},
            {u"finding"_s, textOrNull(result.finding.toString(Language::English))},
            {u"evidence"_s,
             textOrNull(result.evidence ? nameOf(evidenceNames, *result.evidence) : QString())},
            {u"unit"_s, textOrNull(result.unit)},
            {u"checker"_s, result.checker},
            {u"note"_s, textOrNull(result.note)},
            {u"time"_s, textOrNull(result.time.toString(Qt::ISODateWithMs))}};
}

void printTextTable(const TextTable &table)
{
    printTable(QList<QList<Text>>{table.headings} + table.rows);
}

Result<CheckBook> readBook(Invocation &call)
{
    const auto history = readHistory(call);
    if (!history)
        return history.error();
    CheckBook book;
    book.read(*history);
    return book;
}

QList<Survey> asInFile(const Naming &naming)
{
    QList<Survey> surveys;
    for (qsizetype i = 0; i < naming.entries.size(); ++i) {
        if (naming.chosen.value_or(i) == i)
            surveys.append(Survey::ofUnread(naming.entries[i]));
    }
    return surveys;
}

Result<Exit> runLoops(Invocation &call)
{
    const auto naming = plantNaming(call);
    if (!naming)
        return naming.error();
    const auto surveys = call.arguments().has("offline") ? asInFile(*naming) : surveyPlant(call);
    if (!surveys)
        return surveys.error();
    const auto book = readBook(call);
    if (!book)
        return book.error();

    const CheckItems loops = book->loops(*surveys, call.plantFile());
    if (!call.wantsJson()) {
        printTextTable(loopTableOf(loops));
        printMessage(describeProgress(loops));
        return Exit::Done;
    }
    QJsonArray array;
    for (const CheckItem &loop : loops) {
        QJsonObject object;
        if (loop.result) {
            object = resultToJson(*loop.result);
            object.insert(u"points", loop.result->pointsToJson());
            object.insert(u"finding", textOrNull(loop.remark().toString(Language::English)));
        }
        object.insert(u"tag", loop.label.tag);
        object.insert(u"name", loop.module);
        object.insert(u"channel", loop.channel->name);
        object.insert(u"result", nameOf(checkStateNames, loop.state));
        array.append(object);
    }
    printJson(array);
    return Exit::Done;
}

/// Polls them, so that their inputs are seen and their timeouts do not run out.
Result<> keepAlive(const Invocation &call, const QList<PlantModule *> &modules)
{
    for (PlantModule *module : modules) {
        if (!module->model())
            continue;
        module->startPolling();
        if (call.arguments().has("feed") && module->model()->feed) {
            if (auto started = module->startFeeding(); !started)
                return started;
        }
    }
    return {};
}

ConsoleOperator::Manners mannersFor(const Invocation &call, const PlantModule &module)
{
    ConsoleOperator::Manners manners{.asksConsent = asksConsent(call),
                                     .remedy = Text::tr("Give a line for each point."),
                                     .asksVerbatim = true};
    if (call.demo()) {
        manners.standIn = [demo = call.demo(),
                           target = module.entry().target](const Question &question) {
            demo->applyInField(target, *question.channel, question.signal);
        };
    }
    return manners;
}

void warnBeforeLeavingAll(const QList<PlantModule *> &modules)
{
    for (const PlantModule *module : modules) {
        if (const Text warning = warningBeforeLeaving(module->snapshot(), module->isFeeding());
            !warning.isEmpty())
            printMessage(Text::tr("%1: %2").arg(module->title(), warning));
    }
}

void askForNote(Invocation &call, CheckResult &result)
{
    if (result.verdict != CheckState::Fail || !result.note.isEmpty() || !asksConsent(call))
        return;
    printMessage(Text::sentences(
        {result.finding, Text::tr("Type a note for the punch list, or just press Enter.")}));
    result.note = readLine(call.stop()).value_or(QString()).simplified();
    if (!result.note.isEmpty())
        call.workspace().remember(HistoryEntry::reasonFor(result.id, result.note));
}

Result<Exit> runProve(Invocation &call)
{
    const CheckOptions options = readCheckOptions(call.arguments());
    const auto naming = plantNaming(call);
    const auto book = naming ? readBook(call) : naming.error();
    if (!book)
        return book.error();
    const QList<Survey> inFile = asInFile(*naming);
    const auto loop = loopTagged(book->loops(inFile, call.plantFile()), call.operands().first());
    if (!loop)
        return loop.error();
    const ModuleEntry &entry = inFile[loop->moduleIndex].entry;
    if (entry.target.station.line.listens)
        return listeningError(entry.target.endpoint);
    if (entry.isPlanned)
        return Error{Error::BadInput, Text::tr("%1 is only planned.").arg(entry.title()),
                     Text::tr("Commission it to give it a real module.")};

    auto modules = call.modules();
    if (!modules)
        return modules.error();
    PlantModule &module = **std::ranges::find(
        *modules, entry, [&](const PlantModule *one) { return call.entryInFile(*one); });
    if (loop->channel->isOutput() && loop->label.feedback.isEmpty())
        *modules = {&module};
    if (const auto known = call.run(module, &ModuleClient::recognise); !known)
        return known.error();
    if (const auto alive = keepAlive(call, *modules); !alive)
        return alive.error();

    const InputWatch watch(*modules);
    const CheckOrder order = CheckOrder::of(module, call.plantFile(), {*loop}, options, watch);
    ConsoleOperator person(call, mannersFor(call, module));
    auto result = module.fetch(
        [&](ModuleClient &client) { return checkLoop(client, order, person); }, call.stop());
    warnBeforeLeavingAll(*modules);
    if (!result)
        return result.error();

    askForNote(call, *result);
    if (call.wantsJson()) {
        QJsonObject object = resultToJson(*result);
        object.insert(u"points", result->pointsToJson());
        printJson(object);
    } else {
        print(Text::plain(u"%1 %2"_s)
                  .arg(result->tag, result->toEntry().summary(call.workspace().catalogue))
                  .toString());
    }
    return result->verdict == CheckState::Pass ? Exit::Done : Exit::No;
}

void printSafeStates(const Invocation &call, const QList<CheckResult> &results, CheckItems items)
{
    QJsonArray array;
    for (qsizetype i = 0; i < results.size(); ++i) {
        const CheckResult &result = results[i];
        QJsonObject object = resultToJson(result);
        const QJsonObject point = result.pointsToJson().at(0).toObject();
        for (const QStringView key : {u"expected", u"observed"})
            object.insert(key, point.contains(key) ? point[key] : QJsonValue());
        object.insert(u"seconds", result.reaction ? rounded(*result.reaction, 2) : QJsonValue());
        object.insert(u"seconds_is_bound", result.isReactionABound);
        array.append(object);
        items[i].state = result.verdict;
        items[i].staleness = {};
        items[i].result = std::make_shared<CheckResult>(result);
    }
    if (call.wantsJson())
        printJson(array);
    else
        printTextTable(safeStateTableOf(items));
}

/// Of a module that has been read.
CheckItems safeStatesToTest(Invocation &call, const CheckBook &book, const Survey &module)
{
    const CheckKind kind =
        call.arguments().has("emergency") ? CheckKind::EmergencyInput : CheckKind::LossOfMaster;
    CheckItems items = book.safeStates({module}, call.plantFile());
    items.removeIf([kind](const CheckItem &item) { return item.kind != kind; });
    return items;
}

Result<Exit> runFailSafe(Invocation &call)
{
    const CheckOptions options = readCheckOptions(call.arguments());
    const auto modules = call.modules();
    const auto book = modules ? readBook(call) : modules.error();
    if (!book)
        return book.error();
    if (call.arguments().has("monitor-only"))
        return monitorOnlyError();
    const auto surveys = waitFor<Result<QList<Survey>>>(
        [&](const auto &done) { surveyAll(*modules, {call.stop()}, done); });
    if (!surveys)
        return surveys.error();
    if (modules->size() == 1 && !surveys->first().isRead())
        return surveys->first().outcome().error();
    if (const auto alive = keepAlive(call, *modules); !alive)
        return alive.error();

    const InputWatch watch(*modules);
    const auto test = call.arguments().has("emergency") ? testEmergencyInputs : testLossOfMaster;
    CheckItems tested;
    QList<CheckResult> results;
    QList<Result<>> outcomes(modules->size());
    for (qsizetype i = 0; i < modules->size() && !call.stop().stop_requested(); ++i) {
        PlantModule &module = *modules->at(i);
        const CheckOrder order =
            CheckOrder::of(module, call.plantFile(), safeStatesToTest(call, *book, surveys->at(i)),
                           options, watch);
        if (order.items.isEmpty())
            continue;
        ConsoleOperator person(call, mannersFor(call, module));
        const auto own = module.fetch(
            [&](ModuleClient &client) { return test(client, order, person); }, call.stop());
        outcomes[i] = statusOf(own);
        tested += order.items;
        if (own)
            results += *own;
        else
            results += order.leftOpen(module.snapshot(), own.error());
    }
    warnBeforeLeavingAll(*modules);
    printSafeStates(call, results, tested);
    if (results.isEmpty())
        printMessage(Text::tr("There is nothing to test."));
    const bool hasFailure =
        std::ranges::count(results, CheckState::Fail, &CheckResult::verdict) > 0;
    return std::max(worstOf(*modules, outcomes), hasFailure ? Exit::No : Exit::Done);
}

Result<> decideOn(Invocation &call, const PunchList &list)
{
    const bool accepts = call.arguments().has("accept");
    const QString id = call.arguments().text(accepts ? "accept" : "reopen");
    const auto item = std::ranges::find_if(list, [&](const PunchItem &one) {
        return id.size() >= HistoryEntry::shortIdLength && one.id.startsWith(id);
    });
    if (item == list.end())
        return Error{Error::BadInput, Text::tr("The punch list has no item “%1”.").arg(id),
                     Text::tr("“damctl punch” lists the items with their ids.")};
    const auto decision =
        accepts ? acceptanceOf(*item, call.arguments().text("reason")) : withdrawalOf(*item);
    if (!decision)
        return decision.error();
    return call.workspace().history.append({*decision});
}

Result<Exit> runPunch(Invocation &call)
{
    const auto surveys = surveyPlant(call);
    auto history = surveys ? readHistory(call) : surveys.error();
    if (!history)
        return history.error();
    const auto punchList = [&] {
        return Handover::of(*surveys, call.plantFile(), *history, call.workspace()).punchList;
    };
    if (call.arguments().has("accept") || call.arguments().has("reopen")) {
        const auto decided = decideOn(call, punchList());
        if (!decided)
            return decided.error();
        return Exit::Done;
    }

    Exit status = Exit::Done;
    QJsonArray array;
    QList<QList<Text>> rows{{Text::tr("Id"), Text::tr("Module"), Text::tr("Tag"),
                             Text::tr("Finding"), Text::tr("Accepted")}};
    for (const PunchItem &item : punchList()) {
        if (!item.acceptance)
            status = Exit::No;
        rows.append({Text::plain(item.id.left(HistoryEntry::shortIdLength)),
                     Text::plain(item.module), item.subject, item.finding,
                     item.describeAcceptance()});
        array.append(QJsonObject{
            {u"id"_s, item.id},
            {u"name"_s, item.module},
            {u"tag"_s, textOrNull(item.subject.toString(Language::English))},
            {u"finding"_s, item.finding.toString(Language::English)},
            {u"note"_s, textOrNull(item.note.toString(Language::English))},
            {u"accepted"_s, textOrNull(item.acceptance.value_or(HistoryEntry()).reason())}});
    }
    if (call.wantsJson())
        printJson(array);
    else
        printTable(rows);
    return status;
}

} // namespace

QList<Command> loopCommands()
{
    return {
        {.name = "loops",
         .summary = Text::tr("List the loop check of each tagged channel"),
         .example = "damctl loops --plant line1.damplant",
         .options =
             Options{{"offline", nullptr, Text::tr("Go by the files alone, and read no module")}}
                 + moduleOptions()
             << jsonOption(),
         .run = runLoops},
        {.name = "prove",
         .operands = "TAG",
         .fewestOperands = 1,
         .mostOperands = 1,
         .summary = Text::tr("Check one loop at 0, 50 and 100 %"),
         .example = "damctl prove FV-101 --plant line1.damplant",
         .options = checkOptions(),
         .run = runProve},
        {.name = "failsafe",
         .summary = Text::tr("Test what the outputs do when their master stops"),
         .example = "damctl failsafe --plant line1.damplant",
         .options = Options{{"emergency", nullptr,
                             Text::tr("Test the emergency inputs instead, with a person's help")},
                            {"witness", nullptr,
                             Text::tr("Ask what is seen wherever nothing measures the output")}}
                    + checkOptions(),
         .run = runFailSafe},
        {.name = "punch",
         .summary = Text::tr("List what must be mended before the handover, or accept a finding"),
         .example = "damctl punch --plant line1.damplant --accept 3f2a9c1e --reason \"Fails open "
                    "by design\"",
         .options =
             Options{{"accept", "ID", Text::tr("Accept this item as intended; needs --reason")},
                     {"reopen", "ID", Text::tr("Take an acceptance back")}}
                 + moduleOptions()
             << jsonOption(),
         .run = runPunch}};
}

} // namespace dam::cli
