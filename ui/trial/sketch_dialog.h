#pragma once

#include "ui/shared/session.h"

class QWidget;

namespace dam::ui {

/// Takes a module's channels from its manual's address table, shows what they read meanwhile, and
/// saves them as a model file.
void describeChannels(QWidget *parent, Session &session, PlantModule &module);

} // namespace dam::ui
