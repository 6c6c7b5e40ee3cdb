#include "cli/command.h"
#include "plant/plant_job.h"
#include "reports/check.h"
#include "terminal/console.h"
#include <QJsonArray>
#include <QJsonObject>

namespace dam::cli {

namespace {

Result<Exit> runCheck(Invocation &call)
{
    const auto modules = call.modules();
    if (!modules)
        return modules.error();
    const auto surveys = waitFor<Result<QList<Survey>>>(
        [&](const auto &done) { surveyAll(*modules, {call.stop()}, done); });
    if (!surveys)
        return surveys.error();

    Exit status = Exit::Done;
    QJsonArray array;
    for (const Survey &survey : withCalibrationDates(*surveys, call.workspace())) {
        for (const Defect &defect : defectsOf(survey)) {
            if (defect.severity == Defect::Wrong)
                status = Exit::No;
            array.append(QJsonObject{
                {u"name"_s, survey.entry.scriptName()},
                {u"point"_s, defect.point ? QJsonValue(defect.point->name) : QJsonValue()},
                {u"severity"_s, nameOf(severityNames, defect.severity)},
                {u"finding"_s, defect.finding.toString(Language::English)},
                {u"remedy"_s, defect.remedy.toString(Language::English)}});
            if (!call.wantsJson())
                print(Text::plain(u"%1 · %2\n  %3\n  → %4"_s)
                          .arg(titleOf(defect.severity), survey.entry.title(), defect.finding,
                               defect.remedy)
                          .toString());
        }
    }
    if (call.wantsJson())
        printJson(array);
    else if (array.isEmpty())
        printMessage(Text::tr("Nothing is wrong or risky."));
    // In a plant, a module that does not answer is one finding among others.
    if (surveys->size() == 1 && surveys->first().snapshot.isAway())
        return exitFor(surveys->first().outcome().error());
    return status;
}

} // namespace

Command checkCommand()
{
    return {.name = "check",
            .summary = Text::tr("List what is wrong or risky; only reads are sent"),
            .example = "damctl check --demo",
            .options = moduleOptions() << jsonOption(),
            .run = runCheck};
}

} // namespace dam::cli
