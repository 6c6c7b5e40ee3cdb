#include "ui/shell/menus.h"

#include "reports/diagnostic_file.h"
#include "ui/calibration/bench_window.h"
#include "ui/listen/listen_dialogs.h"
#include "ui/listen/listen_window.h"
#include "ui/listen/saved_traffic_window.h"
#include "ui/overview/channel_tasks.h"
#include "ui/plant/module_dialogs.h"
#include "ui/plant/port_dialog.h"
#include "ui/settings/plant_tasks.h"
#include "ui/settings/replace_wizard.h"
#include "ui/shell/help.h"
#include "ui/shell/main_window.h"
#include "ui/shell/plant_view.h"
#include "ui/shell/status_area.h"
#include "ui/shell/welcome_page.h"
#include "ui/trend/trend_window.h"

#include "sketch/model_sketch.h"
#include "ui/reports/check_dialog.h"
#include "ui/shared/module_warnings.h"
#include "ui/trial/sketch_dialog.h"
#include "ui/trial/trial_window.h"
#include "ui/widgets/prompts/file_prompts.h"
#include "ui/widgets/prompts/messages.h"
#include <QActionGroup>
#include <QDesktopServices>
#include <QDir>
#include <QMenuBar>
#include <QToolBar>
#include <QUrl>

namespace dam::ui {

namespace {

ModuleHandler showingIn(MainWindow &window)
{
    return [&window](PlantModule *module) { window.view().choose(module); };
}

void backUpAndSave(MainWindow &window, const QList<PlantModule *> &modules)
{
    backUp(&window, modules, [&window] { window.files().save(); });
}

void pollEvery(MainWindow &window, Duration interval)
{
    Plant &plant = window.session().plant;
    confirmPollingEvery(&window, plant, interval,
                        [&plant, interval] { plant.setPollInterval(interval); });
}

void toggleMonitorOnly(MainWindow &window)
{
    Plant &plant = window.session().plant;
    QList<PlantModule *> fed = plant.modules();
    fed.removeIf([](const PlantModule *module) { return !module->isFeeding(); });
    confirmLeaving(&window, fed, Text::tr("Stop feeding"),
                   [&window, &plant, isOn = !plant.isMonitorOnly()] {
                       succeeded(&window, plant.setMonitorOnly(isOn));
                   });
}

class MenuBuilder
{
public:
    explicit MenuBuilder(MainWindow &window)
        : m_window(window)
        , m_session(window.session())
        , m_tools(window.addToolBar(QString()))
    {
    }

    void build()
    {
        m_tools->setMovable(false);
        m_tools->setIconSize({18, 18});
        m_tools->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        m_tools->toggleViewAction()->setVisible(false);
        buildFileMenu();
        buildPlantMenu();
        buildModuleMenu();
        buildTrendMenu();
        buildViewMenu();
        buildHelpMenu();

        auto *spacer = new QWidget;
        spacer->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Preferred);
        addTools({u"search"_s, u"add"_s, u"listen"_s});
        m_tools->addSeparator();
        addTools({u"open"_s, u"save"_s});
        m_tools->addSeparator();
        addTools({u"backup"_s, u"restore"_s});
        m_tools->addSeparator();
        addTools({u"trend"_s, u"record"_s, u"calibrate"_s});
        m_tools->addWidget(spacer);
        addTools({u"monitor"_s, u"language"_s});
    }

private:
    /// What must be there for an action to make sense.
    enum Need { Nothing, AnyModule, ChosenModule, KnownModel, AnalogChannel, NoMap, SerialLine };

    struct Entry
    {
        Text text;
        QKeySequence keys;
        Need need = Nothing;
        QString icon;
        Text shortText;
    };

    void addTools(const QStringList &icons)
    {
        for (const QString &icon : icons)
            m_tools->addAction(m_byIcon.value(icon));
    }

