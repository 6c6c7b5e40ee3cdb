#include "ui/shell/main_window.h"

#include "ui/search/search_dialog.h"
#include "ui/shared/log_tabs.h"
#include "ui/shell/menus.h"
#include "ui/shell/plant_view.h"
#include "ui/shell/status_area.h"
#include "ui/shell/welcome_page.h"
#include "ui/trend/source_picker.h"
#include "ui/trend/trend_window.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/prompts/file_prompts.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/prompts/progress_dialog.h"
#include "ui/widgets/prompts/prompt.h"

#include <QApplication>
#include <QCloseEvent>
#include <QFileInfo>
#include <QKeyEvent>
#include <QScopedValueRollback>
#include <QScreen>

namespace dam::ui {

MainWindow::MainWindow(Session &session)
    : m_session(session)
    , m_files(session, this)
    , m_splitter(new QSplitter(Qt::Vertical))
    , m_banner(new Banner)
{
    auto *welcome = new WelcomePage(session);
    connect(welcome, &WelcomePage::searchWanted, this, &MainWindow::showSearch);
    connect(welcome, &WelcomePage::openWanted, this,
            [this](const QString &path) { m_files.open(path); });
    connect(welcome, &WelcomePage::demoWanted, this, [this] { m_files.startDemo(); });
    m_view = new PlantView(session, welcome);
    // Module pages join the ring of tab stops at its end. With the logs at its start, they come
    // between the tree and the logs.
    m_splitter->addWidget(makeLogTabs(session.workspace));
    m_splitter->insertWidget(0, m_view);
    m_splitter->setStretchFactor(0, 1);
    m_splitter->setCollapsible(0, false);
    m_splitter->setSizes({520, 116});
    m_banner->makeDismissible();
    QVBoxLayout *content =
        column({m_banner, makeLoggingBanner(session.workspace.changes), m_splitter});
    content->setStretchFactor(m_splitter, 1);
    content->setSpacing(0);
    setCentralWidget(widgetWithoutMargins(content));
    m_view->tree()->setFocus();
    buildMenus(*this);
    fillStatusBar(statusBar(), session, *m_view);
    qApp->installEventFilter(this);

    if (const QList<Error> &problems = session.workspace.catalogue.problems(); !problems.isEmpty())
        m_banner->showMessage(Tone::Warning, problems.first().text());
    connect(&session.recorder, &Recorder::failed, this, [this](const Error &error) {
        m_banner->showError(error);
        QApplication::alert(this);
    });
    connect(&session.recorder, &Recorder::stateChanged, this, [this] {
        if (m_session.recorder.isRecording() && m_banner->tone() == Tone::Bad)
            m_banner->clear();
    });
    connect(m_view, &PlantView::trendWanted, this, &MainWindow::showTrend);
    connect(m_view, &PlantView::recordingWanted, this,
            [this] { toggleRecording(showTrend(), m_session); });
    connect(&session.plant, &Plant::aboutToReset, this, dismissAllPrompts);
    connect(&session.plant, &Plant::changed, this, &MainWindow::refreshTitle);
    connect(&session.plant, &Plant::changed, this, [&plant = session.plant] {
        setDocumentFolder(plant.path().isEmpty() ? QString()
                                                 : QFileInfo(plant.path()).absolutePath());
    });
    onLanguage(this, [this] {
        m_session.translateDemoNames();
        refreshTitle();
    });

    if (!restoreGeometry(session.preferences.layout(u"window"_s)))
        resize(QSize(1366, 800).boundedTo(screen()->availableSize() - QSize(8, 32)));
    m_splitter->restoreState(session.preferences.layout(u"logs"_s));
    m_view->restoreState(session.preferences.layout(u"tree"_s));
}

void MainWindow::refreshTitle()
{
    const Plant &plant = m_session.plant;
    const Text unnamed = m_session.isPlayground() ? Text::tr("Demo") : Text::tr("Unsaved plant");
    const QString name =
        plant.path().isEmpty() ? unnamed.toString() : QFileInfo(plant.path()).fileName();
    setWindowTitle(name + u"[*] – DAM Studio"_s);
    setWindowModified(plant.isModified() && !m_session.isPlayground());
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

TrendWindow *MainWindow::showTrend()
{
    constexpr int mostAtFirst = 8;
    PlantModule *module =
        m_view->current() ? m_view->current() : m_session.plant.modules().value(0);
    if (m_session.trend.sources().isEmpty() && module)
        std::ignore = m_session.trend.setSources(usualSourcesOf(*module).mid(0, mostAtFirst));
    if (!m_trend)
        m_trend = new TrendWindow(m_session, this);
    m_trend->show();
    m_trend->activateWindow();
    return m_trend;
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
    m_session.preferences.setLayout(u"window"_s, saveGeometry());
    m_session.preferences.setLayout(u"logs"_s, m_splitter->saveState());
    m_session.preferences.setLayout(u"tree"_s, m_view->saveState());
    const QList<Error> errors = m_files.endJobs();
    for (const Error &error : errors)
        m_session.exitStatus = std::max(m_session.exitStatus, terminal::exitFor(error));
    // This also closes the jobs' windows.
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
