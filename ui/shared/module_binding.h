#pragma once

#include "plant/plant_module.h"
#include "ui/widgets/prompts/prompt.h"

class QWidget;

namespace dam::ui {

/// Runs `update` whenever the module or its entry changes, while `widget` is visible.
void bindToModule(QWidget *widget, PlantModule &module, const std::function<void()> &update);
/// Has the module polled first, and at the full rate, while `widget` is visible.
void attendWhileVisible(QWidget *widget, PlantModule &module);

bool acceptsWrites(const PlantModule &module);
/// Also true for a planned module, whose edits go to the plant file.
bool acceptsSettings(const PlantModule &module);
/// As fits the point, and false for one that is read-only or locked.
bool acceptsWrites(const PlantModule &module, const Point &point);
/// For prompts that end when one of the modules goes, or gets another model.
PromptContext contextFor(QWidget *widget, const QList<PlantModule *> &modules);

/// Writes, after asking where the write does more than it says. `onSubmit` runs just before the
/// module takes or refuses the write, and so not at all if the user declines.
void requestWrite(
    QWidget *parent, PlantModule &module, const Assignments &assignments,
    const Continuation &onSubmit = [] {});
/// The same, with a note if the value may have been meant another way.
void requestTypedWrite(QWidget *parent, PlantModule &module, const Assignment &typed);
/// Shows what is left of the module's unfinished work, asks, and writes it.
void finishUnfinished(QWidget *parent, PlantModule &module);

} // namespace dam::ui
