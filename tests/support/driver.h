#pragma once

#include "support/rigs.h"
#include "ui/shell/main_window.h"

#include <QAbstractButton>
#include <QApplication>
#include <QTimer>

namespace dam::test {

/// The demo's modules, for Driver::open(). One that a test adds has the place DemoSize.
enum Demo { Valves, Dampers, Relays, Drive, Tank, Pressures, Boiler, Stranger, DemoSize };

/// The real window on the demo plant, and the hands to work it with. Each step returns when the
/// dialogs that it led to have been met. A nested event loop ends the test.
class Driver
{
public:
    explicit Driver(bool startsDemo = true);
    ~Driver();
    Q_DISABLE_COPY_MOVE(Driver)

    /// Chooses a module by its place in the demo, and then one of its tabs.
    PlantModule &open(int index, const char *tab = nullptr);
    sim::VirtualModule &simulated() const;
    sim::ModbusModule &registers() const { return dynamic_cast<sim::ModbusModule &>(simulated()); }
    quint16 holding(int address) const { return registers().peek(Table::Holding, address); }

    /// Triggers a menu entry.
    void choose(const char *action) const;
    void openPlant(const QString &path);
    /// Returns whether the window has closed.
    bool quit();
    /// Queues what to do with the next dialog that blocks, progress dialogs aside. It is called
    /// again until it returns true.
    void expect(const std::function<bool(QWidget *dialog)> &handle) { m_expected.append(handle); }
    /// Answers a message box or a table of consequences, whose text is kept in lastMessage.
    void expectAnswer(const char *button);
    void expectFile(const QString &path);
    /// From now on, dialogs stay open until the test answers them, and no step waits for that.
    void leaveDialogsOpen();

    Scratch folder;
    ui::Session session{folder.path()};
    ui::MainWindow window{session};
    QString lastMessage;

private:
    void meetDialog();

    QList<std::function<bool(QWidget *)>> m_expected;
    QTimer m_timer;
};

/// The visible widget with this object name, accessible name or text, or else its child of this
/// type.
QWidget *findWidget(const QWidget *within, const char *name, const QMetaObject &type);

template <typename Widget = QWidget>
Widget *find(const QWidget *within, const char *name)
{
    return static_cast<Widget *>(findWidget(within, name, Widget::staticMetaObject));
}

/// The visible window or panel of this type, if there is one.
template <typename Window>
Window *shown()
{
    for (QWidget *widget : QApplication::allWidgets()) {
        if (auto *window = qobject_cast<Window *>(widget); window && window->isVisible())
            return window;
    }
    return nullptr;
}

/// Gives a file dialog this file, and accepts it.
void chooseFile(QWidget *dialog, const QString &path);

/// These wait until the control is there and enabled.
void click(const QWidget *within, const char *name);
void type(const QWidget *within, const char *name, const char *text, Qt::Key last = Qt::Key_Return);
void pick(const QWidget *within, const char *name, const char *item);
void showTab(const QWidget *within, const char *title);

/// Of a label or a line edit.
QString textOf(const QWidget *within, const char *name);
/// What all its banners say.
QString bannersOf(const QWidget *window);
/// All cells of a table.
QString cellsOf(const QWidget *within, const char *name);

} // namespace dam::test
