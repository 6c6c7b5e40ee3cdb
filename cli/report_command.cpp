#include "base/files.h"
#include "cli/command.h"
#include "cli/plant_records.h"
#include "plant/plant_job.h"
#include "reports/handover_report.h"
#include "reports/register_sheet.h"

namespace dam::cli {

namespace {

/// Scripts know the demo's modules by their English names, but a report is for people.
void translateDemoNames(QList<Survey> &surveys, const sim::DemoPlant &demo)
{
    const ModuleEntries english = demo.entries(Language::English);
    const ModuleEntries translated = demo.entries(currentLanguage());
    for (Survey &survey : surveys) {
        for (qsizetype i = 0; i < english.size(); ++i) {
            if (survey.entry.name == english[i].name && survey.entry.labels == english[i].labels) {
                survey.entry.name = translated[i].name;
                survey.entry.labels = translated[i].labels;
            }
        }
    }
}

/// Details that are given are kept for the next time.
Result<> saveHandover(Invocation &call, const QList<Survey> &surveys,
                      const QList<Language> &languages)
{
    const auto history = readHistory(call);
    if (!history)
        return history.error();
    Handover handover = Handover::of(withUnreadModules(call, surveys), call.plantFile(), *history,
                                     call.workspace());
    const ProjectDetails before = handover.details;
    for (const ProjectDetails::Field &field : ProjectDetails::fields()) {
        if (call.arguments().has(field.key))
            handover.details.*field.text = call.arguments().text(field.key);
    }
    if (handover.details != before)
        call.workspace().remember(handover.details.toEntry());

    const QString path = call.operands().first();
    if (isWorkbookName(path))
        return saveHandoverWorkbook(path, handover, languages);
    return handoverReport(handover, languages).savePdf(path);
}

Result<Exit> runReport(Invocation &call)
{
    const QString path = call.operands().first();
    const bool isTable = path.endsWith(u".csv", Qt::CaseInsensitive) || isWorkbookName(path);
    const bool isSheet = isTable && !call.arguments().has("results");
    const SheetPoints points =
        call.arguments().has("live-only") ? SheetPoints::Live : SheetPoints::All;
    const QList<Language> languages = readPdfLanguages(call.arguments());
    if (isTable && !isSheet && !isWorkbookName(path))
        return Error{Error::BadInput,
                     Text::tr("The results need a workbook, since they fill several sheets."),
                     Text::tr("End the name in .xlsx.")};
    if (!isTable && !path.endsWith(u".pdf", Qt::CaseInsensitive))
        return Error{Error::BadInput,
                     Text::tr("The name %1 does not say which report is wanted.").arg(path),
                     Text::tr("End it in .pdf, .csv or .xlsx.")};
    const auto modules = call.modules();
    if (!modules)
        return modules.error();
    auto surveys = waitFor<Result<QList<Survey>>>(
        [&](const auto &done) { surveyAll(*modules, {call.stop()}, done); });
    if (!surveys)
        return surveys.error();

    QList<Result<>> outcomes;
    for (const Survey &survey : *surveys)
        outcomes.append(survey.outcome());
    const Exit status = worstOf(*modules, outcomes);
    if (std::ranges::none_of(*modules, &PlantModule::model))
        return status;

    if (call.demo() && !isSheet)
        translateDemoNames(*surveys, *call.demo());
    const auto saved = isSheet ? saveSheet(path, registerSheet(*surveys, points))
                               : saveHandover(call, *surveys, languages);
    if (!saved)
        return saved.error();
    printMessage(Text::tr("Saved %1.").arg(path));
    return status;
}

} // namespace

Command reportCommand()
{
    Options options{{"results", nullptr,
                     Text::tr("With .xlsx: the handover's results in place of the register sheet")},
                    {"live-only", nullptr, Text::tr("Only live points in the register sheet")},
                    pdfLanguageOption()};
    for (const ProjectDetails::Field &field : ProjectDetails::fields())
        options.append({field.key, "TEXT", field.label});
    return {.name = "report",
            .operands = "FILE",
            .fewestOperands = 1,
            .mostOperands = 1,
            .summary = Text::tr("Write a handover report (.pdf) or a register sheet (.csv, .xlsx)"),
            .example = "damctl report --demo report.pdf",
            .options = options + moduleOptions() << jsonOption(),
            .run = runReport};
}

} // namespace dam::cli
