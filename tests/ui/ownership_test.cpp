#include "support/driver.h"
#include "ui/sequence/sequence_panel.h"
#include "ui/shell/plant_view.h"

#include <QComboBox>

using namespace dam;
using namespace dam::test;

namespace {

/// Without waiting for what the button does, which may be another dialog.
std::function<bool(QWidget *)> pressing(const char *button)
{
    return [button](QWidget *dialog) {
        QMetaObject::invokeMethod(find<QAbstractButton>(dialog, button), &QAbstractButton::click,
                                  Qt::QueuedConnection);
        return true;
    };
}

bool isReadyToWrite(const QWidget *dialog)
{
    return find<QAbstractButton>(dialog, "Write these values")->isEnabled();
}

ui::SequencePanel *startSequence(Driver &ui, const char *button)
{
    click(&ui.window, button);
    auto *dialog = shown<ui::SequencePanel>();
    click(dialog, "Start");
    return dialog;
}

} // namespace

/// Jobs that meet, are cut off or find the module changed, through the window.
class OwnershipTest : public QObject
{
    Q_OBJECT

private slots:
    void aRangeChangedFromOutsideIsNeverWrittenAgainst()
    {
        Driver ui;
        ui.open(Valves);
        ui.registers().poke(Table::Holding, 272, 0x09);
        type(&ui.window, "ao0.value", "8");
        QTRY_VERIFY(textOf(&ui.window, "message").contains(u"is now ±10 V"));
        QCOMPARE(ui.simulated().writeCount(), 0);

        ui.registers().poke(Table::Holding, 273, 0x0B);
        QTRY_COMPARE_WITH_TIMEOUT(find<QComboBox>(&ui.window, "ao1.range")->currentText(),
                                  u"0 to 20 mA"_s, 10000);
    }

    void aWatchdogWithNoTimeIsAskedAbout()
    {
        Driver ui;
        const PlantModule &module = ui.open(Drive, "Safety");
        type(&ui.window, "watchdog.timeout", "0");
        QTRY_VERIFY(ui.holding(513) == 0 && module.checkIdle());
        ui.expectAnswer("Cancel");
        click(&ui.window, "watchdog.enabled");
        VERIFY_HAS(ui.lastMessage, "timeout is 0");
    }

    void theConnectionDialogLeavesFeedingAndJobsAlone()
    {
        Driver ui;
        PlantModule &module = ui.open(Drive);
        VERIFY_OK(module.startFeeding());
        ui::SequencePanel *sequence = startSequence(ui, "Run a sequence on AO0 voltage");
        ui.expect(pressing("OK"));
        ui.choose("Connection…");
        QVERIFY(module.isFeeding() && module.isBusy());

        ui.expect([](QWidget *dialog) {
            click(dialog, "Timeout and line options");
            type(dialog, "Timeout", "900", Qt::Key_End);
            click(dialog, "OK");
            return bannersOf(dialog).contains(u"busy with another task") && dialog->close();
        });
        ui.choose("Connection…");
        const QPointer window(sequence);
        click(sequence, "Close");
        QTRY_VERIFY(!window);

        ui.expect([](QWidget *dialog) {
            click(dialog, "Timeout and line options");
            type(dialog, "Timeout", "900");
            return true;
        });
        ui.choose("Connection…");
        QCOMPARE(module.entry().target.station.timeout, 900ms);
        const auto &drive = dynamic_cast<sim::EthernetModule &>(ui.simulated());
        const int feeds = drive.feedCount();
        QTRY_VERIFY(drive.feedCount() > feeds);
    }

    void aNewPlaceWarnsThatFeedingStops()
    {
        Driver ui;
        PlantModule &module = ui.open(Drive);
        VERIFY_OK(module.startFeeding());
        module.write(assignments("watchdog.enabled=on"));
        QTRY_VERIFY(module.checkIdle());
        ui.expect([](QWidget *dialog) {
            type(dialog, "Host", "127.0.80.7", Qt::Key_End);
            return pressing("OK")(dialog);
        });
        ui.expectAnswer("Cancel");
        ui.expect(pressing("Cancel"));
        ui.choose("Connection…");
        VERIFY_HAS(ui.lastMessage, "Feeding stops");
        QVERIFY(module.isFeeding());
    }

    void aRestoreWritesOnlyWhatItShowed()
    {
        Driver ui;
        ui.open(Valves);
        ui.registers().poke(Table::Holding, 386, 4095);
        ui.expect([&](QWidget *dialog) {
            if (!isReadyToWrite(dialog))
                return false;
            ui.registers().poke(Table::Holding, 274, 0x0B);
            ui.registers().poke(Table::Holding, 356, 4095);
            return pressing("Write these values")(dialog);
        });
        ui.expect([&](QWidget *dialog) {
            ui.lastMessage = cellsOf(dialog, "Differences");
            return bannersOf(dialog).contains(u"Not everything was written") && dialog->close();
        });
        ui.choose("Compare and restore…");
        QCOMPARE(ui.simulated().writeCount(), 0);
        VERIFY_HAS(ui.lastMessage, "AO2 · Range|0 to 20 mA|±10 V");
    }

