#include "ui/listen/trigger_page.h"

#include "base/stopwatch.h"
#include "trigger/evidence.h"
#include "trigger/overheard_trend.h"
#include "ui/trend/trend_memory.h"
#include "ui/trend/trend_plot.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/binding.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/file_prompts.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/table_view.h"

#include <QComboBox>
#include <QDir>
#include <QLineEdit>
#include <QPushButton>
#include <QSplitter>

namespace dam::ui {

TriggerPage::TriggerPage(Session &session)
    : m_session(session)
    , m_store(session.workspace.folder)
    , m_banner(new Banner)
    , m_triggers(makeTextModel({Text::tr("Trigger")}))
    , m_incidents(new ListModel<Listed>(
          {Text::tr("Time"), Text::tr("Module"), Text::tr("Trigger")},
          [](const Listed &listed, int index) { return listed.cells.value(index); }))
    , m_incidentView(
          new TableView(m_incidents, Text::tr("Incidents"), Text::tr("No trigger has fired yet.")))
    , m_frames(new ListModel<Incident::Frame>(FrameColumns::headings(),
                                              [](const Incident::Frame &frame, int index) {
                                                  return FrameColumns::cellsOf(frame).value(index);
                                              }))
    , m_frameView(new TableView(m_frames, Text::tr("Frames of the incident"),
                                Text::tr("Choose an incident.")))
    , m_plot(new TrendPlot)
{
    m_banner->makeDismissible();
    auto *halves = new QSplitter(Qt::Vertical);
    halves->addWidget(makeLists());
    halves->addWidget(makeIncidentView());
    halves->setStretchFactor(1, 1);
    halves->setSizes({170, 500});
    QVBoxLayout *content = column({makeTriggerForm(), m_banner, halves});
    content->setStretch(2, 1);
    setLayout(content);
    bindTo(this, [this] {
        showTriggers();
    })->on(&session.triggers, &PlantTriggers::triggersChanged);
    bindTo(this, [this] { listIncidents(); })->every(1s);
}

QLayout *TriggerPage::makeTriggerForm()
{
    QList<Text> kinds;
    for (int kind = Trigger::Above; kind <= Trigger::SettingWritten; ++kind)
        kinds.append(titleOf(Trigger::Kind(kind)));
    m_kind = makeComboBox(kinds);
    m_subject = makeLineEdit({}, Text::tr("Tag"));
    m_amount = makeLineEdit();
    nameForReaders(m_kind, Text::tr("Trigger"));
    nameForReaders(m_subject, Text::tr("Tag"));
    nameForReaders(m_amount, Text::tr("Value"));
    bindTo(m_kind, [this] {
        const Trigger trigger{Trigger::Kind(m_kind->currentIndex())};
        m_subject->setEnabled(trigger.watchesValue());
        m_amount->setEnabled(trigger.kind != Trigger::SettingWritten);
        m_amount->setPlaceholderText(trigger.kind == Trigger::Misses
                                         ? Text::tr("How many in a row").toString()
                                         : u"18 mA"_s);
    })->on(m_kind, &QComboBox::currentIndexChanged);
    for (QLineEdit *field : {m_subject, m_amount}) {
        field->setMaximumWidth(180);
        connect(field, &QLineEdit::returnPressed, this, &TriggerPage::addTrigger);
    }
    return row({m_kind, m_subject, m_amount,
                makeButton(Text::tr("Add the trigger"), [this] { addTrigger(); }), FreeSpace});
}

QWidget *TriggerPage::makeLists()
{
    auto *triggers =
        new TableView(m_triggers, Text::tr("Triggers"),
                      Text::tr("A trigger keeps the 10 s before and after it, all night."));
    QPushButton *remove = makeButton(Text::tr("Remove"), [this, triggers] {
        Triggers kept = m_session.triggers.triggers();
        if (const int index = triggers->selectedRow(); index >= 0)
            kept.removeAt(index);
        setTriggers(kept);
    });
    QPushButton *save = makeButton(Text::tr("Save the evidence…"), [this] { saveEvidenceAs(); });
    for (const auto &[view, button] :
         {std::pair(triggers, remove), std::pair(m_incidentView, save)}) {
        bindTo(button,
               [view = view, button = button] { button->setEnabled(view->selectedRow() >= 0); })
            ->on(view->selectionModel(), &QItemSelectionModel::selectionChanged)
            ->on(view->model(), &QAbstractItemModel::modelReset);
    }
    connect(m_incidentView->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &TriggerPage::showIncident);
    QHBoxLayout *lists = row({column({triggers, row({remove, FreeSpace})}),
                              column({m_incidentView, row({save, FreeSpace})})});
    lists->setStretch(0, 1);
    lists->setStretch(1, 2);
    return widgetWithoutMargins(lists);
}

QWidget *TriggerPage::makeIncidentView()
{
    m_plot->makeInteractive();
    connect(m_plot, &TrendPlot::picked, this, [this](double from, double to) {
        if (const auto seconds = steepestBetween(m_trend, from, to); seconds && m_incident)
            showRequestAt(m_incident->time() + std::llround(*seconds * 1000));
    });
    auto *splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(m_plot);
    splitter->addWidget(m_frameView);
    splitter->setSizes({250, 200});
    return splitter;
}

void TriggerPage::addTrigger()
{
    const QString amount = m_amount->text().trimmed();
    const auto trigger =
        Trigger::of(Trigger::Kind(m_kind->currentIndex()), m_subject->text(), amount);
    if (const Result<> checked =
            trigger ? trigger->checkAgainst(m_session.plant.entries()) : statusOf(trigger);
        !checked) {
        m_banner->showMessage(Tone::Bad, checked.error().text());
        return;
    }
    m_banner->showMessage(Tone::Plain, {});
    if (const Triggers &present = m_session.triggers.triggers(); !present.contains(*trigger))
        setTriggers(present + Triggers{*trigger});
}

void TriggerPage::setTriggers(const Triggers &triggers)
{
    m_session.triggers.setTriggers(triggers);
    rememberTrend(m_session);
}

void TriggerPage::showTriggers()
{
    QList<TextRow> rows;
    for (const Trigger &trigger : m_session.triggers.triggers()) {
        const bool canFire = bool(trigger.checkAgainst(m_session.plant.entries()));
        rows.append(TextRow{{trigger.title()}, canFire ? Tone::Plain : Tone::Warning});
    }
    m_triggers->setRows(rows);
}

/// The newest first. Each is read once, and only a few at a time.
void TriggerPage::listIncidents()
{
    constexpr int mostReadAtOnce = 20;
    const QList<Listed> before = m_incidents->rows();
    QStringList ids = m_store.ids();
    std::ranges::sort(ids, std::greater());
    QList<Listed> rows;
    int readCount = 0;
    for (const QString &id : std::as_const(ids)) {
        if (const auto known = std::ranges::find(before, id, &Listed::id); known != before.end()) {
            rows.append(*known);
        } else if (++readCount <= mostReadAtOnce) {
            const auto incident = m_store.load(id);
            if (incident)
                rows.append(
                    {id,
                     {Text::plain(shortTimeOf(QDateTime::fromMSecsSinceEpoch(incident->time()))),
                      Text::plain(incident->module), incident->firings.first().text}});
            else
                rows.append({id, {{}, {}, incident.error().cause}});
        }
    }
    // An incident grows for some seconds after it is first saved.
    const bool mayHaveGrown =
        m_incident
        && QDateTime::currentMSecsSinceEpoch() < m_incident->time() + 2 * TriggerWatch::margin;
    if (readCount > 0 || rows.size() != before.size()) {
        const QString chosen = before.value(m_incidentView->selectedRow()).id;
        m_incidents->setRows(rows);
        m_incidentView->fitColumns();
        const auto place = std::ranges::find(rows, chosen, &Listed::id);
        m_incidentView->showRow(place == rows.end() ? 0 : int(place - rows.begin()));
    } else if (!mayHaveGrown) {
        return;
    }
    showIncident();
}

void TriggerPage::showIncident()
{
    const QString id = m_incidents->rows().value(m_incidentView->selectedRow()).id;
    const auto incident = m_store.load(id);
    if (id.isEmpty() || !incident)
        return;
    if (m_incident && m_incident->id == incident->id
        && m_incident->frames.size() == incident->frames.size())
        return;
    m_incident = *incident;
    m_trend = incident->trend();
    m_plot->showHistory(m_trend);
    m_frames->setRows(incident->frames);
    m_frameView->fitColumns();
    showRequestAt(incident->time());
}

void TriggerPage::showRequestAt(qint64 time)
{
    if (m_incident)
        m_frameView->showRow(int(m_incident->requestAt(time)));
}

void TriggerPage::saveEvidenceAs()
{
    const QString id = m_incidents->rows().value(m_incidentView->selectedRow()).id;
    askFileToSave(this, pdfFiles(), u"evidence"_s, [this, id](const QString &path) {
        const auto incident = m_store.load(id);
        const auto log =
            incident ? saveEvidence(*incident, path, {currentLanguage()}) : incident.error();
        if (succeeded(this, statusOf(log)))
            m_banner->showMessage(Tone::Good,
                                  Text::tr("Saved %1.")
                                      .arg(Text::list({Text::plain(QDir::toNativeSeparators(path)),
                                                       Text::plain(QFileInfo(*log).fileName())})));
    });
}

} // namespace dam::ui
