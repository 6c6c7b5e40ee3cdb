#include "support/driver.h"
#include "ui/calibration/bench_panel.h"
#include "ui/sequence/sequence_panel.h"
#include "ui/shell/plant_view.h"
#include "ui/widgets/prompts/progress_dialog.h"

#include <QDirIterator>
#include <QMenu>
#include <QMessageBox>
#include <QRegularExpression>

using namespace dam;
using namespace dam::test;

namespace {

constexpr int ao0Value = 352;
constexpr quint16 valvesAtFirst = 3276;
constexpr quint16 dampersAtFirst = 3071;

/// A window whose dialogs stay open until the test answers them.
struct Unanswered : Driver
{
    Unanswered() { leaveDialogsOpen(); }

    static QWidget *dialog() { return QApplication::activeModalWidget(); }
    static QString message()
    {
        const auto *box = qobject_cast<QMessageBox *>(dialog());
        return box ? box->text() : QString();
    }

    quint16 valvesOutput() const { return valves.peek(Table::Holding, ao0Value); }
    quint16 dampersOutput() const { return dampers.peek(Table::Holding, ao0Value); }

    QWidget *openSequence(Demo module)
    {
        const PlantModule &opened = open(module);
        click(&window, "Run a sequence on AO0");
        return ui::JobPanel::named(opened, u"ao0"_s);
    }

    QWidget *openBench()
    {
        open(Valves);
        choose("Calibrate…");
        return shown<ui::BenchPanel>();
    }

    /// Leaves the output at its first point.
    QWidget *startCalibration()
    {
        QWidget *bench = openBench();
        type(bench, "Settling", "600", Qt::Key_End);
        click(bench, "Start");
        click(bench, "Continue");
        if (!QTest::qWaitFor([this] { return valvesOutput() != valvesAtFirst; }))
            qFatal("The calibration does not move its output.");
        return bench;
    }

    sim::ModbusModule &simulatedAt(Demo module) const
    {
        const Target &target = session.plant.modules().at(module)->entry().target;
        return dynamic_cast<sim::ModbusModule &>(*session.demo->moduleAt(target));
    }

    sim::ModbusModule &valves = simulatedAt(Valves);
    sim::ModbusModule &dampers = simulatedAt(Dampers);
};

} // namespace

/// Dialogs that are open while their module, model, plant or window goes away.
class PromptsTest : public QObject
{
    Q_OBJECT

private slots:
    void aJobPanelsDialogGoesWithItsModule_data()
    {
        QTest::addColumn<QByteArray>("opener");
        QTest::addColumn<QByteArray>("command");
        QTest::addColumn<QByteArray>("answer");
        for (const QByteArray opener : {"New…", "Choose…", "Close"}) {
            QTest::addRow("%s, new", opener.data())
                << opener << QByteArray("New plant") << QByteArray("Continue");
            QTest::addRow("%s, quit", opener.data())
                << opener << QByteArray("Quit") << QByteArray("Quit");
            QTest::addRow("%s, remove", opener.data())
                << opener << QByteArray("Remove from the plant") << QByteArray("Remove");
        }
    }

    void aJobPanelsDialogGoesWithItsModule()
    {
        QFETCH(QByteArray, opener);
        QFETCH(QByteArray, command);
        QFETCH(QByteArray, answer);
        Unanswered ui;
        click(ui.openSequence(Dampers), "Start");
        QTRY_VERIFY(ui.dampersOutput() != dampersAtFirst);

        QPointer<QWidget> jobPanel;
        if (opener == "New…") {
            jobPanel = ui.openBench();
        } else if (opener == "Close") {
            jobPanel = ui.startCalibration();
        } else {
            jobPanel = ui.openSequence(Valves);
            pick(jobPanel, "Shape", "Table");
        }
        click(jobPanel, opener.data());
        const QPointer dialog = ui.dialog();
        QVERIFY(dialog);

        ui.choose(command.data());
        while (ui.dialog() && ui.dialog() != dialog)
            click(ui.dialog(), answer.data());
        QTRY_VERIFY(!dialog && !jobPanel);
        QVERIFY(!ui.dialog());
        QCOMPARE(ui.window.isVisible(), command != "Quit");
        QCOMPARE(ui.valvesOutput(), valvesAtFirst);

        // Only a removal leaves the other module's sequence running.
        QCOMPARE(ui.dampersOutput() != dampersAtFirst, answer == "Remove");
        QTest::keyClick(&ui.window, Qt::Key_F12);
        QTRY_COMPARE(ui.dampersOutput(), dampersAtFirst);
    }

    void aRunIsCancelledWhileALaterDialogIsOpen()
    {
        Unanswered ui;
        const QPointer bench = ui.startCalibration();
        click(bench, "Close");
        const QWidget *question = ui.dialog();
        ui.choose("About DAM Studio");
        const QWidget *later = ui.dialog();
        QVERIFY(later != question);

        click(question, "Stop the run");
        QTRY_COMPARE(ui.valvesOutput(), valvesAtFirst);
        QTRY_VERIFY(!bench);
        QVERIFY(later->isVisible());
    }

    void aQuestionGoesWhenItsModelIsCorrected_data()
    {
        QTest::addColumn<QByteArray>("command");
        QTest::newRow("range") << QByteArray();
        for (const char *command : {"Name and tags…", "Compare and restore…", "Replace module…"})
            QTest::newRow(command) << QByteArray(command);
    }

