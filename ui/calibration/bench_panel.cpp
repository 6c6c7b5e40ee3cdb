#include "ui/calibration/bench_panel.h"

#include "calibration/bench.h"
#include "ui/calibration/history_page.h"
#include "ui/calibration/record_view.h"
#include "ui/calibration/setup_page.h"
#include "ui/guide/question_panel.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/prompts/messages.h"

#include <QKeyEvent>
#include <QProgressBar>
#include <QTabBar>
#include <QTabWidget>

namespace dam::ui {

namespace {

constexpr int runTab = 1;
constexpr QLatin1StringView benchName("bench");

} // namespace

BenchPanel::BenchPanel(Session &session, PlantModule &module)
    : JobPanel(module, benchName, PanelArea::Bench, Text::tr("Stop the run"))
    , m_session(session)
    , m_tabs(new QTabWidget)
    , m_setup(new SetupPage(session, module))
    , m_history(new HistoryPage(session.workspace,
                                recordFor(session.workspace, module.entry(), module.snapshot())))
    , m_results(new RecordView)
    , m_guide(makeQuestionPanel())
    , m_progress(new QProgressBar)
    , m_start(makeButton(Text::tr("Start"), [this] { start(); }))
    , m_next(makeButton(Text::tr("Next module"), [this] { prepareForNextModule(); }))
{
    setTitle(this, Text::tr("Calibration of %1").arg(module.title()));
    nameForReaders(m_tabs->tabBar(), Text::tr("Calibrate"));
    addTab(m_tabs, scrolling(m_setup), Text::tr("Set-up"));
    QVBoxLayout *runPage = column({m_guide, m_results});
    runPage->setStretch(1, 1);
    addTab(m_tabs, scrolling(widgetOf(runPage)), Text::tr("Run and results"));
    addTab(m_tabs, scrolling(m_history), Text::tr("History"));
    nameForReaders(m_progress, Text::tr("Progress"));
    m_progress->setValue(0);
    m_start->setIcon(iconNamed(u"play"_s, Tone::Good));
    setLayout(column({m_tabs, banner(),
                      row({m_progress, m_start, m_next, stopButton(), makeCloseButtonFor(this)})}));
    banner()->showMessage(Tone::Notice,
                          Text::tr("The bench measures and documents. It never adjusts the module, "
                                   "and puts each output back afterwards."));

    connect(m_history, &HistoryPage::reloaded, this,
            [this] { m_setup->setEarlierRecords(m_history->ownRecords()); });
    connect(m_history, &HistoryPage::opened, this, [this](const Record &record) {
        m_results->setRecord(record);
        m_tabs->setCurrentIndex(runTab);
    });
    connect(m_setup, &SetupPage::serialNumberChanged, this,
            [this] { m_history->setSerialNumber(m_setup->serialNumber()); });
    connect(this, &JobPanel::questionAnswered, this, &BenchPanel::applyInDemo);
    connect(this, &JobPanel::questionAsked, this, [this](const Question &question) {
        m_tabs->setCurrentIndex(runTab);
        if (question.kind == Question::Summary)
            m_run.reset();
        showRecord(m_record);
    });
    m_history->reload();
    m_offeredSerial = ownSerialNumber();
    m_setup->offerSerialNumber(m_offeredSerial.isEmpty() ? m_history->lastSerialNumber()
                                                         : m_offeredSerial);
    m_next->setEnabled(false);
    bindToModule(this, module, [this] { refresh(); });
}

void BenchPanel::focusSerialNumber()
{
    m_setup->offerSerialNumber(m_setup->serialNumber());
}

QString BenchPanel::ownSerialNumber() const
{
    return module().snapshot().identity.value_or(Identity()).serialNumber;
}

QList<Text> BenchPanel::warningsFor(const Procedure &procedure) const
{
    QList<Text> warnings = warningsBefore(procedure, module().snapshot(), QDate::currentDate());
    if (procedure.asFound || !ownSerialNumber().isEmpty())
        return warnings;
    QStringList channels;
    for (const Channel *channel : procedure.channels)
        channels.append(channel->name);
    if (const Text repeated =
            repeatedSerialWarning(m_history->ownRecords(), procedure.particulars.serialNumber,
                                  channels, QDate::currentDate());
        !repeated.isEmpty())
        warnings.append(repeated);
    return warnings;
}

void BenchPanel::prepareForNextModule()
{
    m_expectsNextModule = true;
    m_next->setEnabled(false);
    m_tabs->setCurrentIndex(0);
    m_setup->offerSerialNumber({});
    banner()->showMessage(Tone::Notice, Text::tr("Connect the next module in place of this one, "
                                                 "type its serial number, and press Enter."));
}

void BenchPanel::keyPressEvent(QKeyEvent *event)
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
        JobPanel::keyPressEvent(event);
}

