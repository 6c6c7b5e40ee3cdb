#include "plant/survey.h"
#include "support/driver.h"
#include "support/program.h"
#include "ui/search/search_dialog.h"
#include "ui/sequence/sequence_panel.h"
#include "ui/shell/plant_view.h"
#include "ui/trend/trend_panel.h"
#include "ui/trend/trend_plot.h"

#include <QFileDialog>
#include <QProgressBar>
#include <QRegularExpression>
#include <QStatusBar>
#include <QTreeView>
#include <optional>

using namespace dam;
using namespace dam::test;

namespace {

/// Waits for the comparison, writes, and closes.
void expectRestore(Driver &ui)
{
    ui.expect([&](QWidget *dialog) {
        QAbstractButton *write = find<QAbstractButton>(dialog, "Write these values");
        if (write->isEnabled()) {
            ui.lastMessage = cellsOf(dialog, "Differences");
            write->animateClick();
        }
        return write->isEnabled();
    });
    ui.expect([](QWidget *dialog) {
        return bannersOf(dialog).contains(u"and read back") && dialog->close();
    });
}

} // namespace

/// Whole jobs, through the menus and dialogs.
class JobsTest : public QObject
{
    Q_OBJECT

private slots:
    void searchAddUseAndCancel()
    {
        Driver ui;
        ui.choose("New plant");
        ui.choose("Search for modules…");
        const auto *dialog = shown<ui::SearchDialog>();
        click(dialog, "Search");
        QTRY_VERIFY_WITH_TIMEOUT(cellsOf(dialog, "Modules").contains(u"address 2 on SIM1")
                                     && cellsOf(dialog, "Modules").contains(u"DAM-3709"),
                                 20000);
        click(dialog, "Add all");
        QCOMPARE(ui.session.plant.modules().size(), 4);
        QTRY_COMPARE_WITH_TIMEOUT(cellsOf(&ui.window.view(), "Modules").count(u"Online"), 4, 20000);
        click(dialog, "Cancel");
        QTRY_VERIFY(find<QAbstractButton>(dialog, "Search")->isEnabled());

        showTab(dialog, "Ethernet");
        type(dialog, "IP range", "127.0.80.1-3", Qt::Key_End);
        click(dialog, "Search");
        QTRY_VERIFY(cellsOf(dialog, "Modules").contains(u"DAM-E3041B"));
    }

    void addNameAndRemoveByHand()
    {
        Driver ui;
        ui.expect([](QWidget *dialog) {
            click(dialog, "OK");
            if (!bannersOf(dialog).contains(u"Feed valves is already at"))
                return false;
            pick(dialog, "Port", "SIM3");
            click(dialog, "OK");
            return true;
        });
        ui.choose("Add a module…");
        QTRY_VERIFY(ui.window.view().current()->model());
        ui.expect([](QWidget *dialog) {
            type(dialog, "Name", "<b>Spare</b>", Qt::Key_End);
            type(dialog, "AO0, Process value at 0 %", "-50", Qt::Key_End);
            type(dialog, "AO0, Process value at 100 %", "150");
            return true;
        });
        ui.choose("Name and tags…");
        VERIFY_HAS(cellsOf(&ui.window.view(), "Modules"), "1  <b>Spare</b>");
        QVERIFY(
            (ui.window.view().current()->entry().labels[u"ao0"_s].scale == ProcessScale{-50, 150}));
        ui.expectAnswer("Remove");
        ui.choose("Remove from the plant");
        QCOMPARE(ui.session.plant.modules().size(), DemoSize);
    }

    void backUpDriftRestoreAndReopen()
    {
        Driver ui;
        PlantModule &module = ui.open(0);
        ui.expectFile(ui.folder / "line.damplant");
        ui.choose("Back up all modules");
        QVERIFY(!ui.window.isWindowModified());
        ui.registers().poke(Table::Holding, 386, 4095);
        ui.choose("Read the settings again");
        QTRY_VERIFY(cellsOf(&ui.window.view(), "Modules").contains(u"Feed valves|Differs"));
        expectRestore(ui);
        ui.choose("Compare and restore all…");
        QCOMPARE(ui.lastMessage, u"Feed valves|AO1 FV-102 · Power-on value|10.00 V|0.00 V"_s);
        QCOMPARE(ui.holding(386), 2048);

        module.describe(u"Renamed"_s, {});
        ui.expectAnswer("Save");
        ui.choose("New plant");
        ui.openPlant(ui.session.preferences.recentFiles().first());
        QCOMPARE(ui.session.plant.modules().first()->entry().name, u"Renamed"_s);
        ui.expectAnswer("OK");
        ui.openPlant(ui.folder.write("bad.damplant", "{\"format\": 1, "));
        QCOMPARE(ui.session.plant.modules().size(), DemoSize);
    }

