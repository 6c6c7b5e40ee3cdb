#include "ui/shell/menus.h"

#include "reports/diagnostic_file.h"
#include "ui/calibration/bench_panel.h"
#include "ui/listen/listen_dialogs.h"
#include "ui/listen/listen_panel.h"
#include "ui/listen/saved_traffic_panel.h"
#include "ui/plant/module_dialogs.h"
#include "ui/plant/port_dialog.h"
#include "ui/settings/plant_tasks.h"
#include "ui/settings/replace_wizard.h"
#include "ui/shell/help.h"
#include "ui/shell/main_window.h"
#include "ui/shell/plant_view.h"
#include "ui/shell/status_area.h"
#include "ui/shell/welcome_page.h"
#include "ui/trend/trend_panel.h"

#include "ui/cabinet/commission_panel.h"
#include "ui/cabinet/list_commands.h"
#include "ui/plant/plant_commands.h"
#include "ui/reports/check_dialog.h"
#include "ui/reports/report_tasks.h"
#include "ui/shared/module_warnings.h"
#include "ui/shell/menu_builder.h"
#include "ui/shell/tool_bar.h"
#include "ui/trial/sketch_dialog.h"
#include "ui/trial/trial_panel.h"
#include "ui/widgets/prompts/file_prompts.h"
#include "ui/widgets/prompts/messages.h"
#include <QActionGroup>
#include <QDesktopServices>
#include <QDir>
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

PlantModule &chosenIn(const MainWindow &window)
{
    return *window.view().current();
}

Plant &plantOf(const MainWindow &window)
{
    return window.session().plant;
}

Text literal(const QString &text)
{
    return Text::plain(withAmpersands(text));
}

/// A click alone does not tick it: `isOn` does, at each `signal`.
template <typename Sender, typename Signal>
void tickWhile(QAction *action, const std::function<bool()> &isOn, const Sender *sender,
               Signal signal)
{
    action->setCheckable(true);
    const auto show = [action, isOn] { action->setChecked(isOn()); };
    show();
    QObject::connect(action, &QAction::triggered, action, show);
    QObject::connect(sender, signal, action, show);
}

