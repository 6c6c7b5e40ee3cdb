#include "plant/plant_format.h"
#include "support/driver.h"
#include "ui/shell/plant_view.h"

#include <QMessageBox>
#include <QTcpServer>
#include <QTcpSocket>

using namespace dam;
using namespace dam::test;

/// Undo, unsaved edits, disconnecting, and outputs that were set by hand.
class EditingTest : public QObject
{
    Q_OBJECT

private slots:
    void everyKindOfEditIsUndoneAndRedoneWithoutAWrite()
    {
        Driver ui;
        Plant &plant = ui.session.plant;
        const auto step = [&] { QCoreApplication::sendPostedEvents(&ui.session.edits); };
        const auto content = [&] { return plantToJson(plant.entries()); };
        PlantModule &valves = ui.open(Valves);
        const sim::VirtualModule &simulated = ui.simulated();
        ui.session.edits.clear();
        QList<QByteArray> states{content()};
        const QList<std::function<void()>> edits{
            [&] { valves.describe(u"Renamed"_s, {}); }, [&] { valves.setSavedSettings({}); },
            [&] {
                Target elsewhere = valves.entry().target;
                elsewhere.endpoint = Endpoint::serial(u"SIM3"_s);
                must(plant.move(&valves, elsewhere));
            },
            [&] { plant.remove(plant.modules().at(Tank)); },
            [&] {
                must(
                    plant.add({.target = {Endpoint::serial(u"SIM3"_s), Station().withAddress(7)}}));
            }};
        for (const auto &edit : edits) {
            edit();
            step();
            states.append(content());
        }

        for (qsizetype i = edits.size() - 1; i >= 0; --i) {
            VERIFY_OK(ui.session.edits.take(EditHistory::Undo));
            QCOMPARE(content(), states[i]);
        }
        QVERIFY(ui.session.edits.titleOfNext(EditHistory::Undo).isEmpty());
        for (const QByteArray &state : states.sliced(1)) {
            VERIFY_OK(ui.session.edits.take(EditHistory::Redo));
            QCOMPARE(content(), state);
        }
        QCOMPARE(simulated.writeCount(), 0);
    }

    void aModuleThatHasMovedIsNotLookedForAtItsOldAddress()
    {
        Driver ui;
        PlantModule &module = ui.open(Dampers, "Communication");
        module.describe(u"Renamed"_s, {});
        QTRY_COMPARE(module.snapshot().name, u"Renamed"_s);
        type(&ui.window, "link.address", "23");
        ui.expectAnswer("Write");
        click(&ui.window, "Apply");
        QTRY_COMPARE_WITH_TIMEOUT(module.entry().target.station.address, 23, 15000);
        ui.choose("Undo the change to Renamed");
        QCOMPARE(module.entry().name, u"Dampers"_s);
        QCOMPARE(module.entry().target.station.address, 23);
    }

    void anUndoNeverStopsAJob()
    {
        Driver ui;
        PlantModule *spare =
            must(ui.session.plant.add({.target = {Endpoint::serial(u"SIM3"_s), {}}}));
        QTRY_COMPARE(spare->snapshot().presence, Presence::Online);
        spare->perform(
            {.work =
                 [](ModuleClient &client) { return client.sleepUntil(client.clock().now() + 1h); }},
            [](const Result<> &) {});
        VERIFY_FAILS(ui.session.edits.take(EditHistory::Undo), Blocked, "busy");
        QCOMPARE(ui.session.plant.modules().size(), DemoSize + 1);
    }

    void aModuleOfAListeningLineComesBackSilent()
    {
        Driver ui;
        for (const int index : {Stranger, Boiler})
            ui.session.plant.remove(ui.session.plant.modules().at(index));
        VERIFY_OK(ui.session.edits.take(EditHistory::Undo));
        QVERIFY(ui.session.plant.modules().at(Boiler)->isListening());
        QVERIFY(ui.session.plant.modules().at(Stranger)->isListening());
        QCOMPARE(ui.session.listening.endpoints().size(), 1);
    }

    void unsavedEditsAreOfferedByTheNextRunOnly()
    {
        Driver ui;
        const QString path = ui.folder / "line.damplant";
        must(ui.session.plant.save(path));
        ui.open(Valves).describe(u"Renamed"_s, {});
        QTRY_COMPARE(QDir(ui.folder / "drafts").entryList({u"*.json"_s}).size(), 1);
        ui::Session next(ui.folder.path());
        QVERIFY(next.drafts.abandoned().isEmpty());

        ui.session.plant.reset(); // as a log-off does
        ui::MainWindow window(next);
        window.show();
        VERIFY_HAS(bannersOf(&window), "Edits to line.damplant were not saved");
        QVERIFY(next.plant.modules().isEmpty());
        click(&window, "Recover");
        QCOMPARE(next.plant.modules().first()->entry().name, u"Renamed"_s);
        QVERIFY(window.isWindowModified() && !contentOf(path).contains("Renamed"));

        window.files().save();
        QVERIFY(contentOf(path).contains("Renamed"));
        QTRY_VERIFY(QDir(ui.folder / "drafts").isEmpty());
        next.plant.reset();
    }

