#include "support/driver.h"
#include "ui/loops/check_panel.h"
#include "ui/shell/plant_view.h"

#include <QLineEdit>
#include <QTreeView>

using namespace dam;
using namespace dam::test;

namespace {

void keyInFocus(const char *typed = "")
{
    QTest::keyClicks(QApplication::focusWidget(), QString::fromUtf8(typed));
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
}

QString instructionOf(const Driver &ui)
{
    return shown<ui::CheckPanel>() ? textOf(&ui.window, "instruction") : QString();
}

void answerWhenAsked(const Driver &ui, const char *prompt, const char *typed = "")
{
    const auto isAsked = [&] {
        return instructionOf(ui).contains(QString::fromUtf8(prompt))
               && !instructionOf(ui).contains(u"settling");
    };
    QTRY_VERIFY2_WITH_TIMEOUT(isAsked(), prompt, 15000);
    keyInFocus(typed);
}

void selectRowWith(const Driver &ui, const char *table, const char *words)
{
    const QString wanted = QString::fromUtf8(words);
    QTRY_VERIFY(cellsOf(&ui.window, table).contains(wanted));
    auto *view = find<QTreeView>(&ui.window, table);
    for (int column = 0; column < view->model()->columnCount(); ++column) {
        for (const QModelIndex &index : view->model()->match(
                 view->model()->index(0, column), Qt::DisplayRole, wanted, 1, Qt::MatchContains))
            view->setCurrentIndex(index);
    }
}

} // namespace

