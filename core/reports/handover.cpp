#include "reports/handover.h"

#include "base/stopwatch.h"
#include "calibration/bench.h"
#include "calibration/record_store.h"
#include "reports/check.h"

namespace dam {

namespace {

Text dayOf(const QDateTime &time)
{
    return Text::plain(time.toLocalTime().date().toString(Qt::ISODate));
}

Text countText(qsizetype count)
{
    return Text::plain(QString::number(count));
}

Text channelOf(const CheckItem &item)
{
    return Text::plain(u"%1 · %2"_s).arg(item.module, item.channel->title);
}

Text evidenceOf(const CheckResult &result)
{
    return result.evidence ? titleOf(*result.evidence) : Text();
}

Text signatureOf(const CheckResult &result)
{
    return Text::joined({Text::plain(result.checker), dayOf(result.time)}, Text::plain(u" "_s));
}

TextTable calibrationTableOf(const QList<Survey> &modules, const HistoryEntries &history,
                             const Workspace &workspace)
{
    QMap<QString, std::pair<QList<Text>, Verdict>> byNumber;
    for (const HistoryEntry &entry : history) {
        if (entry.kind() != HistoryEntry::Calibration)
            continue;
        const Verdict verdict =
            valueNamed(verdictNames, entry.text(u"result")).value_or(Verdict::Incomplete);
        byNumber[entry.text(u"number")] = {
            {Text::plain(entry.module()), bilingualText(entry.fields()[u"scope"]),
             dayOf(entry.time()), Text::plain(entry.text(u"technician"))},
            verdict};
    }
    const Register records = RecordStore(workspace).list().entries;
    for (const Survey &module : modules) {
        const RegisterEntry own =
            RegisterEntry::of(recordFor(workspace, module.entry, module.snapshot));
        for (const RegisterEntry &record : records) {
            if (!record.voidReason.isEmpty())
                byNumber.remove(record.number);
            else if (record.isFinished && record.moduleName == module.entry.name
                     && record.isOfSameModuleAs(own))
                byNumber[record.number] = {{module.entry.title(), record.scope,
                                            dayOf(record.started), Text::plain(record.technician)},
                                           record.verdict};
        }
    }

    TextTable table{Text::tr("Calibrations"),
                    {Text::tr("Number"), Text::tr("Module"), Text::tr("Ranges"), Text::tr("Date"),
                     Text::tr("Technician"), Text::tr("Result")},
                    {22, 16, 26, 12, 12, 12}};
    for (const auto &[number, row] : byNumber.asKeyValueRange())
        table.addRow(QList{Text::plain(number)} + row.first + QList{titleOf(row.second)},
                     row.second == Verdict::Fail);
    return table;
}

} // namespace

QList<ProjectDetails::Field> ProjectDetails::fields()
{
    return {{"client", &ProjectDetails::client, Text::tr("Client")},
            {"project", &ProjectDetails::project, Text::tr("Project")},
            {"document", &ProjectDetails::document, Text::tr("Document number")},
            {"revision", &ProjectDetails::revision, Text::tr("Revision")}};
}

ProjectDetails ProjectDetails::latestIn(const HistoryEntries &history)
{
    ProjectDetails details;
    const auto latest = std::ranges::find(history.crbegin(), history.crend(), HistoryEntry::Project,
                                          &HistoryEntry::kind);
    if (latest == history.crend())
        return details;
    for (const Field &field : fields())
        details.*field.text = latest->text(QString::fromLatin1(field.key));
    return details;
}

HistoryEntry ProjectDetails::toEntry() const
{
    QJsonObject json;
    QList<Text> parts;
    for (const Field &field : fields()) {
        json.insert(QLatin1StringView(field.key), this->*field.text);
        parts.append(Text::plain(this->*field.text));
    }
    return {HistoryEntry::Project, Text::list(parts), {}, json};
}

Handover Handover::of(const QList<Survey> &modules, const PlantFile &file,
                      const HistoryEntries &history, const Workspace &workspace)
{
    CheckBook book;
    book.read(history);
    Handover handover{QFileInfo(file.path()).completeBaseName(),
                      ProjectDetails::latestIn(history),
                      QDateTime::currentDateTimeUtc(),
                      modules,
                      book.loops(modules, file),
                      book.safeStates(modules, file)};
    handover.punchList = punchListOf(withCalibrationDates(modules, workspace),
                                     handover.loops + handover.safeStates, history);
    handover.calibrations = calibrationTableOf(modules, history, workspace);
    return handover;
}

bool Handover::isSimulated() const
{
    const auto isOfSimulated = [](const CheckItem &item) {
        return item.result && item.result->isSimulated;
    };
    return std::ranges::any_of(modules, &Survey::isSimulated)
           || std::ranges::any_of(loops + safeStates, isOfSimulated);
}

bool Handover::isComplete() const
{
    // A failure is on the punch list, and counts there.
    const CheckItems checks = loops + safeStates;
    return !loops.isEmpty() && countOf(checks, CheckState::Open) == 0
           && countOf(checks, CheckState::Stale) == 0
           && std::ranges::all_of(
               punchList, [](const PunchItem &item) { return item.acceptance.has_value(); });
}

Text Handover::verdict() const
{
    if (isComplete())
        return Text::tr("Every check is done, and no finding is open.");
    return Text::tr("Checks or findings are still open.");
}

Document::Fields Handover::heading() const
{
    Document::Fields rows;
    for (const ProjectDetails::Field &field : ProjectDetails::fields())
        rows.append({field.label, Text::plain(details.*field.text)});
    rows.append({Text::tr("Plant"), Text::plain(plantName)});
    rows.append({Text::tr("Date"), Text::plain(shortTimeOf(time))});
    return rows;
}

Document::Fields Handover::summary() const
{
    const qsizetype accepted = std::ranges::count_if(
        punchList, [](const PunchItem &item) { return item.acceptance.has_value(); });
    return {{Text::tr("Loops"), describeProgress(loops)},
            {Text::tr("Fail-safe tests"), describeProgress(safeStates)},
            {Text::tr("Open findings"), countText(punchList.size() - accepted)},
            {Text::tr("Accepted findings"), countText(accepted)},
            {Text::tr("Modules"), countText(modules.size())},
            {Text::tr("Calibrations"), countText(calibrations.rows.size())}};
}

QList<Text> loopCellsOf(const CheckItem &loop)
{
    QList<Text> cells{loop.title(), Text::plain(loop.label.description), channelOf(loop),
                      titleOf(loop.state)};
    if (const auto &result = loop.result) {
        cells << result->describeReadings() << evidenceOf(*result) << signatureOf(*result)
              << Text::sentences({loop.remark(), Text::plain(result->note)});
    }
    constexpr int columns = 8;
    cells.resize(columns);
    return cells;
}

QList<Text> safeStateCellsOf(const CheckItem &item)
{
    const Text cause = item.kind == CheckKind::EmergencyInput ? Text::tr("Emergency input")
                                                              : Text::tr("Master lost");
    QList<Text> cells{item.title(), cause, channelOf(item), titleOf(item.state)};
    if (const auto &result = item.result) {
        cells << Text::list({result->describeReadings(), result->describeReaction()})
              << evidenceOf(*result) << signatureOf(*result)
              << Text::sentences({item.remark(), Text::plain(result->note)});
    }
    constexpr int columns = 8;
    cells.resize(columns);
    return cells;
}

TextTable loopTableOf(const CheckItems &loops)
{
    TextTable table{Text::tr("Loop checks"),
                    {Text::tr("Tag"), Text::tr("Description"), Text::tr("Channel"),
                     Text::tr("Result"), Text::tr("Expected → observed"), Text::tr("Evidence"),
                     Text::tr("Checked by"), Text::tr("Remarks")},
                    {9, 14, 12, 8, 20, 10, 11, 16}};
    for (const CheckItem &loop : loops)
        table.addRow(loopCellsOf(loop), loop.hasFailed());
    return table;
}

TextTable safeStateTableOf(const CheckItems &safeStates)
{
    TextTable table{Text::tr("Fail-safe tests"),
                    {Text::tr("Tag"), Text::tr("Cause"), Text::tr("Channel"), Text::tr("Result"),
                     Text::tr("Expected → observed"), Text::tr("Evidence"), Text::tr("Checked by"),
                     Text::tr("Remarks")},
                    {9, 11, 12, 8, 20, 10, 11, 19}};
    for (const CheckItem &item : safeStates)
        table.addRow(safeStateCellsOf(item), item.hasFailed());
    return table;
}

TextTable punchTableOf(const PunchList &list, bool ofAccepted)
{
    TextTable table{Text::tr("Punch list"),
                    {Text::tr("No."), Text::tr("Kind"), Text::tr("Module"), Text::tr("Tag"),
                     Text::tr("Finding"), Text::tr("Note")},
                    {6, 11, 12, 9, 36, 26}};
    if (ofAccepted) {
        table.title = Text::tr("Accepted findings");
        table.headings.last() = Text::tr("Reason");
    }
    for (const PunchItem &item : list) {
        if (item.acceptance.has_value() == ofAccepted)
            table.addRow({countText(table.rows.size() + 1), item.source, Text::plain(item.module),
                          item.subject, item.finding,
                          ofAccepted ? item.describeAcceptance() : item.note});
    }
    return table;
}

} // namespace dam