    void editsThatAreDiscardedLeaveNoDraft()
    {
        Driver ui;
        must(ui.session.plant.save(ui.folder / "line.damplant"));
        ui.open(Valves).describe(u"Renamed"_s, {});
        ui.session.drafts.save();
        ui.expect([](QWidget *dialog) {
            qobject_cast<QMessageBox *>(dialog)->button(QMessageBox::Discard)->click();
            return true;
        });
        QVERIFY(ui.quit());
        QVERIFY(QDir(ui.folder / "drafts").isEmpty());
    }

    void theSamplesOpen()
    {
        const QByteArray sample = contentOf(testFile("samples/plant-4.damplant"));
        const ModuleEntries entries = must(readPlant(sample, builtInModels()));
        QCOMPARE(entries.first().labels[u"ao0"_s].description, u"Feed to reactor 1"_s);
        QCOMPARE(plantToJson(entries, listChoicesIn(sample)), sample);
        QCOMPARE(must(readDraft(contentOf(testFile("samples/draft-1.json")), builtInModels()))
                     .entries.first()
                     .name,
                 u"Feed valves"_s);

        const Scratch folder;
        folder.write("events.jsonl",
                     contentOf(testFile("samples/events-1.jsonl")) + "{\"en\":\"cut o");
        ui::Session(folder.path())
            .workspace.events.add({.text = Text::plain(u"later"_s),
                                   .time = QDateTime::currentDateTimeUtc().addSecs(-1)});
        const QList<Event> events = ui::Session(folder.path()).archive.earlier();
        QCOMPARE(events.size(), 2);
        QCOMPARE(events.first().text.toString(Language::Chinese), u"模块已恢复应答。"_s);
    }

    void disconnectingWarnsAndThenSendsNothing()
    {
        Driver ui;
        PlantModule &valves = ui.open(Valves);
        PlantModule &drive = *ui.session.plant.modules().at(Drive);
        must(drive.startFeeding());
        valves.write(assignments("comm_timeout=30"));
        drive.write(assignments("watchdog.enabled=on"));
        QTRY_VERIFY(valves.checkIdle() && drive.checkIdle());
        ui.expectAnswer("Disconnect");
        ui.choose("Disconnect");
        QCOMPARE(ui.lastMessage, u"Feed valves|Outputs go to their power-on values after 30 s|"
                                 "Drive speed|Outputs go to their safe values after 5000 ms"_s);
        QVERIFY(!drive.isFeeding());
        VERIFY_FAILS(drive.startFeeding(), Blocked, "disconnected");
        VERIFY_FAILS(valves.preview(assignments("ao0.value=5")), Blocked, "disconnected");
        QVERIFY(ui.session.listening.endpoints().isEmpty());
        QVERIFY(ui.session.plant.modules().at(Boiler)->line().isListening());

        // A module that joins a disconnected line does not open it either.
        const TrafficLog &traffic = ui.session.workspace.lines.context().traffic;
        qint64 cursor = 0;
        traffic.takeSince(cursor);
        QVERIFY(must(ui.session.plant.add(
                         {.target = {valves.line().endpoint(), Station().withAddress(5)}}))
                    ->isDisconnected());
        ui.choose("Overview");
        QTRY_VERIFY(
            cellsOf(&ui.window, "Channels")
                .contains(u"|Disconnected|Feed valves|AO0|4 to 20 mA|0..100 % open|4.00 mA|"));
        QCOMPARE(traffic.takeSince(cursor).size(), 0);

        ui.choose("Connect");
        QTRY_COMPARE(valves.snapshot().presence, Presence::Online);
        QCOMPARE(ui.session.listening.endpoints().size(), 1);
    }

    void disconnectingClosesTheSocket()
    {
        QTcpServer server;
        QVERIFY(server.listen(QHostAddress::LocalHost));
        Driver ui(false);
        Target target =
            Target::usual(Endpoint::network(u"127.0.0.1"_s, server.serverPort()), nullptr);
        target.station.timeout = Station::longestTimeout;
        must(ui.session.plant.add({.target = target}));
        QTRY_VERIFY(server.hasPendingConnections());
        const QTcpSocket *socket = server.nextPendingConnection();
        ui.choose("Disconnect");
        QTRY_COMPARE(socket->state(), QAbstractSocket::UnconnectedState);
    }

    void outputsSetByHandAreCountedNamedAndPutBack()
    {
        Driver ui;
        const PlantModule &valves = ui.open(Valves);
        for (const char *button :
             {"Set AO0 to 100 %", "Set AO0 to 75 %", "Set AO1 to 0 %", "Set AO2 to 0 %"}) {
            click(&ui.window, button);
            QTRY_VERIFY(valves.checkIdle());
        }
        ui.registers().poke(Table::Holding, 356, 3000); // a PLC takes AO2
        QTRY_COMPARE(valves.drivenOutputs().size(), 2);

        ui.expectAnswer("Cancel");
        QVERIFY(!ui.quit());
        VERIFY_HAS(ui.lastMessage, "AO0 FV-101 is left at 16.00 mA, set by hand. It was 12.00 mA.");

        ui.expectAnswer("Put back");
        click(&ui.window, "Set by hand: 2 · Put back…");
        QTRY_COMPARE((Words{ui.holding(352), ui.holding(354), ui.holding(356)}),
                     (Words{3276, 1536, 3000}));
        QTRY_VERIFY(!find(&ui.window, "driven"));
        QTRY_VERIFY(valves.checkIdle());
        QVERIFY(ui.quit());
    }
};

QTEST_MAIN(EditingTest)
#include "editing_test.moc"
