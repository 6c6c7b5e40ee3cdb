#include "support/driver.h"
#include "ui/shell/plant_view.h"
#include "ui/trial/trial_panel.h"
#include <QListWidget>
#include <QSpinBox>

using namespace dam;
using namespace dam::test;

namespace {

/// Adds a module on a port of its own to the demo, and shows its page.
PlantModule &addToDemo(Driver &ui, const std::shared_ptr<sim::ModbusModule> &device)
{
    ui.session.demo->network().plug(testPort(), busWith(Clock::system(), {device}));
    PlantModule *module = must(ui.session.plant.add({.target = {testPort(), {}}}));
    ui.window.view().choose(module);
    return *module;
}

} // namespace

class FamilyWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void theE3056NShowsItsDetailsAndRestartsAfterAQuestion()
    {
        Driver ui;
        const PlantModule &module = ui.open(Pressures, "Channel details");
        QTRY_VERIFY(textOf(&ui.window, "ai0.highest").endsWith(u" V"));
        type(&ui.window, "ai0.high_limit", "3");
        QTRY_VERIFY(ui.holding(289) == 52428 && module.checkIdle());
        click(&ui.window, "Reset the highest");
        QTRY_VERIFY(bannersOf(&ui.window).contains(u"accepted"));

        const int boots = ui.simulated().bootCount();
        showTab(&ui.window, "More settings");
        ui.expectAnswer("Restart");
        click(&ui.window, "Restart");
        QTRY_COMPARE(ui.simulated().bootCount(), boots + 1);
        VERIFY_HAS(ui.lastMessage, "power-on states");
    }

    void aModuleWithoutAMapIsDescribedWhileItsValuesShow()
    {
        Driver ui;
        const auto device = makeRelative(Clock::system(), 0x3058, "F ");
        device->declare(Table::Input, 256, 8, 32768);
        const PlantModule &module = addToDemo(ui, device);
        QTRY_VERIFY(bannersOf(&ui.window).contains(u"need a map"));
        ui.expect([](QWidget *dialog) {
            find<QSpinBox>(dialog, "Count")->setValue(8);
            type(dialog, "First address", "30258", Qt::Key_Tab);
            const bool isRefused =
                QTest::qWaitFor([&] { return bannersOf(dialog).contains(u"Exception 02"); });
            type(dialog, "First address", "30257", Qt::Key_Tab);
            type(dialog, "Range", "4-20 mA", Qt::Key_Tab);
            type(dialog, "Codes at its ends", "0..65535", Qt::Key_Tab);
            const bool isShown = QTest::qWaitFor(
                [&] { return cellsOf(dialog, "Live values").contains(u"AI7|30264|32768|12.000"); });
            click(dialog, isRefused && isShown ? "OK" : "Cancel");
            return true;
        });
        click(&ui.window, "Describe the channels…");
        QTRY_VERIFY(module.model()->hasMap());
        QTRY_VERIFY(textOf(&ui.window, "ai7.value.display").startsWith(u"12.000"));
        QVERIFY(QFile::exists(ui.folder / "models/dam-3058f.json"));
        QCOMPARE(device->writeCount(), 0);
    }

    void aRangeThatCannotBeReadIsNamed()
    {
        Driver ui;
        const auto device = makeRelative(Clock::system(), 0x3158);
        device->declare(Table::Input, 256, 8, 65535);
        addToDemo(ui, device);
        QTRY_COMPARE(textOf(&ui.window, "ai0.value.display"), u"Code 65535"_s);
        ui.expect([](QWidget *dialog) {
            pick(dialog, "AI0", "0 to 10 V");
            click(dialog, "OK");
            return true;
        });
        click(&ui.window, "Model and ranges…");
        QTRY_VERIFY(textOf(&ui.window, "ai0.value.display").startsWith(u"10.000"));
    }

    void theRegistersPageKeepsReading()
    {
        Driver ui;
        const auto device = std::make_shared<sim::ModbusModule>(Clock::system(), Station());
        device->declare(Table::Holding, 0, 2, 0xE979);
        addToDemo(ui, device);
        find<QSpinBox>(&ui.window, "Count")->setValue(2);
        click(&ui.window, "Read");
        QTRY_VERIFY(cellsOf(&ui.window, "Raw code").contains(u"|-5767|"));
        device->poke(Table::Holding, 1, 0xC2F6);
        QTRY_VERIFY(cellsOf(&ui.window, "Raw code").contains(u"|-123.456|1110 1001 0111 1001"));
    }

    void theCheckListsFindingsWithTheirRemedies()
    {
        Driver ui;
        ui.open(Valves);
        ui.registers().poke(Table::Holding, 273, 0x77);
        QString seen;
        ui.expect([&](QWidget *dialog) {
            if (!bannersOf(dialog).contains(u"Wrong: 1."))
                return false;
            seen = cellsOf(dialog, "Findings") + textOf(dialog, "remedy");
            click(dialog, "Close");
            return true;
        });
        ui.choose("Check…");
        VERIFY_HAS(seen, "holds the unknown code 119");
        VERIFY_HAS(seen, "hold their last values");
        VERIFY_HAS(seen, "Set it again.");
        QCOMPARE(ui.simulated().writeCount(), 0);
    }

    void aTrialAsksFirstAndPutsTheOutputBackWhenItsWindowCloses()
    {
        Driver ui;
        ui.open(Drive);
        ui.choose("Confirm an assumption…");
        auto *trials = shown<ui::TrialPanel>();
        click(trials, "Start");
        QTRY_VERIFY(textOf(trials, "instruction").contains(u"Disconnect"));
        QCOMPARE(ui.simulated().writeCount(), 0);
        ui.registers().poke(Table::Holding, 1040, 0);
        click(trials, "Drive the output");
        QTRY_COMPARE(ui.holding(1072), 1024);
        type(trials, "Reading", "8,01");
        QTRY_VERIFY(bannersOf(trials).contains(u"That fits."));
        QCOMPARE(ui.holding(1072), 2048);

        click(trials, "Start");
        click(trials, "Drive the output");
        QTRY_COMPARE(ui.holding(1072), 1024);
        trials->close();
        QTRY_COMPARE(ui.holding(1072), 2048);
    }
};

QTEST_MAIN(FamilyWindowTest)
#include "family_window_test.moc"
