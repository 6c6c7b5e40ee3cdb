#include "ui/shell/pages.h"

#include "calibration/procedure.h"
#include "ui/calibration/bench_panel.h"
#include "ui/calibration/register_page.h"
#include "ui/history/history_view.h"
#include "ui/listen/listen_dialogs.h"
#include "ui/listen/listen_panel.h"
#include "ui/listen/saved_traffic_panel.h"
#include "ui/listen/trigger_page.h"
#include "ui/models/list_model.h"
#include "ui/models/plant_tree_model.h"
#include "ui/shared/log_views.h"
#include "ui/trend/trend_panel.h"
#include "ui/trial/trial_panel.h"
#include "ui/widgets/table_view.h"

#include <QTabBar>

namespace dam::ui {

namespace {

QPushButton *makeFlatButton(const Text &text, const QString &icon,
                            const std::function<void()> &onClick)
{
    QPushButton *button = makeButton(text, onClick);
    button->setFlat(true);
    button->setIcon(iconNamed(icon));
    return button;
}

using BenchRow = QPointer<PlantModule>;

Text benchCell(const BenchRow &module, int index)
{
    if (!module)
        return {};
    return QList{module->title(), Identity{module->model()}.title(),
                 module->snapshot().describePlace(), StatusBadge::of(*module).word}[index];
}

QList<BenchRow> benchRowsOf(const Plant &plant)
{
    QList<BenchRow> rows;
    for (PlantModule *module : plant.modules()) {
        if (module->model() && whyLeftOut(module->entry()).isEmpty()
            && !channelsToCalibrate(*module->model()).isEmpty())
            rows.append(module);
    }
    return rows;
}

QWidget *makeBenchChooser(Session &session)
{
    auto *modules = new ListModel<BenchRow>(
        {Text::tr("Module"), Text::tr("Model"), Text::tr("Connection"), Text::tr("State")},
        benchCell);
    auto *view = new TableView(modules, Text::tr("Modules with analog channels"),
                               Text::tr("Add a module with analog channels to the plant first."));
    const auto withChosen = [=, &session](void (*show)(Session &, PlantModule &)) {
        return [=, &session] {
            if (PlantModule *module = modules->rows().value(view->selectedRow());
                module && module->model())
                show(session, *module);
        };
    };
    QPushButton *calibrate = makeButton(Text::tr("Calibrate…"), withChosen(showBench));
    QPushButton *verify = makeButton(Text::tr("Confirm an assumption…"), withChosen(showTrials));
    calibrate->setIcon(iconNamed(u"calibrate"_s));
    QObject::connect(view, &TableView::activated, calibrate, &QPushButton::click);
    QWidget *page =
        widgetOf(column({row({calibrate, verify, FreeSpace, view->commands().makeTools()}), view}));
    const auto enable = [=] {
        calibrate->setEnabled(view->selectedRow() >= 0);
        verify->setEnabled(view->selectedRow() >= 0);
    };
    bindTo(page, [=, &session] {
        const int before = modules->rowCount();
        modules->setRows(benchRowsOf(session.plant));
        if (modules->rowCount() != before) {
            view->fitColumns();
            view->selectFirstRow();
        }
        enable();
    })->every(500ms);
    QObject::connect(view->selectionModel(), &QItemSelectionModel::selectionChanged, page, enable);
    return page;
}

} // namespace

PanelTabs *makeTrendPage(Session &session)
{
    auto *tabs = new PanelTabs(PanelArea::Trend, Text::tr("Trend"));
    addTab(tabs, madeWhenShown([&session] { return new TrendPanel(session); }), Text::tr("Live"));
    tabs->setCornerWidget(
        makeFlatButton(Text::tr("Open a recording…"), u"open"_s, [tabs] { openRecording(tabs); }));
    return tabs;
}

PanelTabs *makeTrafficPage(Session &session)
{
    auto *tabs = new PanelTabs(PanelArea::Traffic, Text::tr("Traffic"));
    addTab(tabs, madeWhenShown([&session] { return makeTrafficLog(session.workspace); }),
           Text::tr("Frames"));
    addTab(tabs, madeWhenShown([&session] { return new TriggerPage(session); }),
           Text::tr("Triggers"));
    QPushButton *listen = makeFlatButton(Text::tr("Listen to a line…"), u"listen"_s,
                                         [tabs, &session] { askToListen(tabs, session, {}); });
    QPushButton *open =
        makeFlatButton(Text::tr("Open a capture or a log…"), u"open"_s,
                       [tabs, &session] { SavedTrafficPanel::openFile(tabs, session); });
    tabs->setCornerWidget(widgetWithoutMargins(row({listen, open})));
    return tabs;
}

PanelTabs *makeBenchPage(Session &session)
{
    auto *tabs = new PanelTabs(PanelArea::Bench, Text::tr("Bench"));
    addTab(tabs, madeWhenShown([&session] { return makeBenchChooser(session); }),
           Text::tr("Modules"));
    addTab(tabs, madeWhenShown([&session] { return new RegisterPage(session); }),
           Text::tr("Register"));
    return tabs;
}

QWidget *makeHistoryPage(Session &session)
{
    auto *tabs = new QTabWidget;
    tabs->setDocumentMode(true);
    nameForReaders(tabs->tabBar(), Text::tr("History"));
    addTab(tabs, madeWhenShown([&session] { return new HistoryView(session); }),
           Text::tr("This plant"));
    addTab(tabs, madeWhenShown([&session] { return makeChangeLog(session.workspace); }),
           Text::tr("Changes on this computer"));
    addTab(tabs, madeWhenShown([&session] { return makeEventLog(session); }), Text::tr("Events"));
    return tabs;
}

PanelTabs *makeDrawer(Session &session)
{
    auto *tabs = new PanelTabs(PanelArea::Drawer, Text::tr("Events and sequences"));
    addTab(tabs, madeWhenShown([&session] { return makeEventLog(session); }), Text::tr("Events"));
    tabs->setCornerWidget(makeIconButton(u"down"_s, Text::tr("Hide"), [tabs] { tabs->hide(); }));
    return tabs;
}

} // namespace dam::ui
