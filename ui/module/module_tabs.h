#pragma once

#include "ui/session.h"

class QWidget;

namespace dam::ui {

// The tabs of a module's page. Each is made for the model that the module has at the time, and is
// null where that model has nothing to show.

QWidget *makeChannelsTab(Session &session, PlantModule &module);
QWidget *makeSafetyTab(PlantModule &module);
/// Points that play no part in the other tabs, such as a display's.
QWidget *makeExtrasTab(PlantModule &module);
QWidget *makeCommunicationTab(PlantModule &module);
QWidget *makeWiringTab(PlantModule &module);
QWidget *makeRegistersTab(Session &session, PlantModule &module);

/// Whether a group belongs on the Communication tab.
bool isNetworkGroup(const Model &model, const QString &group);

} // namespace dam::ui
