#include "base/files.h"
#include "base/stopwatch.h"
#include "catalogue/value_format.h"
#include "cli/console_operator.h"
#include "cli/difference_list.h"
#include "cli/plant_records.h"
#include "plant/plant_format.h"
#include "settings/baseline.h"
#include "settings/reversal.h"

#include <QJsonArray>

namespace dam::cli {

namespace {

Result<Exit> listOwnChanges(Invocation &call)
{
    const auto excerpt = call.workspace().changes.search(call.operands().value(0));
    if (!excerpt)
        return excerpt.error();
    printMessage(excerpt->damage);
    const QList<LoggedChange> &changes = excerpt->changes;
    if (call.arguments().has("csv")) {
        const auto saved = saveSheet(call.arguments().text("csv"), sheetOf(changes));
        if (!saved)
            return saved.error();
        return Exit::Done;
    }
    QJsonArray array;
    QList<QList<Text>> rows{LoggedChange::headings()};
    for (const LoggedChange &change : changes) {
        if (call.wantsJson())
            array.append(change.toJson());
        else
            rows.append(change.cells());
    }
    if (call.wantsJson())
        printJson(array);
    else
        printTable(rows);
    return Exit::Done;
}

QJsonObject entryToJson(const HistoryEntry &entry, const Catalogue &catalogue)
{
    QJsonObject object = entry.fields();
    object.remove(u"plant");
    object.insert(u"time", timestampOf(entry.time()));
    object.insert(u"summary", entry.summary(catalogue).toString(Language::English));
    if (object.contains(u"finding"))
        object.insert(u"finding", object[u"finding"][u"en"]);
    return object;
}

Result<Exit> listHistory(Invocation &call)
{
    const Catalogue &catalogue = call.workspace().catalogue;
    const QList<HistoryEntry::Kind> kinds = call.arguments().choices("kind", historyKindNames);
    const QString plant = call.arguments().text("plant");
    if (const auto checked = call.arguments().check(); !checked)
        return checked.error();
    // Only the history is read, so it shows even where the plant's ports or models are lacking.
    if (isMissing(historyPathOf(plant))) {
        if (const auto exists = readFile(plant, plantSizeLimit); !exists)
            return exists.error();
    }
    call.workspace().history.open(plant);
    for (const QString &other : call.arguments().texts("merge")) {
        const auto merged = call.workspace().history.merge(other);
        if (!merged)
            return merged.error();
        printMessage(Text::tr("Entries taken in: %1.").arg(*merged));
    }
    const auto history = readHistory(call);
    if (!history)
        return history.error();

    const QList<Text> headings = QList{Text::tr("Id")} + HistoryEntry::headings();
    const QString filter = call.operands().value(0);
    QJsonArray array;
    QList<QList<Text>> rows;
    for (const HistoryEntry &entry : *history) {
        if (!kinds.isEmpty() && !kinds.contains(entry.kind()))
            continue;
        QList<Text> cells{Text::plain(entry.id().left(HistoryEntry::shortIdLength))};
        for (int column = 0; column + 1 < headings.size(); ++column)
            cells.append(entry.cell(column, catalogue));
        if (!filter.isEmpty() && wordsOf(cells).filter(filter, Qt::CaseInsensitive).isEmpty())
            continue;
        rows.append(cells);
        if (call.wantsJson())
            array.append(entryToJson(entry, catalogue));
    }

    if (call.arguments().has("csv")) {
        const Sheet sheet{wordsOf(headings), rows.size(),
                          [&](qsizetype row) { return wordsOf(rows.at(row)); }};
        if (const auto saved = saveSheet(call.arguments().text("csv"), sheet); !saved)
            return saved.error();
    } else if (call.wantsJson()) {
        printJson(array);
    } else {
        printTable(QList<QList<Text>>{headings} + rows);
    }
    return Exit::Done;
}

Result<Exit> runChanges(Invocation &call)
{
    if (call.arguments().has("plant"))
        return listHistory(call);
    if (call.arguments().has("merge") || call.arguments().has("kind"))
        return Error{Error::BadInput, Text::tr("No plant is named."),
                     Text::tr("Give --plant with its file.")};
    return listOwnChanges(call);
}

/// From the plant's history, or else from this computer's log.
Result<LoggedChange> changeToRevert(Invocation &call)
{
    const QString id = call.operands().first();
    const auto history = readHistory(call);
    if (!history)
        return history.error();
    auto entry = entryWithId(*history, id);
    if (const auto log = entry ? Result(LogExcerpt()) : call.workspace().changes.search({});
        log && !entry) {
        HistoryEntries own;
        for (const LoggedChange &change : log->changes) {
            if (change.id().startsWith(id))
                own.append(HistoryEntry::of(change));
        }
        if (own.size() == 1)
            entry = entryWithId(own, id);
    }
    if (!entry)
        return entry.error();
    if (const auto change = entry->change())
        return *change;
    return Error{Error::BadInput, Text::tr("That entry is no change to a module."),
                 Text::tr("Choose another entry.")};
}

Result<Exit> runRevert(Invocation &call)
{
    const auto naming = plantNaming(call);
    const auto change = naming ? changeToRevert(call) : naming.error();
    if (!change)
        return change.error();
    const auto index = indexOfChanged(*change, naming->entries, call.workspace());
    if (!index)
        return index.error();
    PlantModule &module = *call.own(naming->entries[*index]);
    const auto plan = module.fetch(
        [&](ModuleClient &client) { return planReversal(client, *change); }, call.stop());
    if (!plan)
        return plan.error();

    DifferenceList list;
    list.add(module.entry(),
             compare(plan->asked, module.snapshot(), {.hasOutputs = true, .hasAddresses = true}));
    const Text warning = Text::sentences(
        QList{Text::tr("%1: %2").arg(
            module.title(),
            Text::tr("%1 goes back to %2.").arg(change->change.point, change->change.from))}
        + plan->consequences);
    if (call.arguments().has("dry-run")) {
        printMessage(warning);
        list.print(call, true);
        return Exit::Done;
    }
    ConsoleOperator person(call, {.asksConsent = true});
    if (const auto agreed = asksConsent(call)
                                ? person.ask({.kind = Question::Connect, .warning = warning})
                                : QString();
        !agreed)
        return agreed.error();
    const auto reverted = call.run(module, [&](ModuleClient &client) {
        return revert(call.workspace(), client, *change, *plan, call.arguments().text("reason"));
    });
    if (!reverted)
        return reverted.error();
    list.print(call, true);
    return Exit::Done;
}

Result<Baseline> modulesNow(Invocation &call)
{
    const auto surveys = surveyPlant(call);
    if (!surveys)
        return surveys.error();
    return Baseline::of(*surveys);
}

Exit listBaselines(const Invocation &call, const HistoryEntries &history)
{
    QJsonArray array;
    QList<QList<Text>> rows{
        {Text::tr("Name"), Text::tr("Time"), Text::tr("User"), Text::tr("Reason")}};
    for (const HistoryEntry &entry : baselineEntriesIn(history)) {
        array.append(QJsonObject{{u"name"_s, entry.text(u"name")},
                                 {u"time"_s, timestampOf(entry.time())},
                                 {u"user"_s, entry.user()}});
        rows.append({Text::plain(entry.text(u"name")), Text::plain(shortTimeOf(entry.time())),
                     Text::plain(entry.user()), Text::plain(entry.reason())});
    }
    if (call.wantsJson())
        printJson(array);
    else
        printTable(rows);
    return Exit::Done;
}

Result<Exit> compareWithBaseline(Invocation &call, const HistoryEntries &history)
{
    const Catalogue &catalogue = call.workspace().catalogue;
    const auto one = baselineNamed(call.operands().value(0), history, catalogue);
    if (!one)
        return one.error();
    const auto other = call.arguments().has("against")
                           ? baselineNamed(call.arguments().text("against"), history, catalogue)
                           : modulesNow(call);
    if (!other)
        return other.error();

    QJsonArray array;
    QList<QList<Text>> rows{BaselineDifference::headings(*one, *other)};
    for (const BaselineDifference &difference : compareBaselines(*one, *other, history)) {
        const EntryChange &change = difference.change;
        rows.append(difference.cells());
        array.append(
            QJsonObject{{u"name"_s, change.module},
                        {u"point"_s, change.item},
                        {u"from"_s, change.from.toString(Language::English)},
                        {u"to"_s, change.to.toString(Language::English)},
                        {u"user"_s, difference.cause ? difference.cause->user() : QJsonValue()},
                        {u"id"_s, difference.cause ? difference.cause->id() : QJsonValue()}});
    }
    printMessage(describeUnread(*one, *other));
    if (call.wantsJson())
        printJson(array);
    else if (array.isEmpty())
        printMessage(Text::tr("No setting differs."));
    else
        printTable(rows);
    if (!other->time.isValid() && !other->unread.isEmpty())
        return Exit::NoAnswer;
    return array.isEmpty() ? Exit::Done : Exit::No;
}

Result<Exit> runBaseline(Invocation &call)
{
    const auto naming = plantNaming(call);
    const auto history = naming ? readHistory(call) : naming.error();
    if (!history)
        return history.error();
    if (naming->chosen)
        return Error{Error::BadInput, Text::tr("A baseline is of the whole plant."),
                     Text::tr("Leave out --module.")};
    if (call.arguments().has("compare") || call.arguments().has("against"))
        return compareWithBaseline(call, *history);
    if (call.operands().isEmpty())
        return listBaselines(call, *history);

    const QString name = call.operands().first();
    if (const auto free = checkBaselineName(name, *history); !free)
        return free.error();
    const auto baseline = modulesNow(call);
    if (!baseline)
        return baseline.error();
    if (const auto kept = call.workspace().history.append({baselineEntry(name, *baseline)}); !kept)
        return kept.error();
    printMessage(Text::sentences(
        {Text::tr("The baseline “%1” is saved.").arg(name), describeUnread(*baseline, {})}));
    return Exit::Done;
}

} // namespace

QList<Command> historyCommands()
{
    return {
        {.name = "changes",
         .operands = "[FILTER]",
         .mostOperands = 1,
         .summary = Text::tr("Show this computer's change log, or a plant's history"),
         .example = "damctl changes ao0 --plant line1.damplant",
         .options = {{"plant", "FILE", Text::tr("Show the history of this plant")},
                     {"kind", "NAME",
                      Text::tr("Only these kinds of entry, such as change or loop")},
                     {"merge", "FILE",
                      Text::tr("First take in the history of another copy of the plant")},
                     {"csv", "FILE", Text::tr("Export to a file")},
                     jsonOption()},
         .run = runChanges},
        {.name = "revert",
         .operands = "ID",
         .fewestOperands = 1,
         .mostOperands = 1,
         .summary = Text::tr("Take one change back"),
         .example = "damctl revert 3f2a9c1e --plant line1.damplant",
         .options = Options{dryRunOption(), yesOption()} + moduleOptions() << jsonOption(),
         .run = runRevert},
        {.name = "baseline",
         .operands = "[NAME]",
         .mostOperands = 1,
         .summary = Text::tr("Take a named baseline of the settings, compare one, or list them"),
         .example = "damctl baseline Handover --compare --plant line1.damplant",
         .options = Options{{"compare", nullptr, Text::tr("Compare it with the modules")},
                            {"against", "NAME", Text::tr("Compare it with this other baseline")}}
                        + moduleOptions()
                    << jsonOption(),
         .run = runBaseline}};
}

} // namespace dam::cli
