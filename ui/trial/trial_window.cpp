#include "ui/trial/trial_window.h"

#include "ui/shared/module_warnings.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/binding.h"
#include "ui/widgets/table_view.h"
#include <QApplication>
#include <QPointer>

namespace dam::ui {

namespace {

constexpr QLatin1StringView trialsName("trials");
constexpr int mostAnswers = 3;

/// `window` is null if it has been closed. Then only an event warns of what a new model sets off.
void applyFindings(QWidget *window, Plant &plant, PlantModule &module, const TrialOutcome &found)
{
    const auto adopt = [&plant, &module, found] {
        if (const auto adopted = plant.adopt(*found.model); !adopted)
            module.refuse(adopted.error());
        // A corrected model closes the window, so the module's page says it too.
        emit module.noted(Text::sentences({found.evidence, found.conclusion}));
    };
    if (window && window->isVisible())
        confirmAdopting(window, plant, *found.model, adopt);
    else
        adopt();
}

} // namespace

TrialWindow::TrialWindow(Session &session, PlantModule &module)
    : JobWindow(module, trialsName)
    , m_session(session)
    , m_module(module)
    , m_model(*module.model())
    , m_assumptions(new ListModel<const Assumption *>(
          {Text::tr("State"), Text::tr("Assumption")},
          [this](const Assumption *assumption, int index) { return cellOf(*assumption, index); },
          [](const Assumption *assumption) {
              return assumption->trial.kind == Trial::None ? Tone::Quiet : Tone::Plain;
          }))
    , m_view(new TableView(m_assumptions, Text::tr("Assumptions"),
                           Text::tr("Nothing is assumed of this model.")))
    , m_banner(new Banner)
    , m_start(makeButton(Text::tr("Start"), [this] { start(); }))
    , m_stop(makeButton(Text::tr("Stop"), [this] { m_module.cancel(); }))
{
    setTitle(this, Text::tr("Assumptions about %1").arg(module.title()));
    QList<const Assumption *> rows;
    for (const Assumption &assumption : m_model.assumptions)
        rows.append(&assumption);
    std::stable_partition(rows.begin(), rows.end(), [](const Assumption *assumption) {
        return assumption->trial.kind != Trial::None;
    });
    m_assumptions->setRows(rows);

    m_text->setObjectName(u"instruction"_s);
    m_text->setMinimumHeight(5 * fontMetrics().lineSpacing());
    m_text->setAlignment(Qt::AlignTop);
    nameForReaders(m_channel, Text::tr("Channel"));
    m_channel->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    nameForReaders(m_entry, Text::tr("Reading"));
    m_entry->setFixedWidth(200);
    QHBoxLayout *controls = row({m_channel, m_start, m_entry});
    for (int i = 0; i < mostAnswers; ++i) {
        m_answers.append(makeButton(
            {}, [this, i] { answer(m_entry->isHidden() ? QString::number(i) : m_entry->text()); }));
        controls->addWidget(m_answers.last());
    }
    controls->addStretch();
    QVBoxLayout *content =
        column({m_view, makeCard({}, column({m_text, controls})), m_banner,
                row({FreeSpace, m_stop, makeButton(Text::tr("Close"), [this] { reject(); })})});
    content->setStretch(0, 1);
    setLayout(content);
    // Enter must not agree to moving an output.
    for (QPushButton *button : findChildren<QPushButton *>())
        button->setAutoDefault(false);
    resizeWithinScreen(this, {860, 520});

    m_readingTime.setSingleShot(true);
    connect(&m_readingTime, &QTimer::timeout, this, [this] {
        for (QPushButton *button : std::as_const(m_answers))
            button->setEnabled(true);
    });
    connect(m_entry, &QLineEdit::returnPressed, this, [this] { answer(m_entry->text()); });
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &TrialWindow::showChosen);
    m_view->setCurrentIndex(m_assumptions->index(0, 0));
    onLanguage(this, [this] { showChosen(); });
    bindTo(this, [this] { refresh(); })->every(100ms);
}

const Assumption *TrialWindow::chosen() const
{
    return m_assumptions->rows().value(m_view->selectedRow());
}

Text TrialWindow::cellOf(const Assumption &assumption, int index) const
{
    if (index > 0)
        return assumption.claim;
    if (assumption.trial.kind == Trial::None)
        return Text::tr("No guided trial");
    const QString firmware = m_module.snapshot().identity.value_or(Identity()).firmware;
    return describeStanding(
        m_session.workspace.catalogue.confirmations().resultFor(m_model, firmware, assumption));
}

