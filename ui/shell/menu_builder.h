#pragma once

#include "ui/shared/session.h"
#include "ui/widgets/kit.h"

#include <QKeySequence>
#include <QMenu>

namespace dam::ui {

class MainWindow;

/// What must be there for a command to make sense.
enum class Need {
    Nothing,
    AnyModule,
    AnyFitted,
    ChosenModule,
    KnownModel,
    AnalogChannel,
    NoMap,
    SerialLine
};

struct Command
{
    Text text;
    QKeySequence keys;
    Need need = Need::Nothing;
};

/// Adds commands to one menu of the main window, and keeps them enabled only while they make sense.
class MenuBuilder
{
public:
    /// A menu of the menu bar.
    MenuBuilder(MainWindow &window, const Text &title);

    QMenu *menu() const { return m_menu; }
    MenuBuilder submenu(const Text &title) const;

    QAction *add(const Command &command, const std::function<void(MainWindow &)> &act) const;
    /// For the module that is on show.
    QAction *addForModule(const Command &command,
                          void (*act)(QWidget *, Session &, PlantModule &)) const;
    /// Its entries are made afresh each time that it opens.
    void addList(const Text &title, const std::function<void(MainWindow &, QMenu *)> &fill) const;
    void addSeparator() const { m_menu->addSeparator(); }

private:
    MenuBuilder(MainWindow &window, QMenu *menu, const Text &title);

    MainWindow &m_window;
    QMenu *m_menu;
};

} // namespace dam::ui
