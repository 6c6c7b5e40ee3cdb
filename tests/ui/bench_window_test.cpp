#include "calibration/bench_settings.h"
#include "calibration/record_store.h"
#include "meter/reference.h"
#include "support/driver.h"
#include "ui/calibration/bench_panel.h"

#include <QComboBox>
#include <QLineEdit>

using namespace dam;
using namespace dam::test;

namespace {

ui::BenchPanel *openBench(Driver &ui, Demo module)
{
    ui.open(module);
    ui.choose("Calibrate…");
    auto *bench = shown<ui::BenchPanel>();
    ui.window.activateWindow();
    if (!QTest::qWaitForWindowActive(&ui.window))
        qFatal("The bench does not become active.");
    return bench;
}

/// To whatever has the focus.
void press(const QWidget *bench, const char *text, Qt::Key last = Qt::Key_Return)
{
    QTest::keyClicks(bench->focusWidget(), QString::fromUtf8(text));
    QTest::keyClick(bench->focusWidget(), last);
}

bool asks(const QWidget *bench, const char *words)
{
    const auto *next = find<QAbstractButton>(bench, "Continue");
    return next && next->isEnabled()
           && textOf(bench, "instruction").contains(QString::fromUtf8(words));
}

} // namespace

class BenchWindowTest : public QObject
{
    Q_OBJECT

private slots:
    void calibrateRetryAndCompareWithAsFound()
    {
        Driver ui;
        ui.open(0);
        ui.choose("Calibrate…");
        const auto *bench = shown<ui::BenchPanel>();
        pick(bench, "Channel", "AO1");
        type(bench, "Settling", "0", Qt::Key_End);
        type(bench, "Points", "0, 100", Qt::Key_End);
        ui.session.demo->meter().answerOnce("9.9E37");
        click(bench, "Start");
        click(bench, "Continue");
        QTRY_VERIFY(textOf(bench, "instruction").contains(u"overload"));
        click(bench, "Retry this point");
        QTRY_VERIFY(bannersOf(bench).contains(u"Fail. Record"));
        QCOMPARE(ui.holding(354), 1536);

        dynamic_cast<sim::Dam3064 &>(ui.simulated()).setGainError(1, 0);
        showTab(bench, "Set-up");
        pick(bench, "Stage", "As left");
        click(bench, "Start");
        click(bench, "Continue");
        QTRY_VERIFY(bannersOf(bench).contains(u"Pass. Record"));
        VERIFY_HAS(cellsOf(bench, "Results"), "|+0.2");
        showTab(bench, "History");
        QCOMPARE(cellsOf(bench, "History").count(u"Feed valves"), 2);
    }

    void aTypedRunFromTheKeyboardSurvivesTyposAndServesTheNextModule()
    {
        Driver ui;
        auto *bench = openBench(ui, Valves);
        ui.expect([](QWidget *dialog) {
            type(dialog, "Name", "Handheld", Qt::Key_End);
            type(dialog, "Range 1", "100 mA", Qt::Key_End);
            type(dialog, "Accuracy 1", "0.005% + 0.001%");
            return true;
        });
        click(bench, "New…");
        VERIFY_HAS(textOf(bench, "reference details"), "0.001 % of the 100 mA range");
        type(bench, "Settling", "0", Qt::Key_End);
        type(bench, "Points", "50", Qt::Key_End);
        type(bench, "Readings a point", "1", Qt::Key_Tab);
        type(bench, "Serial number", "A1");

        QTRY_VERIFY(asks(bench, "Disconnect AO0"));
        press(bench, "");
        QTRY_VERIFY(asks(bench, "Type the meter's reading"));
        press(bench, "99", Qt::Key_Escape);
        QVERIFY(bench->isVisible() && textOf(bench, "Reading").isEmpty());
        press(bench, "120.03");
        QTRY_VERIFY(asks(bench, "far from"));
        press(bench, "12.3");
        QTRY_VERIFY(asks(bench, "type its number"));
        press(bench, "1");
        QTRY_VERIFY(asks(bench, "Type the meter's reading"));
        press(bench, "12.003");
        QTRY_VERIFY(asks(bench, "type its number"));
        press(bench, "");
        QTRY_VERIFY(bannersOf(bench).contains(u"Pass. Record"));
        VERIFY_HAS(cellsOf(bench, "Results"), "1*|");

        press(bench, ""); // on Next module
        press(bench, "A2");
        QTRY_VERIFY(asks(bench, "Disconnect AO0"));
        QCOMPARE(recordsIn(ui.session.workspace).last().particulars.serialNumber, u"A2"_s);
        QCOMPARE(recordsIn(ui.session.workspace).last().particulars.reference, u"Handheld"_s);
        ui.expectAnswer("Stop the run");
        click(bench, "Close");
        QTRY_VERIFY(!shown<ui::BenchPanel>());

        // The set-up is there for another module of the model, and not for another model.
        bench = openBench(ui, Dampers);
        QCOMPARE(textOf(bench, "Points"), u"50"_s);
        QCOMPARE(find<QComboBox>(bench, "Reference")->currentText(), u"Handheld"_s);
        QCOMPARE(textOf(bench, "Serial number"), QString());
        click(bench, "Close");
        bench = openBench(ui, Tank);
        QCOMPARE(find<QComboBox>(bench, "Reference")->currentIndex(), 0);
        click(bench, "Close");

        bench = openBench(ui, Valves);
        // A2 was stopped before its first point, and so has no record.
        QCOMPARE(textOf(bench, "Serial number"), u"A1"_s);
        ui.expectAnswer("Cancel");
        type(bench, "Serial number", "A1");
        VERIFY_HAS(ui.lastMessage, "A1 was checked today");
    }

