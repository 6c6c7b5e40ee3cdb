#pragma once

#include "plant/plant.h"
#include "ui/widgets/prompts/prompt.h"

namespace dam::ui {

// Each says what a step will set off in the modules, and asks. Where it sets off nothing, `then`
// runs at once.

/// Also names the outputs that were set by hand, and are left so.
void confirmLeaving(const PromptContext &context, const QList<PlantModule *> &modules,
                    const Text &action, const Continuation &then);
void confirmPollingEvery(const PromptContext &context, const Plant &plant, Duration interval,
                         const Continuation &then);
/// For the modules that Plant::adopt() would move over to `model`.
void confirmAdopting(const PromptContext &context, const Plant &plant, const Model &model,
                     const Continuation &then);

/// Shows what each output that was set by hand will go back to, asks, and writes it.
void putDrivenOutputsBack(QWidget *parent, const Plant &plant);

} // namespace dam::ui
