#include "base/files.h"
#include "cli/command.h"
#include "io_list/list_export.h"
#include "io_list/list_import.h"

#include "base/store.h"
#include <QJsonArray>

namespace dam::cli {

namespace {

/// The two sides of each "NAME=VALUE". Where `needsName` is false, a lone value has no name.
QMap<QString, QString> readPairs(Arguments &arguments, const char *option, bool needsName)
{
    QMap<QString, QString> pairs;
    for (const QString &text : arguments.texts(option)) {
        const qsizetype sign = text.indexOf(u'=');
        if (sign <= 0 && needsName)
            arguments.reject(option, text, Text::tr("Write it as NAME=VALUE."));
        pairs.insert(text.left(std::max<qsizetype>(sign, 0)).trimmed(),
                     text.sliced(sign + 1).trimmed());
    }
    return pairs;
}

ListChoices readListChoices(Invocation &call)
{
    Arguments &arguments = call.arguments();
    ListChoices choices{.sheet = arguments.text("sheet"),
                        .firstChannel = arguments.integer("first-channel", 0, 1),
                        .models = readPairs(arguments, "model", false),
                        .ports = readPairs(arguments, "port", false)};
    const QMap<QString, QString> columns = readPairs(arguments, "column", true);
    for (const auto &[name, heading] : columns.asKeyValueRange()) {
        if (const auto field = valueNamed(listFieldNames, name))
            choices.columns.insert(*field, heading);
        else
            arguments.reject("column", name,
                             Text::tr("Choose from: %1.").arg(listOf(listFieldNames)));
    }
    const QMap<QString, QString> meanings = readPairs(arguments, "fail", true);
    for (const auto &[word, value] : meanings.asKeyValueRange())
        choices.failValues.insert(failWordOf(word), value);
    for (const QString &model : std::as_const(choices.models)) {
        if (model != ListChoices::noModel)
            std::ignore = arguments.take(call.workspace().catalogue.named(model));
    }
    return choices;
}

QJsonObject importToJson(const ListImport &import)
{
    const auto english = [](const Text &text) {
        return text.isEmpty() ? QJsonValue() : QJsonValue(text.toString(Language::English));
    };
    QJsonArray changes;
    for (const EntryChange &change : import.changes)
        changes.append(QJsonObject{{u"name"_s, change.module},
                                   {u"item"_s, change.item},
                                   {u"from"_s, english(change.from)},
                                   {u"to"_s, english(change.to)}});
    QJsonArray leftOut;
    for (const LeftOutRow &row : import.leftOut)
        leftOut.append(QJsonObject{{u"line"_s, row.line}, {u"reason"_s, english(row.reason)}});
    return {{u"changes"_s, changes},
            {u"left_out"_s, leftOut},
            {u"unused_columns"_s, QJsonArray::fromStringList(import.unusedColumns)}};
}

void printImport(const Invocation &call, const ListImport &import)
{
    for (const Text &note : import.notes)
        printMessage(note);
    if (call.wantsJson()) {
        printJson(importToJson(import));
        return;
    }
    QList<QList<Text>> rows{
        {Text::tr("Module"), Text::tr("Setting"), Text::tr("Now"), Text::tr("New value")}};
    for (const EntryChange &change : import.changes)
        rows.append({Text::plain(change.module), Text::plain(change.item), change.from, change.to});
    if (import.changes.isEmpty())
        printMessage(Text::tr("The list changes nothing."));
    else
        printTable(rows);
    for (const LeftOutRow &row : import.leftOut)
        printMessage(Text::tr("Line %1 is left out: %2").arg(row.line, row.reason));
    if (!import.unusedColumns.isEmpty())
        printMessage(Text::tr("Unused columns: %1.").arg(import.unusedColumns.join(u", ")));
}

Error plantNeeded()
{
    return {Error::BadInput, Text::tr("No plant file is named."),
            Text::tr("Give %1.").arg(u"--plant FILE"_s)};
}

/// Plans the import against the file as it is now, and saves unless it is a dry run.
Result<ListImport> importInto(PlantFile &file, const QByteArray &list, ListChoices choices,
                              Invocation &call)
{
    const Catalogue &catalogue = call.workspace().catalogue;
    const bool isNew = isMissing(file.path());
    const Result<ModuleEntries> plant = isNew ? ModuleEntries() : file.load(catalogue);
    if (!plant)
        return plant.error();
    const auto table = readListTable(list, choices, ListChoices::fromJson(file.listChoices()));
    if (!table)
        return table.error().about(QDir::toNativeSeparators(call.operands().first()));
    auto import = planImport(*table, choices, *plant, catalogue, file.mappedPorts());
    if (!import)
        return import.error().about(QDir::toNativeSeparators(call.operands().first()));
    if (const auto settled = import->checkSettled(); !settled)
        return settled.error();
    if (call.arguments().has("dry-run"))
        return import;

    import->rememberIn(file);
    const auto copy = file.save(catalogue, import->entries);
    if (!copy)
        return copy.error();
    printMessage(describeEarlierCopy(*copy));
    return import;
}

Result<Exit> runImport(Invocation &call)
{
    if (!call.arguments().has("plant"))
        return plantNeeded();
    const ListChoices choices = readListChoices(call);
    if (const auto checked = call.arguments().check(); !checked)
        return checked.error();
    const auto list = readFile(call.operands().first(), largestIoList);
    if (!list)
        return list.error();

    PlantFile file(call.arguments().text("plant"));
    ListImport import;
    const auto run = [&] { return storeIn(import, importInto(file, *list, choices, call)); };
    const bool isDryRun = call.arguments().has("dry-run");
    if (const auto done = isDryRun ? run() : whileLocked(realPathOf(file.path()), run); !done)
        return done.error();
    printImport(call, import);
    if (!isDryRun)
        printMessage(Text::tr("Saved %1.").arg(file.path()));
    return Exit::Done;
}

Result<Exit> runExport(Invocation &call)
{
    if (!call.arguments().has("plant") && !call.demo())
        return plantNeeded();
    const auto naming = call.naming();
    if (!naming)
        return naming.error();
    const auto sheet = ioListOf(naming->entries);
    if (!sheet)
        return sheet.error();
    const QString path = call.operands().first();
    if (const auto saved = saveSheet(path, *sheet); !saved)
        return saved.error();
    printMessage(Text::tr("Saved %1.").arg(path));
    return Exit::Done;
}

Options moduleOptionsNamed(const QByteArrayList &names)
{
    Options options = moduleOptions();
    options.removeIf([&](const Option &option) { return !names.contains(option.name); });
    return options;
}

} // namespace

QList<Command> ioListCommands()
{
    const Options choices{
        {"sheet", "NAME", Text::tr("The workbook's sheet that has the list")},
        {"column", "FIELD=HEADING",
         Text::tr("What a column holds: %1").arg(listOf(listFieldNames))},
        {"first-channel", "0|1",
         Text::tr("The number that the list gives a module's first channel")},
        {"fail", "WORD=VALUE",
         Text::tr("The signal that a failure value such as FC means, or keep")},
        {"model", "[MODULE=]MODEL",
         Text::tr("For new modules that the list gives no model; none leaves them out")},
        {"port", "[MODULE=]PORT", Text::tr("For new modules that the list gives no port or host")}};
    return {{"import", "LIST", 1, 1,
             Text::tr("Read an I/O list (.xlsx, .csv) into a plant file; nothing is sent"),
             "damctl import cabinet.xlsx --plant cabinet.damplant --first-channel 1 --fail FC=0%",
             moduleOptionsNamed({"plant"}) + choices + Options{dryRunOption(), jsonOption()},
             runImport},
            {"export", "FILE", 1, 1, Text::tr("Write the plant as an I/O list (.xlsx, .csv)"),
             "damctl export --demo list.xlsx",
             moduleOptionsNamed({"plant", "demo"}) << jsonOption(), runExport}};
}

} // namespace dam::cli
