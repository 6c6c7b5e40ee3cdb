#include "support/driver.h"
#include "ui/overview/channel_table.h"
#include "ui/shell/plant_view.h"

#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>

using namespace dam;
using namespace dam::test;
using ui::Column;

namespace {

constexpr int demoChannels = 54;

struct Overview : Driver
{
    ui::ChannelTable *table() const { return find<ui::ChannelTable>(&window, "Channels"); }
    QModelIndex at(int row, Column column) const
    {
        return table()->model()->index(row, int(column));
    }
    QString cell(int row, Column column) const { return at(row, column).data().toString(); }
    int rows() const { return table()->model()->rowCount(); }
    QString count(const char *trouble) const
    {
        const auto *button = find<QAbstractButton>(&window, trouble);
        return button ? button->text() : QString();
    }
    void filter(const char *words) const { type(&window, "Filter channels", words, Qt::Key_End); }

    sim::ModbusModule &module(int index) const
    {
        return dynamic_cast<sim::ModbusModule &>(
            *session.demo->moduleAt(session.plant.modules().at(index)->entry().target));
    }

    void typeInto(int row, Column column, const char *text, Qt::Key last = Qt::Key_Return) const
    {
        table()->setCurrentIndex(at(row, column));
        table()->edit(at(row, column));
        auto *edit = table()->viewport()->findChildren<QLineEdit *>().constLast();
        edit->selectAll();
        QTest::keyClicks(edit, QString::fromUtf8(text));
        QTest::keyClick(edit, last);
        QCoreApplication::processEvents();
    }

    void expectSetting(const char *setting, const char *value)
    {
        expect([=](QWidget *dialog) {
            pick(dialog, "Setting", setting);
            find<QComboBox>(dialog, "New value")->setCurrentText(QString::fromUtf8(value));
            click(dialog, "OK");
            return true;
        });
    }

    void expectButton(const char *button)
    {
        expect([this, button](QWidget *dialog) {
            if (find(dialog, "Differences"))
                lastMessage = cellsOf(dialog, "Differences");
            click(dialog, button);
            return true;
        });
    }
};

} // namespace

class OverviewTest : public QObject
{
    Q_OBJECT

private slots:
    void itOpensWithThePlantAndLeadsToAChannel()
    {
        Overview ui;
        QTRY_COMPARE(ui.rows(), demoChannels);
        VERIFY_HAS(cellsOf(&ui.window, "Channels"),
                   "FV-101|Feed to reactor 1|50.0 % open|12.00 mA|Online|Feed valves|AO0|4 to 20 "
                   "mA|0..100 % open|4.00 mA|Holds");
        VERIFY_HAS(cellsOf(&ui.window, "Modules"), "Drive speed  127.0.80.1");

        ui.filter("dv-2 DAMP");
        QCOMPARE(ui.rows(), 2);
        ui.table()->sortByColumn(int(Column::Value), Qt::AscendingOrder);
        QCOMPARE(ui.cell(0, Column::Tag), u"DV-202"_s);
        const QPoint place = ui.table()->visualRect(ui.at(0, Column::Value)).center();
        QTest::mouseClick(ui.table()->viewport(), Qt::LeftButton, {}, place);
        QTest::mouseDClick(ui.table()->viewport(), Qt::LeftButton, {}, place);
        QCOMPARE(ui.window.view().current(), ui.session.plant.modules().at(Dampers));
        QCOMPARE(ui.window.focusWidget(), find<QLineEdit>(&ui.window, "ao1.value"));

        ui.choose("Overview");
        QVERIFY(ui.table());
        ui.choose("New plant");
        QVERIFY(!ui.table());
    }

    void troubleIsCountedAndOneClickFiltersToIt()
    {
        Overview ui;
        ui.filter("nothing is in sight");
        ui.module(Dampers).setCablePulled(true);
        ui.module(Valves).poke(Table::Holding, 352, 100); // below 4 mA
        ui.module(Tank).poke(Table::Holding, 320, 30000); // the high limit, at 46 °C
        ui.session.plant.modules().at(Tank)->rereadSettings();
        QTRY_COMPARE_WITH_TIMEOUT(ui.count("offline"), u"Offline 8"_s, 20000);
        QTRY_COMPARE(ui.count("invalid"), u"Invalid 1"_s);
        QTRY_COMPARE(ui.count("alarm"), u"Alarm 1"_s);
        QTRY_COMPARE(ui.count("differs"), u"Differs 1"_s);
        ui.filter("");
        click(&ui.window, "alarm");
        QCOMPARE(ui.rows(), 1);
        QCOMPARE(ui.cell(0, Column::Tag), u"TT-501"_s);
        click(&ui.window, "offline");
        QCOMPARE(ui.cell(0, Column::Value), u"—"_s);
        ui.module(Dampers).setCablePulled(false);
        QTRY_COMPARE_WITH_TIMEOUT(ui.rows(), 0, 30000);
    }