void BenchPanel::start()
{
    const auto procedure = m_setup->procedure();
    const auto plan = procedure ? m_setup->planOf(*procedure) : procedure.error();
    if (!plan) {
        m_tabs->setCurrentIndex(0);
        banner()->showError(plan.error());
        return;
    }
    confirmWarning(
        this, Text::joined(warningsFor(*procedure), Text::plain(u"\n\n"_s)), Text::tr("Start"),
        [this, procedure = *procedure, points = plan->pointCount()] { run(procedure, points); });
}

void BenchPanel::run(const Procedure &procedure, qsizetype pointCount)
{
    m_setup->remember();
    banner()->clear();
    m_run = 0;
    showRecord({});
    m_tabs->setCurrentIndex(runTab);
    m_progress->setRange(0, int(pointCount));
    m_expectsNextModule = false;
    m_next->setEnabled(false);
    // The panel may go before the job has ended, so the job holds what carries its records.
    const std::shared_ptr<RecordRelay> relay(new RecordRelay, std::mem_fn(&QObject::deleteLater));
    connect(relay.get(), &RecordRelay::saved, this, &BenchPanel::showRecord);
    const auto work = [&workspace = m_session.workspace, entry = module().entry(), procedure,
                       relay](ModuleClient &client, Operator &person) {
        const auto onSaved = [&](const Record &record) { emit relay->saved(record); };
        return statusOf(calibrate(workspace, client, entry, procedure, person, onSaved));
    };
    runJob(Text::tr("Calibration"), work);
    refresh();
    m_guide->setFocus();
}

void BenchPanel::refresh()
{
    // An Ethernet module tells its serial number, so the next one counts as a different module.
    const Snapshot &snapshot = module().snapshot();
    if (m_expectsNextModule && snapshot.presence == Presence::Mismatch
        && snapshot.newcomer == module().model())
        std::ignore = module().acceptNewcomer();
    if (const QString own = ownSerialNumber(); !own.isEmpty() && own != m_offeredSerial) {
        m_offeredSerial = own;
        m_setup->offerSerialNumber(own);
    }

    m_setup->setEnabled(!isRunning());
    m_start->setEnabled(canStart());
}

void BenchPanel::showRecord(const Record &record)
{
    for (qsizetype i = record.runs.size() - 1; i >= 0; --i) {
        if (record.runs[i].points != m_record.runs.value(i).points)
            m_run = i;
    }
    m_record = record;
    m_results->setRecord(record, m_run);
    qsizetype measured = 0;
    for (const ChannelRun &run : record.runs)
        measured += run.points.size();
    m_progress->setValue(int(measured));
}

void BenchPanel::applyInDemo(const Question &question)
{
    if (question.kind == Question::Apply && module().isSimulated() && m_session.demo)
        m_session.demo->apply(question.signal);
}

void BenchPanel::finish(const Result<> &outcome)
{
    const Record &record = m_record;
    m_results->setRecord(record);
    if (outcome) {
        banner()->showMessage(
            std::array{Tone::Good, Tone::Warning, Tone::Bad}.at(size_t(record.verdict())),
            Text::sentences(
                {Text::tr("%1. Record %2 is saved.").arg(titleOf(record.verdict()), record.number),
                 describeGaps(record)}));
    } else if (outcome.failedWith(Error::Cancelled) && m_progress->value() == 0) {
        banner()->showMessage(Tone::Notice, Error::cancelled().text());
    } else if (outcome.failedWith(Error::Cancelled)) {
        banner()->showMessage(Tone::Notice,
                              Text::tr("The run was cancelled. What it measured is saved."));
    } else {
        banner()->showMessage(Tone::Bad, outcome.error().text());
    }
    m_history->reload();
    refresh();
    m_next->setEnabled(record.finished.isValid());
    if (record.finished.isValid())
        m_next->setFocus();
    else
        m_start->setFocus();
}

Text BenchPanel::warningBeforeClosing() const
{
    return Text::tr(
        "The run is not finished. What it has measured is saved as an incomplete record.");
}

void showBench(Session &session, PlantModule &module)
{
    JobPanel *open = JobPanel::named(module, benchName);
    if (open) {
        open->bringUp();
        return;
    }
    auto *panel = new BenchPanel(session, module);
    panel->bringUp();
    panel->focusSerialNumber();
}

} // namespace dam::ui
