#include "ui/loops/loops_page.h"

#include "ui/loops/check_list.h"
#include "ui/loops/punch_view.h"
#include "ui/reports/report_tasks.h"
#include "ui/shared/plant_survey.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/table_view.h"

#include <QDoubleSpinBox>
#include <QPointer>
#include <QTabBar>

namespace dam::ui {

LoopsPage::LoopsPage(Session &session)
    : m_session(session)
{
}

// It is built only now, so that the window starts sooner.
void LoopsPage::showEvent(QShowEvent * /*event*/)
{
    if (!m_tabs)
        build();
    if (!m_running)
        m_tabs->currentWidget()->setFocus();
}

void LoopsPage::build()
{
    const auto checkSelected = [this] { start(m_loops, m_loops->selectedItems().mid(0, 1)); };
    QPushButton *check = makeButton(Text::tr("Check this loop"), checkSelected);
    check->setIcon(iconNamed(u"play"_s));
    m_loops = new CheckList(CheckKind::Loop, {check});
    connect(m_loops, &CheckList::activated, this, checkSelected);

    const auto testSelected = [this] { start(m_safeStates, m_safeStates->selectedItems()); };
    QPushButton *test = makeButton(Text::tr("Test these"), testSelected);
    test->setIcon(iconNamed(u"play"_s));
    QPushButton *testAll =
        makeButton(Text::tr("Test all"), [this] { start(m_safeStates, m_safeStates->items()); });
    m_witness = makeCheckBox(Text::tr("With a witness"));
    onLanguage(m_witness, [this] {
        m_witness->setToolTip(
            plainTip(Text::tr("Ask what is seen wherever nothing measures the output")));
    });
    m_safeStates = new CheckList(CheckKind::LossOfMaster, {test, testAll, m_witness});
    connect(m_safeStates, &CheckList::activated, this, testSelected);

    m_punch = new PunchView(m_session);
    connect(m_punch, &PunchView::decided, this, &LoopsPage::refresh);

    m_tabs = new QTabWidget;
    m_tabs->setDocumentMode(true);
    nameForReaders(m_tabs->tabBar(), Text::tr("Loops"));
    addTab(m_tabs, widgetOf(column({m_loops})), Text::tr("Loop checks"));
    addTab(m_tabs, widgetOf(column({m_safeStates})), Text::tr("Fail-safe tests"));
    addTab(m_tabs, widgetOf(column({m_punch})), Text::tr("Punch list"));
    m_tabs->widget(0)->setFocusProxy(m_loops);
    m_tabs->widget(1)->setFocusProxy(m_safeStates);
    m_tabs->setCornerWidget(widgetWithoutMargins(makeOptions()));

    auto *panels = new PanelTabs(PanelArea::Loops, Text::tr("Running check"));
    panels->tabBar()->hide();
    panels->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    connect(panels, &PanelTabs::wanted, panels, &QWidget::show);
    connect(panels, &PanelTabs::wanted, this, &LoopsPage::wanted);
    connect(panels, &PanelTabs::panelRemoved, panels,
            [panels] { panels->setVisible(panels->count() > 0); });

    m_notice = new Banner;
    m_result = new Banner;
    m_note = makeLineEdit({}, Text::tr("Note for the punch list"));
    nameForReaders(m_note, Text::tr("Note for the punch list"));
    m_note->setMinimumWidth(260);
    m_result->addWidget(m_note);
    connect(m_note, &QLineEdit::returnPressed, this, &LoopsPage::saveNote);

    QVBoxLayout *content = column({m_notice, m_tabs, panels, m_result});
    content->setStretchFactor(m_tabs, 1);
    content->setContentsMargins({});
    content->setSpacing(0);
    setLayout(content);
    panels->hide();
    m_tabs->show();
    // Qt lays a widget out before it is shown, and by then this one was empty.
    content->activate();

    connect(&m_session.plant, &Plant::aboutToReset, this, [this] {
        m_turns.clear();
        m_results.clear();
        m_result->clear();
    });
    bindTo(m_tabs, [this] { refresh(); })
        ->on(m_tabs, &QTabWidget::currentChanged)
        ->on(&m_session.plant, &Plant::replaced)
        ->every(1s);
    refresh();
}

QLayout *LoopsPage::makeOptions()
{
    m_checker =
        makeLineEdit(m_session.preferences.rememberedText(u"checker"_s), Text::plain(userName()));
    m_checker->setFixedWidth(110);
    nameForReaders(m_checker, Text::tr("Checked by"));
    connect(m_checker, &QLineEdit::editingFinished, this,
            [this] { m_session.preferences.rememberText(u"checker"_s, m_checker->text()); });

    m_tolerance = new QDoubleSpinBox;
    m_tolerance->setRange(CheckOptions::finestTolerance, CheckOptions::coarsestTolerance);
    m_tolerance->setValue(CheckOptions::usualTolerance);
    m_tolerance->setSingleStep(0.5);
    m_tolerance->setSuffix(u" %"_s);
    guardFromWheel(m_tolerance);
    nameForReaders(m_tolerance, Text::tr("Tolerance (% of span)"));

    QPushButton *report =
        makeButton(Text::tr("Handover report…"), [this] { exportHandover(this, m_session); });
    report->setFlat(true);
    report->setIcon(iconNamed(u"export"_s));
    return row({makeHint(Text::tr("Checked by")), m_checker, makeHint(Text::tr("Tolerance")),
                m_tolerance, report});
}

void LoopsPage::refresh()
{
    const Plant &plant = m_session.plant;
    HistoryReader &history = m_session.history;
    if (const auto read = history.catchUp(); !read)
        m_notice->showError(read.error());
    else if (plant.path().isEmpty() && !plant.isPlayground() && !plant.modules().isEmpty())
        m_notice->showMessage(Tone::Warning,
                              Text::tr("Save the plant: its results are kept beside its file."));
    else
        m_notice->showMessage(Tone::Warning, history.damage());
    if (std::exchange(m_revision, history.revision()) != history.revision())
        m_book.read(history.entries());

    const QList<Survey> modules = lastPolled(plant);
    const PlantFile &file = m_session.plant.file();
    const bool showsPunchList = m_tabs->currentIndex() == 2;
    if (m_tabs->currentIndex() == 0 || m_running == m_loops || showsPunchList)
        m_loops->setItems(m_book.loops(modules, file));
    if (m_tabs->currentIndex() == 1 || m_running == m_safeStates || showsPunchList)
        m_safeStates->setItems(m_book.safeStates(modules, file));
    if (showsPunchList)
        m_punch->setList(
            punchListOf(modules, m_loops->items() + m_safeStates->items(), history.entries()));
}

CheckOptions LoopsPage::options() const
{
    return {.tolerance = m_tolerance->value(),
            .checker = m_checker->text().simplified(),
            .asksWitness = m_witness->isChecked()};
}

void LoopsPage::start(CheckList *list, const CheckItems &items)
{
    if (m_running || items.isEmpty())
        return;
    // The table may be a second behind the plant.
    const CheckItems shown = list->items();
    refresh();
    if (list->items() != shown)
        return;

    for (const CheckItem &item : items) {
        const ModuleId id = m_session.plant.modules().at(item.moduleIndex)->id();
        const auto isSame = [&](const Turn &turn) {
            return turn.module == id && turn.kind == item.kind;
        };
        if (std::ranges::none_of(m_turns, isSame))
            m_turns.append({id, item.kind});
        std::ranges::find_if(m_turns, isSame)->channels.append(item.channel->name);
    }
    m_running = list;
    m_results.clear();
    m_errors.clear();
    m_result->clear();
    startNextTurn();
}

void LoopsPage::startNextTurn()
{
    refresh();
    if (m_turns.isEmpty()) {
        showResults();
        return;
    }
    const Turn turn = m_turns.takeFirst();
    PlantModule *module = m_session.plant.moduleWith(turn.module);
    const qsizetype index = m_session.plant.modules().indexOf(module);
    CheckItems items = m_running->items();
    items.removeIf([&](const CheckItem &item) {
        return item.moduleIndex != index || item.kind != turn.kind
               || !turn.channels.contains(item.channel->name);
    });
    if (items.isEmpty()) {
        startNextTurn();
        return;
    }
    CheckPanel::start(m_session, *module, items, options(),
                      [page = QPointer(this),
                       title = module->title().toString()](const CheckPanel::Outcome &outcome) {
                          if (page)
                              page->endTurn(outcome ? outcome : outcome.error().about(title));
                      });
}

void LoopsPage::endTurn(const CheckPanel::Outcome &outcome)
{
    if (outcome)
        m_results += *outcome;
    else
        m_errors.append(outcome.error());
    if (outcome.failedWith(Error::Cancelled))
        m_turns.clear();
    // A job also ends in the midst of its module's removal, when no other may start.
    QMetaObject::invokeMethod(this, &LoopsPage::startNextTurn, Qt::QueuedConnection);
}

void LoopsPage::showResults()
{
    constexpr int mostSaid = 3;
    m_running = nullptr;
    QList<Text> sentences;
    for (const Error &error : m_errors.mid(0, mostSaid))
        sentences.append(error.text());
    QList<CheckResult> notable = m_results;
    if (m_results.size() > 1) {
        notable.removeIf(
            [](const CheckResult &result) { return result.verdict != CheckState::Open; });
        sentences.prepend(
            Text::tr("%1 of %2 passed.")
                .arg(std::ranges::count(m_results, CheckState::Pass, &CheckResult::verdict),
                     m_results.size()));
    }
    for (const CheckResult &result : notable.mid(0, mostSaid)) {
        const QString name = result.tag.isEmpty() ? result.module : result.tag;
        sentences << Text::tr("%1: %2.").arg(name, titleOf(result.verdict)) << result.finding;
    }

    const auto hasAny = [this](CheckState state) {
        return std::ranges::count(m_results, state, &CheckResult::verdict) > 0;
    };
    Tone tone = m_errors.isEmpty() && !hasAny(CheckState::Open) ? Tone::Good : Tone::Warning;
    if (hasAny(CheckState::Fail))
        tone = Tone::Bad;
    m_result->showMessage(tone, Text::sentences(sentences));
    m_note->clear();
    m_note->setVisible(hasAny(CheckState::Fail));
    if (hasAny(CheckState::Fail))
        m_note->setFocus();
    else
        moveOn();
}

void LoopsPage::saveNote()
{
    const QString note = m_note->text().simplified();
    for (const CheckResult &result : std::as_const(m_results)) {
        if (result.verdict == CheckState::Fail && !note.isEmpty())
            m_session.workspace.remember(HistoryEntry::reasonFor(result.id, note));
    }
    refresh();
    moveOn();
    m_note->hide();
}

void LoopsPage::moveOn()
{
    CheckList *list = m_tabs->currentIndex() == 0 ? m_loops : m_safeStates;
    if (!m_results.isEmpty())
        list->selectNextToDo();
    m_tabs->currentWidget()->setFocus();
}

} // namespace dam::ui
