#include "support/driver.h"
#include "ui/models/plant_tree_model.h"
#include "ui/shell/plant_view.h"
#include "ui/widgets/binding.h"

#include "ui/sequence/sequence_panel.h"
#include <QAbstractItemModelTester>
#include <QAbstractItemView>
#include <QAbstractSpinBox>
#include <QComboBox>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QRegularExpression>
#include <QScrollArea>
#include <QScrollBar>
#include <QTabWidget>
#include <QTextBrowser>

using namespace dam;
using namespace dam::test;

namespace {

/// What is wrong with what a window now shows.
QStringList flawsOf(const QWidget *window)
{
    static const QRegularExpression englishWords(u"[A-Za-z][a-z]+ [a-z]{2,}"_s);
    QStringList flaws;
    QCoreApplication::sendPostedEvents();
    // A text that has just changed gets its room one layout at a time.
    constexpr int deepestNesting = 12;
    for (int i = 0; i < deepestNesting; ++i)
        QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    for (const QWidget *widget : window->findChildren<QWidget *>()) {
        const QString text = widget->property("text").toString();
        const QString name = QLatin1StringView(widget->metaObject()->className()) + u' '
                             + widget->objectName() + u' ' + text;
        if (!widget->isVisible())
            continue;
        const bool isPart = qobject_cast<QComboBox *>(widget->parent())
                            || qobject_cast<QAbstractSpinBox *>(widget->parent())
                            || widget->focusProxy();
        const bool hasWords = qobject_cast<const QAbstractButton *>(widget) && !text.isEmpty();
        if ((widget->focusPolicy() & Qt::TabFocus) != 0 && !isPart && !hasWords
            && widget->accessibleName().isEmpty())
            flaws.append(u"no accessible name: "_s + name);
        if (const auto *label = qobject_cast<const QLabel *>(widget); label && !text.isEmpty()) {
            if (label->textFormat() != Qt::PlainText)
                flaws.append(u"could show HTML: "_s + name);
            // A label that gives way on purpose ends in an ellipsis, and has its text as a tooltip.
            const bool givesWay = label->sizePolicy().horizontalPolicy() == QSizePolicy::Ignored
                                  && label->window()->width() < 1366;
            if (!label->wordWrap() && !givesWay && label->width() < label->sizeHint().width())
                flaws.append(u"clipped: "_s + name);
        }
        if (const auto *area = qobject_cast<const QAbstractScrollArea *>(widget);
            area && area->horizontalScrollBar()->maximum() > 0)
            flaws.append(u"too wide: "_s + name + widget->accessibleName());
        if (qobject_cast<const QPushButton *>(widget)
            && widget->width() < widget->minimumSizeHint().width())
            flaws.append(u"clipped: "_s + name);
        if (widget->objectName() == u"qt_toolbar_ext_button")
            flaws.append(u"the tool bar overflows"_s);
        if (currentLanguage() == Language::Chinese
            && englishWords.match(text + u'|' + widget->accessibleName()).hasMatch())
            flaws.append(u"untranslated: "_s + name + widget->accessibleName());
    }
    return flaws;
}

QStringList flawsOfEveryTab(const QWidget *window)
{
    QStringList flaws = flawsOf(window);
    for (QTabWidget *tabs : window->findChildren<QTabWidget *>()) {
        for (int i = tabs->count() - 1; tabs->isVisible() && i >= 0; --i) {
            tabs->setCurrentIndex(i);
            for (const QString &flaw : flawsOf(window))
                flaws.append(flaw + u" in "_s + tabs->tabText(i));
        }
    }
    return flaws;
}

} // namespace

class WindowTest : public QObject
{
    Q_OBJECT

private slots:
    void startingSendsNothing()
    {
        Scratch earlier;
        {
            ui::Preferences preferences(earlier.path());
            preferences.addRecentConnection({testPort(), {}}, builtInModels());
        }
        ui::Session session(earlier.path());
        ui::MainWindow window(session);
        window.show();
        window.showSearch();
        QVERIFY(QTest::qWaitForWindowExposed(&window));
        QVERIFY(find<QAbstractButton>(&window, "address 1 on SIM9 (9600 8N1)"));
        QVERIFY(session.plant.modules().isEmpty());
        QCOMPARE(session.workspace.lines.context().traffic.all().size(), 0);
    }

    // What is left of each screen beside the task bar and the title bar.
    void everyPageIsWholeInBothLanguages_data()
    {
        QTest::addColumn<QSize>("room");
        QTest::newRow("1366x768") << QSize(1366, 700);
        QTest::newRow("1366x768 at 150 %") << QSize(910, 450);
        QTest::newRow("1920x1080") << QSize(1920, 1010);
    }

