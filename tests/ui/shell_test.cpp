#include "support/driver.h"
#include "ui/module/output_slider.h"
#include "ui/sequence/sequence_panel.h"
#include "ui/shell/go_to_box.h"
#include "ui/shell/plant_view.h"
#include "ui/widgets/table_view.h"

#include <QClipboard>
#include <QComboBox>
#include <QCompleter>
#include <QContextMenuEvent>
#include <QMenu>
#include <QScrollBar>
#include <QStatusBar>

using namespace dam;
using namespace dam::test;

namespace {

void goTo(const Driver &ui, const char *words)
{
    ui.choose("Go to…");
    QTest::keyClicks(find<ui::GoToBox>(&ui.window, "Go to"), QString::fromUtf8(words));
    QTest::keyClick(QApplication::activePopupWidget(), Qt::Key_Return);
}

/// From sRGB.
double linear(double share)
{
    return share <= 0.04045 ? share / 12.92 : std::pow((share + 0.055) / 1.055, 2.4);
}

/// As WCAG 2 defines it.
double contrastOf(const QColor &one, const QColor &other)
{
    const auto luminance = [](const QColor &colour) {
        return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF())
               + 0.0722 * linear(colour.blueF());
    };
    const double ratio = (luminance(one) + 0.05) / (luminance(other) + 0.05);
    return std::max(ratio, 1 / ratio);
}

/// In steps of 255, for the worse of protanopia and deuteranopia. Both see red and green as one
/// mixture, whose shares of red are those of Viénot, Brettel and Mollon (1999).
double distanceWithoutRedGreen(const QColor &one, const QColor &other)
{
    double least = 255;
    for (const double red : {0.11238, 0.29275}) {
        const auto yellow = [red](const QColor &colour) {
            return 255
                   * std::pow(std::lerp(linear(colour.greenF()), linear(colour.redF()), red),
                              1 / 2.2);
        };
        least = std::min(least, std::hypot(yellow(one) - yellow(other), one.blue() - other.blue()));
    }
    return least;
}

} // namespace

/// Pages, Go to, the tables' commands, and the theme.
class ShellTest : public QObject
{
    Q_OBJECT

private slots:
    void goToLandsOnTheValueSelected()
    {
        Driver ui;
        ui.window.pages().showPage(ui::Page::History);
        goTo(ui, "fv102");
        QCOMPARE(ui.window.pages().current(), ui::Page::Plant);
        auto *value = find<QLineEdit>(&ui.window, "ao1.value");
        QTRY_VERIFY(value->hasFocus());
        QCOMPARE(value->selectedText(), u"-2.50 V"_s);

        goTo(ui, "AIR exhaust");
        QCOMPARE(ui.window.view().current()->entry().name, u"Dampers"_s);
        goTo(ui, "pump rel");
        QCOMPARE(ui.window.view().current()->entry().name, u"Pump relays"_s);
        goTo(ui, "monitor only");
        QVERIFY(ui.session.plant.isMonitorOnly());
    }

    void aPageOnAnotherScreenShowsTheJobsAndIsRemembered()
    {
        Driver ui;
        const PlantModule &valves = ui.open(Valves);
        click(&ui.window, "Run a sequence on AO0");
        click(shown<ui::SequencePanel>(), "Start");
        click(&ui.window, "page-history");
        QVERIFY(shown<ui::SequencePanel>());
        click(&ui.window, "Move this page to its own window");
        QMainWindow *second = ui.window.pages().windowOf(ui::Page::History);
        showTab(second, "Changes on this computer");
        QTRY_VERIFY(cellsOf(second, "Changes").contains(u"|FV-101 AO0|"));
        click(second->statusBar(), "Stop");
        QTRY_VERIFY(valves.checkIdle());

        QVERIFY(ui.quit());
        QVERIFY(!ui.window.pages().windowOf(ui::Page::History));
        const ui::MainWindow again(ui.session);
        QVERIFY(again.pages().windowOf(ui::Page::History)->close());
        QVERIFY(!again.pages().windowOf(ui::Page::History));
    }

    void aLineHasItsOwnMenuAndAModuleIsChosenByItsMenu()
    {
        Driver ui;
        ui.open(Tank);
        auto *tree = find<QTreeView>(&ui.window, "Modules");
        const auto menuAt = [tree](const QModelIndex &index) {
            const QPoint place = tree->visualRect(index).center();
            QContextMenuEvent event(QContextMenuEvent::Mouse, place, place);
            QApplication::sendEvent(tree->viewport(), &event);
            auto *menu = qobject_cast<QMenu *>(QApplication::activePopupWidget());
            const QList<QAction *> actions = menu->actions();
            menu->close();
            return actions;
        };
        const QModelIndex line = tree->model()->index(1, 0);
        const QList<QAction *> actions = menuAt(line);
        QCOMPARE(actions.last()->text(), u"Ports…"_s);
        actions.first()->trigger();
        QCOMPARE(std::ranges::count_if(ui.session.plant.modules(), &PlantModule::isDisconnected),
                 2);

        QCOMPARE(menuAt(tree->model()->index(1, 0, line)).last()->text(),
                 u"Remove from the plant"_s);
        QCOMPARE(ui.window.view().current()->entry().name, u"Dampers"_s);
    }

