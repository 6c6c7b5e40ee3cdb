#include "settings/bulk_setting.h"
#include "support/driver.h"
#include "ui/sequence/sequence_panel.h"
#include "ui/shared/module_warnings.h"
#include "ui/shell/plant_view.h"

#include <QAbstractItemView>
#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QMessageBox>

using namespace dam;
using namespace dam::test;

/// What the window says before harm is done, or in place of a success that is none.
class WarningsTest : public QObject
{
    Q_OBJECT

private slots:
    void aPollThatIsSlowerThanATimeoutIsAskedAbout()
    {
        Driver ui;
        PlantModule &module = ui.open(Valves);
        module.write(assignments("comm_timeout=3"));
        QTRY_VERIFY(module.checkIdle());
        ui.choose("1000 ms");

        ui.expectAnswer("Cancel");
        ui.choose("5000 ms");
        VERIFY_HAS(ui.lastMessage, "Feed valves: Polling every 5 s is too slow");
        QCOMPARE(ui.session.plant.pollInterval(), 1s);
        ui.expectAnswer("Continue");
        ui.choose("5000 ms");
        QCOMPARE(ui.session.plant.pollInterval(), 5s);
    }

    void aModelFileThatCannotFeedIsAskedAbout()
    {
        Driver ui;
        ui.leaveDialogsOpen();
        PlantModule &module = ui.open(Drive);
        VERIFY_OK(module.startFeeding());
        module.write(assignments("watchdog.enabled=on"));
        QTRY_VERIFY(module.checkIdle());

        int adoptions = 0;
        Model successor = *module.model();
        ui::confirmAdopting(&ui.window, ui.session.plant, successor, [&] { ++adoptions; });
        QCOMPARE(adoptions, 1);
        successor.feed = {};
        ui::confirmAdopting(&ui.window, ui.session.plant, successor, [&] { ++adoptions; });
        QCOMPARE(adoptions, 1);
        VERIFY_HAS(shown<QMessageBox>()->text(), "Drive speed: Feeding stops");
    }

    void aPercentageOnAReversedScaleIsPointedOut()
    {
        Driver ui;
        PlantModule &module = ui.open(Valves);
        const Channel &output = module.model()->channels.first();
        module.setLabel(output, {u"FV-101"_s, ProcessScale{100, 0, u"%"_s}});
        type(&ui.window, "ao0.value", "10%");
        VERIFY_HAS(textOf(&ui.window, "message"), "On the process scale that is 90 %");

        const Batch bulk = must(planBulk({{&module, &output}}, Role::PowerOn, u"20%"_s));
        VERIFY_HAS(bulk.last().consequences.last().toString(), "that is 80 %");

        click(&ui.window, "Run a sequence on AO0");
        const QWidget *sequence = shown<ui::SequencePanel>();
        pick(sequence, "Shape", "Ramp");
        VERIFY_HAS(bannersOf(sequence), "that is 100 %");
    }

    void aChangeLogThatCannotBeUsedIsSaidSo()
    {
        Driver ui(false);
        QCOMPARE(bannersOf(&ui.window), QString());
        QVERIFY(QDir().mkpath(ui.folder / "changes.jsonl"));
        QTRY_VERIFY(bannersOf(&ui.window).contains(u"not being logged"));
        ui.choose("History");
        showTab(&ui.window, "Changes on this computer");
        const QWidget *page = find<QAbstractItemView>(&ui.window, "Changes")->parentWidget();
        VERIFY_HAS(bannersOf(page), "changes.jsonl");
        ui.expectAnswer("OK");
        click(&ui.window, "Export…");
        VERIFY_HAS(ui.lastMessage, "changes.jsonl");

        QVERIFY(QDir().rmdir(ui.folder / "changes.jsonl"));
        QTRY_COMPARE(bannersOf(&ui.window), QString());
        ui.folder.write("changes.jsonl", "not an entry\n");
        QTRY_VERIFY(bannersOf(page).contains(u"changes.jsonl"));
    }

    void aRestoreThatLeavesARangeDifferentIsNoSuccess()
    {
        Driver ui;
        // A DAM-3163A, whose ranges can only be read, with one setting that can be written.
        QJsonObject definition = modelNamed("DAM-3163A").definition;
        QJsonArray points = definition.value(u"points").toArray();
        points.append(QJsonDocument::fromJson(
                          R"({"name": "n", "type": "number", "table": "holding", "address": 515})")
                          .object());
        definition.insert(u"points", points);
        must(ui.session.workspace.catalogue.add(definition));
        const auto device = makeRelative(Clock::system(), 0x3163, "A ");
        device->declare(Table::Holding, 791, 16);
        device->declare(Table::Holding, 272, 16, 0x0C);
        device->declare(Table::Holding, 515, 1, 0);
        ui.session.demo->network().plug(testPort(), busWith(Clock::system(), {device}));
        const PlantModule *module = must(ui.session.connectTo({.target = {testPort(), {}}}));
        QTRY_COMPARE(module->snapshot().presence, Presence::Online);
        ui.open(DemoSize);

        ui.expectFile(ui.folder.write("b.json", R"({"format": 1, "kind": "backup",
    "model": "DAM-3163A", "settings": {"ao3.range": "0..10V", "n": 60}})"));
        ui.expect([](QWidget *dialog) {
            click(dialog, "Write these values");
            return true;
        });
        ui.expect([&](QWidget *dialog) {
            ui.lastMessage = bannersOf(dialog);
            return dialog->close();
        });
        ui.choose("Restore from a file…");
        QVERIFY(device->writeCount() > 0);
        VERIFY_HAS(ui.lastMessage, "Not everything was written");
    }
};

QTEST_MAIN(WarningsTest)
#include "warnings_test.moc"
