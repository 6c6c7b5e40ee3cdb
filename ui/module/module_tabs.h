#pragma once

#include "ui/shared/session.h"

class QWidget;

namespace dam::ui {

// The tabs of a module's page. Each is made for the model that the module has at the time, and is
// null where that model has nothing to show.

QWidget *makeChannelsTab(Session &session, PlantModule &module);
/// All points and actions of one channel after another, where the Channels tab has no room for
/// them.
QWidget *makeDetailsTab(PlantModule &module);
QWidget *makeSafetyTab(PlantModule &module);
/// Points that play no part in the other tabs, such as a display's.
QWidget *makeExtrasTab(PlantModule &module);
QWidget *makeCommunicationTab(PlantModule &module);
QWidget *makeWiringTab(PlantModule &module);
QWidget *makeRegistersTab(Session &session, PlantModule &module);

/// With more, the channels are a table.
constexpr int mostChannelCards = 8;

/// Whether a group belongs on the Communication tab.
bool isNetworkGroup(const Model &model, const QString &group);

} // namespace dam::ui