    void anyTableFiltersCopiesAndExports()
    {
        Driver ui;
        ui.open(Valves, "Registers");
        auto *table = find<ui::TableView>(&ui.window, "Registers");
        QTest::keyClick(table, Qt::Key_R);
        type(&ui.window, "Filter", "range ao3");
        QCOMPARE(table->model()->rowCount(), 1);
        table->selectFirstRow();
        click(&ui.window, "Copy");
        VERIFY_HAS(QApplication::clipboard()->text(), "\nAO3 · Range\t±10 V\t40276\t");
        ui.expectFile(ui.folder / "points.csv");
        click(&ui.window, "Export…");
        QCOMPARE(contentOf(ui.folder / "points.csv").count('\n'), 2);
    }

    void aLogGoesOnFollowingWhenItLosesHeight()
    {
        Driver ui;
        ui.choose("Traffic");
        const QScrollBar *bar = find<ui::TableView>(&ui.window, "Traffic")->verticalScrollBar();
        QTRY_VERIFY(bar->maximum() > 0);
        ui.choose("Events");
        const int before = bar->maximum();
        QTRY_VERIFY(bar->maximum() > before + 30);
        QCOMPARE(bar->value(), bar->maximum());
    }

    void anAlarmAndAnEmergencyTakeoverAreEvents()
    {
        Driver ui;
        ui.choose("Events");
        PlantModule &valves = ui.open(Valves);
        valves.write(assignments("ao0.emergency_enabled=on"));
        ui.session.plant.modules().at(Tank)->write(assignments("ai0.high_limit=50"));
        QTRY_VERIFY(valves.checkIdle());
        ui.simulated().setInput(0, true);
        QTRY_VERIFY(
            cellsOf(&ui.window, "Events").contains(u"AO0 FV-101 has gone to its emergency value"));
        QTRY_VERIFY(cellsOf(&ui.window, "Events").contains(u"AI0 TT-501: High alarm"));
    }

    void aCardShowsTheReadbackAndTheSafeValueOnItsSlider()
    {
        Driver ui;
        ui.open(Drive);
        QTRY_COMPARE(textOf(&ui.window, "ao0i.value.display"), u"25.0 Hz"_s);
        QCOMPARE(textOf(&ui.window, "ao0i.value.aside"), u"12.00 mA"_s);
        const auto *slider = find<ui::OutputSlider>(&ui.window, "ao0i");
        QVERIFY(slider->width() > 300);
        VERIFY_NEAR(slider->marks().safe.value_or(-1), 0, 0.1);
        QTRY_VERIFY(std::abs(slider->marks().readback.value_or(0) - 50) < 1);

        ui.choose("Hide unused");
        QVERIFY(find(&ui.window, "ao0i") && !find(&ui.window, "ao0v"));
    }

    void aWatchdogsTimeIsShownAndTypedInMilliseconds()
    {
        Driver ui;
        ui.open(Drive, "Safety");
        QTRY_COMPARE(textOf(&ui.window, "watchdog.timeout"), u"5000 ms"_s);
        type(&ui.window, "watchdog.timeout", "50");
        QTRY_COMPARE(ui.holding(513), 50);
    }

    void addStartsBesideTheLastModuleAndFindsAModelByItsNumber()
    {
        Driver ui(false);
        ui.session.startDemo();
        ui.expect([](QWidget *dialog) {
            pick(dialog, "Port", "SIM1");
            type(dialog, "Model", "3064", Qt::Key_End);
            QWidget *matches = find<QComboBox>(dialog, "Model")->completer()->popup();
            QTest::keyClick(matches, Qt::Key_Down);
            QTest::keyClick(matches, Qt::Key_Return);
            click(dialog, "OK");
            return true;
        });
        ui.choose("Add a module…");
        ui.expect([](QWidget *dialog) {
            click(dialog, "OK");
            return true;
        });
        ui.choose("Add a module…");
        const Target second = ui.session.plant.entries().at(1).target;
        QCOMPARE(second.station.describe(second.endpoint).toString(),
                 u"address 2 on SIM1 (9600 8N1)"_s);
        QVERIFY(second.model);
        QCOMPARE(second.model->name, u"DAM-3064"_s);
    }

    void theThemesColoursCanBeReadAndToldApart()
    {
        using ui::Surface;
        using ui::Tone;
        for (const ui::Theme theme : {ui::Theme::Light, ui::Theme::Dark}) {
            ui::applyTheme(theme);
            for (const Tone tone :
                 {Tone::Plain, Tone::Quiet, Tone::Good, Tone::Notice, Tone::Warning, Tone::Bad}) {
                for (const Surface surface :
                     {Surface::Window, Surface::Card, Surface::Selection, Surface::Hover})
                    QVERIFY2(contrastOf(ui::colourOf(tone), ui::colourOf(surface)) >= 4.5,
                             qPrintable(ui::colourOf(tone).name()));
            }
            for (int i = 0; i < ui::traceColourCount; ++i) {
                const QColor colour = ui::traceColour(i);
                QVERIFY2(contrastOf(colour, ui::colourOf(Surface::Card)) >= 2.5,
                         qPrintable(colour.name()));
                for (int other = 0; other < i; ++other)
                    QVERIFY2(distanceWithoutRedGreen(colour, ui::traceColour(other)) > 40,
                             qPrintable(colour.name() + ui::traceColour(other).name()));
            }
        }
    }
};

QTEST_MAIN(ShellTest)
#include "shell_test.moc"
