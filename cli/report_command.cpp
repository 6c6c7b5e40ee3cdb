#include "base/files.h"
#include "cli/command.h"
#include "plant/plant_job.h"
#include "reports/commissioning_report.h"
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

Result<Exit> runReport(Invocation &call)
{
    const QString path = call.operands().first();
    const bool isSheet = path.endsWith(u".csv", Qt::CaseInsensitive) || isWorkbookName(path);
    if (!isSheet && !path.endsWith(u".pdf", Qt::CaseInsensitive))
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
    const QString plantName = QFileInfo(call.plantFile().path()).completeBaseName();
    const auto saved =
        isSheet ? saveSheet(path, registerSheet(*surveys))
                : commissioningReport(plantName, *surveys, currentLanguage()).savePdf(path);
    if (!saved)
        return saved.error();
    printMessage(Text::tr("Saved %1.").arg(path));
    return status;
}

} // namespace

Command reportCommand()
{
    return {.name = "report",
            .operands = "FILE",
            .fewestOperands = 1,
            .mostOperands = 1,
            .summary =
                Text::tr("Write a commissioning report (.pdf) or a register sheet (.csv, .xlsx)"),
            .example = "damctl report --demo report.pdf",
            .options = moduleOptions() << jsonOption(),
            .run = runReport};
}

} // namespace dam::cli
