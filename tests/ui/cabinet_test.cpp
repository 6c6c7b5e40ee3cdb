#include "support/driver.h"
#include "ui/cabinet/commission_panel.h"
#include "ui/shell/plant_view.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSpinBox>

using namespace dam;
using namespace dam::test;

namespace {

void pressEnter()
{
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
}

} // namespace

/// From an I/O list to commissioned modules, in the window.
class CabinetTest : public QObject
{
    Q_OBJECT

private slots:
    void aListBecomesModulesWithOneKeyForEach()
    {
        Driver ui(false);
        sim::DemoPlant &demo = ui.session.startDemo();
        demo.emptyCabinet();
        ui.expectFile(ui.folder.write(
            "list.csv",
            "Instrument,Module,Ch,Signal,Fail\nFV-1,AO-1,1,4-20 mA,FO\nFV-2,AO-2,1,4-20 mA,FO\n"));
        ui.expect([](QWidget *dialog) {
            pick(dialog, "Instrument", "Tag");
            showTab(dialog, "New modules");
            pick(dialog, "All of these, Model", "DAM-3064");
            type(dialog, "All of these, Port or host", "SIM5", Qt::Key_End);
            pick(dialog, "Channels count", "From 1");
            pick(dialog, "FO means", "100 %");
            click(dialog, "Import");
            return true;
        });
        click(&ui.window, "Start from an I/O list");
        QTRY_VERIFY(shown<ui::CommissionPanel>());
        const auto *panel = shown<ui::CommissionPanel>();
        QTRY_VERIFY(panel->hasFocus());
        pressEnter();
        for (const int address : {2, 1}) {
            QTRY_VERIFY_WITH_TIMEOUT(bannersOf(panel).contains(u"Waiting for it"), 15000);
            pressEnter(); // too early, so nothing comes of it
            demo.connectNewModule();
            QTRY_VERIFY_WITH_TIMEOUT(textOf(panel, "instruction").contains(u"Press Enter"), 15000);
            VERIFY_HAS(cellsOf(panel, "Differences"), "AO0 FV-" + QByteArray::number(address));
            pressEnter();
            QTRY_VERIFY_WITH_TIMEOUT(!ui.session.plant.modules().at(address - 1)->isPlanned(),
                                     30000);
            auto *unit = dynamic_cast<sim::ModbusModule *>(
                demo.moduleAt({sim::DemoPlant::cabinetEndpoint(), Station().withAddress(address)}));
            QCOMPARE((Words{unit->peek(Table::Holding, 352), unit->peek(Table::Holding, 384)}),
                     (Words{2457, 4095}));
        }
        QCOMPARE(cellsOf(panel, "Planned modules").count(u"Verified"), 2);
    }

    void plannedModulesHaveTheUsualEditors()
    {
        Driver ui;
        ui.expect([](QWidget *dialog) {
            pick(dialog, "Port", "SIM3");
            pick(dialog, "Model", "DAM-3064");
            find<QSpinBox>(dialog, "How many")->setValue(3);
            type(dialog, "Name", "AO");
            return true;
        });
        ui.choose("Plan modules…");
        const PlantModule &module = ui.open(DemoSize);
        pick(&ui.window, "ao0.range", "4 to 20");
        QVERIFY(!find<QLineEdit>(&ui.window, "ao0.value")->isEnabled());
        showTab(&ui.window, "Safety");
        type(&ui.window, "ao0.power_on", "21");
        VERIFY_HAS(bannersOf(&ui.window), "outside the range");
        type(&ui.window, "ao0.power_on", "50%");
        QCOMPARE(settingsToJson(module.entry().settings)[u"ao0.power_on"].toDouble(), 12.0);
        VERIFY_OK(ui.session.edits.take(EditHistory::Undo));
        QCOMPARE(textOf(&ui.window, "ao0.power_on"), QString());
        VERIFY_HAS(bannersOf(&ui.window), "only planned");
        QCOMPARE(ui.simulated().writeCount(), 0);
    }

    void commissioningCanBeStoppedLeftAndResumed()
    {
        Driver ui(false);
        ui.choose("Try a demo cabinet");
        const auto *panel = shown<ui::CommissionPanel>();
        click(panel, "Connect a simulated module");
        const auto *unit = ui.session.demo->moduleAt({sim::DemoPlant::cabinetEndpoint(), {}});
        click(panel, "Start");
        click(panel, "Write");
        QTRY_VERIFY_WITH_TIMEOUT(unit->writeCount() > 5, 15000);
        ui.choose("Stop all running tasks");
        QTRY_VERIFY_WITH_TIMEOUT(find<QAbstractButton>(panel, "Start"), 15000);
        QCOMPARE(unit->station().address, 1);

        ui.expectFile(ui.folder / "half.damplant");
        ui.choose("Save");
        click(panel, "Start");
        ui.session.plant.reset();
        ui.openPlant(ui.folder / "half.damplant");
        ui.choose("Commission planned modules");
        click(panel, "Start");
        click(panel, "Write");
        QTRY_COMPARE_WITH_TIMEOUT(ui.session.plant.fittedModules().size(), 1, 30000);
        QCOMPARE(unit->station().address, 2);
    }
};

QTEST_MAIN(CabinetTest)
#include "cabinet_test.moc"
