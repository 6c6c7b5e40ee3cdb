#include "cli/trigger_commands.h"

#include "base/stopwatch.h"
#include "terminal/console.h"
#include "trigger/evidence.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonObject>

namespace dam::cli {

namespace {

Result<Exit> runIncidents(Invocation &call)
{
    const IncidentStore store(call.workspace().folder);
    QJsonArray array;
    QList<QList<Text>> rows;
    for (const QString &id : store.ids()) {
        const auto incident = store.load(id);
        if (!incident) {
            printMessage(incident.error().text());
            continue;
        }
        const Text &text = incident->firings.first().text;
        array.append(
            QJsonObject{{u"id"_s, id},
                        {u"time"_s, timestampOf(QDateTime::fromMSecsSinceEpoch(incident->time()))},
                        {u"name"_s, incident->module},
                        {u"trigger"_s, text.toString(Language::English)}});
        rows.append({Text::plain(id), Text::plain(incident->module), text});
    }
    if (call.wantsJson())
        printJson(array);
    else if (rows.isEmpty())
        printMessage(Text::tr("No trigger has fired yet."));
    else
        printTable(rows);
    return Exit::Done;
}

Result<Exit> runEvidence(Invocation &call)
{
    Arguments &arguments = call.arguments();
    const QList<Language> languages = readPdfLanguages(arguments);
    if (const auto checked = arguments.check(); !checked)
        return checked.error();
    const auto incident = IncidentStore(call.workspace().folder).load(call.operands().value(1));
    if (!incident)
        return incident.error();
    const auto log = saveEvidence(*incident, call.operands().first(), languages);
    if (!log)
        return log.error();
    for (const QString &path : {call.operands().first(), *log})
        printMessage(Text::tr("Saved %1.").arg(QDir::toNativeSeparators(path)));
    return Exit::Done;
}

} // namespace

Option triggerOption()
{
    return {"trigger", "WHAT",
            Text::tr("Keep 10 s before and after TAG>N, TAG<N, a jump TAG~N, misses=N or setting")};
}

Triggers readTriggers(Arguments &arguments, const std::optional<ModuleEntries> &entries)
{
    Triggers triggers;
    for (const QString &text : arguments.texts("trigger")) {
        triggers.append(arguments.take(Trigger::parse(text)));
        if (const auto checked = entries ? triggers.last().checkAgainst(*entries) : Result<>();
            !checked)
            arguments.fail(checked.error());
    }
    return triggers;
}

void printIncident(const Event &event)
{
    printMessage(Text::tr("%1: %2").arg(event.module, event.text));
}

QList<Command> triggerCommands()
{
    return {{.name = "incidents",
             .summary = Text::tr("List what the triggers have caught"),
             .example = "damctl incidents --json",
             .options = {jsonOption()},
             .run = runIncidents},
            {"evidence",
             "FILE [INCIDENT]",
             1,
             2,
             Text::tr("Save an incident, or the last one, as a PDF and its traffic"),
             "damctl evidence twitch.pdf",
             {pdfLanguageOption()},
             runEvidence}};
}

} // namespace dam::cli
