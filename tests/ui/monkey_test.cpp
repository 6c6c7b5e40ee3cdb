#include "support/driver.h"
#include "ui/calibration/bench_panel.h"
#include "ui/search/search_dialog.h"
#include "ui/sequence/sequence_panel.h"
#include "ui/shell/plant_view.h"
#include "ui/trial/trial_panel.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QDesktopServices>
#include <QFileDialog>
#include <QLineEdit>
#include <QMenu>
#include <QPushButton>
#include <QRandomGenerator>
#include <QRegularExpression>
#include <QTabBar>

using namespace dam;
using namespace dam::test;

namespace {

/// How often each thing was reached.
using Tally = QMap<QString, int>;

/// Takes every port and host for the demo's, so that no line can be a real one.
class ClosedWorld final : public VirtualEndpoints
{
public:
    explicit ClosedWorld(sim::VirtualNetwork &network)
        : m_network(network)
    {
    }

    bool contains(const Endpoint & /*endpoint*/) const override { return true; }
    std::unique_ptr<Transport> transportTo(const Endpoint &endpoint) override
    {
        return m_network.transportTo(endpoint);
    }
    QList<PortInfo> ports() const override { return m_network.ports(); }

private:
    sim::VirtualNetwork &m_network;
};

/// Checks, in the simulated modules, that each job which borrows outputs gives them back.
class LoanAuditor final : public QObject
{
public:
    LoanAuditor(const ui::Session &session, Tally &tally)
        : m_session(session)
        , m_tally(tally)
    {
    }

    /// Any action may start a job.
    void noteOutputs()
    {
        m_idle.clear();
        for (const PlantModule *module : m_session.plant.modules()) {
            if (module->checkIdle())
                m_idle.insert(module, loanOf(*module));
        }
    }

    /// Straight after an action, before any job can have ended.
    void findNewLoans()
    {
        for (const PlantModule *module : m_session.plant.modules()) {
            Loan loan = m_idle.value(module);
            loan.job = module->taskTitle().toString().section(u' ', 0, 0);
            if (!loan.device || !borrowers().contains(loan.job))
                continue;
            loan.ending =
                connect(module, &ModuleOwner::happened, this, [this, module](const Event &event) {
                    if (event.isOutcome && !module->isBusy())
                        settle(m_loans.take(module), event.text.toString());
                });
            m_loans.insert(module, loan);
            ++m_tally[loan.job + u" started"_s];
        }
        m_idle.clear();
    }

    void findMovedOutputs()
    {
        for (Loan &loan : m_loans) {
            if (!loan.hasMoved && wordsOf(loan) != loan.words) {
                loan.hasMoved = true;
                ++m_tally[loan.job + u" moved an output"_s];
            }
        }
    }

    bool hasMoved(const PlantModule *module) const { return m_loans.value(module).hasMoved; }
    qsizetype openLoans() const { return m_loans.size(); }
    const QStringList &faults() const { return m_faults; }

    /// The first words of their titles.
    static QStringList borrowers() { return {u"Sequence"_s, u"Calibration"_s, u"Confirming"_s}; }

private:
    struct Loan
    {
        sim::ModbusModule *device = nullptr;
        QList<Block> places;
        Words words;
        QString job;
        bool hasMoved = false;
        QMetaObject::Connection ending;
    };

    Loan loanOf(const PlantModule &module) const
    {
        Loan loan{
            dynamic_cast<sim::ModbusModule *>(m_session.demo->moduleAt(module.entry().target))};
        if (!loan.device || !module.model() || module.snapshot().presence != Presence::Online)
            return {};
        for (const Channel *channel : module.model()->channelsOf(Channel::AnalogOutput)) {
            for (const Role role : {Role::Value, Role::Range}) {
                if (const Point *point = module.model()->point(*channel, role))
                    loan.places.append(point->block);
            }
        }
        try {
            loan.words = wordsOf(loan);
        } catch (const std::out_of_range &) {
            return {}; // it has been named as a model whose registers it lacks
        }
        return loan;
    }

    static Words wordsOf(const Loan &loan)
    {
        Words words;
        for (const Block &place : loan.places)
            words.append(loan.device->peek(place.table, place.address));
        return words;
    }

