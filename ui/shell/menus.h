#pragma once

namespace dam::ui {

class MainWindow;

/// The menu bar, the tool bar and the tree's context menu.
void buildMenus(MainWindow &window);

} // namespace dam::ui