    void tagsAreTypedPastedImportedAndCopied()
    {
        Overview ui;
        QTRY_COMPARE(ui.rows(), demoChannels);
        ui.typeInto(1, Column::Tag, "=PV-1");
        ui.typeInto(1, Column::Scale, "0-8 bar");
        VERIFY_NEAR(ui.cell(1, Column::Value).chopped(4).toDouble(), 3, 0.005); // -2.5 V of ±10 V
        ui.typeInto(1, Column::Scale, "eight");
        VERIFY_HAS(bannersOf(&ui.window), "not a process scale");
        QVERIFY(!ui.at(1, Column::Value).flags().testFlag(Qt::ItemIsEditable));
        click(&ui.window, "Copy");
        VERIFY_HAS(QApplication::clipboard()->text(), "\n'=PV-1\tFeed to reactor 2\t2.999");

        ui.table()->setCurrentIndex(ui.at(2, Column::Tag));
        QApplication::clipboard()->setText(u"A-1\nA-2\n"_s);
        ui.expectButton("OK");
        click(&ui.window, "Paste tags");
        QCOMPARE(ui.cell(3, Column::Tag), u"A-2"_s);
        ui.expectFile(ui.folder.write("io.csv", "Tag,Module,Channel\nB-1,Feed valves,DI1\n"));
        ui.expectButton("Import");
        ui.choose("Import an I/O list…");
        QCOMPARE(ui.cell(5, Column::Tag), u"B-1"_s);
        QCOMPARE(ui.module(Valves).writeCount(), 0);
    }

    void selectedRowsAreSetWithOneConfirmationAndTrended()
    {
        Overview ui;
        QTRY_COMPARE(ui.rows(), demoChannels);
        ui.filter("sim1 ao2");
        ui.table()->selectAll();
        ui.expectSetting("Range", "0 to 20 mA");
        ui.expectButton("Cancel");
        click(&ui.window, "Set…");
        VERIFY_HAS(ui.lastMessage, "Dampers|AO2 · Range|±10 V|0 to 20 mA");
        QCOMPARE(ui.module(Valves).writeCount(), 0);

        ui.expectSetting("Range", "0 to 20 mA");
        ui.expectButton("Write");
        click(&ui.window, "Set…");
        ui.expectSetting("Power-on value", "20 mA");
        ui.expectButton("Write");
        click(&ui.window, "Set…");
        for (const int index : {Valves, Dampers}) {
            sim::ModbusModule &module = ui.module(index);
            QCOMPARE((Words{module.peek(Table::Holding, 274), module.peek(Table::Holding, 388),
                            module.peek(Table::Holding, 390)}),
                     (Words{0x0B, 4095, 2048}));
        }

        click(ui.table()->parentWidget(), "Trend");
        QCOMPARE(ui.session.trend.sources().size(), 2);
    }

    void rowsThatAFilterHidNeverJoinTheSelection()
    {
        Overview ui;
        QList<std::shared_ptr<sim::VirtualModule>> devices;
        for (int address = 1; address <= 5; ++address) {
            devices.append(makeSibling(Clock::system(), 0x3151));
            devices.last()->setStation(Station().withAddress(address));
        }
        ui.session.demo->network().plug(testPort(), busWith(Clock::system(), devices));
        const Model *model = must(ui.session.workspace.catalogue.named(u"DAM-3151"_s));
        for (int address = 1; address <= 5; ++address) {
            const QString name = address == 3 ? u"Hidden"_s : u"Wanted %1"_s.arg(address);
            must(ui.session.plant.add({name, {testPort(), Station().withAddress(address), model}}));
        }
        ui.filter("wanted");
        QTRY_COMPARE(ui.rows(), 4 * 32);
        QTest::keyClick(ui.table(), Qt::Key_A, Qt::ControlModifier);
        const QList<PlantChannel> selected = ui.table()->selectedChannels();
        QCOMPARE(selected.size(), 4 * 32);

        find<QLineEdit>(&ui.window, "Filter channels")->clear();
        QCOMPARE(ui.rows(), demoChannels + 5 * 32);
        QCOMPARE(ui.table()->selectedChannels().size(), selected.size());
        QVERIFY(ui.table()->selectedChannels() == selected);
    }