    void settle(const Loan &loan, const QString &ending)
    {
        disconnect(loan.ending);
        if (const Words words = wordsOf(loan); words == loan.words)
            ++m_tally[u"Jobs that left their outputs as found"_s];
        else
            m_faults.append(u"%1 found %2, and left %3"_s.arg(ending, QDebug::toString(loan.words),
                                                              QDebug::toString(words)));
    }

    const ui::Session &m_session;
    Tally &m_tally;
    QHash<const PlantModule *, Loan> m_idle;
    QHash<const PlantModule *, Loan> m_loans;
    QStringList m_faults;
};

/// Painting would take most of the time, so the windows are painted only now and then.
class PaintSaver final : public QObject
{
public:
    PaintSaver() { qApp->installEventFilter(this); }

    bool isPainting = true;

protected:
    bool eventFilter(QObject * /*watched*/, QEvent *event) override
    {
        return !isPainting && event->type() == QEvent::Paint;
    }
};

bool isWithin(const QWidget *widget, const QWidget *ancestor)
{
    for (; widget; widget = widget->parentWidget()) {
        if (widget == ancestor)
            return true;
    }
    return false;
}

const QWidget *rootOf(const QWidget *widget)
{
    while (widget->parentWidget())
        widget = widget->parentWidget();
    return widget;
}

/// Those that no dialog blocks, in an order that does not depend on their addresses.
QList<QWidget *> usableWindows()
{
    QList<QWidget *> open = QApplication::topLevelWidgets();
    open.removeIf([](const QWidget *window) { return !window->isVisible(); });
    QList<QWidget *> usable = open;
    usable.removeIf([&](const QWidget *window) {
        return std::ranges::any_of(open, [&](const QWidget *dialog) {
            return dialog->isModal() && rootOf(dialog) == rootOf(window)
                   && !isWithin(window, dialog);
        });
    });
    std::ranges::sort(usable, {}, &QWidget::windowTitle);
    return usable;
}

bool isOffLimits(const QString &name)
{
    static const QRegularExpression names(
        // These lead out of the demo.
        u"^Search$|Host|IP range|SCPI meter|^File$|web page|data folder|Manual"
        // With these, an output rightly does not come back.
        "|At the end|After Stop|Pull the cable|Cycle the "
        "power|^DI\\d|Restart|[Ww]atchdog|[Ee]mergency"
        "|[Tt]imeout|^Apply$"
        // The controls are found by their English names, and a new theme is slow.
        "|中文|colours|^Light$|^Dark$"_s);
    return names.match(name).hasMatch();
}

/// Works the window at random, as far as a user could, and removes modules at any moment.
class Monkey
{
public:
    Monkey(quint32 seed, Tally &tally)
        : m_random(seed)
        , m_tally(tally)
        , m_auditor(m_ui.session, tally)
    {
        qputenv("DAMSTUDIO_DATA", m_ui.folder.path().toUtf8());
        m_ui.leaveDialogsOpen();
        sim::DemoPlant &demo = m_ui.session.startDemo();
        m_ui.session.workspace.lines.setVirtualEndpoints(
            std::make_shared<ClosedWorld>(demo.network()));
        // The drive's ramp would make a job wait for seconds.
        const Target drive = demo.entries(Language::English).at(Drive).target;
        dynamic_cast<sim::ModbusModule &>(*demo.moduleAt(drive)).poke(Table::Holding, 1040, 0);
        m_ui.window.files().startDemo();
    }

    /// So that the shortest run has a job of each kind.
    bool startOneJobOfEachKind()
    {
        startSequence(*plant().modules().at(Dampers));
        startCalibration(*plant().modules().at(Valves));
        startTrial(*plant().modules().at(Drive));
        const auto haveMoved = [this] {
            m_auditor.findMovedOutputs();
            urgeJobsOn();
            return m_urged.isEmpty();
        };
        return QTest::qWaitFor(haveMoved, 20000);
    }

    /// Returns what went wrong.
    QStringList run(int actions)
    {
        for (int i = 0; i < actions && m_auditor.faults().isEmpty(); ++i)
            actAtRandom();

        plant().reset();
        QStringList faults = m_auditor.faults();
        if (m_auditor.openLoans() > 0)
            faults.append(u"A job has never said how it ended."_s);
        if (const QWidget *dialog = QApplication::activeModalWidget())
            faults.append(u"“%1” has outlived the plant."_s.arg(dialog->windowTitle()));
        return faults;
    }

private:
    /// A job panel whose buttons are pressed in turn, and that is otherwise left alone until its
    /// output has moved.
    struct UrgedJob
    {
        const PlantModule *module = nullptr;
        QPointer<ui::JobPanel> panel;
        QList<const char *> buttons;
        int patience = 200; ///< in actions
    };