    void anRtdRunShowsTheLiveReadingAndTakesTheValueApplied()
    {
        Driver ui;
        const auto *bench = openBench(ui, Tank);
        type(bench, "Settling", "0", Qt::Key_End);
        ui.expect([](QWidget *dialog) {
            click(dialog, "Start"); // its alarm drives an output
            return true;
        });
        type(bench, "Points", "50");
        QTRY_VERIFY(asks(bench, "Connect the reference"));
        press(bench, "");
        QTRY_VERIFY(asks(bench, "Apply"));
        VERIFY_HAS(textOf(bench, "live reading"), "The module reads");
        press(bench, "50.5");
        QTRY_VERIFY_WITH_TIMEOUT(asks(bench, "type its number"), 20000);
        VERIFY_HAS(cellsOf(bench, "Results"), "|50.500");
    }

    void theMeterCanBeTested()
    {
        Driver ui;
        const auto *bench = openBench(ui, Valves);
        click(bench, "Test the meter");
        QTRY_VERIFY(textOf(bench, "meter test").contains(u"Simulated meter"));
    }

    void theReferenceInSettingsOfFormat1IsSavedByName()
    {
        Driver ui;
        for (const auto &[key, text] : {std::pair(u"reference"_s, u"34461A"_s),
                                        {u"meter"_s, u"127.0.0.1:5025"_s},
                                        {u"due"_s, u"2027-03-31"_s},
                                        {u"traceability"_s, u"C17"_s},
                                        {u"accuracy"_s, u"0.01%+0.002"_s}})
            ui.session.preferences.rememberText(key, text);
        const auto *bench = openBench(ui, Valves);
        pick(bench, "Reference", "34461A");
        ui.expect([](QWidget *dialog) {
            type(dialog, "Range 1", "100 mA");
            return true;
        });
        click(bench, "Edit…");
        const Reference expected{.name = u"34461A"_s,
                                 .due = {2027, 3, 31},
                                 .traceability = u"C17"_s,
                                 .meter = u"127.0.0.1:5025"_s,
                                 .accuracies = {{0.01, 0.002, 0, 100, Unit::Milliamp}}};
        QCOMPARE(must(ReferenceStore(ui.session.workspace).list()), QList{expected});
    }

    void aBatchOfFiveSaysWhichFailedAndWhy()
    {
        Driver ui;
        auto *bench = openBench(ui, Dampers);
        for (const char *range : {"±10 V", "4 to 20 mA"})
            click(bench, range);
        type(bench, "Settling", "0", Qt::Key_End);
        type(bench, "Points", "100", Qt::Key_End);
        type(bench, "Readings a point", "1", Qt::Key_Tab);
        type(bench, "Due in (months)", "12", Qt::Key_Tab);
        QTRY_VERIFY(textOf(bench, "forecast").contains(u"4 to 20 mA: TUR"));
        ui.expect([](QWidget *dialog) {
            type(dialog, "Name", "Incoming");
            return true;
        });
        click(bench, "Save this procedure…");
        QCOMPARE(must(ProcedureStore(ui.session.workspace).named(u"incoming"_s)).ranges.size(), 2);

        for (const char *serial : {"U1", "U2", "U3", "U4", "U5"}) {
            const bool isBad = serial[1] == '3';
            dynamic_cast<sim::Dam3064 &>(ui.simulated()).setGainError(0, isBad ? 0.004 : 0);
            type(bench, "Serial number", serial);
            for (const char *prompt : {"VOUT", "IOUT", isBad ? "number of its row" : ""}) {
                if (*prompt == 0)
                    continue;
                QTRY_VERIFY2_WITH_TIMEOUT(asks(bench, prompt), prompt, 15000);
                press(bench, "");
            }
            QTRY_VERIFY_WITH_TIMEOUT(bannersOf(bench).contains(u". Record"), 15000);
            VERIFY_HAS(cellsOf(bench, "Results"), "4 to 20 mA");
            QCOMPARE((Words{ui.holding(272), ui.holding(352)}), (Words{0x09, 3071}));
            click(bench, "Next module");
        }

        ui.session.plant.reset();
        ui.choose("Bench");
        showTab(&ui.window, "Register");
        QTRY_COMPARE(textOf(&ui.window, "batch"),
                     u"Units: 5. Passed: 4. Failed: 1. Incomplete: 0."_s);
        pick(&ui.window, "Records", "Not passed");
        VERIFY_HAS(cellsOf(&ui.window, "Register"), "U3|");
        VERIFY_HAS(cellsOf(&ui.window, "Register"), "4 to 20 mA: +0.");
        ui.expect([](QWidget *dialog) {
            click(dialog, "OK");
            return true;
        });
        ui.expectFile(ui.folder / "batch.pdf");
        click(&ui.window, "Print a batch…");
        QTRY_VERIFY_WITH_TIMEOUT(QFile::exists(ui.folder / "batch.pdf"), 30000);
    }
};

QTEST_MAIN(BenchWindowTest)
#include "bench_window_test.moc"
