#include "support/driver.h"
#include "ui/module/seven_segment.h"
#include "ui/trend/trend_panel.h"
#include "ui/trend/trend_plot.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QSignalSpy>
#include <QSlider>
#include <QTextBrowser>

using namespace dam;
using namespace dam::test;

namespace {

bool waitForPolls(const ModuleOwner &module)
{
    const QSignalSpy sampled(&module, &ModuleOwner::sampled);
    return QTest::qWaitFor([&] { return sampled.size() >= 2; });
}

void turnWheel(QWidget *widget)
{
    QWheelEvent event({5, 5}, widget->mapToGlobal(QPointF(5, 5)), {}, {0, -120}, Qt::NoButton, {},
                      Qt::NoScrollPhase, false);
    QApplication::sendEvent(widget, &event);
}

} // namespace

/// The module's page, driven as a user would, and judged by the simulated registers.
class PanelsTest : public QObject
{
    Q_OBJECT

private slots:
    void numberBoxButtonsAndSlider()
    {
        Driver ui;
        ui.open(Valves);
        type(&ui.window, "ao0.value", "12,5");
        QVERIFY(textOf(&ui.window, "ao0.value").endsWith(u'…')); // pending until it is read back
        QTRY_COMPARE(textOf(&ui.window, "ao0.value"), u"12.50 mA"_s);
        QCOMPARE(ui.holding(352), 3327);
        click(&ui.window, "Set AO1 to 100 %");
        QTRY_COMPARE(ui.holding(354), 4095);

        auto *slider = find<QSlider>(&ui.window, "ao2");
        const QPoint middle = slider->rect().center();
        QTest::mousePress(slider, Qt::LeftButton, {}, middle);
        for (int x = middle.x(); x >= 0; x -= 2)
            QTest::mouseMove(slider, {x, middle.y()});
        QTest::mouseRelease(slider, Qt::LeftButton, {}, {0, middle.y()});
        QTRY_COMPARE(ui.holding(356), 1);
        QVERIFY(ui.simulated().writeCount() < 10);
        QTRY_COMPARE(must(ui.session.workspace.changes.search(u"ao2"_s)).changes.size(), 1);
    }

    void aRefusedValueSaysWhyAndTheControlGoesBack()
    {
        Driver ui;
        ui.open(Valves);
        type(&ui.window, "ao0.value", "25");
        VERIFY_HAS(textOf(&ui.window, "message"), "outside the range");
        QCOMPARE(ui.simulated().writeCount(), 0);
        ui.registers().freeze(Table::Holding, 352);
        type(&ui.window, "ao0.value", "5");
        QTRY_VERIFY(textOf(&ui.window, "message").contains(u"did not keep"));
        QCOMPARE(textOf(&ui.window, "ao0.value"), u"12.00 mA"_s);
    }

    void theWheelAndPollsNeverWriteOrOverwrite()
    {
        Driver ui;
        const PlantModule &module = ui.open(Valves);
        type(&ui.window, "ao1.value", "3.", Qt::Key_1);
        turnWheel(find<QSlider>(&ui.window, "ao0"));
        turnWheel(find<QComboBox>(&ui.window, "ao.rate"));
        ui.registers().poke(Table::Holding, 354, 4095);
        QTRY_COMPARE(textOf(&ui.window, "ao1.value.display"), u"10.00 V"_s);
        QCOMPARE(textOf(&ui.window, "ao1.value"), u"3.1"_s);
        find<QLineEdit>(&ui.window, "ao0.value")->setFocus();
        QCOMPARE(textOf(&ui.window, "ao1.value"), u"10.00 V"_s);
        QVERIFY(waitForPolls(module));
        QCOMPARE(ui.simulated().writeCount(), 0);
    }

    void aRangeChangeIsExplainedFirst()
    {
        Driver ui;
        ui.open(Valves);
        ui.expectAnswer("Cancel");
        pick(&ui.window, "ao1.range", "4 to 20");
        VERIFY_HAS(ui.lastMessage, "Power-on value 4.000 mA");
        QCOMPARE(find<QComboBox>(&ui.window, "ao1.range")->currentText(), u"±10 V"_s);
        QCOMPARE(ui.simulated().writeCount(), 0);
        ui.expectAnswer("Write");
        pick(&ui.window, "ao1.range", "4 to 20");
        QTRY_COMPARE(ui.holding(418), 2457);
        pick(&ui.window, "ao.rate", "1 V/s");
        QTRY_COMPARE(ui.holding(448), 5);
    }

    void lampsAndStaleValues()
    {
        Driver ui;
        const PlantModule &module = ui.open(Valves, "Safety");
        click(&ui.window, "ao1.emergency_enabled");
        QTRY_VERIFY(module.checkIdle());
        click(&ui.window, "DI1");
        QTRY_VERIFY(
            textOf(&ui.window, "ao1.safety").contains(u"DI1 is high now, and holds it at 0.00 V"));
        showTab(&ui.window, "Channels");
        QCOMPARE(textOf(&ui.window, "di1"), u"DI1: High"_s);
        click(&ui.window, "Pull the cable");
        QTRY_VERIFY(find<QLabel>(&ui.window, "ao0.value.display")->font().strikeOut());
        QTRY_VERIFY(textOf(&ui.window, "condition").contains(u"No answer"));
        QVERIFY(!find<QSlider>(&ui.window, "ao0")->isEnabled());
    }