    Plant &plant() { return m_ui.session.plant; }
    bool oneIn(int count) { return m_random.bounded(count) == 0; }

    template <typename Item>
    Item anyOf(const QList<Item> &items)
    {
        return items.isEmpty() ? Item() : items.at(m_random.bounded(items.size()));
    }

    void act(const std::function<void()> &action)
    {
        m_auditor.noteOutputs();
        action();
        m_auditor.findNewLoans();
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        m_auditor.findMovedOutputs();
    }

    void actAtRandom()
    {
        m_painter.isPainting = oneIn(20);
        urgeJobsOn();
        for (UrgedJob &job : m_urged)
            --job.patience;

        const int lot = m_random.bounded(1000);
        if (QWidget *popup = QApplication::activePopupWidget())
            act([&] { useMenu(*popup); });
        else if (!m_ui.window.isVisible() || plant().modules().size() < DemoSize / 2)
            act([&] { startOver(); });
        else if (lot < 25)
            act([&] { startAnyJob(); });
        else if (lot < 29)
            act([&] { takeSomethingAway(); });
        else if (lot < 32)
            act([&] { pressF12(); });
        else
            act([&] { useAnyWindow(); });
    }

    void count(const char *what) { ++m_tally[QString::fromUtf8(what)]; }

    void startOver()
    {
        count("Plants started over");
        m_ui.window.show();
        plant().reset(m_ui.session.demo->allEntries(Language::English));
    }

    void pressF12()
    {
        count("F12 pressed");
        QTest::keyClick(anyOf(usableWindows()), Qt::Key_F12);
    }

    void takeSomethingAway()
    {
        if (m_auditor.openLoans() > 0)
            count("Module, model or plant taken away while a job ran");
        if (QApplication::activeModalWidget())
            count("Module, model or plant taken away while a dialog was open");
        PlantModule *module = anyOf(plant().modules());
        if (oneIn(4))
            plant().reset();
        else if (module->model() && oneIn(3)) // as a trial's correction does
            std::ignore = plant().adopt(*must(builtInModels().named(module->model()->name)));
        else
            plant().remove(module);
    }

    void useAnyWindow() { useWindow(*anyOf(usableWindows())); }

    void useWindow(QWidget &window)
    {
        if (auto *files = qobject_cast<QFileDialog *>(&window))
            useFileDialog(*files);
        else if (&window == &m_ui.window && oneIn(4))
            chooseAmong(window.findChildren<QAction *>());
        else if (&window == &m_ui.window && oneIn(8))
            m_ui.window.view().choose(anyOf(plant().modules()));
        else if (oneIn(&window == &m_ui.window ? 200 : 10))
            closeWindow(window);
        else if (QWidget *control = anyOf(controlsOf(window)))
            useControl(*control);
    }

    void closeWindow(QWidget &window)
    {
        count("Windows closed");
        window.close();
    }

    /// Its own controls are never touched, so no file outside the scratch folder can be chosen.
    void useFileDialog(QFileDialog &dialog)
    {
        static const QRegularExpression suffix(uR"(\*(\.\w+))"_s);
        count("File dialogs answered");
        const QString name = QString::number(m_random.bounded(2))
                             + suffix.match(dialog.nameFilters().first()).captured(1);
        if (oneIn(4))
            dialog.reject();
        else
            chooseFile(&dialog, m_ui.folder.filePath(name));
    }

    void useMenu(QWidget &popup)
    {
        count("Menus opened");
        const QList<QAction *> actions = popup.actions();
        popup.close();
        // The editing menus would paste into fields.
        if (!qobject_cast<QLineEdit *>(popup.parent()))
            chooseAmong(actions);
    }

    void chooseAmong(QList<QAction *> actions)
    {
        actions.removeIf([](const QAction *action) {
            return !action->isEnabled() || action->text().isEmpty() || isOffLimits(action->text());
        });
        count("Menu entries chosen");
        if (QAction *action = anyOf(actions))
            action->trigger();
    }

