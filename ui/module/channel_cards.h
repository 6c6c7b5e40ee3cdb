#pragma once

#include "plant/channel_state.h"
#include "plant/plant_module.h"
#include "ui/shared/preferences.h"

class QWidget;

namespace dam::ui {

/// The reading, range, limits and alarm of an analog channel that is only read.
QWidget *makeInputCard(PlantModule &module, const Channel &channel);
/// A switch for each relay, and "All off".
QWidget *makeRelayCard(const Preferences &preferences, PlantModule &module);
/// A lamp for a digital input.
QWidget *makeInputLamp(PlantModule &module, const Channel &channel);
/// The points of one of the model's groups. A display gets a preview.
QWidget *makeGroupCard(PlantModule &module, const QString &group, const Text &title);

/// Hides `part` while the channel is unused and such channels are to be hidden. `holder` stays.
void hideWhileUnused(QWidget *holder, QWidget *part, const Preferences &preferences,
                     const PlantChannel &channel);

} // namespace dam::ui