    void underAnEmergencyInputTheValueShownIsThatOfTheTerminals()
    {
        Driver ui;
        const PlantModule &module = ui.open(Valves, "Safety");
        click(&ui.window, "ao0.emergency_enabled");
        QTRY_VERIFY(module.checkIdle());
        showTab(&ui.window, "Channels");
        sim::VirtualModule &valves = ui.simulated();
        valves.setInput(0, true);
        QTRY_COMPARE(textOf(&ui.window, "ao0.value.aside"), u"4.00 mA"_s);
        VERIFY_NEAR(valves.outputStates().first().now.value, 4, 0.01);
        QCOMPARE(textOf(&ui.window, "ao0.value"), u"12.00 mA"_s); // the setpoint
        const Trace &plotted =
            find<ui::TrendPlot>(&ui.window, "Trend")->history().series().front().trace;
        QTRY_VERIFY(!plotted.isEmpty() && plotted.at(plotted.size() - 1).value < 4.01);

        ui.choose("Overview");
        QTRY_VERIFY(cellsOf(&ui.window, "Channels").contains(u"|0.0 % open|4.00 mA|Tripped"));
        valves.setInput(0, false);
        QTRY_VERIFY(cellsOf(&ui.window, "Channels").contains(u"|50.0 % open|12.00 mA|"));
    }

    void whatIsAssumedIsMarked()
    {
        Driver ui;
        ui.open(Drive, "Safety");
        const QList<QLabel *> labels = ui.window.findChildren<QLabel *>();
        const auto starred = std::ranges::find(labels, u"Watchdog tripped ☆"_s, &QLabel::text);
        QVERIFY(starred != labels.end());
        VERIFY_HAS((*starred)->toolTip(), "Assumed: Writing 0");
        QCOMPARE(std::ranges::count(labels, u"Watchdog timeout"_s, &QLabel::text), 1);
    }

    void monitorOnlyDisablesTheControls()
    {
        Driver ui;
        ui.open(Valves);
        ui.choose("Monitor only");
        QVERIFY(!find<QLineEdit>(&ui.window, "ao0.value")->isEnabled());
        QTRY_VERIFY(textOf(&ui.window, "reminders").contains(u"Monitor only"));
    }

    void feedingIsOfferedShownAndWarnedOf()
    {
        Driver ui;
        const PlantModule &module = ui.open(Drive, "Safety");
        ui.expect([](QWidget *dialog) {
            click(dialog, "Feed it from this program");
            click(dialog, "Write");
            return true;
        });
        click(&ui.window, "watchdog.enabled");
        QTRY_VERIFY(module.reading(module.model()->point(Role::WatchdogEnabled)).isOn());
        QTRY_VERIFY(textOf(&ui.window, "reminders").contains(u"being fed: 1"));
        click(&ui.window, "restarted");
        QTRY_COMPARE(ui.holding(512), 0x0001);
        ui.expectAnswer("Cancel");
        QVERIFY(!ui.quit());
        VERIFY_HAS(ui.lastMessage, "the watchdog trips after 5000 ms");
    }

    void theToolFollowsANewAddress()
    {
        Driver ui;
        const PlantModule &module = ui.open(Dampers, "Communication");
        const sim::VirtualModule &simulated = ui.simulated();
        type(&ui.window, "link.address", "9");
        pick(&ui.window, "link.baud", "19200");
        ui.expectAnswer("Write");
        click(&ui.window, "Apply");
        QTRY_COMPARE_WITH_TIMEOUT(module.entry().target.station.address, 9, 15000);
        QCOMPARE(simulated.station().serial.baud, 19200);
        QTRY_VERIFY(cellsOf(&ui.window, "Modules").contains(u"SIM1  9600 8N1, 19200 8N1"));
    }

    void networkSettingsAndTheEeprom()
    {
        Driver ui;
        ui.open(Drive, "Communication");
        type(&ui.window, "net.ip", "10.0.0.5");
        click(&ui.window, "Apply");
        VERIFY_HAS(textOf(&ui.window, "message"), "gateway");
        type(&ui.window, "net.gateway", "10.0.0.1");
        ui.expectAnswer("Write");
        click(&ui.window, "Apply");
        VERIFY_HAS(ui.lastMessage, "INIT*");
        QTRY_COMPARE(dynamic_cast<sim::EthernetModule &>(ui.simulated()).eeprom(1, 0, 8),
                     hex("0A000005 0A000001"));

        ui.expect([&](QWidget *dialog) {
            ui.lastMessage = find<QPlainTextEdit>(dialog, "EEPROM")->toPlainText();
            return dialog->close();
        });
        click(&ui.window, "Show EEPROM…");
        VERIFY_HAS(ui.lastMessage, "DAM-E3062");
    }

