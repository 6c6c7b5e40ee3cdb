#include "recording/recording_reader.h"
#include "sequence/sequence_table.h"
#include "support/program.h"
#include "support/rigs.h"
#include "table/row_reader.h"
#include "table/workbook.h"
#include "table/workbook_writer.h"

#include <QRandomGenerator>

using namespace dam;
using namespace dam::test;

namespace {

Outcome openpyxl(const QString &verb, const QString &path)
{
    return Program(u"/usr/bin/python3"_s, {testFile("interop/workbooks.py"), verb, path}).finish();
}

/// "LINE cell|cell" for each row.
QStringList rowsIn(const QByteArray &bytes)
{
    RowReader reader = must(RowReader::open(bytes));
    QStringList rows;
    while (reader.next()) {
        QStringList cells;
        for (qsizetype i = 0; i < reader.size(); ++i)
            cells.append(reader.text(i));
        rows.append(QString::number(reader.line()) + u' ' + cells.join(u'|'));
    }
    return rows;
}

} // namespace

/// Workbooks that openpyxl and LibreOffice have written, and ours as openpyxl reads them.
class WorkbooksTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase() { QCOMPARE(openpyxl(u"write"_s, m_folder.path()).status, 0); }

    void cellsAsOpenpyxlWritesThem()
    {
        for (const char *name : {"cells.xlsx", "cells-1904.xlsx"}) {
            const QByteArray bytes = contentOf(m_folder / name);
            QCOMPARE(must(Workbook::open(bytes)).sheetNames(),
                     (QStringList{u"Cover"_s, u"数据"_s}));
            QCOMPARE(
                rowsIn(bytes),
                (QStringList{u"1 A title, with; marks"_s, u"3 say \"1\" 阀||0.3|-20|TRUE|007"_s,
                             u"4 2026-03-02 13:05:09|00:01:30|25%|#N/A"_s, u"7 AO-01|kept"_s}));
            VERIFY_HAS(must(RowReader::open(bytes)).notice().toString(), "left out: 5, 6.");
        }
    }

    // The sample is cells.xlsx with a cell of rich text added, as LibreOffice 7.4 saved it.
    void cellsAsLibreOfficeWritesThem()
    {
        QCOMPARE(rowsIn(contentOf(testFile("samples/libreoffice.xlsx"))).mid(2),
                 (QStringList{u"4 2026-03-02 13:05:09|00:01:30|25%|2"_s, u"7 AO-01|kept"_s,
                              u"8 FV-201"_s}));
    }

    void aSequenceComesFromAWorkbook()
    {
        const Model &model = modelNamed("3064");
        const auto table =
            must(readSequence(contentOf(m_folder / "steps.xlsx"),
                              {model.points.first(), model.channels.first().ranges.last()}));
        QCOMPARE(valuesOf(table.steps), u"0:4 90:12.5"_s);
        VERIFY_HAS(table.reading.toString(), "left out: 4.");
    }

    void aRecordingComesFromAWorkbook()
    {
        Sheet sheet = Sheet::of(QStringList{u"time"_s, u"elapsed"_s, u"ai0 (V)"_s},
                                {{u"2026-03-02 13:05:09.000"_s, u"0.000"_s, u"1.500"_s},
                                 {u"2026-03-02 13:05:10.000"_s, u"1.000"_s, u"2.500"_s}});
        sheet.firstNumberColumn = 1;
        VERIFY_OK(saveSheet(m_folder / "run.xlsx", sheet));
        QCOMPARE(must(loadRecording(m_folder / "run.xlsx")).series().front().trace.at(1).value,
                 2.5);
        VERIFY_HAS(openpyxl(u"read"_s, m_folder / "run.xlsx").out, R"("n:1.0", "n:2.5")");
    }

    void textStaysTextInOurs()
    {
        const QStringList cells{u"=1+1"_s, u"007"_s, u"1.10"_s, u"-2.5"_s, u"<阀> & 1"_s};
        VERIFY_OK(saveSheet(m_folder / "ours.XLSX", Sheet::of(cells, {cells})));
        QFile::rename(m_folder / "ours.XLSX", m_folder / "ours.xlsx");
        const QJsonArray expected{u"s:=1+1"_s, u"s:007"_s, u"s:1.10"_s, u"n:-2.5"_s,
                                  u"s:<阀> & 1"_s};
        QCOMPARE(openpyxl(u"read"_s, m_folder / "ours.xlsx").array().at(1).toArray(), expected);

        const QStringList odd{u"a\x01z"_s, u"_x0041_"_s};
        QCOMPARE(rowsIn(must(workbookOf({Sheet::of(odd, {})}))),
                 QStringList{u"1 a\x01z|_x0041_"_s});
    }

    void whatCannotBeReadIsNamed()
    {
        const QByteArray sound = contentOf(m_folder / "cells.xlsx");
        VERIFY_FAILS(RowReader::open(hex("D0CF11E0 A1B11AE1")), BadInput, "password");
        VERIFY_FAILS(RowReader::open(sound.chopped(100)), BadInput, "damaged");
        VERIFY_FAILS(RowReader::open(must(ZipArchive::pack({{u"content.xml"_s, "<a/>"}}))),
                     BadInput, "no Excel workbook");
        VERIFY_FAILS(must(Workbook::open(sound)).read(u"Secret"_s), BadInput, "Cover, 数据");

        const QByteArray packed = must(ZipArchive::pack({{u"a"_s, QByteArray(3 << 20, ' ')}}));
        VERIFY_FAILS(must(ZipArchive::open(packed, 2 << 20)).read(u"a"_s), BadInput, "2 MiB");
        // Each use of a shared text costs a few bytes of the file.
        const WorkbookCommons commons{.strings = {{.standing = QString(30000, u'x')}}};
        const QByteArray uses =
            "<a><row>" + R"(<c t="s"><v>0</v></c>)"_ba.repeated(100) + "</row></a>";
        VERIFY_FAILS(readWorksheet(uses, commons, 2 << 20), BadInput, "2 MiB");
    }

    void aDamagedSheetIsReadOrRefused()
    {
        const QByteArray sound =
            must(must(ZipArchive::open(contentOf(m_folder / "cells.xlsx"), 1 << 20))
                     .read(u"xl/worksheets/sheet3.xml"_s));
        QRandomGenerator random(25);
        int refused = 0;
        for (int i = 0; i < 1500; ++i) {
            QByteArray xml = sound;
            xml.replace(random.bounded(int(xml.size())), 1,
                        QByteArray(random.bounded(6), "09AZ:-"[random.bounded(6)]));
            const auto rows = readWorksheet(xml, {}, 1 << 20);
            refused += int(!rows);
            QVERIFY(rows ? rows->text.endsWith('\n') : rows.failedWith(Error::BadInput));
        }
        QVERIFY(refused > 0 && refused < 1500);
    }

private:
    Scratch m_folder;
};

QTEST_GUILESS_MAIN(WorkbooksTest)
#include "workbooks_test.moc"
