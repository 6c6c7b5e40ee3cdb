#include "base/files.h"
#include "cli/command.h"
#include "plant/plant_job.h"
#include "reports/commissioning_report.h"
#include "reports/register_sheet.h"

namespace dam::cli {

namespace {

Result<Exit> runReport(Invocation &call)
{
    const QString path = call.operands().first();
    const bool isSheet = path.endsWith(u".csv", Qt::CaseInsensitive);
    if (!isSheet && !path.endsWith(u".pdf", Qt::CaseInsensitive))
        return Error{Error::BadInput,
                     Text::tr("The name %1 does not say which report is wanted.").arg(path),
                     Text::tr("End it in .pdf or .csv.")};
    const auto modules = call.modules();
    if (!modules)
        return modules.error();
    const auto surveys = waitFor<Result<QList<Survey>>>(
        [&](const auto &done) { surveyAll(*modules, {call.stop()}, done); });
    if (!surveys)
        return surveys.error();

    QList<Result<>> outcomes;
    for (const Survey &survey : *surveys)
        outcomes.append(survey.outcome());
    const Exit status = worstOf(*modules, outcomes);
    if (std::ranges::none_of(*modules, &PlantModule::model))
        return status;

    const QString plantName = QFileInfo(call.plantFile().path()).completeBaseName();
    const auto saved =
        isSheet ? saveFile(path, registerSheet(*surveys))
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
            .summary = Text::tr("Write a commissioning report (.pdf) or a register sheet (.csv)"),
            .example = "damctl report --demo report.pdf",
            .options = moduleOptions() << jsonOption(),
            .run = runReport};
}

} // namespace dam::cli
