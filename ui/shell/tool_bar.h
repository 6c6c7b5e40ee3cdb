#pragma once

#include "base/text.h"

#include <QToolBar>

namespace dam::ui {

class MainWindow;

/// The commands that the tool bar has too.
struct ToolActions
{
    QAction *search = nullptr;
    QAction *add = nullptr;
    QAction *open = nullptr;
    QAction *save = nullptr;
    QAction *undo = nullptr;
    QAction *redo = nullptr;
    QAction *goTo = nullptr;
    QAction *connection = nullptr;
    QAction *monitorOnly = nullptr;
    QAction *language = nullptr;
};

void buildToolBar(MainWindow &window, const ToolActions &actions);

} // namespace dam::ui
