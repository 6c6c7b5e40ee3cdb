#include "ui/trial/trial_panel.h"

#include "ui/guide/question_panel.h"
#include "ui/shared/module_binding.h"
#include "ui/shared/module_warnings.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/binding.h"
#include "ui/widgets/table_view.h"

#include <QPointer>

namespace dam::ui {

namespace {

constexpr QLatin1StringView trialsName("trials");

/// `panel` is null if it has been closed. Then only an event warns of what a new model sets off.
void applyFindings(JobPanel *panel, Plant &plant, PlantModule &module, const TrialOutcome &found)
{
    const auto adopt = [&plant, &module, found] {
        if (const auto adopted = plant.adopt(*found.model); !adopted)
            module.refuse(adopted.error());
        // A corrected model closes the panel, so the module's page says it too.
        emit module.noted(Text::sentences({found.evidence, found.conclusion}));
    };
    if (panel && !panel->isDismissed())
        confirmAdopting(panel, plant, *found.model, adopt);
    else
        adopt();
}

} // namespace

TrialPanel::TrialPanel(Session &session, PlantModule &module)
    : JobPanel(module, trialsName, PanelArea::Bench, Text::tr("Stop"))
    , m_session(session)
    , m_model(*module.model())
    , m_assumptions(new ListModel<const Assumption *>(
          {Text::tr("State"), Text::tr("Assumption")},
          [this](const Assumption *assumption, int index) { return cellOf(*assumption, index); },
          [](const Assumption *assumption) {
              return assumption->trial.kind == Trial::None ? Tone::Quiet : Tone::Plain;
          }))
    , m_view(new TableView(m_assumptions, Text::tr("Assumptions"),
                           Text::tr("Nothing is assumed of this model.")))
    , m_start(makeButton(Text::tr("Start"), [this] { start(); }))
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
    m_choice = makeCard({}, column({m_text, row({m_channel, m_start, FreeSpace})}));
    QVBoxLayout *content = column({m_view, m_choice, makeQuestionPanel(), banner(),
                                   row({FreeSpace, stopButton(), makeCloseButtonFor(this)})});
    content->setStretch(0, 1);
    setLayout(content);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &TrialPanel::showChosen);
    m_view->selectFirstRow();
    onLanguage(this, [this] { showChosen(); });
    bindToModule(this, module, [this] { refresh(); });
}

const Assumption *TrialPanel::chosen() const
{
    return m_assumptions->rows().value(m_view->selectedRow());
}

Text TrialPanel::cellOf(const Assumption &assumption, int index) const
{
    if (index > 0)
        return assumption.claim;
    if (assumption.trial.kind == Trial::None)
        return Text::tr("No guided trial");
    const QString firmware = module().snapshot().identity.value_or(Identity()).firmware;
    return describeStanding(
        m_session.workspace.catalogue.confirmations().resultFor(m_model, firmware, assumption));
}

void TrialPanel::showChosen()
{
    if (isRunning())
        return;
    const Assumption *assumption = chosen();
    m_text->setText(
        assumption ? Text::joined({assumption->claim, assumption->check}, Text::plain(u"\n\n"_s))
                         .toString()
                   : QString());
    m_channel->clear();
    m_channel->addItem(Text::tr("The first channel that fits").toString());
    for (const Channel *channel :
         assumption ? channelsToTry(m_model, *assumption) : QList<const Channel *>())
        m_channel->addItem(titleOf(*channel, module().entry().labels).toString(), channel->name);
    refresh();
}

void TrialPanel::start()
{
    const auto order = TrialOrder::of(module(), chosen()->id, m_channel->currentData().toString());
    if (!order) {
        banner()->showError(order.error());
        return;
    }
    banner()->clear();
    m_found = std::make_shared<TrialOutcome>();
    const auto run = [&catalogue = m_session.workspace.catalogue, wanted = *order,
                      found = m_found](ModuleClient &client, Operator &person) {
        return storeIn(*found, runTrial(catalogue, client, wanted, person));
    };
    const auto apply = [panel = QPointer(this), &plant = m_session.plant, &subject = module(),
                        found = m_found] { applyFindings(panel, plant, subject, *found); };
    runJob(Text::tr("Confirming an assumption"), run,
           [&subject = module(), apply](const Result<> &outcome) {
               // Queued, since a job also ends in the midst of closing its plant.
               if (outcome)
                   QMetaObject::invokeMethod(&subject, apply, Qt::QueuedConnection);
           });
    refresh();
}

void TrialPanel::refresh()
{
    const bool hasTrial = chosen() && chosen()->trial.kind != Trial::None;
    m_view->setEnabled(!isRunning());
    m_choice->setVisible(!isRunning());
    m_channel->setVisible(m_channel->count() > 2);
    m_start->setEnabled(hasTrial && canStart());
}

void TrialPanel::finish(const Result<> &outcome)
{
    if (outcome) {
        const Tone tone = m_found->verdict == TrialResult::Differs ? Tone::Bad : Tone::Good;
        banner()->showMessage(tone, Text::sentences({m_found->evidence, m_found->conclusion}));
    } else {
        const Tone tone = outcome.failedWith(Error::Cancelled) ? Tone::Notice : Tone::Bad;
        banner()->showMessage(tone, outcome.error().text());
    }
    m_assumptions->refresh();
    m_view->fitColumns();
    showChosen();
}

void showTrials(Session &session, PlantModule &module)
{
    JobPanel *open = JobPanel::named(module, trialsName);
    (open ? open : new TrialPanel(session, module))->bringUp();
}

} // namespace dam::ui
