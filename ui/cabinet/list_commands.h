#pragma once

#include "ui/shared/session.h"

class QWidget;

namespace dam::ui {

/// Asks for the file. If that adds modules, the page for commissioning them follows.
void importIoList(QWidget *parent, Session &session);
/// For a list from the clipboard, too.
void importIoList(QWidget *parent, Session &session, const QByteArray &bytes);
void exportIoList(QWidget *parent, const Plant &plant);
void saveIoListTemplate(QWidget *parent);

} // namespace dam::ui
