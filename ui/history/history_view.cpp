#include "ui/history/history_view.h"

#include "settings/reversal.h"
#include "ui/history/baseline_tasks.h"
#include "ui/shared/batch_view.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/file_prompts.h"
#include "ui/widgets/prompts/line_prompt.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/prompts/progress_dialog.h"
#include "ui/widgets/table_view.h"

#include <QMenu>

namespace dam::ui {

namespace {

struct KindChoice
{
    Text title;
    QList<HistoryEntry::Kind> kinds;
};

QList<KindChoice> kindChoices()
{
    return {{Text::tr("Everything"), {}},
            {Text::tr("Changes"), {HistoryEntry::Write, HistoryEntry::Replacement}},
            {Text::tr("Plant edits"), {HistoryEntry::Edit, HistoryEntry::Project}},
            {Text::tr("Trips and outages"), {HistoryEntry::Trip, HistoryEntry::Outage}},
            {Text::tr("Results"),
             {HistoryEntry::Loop, HistoryEntry::FailSafe, HistoryEntry::Calibration,
              HistoryEntry::Acceptance}},
            {Text::tr("Baselines"), {HistoryEntry::Baseline}}};
}

QComboBox *makeEntryKindBox()
{
    QList<Text> titles;
    for (const KindChoice &choice : kindChoices())
        titles.append(choice.title);
    QComboBox *box = makeComboBox(titles);
    nameForReaders(box, Text::tr("Kind"));
    return box;
}

Tone toneOfEntry(const HistoryEntry &entry)
{
    return entry.isTrouble() ? Tone::Bad : Tone::Plain;
}

void confirmReversal(const PromptContext &context, PlantModule &module, const LoggedChange &change,
                     const WritePlan &plan)
{
    const Scope everything{.hasOutputs = true, .hasAddresses = true};
    auto *view = new BatchView(Text::tr("Goes back to"));
    view->setMinimumSize(620, 200);
    QLineEdit *reason = makeLineEdit();
    QFormLayout *form = makeForm();
    addField(form, Text::tr("Reason"), reason);
    confirmContent(
        context, column({view, form}), Text::tr("Take back"),
        [context, &module, change, plan, reason] {
            const auto work = [&workspace = module.workspace(), change, plan,
                               why = reason->text()](ModuleClient &client) {
                return revert(workspace, client, change, plan, why);
            };
            runWithProgress<Result<>>(
                context, Text::tr("Taking a change back"),
                [&](const Progress &progress, const auto &done) {
                    module.start({Text::tr("Taking a change back"), work}, progress.stop, done);
                },
                [context](const Result<> &outcome) { succeeded(context, outcome); });
        });
    view->showBatch({{.module = &module,
                      .changes = compare(plan.asked, module.snapshot(), everything),
                      .consequences = plan.consequences}});
}

} // namespace

HistoryView::HistoryView(Session &session)
    : m_session(session)
    , m_model(new ListModel<HistoryEntry>(
          HistoryEntry::headings(),
          [&catalogue = session.workspace.catalogue](const HistoryEntry &entry, int index) {
              return entry.cell(index, catalogue);
          },
          toneOfEntry))
    , m_view(new TableView(
          m_model->markSelfContained(), Text::tr("History of the plant"),
          Text::tr(
              "Changes, trips and results will be listed here, and kept beside the plant's file.")))
    , m_kinds(makeEntryKindBox())
    , m_takeBack(makeButton(Text::tr("Take back…"), [this] { takeBack(); }))
    , m_reason(makeButton(Text::tr("Reason…"), [this] { giveReason(); }))
    , m_trouble(new Banner)
{
    m_takeBack->setIcon(iconNamed(u"undo"_s));
    m_view->followEnd();
    setLayout(column({row({m_takeBack, m_reason,
                           makeMenuButton(Text::tr("Baselines and copies"), makeMoreMenu()),
                           FreeSpace, m_kinds, m_view->commands().makeTools()}),
                      m_trouble, m_view}));
    connect(m_kinds, &QComboBox::currentIndexChanged, this, &HistoryView::showEntries);
    connect(m_view->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &HistoryView::enableButtons);
    bindTo(this, [this] { refresh(); })->on(&session.plant, &Plant::replaced)->every(300ms);
    enableButtons();
}

QMenu *HistoryView::makeMoreMenu()
{
    auto *menu = new QMenu(this);
    addMenuAction(menu, Text::tr("Take a baseline…"), [this] { takeBaseline(this, m_session); });
    addMenuAction(menu, Text::tr("Compare baselines…"),
                  [this] { compareBaselinesIn(this, m_session); });
    menu->addSeparator();
    addMenuAction(menu, Text::tr("Merge another copy's history…"), [this] { mergeCopy(); });
    return menu;
}

void HistoryView::refresh()
{
    HistoryReader &history = m_session.history;
    if (const auto read = history.catchUp(); !read)
        m_trouble->showError(read.error());
    else if (!history.damage().isEmpty() || m_trouble->tone() != Tone::Good)
        m_trouble->showMessage(Tone::Warning, history.damage());
    if (std::exchange(m_revision, history.revision()) != history.revision())
        showEntries();
}

void HistoryView::showEntries()
{
    const QList<HistoryEntry::Kind> kinds = kindChoices().at(m_kinds->currentIndex()).kinds;
    HistoryEntries entries = m_session.history.entries();
    if (!kinds.isEmpty())
        entries.removeIf([&](const HistoryEntry &entry) { return !kinds.contains(entry.kind()); });

    // Where it has only grown, the selection and the scroll position stay.
    const qsizetype known = m_model->rowCount();
    if (known > 0 && entries.value(known - 1).id() == m_model->rows().last().id()) {
        m_model->setRows(entries.first(known));
        m_model->append(entries.sliced(known));
    } else {
        m_model->setRows({});
        m_model->append(entries);
        m_view->fitColumns();
    }
    enableButtons();
}

HistoryEntry HistoryView::selected() const
{
    return m_model->rows().value(m_view->selectedRow());
}

void HistoryView::enableButtons()
{
    m_takeBack->setEnabled(selected().kind() == HistoryEntry::Write);
    m_reason->setEnabled(!selected().id().isEmpty());
}

void HistoryView::takeBack()
{
    const std::optional<LoggedChange> change = selected().change();
    if (!change)
        return;
    const auto index = indexOfChanged(*change, m_session.plant.entries(), m_session.workspace);
    if (!succeeded(this, statusOf(index)))
        return;
    PlantModule &module = *m_session.plant.modules().at(*index);
    const PromptContext context = contextFor(this, {&module});
    const auto plan = [change = *change](ModuleClient &client) {
        return planReversal(client, change);
    };
    runWithProgress<Result<WritePlan>>(
        context, Text::tr("Reading the settings"),
        [&](const Progress &progress, const auto &done) {
            module.startFetching<WritePlan>(plan, progress.stop, done);
        },
        [context, &module, change = *change](const Result<WritePlan> &planned) {
            if (succeeded(context, statusOf(planned)))
                confirmReversal(context, module, change, *planned);
        });
}

void HistoryView::giveReason()
{
    const HistoryEntry entry = selected();
    askForLine(this, Text::tr("Reason"), entry.summary(m_session.workspace.catalogue),
               Text::tr("Reason"), entry.reason(), [this, id = entry.id()](const QString &reason) {
                   return m_session.workspace.history.append({HistoryEntry::reasonFor(id, reason)});
               });
}

void HistoryView::mergeCopy()
{
    askFileToOpen(
        this, {Text::tr("History of the plant"), u"damhistory"_s}, [this](const QString &path) {
            const auto merged = m_session.workspace.history.merge(path);
            if (succeeded(this, statusOf(merged)))
                m_trouble->showMessage(Tone::Good, Text::tr("Entries taken in: %1.").arg(*merged));
        });
}

} // namespace dam::ui