void TrialWindow::showChosen()
{
    m_revision = -1;
    if (isRunning())
        return;
    showQuestion({});
    const Assumption *assumption = chosen();
    m_text->setText(
        assumption ? Text::joined({assumption->claim, assumption->check}, Text::plain(u"\n\n"_s))
                         .toString()
                   : QString());
    m_channel->clear();
    m_channel->addItem(Text::tr("The first channel that fits").toString());
    for (const Channel *channel :
         assumption ? channelsToTry(m_model, *assumption) : QList<const Channel *>())
        m_channel->addItem(titleOf(*channel, m_module.entry().labels).toString(), channel->name);
    refresh();
}

void TrialWindow::start()
{
    const auto order = TrialOrder::of(m_module, chosen()->id, m_channel->currentData().toString());
    if (!order) {
        m_banner->showError(order.error());
        return;
    }
    m_banner->clear();
    m_witness = std::make_shared<RemoteTechnician>();
    m_revision = -1;
    const auto found = std::make_shared<TrialOutcome>();
    const auto run = [&catalogue = m_session.workspace.catalogue, wanted = *order,
                      witness = m_witness, found](ModuleClient &client) {
        witness->stopWith(client.stop());
        return storeIn(*found, runTrial(catalogue, client, wanted, *witness));
    };
    const auto conclude = [self = QPointer(this), &plant = m_session.plant, &module = m_module,
                           found](const Result<> &outcome) {
        if (self)
            self->finish(outcome ? Result<TrialOutcome>(*found) : outcome.error());
        if (!outcome)
            return;
        // Queued, since a job also ends in the midst of closing its plant.
        const auto apply = [self, &plant, &module, found] {
            applyFindings(self, plant, module, *found);
        };
        QMetaObject::invokeMethod(&module, apply, Qt::QueuedConnection);
    };
    m_module.perform({Text::tr("Confirming an assumption"), run}, conclude);
    refresh();
}

void TrialWindow::refresh()
{
    const bool hasTrial = chosen() && chosen()->trial.kind != Trial::None;
    m_view->setEnabled(!isRunning());
    m_channel->setVisible(!isRunning() && m_channel->count() > 2);
    m_start->setVisible(!isRunning());
    m_start->setEnabled(hasTrial && !m_module.isBusy()
                        && m_module.snapshot().presence == Presence::Online);
    m_stop->setEnabled(isRunning());
    if (!isRunning())
        return;
    if (const RemoteTechnician::State state = m_witness->state();
        std::exchange(m_revision, state.revision) != state.revision)
        showQuestion(state.question);
}

void TrialWindow::showQuestion(const std::optional<RemoteTechnician::Question> &question)
{
    const bool isTyped = question && question->choices.isEmpty();
    QList<Text> answers = question ? question->choices : QList<Text>();
    if (isTyped)
        answers = {Text::tr("Continue")};
    m_text->setText((question ? question->text : Text::tr("Working…")).toString());
    for (int i = 0; i < mostAnswers; ++i) {
        m_answers[i]->setText(answers.value(i).toString());
        m_answers[i]->setVisible(i < answers.size());
        m_answers[i]->setEnabled(false);
    }
    m_readingTime.start(QApplication::doubleClickInterval());
    m_entry->setVisible(isTyped);
    m_entry->clear();
    if (isTyped)
        m_entry->setFocus();
}

void TrialWindow::answer(const QString &text)
{
    // An answer counts only for the question that the user has seen.
    if (m_witness && m_witness->state().revision == m_revision)
        m_witness->answer(text);
    refresh();
}

void TrialWindow::finish(const Result<TrialOutcome> &outcome)
{
    m_witness.reset();
    if (outcome)
        m_banner->showMessage(outcome->verdict == TrialResult::Differs ? Tone::Bad : Tone::Good,
                              Text::sentences({outcome->evidence, outcome->conclusion}));
    else
        m_banner->showMessage(outcome.failedWith(Error::Cancelled) ? Tone::Notice : Tone::Bad,
                              outcome.error().text());
    m_assumptions->refresh();
    m_view->fitColumns();
    showChosen();
}

void TrialWindow::reject()
{
    if (isRunning())
        m_module.cancel();
    QDialog::reject();
}

void showTrials(Session &session, PlantModule &module)
{
    JobWindow *open = JobWindow::named(module, trialsName);
    (open ? open : new TrialWindow(session, module))->bringUp();
}

} // namespace dam::ui
