#pragma once

#include "reports/register_sheet.h"
#include "ui/shared/session.h"

class QWidget;

namespace dam::ui {

/// Asks for the project's details and for the file, reads all modules, and saves a PDF or a
/// workbook.
void exportHandover(QWidget *parent, Session &session);
void exportRegisterSheet(QWidget *parent, const Plant &plant, SheetPoints points);

} // namespace dam::ui