    void savingAsksBeforeItOverwritesAnotherProgramsChanges()
    {
        Driver ui;
        const QString path = ui.folder / "line.damplant";
        ui.expectFile(path);
        ui.choose("Save");
        ui.choose("Save");

        const QByteArray theirs = R"({"format": 1, "kind": "plant", "lines": []})";
        ui.folder.write("line.damplant", theirs);
        ui.expectAnswer("Cancel");
        ui.choose("Save");
        QCOMPARE(contentOf(path), theirs);

        ui.expectAnswer("Overwrite");
        ui.choose("Save");
        QVERIFY(contentOf(path).contains("Feed valves"));
    }

    void aMissingPortIsMapped()
    {
        Driver ui;
        qputenv("DAMSTUDIO_DATA", ui.folder.path().toUtf8());
        const QString path = ui.folder.write(
            "far.damplant",
            R"({"format": 1, "kind": "plant", "lines": [{"port": "SIM77", "modules": [{}]}]})");
        ui.expect([](QWidget *dialog) {
            pick(dialog, "SIM77", "SIM3");
            click(dialog, "OK");
            return true;
        });
        ui.openPlant(path);
        ui.openPlant(path);
        QTRY_COMPARE(ui.session.plant.modules().first()->snapshot().presence, Presence::Online);
    }

    void copySettingsAndReplace()
    {
        Driver ui;
        ui.open(0);
        ui.expect([](QWidget *dialog) {
            click(dialog, "Select all");
            click(dialog, "OK");
            return true;
        });
        expectRestore(ui);
        ui.choose("Copy settings to others…");
        QVERIFY(!ui.open(1).hasDrifted());
        QCOMPARE((Words{ui.holding(272), ui.holding(132)}), (Words{0x0C, 2}));

        const sim::VirtualModule *spare =
            ui.session.demo->moduleAt({Endpoint::serial(u"SIM3"_s), {}});
        for (const char *button : {"Next >", "Write", "Finish"}) {
            ui.expect([button](QWidget *dialog) {
                auto *next = find<QAbstractButton>(dialog, button);
                if (next)
                    next->animateClick();
                return next != nullptr;
            });
        }
        ui.expect([](QWidget *) { return false; });
        ui.choose("Replace module…");
        QCOMPARE(spare->station().address, 2);
    }

    void aSequenceRunsAndStops()
    {
        Driver ui;
        ui.open(0);
        click(&ui.window, "Run a sequence on AO0");
        const auto *dialog = shown<ui::SequencePanel>();
        pick(dialog, "Shape", "Ramp");
        type(dialog, "To", "21", Qt::Key_End);
        VERIFY_HAS(bannersOf(dialog), "outside the range");
        QVERIFY(!find<QAbstractButton>(dialog, "Start")->isEnabled());
        pick(dialog, "Shape", "Loop check");
        QCOMPARE(ui.simulated().writeCount(), 0);
        click(dialog, "Start");
        QTRY_COMPARE(ui.holding(352), 2457);
        // The bar moves within the first step, when the module has no news.
        QTRY_VERIFY(dialog->findChild<QProgressBar *>()->value() > 10);
        QCOMPARE(ui.holding(352), 2457);
        click(ui.window.statusBar(), "Stop");
        QTRY_VERIFY(bannersOf(dialog).contains(u"stopped"));
        QCOMPARE(ui.holding(352), 3276);

        // Quitting is a stop too.
        sim::ModbusModule &registers = ui.registers();
        click(dialog, "Start");
        QTRY_COMPARE(ui.holding(352), 2457);
        ui.expectAnswer("Quit");
        QVERIFY(ui.quit());
        QCOMPARE(registers.peek(Table::Holding, 352), 3276);
    }

    void recordMeasureExportAndReopen()
    {
        Driver ui;
        ui.open(0);
        ui.expectFile(ui.folder / "night.csv");
        ui.choose("Record the trend's points");
        QTRY_VERIFY(ui.session.recorder.rows() >= 5);
        ui.choose("Record the trend's points");
        auto *live = shown<ui::TrendPanel>();
        click(live, "Pause");
        QVERIFY(!live->findChild<ui::TrendPlot *>()->isFollowing());
        click(live, "Back to live");

        ui.expectFile(ui.folder / "night.csv");
        ui.choose("Open a recording…");
        const auto *replay = shown<ui::TrendPanel>();
        click(replay, "Markers");
        VERIFY_HAS(cellsOf(replay, "Values"),
                   "FV-102 (V)|-2.5013|-2.5013|-2.5013|0|-2.5013|-2.5013|-2.5013|0");
        auto *plot = replay->findChild<ui::TrendPlot *>();
        const double width = plot->span().size();
        QTest::keyClick(plot, Qt::Key_Plus);
        VERIFY_NEAR(plot->span().size(), width / 2, 1e-9);
        VERIFY_OK(plot->savePicture(ui.folder / "a.png"));
        VERIFY_OK(plot->savePicture(ui.folder / "a.pdf"));
        QVERIFY(contentOf(ui.folder / "a.png").startsWith("\x89PNG")
                && contentOf(ui.folder / "a.pdf").startsWith("%PDF"));
#ifdef Q_OS_LINUX
        const QString words = textOfPdf(ui.folder / "a.pdf").simplified();
        VERIFY_HAS(words, "A -2.5013 B -2.5013");
        QVERIFY(words.contains(QRegularExpression(uR"(\d{4}-\d\d-\d\d)"_s)));
#endif
    }

