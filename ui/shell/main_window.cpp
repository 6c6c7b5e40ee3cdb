#include "ui/shell/main_window.h"

#include "ui/search/search_dialog.h"
#include "ui/shared/log_views.h"
#include "ui/shell/menus.h"
#include "ui/shell/plant_view.h"
#include "ui/shell/status_area.h"
#include "ui/shell/welcome_page.h"
#include "ui/trend/source_picker.h"
#include "ui/trend/trend_panel.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/prompts/file_prompts.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/prompts/progress_dialog.h"
#include "ui/widgets/prompts/prompt.h"

#include "ui/cabinet/list_commands.h"
#include "ui/loops/loops_page.h"
#include "ui/shell/draft_banner.h"
#include "ui/shell/pages.h"
#include <QApplication>
#include <QCloseEvent>
#include <QFileInfo>
#include <QKeyEvent>
#include <QMenuBar>
#include <QScopedValueRollback>
#include <QScreen>

namespace dam::ui {

MainWindow::MainWindow(Session &session)
    : m_session(session)
    , m_files(session, this)
    , m_banner(new Banner)
{
    addPages();
    addDrawer();
    m_banner->makeDismissible();
    QVBoxLayout *content = column({m_banner, makeDraftBanner(session, m_files),
                                   makeLoggingBanner(session.workspace), m_pages});
    content->setStretchFactor(m_pages, 1);
    content->setSpacing(0);
    setCentralWidget(widgetWithoutMargins(content));
    m_view->tree()->setFocus();
    buildMenus(*this);
    fillStatusBar(statusBar(), *this);
    qApp->installEventFilter(this);
    connectSession();

    connect(m_pages, &PageStack::windowMade, this, [this](QMainWindow *window) {
        fillStatusBar(window->statusBar(), *this);
        // The menus' shortcuts work there too.
        window->addActions(menuBar()->actions());
    });
    if (!restoreGeometry(session.preferences.layout(u"window"_s)))
        resize(QSize(1366, 800).boundedTo(screen()->availableSize() - QSize(8, 32)));
    m_view->restoreState(session.preferences.layout(u"tree"_s));
    m_pages->restoreLayout(session.preferences);
}

void MainWindow::addPages()
{
    auto *welcome = new WelcomePage(m_session);
    connect(welcome, &WelcomePage::searchWanted, this, &MainWindow::showSearch);
    connect(welcome, &WelcomePage::openWanted, this,
            [this](const QString &path) { m_files.open(path); });
    connect(welcome, &WelcomePage::listWanted, this, [this] { importIoList(this, m_session); });
    connect(welcome, &WelcomePage::demoWanted, this, [this] { m_files.startDemo(); });
    m_view = new PlantView(m_session, welcome);
    connect(m_view, &PlantView::wanted, this, [this] { m_pages->showPage(Page::Plant); });
    connect(m_view, &PlantView::trendWanted, this, &MainWindow::showTrend);
    connect(m_view, &PlantView::recordingWanted, this,
            [this] { toggleRecording(showTrend(), m_session); });

    const auto shownAs = [this](Page page, PanelTabs *tabs) {
        connect(tabs, &PanelTabs::wanted, this, [this, page] { m_pages->showPage(page); });
        return tabs;
    };
    m_trend = shownAs(Page::Trend, makeTrendPage(m_session));
    m_pages->addPage(Text::tr("Plant"), u"plant"_s, m_view);
    auto *loops = new LoopsPage(m_session);
    connect(loops, &LoopsPage::wanted, this, [this] { m_pages->showPage(Page::Loops); });
    m_pages->addPage(Text::tr("Loops"), u"loop"_s, loops);
    m_pages->addPage(Text::tr("Trend"), u"trend"_s, m_trend);
    m_pages->addPage(Text::tr("Traffic"), u"traffic"_s,
                     shownAs(Page::Traffic, makeTrafficPage(m_session)));
    m_pages->addPage(Text::tr("Bench"), u"calibrate"_s,
                     shownAs(Page::Bench, makeBenchPage(m_session)));
    m_pages->addPage(Text::tr("History"), u"history"_s, makeHistoryPage(m_session));
    connect(m_pages, &PageStack::currentChanged, this, [this] {
        if (m_pages->current() == Page::Trend && m_trend->currentIndex() == 0)
            fillEmptyTrend();
    });
}

void MainWindow::addDrawer()
{
    constexpr int sequenceHeight = 300;
    m_drawer = makeDrawer(m_session);
    m_pages->setDrawer(m_drawer);
    connect(m_drawer, &PanelTabs::wanted, this, [this] { m_pages->openDrawer(sequenceHeight); });
    connect(m_drawer, &PanelTabs::panelRemoved, m_drawer, [drawer = m_drawer] {
        if (drawer->count() == 1)
            drawer->hide();
    });
}

void MainWindow::toggleEvents()
{
    constexpr int eventsHeight = 210;
    if (!m_drawer->isHidden() && m_drawer->currentIndex() == 0) {
        m_drawer->hide();
        return;
    }
    m_drawer->setCurrentIndex(0);
    m_pages->openDrawer(eventsHeight);
}

void MainWindow::connectSession()
{
    Plant &plant = m_session.plant;
    if (const QList<Error> &problems = m_session.workspace.catalogue.problems();
        !problems.isEmpty())
        m_banner->showMessage(Tone::Warning, problems.first().text());
    connect(&m_session.recorder, &Recorder::failed, this, [this](const Error &error) {
        m_banner->showError(error);
        QApplication::alert(this);
    });
    connect(&m_session.recorder, &Recorder::stateChanged, this, [this] {
        if (m_session.recorder.isRecording() && m_banner->tone() == Tone::Bad)
            m_banner->clear();
    });
    connect(&plant, &Plant::aboutToReset, this, [this] {
        dismissAllPrompts();
        m_pages->showPage(Page::Plant);
    });
    connect(&plant, &Plant::changed, this, &MainWindow::refreshTitle);
    connect(&plant, &Plant::changed, this, [&plant] {
        setDocumentFolder(plant.path().isEmpty() ? QString()
                                                 : QFileInfo(plant.path()).absolutePath());
    });
    onLanguage(this, [this] {
        m_session.translateDemoNames();
        refreshTitle();
    });
}

void MainWindow::refreshTitle()
{
    const Plant &plant = m_session.plant;
    const Text unnamed = plant.isPlayground() ? Text::tr("Demo") : Text::tr("Unsaved plant");
    const QString name =
        plant.path().isEmpty() ? unnamed.toString() : QFileInfo(plant.path()).fileName();
    setWindowTitle(name + u"[*] – DAM Studio"_s);
    setWindowModified(plant.isModified() && !plant.isPlayground());
}

void MainWindow::showSearch()
{
    if (!m_search) {
        m_search = new SearchDialog(m_session, this);
        connect(m_search, &SearchDialog::moduleAdded, m_view, &PlantView::choose);
    }
    m_search->show();
    m_search->activateWindow();
}

void MainWindow::fillEmptyTrend()
{
    constexpr int mostAtFirst = 8;
    PlantModule *module =
        m_view->current() ? m_view->current() : m_session.plant.modules().value(0);
    if (m_session.trend.sources().isEmpty() && module)
        std::ignore = m_session.trend.setSources(usualSourcesOf(*module).mid(0, mostAtFirst));
}

QWidget *MainWindow::showTrend()
{
    fillEmptyTrend();
    m_trend->setCurrentIndex(0);
    m_pages->showPage(Page::Trend);
    return m_trend;
}

void MainWindow::saveLayout()
{
    m_session.preferences.setLayout(u"window"_s, saveGeometry());
    m_session.preferences.setLayout(u"tree"_s, m_view->saveState());
    m_pages->saveLayout(m_session.preferences);
}

bool MainWindow::event(QEvent *event)
{
    if (event->type() == QEvent::ThemeChange)
        applyTheme(m_session.preferences.theme());
    return QMainWindow::event(event);
}

// Where there is a question, the window stays, and is closed again after the answer.
void MainWindow::closeEvent(QCloseEvent *event)
{
    if (!m_mayClose) {
        const QScopedValueRollback isInCloseEvent(m_isInCloseEvent, true);
        m_files.askToLeave(Text::tr("Quit"), [this] { closePlantAndQuit(); });
    }
    event->setAccepted(std::exchange(m_mayClose, false));
}

void MainWindow::closePlantAndQuit()
{
    saveLayout();
    for (const Page page : allPages)
        m_pages->putBack(page);
    const QList<Error> errors = m_files.endJobs();
    for (const Error &error : errors)
        m_session.exitStatus = std::max(m_session.exitStatus, terminal::exitFor(error));
    m_session.drafts.discardOwn();
    m_session.plant.reset();
    showErrors(this, errors, [this] {
        m_mayClose = true;
        if (!m_isInCloseEvent)
            close();
    });
}

// A modal dialog blocks the menu's shortcut, and a restore runs behind one.
bool MainWindow::eventFilter(QObject *watched, QEvent *event)
{
    if (event->type() == QEvent::KeyPress
        && static_cast<QKeyEvent *>(event)->key() == Qt::Key_F12) {
        m_session.plant.stopAllJobs();
        // Work on many modules may be between two of them.
        ProgressDialog::cancelAll();
    }
    return QMainWindow::eventFilter(watched, event);
}

} // namespace dam::ui