    void aRestoreKeepsASequenceOutAndStopsAtF12()
    {
        Driver ui;
        PlantModule &module = ui.open(Valves);
        // AO1 needs its range back, and its ramp makes that take 10 s.
        ui.registers().poke(Table::Holding, 273, 0x0B);
        ui.registers().poke(Table::Holding, 354, 4095);
        ui.registers().poke(Table::Holding, 448, 5);
        click(&ui.window, "Run a sequence on AO0");
        const auto *sequence = shown<ui::SequencePanel>();

        bool couldStart = true;
        QObject::connect(&module, &ModuleOwner::noted, sequence, [&](const Text &text) {
            if (!text.toString().startsWith(u"Waiting"))
                return;
            couldStart = find<QAbstractButton>(sequence, "Start")->isEnabled();
            QTest::keyClick(QApplication::activeModalWidget(), Qt::Key_F12);
        });
        ui.expect([](QWidget *dialog) {
            return isReadyToWrite(dialog) && pressing("Write these values")(dialog);
        });
        ui.expect([](QWidget *dialog) {
            return bannersOf(dialog).contains(u"Not everything was written") && dialog->close();
        });
        ui.choose("Compare and restore…");
        QVERIFY(!couldStart);
        QCOMPARE((Words{ui.holding(273), ui.holding(354)}), (Words{0x0B, 4095}));
    }

    void aRestoreThatEnablesAWatchdogOffersToFeedIt()
    {
        Driver ui;
        const PlantModule &module = ui.open(Drive);
        ui.expectFile(ui.folder.write("drive.json", R"({"format": 1, "kind": "backup",
    "model": "DAM-E3062", "settings": {"watchdog.enabled": true}})"));
        ui.expect([](QWidget *dialog) {
            if (!isReadyToWrite(dialog))
                return false;
            click(dialog, "Feed the watchdog from this program");
            return pressing("Write these values")(dialog);
        });
        ui.expect([](QWidget *dialog) {
            return bannersOf(dialog).contains(u"Restored and read back") && dialog->close();
        });
        ui.choose("Restore from a file…");
        QVERIFY(module.isFeeding());
        QCOMPARE(ui.holding(512) & 3, 1);
    }

    void aTableThatWasSavedAgainIsShownFirst()
    {
        Driver ui;
        ui.open(Valves);
        click(&ui.window, "Run a sequence on AO0");
        const auto *sequence = shown<ui::SequencePanel>();
        pick(sequence, "Shape", "Table");
        find<QLineEdit>(sequence, "File")->setText(ui.folder.write("steps.csv", "0,4\n1,8\n"));
        QTRY_VERIFY(bannersOf(sequence).contains(u"2 steps"));
        ui.folder.write("steps.csv", "0,4\n1,20\n");
        click(sequence, "Start");
        QTRY_VERIFY(bannersOf(sequence).contains(u"The file has changed"));
        QCOMPARE(ui.simulated().writeCount(), 0);
    }

    void aQuitThatCannotPutAnOutputBackSaysSoAndTheNextRunOffersTo()
    {
        Driver ui;
        ui.open(Valves);
        sim::ModbusModule &valves = ui.registers();
        const ModuleEntries entries = ui.session.plant.entries();
        startSequence(ui, "Run a sequence on AO0");
        QTRY_COMPARE(ui.holding(352), 2457);

        ui.expect([&](QWidget *dialog) {
            valves.setCablePulled(true);
            click(dialog, "Quit");
            return true;
        });
        ui.expectAnswer("OK");
        QVERIFY(ui.quit());
        VERIFY_HAS(ui.lastMessage, "AO0 could not be put back to 11.998 mA");
        QCOMPARE(ui.session.exitStatus, terminal::Exit::NoAnswer);
        VERIFY_HAS(
            must(ui.session.workspace.changes.search({})).changes.last().cells().last().toString(),
            "ended by a fault");

        valves.setCablePulled(false);
        const int writes = valves.writeCount();
        ui.window.show();
        ui.session.plant.reset(entries);
        const PlantModule &module = ui.open(Valves);
        QTRY_COMPARE(module.snapshot().presence, Presence::Online);
        VERIFY_HAS(textOf(&ui.window, "unfinished"), "Still to be put back: AO0 = 11.998");
        QTRY_VERIFY(cellsOf(&ui.window.view(), "Modules").contains(u"Feed valves|Unfinished"));
        QCOMPARE(valves.writeCount(), writes);

        ui.expectAnswer("Write");
        click(&ui.window, "Finish it…");
        QTRY_COMPARE(ui.holding(352), 3276);
        QTRY_VERIFY(module.checkIdle() && !find(&ui.window, "unfinished"));
    }