    void theTemperaturePanelAndTheDisplay()
    {
        Driver ui;
        ui.open(Tank);
        type(&ui.window, "ai0.high_limit", "50");
        QTRY_COMPARE(textOf(&ui.window, "ai0.alarm"), u"High alarm"_s);
        click(&ui.window, "Break the sensor wire");
        QTRY_COMPARE(textOf(&ui.window, "ai0.value.display"), u"Invalid"_s);
        showTab(&ui.window, "More settings");
        type(&ui.window, "display.text", "AbC", Qt::Key_End);
        QCOMPARE(find<ui::SevenSegment>(&ui.window, "Preview")->digits(),
                 (Words{0, 0, 10, 11, 12}));
        QCOMPARE(ui.holding(534), 0);
        type(&ui.window, "display.text", "12.34");
        QTRY_COMPARE(ui.holding(532), 0x82);
    }

    void relaysAndTheSwitchPicture()
    {
        Driver ui;
        ui.open(Relays);
        const auto &relays = dynamic_cast<sim::Dam3709 &>(ui.simulated());
        click(&ui.window, "do7");
        QTRY_COMPARE(relays.relays(), 0xB4);
        click(&ui.window, "All off");
        QTRY_COMPARE(relays.relays(), 0);
        showTab(&ui.window, "Wiring");
        type(&ui.window, "Station", "5");
        pick(&ui.window, "Baud rate", "9600");
        VERIFY_HAS(textOf(&ui.window, "switches"), ": 2, 4, 5, 8.");
    }

    void anUnknownDeviceGetsAPlainReaderAndWriter()
    {
        Driver ui;
        const auto device = std::make_shared<sim::ModbusModule>(Clock::system(), Station());
        device->declare(Table::Holding, 7, 1, 42);
        ui.session.demo->network().plug(testPort(), busWith(Clock::system(), {device}));
        must(ui.session.connectTo({.target = {testPort(), {}}}));
        ui.open(DemoSize);
        type(&ui.window, "Wire address", "7");
        click(&ui.window, "Read");
        QTRY_VERIFY(cellsOf(&ui.window, "Raw code").startsWith(u"40008|7|42 (0x002A)|"));
        type(&ui.window, "Value to write", "0x100");
        ui.expectAnswer("Write");
        click(&ui.window, "Write");
        QTRY_VERIFY(cellsOf(&ui.window, "Raw code").startsWith(u"40008|7|256 (0x0100)|"));
        ui.open(Valves, "Registers");
        VERIFY_HAS(cellsOf(&ui.window, "Registers"),
                   "AO0 · Range|4 to 20 mA|40273|12 (0x000C)|holding register 272|ao0.range");
    }

    void aValueThatWasNotEnteredIsSaidToBeDropped()
    {
        Driver ui;
        ui.open(Valves, "Safety");
        type(&ui.window, "ao0.power_on", "8", Qt::Key_Tab);
        VERIFY_HAS(bannersOf(&ui.window), "“8” was not written to AO0 FV-101");
        QCOMPARE(ui.simulated().writeCount(), 0);
    }

    void endAndHomeMoveNoValve()
    {
        Driver ui;
        const PlantModule &module = ui.open(Valves);
        auto *slider = find<QSlider>(&ui.window, "AO0, percent of span");
        QTest::keyClick(slider, Qt::Key_End);
        QTest::keyClick(slider, Qt::Key_Home);
        QVERIFY(waitForPolls(module));
        QCOMPARE(ui.simulated().writeCount(), 0);
    }

    void aLongTagLeavesThePlotItsRoom()
    {
        Driver ui;
        PlantModule &module = ui.open(Valves);
        module.setLabel(module.model()->channels.first(), {QString(100, u'W')});
        ui.window.showTrend();
        auto *plot = find<ui::TrendPlot>(shown<ui::TrendPanel>(), "Trend");
        plot->redraw();
        QTRY_VERIFY(plot->xAxis->axisRect()->width() > plot->width() / 2);
        QVERIFY(plot->span().size() < 30);
        QCOMPARE(plot->yAxis->tickLabelColor(), plot->graph(0)->pen().color());
    }

    void theManualIsSearched()
    {
        Driver ui(false);
        ui.choose("Manual");
        type(&ui.window, "Search the manual", "Keithley");
        const auto *page = ui.window.findChild<QTextBrowser *>();
        QCOMPARE(page->textCursor().selectedText().toLower(), u"keithley"_s);
    }

    void aRefusalGoesWhenItsCauseHasGone()
    {
        Driver ui;
        PlantModule &module = ui.open(Valves);
        ui.simulated().setCablePulled(true);
        QTRY_VERIFY_WITH_TIMEOUT(module.snapshot().isAway(), 20000);
        module.write(assignments("ao0.value=8"));
        VERIFY_HAS(bannersOf(&ui.window), "not online");
        ui.simulated().setCablePulled(false);
        QTRY_VERIFY_WITH_TIMEOUT(!bannersOf(&ui.window).contains(u"not online"), 30000);
    }
};

QTEST_MAIN(PanelsTest)
#include "panels_test.moc"