    void aValueThatOneChannelCannotTakeIsGivenToNone()
    {
        Overview ui;
        QTRY_COMPARE(ui.rows(), demoChannels);
        ui.filter("sim1 ao0");
        ui.table()->selectAll();
        ui.expectSetting("Power-on value", "12 mA");
        ui.expect([&](QWidget *dialog) {
            ui.lastMessage = bannersOf(dialog);
            return dialog->close();
        });
        click(&ui.window, "Set…");
        VERIFY_HAS(ui.lastMessage, "Dampers");
        QCOMPARE(ui.module(Valves).writeCount(), 0);
    }

    void typingFiltersAndNeverRetags()
    {
        Overview ui;
        QTRY_COMPARE(ui.rows(), demoChannels);
        ui.table()->setCurrentIndex(ui.at(0, Column::Tag));
        QTest::keyClick(ui.table(), Qt::Key_D);
        QCOMPARE(textOf(&ui.window, "Filter channels"), u"d"_s);
        QCOMPARE(ui.cell(0, Column::Tag), u"FV-101"_s);

        ui.filter("");
        ui.typeInto(1, Column::Tag, "dv-201");
        VERIFY_HAS(bannersOf(&ui.window), "Another channel has the tag dv-201");
        QTRY_VERIFY(ui.at(8, Column::Tag).data(Qt::DecorationRole).isValid());
        ui.choose("Undo the change to Feed valves");
        QCOMPARE(ui.cell(1, Column::Tag), u"FV-102"_s);
    }

    void aSettingIsTypedAndEntered()
    {
        Overview ui;
        ui.filter("fv-101");
        QTRY_COMPARE(ui.rows(), 1);
        ui.table()->selectAll();
        ui.expect([](QWidget *dialog) {
            pick(dialog, "Setting", "Power-on value");
            type(dialog, "New value", "20 mA");
            return true;
        });
        ui.expectButton("Write");
        click(&ui.window, "Set…");
        QCOMPARE(ui.module(Valves).peek(Table::Holding, 384), 4095);
        QTRY_VERIFY(ui.at(0, Column::PowerUp)
                        .data(Qt::ToolTipRole)
                        .toString()
                        .contains(u"The plant file has 4.00"));
        QVERIFY(!ui.at(0, Column::Range).data(Qt::DecorationRole).isValid());
    }

    void unusedChannelsAreHiddenAndARelayOfALargeModuleIsClicked()
    {
        Overview ui;
        click(&ui.window, "Hide unused");
        ui.open(Pressures);
        QTRY_COMPARE(ui.rows(), 5);
        ui.choose("Overview");
        click(&ui.window, "Hide unused");
        ui.open(Pressures);
        ui.table()->scrollToBottom();
        const int relay = ui.rows() - 1;
        const QRect cell = ui.table()->visualRect(ui.at(relay, Column::Value));
        QTest::mouseClick(ui.table()->viewport(), Qt::LeftButton, {},
                          {cell.left() + 14, cell.center().y()});
        QTRY_COMPARE(ui.cell(relay, Column::Value), u"On"_s);
    }

    void aLargeModuleHasTheTableInPlaceOfCards()
    {
        Overview ui;
        const auto inputs = makeSibling(Clock::system(), 0x3151);
        ui.session.demo->network().plug(testPort(), busWith(Clock::system(), {inputs}));
        const PlantModule *module = must(ui.session.connectTo({.target = {testPort(), {}}}));
        QTRY_COMPARE(module->snapshot().presence, Presence::Online);
        ui.open(DemoSize);
        QTRY_COMPARE(ui.rows(), 32);
        QCOMPARE(ui.cell(0, Column::Channel), u"AI0 ☆"_s);
        ui.expectSetting("Range", "4 to 20 mA");
        ui.expectButton("Write");
        click(&ui.window, "Apply to all…");
        for (int row = 0; row < 32; ++row)
            QCOMPARE(ui.cell(row, Column::Range), u"4 to 20 mA"_s);
    }
};

QTEST_MAIN(OverviewTest)
#include "overview_test.moc"
