#pragma once

#include "plant/plant_module.h"

class QWidget;

namespace dam::ui {

/// Runs `update` whenever the module or its entry changes, while `widget` is visible.
void follow(QWidget *widget, PlantModule &module, const std::function<void()> &update);
/// Has the module polled first, and at the full rate, while `widget` is visible.
void attendWhileVisible(QWidget *widget, PlantModule &module);

bool acceptsWrites(const PlantModule &module);
/// Also false for a point that is read-only or locked.
bool acceptsWrites(const PlantModule &module, const Point &point);
/// Writes, after asking where the write does more than it says. Returns false if declined.
bool requestWrite(QWidget *parent, PlantModule &module, const Assignments &assignments);
/// Shows what is left of the module's unfinished work, asks, and writes it.
void finishUnfinished(QWidget *parent, PlantModule &module);

} // namespace dam::ui
