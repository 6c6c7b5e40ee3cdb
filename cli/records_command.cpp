#include "base/stopwatch.h"
#include "calibration/certificate.h"
#include "cli/record_output.h"
#include "table/sheet.h"

namespace dam::cli {

namespace {

Result<Exit> showOneRecord(Invocation &call, const RecordStore &store,
                           const QList<Language> &languages)
{
    const QString which = call.operands().first();
    if (const auto voided = call.arguments().has("void")
                                ? store.makeVoid(which, call.arguments().text("void"))
                                : Result<>();
        !voided)
        return voided.error();
    const auto record = store.load(which);
    const auto shown = record ? present(call, *record, languages) : record.error();
    if (!shown)
        return shown.error();
    return Exit::Done;
}

Result<Register> namedRecords(const Invocation &call, const RecordStore &store)
{
    Register entries;
    for (const QString &which : call.operands()) {
        const auto record = store.load(which);
        if (!record)
            return record.error();
        entries.append(RegisterEntry::of(*record));
        entries.last().path = which;
    }
    return entries;
}

Register filtered(Register entries, Arguments &arguments)
{
    constexpr int century = 36500;
    if (const auto days = arguments.integer("due", -century, century))
        entries = dueBy(entries, QDate::currentDate().addDays(*days));
    const QDate since = QDate::fromString(arguments.text("since"), Qt::ISODate);
    if (arguments.has("since") && !since.isValid())
        arguments.reject("since", arguments.text("since"), Text::tr("Write it as 2026-03-01."));
    const QList<Verdict> verdicts = arguments.choices("result", verdictNames);
    const QStringList serials = arguments.list("serial");
    const QString model = arguments.text("model");
    entries.removeIf([&](const RegisterEntry &entry) {
        return (since.isValid() && entry.started.toLocalTime().date() < since)
               || (!verdicts.isEmpty() && !verdicts.contains(entry.verdict))
               || (!serials.isEmpty() && !serials.contains(entry.serialNumber, Qt::CaseInsensitive))
               || !entry.model.contains(model, Qt::CaseInsensitive);
    });
    return entries;
}

QJsonObject registerEntryToJson(const RegisterEntry &entry)
{
    const auto orNull = [](const QString &text) { return text.isEmpty() ? QJsonValue() : text; };
    return {{u"number"_s, entry.number},
            {u"time"_s, timestampOf(entry.started)},
            {u"module"_s, entry.moduleName},
            {u"model"_s, entry.model},
            {u"verdict"_s, nameOf(verdictNames, entry.verdict)},
            {u"void"_s, orNull(entry.voidReason)},
            {u"serial"_s, orNull(entry.serialNumber)},
            {u"ranges"_s, QJsonArray::fromStringList(entry.ranges)},
            {u"due"_s, orNull(entry.due.toString(Qt::ISODate))},
            {u"technician"_s, orNull(entry.technician)},
            {u"reason"_s, orNull(entry.shortfall.toString(Language::English))},
            {u"edited"_s, entry.isEdited}};
}

Result<> presentRegister(Invocation &call, const RecordStore &store, const Register &entries,
                         const QList<Language> &languages)
{
    const Arguments &arguments = call.arguments();
    if (arguments.has("pdf")) {
        if (auto saved = saveBatchPdf(arguments.text("pdf"), store, entries, languages,
                                      arguments.has("summary"));
            !saved)
            return saved;
    }
    if (arguments.has("csv"))
        return saveSheet(arguments.text("csv"),
                         {wordsOf(RegisterEntry::headings()), entries.size(),
                          [&](qsizetype row) { return wordsOf(entries[row].cells()); }});

    if (call.wantsJson()) {
        QJsonArray array;
        for (const RegisterEntry &entry : entries)
            array.append(registerEntryToJson(entry));
        printJson(array);
    } else {
        printTable(QList<QList<Text>>{RegisterEntry::headings()} + registerTableOf(entries).rows);
        printMessage(describeBatch(entries));
    }
    return {};
}

Result<Exit> runRecords(Invocation &call)
{
    Arguments &arguments = call.arguments();
    const RecordStore store(call.workspace());
    const QList<Language> languages = readPdfLanguages(arguments);
    if (const auto checked = arguments.check(); !checked)
        return checked.error();
    if (call.operands().size() == 1)
        return showOneRecord(call, store, languages);

    const bool isChosen =
        !call.operands().isEmpty()
        || std::ranges::any_of(
            std::array{"all", "due", "since", "result", "serial", "model", "summary"},
            [&](const char *name) { return arguments.has(name); });
    if (arguments.has("void") || (arguments.has("pdf") && !isChosen))
        return Error{Error::BadInput, Text::tr("No record is named."),
                     Text::tr("Give its number or its file.")};

    RecordStore::Listing listing;
    if (call.operands().isEmpty())
        listing = store.list();
    else
        listing.entries = arguments.take(namedRecords(call, store));
    for (const Error &problem : std::as_const(listing.problems))
        printMessage(problem.text());
    const Register entries = filtered(listing.entries, arguments);
    const auto checked = arguments.check();
    if (const auto shown = checked ? presentRegister(call, store, entries, languages) : checked;
        !shown)
        return shown.error();
    const bool isUnreadable = listing.entries.isEmpty() && !listing.problems.isEmpty();
    return isUnreadable ? Exit::BadInput : Exit::Done;
}

} // namespace

Command recordsCommand()
{
    const Options own{
        {"due", "DAYS", Text::tr("Each unit's latest record, if it is due within so many days")},
        {"since", "DATE", Text::tr("Only those from this day on")},
        {"serial", "LIST", Text::tr("Only these serial numbers")},
        {"model", "NAME", Text::tr("Only this model")},
        {"result", "pass|fail|incomplete", Text::tr("Only with this result")},
        {"all", nullptr, Text::tr("With --pdf: print every record")},
        {"summary", nullptr, Text::tr("With --pdf: print only the batch summary")},
        {"csv", "FILE", Text::tr("Export to a file")},
        {"void", "REASON", Text::tr("Mark the record as void")},
        jsonOption()};
    return {"records",
            "[RECORD...]",
            0,
            Command::many,
            Text::tr("List the calibration records, or show, print or void some"),
            "damctl records --due 30 --json",
            own + pdfOptions(),
            runRecords};
}

} // namespace dam::cli