    void aQuestionGoesWhenItsModelIsCorrected()
    {
        QFETCH(QByteArray, command);
        Unanswered ui;
        ui.open(Valves);
        if (command.isEmpty())
            pick(&ui.window, "ao1.range", "4 to 20");
        else
            ui.choose(command.data());
        QTRY_VERIFY(!shown<ui::ProgressDialog>());
        const QPointer question = ui.dialog();
        QVERIFY(question);

        // What a trial does with its corrected file: the same name, and another object.
        VERIFY_OK(ui.session.plant.adopt(modelNamed("DAM-3064")));
        QVERIFY(!ui.dialog());
        QTRY_VERIFY(!question);
        QCOMPARE(ui.valves.writeCount(), 0);
    }

    void aDialogGoesWithItsPlant()
    {
        Unanswered ui;
        ui.choose("Add a module…");
        QVERIFY(ui.dialog());
        ui.session.plant.reset();
        QVERIFY(!ui.dialog());
    }

    void workStopsWhenItsDialogLosesAModule()
    {
        Unanswered ui;
        // AO1 needs its range back, and its ramp makes that take 10 s.
        ui.valves.poke(Table::Holding, 273, 0x0B);
        ui.valves.poke(Table::Holding, 354, 4095);
        ui.valves.poke(Table::Holding, 448, 5);
        ui.choose("Compare and restore all…");
        QTRY_VERIFY_WITH_TIMEOUT(!shown<ui::ProgressDialog>(), 20000);
        click(ui.dialog(), "Write these values");
        QTRY_VERIFY(ui.valves.writeCount() > 0);

        ui.session.plant.remove(ui.session.plant.modules().at(Tank));
        QVERIFY(!ui.dialog());
        QTRY_VERIFY(ui.session.plant.modules().at(Valves)->checkIdle());
        QCOMPARE(ui.valves.peek(Table::Holding, 273), 0x0B);
    }

    void quittingSavesFirstAndACancelledSaveKeepsTheWindow()
    {
        Unanswered ui;
        const QString path = ui.folder / "line.damplant";
        ui.choose("Save");
        chooseFile(ui.dialog(), path);
        ui.open(Valves).describe(u"Renamed"_s, {});
        ui.folder.write("line.damplant", R"({"format": 1, "kind": "plant", "lines": []})");

        for (const char *answer : {"Cancel", "Overwrite"}) {
            QVERIFY(!ui.quit());
            click(ui.dialog(), "Save");
            click(ui.dialog(), answer);
            QVERIFY(!ui.dialog());
        }
        QVERIFY(!ui.window.isVisible());
        QVERIFY(contentOf(path).contains("Renamed"));
    }

    void aFileDialogAsksBeforeOverwritingAndNamesAMissingFile()
    {
        Unanswered ui;
        const QString path = ui.folder.write("help.txt", "precious");
        ui.choose("Save a diagnostic file…");
        QWidget *files = ui.dialog();
        chooseFile(files, ui.folder / "help");
        VERIFY_HAS(ui.message(), "help.txt exists already");
        click(ui.dialog(), "Cancel");
        QCOMPARE(contentOf(path), "precious");
        chooseFile(files, path);
        click(ui.dialog(), "Overwrite");
        QVERIFY(!ui.dialog() && contentOf(path).contains("ao0.range"));

        ui.choose("Open a plant…");
        chooseFile(ui.dialog(), ui.folder / "none.damplant");
        VERIFY_HAS(ui.message(), "There is no file none.damplant");
    }

    void theTreesMenuOpensWithoutALoop()
    {
        Unanswered ui;
        ui.open(Valves);
        QContextMenuEvent event(QContextMenuEvent::Keyboard, {20, 20}, {20, 20});
        QApplication::sendEvent(ui.window.view().tree(), &event);
        const auto *menu = qobject_cast<QMenu *>(QApplication::activePopupWidget());
        QVERIFY(menu);
        QCOMPARE(menu->actions().last()->text(), u"Remove from the plant"_s);
    }

    // The driver notices a loop only on a path that some test takes, and processEvents() not at
    // all.
    void noSourceOfTheWindowWaits()
    {
        static const QRegularExpression waiting(
            uR"((?<!QApplication::)\bexec\(|QEventLoop|processEvents|\bawait\(|\bfetch\(|\bwaitFor<)"
            uR"(|QMessageBox::(about|critical|information|question|warning)|Dialog::get[A-Z])"
            uR"(|QProgressDialog|QPrintDialog|>setMenu\(|Policy\(Qt::ActionsContextMenu)"_s);
        QStringList finds;
        int sources = 0;
        QDirIterator files(testFile("../ui"), {u"*.cpp"_s, u"*.h"_s}, QDir::Files,
                           QDirIterator::Subdirectories);
        for (; files.hasNext(); ++sources) {
            const auto match = waiting.match(QString::fromUtf8(contentOf(files.next())));
            if (match.hasMatch())
                finds.append(files.fileName() + u": "_s + match.captured());
        }
        QVERIFY(sources > 100);
        QCOMPARE(finds.join(u", "), QString());
    }
};

QTEST_MAIN(PromptsTest)
#include "prompts_test.moc"
