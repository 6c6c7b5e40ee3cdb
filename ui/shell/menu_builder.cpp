#include "ui/shell/menu_builder.h"

#include "calibration/procedure.h"
#include "sketch/model_sketch.h"
#include "ui/shell/main_window.h"
#include "ui/shell/plant_view.h"

#include <QMenuBar>

namespace dam::ui {

namespace {

bool isMet(Need need, const MainWindow &window)
{
    const PlantModule *module = window.view().current();
    const Model *model = module ? module->model() : nullptr;
    const QList<PlantModule *> &modules = window.session().plant.modules();
    switch (need) {
    case Need::AnyModule:
        return !modules.isEmpty();
    case Need::AnyFitted:
        return !std::ranges::all_of(modules, &PlantModule::isPlanned);
    case Need::ChosenModule:
        return module != nullptr;
    case Need::KnownModel:
        return model && whyLeftOut(module->entry()).isEmpty();
    case Need::AnalogChannel:
        return model && whyLeftOut(module->entry()).isEmpty()
               && !channelsToCalibrate(*model).isEmpty();
    case Need::NoMap:
        return module && ModelSketch::suits(module->snapshot());
    case Need::SerialLine:
        return std::ranges::any_of(
            modules, [](const PlantModule *other) { return other->line().endpoint().isSerial(); });
    case Need::Nothing:
        break;
    }
    return true;
}

} // namespace

MenuBuilder::MenuBuilder(MainWindow &window, const Text &title)
    : MenuBuilder(window, window.menuBar()->addMenu(QString()), title)
{
}

MenuBuilder::MenuBuilder(MainWindow &window, QMenu *menu, const Text &title)
    : m_window(window)
    , m_menu(menu)
{
    onLanguage(menu, [menu, title] { menu->setTitle(title.toString()); });
}

MenuBuilder MenuBuilder::submenu(const Text &title) const
{
    return {m_window, m_menu->addMenu(QString()), title};
}

QAction *MenuBuilder::add(const Command &command,
                          const std::function<void(MainWindow &)> &act) const
{
    MainWindow &window = m_window;
    QAction *action = addMenuAction(m_menu, command.text, [&window, act] { act(window); });
    action->setShortcut(command.keys);
    if (command.need == Need::Nothing)
        return action;
    const auto enable = [action, &window, need = command.need] {
        action->setEnabled(isMet(need, window));
    };
    enable();
    QObject::connect(&window.view(), &PlantView::currentChanged, action, enable);
    QObject::connect(&window.session().plant, &Plant::changed, action, enable);
    // That a device is of no known model changes nothing in the plant.
    QObject::connect(m_menu, &QMenu::aboutToShow, action, enable);
    return action;
}

QAction *MenuBuilder::addForModule(const Command &command,
                                   void (*act)(QWidget *, Session &, PlantModule &)) const
{
    return add(command, [act](MainWindow &window) {
        act(&window, window.session(), *window.view().current());
    });
}

void MenuBuilder::addList(const Text &title,
                          const std::function<void(MainWindow &, QMenu *)> &fill) const
{
    QMenu *list = submenu(title).menu();
    QObject::connect(m_menu, &QMenu::aboutToShow, list, [&window = m_window, list, fill] {
        list->clear();
        fill(window, list);
        list->setEnabled(!list->isEmpty());
    });
}

} // namespace dam::ui
