#pragma once

#include "ui/shared/session.h"

class QWidget;

namespace dam::ui {

/// Whether any of them is connected.
bool areConnected(const QList<PlantModule *> &modules);
/// For their whole lines. It warns of what letting go sets off.
void toggleConnection(QWidget *parent, Plant &plant, const QList<PlantModule *> &modules);

void toggleMonitorOnly(QWidget *parent, Plant &plant);

/// Undoes or redoes, after the same warning where that lets go of a module.
void takeEditStep(QWidget *parent, Session &session, EditHistory::Direction direction);

} // namespace dam::ui