    QList<QWidget *> controlsOf(const QWidget &window) const
    {
        QList<QWidget *> controls = window.findChildren<QWidget *>();
        controls.removeIf([&](const QWidget *control) {
            const bool isControl = qobject_cast<const QAbstractButton *>(control)
                                   || (control->focusPolicy() & Qt::TabFocus) != 0;
            const auto holdsIt = [control](const UrgedJob &job) {
                return job.panel && isWithin(control, job.panel);
            };
            return !control->isVisible() || !isControl || std::ranges::any_of(m_urged, holdsIt)
                   || !control->isEnabled() || control->window() != &window
                   || isOffLimits(control->accessibleName())
                   || isOffLimits(control->property("text").toString());
        });
        return controls;
    }

    void useControl(QWidget &control)
    {
        const bool isInDialog = control.window()->isModal();
        count(isInDialog ? "Controls used in dialogs" : "Controls used in windows");
        makeSequencesReturn();
        if (oneIn(30)) {
            QContextMenuEvent event(QContextMenuEvent::Keyboard, {4, 4}, {4, 4});
            QApplication::sendEvent(&control, &event);
        } else if (auto *button = qobject_cast<QAbstractButton *>(&control)) {
            button->click();
        } else if (auto *box = qobject_cast<QComboBox *>(&control)) {
            pickAny(*box);
        } else if (auto *tabs = qobject_cast<QTabBar *>(&control)) {
            tabs->setCurrentIndex(m_random.bounded(tabs->count()));
        } else if (auto *edit = qobject_cast<QLineEdit *>(&control)) {
            typeAny(*edit);
        } else if (auto *view = qobject_cast<QAbstractItemView *>(&control)) {
            const int row = m_random.bounded(view->model()->rowCount() + 1);
            view->setCurrentIndex(view->model()->index(row, 0));
        }
    }

    void pickAny(QComboBox &box)
    {
        static const QRegularExpression realPort(u"^(/|COM)"_s);
        const int index = m_random.bounded(std::max(box.count(), 1));
        if (index >= box.count() || box.itemText(index).contains(realPort))
            return;
        box.setCurrentIndex(index);
        emit box.activated(index);
    }

    void typeAny(QLineEdit &edit)
    {
        // The field of a spin box, or of a box of ports, has no name of its own.
        if (edit.isReadOnly() || edit.accessibleName().isEmpty())
            return;
        edit.selectAll();
        edit.insert(anyOf(QStringList{u"0"_s, u"1"_s, u"4"_s, u"8"_s, u"50%"_s, u"A1"_s}));
        // In the search dialog, Enter would start a search.
        if (!qobject_cast<ui::SearchDialog *>(edit.window()))
            QTest::keyClick(&edit, Qt::Key_Return);
    }

    static void makeSequencesReturn()
    {
        if (const auto *panel = shown<ui::SequencePanel>())
            find<QComboBox>(panel, "At the end")->setCurrentIndex(int(Ending::Return));
    }

    // Random clicks alone would seldom get a job as far as moving its output.

    void startAnyJob()
    {
        QList<PlantModule *> ready = plant().modules();
        ready.removeIf([](const PlantModule *module) {
            return !module->checkIdle() || module->snapshot().presence != Presence::Online
                   || module->isListening() || !module->model()
                   || module->model()->channelsOf(Channel::AnalogOutput).isEmpty();
        });
        PlantModule *module = anyOf(ready);
        if (!module || plant().isMonitorOnly())
            std::ignore = plant().setMonitorOnly(false);
        else if (module->model()->name == u"DAM-E3062" && oneIn(2))
            startTrial(*module);
        else if (oneIn(2))
            startSequence(*module);
        else
            startCalibration(*module);
    }

    void startSequence(PlantModule &module)
    {
        const Channel &channel = *anyOf(module.model()->channelsOf(Channel::AnalogOutput));
        ui::showSequence(module, channel);
        urge(module, channel.name, {"Start"});
    }

    void startCalibration(PlantModule &module)
    {
        ui::showBench(m_ui.session, module);
        urge(module, u"bench"_s, {"Start", "Continue"});
    }