    void theMarkersStartWithinAShortRecording()
    {
        Driver ui(false);
        ui.expectFile(
            ui.folder.write("short.csv", "time (s),level (V)\n0,1\n0.1,2\n0.2,3\n0.31,4\n"));
        ui.choose("Open a recording…");
        const auto *replay = shown<ui::TrendPanel>();
        click(replay, "Markers");
        VERIFY_HAS(cellsOf(replay, "Values"), "|4|2|3|1|");
    }

    void aRestoreLeavesOutOrAcceptsSingleSettings()
    {
        Driver ui;
        const PlantModule &module = ui.open(1);
        for (const int powerOn : {384, 386, 388})
            ui.registers().poke(Table::Holding, powerOn, 4095);
        for (const char *button : {"Leave out", "Keep the module's value"}) {
            ui.expect([button](QWidget *dialog) {
                auto *view = find<QTreeView>(dialog, "Differences");
                view->setCurrentIndex(view->model()->index(0, 0));
                if (view->model()->rowCount() == 0)
                    return false;
                click(dialog, button);
                return true;
            });
        }
        expectRestore(ui);
        ui.choose("Compare and restore…");
        QCOMPARE((Words{ui.holding(384), ui.holding(386), ui.holding(388)}),
                 (Words{4095, 4095, 2048}));
        const QList<Difference> left = compare(module.entry().settings, module.snapshot());
        QCOMPARE(left.size(), 1);
        QCOMPARE(left.first().point().name, u"ao0.power_on"_s);
    }

    void anotherMakersDeviceSpoilsNoBackup()
    {
        Driver ui;
        ui.session.demo->network().plug(
            testPort(), busWith(Clock::system(), {makeSibling(Clock::system(), 0x7777)}));
        const PlantModule *other = must(ui.session.connectTo({.target = {testPort(), {}}}));
        QTRY_COMPARE(other->snapshot().presence, Presence::Online);
        ui.expectFile(ui.folder / "line.damplant");
        ui.choose("Back up all modules");
        QVERIFY(QFile::exists(ui.folder / "line.damplant"));
        std::optional<QList<Survey>> surveys;
        surveyAll(ui.session.plant.modules(), {}, [&](const auto &read) { surveys = must(read); });
        QTRY_VERIFY_WITH_TIMEOUT(surveys, 20000);
        QVERIFY(surveys->last().snapshot.isForeign());
    }

    void aRunningSequenceIsPacedAndRaisedFromTheStatusBar()
    {
        Driver ui;
        ui.open(0);
        click(&ui.window, "Run a sequence on AO0");
        auto *dialog = shown<ui::SequencePanel>();
        click(dialog, "Start");
        QTRY_VERIFY(textOf(dialog, "now").contains(u"step 1 of 10"));
        click(dialog, "Pause");
        click(dialog, "Next step");
        QTRY_VERIFY(textOf(dialog, "now").contains(u"25.0 % open"));

        ui.choose("Events");
        QVERIFY(!dialog->isVisible());
        click(ui.window.statusBar(), "job0");
        QVERIFY(dialog->isVisible());
        click(&ui.window, "Run a sequence on AO0");
        QCOMPARE(std::ranges::count_if(QApplication::allWidgets(),
                                       [](QWidget *window) {
                                           return qobject_cast<ui::SequencePanel *>(window)
                                                  != nullptr;
                                       }),
                 1);
    }

    void theTrendAndItsRecordingComeBackWithThePlant()
    {
        Driver ui;
        const QString plant = ui.folder / "line.damplant";
        ui.expectFile(plant);
        ui.choose("Save");
        ui.open(Drive);
        const QWidget *trend = ui.window.showTrend();
        const qsizetype traces = ui.session.trend.sources().size();
        click(trend, "Continue after a restart");
        ui.expect([&](QWidget *dialog) {
            ui.lastMessage = qobject_cast<QFileDialog *>(dialog)->directory().path();
            return true;
        });
        ui.expectFile(ui.folder / "run.csv");
        click(trend, "Record these points…");
        QTRY_VERIFY(ui.session.recorder.rows() > 0);
        QCOMPARE(ui.lastMessage, ui.folder.path());
        const QByteArray before = contentOf(ui.folder / "run.csv");

        ui.expectAnswer("Continue");
        ui.choose("New plant");
        ui.openPlant(plant);
        QCOMPARE(ui.session.trend.sources().size(), traces);
        QTRY_VERIFY(ui.session.recorder.rows() > 0);
        QVERIFY(contentOf(ui.folder / "run.csv").startsWith(before));

        click(ui.window.showTrend(), "Stop recording");
        ui.openPlant(plant);
        QVERIFY(!ui.session.recorder.isRecording());
    }
};

QTEST_MAIN(JobsTest)
#include "jobs_test.moc"
