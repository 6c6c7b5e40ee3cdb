#include "ui/cabinet/commission_panel.h"

#include "ui/models/plant_tree_model.h"
#include "ui/shared/batch_view.h"
#include "ui/shared/connection_form.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/binding.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/panel_tabs.h"
#include "ui/widgets/table_view.h"

#include <QApplication>
#include <QCheckBox>
#include <QCloseEvent>
#include <QComboBox>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>

namespace dam::ui {

namespace {

using CabinetRow = QPointer<PlantModule>;

constexpr auto pauseBetweenLooks = 200ms;

Text cabinetCell(const CabinetRow &module, int index)
{
    if (!module)
        return {};
    const Target &target = module->entry().target;
    return QList{module->title(),
                 Text::plain(target.isEthernetModule() ? target.endpoint.toString()
                                                       : QString::number(target.station.address)),
                 module->isPlanned() ? titleOf(Presence::Planned) : Text::tr("Verified")}[index];
}

Tone cabinetTone(const CabinetRow &module)
{
    return module && !module->isPlanned() ? Tone::Good : Tone::Plain;
}

} // namespace

CommissionPanel::CommissionPanel(Session &session)
    : m_session(session)
    , m_rows(new ListModel<CabinetRow>({Text::tr("Module"), Text::tr("Address"), Text::tr("State")},
                                       cabinetCell, cabinetTone))
    , m_list(new TableView(m_rows, Text::tr("Planned modules"), {}))
    , m_title(makeHeading({}, TypeScale::Title))
    , m_instruction(makeParagraph())
    , m_place(makeForm())
    , m_port(makePortBox(session.workspace.lines))
    , m_host(makeLineEdit({}, Text::tr("Its factory IP")))
    , m_overwrite(makeCheckBox(Text::tr("Overwrite a used module")))
    , m_feed(makeCheckBox(Text::tr("Feed the watchdog from this program")))
    , m_view(new BatchView(Text::tr("New value")))
    , m_trouble(new Banner)
    , m_outcome(new Banner)
{
    setTitle(this, Text::tr("Commissioning"));
    m_instruction->setObjectName(u"instruction"_s);
    m_port->setCurrentText({});
    m_port->setMinimumContentsLength(16);
    onLanguage(m_port, [this] {
        m_port->lineEdit()->setPlaceholderText(Text::tr("Its own line").toString());
    });
    addField(m_place, Text::tr("Adapter"), m_port);
    addField(m_place, Text::tr("Host"), m_host);
    m_view->changes()->setEmptyText({});
    m_list->setSelectionMode(QAbstractItemView::SingleSelection);

    QVBoxLayout *work = column({m_title, m_instruction, row({m_place, m_overwrite, FreeSpace}),
                                m_trouble, m_view, m_feed, m_outcome, makeControls()});
    work->setStretch(4, 1);
    QHBoxLayout *content = row({m_list, work});
    content->setStretch(0, 1);
    content->setStretch(1, 3);
    setLayout(content);

    m_nextLook.setSingleShot(true);
    m_nextLook.callOnTimeout(this, &CommissionPanel::look);
    connect(m_list, &TableView::activated, this,
            [this] { choose(m_rows->rows().value(m_list->selectedRow())); });
    connect(m_list, &TableView::clicked, m_list, &TableView::activated);
    connect(m_overwrite, &QCheckBox::clicked, this, [this] {
        if (m_step != Step::Paused)
            lookAfresh();
    });
    connect(&session.plant, &Plant::aboutToReset, this, [this] { m_outcome->clear(); });
    connect(&session.plant, &Plant::aboutToRemove, this, [this](const PlantModule *module) {
        if (module == m_current)
            enter(Step::Paused);
    });
    bindTo(this, [this] { followPlant(); })->on(&session.plant, &Plant::changed);
}

CommissionPanel::~CommissionPanel()
{
    m_stop.request_stop();
}

void CommissionPanel::closeEvent(QCloseEvent *event)
{
    // A write takes a few seconds, and Stop ends it sooner.
    m_isClosed = m_step != Step::Writing;
    event->setAccepted(m_isClosed);
    if (m_isClosed)
        enter(Step::Paused);
}

QLayout *CommissionPanel::makeControls()
{
    m_goOn = makeButton({}, [this] { goOn(); });
    m_goOn->setAutoDefault(true); // so that Enter presses it
    m_goOn->setObjectName(u"go on"_s);
    m_pause = makeButton(Text::tr("Stop"), [this] {
        // A write tells how far it has come.
        if (m_step == Step::Writing)
            m_stop.request_stop();
        else
            enter(Step::Paused);
    });
    m_search = makeButton(Text::tr("Search the line"), [this] { search(); });
    m_simulate = makeButton(Text::tr("Connect a simulated module"),
                            [this] { m_session.demo->connectNewModule(); });
    setFocusProxy(m_goOn);
    return row({m_search, m_simulate, FreeSpace, m_pause, m_goOn});
}

void CommissionPanel::choose(PlantModule *module)
{
    if (m_step == Step::Writing || !module || !module->isPlanned() || !module->model()
        || module == m_current)
        return;
    enter(Step::Paused);
    m_current = module;
    m_found.reset();
    m_overwrite->setChecked(false);
    followPlant();
}

void CommissionPanel::followPlant()
{
    const QList<PlantModule *> planned = modulesToCommission(m_session.plant);
    if (m_step != Step::Writing && !planned.contains(m_current))
        m_current = planned.value(0);
    m_done.removeAll(nullptr);
    m_rows->setRows(m_done + QList<CabinetRow>(planned.begin(), planned.end()));
    m_list->setCurrentIndex(m_list->model()->index(int(m_rows->rows().indexOf(m_current)), 0));
    m_list->fitColumns();
    refresh();
}

Result<Target> CommissionPanel::sparePlace() const
{
    if (m_found)
        return *m_found;
    const ModuleEntry &entry = m_current->entry();
    const bool isEthernet = entry.target.isEthernetModule();
    if (const QString named = (isEthernet ? m_host->text() : m_port->currentText()).trimmed();
        !named.isEmpty())
        return factoryPlaceOn(entry, named);
    // The demo must never look for a module on a real network.
    if (isEthernet && m_current->isSimulated())
        return sim::DemoPlant::sparePlaceFor(entry.target);
    return factoryPlaceOf(entry);
}

Text CommissionPanel::instruction() const
{
    if (!m_current && m_done.isEmpty())
        return Text::tr("Import an I/O list, or plan modules by hand, from the Plant menu.");
    if (!m_current)
        return Text::tr("Save the plant: it now has a backup of each module.");
    const Text name = m_current->title();
    const auto place = sparePlace();
    const Text where = place ? place->station.describe(place->endpoint) : Text();
    switch (m_step) {
    case Step::Searching:
        return Text::tr("Searching for a %1 that the plant does not have…")
            .arg(m_current->model()->name);
    case Step::Ready:
        return Text::tr("A module has answered. Press Enter to make it %1, at %2.")
            .arg(name, m_current->snapshot().describePlace());
    case Step::Writing:
        return Text::tr("Writing and reading back…");
    case Step::Looking:
    case Step::Paused:
        break;
    }
    if (!isGivenItsAddress(*m_current->model()))
        return Text::tr("Set the switches of a %1 as its Wiring tab shows, connect it, and power "
                        "it up. It is looked for at %2.")
            .arg(m_current->model()->name, where);
    return Text::tr("Connect one new %1, and power it up. It is looked for at %2.")
        .arg(m_current->model()->name, where);
}

void CommissionPanel::refresh()
{
    Text title = m_done.isEmpty() ? Text::tr("No module is planned")
                                  : Text::tr("All modules are commissioned");
    if (m_current)
        title = Text::tr("%1 (%2 of %3)")
                    .arg(m_current->title(), m_done.size() + 1, m_rows->rowCount());
    m_title->setText(title.toString());
    m_instruction->setText(instruction().toString());

    const bool isEthernet = m_current && m_current->entry().target.isEthernetModule();
    const bool isPaused = m_step == Step::Paused;
    m_place->setRowVisible(m_port, m_current && !isEthernet);
    m_place->setRowVisible(m_host, isEthernet);
    m_port->setEnabled(isPaused);
    m_host->setEnabled(isPaused);
    m_overwrite->setVisible(m_current);
    m_overwrite->setEnabled(m_step != Step::Writing);
    m_feed->setVisible(m_plan.offersFeeding);
    m_goOn->setText((isPaused ? Text::tr("Start") : Text::tr("Write")).toString());
    // Once disabled, it would pass the focus out of the panel.
    if (m_goOn->hasFocus() && !isPaused && m_step != Step::Ready)
        m_list->setFocus();
    m_goOn->setEnabled(m_current && (isPaused || m_step == Step::Ready));
    m_pause->setEnabled(!isPaused);
    m_search->setEnabled(m_current && !isEthernet && (isPaused || m_step == Step::Looking));
    m_simulate->setVisible(
        m_current && m_session.demo
        && m_current->line().endpoint().isSpelledLike(sim::DemoPlant::cabinetEndpoint()));
}

void CommissionPanel::enter(Step step)
{
    std::exchange(m_stop, {}).request_stop();
    m_nextLook.stop();
    m_step = step;
    m_trouble->clear();
    if (step != Step::Writing) {
        m_plan = {};
        m_view->showBatch({});
    }
    if (step == Step::Paused)
        m_found.reset();
    refresh();
}

template <typename Outcome>
Completion<Outcome> CommissionPanel::inThisStep(void (CommissionPanel::*then)(const Outcome &))
{
    return [panel = QPointer(this), step = m_stop, then](const Outcome &outcome) {
        if (panel && panel->m_stop == step)
            (panel->*then)(outcome);
    };
}

void CommissionPanel::goOn()
{
    if (m_step == Step::Ready)
        write();
    else
        lookAfresh();
}

void CommissionPanel::lookAfresh()
{
    enter(Step::Looking);
    m_nextLook.start(0ms);
}

void CommissionPanel::look()
{
    if (!m_current)
        return;
    // The job of the step before may still be ending.
    if (!m_current->checkIdle()) {
        m_nextLook.start(pauseBetweenLooks);
        return;
    }
    const auto place = sparePlace();
    if (!place)
        showPlan(place.error());
    else if (m_step == Step::Searching)
        searchForSpare(*m_current, place->endpoint, {m_stop.get_token()},
                       inThisStep(&CommissionPanel::takeFound));
    else
        planCommissioning(*m_current, *place,
                          m_overwrite->isChecked() ? UsedSpare::Overwrite : UsedSpare::Refuse,
                          m_stop.get_token(), inThisStep(&CommissionPanel::showPlan));
}

void CommissionPanel::showPlan(const Result<ModulePlan> &plan)
{
    if (plan.failedWith(Error::Cancelled)) {
        enter(Step::Paused);
        return;
    }
    if (!plan) {
        const bool isAwaited = plan.failedWith(Error::NoAnswer);
        m_trouble->showMessage(isAwaited ? Tone::Notice : Tone::Warning,
                               isAwaited ? Text::tr("Waiting for it to answer…")
                                         : plan.error().text());
        m_nextLook.start(pauseBetweenLooks);
        return;
    }
    enter(Step::Ready);
    m_plan = *plan;
    m_view->showBatch({m_plan});
    m_feed->setVisible(m_plan.offersFeeding);
    // An Enter that is meant for another page or window must write nothing.
    const QWidget *focused = QApplication::focusWidget();
    if (isVisible() && (!focused || isAncestorOf(focused)))
        m_goOn->setFocus();
}

void CommissionPanel::search()
{
    m_found.reset();
    enter(Step::Searching);
    m_nextLook.start(0ms);
}

void CommissionPanel::takeFound(const Result<Target> &place)
{
    if (place) {
        m_found = *place;
        lookAfresh();
        return;
    }
    enter(Step::Paused);
    if (!place.failedWith(Error::Cancelled))
        m_trouble->showError(place.error());
}

void CommissionPanel::write()
{
    enter(Step::Writing);
    m_outcome->clear();
    runBatch({m_plan}, feedingIf(m_feed->isChecked()), {m_stop.get_token()},
             inThisStep(&CommissionPanel::concludeWriting));
}

void CommissionPanel::concludeWriting(const BatchOutcomes &outcomes)
{
    const Result<Text> &left = outcomes.first();
    const Tone tone = m_plan.shortfall.isEmpty() ? Tone::Good : Tone::Warning;
    enter(Step::Paused);
    if (!left) {
        m_trouble->showError(left.error());
        return;
    }
    // The plant may be closing.
    if (!m_current)
        return;
    m_outcome->showMessage(tone, Text::tr("%1: %2").arg(m_current->title(), *left));
    m_done.append(m_current);
    m_overwrite->setChecked(false);
    followPlant();
    if (m_current)
        lookAfresh();
}

void showCommissioning(Session &session, PlantModule *module)
{
    static QPointer<CommissionPanel> panel;
    // One that has been closed is only waiting to be deleted.
    if (!panel || panel->isClosed())
        panel = new CommissionPanel(session);
    PanelTabs::bringUp(PanelArea::Bench, panel);
    panel->choose(module);
    panel->setFocus();
}

} // namespace dam::ui
