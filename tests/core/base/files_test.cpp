#include "base/files.h"
#include "base/stopwatch.h"
#include "base/text_encoding.h"
#include "support/rigs.h"
#include "table/csv_writer.h"
#include "table/row_reader.h"

#include "table/sheet.h"
#include <QRandomGenerator>
#include <QRegularExpression>

using namespace dam;
using namespace dam::test;

class FilesTest : public QObject
{
    Q_OBJECT

private slots:
    void decodesWhatEditorsSave_data()
    {
        QTest::addColumn<QByteArray>("bytes");
        QTest::newRow("UTF-8") << hex("61 E99880 E997A8");
        QTest::newRow("UTF-8, marked") << hex("EFBBBF 61 E99880 E997A8");
        QTest::newRow("UTF-16 LE") << hex("FFFE 6100 0096 E895");
        QTest::newRow("UTF-16 BE") << hex("FEFF 0061 9600 95E8");
        QTest::newRow("UTF-16, unmarked") << hex("6100 0096 E895");
        QTest::newRow("GBK") << hex("61 B7A7 C3C5");
    }

    void decodesWhatEditorsSave()
    {
        QFETCH(QByteArray, bytes);
        QCOMPARE(must(decodeText(bytes)), u"a阀门"_s);
    }

    void saysWhenAFileIsTakenAsGbk()
    {
        const Scratch folder;
        // "Клапан" in Windows-1251 is sound GBK as well.
        VERIFY_HAS(gbkNoticeFor(folder.write("a.json", hex("CAEBE0EFE0ED"))).toString(),
                   "read as GBK");
        QVERIFY(gbkNoticeFor(folder.write("b.json", "Клапан")).isEmpty());
    }

    void refusesAFilePastItsLimit()
    {
        const Scratch folder;
        VERIFY_FAILS(readFile(folder.write("big", QByteArray(2049, 'x')), 2048), BadInput,
                     "limit of 2 KiB");
        VERIFY_FAILS(readFile(folder / "absent", 2048), BadInput, "Cannot read");
        VERIFY_FAILS(saveFile(folder / "no/such/folder", "x"), BadInput, "Cannot save");
    }

    void textStaysTextInASpreadsheet()
    {
        QCOMPARE(csvLine({u"=1+1"_s, u"-2.5"_s, u"@a"_s, u"-x"_s, u"+y"_s, u"a,\"b\""_s}),
                 "'=1+1,-2.5,'@a,'-x,'+y,\"a,\"\"b\"\"\"\r\n"_ba);
    }

    void anyRowOfTextSurvivesTheRoundTrip()
    {
        QRandomGenerator random(1);
        const QString letters = u"ab1,;\"\n=-阀"_s;
        for (int round = 0; round < 500; ++round) {
            QStringList cells{u"k"_s};
            for (int i = 0; i < 3; ++i) {
                QString cell;
                for (int size = random.bounded(6); size > 0; --size)
                    cell += letters[random.bounded(int(letters.size()))];
                cells.append(cell + u'x');
            }
            RowReader csv = must(RowReader::open(csvOf(Sheet::of(
                QStringList{u"a"_s, u"b"_s}, {{u"1"_s, u"2"_s}, {u"3"_s, u"4"_s}, cells}))));
            QVERIFY(csv.next() && csv.next() && csv.next() && csv.next());
            QCOMPARE((QStringList{csv.text(0), csv.text(1), csv.text(2), csv.text(3)}), cells);
        }
    }

    void argumentsAreNotMarkers()
    {
        QCOMPARE(Text::plain(u"%1 and %2"_s).arg(u"%2"_s, 7).toString(), u"%2 and 7"_s);
    }

    void aTextHasBothLanguages()
    {
        const Text text = labelOf(Role::Range);
        QCOMPARE(text.toString(Language::English), u"Range"_s);
        QCOMPARE(text.toString(Language::Chinese), u"量程"_s);
        QCOMPARE(languageOf(QLocale(u"zh_CN"_s)), Language::Chinese);
        QCOMPARE(languageOf(QLocale(u"de_DE"_s)), Language::English);
    }

    void missedTicksAreDroppedAndTheGridIsKept()
    {
        const TimePoint start;
        QCOMPARE(nextTick(start, 100ms, start + 30ms), start + 100ms);
        QCOMPARE(nextTick(start, 100ms, start + 1h + 30ms), start + 1h);
    }

    void aTimestampCarriesItsOffset()
    {
        const QDateTime time = QDateTime::fromMSecsSinceEpoch(1797758221123);
        QVERIFY(QRegularExpression(uR"(^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.123[+-]\d\d:\d\d$)"_s)
                    .match(timestampOf(time))
                    .hasMatch());
        QCOMPARE(QDateTime::fromString(timestampOf(time), Qt::ISODateWithMs), time);
    }
};

QTEST_GUILESS_MAIN(FilesTest)
#include "files_test.moc"
