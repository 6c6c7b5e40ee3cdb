#include "support/captures.h"
#include "support/driver.h"
#include "ui/listen/listen_panel.h"
#include "ui/listen/saved_traffic_panel.h"
#include "ui/shell/page_stack.h"
#include "ui/shell/plant_view.h"
#include "ui/trend/trend_plot.h"

#include <QAbstractItemView>
#include <QComboBox>
#include <QPlainTextEdit>
#include <QSlider>

using namespace dam;
using namespace dam::test;

class ListenWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void thePagesComeAliveAndStayLocked()
    {
        Driver ui;
        VERIFY_HAS(cellsOf(&ui.window, "Modules"), "SIM4  19200 8E1, listening");
        PlantModule &boiler = ui.open(Boiler);
        QTRY_VERIFY(textOf(&ui.window, "ao0.value.display").endsWith(u" mA"));
        QTRY_VERIFY(textOf(&ui.window, "ao0.value.age").endsWith(u" s ago"));
        VERIFY_HAS(bannersOf(&ui.window), "The model is from the plant. Ranges: 4 from the plant.");
        QVERIFY(!find<QSlider>(&ui.window, "ao0")->isEnabled());
        QVERIFY(!find<QComboBox>(&ui.window, "ao0.range")->isEnabled());

        showTab(&ui.window, "Master");
        QTRY_VERIFY(bannersOf(&ui.window).contains(u"off by one"));
        QTRY_VERIFY_WITH_TIMEOUT(
            cellsOf(&ui.window, "What has happened to this module").contains(u".0 mA"), 15000);

        must(ui.session.recorder.start(ui.folder / "plc.csv",
                                       {{&boiler, boiler.model()->point(u"ao1.value"_s)}}, {}));
        QTRY_VERIFY(ui.session.recorder.rows() > 1);
        ui.session.recorder.stop();
        VERIFY_HAS(QString::fromUtf8(contentOf(ui.folder / "plc.csv")), ",2.50");
    }

    void anUnknownModuleShowsCodesUntilItIsNamed()
    {
        Driver ui;
        ui.open(Stranger);
        QTRY_VERIFY(cellsOf(&ui.window, "Raw code").contains(u"40353|3071"));
        ui.expect([](QWidget *dialog) {
            pick(dialog, "Model", "DAM-3064");
            pick(dialog, "AO0", "±10 V");
            click(dialog, "OK");
            return true;
        });
        click(&ui.window, "Model and ranges…");
        QTRY_COMPARE(textOf(&ui.window, "ao0.value.display"), u"5.00 V"_s);
        QCOMPARE(textOf(&ui.window, "ao1.value.display"), u"Code 2048"_s);
    }

    void aPlottedModuleIsNamedAsASmallerModel()
    {
        Driver ui;
        const PlantModule &boiler = ui.open(Boiler);
        ui.window.showTrend();
        ui.open(Boiler);
        QCOMPARE(ui.session.trend.sources().size(), 4);
        ui.expect([](QWidget *dialog) {
            pick(dialog, "Model", "DAM-E3041B");
            click(dialog, "OK");
            return true;
        });
        click(&ui.window, "Model and ranges…");
        QCOMPARE(boiler.entry().target.model->name, u"DAM-E3041B"_s);
        QVERIFY(ui.session.trend.sources().isEmpty());
    }

    void aCrowdedLineOffersToListenAndItsTrafficIsSaved()
    {
        Driver ui(false);
        ModuleEntry boiler = ui.session.startDemo().plcEntries(Language::English).first();
        boiler.target.station.line = {};
        ui.window.view().choose(must(ui.session.plant.add(boiler)));
        QTRY_VERIFY(bannersOf(&ui.window).contains(u"Another master"));
        click(&ui.window.view(), "Listen");
        QTRY_VERIFY(shown<ui::ListenPanel>());
        const QWidget *line = shown<ui::ListenPanel>();
        QTRY_VERIFY(textOf(line, "status").contains(u"Load"));
        QTRY_VERIFY(find<QPlainTextEdit>(line, "What the master does wrong")
                        ->toPlainText()
                        .contains(u"449"));
        QCOMPARE(ui.session.plant.modules().size(), 2);

        ui.expectFile(ui.folder / "line.damtraffic");
        click(line, "Save the traffic…");
        ui.expectAnswer("Stop listening");
        click(line, "Stop listening…");
        QVERIFY(!shown<ui::ListenPanel>());
        ui.choose("Plant");
        QTRY_VERIFY(bannersOf(&ui.window).contains(u"Another master"));

        ui.expectFile(ui.folder / "line.damtraffic");
        ui.choose("Open a capture or a log…");
        const QWidget *saved = shown<ui::SavedTrafficPanel>();
        VERIFY_HAS(cellsOf(saved, "Polls"), "1 Boiler valves|Read discrete input 0–3");
        showTab(saved, "Requests");
        VERIFY_HAS(cellsOf(saved, "Requests"), "ao1.value=2.501 V");
    }

    void aGrowingCaptureShowsTagsAndItsSpikeLeadsToTheRequest()
    {
        Driver ui(false);
        ModuleEntry valves{
            u"Valves"_s,
            {Endpoint::network(u"127.0.2.80"_s), {.protocol = Protocol::Tcp}, &modelNamed("3064")},
            {{u"ao0"_s, {u"FV-101"_s}}}};
        // Planned, so that nothing is sent to it.
        valves.isPlanned = true;
        must(valves.nameRange(u"4..20mA"_s));
        must(ui.session.plant.add(valves));
        ui.session.triggers.setTriggers({must(Trigger::parse(u"FV-101>18"_s))});
        TcpCapture capture;
        capture.exchange(0, "06 0160 0CCC", "06 0160 0CCC");
        QFile file(ui.folder.write("live.pcap", std::exchange(capture.file, {})));
        ui.expectFile(file.fileName());
        ui.choose("Open a capture or a log…");
        const QWidget *panel = shown<ui::SavedTrafficPanel>();
        showTab(panel, "Requests");
        QTRY_VERIFY(cellsOf(panel, "Requests").contains(u"Valves|FV-101|Write"));

        for (const char *write : {"06 0160 0FFF", "06 0160 0CCC"})
            capture.exchange(1, write, write);
        QVERIFY(file.open(QIODevice::Append) && file.write(capture.file) > 0 && file.flush());
        QTRY_VERIFY(cellsOf(panel, "Requests").contains(u"20 mA"));
        showTab(panel, "Trend");
        emit panel->findChild<ui::TrendPlot *>()->picked(0, 1);
        QCOMPARE(find<QAbstractItemView>(panel, "Requests")->currentIndex().row(), 1);

        showTab(&ui.window, "Triggers");
        QTRY_VERIFY(cellsOf(&ui.window, "Incidents").contains(u"FV-101 rises above 18"));
        ui.expectFile(ui.folder / "twitch.pdf");
        click(&ui.window, "Save the evidence…");
        QTRY_VERIFY(contentOf(ui.folder / "twitch.pdf").startsWith("%PDF"));
    }

    void theDemosGlitchIsCaught()
    {
        Driver ui;
        ui.window.pages().showPage(ui::Page::Traffic);
        showTab(&ui.window, "Triggers");
        type(&ui.window, "Tag", "FV-601", Qt::Key_Tab);
        type(&ui.window, "Value", "18 mA");
        QCOMPARE(ui.session.triggers.triggers().size(), 1);
        QTRY_VERIFY_WITH_TIMEOUT(cellsOf(&ui.window, "Incidents").contains(u"→ 20 mA"), 150'000);
    }

    void aLineIsListenedToByName()
    {
        Driver ui(false);
        ui.session.startDemo();
        ui.expect([](QWidget *dialog) {
            pick(dialog, "Port", "SIM4");
            click(dialog, "OK");
            return true;
        });
        ui.choose("Listen to a line…");
        QTRY_COMPARE_WITH_TIMEOUT(ui.session.plant.modules().size(), 2, 30000);
        QCOMPARE(ui.session.plant.entries().first().target.station.serial.toString(),
                 u"19200 8E1"_s);
        QCOMPARE(ui.session.plant.entries().first().target.station.line.rtsInUse(), Rts::Low);
    }

    void rtsIsHighOnlyIfTheDialogSaysSo()
    {
        Driver ui(false);
        ModuleEntry boiler = ui.session.startDemo().plcEntries(Language::English).first();
        boiler.target.station.line = {};
        const PlantModule *module = must(ui.session.plant.add(boiler));
        ui.expect([](QWidget *dialog) {
            pick(dialog, "Port", "SIM4");
            pick(dialog, "RTS", "High, for an adapter that draws power from it");
            click(dialog, "OK");
            return true;
        });
        ui.choose("Listen to a line…");
        QTRY_VERIFY(module->isListening());
        QCOMPARE(module->entry().target.station.line.rtsInUse(), Rts::High);
    }
};

QTEST_MAIN(ListenWindowTest)
#include "listen_window_test.moc"
