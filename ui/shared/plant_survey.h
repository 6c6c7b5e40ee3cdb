#pragma once

#include "plant/plant.h"
#include "plant/survey.h"
#include "ui/widgets/prompts/prompt.h"

namespace dam::ui {

/// Reads the modules behind a progress dialog. `then` does not run after a cancel.
void surveyWithProgress(const PromptContext &context, const QList<PlantModule *> &modules,
                        const std::function<void(const QList<Survey> &)> &then);

/// As they were last polled, in the plant's order.
QList<Survey> lastPolled(const Plant &plant);

} // namespace dam::ui
