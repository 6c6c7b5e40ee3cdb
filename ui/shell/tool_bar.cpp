#include "ui/shell/tool_bar.h"

#include "ui/shell/go_to_box.h"
#include "ui/shell/main_window.h"
#include "ui/shell/plant_view.h"

#include <QMenuBar>

namespace dam::ui {

void buildToolBar(MainWindow &window, const ToolActions &actions)
{
    QToolBar *bar = window.addToolBar(QString());
    bar->setMovable(false);
    bar->setIconSize({Spacing::icon, Spacing::icon});
    bar->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    bar->setContextMenuPolicy(Qt::PreventContextMenu);
    bar->toggleViewAction()->setVisible(false);
    // Without a short text, it has that of its menu entry.
    const auto add = [bar](QAction *action, const QString &icon, const Text &shortText = {}) {
        action->setIcon(iconNamed(icon));
        onLanguage(action, [action, shortText] { action->setIconText(shortText.toString()); });
        bar->addAction(action);
        return qobject_cast<QToolButton *>(bar->widgetForAction(action));
    };
    const auto addIcon = [&](QAction *action, const QString &icon) {
        add(action, icon)->setToolButtonStyle(Qt::ToolButtonIconOnly);
    };

    auto *goTo = new GoToBox(window.session().plant, *window.menuBar());
    QObject::connect(goTo, &GoToBox::chosen, &window.view(), &PlantView::goTo);
    QObject::connect(actions.goTo, &QAction::triggered, goTo, [goTo] {
        goTo->activateWindow();
        goTo->setFocus(Qt::ShortcutFocusReason);
    });
    QHBoxLayout *middle = row({FreeSpace, goTo, FreeSpace});
    middle->setStretch(1, 100);
    QWidget *holder = widgetWithoutMargins(middle);
    holder->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);

    add(actions.search, u"search"_s, Text::tr("Search"));
    add(actions.add, u"add"_s, Text::tr("Add"));
    bar->addSeparator();
    addIcon(actions.open, u"open"_s);
    addIcon(actions.save, u"save"_s);
    addIcon(actions.undo, u"undo"_s);
    addIcon(actions.redo, u"redo"_s);
    bar->addWidget(holder);
    add(actions.connection, u"plug"_s);
    add(actions.monitorOnly, u"monitor"_s);
    add(actions.language, u"language"_s);
}

} // namespace dam::ui
