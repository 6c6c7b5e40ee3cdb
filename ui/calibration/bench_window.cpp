#include "ui/calibration/bench_window.h"

#include "calibration/bench.h"
#include "ui/calibration/history_page.h"
#include "ui/calibration/record_view.h"
#include "ui/calibration/run_guide.h"
#include "ui/calibration/setup_page.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/prompts/messages.h"

#include <QKeyEvent>
#include <QPointer>
#include <QProgressBar>
#include <QTabBar>
#include <QTabWidget>

namespace dam::ui {

namespace {

constexpr int runTab = 1;
constexpr QLatin1StringView benchName("bench");

} // namespace

BenchWindow::BenchWindow(Session &session, PlantModule &module)
    : JobWindow(module, benchName)
    , m_session(session)
    , m_module(module)
    , m_tabs(new QTabWidget)
    , m_setup(new SetupPage(session, module))
    , m_history(new HistoryPage(session.workspace,
                                recordFor(session.workspace, module.entry(), module.snapshot())))
    , m_results(new RecordView)
    , m_guide(new RunGuide(module))
    , m_banner(new Banner)
    , m_progress(new QProgressBar)
    , m_start(makeButton(Text::tr("Start"), [this] { start(); }))
    , m_next(makeButton(Text::tr("Next module"), [this] { prepareForNextModule(); }))
    , m_cancel(makeButton(Text::tr("Cancel the run"), [this] { m_module.cancel(); }))
{
    setTitle(this, Text::tr("Calibration of %1").arg(module.title()));
    nameForReaders(m_tabs->tabBar(), Text::tr("Calibrate"));
    addTab(m_tabs, scrolling(m_setup), Text::tr("Set-up"));
    QVBoxLayout *runPage = column({m_guide, m_results});
    runPage->setStretch(1, 1);
    addTab(m_tabs, widgetOf(runPage), Text::tr("Run and results"));
    addTab(m_tabs, m_history, Text::tr("History"));
    nameForReaders(m_progress, Text::tr("Progress"));
    m_progress->setValue(0);
    m_start->setIcon(iconNamed(u"play"_s, Tone::Good));
    m_cancel->setIcon(iconNamed(u"stop"_s, Tone::Bad));
    setLayout(column({m_tabs, m_banner,
                      row({m_progress, m_start, m_next, m_cancel,
                           makeButton(Text::tr("Close"), [this] { reject(); })})}));
    m_banner->showMessage(Tone::Notice,
                          Text::tr("The bench measures and documents. It never adjusts the module, "
                                   "and puts each output back afterwards."));
    resizeWithinScreen(this, {1140, 640});

    connect(m_history, &HistoryPage::reloaded, this,
            [this] { m_setup->setEarlierRecords(m_history->ownRecords()); });
    connect(m_history, &HistoryPage::opened, this, [this](const Record &record) {
        m_results->setRecord(record);
        m_tabs->setCurrentIndex(runTab);
    });
    connect(m_setup, &SetupPage::serialNumberChanged, this,
            [this] { m_history->setSerialNumber(m_setup->serialNumber()); });
    connect(m_guide, &RunGuide::answered, this, &BenchWindow::answer);
    m_history->reload();
    m_offeredSerial = ownSerialNumber();
    m_setup->offerSerialNumber(m_offeredSerial.isEmpty() ? m_history->lastSerialNumber()
                                                         : m_offeredSerial);
    m_next->setEnabled(false);
    bindTo(this, [this] { refresh(); })->every(100ms);
}

QString BenchWindow::ownSerialNumber() const
{
    return m_module.snapshot().identity.value_or(Identity()).serialNumber;
}

QList<Text> BenchWindow::warningsFor(const Procedure &procedure) const
{
    QList<Text> warnings = warningsBefore(procedure, m_module.snapshot(), QDate::currentDate());
    if (procedure.asFound || !ownSerialNumber().isEmpty())
        return warnings;
    const Record planned{.started = QDateTime::currentDateTime(),
                         .particulars = procedure.particulars};
    QStringList channels;
    for (const Channel *channel : procedure.channels)
        channels.append(channel->name);
    if (const Text repeated = repeatedSerialWarning(m_history->ownRecords(), planned, channels);
        !repeated.isEmpty())
        warnings.append(repeated);
    return warnings;
}

void BenchWindow::prepareForNextModule()
{
    m_expectsNextModule = true;
    m_next->setEnabled(false);
    m_tabs->setCurrentIndex(0);
    m_setup->offerSerialNumber({});
    m_banner->showMessage(Tone::Notice, Text::tr("Connect the next module in place of this one, "
                                                 "type its serial number, and press Enter."));
}

void BenchWindow::keyPressEvent(QKeyEvent *event)
{
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    auto *button = qobject_cast<QPushButton *>(focusWidget());
    if (event->key() == Qt::Key_Escape)
        m_guide->undoTyping();
    else if (isEnter && button)
        button->click();
    else if (isEnter && m_tabs->currentIndex() == 0)
        m_start->click();
    else
        QDialog::keyPressEvent(event);
}

void BenchWindow::start()
{
    const auto procedure = m_setup->procedure();
    if (!procedure) {
        m_tabs->setCurrentIndex(0);
        m_banner->showError(procedure.error());
        return;
    }
    confirmWarning(this, Text::joined(warningsFor(*procedure), Text::plain(u"\n\n"_s)),
                   Text::tr("Start"), [this, procedure = *procedure] { run(procedure); });
}

void BenchWindow::run(const Procedure &procedure)
{
    m_setup->remember();
    m_banner->clear();
    m_results->setRecord({});
    m_tabs->setCurrentIndex(runTab);
    qsizetype points = 0;
    for (const Channel *channel : procedure.channels)
        points += procedure.routeFor(*channel).size();
    m_progress->setRange(0, int(points));
    m_expectsNextModule = false;
    m_next->setEnabled(false);
    m_technician = std::make_shared<RemoteTechnician>();
    m_revision = -1;
    const auto work = [&workspace = m_session.workspace, entry = m_module.entry(), procedure,
                       technician = m_technician](ModuleClient &client) {
        technician->stopWith(client.stop());
        return statusOf(calibrate(workspace, client, entry, procedure, *technician));
    };
    m_module.perform({Text::tr("Calibration"), work},
                     [self = QPointer(this)](const Result<> &outcome) {
                         if (self)
                             self->finish(outcome);
                     });
    refresh();
    m_guide->setFocus();
}

void BenchWindow::refresh()
{
    // An Ethernet module tells its serial number, so the next one counts as a different module.
    const Snapshot &snapshot = m_module.snapshot();
    if (m_expectsNextModule && snapshot.presence == Presence::Mismatch
        && snapshot.newcomer == m_module.model())
        std::ignore = m_module.acceptNewcomer();
    if (const QString own = ownSerialNumber(); !own.isEmpty() && own != m_offeredSerial) {
        m_offeredSerial = own;
        m_setup->offerSerialNumber(own);
    }

    refreshButtons();
    const RemoteTechnician::State state =
        m_technician ? m_technician->state() : RemoteTechnician::State();
    if (!m_technician || std::exchange(m_revision, state.revision) == state.revision)
        return;
    m_results->setRecord(state.record, state.channel ? state.channel->name : QString());
    qsizetype measured = 0;
    for (const ChannelRun &run : state.record.runs)
        measured += run.points.size();
    m_progress->setValue(int(measured));
    if (state.question)
        m_tabs->setCurrentIndex(runTab);
    m_guide->showState(state);
}

void BenchWindow::answer(const QString &text)
{
    const RemoteTechnician::State state =
        m_technician ? m_technician->state() : RemoteTechnician::State();
    // An answer counts only for the question that the user has seen.
    if (!state.question || state.revision != m_revision)
        return;
    if (state.question->kind == RemoteTechnician::Question::Apply && m_module.isSimulated()
        && m_session.demo)
        m_session.demo->apply(state.question->value);
    m_technician->answer(text);
}

void BenchWindow::finish(const Result<> &outcome)
{
    refresh();
    const Record record = std::exchange(m_technician, nullptr)->state().record;
    const bool isCancelled = outcome.failedWith(Error::Cancelled);
    if (outcome) {
        m_banner->showMessage(
            record.verdict() == Verdict::Pass ? Tone::Good : Tone::Bad,
            Text::sentences(
                {Text::tr("%1. Record %2 is saved.").arg(titleOf(record.verdict()), record.number),
                 describeGaps(record)}));
    } else {
        m_banner->showMessage(isCancelled ? Tone::Notice : Tone::Bad,
                              isCancelled
                                  ? Text::tr("The run was cancelled. What it measured is saved.")
                                  : outcome.error().text());
    }
    m_history->reload();
    refreshButtons();
    m_next->setEnabled(record.finished.isValid());
    if (record.finished.isValid())
        m_next->setFocus();
    else
        m_start->setFocus();
    if (std::exchange(m_closesWhenStopped, false) && (outcome || isCancelled))
        QDialog::reject();
}

void BenchWindow::refreshButtons()
{
    const bool isRunning = m_technician != nullptr;
    m_guide->setVisible(isRunning);
    m_setup->setEnabled(!isRunning);
    m_start->setEnabled(!isRunning && !m_module.isBusy()
                        && m_module.snapshot().presence == Presence::Online);
    m_cancel->setEnabled(isRunning);
}

void BenchWindow::reject()
{
    if (!isRunning()) {
        QDialog::reject();
        return;
    }
    const Text question =
        Text::tr("The run is not finished. What it has measured is saved as an incomplete record.");
    confirm(this, question, Text::tr("Cancel the run"), [this] { cancelAndClose(); });
}

void BenchWindow::cancelAndClose()
{
    // The run may have ended while the question was open.
    m_closesWhenStopped = isRunning();
    if (isRunning())
        m_module.cancel();
    else
        QDialog::reject();
}

void showBench(Session &session, PlantModule &module)
{
    JobWindow *open = JobWindow::named(module, benchName);
    (open ? open : new BenchWindow(session, module))->bringUp();
}

} // namespace dam::ui
