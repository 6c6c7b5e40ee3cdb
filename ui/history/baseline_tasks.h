#pragma once

#include "ui/shared/session.h"

class QWidget;

namespace dam::ui {

/// Asks for a name, and reads all modules.
void takeBaseline(QWidget *parent, Session &session);
/// Asks which two, and shows how they differ and who changed what.
void compareBaselinesIn(QWidget *parent, Session &session);

} // namespace dam::ui
