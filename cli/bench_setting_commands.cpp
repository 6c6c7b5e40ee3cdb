#include "calibration/bench_settings.h"
#include "cli/command.h"

#include <QJsonArray>

namespace dam::cli {

namespace {

QList<Particulars::Field> laboratoryFields()
{
    QList<Particulars::Field> fields;
    for (const Particulars::Field &field : Particulars::texts()) {
        if (std::ranges::count(LaboratoryStore::texts, field.second) > 0)
            fields.append(field);
    }
    return fields;
}

Result<Exit> runLaboratory(Invocation &call)
{
    const LaboratoryStore store(call.workspace());
    for (const Particulars::Field &field : laboratoryFields()) {
        const auto take = [&](Particulars &details) {
            details.*field.second = call.arguments().text(field.first).simplified();
            return Result<>();
        };
        if (const auto saved = call.arguments().has(field.first) ? store.change(take) : Result<>();
            !saved)
            return saved.error();
    }
    const auto details = store.load();
    if (!details)
        return details.error();
    QJsonObject json;
    QList<QList<Text>> rows;
    for (const auto &[key, text] : laboratoryFields()) {
        json.insert(QLatin1StringView(key), (*details).*text);
        rows.append({labelOf(text), Text::plain((*details).*text)});
    }
    if (call.wantsJson())
        printJson(json);
    else
        printTable(rows);
    return Exit::Done;
}

Result<Exit> runProcedures(Invocation &call)
{
    const ProcedureStore store(call.workspace());
    if (const auto removed = call.arguments().has("delete")
                                 ? store.remove(call.arguments().text("delete"))
                                 : Result<>();
        !removed)
        return removed.error();
    const auto procedures = store.list();
    if (!procedures)
        return procedures.error();
    QJsonArray array;
    QList<QList<Text>> rows{{Text::tr("Name"), Text::tr("Model"), Text::tr("Channels"),
                             Text::tr("Ranges"), Text::tr("Points"), Text::tr("Reference")}};
    for (const SavedProcedure &saved : *procedures) {
        array.append(saved.toJson());
        rows.append({Text::plain(saved.name), Text::plain(saved.model), Text::plain(saved.channels),
                     Text::plain(saved.ranges.join(u", ")), Text::plain(saved.points),
                     Text::plain(saved.reference)});
    }
    if (call.wantsJson())
        printJson(array);
    else
        printTable(rows);
    return Exit::Done;
}

} // namespace

QList<Command> benchSettingCommands()
{
    Options details;
    for (const auto &[key, text] : laboratoryFields())
        details.append({key, "TEXT", labelOf(text)});
    return {{.name = "procedures",
             .summary = Text::tr("List the saved calibration procedures, or delete one"),
             .example = "damctl procedures",
             .options = {{"delete", "NAME", Text::tr("Delete this one")}, jsonOption()},
             .run = runProcedures},
            {.name = "laboratory",
             .summary = Text::tr("Show or set the laboratory's details for every record"),
             .example = "damctl laboratory --laboratory \"Metrology, works 2\"",
             .options = details << jsonOption(),
             .run = runLaboratory}};
}

} // namespace dam::cli