void buildFileMenu(MainWindow &shell, ToolActions &tools)
{
    const MenuBuilder menu(shell, Text::tr("&File"));
    menu.add({Text::tr("New plant"), QKeySequence::New},
             [](MainWindow &window) { window.files().startNew(); });
    tools.open = menu.add({Text::tr("Open a plant…"), QKeySequence::Open},
                          [](MainWindow &window) { window.files().open(); });
    menu.addList(Text::tr("Recent plants"), [](MainWindow &window, QMenu *recent) {
        for (const QString &path : window.session().preferences.recentFiles())
            addMenuAction(recent, literal(QDir::toNativeSeparators(path)),
                          [&window, path] { window.files().open(path); });
    });
    menu.add({Text::tr("Try the demo")}, [](MainWindow &window) { window.files().startDemo(); });
    menu.add({Text::tr("Try a demo cabinet")}, [](MainWindow &window) {
        window.files().startDemoCabinet([&window] { showCommissioning(window.session()); });
    });
    menu.addSeparator();
    tools.save = menu.add({Text::tr("Save"), QKeySequence::Save},
                          [](MainWindow &window) { window.files().save(); });
    menu.add({Text::tr("Save as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S},
             [](MainWindow &window) { window.files().saveAs(); });
    menu.addSeparator();
    menu.add({Text::tr("Handover report…"), {}, Need::AnyFitted},
             [](MainWindow &window) { exportHandover(&window, window.session()); });
    menu.add({Text::tr("Register sheet…"), {}, Need::AnyFitted}, [](MainWindow &window) {
        exportRegisterSheet(&window, plantOf(window), SheetPoints::All);
    });
    menu.add({Text::tr("Register sheet of live points…"), {}, Need::AnyFitted},
             [](MainWindow &window) {
                 exportRegisterSheet(&window, plantOf(window), SheetPoints::Live);
             });
    menu.add({Text::tr("Export the I/O list…"), {}, Need::AnyModule},
             [](MainWindow &window) { exportIoList(&window, plantOf(window)); });
    menu.add({Text::tr("Blank I/O list…")},
             [](MainWindow &window) { saveIoListTemplate(&window); });
    menu.addSeparator();
    menu.add({Text::tr("Quit"), Qt::CTRL | Qt::Key_Q}, &MainWindow::close);
}

QAction *addEditStep(const MenuBuilder &menu, EditHistory &edits, EditHistory::Direction direction)
{
    const bool isUndo = direction == EditHistory::Undo;
    QAction *action = menu.add({}, [direction](MainWindow &window) {
        takeEditStep(&window, window.session(), direction);
    });
    action->setShortcuts(
        isUndo ? QList<QKeySequence>{QKeySequence::Undo}
               : QList<QKeySequence>{Qt::CTRL | Qt::Key_Y, Qt::CTRL | Qt::SHIFT | Qt::Key_Z});
    const Text pattern = isUndo ? Text::tr("Undo %1") : Text::tr("Redo %1");
    const auto refresh = [action, &edits, direction, pattern] {
        const Text step = edits.titleOfNext(direction);
        action->setText(withAmpersands(pattern.arg(step).toString().trimmed()));
        action->setToolTip(plainTip(pattern.arg(step)));
        action->setEnabled(!step.isEmpty());
    };
    onLanguage(action, refresh);
    QObject::connect(&edits, &EditHistory::changed, action, refresh);
    return action;
}

void buildEditMenu(MainWindow &shell, ToolActions &tools)
{
    const MenuBuilder menu(shell, Text::tr("&Edit"));
    tools.undo = addEditStep(menu, shell.session().edits, EditHistory::Undo);
    tools.redo = addEditStep(menu, shell.session().edits, EditHistory::Redo);
    menu.addSeparator();
    tools.goTo = makeAction(menu.menu(), Text::tr("Go to…"), [] {});
    tools.goTo->setShortcut(Qt::CTRL | Qt::Key_G);
    menu.menu()->addAction(tools.goTo);
}

QAction *addConnectionToggle(const MenuBuilder &menu, Plant &plant)
{
    QAction *action = menu.add({{}, {}, Need::AnyModule}, [](MainWindow &window) {
        toggleConnection(&window, plantOf(window), plantOf(window).modules());
    });
    const auto refresh = [action, &plant] {
        const bool offersConnecting = !plant.modules().isEmpty() && !areConnected(plant.modules());
        action->setText(
            (offersConnecting ? Text::tr("Connect") : Text::tr("Disconnect")).toString());
    };
    onLanguage(action, refresh);
    QObject::connect(&plant, &Plant::connectionChanged, action, refresh);
    QObject::connect(&plant, &Plant::changed, action, refresh);
    return action;
}

void listRecentConnections(MainWindow &window, QMenu *recent)
{
    Session &session = window.session();
    for (const ModuleEntry &entry :
         session.preferences.recentConnections(session.workspace.catalogue)) {
        addMenuAction(recent, literal(describeConnection(entry.target).toString()),
                      [&window, entry] {
                          const auto module = window.session().connectTo(entry);
                          if (succeeded(&window, statusOf(module)))
                              window.view().choose(*module);
                      });
    }
}

void buildPlantMenu(MainWindow &shell, ToolActions &tools)
{
    Plant &plant = plantOf(shell);
    const MenuBuilder menu(shell, Text::tr("&Plant"));
    tools.search =
        menu.add({Text::tr("Search for modules…"), QKeySequence::Find}, &MainWindow::showSearch);
    tools.add = menu.add({Text::tr("Add a module…"), Qt::CTRL | Qt::Key_I}, [](MainWindow &window) {
        addModuleByHand(&window, window.session(), showingIn(window));
    });
    menu.addList(Text::tr("Recent connections"), listRecentConnections);
    menu.addSeparator();
    menu.add({Text::tr("Import an I/O list…")},
             [](MainWindow &window) { importIoList(&window, window.session()); });
    menu.add({Text::tr("Plan modules…")}, [](MainWindow &window) {
        planModulesByHand(&window, window.session(), showingIn(window));
    });
    menu.add({Text::tr("Commission planned modules"), Qt::Key_F9},
             [](MainWindow &window) { showCommissioning(window.session()); });
    menu.addSeparator();
    menu.add({Text::tr("Back up all modules"), Qt::CTRL | Qt::Key_B, Need::AnyFitted},
             [](MainWindow &window) { backUpAndSave(window, plantOf(window).modules()); });
    menu.add({Text::tr("Compare and restore all…"), Qt::CTRL | Qt::Key_D, Need::AnyFitted},
             [](MainWindow &window) { restoreFromPlant(&window, plantOf(window).modules()); });
    menu.add({Text::tr("Check all modules…"), Qt::Key_F7, Need::AnyFitted},
             [](MainWindow &window) { checkModules(&window, plantOf(window).fittedModules()); });
    menu.addSeparator();
    tools.connection = addConnectionToggle(menu, plant);
    tools.monitorOnly =
        menu.add({Text::tr("Monitor only"), Qt::CTRL | Qt::Key_M},
                 [](MainWindow &window) { toggleMonitorOnly(&window, plantOf(window)); });
    tickWhile(
        tools.monitorOnly, [&plant] { return plant.isMonitorOnly(); }, &plant,
        &Plant::monitorOnlyChanged);
    menu.add({Text::tr("Stop all running tasks"), Qt::Key_F12, Need::AnyModule},
             [](MainWindow &window) { plantOf(window).stopAllJobs(); })
        ->setShortcutContext(Qt::ApplicationShortcut);
}

void buildModuleMenu(MainWindow &shell)
{
    const MenuBuilder menu(shell, Text::tr("&Module"));
    menu.add({Text::tr("Name and tags…"), Qt::Key_F2, Need::ChosenModule},
             [](MainWindow &window) { editLabels(&window, chosenIn(window)); });
    menu.add({Text::tr("Connection…"), {}, Need::ChosenModule}, [](MainWindow &window) {
        editConnection(&window, window.session(), chosenIn(window), showingIn(window));
    });
    menu.add({Text::tr("Read the settings again"), Qt::Key_F5, Need::KnownModel},
             [](MainWindow &window) { chosenIn(window).rereadSettings(); });
    menu.addSeparator();
    menu.add({Text::tr("Back up to the plant"), {}, Need::KnownModel},
             [](MainWindow &window) { backUpAndSave(window, {&chosenIn(window)}); });
    menu.add({Text::tr("Back up to a file…"), {}, Need::KnownModel},
             [](MainWindow &window) { backUpToFile(&window, chosenIn(window)); });
    menu.add({Text::tr("Compare and restore…"), {}, Need::KnownModel},
             [](MainWindow &window) { restoreFromPlant(&window, {&chosenIn(window)}); });
    menu.addForModule({Text::tr("Restore from a file…"), {}, Need::KnownModel}, restoreFromFile);
    menu.addForModule({Text::tr("Copy settings to others…"), {}, Need::KnownModel}, copySettings);
    menu.addForModule({Text::tr("Replace module…"), {}, Need::KnownModel}, replaceModule);
    menu.addSeparator();
    menu.add({Text::tr("Calibrate…"), Qt::CTRL | Qt::Key_K, Need::AnalogChannel},
             [](MainWindow &window) { showBench(window.session(), chosenIn(window)); });
    menu.add({Text::tr("Check…"), {}, Need::ChosenModule},
             [](MainWindow &window) { checkModules(&window, {&chosenIn(window)}); });
    menu.addSeparator();
    menu.add({Text::tr("Remove from the plant"), {}, Need::ChosenModule},
             [](MainWindow &window) { removeModule(&window, plantOf(window), chosenIn(window)); });
    shell.view().tree()->addActions(menu.menu()->actions());
}

void buildTrendMenu(MainWindow &shell)
{
    const Recorder &recorder = shell.session().recorder;
    const MenuBuilder menu(shell, Text::tr("&Trend"));
    menu.add({Text::tr("Show the trend"), Qt::CTRL | Qt::Key_T}, &MainWindow::showTrend);
    QAction *record =
        menu.add({Text::tr("Record the trend's points"), Qt::CTRL | Qt::Key_R, Need::AnyModule},
                 [](MainWindow &window) {
                     if (!window.session().recorder.isRecording())
                         window.showTrend();
                     toggleRecording(&window, window.session());
                 });
    tickWhile(
        record, [&recorder] { return recorder.isRecording(); }, &recorder, &Recorder::stateChanged);
    menu.add({Text::tr("Open a recording…")}, [](MainWindow &window) { openRecording(&window); });
}

void addThemes(const MenuBuilder &menu, Theme chosen)
{
    auto *group = new QActionGroup(menu.menu());
    for (const auto &entry :
         {std::pair(Theme::System, Text::tr("System colours")),
          std::pair(Theme::Light, Text::tr("Light")), std::pair(Theme::Dark, Text::tr("Dark"))}) {
        QAction *action = menu.add({entry.second}, [theme = entry.first](MainWindow &window) {
            applyTheme(theme);
            window.session().preferences.setTheme(theme);
        });
        group->addAction(action)->setCheckable(true);
        action->setChecked(entry.first == chosen);
    }
}

void buildViewMenu(MainWindow &shell, ToolActions &tools)
{
    Preferences &preferences = shell.session().preferences;
    const MenuBuilder menu(shell, Text::tr("&View"));
    menu.add({Text::tr("Overview"), Qt::CTRL | Qt::Key_0, Need::AnyModule},
             [](MainWindow &window) { window.view().showOverview(); });
    for (const Page page : allPages) {
        menu.add({shell.pages().titleOf(page), Qt::CTRL | Qt::Key(Qt::Key_1 + int(page))},
                 [page](MainWindow &window) { window.pages().showPage(page); });
    }
    menu.add({Text::tr("Events"), Qt::CTRL | Qt::Key_J}, &MainWindow::toggleEvents);
    menu.addSeparator();
    QAction *unused = menu.add({Text::tr("Hide unused")}, [&preferences](MainWindow &) {
        preferences.setHidesUnusedChannels(!preferences.hidesUnusedChannels());
    });
    tickWhile(
        unused, [&preferences] { return preferences.hidesUnusedChannels(); },
        AppearanceSignal::instance(), &AppearanceSignal::switched);
    menu.addSeparator();
    // Each language names the other in that one's own words.
    tools.language =
        menu.add({Text::bilingual(u"中文"_s, u"English"_s), Qt::CTRL | Qt::Key_L},
                 [&preferences](MainWindow &) {
                     switchLanguage(currentLanguage() == Language::English ? Language::Chinese
                                                                           : Language::English);
                     preferences.setLanguage(currentLanguage());
                 });
    menu.addSeparator();
    addThemes(menu, preferences.theme());
}

void addPollIntervals(const MenuBuilder &menu, const Plant &plant)
{
    auto *group = new QActionGroup(menu.menu());
    for (const std::chrono::milliseconds interval : {50ms, 100ms, 200ms, 500ms, 1000ms, 5000ms}) {
        QAction *action = menu.add({Text::plain(u"%1 ms"_s.arg(interval.count()))},
                                   [interval](MainWindow &window) { pollEvery(window, interval); });
        group->addAction(action)->setCheckable(true);
        QObject::connect(menu.menu(), &QMenu::aboutToShow, action, [action, interval, &plant] {
            action->setChecked(interval == plant.pollInterval());
        });
    }
}

void listenToChosenLine(MainWindow &window)
{
    Endpoint suggestion;
    if (const PlantModule *module = window.view().current();
        module && checkAudible(module->entry().target))
        suggestion = module->line().endpoint();
    askToListen(&window, window.session(), suggestion);
}

/// What an expert needs now and then.
void buildToolsMenu(MainWindow &shell)
{
    const MenuBuilder menu(shell, Text::tr("T&ools"));
    menu.add({Text::tr("Listen to a line…"), Qt::CTRL | Qt::Key_E}, listenToChosenLine);
    menu.addList(Text::tr("Lines that listen"), [](MainWindow &window, QMenu *lines) {
        for (const Endpoint &endpoint : window.session().listening.endpoints())
            addMenuAction(lines, literal(endpoint.toString()), [&window, endpoint] {
                ListenPanel::showFor(window.session(), endpoint);
            });
    });
    menu.add({Text::tr("Open a capture or a log…")},
             [](MainWindow &window) { SavedTrafficPanel::openFile(&window, window.session()); });
    menu.addSeparator();
    menu.add({Text::tr("Ports…"), {}, Need::SerialLine},
             [](MainWindow &window) { changePorts(&window, plantOf(window)); });
    addPollIntervals(menu.submenu(Text::tr("Poll every")), plantOf(shell));
    menu.addSeparator();
    menu.add({Text::tr("Confirm an assumption…"), {}, Need::KnownModel},
             [](MainWindow &window) { showTrials(window.session(), chosenIn(window)); });
    menu.addForModule({Text::tr("Describe the channels…"), {}, Need::NoMap}, describeChannels);
}

void buildHelpMenu(MainWindow &shell)
{
    const MenuBuilder menu(shell, Text::tr("&Help"));
    menu.add({Text::tr("Manual"), Qt::Key_F1}, [](MainWindow &window) { showManual(&window); });
    menu.add({Text::tr("Save a diagnostic file…")}, [](MainWindow &window) {
        saveAs(&window, textFiles(), u"damstudio-diagnostics"_s,
               [&window] { return diagnosticFile(window.session().plant); });
    });
    menu.add({Text::tr("Open the data folder")}, [](MainWindow &window) {
        const Workspace &workspace = window.session().workspace;
        QDir().mkpath(workspace.modelFolder());
        QDesktopServices::openUrl(QUrl::fromLocalFile(workspace.folder));
    });
    menu.add({Text::tr("About DAM Studio")}, [](MainWindow &window) { showAbout(&window); });
}

} // namespace

void buildMenus(MainWindow &window)
{
    ToolActions tools;
    buildFileMenu(window, tools);
    buildEditMenu(window, tools);
    buildPlantMenu(window, tools);
    buildModuleMenu(window);
    buildTrendMenu(window);
    buildViewMenu(window, tools);
    buildToolsMenu(window);
    buildHelpMenu(window);
    buildToolBar(window, tools);
}

} // namespace dam::ui
