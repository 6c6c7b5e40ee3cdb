#include "ui/shared/job_window.h"

#include "ui/shared/module_binding.h"

#include <QApplication>

namespace dam::ui {

JobWindow::JobWindow(PlantModule &module, const QString &name)
    : m_subject(&module)
{
    setObjectName(name);
    setAttribute(Qt::WA_DeleteOnClose);
    setAttribute(Qt::WA_QuitOnClose, false);
    attendWhileVisible(this, module);
    // Hidden, it looks at the module no more.
    const auto dismiss = [this] {
        hide();
        deleteLater();
    };
    connect(&module, &QObject::destroyed, this, dismiss);
    connect(&module, &ModuleOwner::modelChanged, this, dismiss);
}

QList<JobWindow *> JobWindow::allOf(const PlantModule &module)
{
    QList<JobWindow *> windows;
    for (QWidget *widget : QApplication::topLevelWidgets()) {
        auto *window = qobject_cast<JobWindow *>(widget);
        if (window && window->m_subject == &module && window->isVisible())
            windows.append(window);
    }
    return windows;
}

JobWindow *JobWindow::named(const PlantModule &module, const QString &name)
{
    QList<JobWindow *> windows = allOf(module);
    windows.removeIf([&](const JobWindow *window) { return window->objectName() != name; });
    return windows.value(0);
}

JobWindow *JobWindow::runningOn(const PlantModule &module)
{
    QList<JobWindow *> windows = allOf(module);
    windows.removeIf([](const JobWindow *window) { return !window->isRunning(); });
    return windows.value(0);
}

void JobWindow::bringUp()
{
    setWindowState(windowState() & ~Qt::WindowMinimized);
    show();
    raise();
    activateWindow();
}

} // namespace dam::ui
