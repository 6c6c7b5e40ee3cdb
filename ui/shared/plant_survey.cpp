#include "ui/shared/plant_survey.h"

#include "ui/widgets/prompts/progress_dialog.h"

namespace dam::ui {

void surveyWithProgress(const PromptContext &context, const QList<PlantModule *> &modules,
                        const std::function<void(const QList<Survey> &)> &then)
{
    runWithProgress<Result<QList<Survey>>>(
        context, Text::tr("Reading the settings"),
        [&](const Progress &progress, const auto &done) { surveyAll(modules, progress, done); },
        [then](const Result<QList<Survey>> &surveys) {
            if (surveys)
                then(*surveys);
        });
}

QList<Survey> lastPolled(const Plant &plant)
{
    QList<Survey> surveys;
    for (const PlantModule *module : plant.modules())
        surveys.append(Survey::of(*module));
    return surveys;
}

} // namespace dam::ui