    void everyPageIsWholeInBothLanguages()
    {
        QFETCH(QSize, room);
        Driver ui;
        ui.window.resize(room);
        ui.session.demo->network().plug(
            testPort(), busWith(Clock::system(), {makeSibling(Clock::system(), 0x3151)}));
        const PlantModule *inputs = must(ui.session.connectTo({.target = {testPort(), {}}}));
        QTRY_COMPARE(inputs->snapshot().presence, Presence::Online);
        ui.session.demo->emptyCabinet();
        must(ui.session.plant.add(ui.session.demo->cabinetEntries(Language::Chinese).first()));
        ui.open(0);
        for (const char *action :
             {"Commission planned modules", "Calibrate…", "Confirm an assumption…",
              "Show the trend", "Search for modules…", "Manual"})
            ui.choose(action);

        QStringList flaws;
        for (const Language language : {Language::English, Language::Chinese}) {
            ui::switchLanguage(language);
            for (int i = 0; i < ui.session.plant.modules().size(); ++i) {
                ui.open(i);
                flaws += flawsOfEveryTab(&ui.window);
            }
            ui.window.view().showOverview();
            for (const ui::Page page : ui::allPages) {
                ui.window.pages().showPage(page);
                flaws += flawsOfEveryTab(&ui.window);
            }
            PlantModule &valves = ui.open(Valves);
            ui::showSequence(valves, valves.model()->channels.first());
            flaws += flawsOf(&ui.window);
            shown<ui::SequencePanel>()->close();
            if (ui.window.size() != room)
                flaws.append(u"too large: "_s + QDebug::toString(ui.window.size()));
        }
        flaws.removeDuplicates();
        QVERIFY2(flaws.isEmpty(), qUtf8Printable(flaws.join(u'\n')));
        VERIFY_HAS(ui.window.findChild<QTextBrowser *>()->toPlainText(), "首次连接");
        QCOMPARE(QDialogButtonBox(QDialogButtonBox::Cancel).buttons().first()->text(), u"取消"_s);
    }

    void tabGoesThroughTheWindowInReadingOrder()
    {
        Driver ui;
        ui.open(0);
        ui.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&ui.window));
        ui.window.view().tree()->setFocus();
        QStringList stops;
        do {
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
            const QWidget *stop = QApplication::focusWidget();
            stops.append(stop->accessibleName().isEmpty() ? stop->property("text").toString()
                                                          : stop->accessibleName());
        } while (!ui.window.view().tree()->hasFocus() && stops.size() < 100);
        qsizetype place = 0;
        for (const char *name :
             {"Pull the cable", "AO0, percent of span", "Set AO0 to 100 %", "AO0 · Range",
              "AO1, percent of span", "AO3 · Range", "Plant", "Modules"}) {
            place = stops.indexOf(QString::fromUtf8(name), place);
            QVERIFY2(place >= 0, name);
        }
        QCOMPARE(ui.simulated().writeCount(), 0);
    }

    void theTreeModelIsSound()
    {
        Driver ui;
        ui::PlantTreeModel model(ui.session.plant);
        const QAbstractItemModelTester tester(&model);
        QCOMPARE(model.rowCount(), 5); // the overview, three ports and Ethernet
        ui.session.plant.remove(ui.session.plant.modules()[2]);
        ui.session.plant.remove(ui.session.plant.modules()[0]);
        QCOMPARE(model.rowCount(), 4);
        must(ui.session.connectTo({.target = {Endpoint::serial(u"SIM3"_s), {}}}));
        QCOMPARE(model.index(4, 0).data().toString(), u"SIM3  9600 8N1"_s);
    }

    void theTrafficViewIsPausedFilteredAndSaved()
    {
        Driver ui;
        ui.choose("Traffic");
        const QAbstractItemModelTester tester(
            find<QAbstractItemView>(&ui.window, "Traffic")->model());
        click(&ui.window, "Pause");
        type(&ui.window, "Filter", "<ENQ>");
        ui.expectFile(ui.folder / "traffic.txt");
        click(&ui.window, "Export…");
        const QString saved = QString::fromUtf8(contentOf(ui.folder / "traffic.txt"));
        VERIFY_HAS(saved, "SIM2\t0\tSent\t<ENQ>00FFWR0M00000133");
        QVERIFY(!saved.contains(u"SIM1"));

        ui.expectFile(ui.folder / "help.txt");
        ui.choose("Save a diagnostic file…");
        VERIFY_HAS(QString::fromUtf8(contentOf(ui.folder / "help.txt")), "ao0.range\t40273\t00 0C");
    }

    void settingsOfFormat1OpenAndTheLayoutIsRemembered()
    {
        const Scratch folder;
        folder.write("settings.ini", contentOf(testFile("samples/settings-1.ini")));
        ui::Session session(folder.path());
        QCOMPARE(session.preferences.language(), Language::Chinese);
        QCOMPARE(session.preferences.theme(), ui::Theme::Dark);
        QCOMPARE(session.preferences.recentFiles().size(), 2);
        QCOMPARE(session.preferences.rememberedText(u"laboratory"_s), u"Bench 2"_s);
        QCOMPARE(session.preferences.recentConnections(builtInModels())
                     .first()
                     .target.station.serial.baud,
                 4800);
        QList<int> sizes;
        for (const int width : {180, 0}) {
            ui::MainWindow window(session);
            window.show();
            window.files().startDemo();
            QCoreApplication::sendPostedEvents();
            if (width > 0)
                window.view().setSizes({width, window.view().width() - width});
            QCoreApplication::sendPostedEvents();
            sizes.append(window.view().sizes().first());
            QVERIFY(window.close());
        }
        QCOMPARE(sizes.last(), sizes.first());
    }
};

QTEST_MAIN(WindowTest)
#include "window_test.moc"