    static bool isMet(Need need, const MainWindow &window)
    {
        const PlantModule *module = window.view().current();
        const Model *model = module ? module->model() : nullptr;
        const QList<PlantModule *> &modules = window.session().plant.modules();
        switch (need) {
        case AnyModule:
            return !modules.isEmpty();
        case ChosenModule:
            return module != nullptr;
        case KnownModel:
            return model && !module->isListening();
        case AnalogChannel:
            return model && !module->isListening() && !channelsToCalibrate(*model).isEmpty();
        case NoMap:
            return module && ModelSketch::suits(module->snapshot());
        case SerialLine:
            return std::ranges::any_of(modules, [](const PlantModule *other) {
                return other->line().endpoint().isSerial();
            });
        case Nothing:
            break;
        }
        return true;
    }

    template <typename Owner>
    static QMenu *addMenu(Owner *owner, const Text &title)
    {
        QMenu *menu = owner->addMenu(QString());
        onLanguage(menu, [menu, title] { menu->setTitle(title.toString()); });
        return menu;
    }

    QAction *add(QMenu *menu, const Entry &entry, const std::function<void(MainWindow &)> &act)
    {
        MainWindow &window = m_window;
        QAction *action = addMenuAction(menu, entry.text, [&window, act] { act(window); });
        action->setShortcut(entry.keys);
        if (!entry.icon.isEmpty()) {
            action->setIcon(iconNamed(entry.icon));
            onLanguage(action,
                       [action, text = entry.shortText] { action->setIconText(text.toString()); });
            m_byIcon.insert(entry.icon, action);
        }
        const auto enable = [action, &window, need = entry.need] {
            action->setEnabled(isMet(need, window));
        };
        enable();
        QObject::connect(&window.view(), &PlantView::currentChanged, action, enable);
        QObject::connect(&m_session.plant, &Plant::changed, action, enable);
        // That a device is of no known model changes nothing in the plant.
        QObject::connect(menu, &QMenu::aboutToShow, action, enable);
        return action;
    }

    QAction *addForModule(QMenu *menu, const Entry &entry,
                          void (*act)(QWidget *, Session &, PlantModule &))
    {
        return add(menu, entry, [act](MainWindow &window) {
            act(&window, window.session(), *window.view().current());
        });
    }

    /// Its entries are made afresh each time that it opens.
    void addRecentMenu(QMenu *parent, const Text &title,
                       const std::function<void(MainWindow &, QMenu *)> &fill)
    {
        QMenu *menu = addMenu(parent, title);
        QObject::connect(parent, &QMenu::aboutToShow, menu, [&window = m_window, menu, fill] {
            menu->clear();
            fill(window, menu);
            menu->setEnabled(!menu->isEmpty());
        });
    }

    static Text literal(QString text) { return Text::plain(text.replace(u'&', u"&&"_s)); }

