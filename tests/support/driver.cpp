#include "support/driver.h"

#include "ui/shell/damstudio.h"
#include "ui/shell/plant_view.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/binding.h"

#include <QAbstractEventDispatcher>
#include <QAbstractItemView>
#include <QAction>
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
#include <QProgressBar>
#include <QScopedValueRollback>
#include <QTabWidget>
#include <QThread>

namespace dam::test {

namespace {

constexpr int widgetPatience = 15000;

template <typename Widget>
Widget *usable(const QWidget *within, const char *name)
{
    Widget *widget = nullptr;
    if (!QTest::qWaitFor(
            [&] { return (widget = find<Widget>(within, name)) && widget->isEnabled(); },
            widgetPatience))
        qFatal("There is no usable control \"%s\".", name);
    return widget;
}

void giveFocus(QWidget *widget)
{
    widget->activateWindow();
    widget->setFocus();
    std::ignore = QTest::qWaitFor([widget] { return widget->hasFocus(); });
}

/// False while a dialog is being met, and where the test meets them itself.
bool stepsWaitForDialogs = false;

void waitForDialogs()
{
    constexpr int dialogPatience = 120000;
    const auto areClosed = [] { return !QApplication::activeModalWidget(); };
    if (stepsWaitForDialogs && !QTest::qWaitFor(areClosed, dialogPatience))
        qFatal("The dialog \"%s\" stays open.",
               qUtf8Printable(QApplication::activeModalWidget()->windowTitle()));
}

/// A test only ever processes events, so any loop that runs is one of the window's.
void forbidEventLoops(const QObject *whileAlive)
{
    const auto check = [] {
        if (QThread::currentThread()->loopLevel() > 0)
            qFatal("The window runs a nested event loop.");
    };
    const QAbstractEventDispatcher *dispatcher = QAbstractEventDispatcher::instance();
    QObject::connect(dispatcher, &QAbstractEventDispatcher::awake, whileAlive, check);
    QObject::connect(dispatcher, &QAbstractEventDispatcher::aboutToBlock, whileAlive, check);
}

} // namespace

Driver::Driver(bool startsDemo)
{
    QCoreApplication::setAttribute(Qt::AA_DontUseNativeDialogs);
    QApplication::setQuitOnLastWindowClosed(false);
    ui::applyLook();
    ui::applyTheme(ui::Theme::Light);
    ui::switchLanguage(Language::English);
    window.resize(1366, 730);
    window.show();
    QObject::connect(&m_timer, &QTimer::timeout, &m_timer, [this] { meetDialog(); });
    m_timer.start(20ms);
    stepsWaitForDialogs = true;
    // A benchmark has a loop of its own.
    if (QTest::currentTestFunction())
        forbidEventLoops(&m_timer);
    if (!startsDemo)
        return;
    window.files().startDemo();
    const auto isOnline = [](const PlantModule *module) {
        return module->snapshot().presence == Presence::Online;
    };
    if (!QTest::qWaitFor([&] { return std::ranges::all_of(session.plant.modules(), isOnline); },
                         widgetPatience))
        qFatal("The demo does not come online.");
}

Driver::~Driver()
{
    stepsWaitForDialogs = false;
    session.plant.reset();
    QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

PlantModule &Driver::open(int index, const char *tab)
{
    window.view().choose(session.plant.modules().at(index));
    if (tab)
        showTab(&window.view(), tab);
    return *window.view().current();
}

sim::VirtualModule &Driver::simulated() const
{
    return *session.demo->moduleAt(window.view().current()->entry().target);
}

void Driver::choose(const char *action) const
{
    QAction *entry = nullptr;
    const auto isOffered = [&] {
        for (QAction *candidate : window.findChildren<QAction *>()) {
            if (!entry && candidate->text() == QString::fromUtf8(action) && candidate->isEnabled())
                entry = candidate;
        }
        return entry != nullptr;
    };
    if (!QTest::qWaitFor(isOffered, widgetPatience))
        qFatal("There is no usable menu entry \"%s\".", action);
    entry->trigger();
    waitForDialogs();
}

void Driver::openPlant(const QString &path)
{
    window.files().open(path);
    waitForDialogs();
}

bool Driver::quit()
{
    window.close();
    waitForDialogs();
    return !window.isVisible();
}

void Driver::leaveDialogsOpen()
{
    m_timer.stop();
    stepsWaitForDialogs = false;
}

void Driver::meetDialog()
{
    const QScopedValueRollback meeting(stepsWaitForDialogs, false);
    QWidget *dialog = QApplication::activeModalWidget();
    if (!dialog || dialog->findChild<QProgressBar *>())
        return;
    if (m_expected.isEmpty()) {
        const auto *box = qobject_cast<QMessageBox *>(dialog);
        qFatal("An unexpected dialog: %s",
               qUtf8Printable(box ? box->text() : dialog->windowTitle()));
    }
    if (const auto handle = m_expected.takeFirst(); !handle(dialog))
        m_expected.prepend(handle);
}

void Driver::expectAnswer(const char *button)
{
    expect([this, button](QWidget *dialog) {
        if (const auto *box = qobject_cast<QMessageBox *>(dialog))
            lastMessage = box->text();
        else if (dialog->windowTitle() == u"DAM Studio")
            lastMessage = cellsOf(dialog, "Consequences");
        else // the dialog that is about to ask
            return false;
        click(dialog, button);
        return true;
    });
}

void Driver::expectFile(const QString &path)
{
    expect([path](QWidget *dialog) {
        chooseFile(dialog, path);
        return true;
    });
}

QWidget *findWidget(const QWidget *within, const char *name, const QMetaObject &type)
{
    const QString wanted = QString::fromUtf8(name);
    for (QWidget *widget : within->findChildren<QWidget *>()) {
        const auto *button = qobject_cast<QAbstractButton *>(widget);
        if (!widget->isVisible()
            || (widget->objectName() != wanted && widget->accessibleName() != wanted
                && !(button && button->text().remove(u'&') == wanted)))
            continue;
        for (QWidget *part : QList<QWidget *>{widget} + widget->findChildren<QWidget *>()) {
            if (type.cast(part) && part->isVisible())
                return part;
        }
    }
    return nullptr;
}

void chooseFile(QWidget *dialog, const QString &path)
{
    find<QLineEdit>(dialog, "fileNameEdit")->setText(path);
    qobject_cast<QDialog *>(dialog)->accept();
}

void click(const QWidget *within, const char *name)
{
    auto *button = usable<QAbstractButton>(within, name);
    QTest::mouseClick(button, Qt::LeftButton, {}, {6, button->height() / 2});
    waitForDialogs();
}

void type(const QWidget *within, const char *name, const char *text, Qt::Key last)
{
    auto *edit = usable<QLineEdit>(within, name);
    if (!QTest::qWaitFor([edit] { return !edit->isReadOnly(); }, widgetPatience))
        qFatal("\"%s\" takes no typing.", name);
    giveFocus(edit);
    edit->selectAll();
    QTest::keyClick(edit, Qt::Key_Delete);
    QTest::keyClicks(edit, QString::fromUtf8(text));
    QTest::keyClick(edit, last);
    waitForDialogs();
}

void pick(const QWidget *within, const char *name, const char *item)
{
    auto *box = usable<QComboBox>(within, name);
    const int index = box->findText(QString::fromUtf8(item), Qt::MatchStartsWith);
    if (index < 0)
        qFatal("\"%s\" has no entry \"%s\".", name, item);
    box->setCurrentIndex(index);
    emit box->activated(index);
    waitForDialogs();
}

void showTab(const QWidget *within, const char *title)
{
    for (QTabWidget *tabs : within->findChildren<QTabWidget *>()) {
        for (int i = 0; tabs->isVisible() && i < tabs->count(); ++i) {
            if (tabs->tabText(i) == QString::fromUtf8(title))
                return tabs->setCurrentIndex(i);
        }
    }
    qFatal("There is no tab \"%s\".", title);
}

QString textOf(const QWidget *within, const char *name)
{
    if (const auto *edit = find<QLineEdit>(within, name))
        return edit->text();
    const auto *label = find<QLabel>(within, name);
    return label ? label->text() : QString();
}

QString bannersOf(const QWidget *window)
{
    QString text;
    for (const auto *banner : window->findChildren<ui::Banner *>())
        text += banner->text();
    return text;
}

QString cellsOf(const QWidget *within, const char *name)
{
    const QAbstractItemModel *model = usable<QAbstractItemView>(within, name)->model();
    QStringList cells;
    const auto collect = [&](const auto &self, const QModelIndex &parent) -> void {
        for (int row = 0; row < model->rowCount(parent); ++row) {
            for (int column = 0; column < model->columnCount(parent); ++column)
                cells.append(model->index(row, column, parent).data().toString());
            self(self, model->index(row, 0, parent));
        }
    };
    collect(collect, {});
    return cells.join(u'|');
}

} // namespace dam::test