    void startTrial(PlantModule &module)
    {
        ui::showTrials(m_ui.session, module);
        urge(module, u"trials"_s, {"Start", "Drive the output"});
    }

    void urge(const PlantModule &module, const QString &windowName,
              const QList<const char *> &buttons)
    {
        m_urged.append({&module, ui::JobPanel::named(module, windowName), buttons});
    }

    void urgeJobsOn()
    {
        for (UrgedJob &job : m_urged) {
            if (!job.panel || job.panel->isDismissed() || job.buttons.isEmpty())
                continue;
            if (!usableWindows().contains(job.panel->window()))
                continue;
            job.panel->bringUp();
            auto *button = find<QAbstractButton>(job.panel, job.buttons.first());
            if (!button || !button->isEnabled())
                continue;
            job.buttons.removeFirst();
            makeSequencesReturn();
            act([button] { button->click(); });
        }
        m_urged.removeIf([this](const UrgedJob &job) {
            return !job.panel || job.patience <= 0 || m_auditor.hasMoved(job.module);
        });
    }

    QRandomGenerator m_random;
    Tally &m_tally;
    Driver m_ui{false};
    LoanAuditor m_auditor;
    PaintSaver m_painter;
    QList<UrgedJob> m_urged;
};

/// The offscreen platform complains of every window, and Qt Test prints only so many messages.
void dropPlatformComplaints()
{
    static QtMessageHandler usual = nullptr;
    usual = qInstallMessageHandler(
        [](QtMsgType type, const QMessageLogContext &context, const QString &text) {
            if (!text.startsWith(u"This plugin does not support"))
                usual(type, context, text);
        });
}

int numberFrom(const char *variable, int usual)
{
    bool isGiven = false;
    const int number = qEnvironmentVariableIntValue(variable, &isGiven);
    return isGiven ? number : usual;
}

} // namespace

/// DAM_MONKEY_SEED and DAM_MONKEY_ACTIONS vary it. Jobs run on threads of their own, so two runs of
/// one seed part ways sooner or later.
class MonkeyTest : public QObject
{
    Q_OBJECT

public slots:
    void refuseUrl(const QUrl &url) { qFatal("%s was opened.", qUtf8Printable(url.toString())); }

private slots:
    void initTestCase()
    {
        dropPlatformComplaints();
        for (const QString &scheme : m_schemes)
            QDesktopServices::setUrlHandler(scheme, this, "refuseUrl");
        QApplication::setDoubleClickInterval(1); // a trial's answers wait that long
    }

    // Each run has a new window and demo, and a row of its own, since Qt Test limits a row's time.
    void nothingDiesAndEveryBorrowedOutputComesBack_data()
    {
        constexpr int actionsInARun = 1000;
        QTest::addColumn<int>("seed");
        QTest::addColumn<int>("actions");
        int seed = numberFrom("DAM_MONKEY_SEED", 1);
        for (int left = numberFrom("DAM_MONKEY_ACTIONS", actionsInARun); left > 0;
             left -= actionsInARun) {
            QTest::addRow("seed %d", seed) << seed << std::min(left, actionsInARun);
            ++seed;
        }
    }

    void nothingDiesAndEveryBorrowedOutputComesBack()
    {
        QFETCH(int, seed);
        QFETCH(int, actions);
        const bool isFirstRun = m_tally.isEmpty();
        Monkey monkey(quint32(seed), m_tally);
        if (isFirstRun)
            QVERIFY(monkey.startOneJobOfEachKind());
        const QStringList faults = monkey.run(actions);
        QVERIFY2(faults.isEmpty(), qUtf8Printable(faults.join(u'\n')));
        m_tally[u"Actions"_s] += actions;
    }

    void cleanupTestCase()
    {
        for (const QString &scheme : m_schemes)
            QDesktopServices::unsetUrlHandler(scheme);
        for (const auto &[what, times] : m_tally.asKeyValueRange())
            qInfo("%7d  %s", times, qUtf8Printable(what));
        for (const QString &job : LoanAuditor::borrowers())
            QVERIFY2(m_tally.value(job + u" moved an output"_s) > 0, qUtf8Printable(job));
    }

private:
    const QStringList m_schemes{u"file"_s, u"http"_s, u"https"_s};
    Tally m_tally;
};

QTEST_MAIN(MonkeyTest)
#include "monkey_test.moc"