    void buildFileMenu()
    {
        QMenu *menu = addMenu(m_window.menuBar(), Text::tr("&File"));
        add(menu, {Text::tr("New plant"), QKeySequence::New},
            [](MainWindow &window) { window.files().startNew(); });
        add(menu,
            {Text::tr("Open a plant…"), QKeySequence::Open, Nothing, u"open"_s, Text::tr("Open")},
            [](MainWindow &window) { window.files().open(); });
        addRecentMenu(menu, Text::tr("Recent plants"), [](MainWindow &window, QMenu *recent) {
            for (const QString &path : window.session().preferences.recentFiles())
                addMenuAction(recent, literal(QDir::toNativeSeparators(path)),
                              [&window, path] { window.files().open(path); });
        });
        add(menu, {Text::tr("Try the demo")},
            [](MainWindow &window) { window.files().startDemo(); });
        menu->addSeparator();
        add(menu, {Text::tr("Save"), QKeySequence::Save, Nothing, u"save"_s, Text::tr("Save")},
            [](MainWindow &window) { window.files().save(); });
        add(menu, {Text::tr("Save as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S},
            [](MainWindow &window) { window.files().saveAs(); });
        menu->addSeparator();
        add(menu, {Text::tr("Commissioning report…"), {}, AnyModule},
            [](MainWindow &window) { exportCommissioningReport(&window, window.session().plant); });
        add(menu, {Text::tr("Register sheet…"), {}, AnyModule},
            [](MainWindow &window) { exportRegisterSheet(&window, window.session().plant); });
        menu->addSeparator();
        add(menu, {Text::tr("Quit"), Qt::CTRL | Qt::Key_Q}, &MainWindow::close);
    }

    void buildPlantMenu()
    {
        QMenu *menu = addMenu(m_window.menuBar(), Text::tr("&Plant"));
        add(menu,
            {Text::tr("Search for modules…"), QKeySequence::Find, Nothing, u"search"_s,
             Text::tr("Search")},
            &MainWindow::showSearch);
        add(menu,
            {Text::tr("Add a module…"), Qt::CTRL | Qt::Key_I, Nothing, u"add"_s, Text::tr("Add")},
            [](MainWindow &window) {
                addModuleByHand(&window, window.session(), showingIn(window));
            });
        addRecentMenu(menu, Text::tr("Recent connections"), [](MainWindow &window, QMenu *recent) {
            for (const ModuleEntry &entry : window.session().preferences.recentConnections(
                     window.session().workspace.catalogue)) {
                addMenuAction(
                    recent, literal(describeConnection(entry.target).toString()), [&window, entry] {
                        if (PlantModule *module = nullptr;
                            succeeded(&window, storeIn(module, window.session().connectTo(entry))))
                            window.view().choose(module);
                    });
            }
        });
        addListening(menu);
        add(menu, {Text::tr("Import an I/O list…"), {}, AnyModule},
            [](MainWindow &window) { importIoList(&window, window.session().plant); });
        add(menu, {Text::tr("Ports…"), {}, SerialLine},
            [](MainWindow &window) { changePorts(&window, window.session().plant); });
        menu->addSeparator();
        add(menu,
            {Text::tr("Back up all modules"), Qt::CTRL | Qt::Key_B, AnyModule, u"backup"_s,
             Text::tr("Backup")},
            [](MainWindow &window) { backUpAndSave(window, window.session().plant.modules()); });
        add(menu,
            {Text::tr("Compare and restore all…"), Qt::CTRL | Qt::Key_D, AnyModule, u"restore"_s,
             Text::tr("Restore")},
            [](MainWindow &window) {
                restoreFromPlant(&window, window.session().plant.modules());
            });
        add(menu, {Text::tr("Check all modules…"), Qt::Key_F7, AnyModule},
            [](MainWindow &window) { checkModules(&window, window.session().plant.modules()); });
        menu->addSeparator();
        addPollMenu(menu);
        addMonitorOnly(menu);
        add(menu, {Text::tr("Stop all running tasks"), Qt::Key_F12, AnyModule},
            [](MainWindow &window) { window.session().plant.stopAllJobs(); })
            ->setShortcutContext(Qt::ApplicationShortcut);
    }

    void addListening(QMenu *menu)
    {
        add(menu,
            {Text::tr("Listen to a line…"), Qt::CTRL | Qt::Key_E, Nothing, u"listen"_s,
             Text::tr("Listen")},
            [](MainWindow &window) {
                const PlantModule *module = window.view().current();
                const bool isAudible = module && checkAudible(module->entry().target);
                askToListen(&window, window.session(),
                            isAudible ? module->line().endpoint() : Endpoint());
            });
        addRecentMenu(menu, Text::tr("Lines that listen"), [](MainWindow &window, QMenu *lines) {
            for (const Endpoint &endpoint : window.session().listening.endpoints())
                addMenuAction(lines, literal(endpoint.toString()), [&window, endpoint] {
                    ListenWindow::showFor(&window, window.session(), endpoint);
                });
        });
        add(menu, {Text::tr("Open saved traffic…")},
            [](MainWindow &window) { SavedTrafficWindow::openFile(&window, window.session()); });
        menu->addSeparator();
    }

    void addPollMenu(QMenu *parent)
    {
        QMenu *menu = addMenu(parent, Text::tr("Poll every"));
        auto *group = new QActionGroup(menu);
        for (const std::chrono::milliseconds interval :
             {50ms, 100ms, 200ms, 500ms, 1000ms, 5000ms}) {
            QAction *action = add(menu, {Text::plain(u"%1 ms"_s.arg(interval.count()))},
                                  [interval](MainWindow &window) { pollEvery(window, interval); });
            group->addAction(action)->setCheckable(true);
            QObject::connect(menu, &QMenu::aboutToShow, action,
                             [action, interval, &plant = m_session.plant] {
                                 action->setChecked(interval == plant.pollInterval());
                             });
        }
    }

    void addMonitorOnly(QMenu *menu)
    {
        QAction *action = add(menu,
                              {Text::tr("Monitor only"), Qt::CTRL | Qt::Key_M, Nothing,
                               u"monitor"_s, Text::tr("Monitor only")},
                              toggleMonitorOnly);
        action->setCheckable(true);
        const auto show = [action, &plant = m_session.plant] {
            action->setChecked(plant.isMonitorOnly());
        };
        show();
        QObject::connect(action, &QAction::triggered, action, show);
        QObject::connect(&m_session.plant, &Plant::monitorOnlyChanged, action, show);
    }

    void buildModuleMenu()
    {
        QMenu *menu = addMenu(m_window.menuBar(), Text::tr("&Module"));
        add(menu, {Text::tr("Name and tags…"), Qt::Key_F2, ChosenModule},
            [](MainWindow &window) { editLabels(&window, *window.view().current()); });
        add(menu, {Text::tr("Connection…"), {}, ChosenModule}, [](MainWindow &window) {
            editConnection(&window, window.session(), *window.view().current(), showingIn(window));
        });
        add(menu, {Text::tr("Read the settings again"), Qt::Key_F5, KnownModel},
            [](MainWindow &window) { window.view().current()->rereadSettings(); });
        menu->addSeparator();
        add(menu, {Text::tr("Back up to the plant"), {}, KnownModel},
            [](MainWindow &window) { backUpAndSave(window, {window.view().current()}); });
        add(menu, {Text::tr("Back up to a file…"), {}, KnownModel},
            [](MainWindow &window) { backUpToFile(&window, *window.view().current()); });
        add(menu, {Text::tr("Compare and restore…"), {}, KnownModel},
            [](MainWindow &window) { restoreFromPlant(&window, {window.view().current()}); });
        addForModule(menu, {Text::tr("Restore from a file…"), {}, KnownModel}, restoreFromFile);
        addForModule(menu, {Text::tr("Copy settings to others…"), {}, KnownModel}, copySettings);
        addForModule(menu, {Text::tr("Replace module…"), {}, KnownModel}, replaceModule);
        menu->addSeparator();
        add(menu,
            {Text::tr("Calibrate…"), Qt::CTRL | Qt::Key_K, AnalogChannel, u"calibrate"_s,
             Text::tr("Calibrate")},
            [](MainWindow &window) { showBench(window.session(), *window.view().current()); });
        add(menu, {Text::tr("Check…"), {}, ChosenModule},
            [](MainWindow &window) { checkModules(&window, {window.view().current()}); });
        add(menu, {Text::tr("Confirm an assumption…"), {}, KnownModel},
            [](MainWindow &window) { showTrials(window.session(), *window.view().current()); });
        addForModule(menu, {Text::tr("Describe the channels…"), {}, NoMap}, describeChannels);
        menu->addSeparator();
        add(menu, {Text::tr("Remove from the plant"), {}, ChosenModule}, [](MainWindow &window) {
            removeModule(&window, window.session().plant, *window.view().current());
        });

        QWidget *tree = m_window.view().tree();
        offerActionsAsContextMenu(tree);
        tree->addActions(menu->actions());
    }

    void buildTrendMenu()
    {
        QMenu *menu = addMenu(m_window.menuBar(), Text::tr("&Trend"));
        add(menu,
            {Text::tr("Show the trend"), Qt::CTRL | Qt::Key_T, Nothing, u"trend"_s,
             Text::tr("Trend")},
            &MainWindow::showTrend);
        QAction *record = add(menu,
                              {Text::tr("Record the trend's points"), Qt::CTRL | Qt::Key_R,
                               AnyModule, u"record"_s, Text::tr("Record")},
                              [](MainWindow &window) {
                                  toggleRecording(window.session().recorder.isRecording()
                                                      ? static_cast<QWidget *>(&window)
                                                      : window.showTrend(),
                                                  window.session());
                              });
        record->setCheckable(true);
        const auto show = [record, &recorder = m_session.recorder] {
            record->setChecked(recorder.isRecording());
        };
        QObject::connect(record, &QAction::triggered, record, show);
        QObject::connect(&m_session.recorder, &Recorder::stateChanged, record, show);
        add(menu, {Text::tr("Open a recording…")},
            [](MainWindow &window) { openRecording(&window); });
    }

    void buildViewMenu()
    {
        QMenu *menu = addMenu(m_window.menuBar(), Text::tr("&View"));
        add(menu, {Text::tr("Overview"), Qt::CTRL | Qt::Key_0, AnyModule},
            [](MainWindow &window) { window.view().showOverview(); });
        menu->addSeparator();
        // Each language names the other in that one's own words.
        const Text other = Text::bilingual(u"中文"_s, u"English"_s);
        add(menu, {other, Qt::CTRL | Qt::Key_L, Nothing, u"language"_s, other},
            [](MainWindow &window) {
                switchLanguage(currentLanguage() == Language::English ? Language::Chinese
                                                                      : Language::English);
                window.session().preferences.setLanguage(currentLanguage());
            });
        menu->addSeparator();
        auto *group = new QActionGroup(menu);
        for (const auto &entry : {std::pair(Theme::System, Text::tr("System colours")),
                                  std::pair(Theme::Light, Text::tr("Light")),
                                  std::pair(Theme::Dark, Text::tr("Dark"))}) {
            QAction *action = add(menu, {entry.second}, [theme = entry.first](MainWindow &window) {
                applyTheme(theme);
                window.session().preferences.setTheme(theme);
            });
            group->addAction(action)->setCheckable(true);
            action->setChecked(entry.first == m_session.preferences.theme());
        }
    }

    void buildHelpMenu()
    {
        QMenu *menu = addMenu(m_window.menuBar(), Text::tr("&Help"));
        add(menu, {Text::tr("Manual"), Qt::Key_F1},
            [](MainWindow &window) { showManual(&window); });
        add(menu, {Text::tr("Save a diagnostic file…")}, [](MainWindow &window) {
            saveAs(&window, textFiles(), u"damstudio-diagnostics"_s,
                   [&window] { return diagnosticFile(window.session().plant); });
        });
        add(menu, {Text::tr("Open the data folder")}, [](MainWindow &window) {
            const Workspace &workspace = window.session().workspace;
            QDir().mkpath(workspace.modelFolder());
            QDesktopServices::openUrl(QUrl::fromLocalFile(workspace.folder));
        });
        add(menu, {Text::tr("About DAM Studio")}, [](MainWindow &window) { showAbout(&window); });
    }

    MainWindow &m_window;
    Session &m_session;
    QToolBar *m_tools;
    QMap<QString, QAction *> m_byIcon;
};

} // namespace

void buildMenus(MainWindow &window)
{
    MenuBuilder(window).build();
}

} // namespace dam::ui