/// Loop checks, fail-safe tests and the history, in the window.
class LoopsPageTest : public QObject
{
    Q_OBJECT

private slots:
    void loopsAreWorkedFromTheKeyboardAndSurviveARestart()
    {
        const Scratch site;
        const QString path = site / "p.damplant";
        {
            Driver ui;
            ui.open(Valves);
            must(ui.session.plant.save(path));
            ui.choose("Loops");
            QTRY_VERIFY(textOf(&ui.window, "progress").contains(u"0 of"));
            keyInFocus();
            for (const char *prompt : {"whole range", "0.0 % open", "50.0 % open", "100.0 % open"})
                answerWhenAsked(ui, prompt);
            QTRY_VERIFY(bannersOf(&ui.window).contains(u"FV-101: Passed."));
            QCOMPARE(ui.holding(352), 3276);

            keyInFocus();
            answerWhenAsked(ui, "FV-102 will cross");
            answerWhenAsked(ui, "-10.00 V", "10");
            answerWhenAsked(ui, "at 0.00 V");
            answerWhenAsked(ui, "at 10.00 V", "-10");
            QTRY_VERIFY(bannersOf(&ui.window).contains(u"It is reversed."));
            keyInFocus("Swap the leads");
            showTab(&ui.window, "Punch list");
            QTRY_VERIFY(cellsOf(&ui.window, "Punch list").contains(u"Swap the leads"));
        }
        Driver ui(false);
        ui.session.startDemo();
        ui.openPlant(path);
        ui.choose("Loops");
        QTRY_VERIFY(textOf(&ui.window, "progress").contains(u"1 of"));
        VERIFY_HAS(cellsOf(&ui.window, "Loop checks"), "Swap the leads");

        showTab(&ui.window, "Punch list");
        selectRowWith(ui, "Punch list", "Swap the leads");
        ui.expect([](QWidget *dialog) {
            type(dialog, "Reason", "Air to close");
            return true;
        });
        click(&ui.window, "Accept as intended…");
        QTRY_VERIFY(cellsOf(&ui.window, "Punch list").contains(u"Air to close"));

        ui.expect([](QWidget *dialog) {
            type(dialog, "Client", "Works 2");
            return true;
        });
        ui.expectFile(site / "report.pdf");
        click(&ui.window, "Handover report…");
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(site / "report.pdf"), 30000);
    }

    void theListFillsThePage()
    {
        Driver ui;
        ui.window.resize(1300, 700);
        ui.choose("Loops");
        QTRY_VERIFY(find<QAbstractItemView>(&ui.window, "Loop checks")->width() > 1000);
    }

    void aHeldKeyConfirmsNothingAndF12PutsBack()
    {
        Driver ui;
        ui.open(Valves);
        ui.choose("Loops");
        QTRY_VERIFY(textOf(&ui.window, "progress").contains(u"0 of"));
        keyInFocus();
        answerWhenAsked(ui, "whole range");
        QTRY_VERIFY(instructionOf(ui).contains(u"should be at"));
        QKeyEvent repeated(QEvent::KeyPress, Qt::Key_Return, {}, {}, true);
        QApplication::sendEvent(QApplication::focusWidget(), &repeated);
        VERIFY_HAS(instructionOf(ui), "should be at 0.0");
        QCOMPARE(ui.holding(352), 2457);

        click(&ui.window, "Check this loop"); // one at a time
        QTest::keyClick(&ui.window, Qt::Key_F12);
        QTRY_VERIFY(!shown<ui::CheckPanel>());
        QCOMPARE(ui.holding(352), 3276);
        VERIFY_HAS(textOf(&ui.window, "progress"), "0 of");
    }

    void feedingPausesForTheTestAndGoesOnAfterIt()
    {
        Driver ui;
        PlantModule &drive = ui.open(Drive);
        must(drive.startFeeding());
        for (const auto &[address, value] : {std::pair(1040, 0), {513, 1500}})
            ui.registers().poke(Table::Holding, address, quint16(value));
        drive.write(assignments("watchdog.timeout=1.5s watchdog.enabled=on"));
        QTRY_COMPARE(ui.holding(512) & 3, 1);
        QTRY_VERIFY(drive.checkIdle());
        ui.choose("Loops");
        showTab(&ui.window, "Fail-safe tests");
        selectRowWith(ui, "Fail-safe tests", "SC-401");
        click(&ui.window, "Test these");
        answerWhenAsked(ui, "left to trip");
        QTRY_VERIFY_WITH_TIMEOUT(bannersOf(&ui.window).contains(u"SC-401: Passed."), 20000);
        const auto &unit = dynamic_cast<sim::EthernetModule &>(ui.simulated());
        const int feeds = unit.feedCount();
        QTRY_VERIFY(unit.feedCount() > feeds);
        QCOMPARE(ui.holding(512) & 3, 1);
        QCOMPARE(ui.holding(1072), 2048);
    }

    void closingThePlantEndsAllTests()
    {
        Driver ui;
        ui.choose("Loops");
        showTab(&ui.window, "Fail-safe tests");
        QTRY_VERIFY(ui.session.plant.modules().at(Tank)->snapshot().presence == Presence::Online);
        click(&ui.window, "Test all");
        answerWhenAsked(ui, "Tank temperature will be fed");
        QTRY_VERIFY(instructionOf(ui).contains(u"Waiting for the watchdog"));
        auto &tank = ui.session.demo->thermometer();
        QCOMPARE(tank.peek(Table::Coil, 0), 1);
        ui.session.plant.reset();
        QCOMPARE(tank.peek(Table::Coil, 0), 0);
        ui.choose("Loops");
        QTRY_VERIFY(textOf(&ui.window, "progress").contains(u"0 of 0"));
    }

    void theHistoryTakesAChangeBackAndComparesBaselines()
    {
        Driver ui;
        PlantModule &valves = ui.open(Valves);
        ui.choose("History");
        ui.expect([](QWidget *dialog) {
            type(dialog, "Name", "Start");
            return true;
        });
        ui.expectAnswer("Continue");
        ui.choose("Take a baseline…");
        QTRY_VERIFY_WITH_TIMEOUT(cellsOf(&ui.window, "History of the plant").contains(u"Start"),
                                 15000);

        valves.write(assignments("ao.rate=1V/s"));
        QTRY_VERIFY(ui.holding(448) == 5 && valves.checkIdle());
        QString differences;
        ui.expect([](QWidget *dialog) {
            click(dialog, "OK");
            return true;
        });
        ui.expect([&](QWidget *dialog) {
            differences = cellsOf(dialog, "Differences");
            click(dialog, "Close");
            return true;
        });
        ui.choose("Compare baselines…");
        QTRY_VERIFY_WITH_TIMEOUT(differences.contains(userName()), 15000);

        selectRowWith(ui, "History of the plant", "1V/s");
        ui.expect([](QWidget *dialog) {
            type(dialog, "Reason", "Too slow", Qt::Key_End);
            click(dialog, "Take back");
            return true;
        });
        click(&ui.window, "Take back…");
        QTRY_COMPARE(ui.holding(448), 0);
        QTRY_VERIFY(cellsOf(&ui.window, "History of the plant").contains(u"Too slow"));
    }
};

QTEST_MAIN(LoopsPageTest)
#include "loops_page_test.moc"