    void aBackupShowsWhatItWouldReplaceAndKeepsTheEarlierFile()
    {
        Driver ui;
        ui.open(Valves);
        const QString path = ui.folder / "line.damplant";
        ui.expectFile(path);
        ui.choose("Back up all modules");
        const QByteArray good = contentOf(path);

        ui.registers().poke(Table::Holding, 384, 4095); // which no poll sees
        ui.expect([&](QWidget *dialog) {
            ui.lastMessage = cellsOf(dialog, "Differences");
            return dialog->close();
        });
        ui.choose("Back up all modules");
        VERIFY_HAS(ui.lastMessage, "Power-on value|20.00 mA|4.00 mA");
        QCOMPARE(contentOf(path), good);

        ui.expect(pressing("OK"));
        ui.choose("Back up all modules");
        QVERIFY(contentOf(path) != good);
        QCOMPARE(contentOf(earlierCopiesOf(path).value(0)), good);
    }

    void aPlantOpensWithoutOneOfItsModels()
    {
        Driver ui;
        const QString path = ui.folder.write("line.damplant", R"({"format": 1, "kind": "plant",
    "lines": [{"port": "SIM1", "modules": [
        {"model": "ACME-1", "settings": {"x": 5}}, {"address": 2}]}]})");
        ui.openPlant(path);
        QTRY_COMPARE(ui.session.plant.modules().last()->snapshot().presence, Presence::Online);
        ui.open(0);
        VERIFY_HAS(textOf(&ui.window, "condition"), "Put the model's file in");
        ui.choose("Save");
        VERIFY_HAS(QString::fromUtf8(contentOf(path)), "\"x\": 5");
    }

    void aLinesPortCanBeChangedAtAnyTime()
    {
        Driver ui;
        qputenv("DAMSTUDIO_DATA", ui.folder.path().toUtf8());
        const QString path = ui.folder / "line.damplant";
        ui.expectFile(path);
        ui.choose("Save");
        const QByteArray before = contentOf(path);

        ui.expect([](QWidget *dialog) {
            pick(dialog, "SIM1", "SIM2");
            click(dialog, "OK");
            if (!bannersOf(dialog).contains(u"would both be on SIM2"))
                return false;
            pick(dialog, "SIM1", "SIM3");
            click(dialog, "OK");
            return true;
        });
        ui.choose("Ports…");
        QCOMPARE(ui.open(Valves).line().endpoint().name(), u"SIM3"_s);
        QVERIFY(!ui.window.isWindowModified());
        ui.choose("Save");
        QCOMPARE(contentOf(path), before);
        ui.openPlant(path);
        QCOMPARE(ui.open(Dampers).line().endpoint().name(), u"SIM3"_s);
    }

    void aNewIpIsOfferedAndItsSerialNumberChecked()
    {
        // Both hosts exist only inside this process.
        Driver ui;
        const Endpoint newHost = Endpoint::network(u"192.0.2.5"_s);
        const auto plugIn = [&](const char *serialNumber) {
            const auto unit = std::make_shared<sim::DamE3062>(Clock::system(), serialNumber);
            ui.session.demo->network().plug(
                newHost, std::make_shared<sim::ModbusServer>(Clock::system(), unit,
                                                             sim::ModbusServer::Habits()));
        };
        plugIn("DAME999999");
        const Target occupied =
            Target::usual(newHost, must(ui.session.workspace.catalogue.named(u"E3062"_s)));
        PlantModule *other = must(ui.session.plant.add({u"Other"_s, occupied}));

        const PlantModule &module = ui.open(Drive, "Communication");
        type(&ui.window, "net.ip", "192.0.2.5");
        type(&ui.window, "net.gateway", "192.0.2.1");
        ui.expectAnswer("Write");
        click(&ui.window, "Apply");
        VERIFY_HAS(ui.lastMessage, "already uses 192.0.2.5 for Other");
        QTRY_VERIFY(module.checkIdle());
        ui.session.plant.remove(other);

        ui.simulated().setCablePulled(true);
        ui.expectAnswer("OK");
        click(&ui.window, "Look at its new IP, 192.0.2.5");
        QTRY_VERIFY(ui.lastMessage.contains(u"DAME999999, not DAME306201"));

        plugIn("DAME306201");
        click(&ui.window, "Look at its new IP, 192.0.2.5");
        QTRY_VERIFY(ui.session.plant.moduleAt(occupied));
        QCOMPARE(ui.window.view().current()->entry().name, u"Drive speed"_s);
    }
};

QTEST_MAIN(OwnershipTest)
#include "ownership_test.moc"
