#include "support/captures.h"
#include "support/program.h"
#include "support/rigs.h"

#include <QRandomGenerator>

using namespace dam;
using namespace dam::test;

/// Captures as Wireshark's tools convert and read them.
class TsharkTest : public QObject
{
    Q_OBJECT

private slots:
    void bothReadTheSameValues_data()
    {
        QTest::addColumn<QString>("format");
        for (const char *format : {"pcap", "nsecpcap", "pcapng"})
            QTest::newRow(format) << QString::fromUtf8(format);
    }

    void bothReadTheSameValues()
    {
        QFETCH(QString, format);
        TcpCapture capture;
        QRandomGenerator random(502);
        for (quint16 i = 0; i < 300; ++i) {
            if (i % 50 == 0)
                capture.connectFrom(quint8(10 + i / 50));
            capture.exchange(i, "03 0000 0001", nullptr);
            const QByteArray reply = withMbap(i, "03 02 0000").chopped(2)
                                     + packWords({quint16(random.bounded(0x10000))});
            const int cut = random.bounded(8, int(reply.size()) + 1);
            const QByteArray start = capture.send({false, reply.left(cut)});
            capture.record(start);
            capture.record(capture.send({false, reply.mid(cut)}));
            if (i % 7 == 0)
                capture.record(start);
        }
        const Scratch folder;
        const QString path = folder / "converted";
        QCOMPARE(
            Program(u"editcap"_s, {u"-F"_s, format, folder.write("own.pcap", capture.file), path})
                .finish()
                .status,
            0);
        const Outcome theirs =
            Program(u"tshark"_s,
                    words("-Y modbus.regval_uint16 -T fields -e modbus.regval_uint16 -r", {path}))
                .finish();
        QCOMPARE(theirs.out.count(u'\n'), 300);

        const Decoded ours = must(decodeTraffic(contentOf(path)));
        QCOMPARE(QString(ours.results).remove(u"Codes: "_s).replace(u'|', u'\n'),
                 theirs.out.trimmed());
        QCOMPARE(ours.times.first(), QDateTime({2026, 12, 24}, {0, 0, 0, 120}, Qt::UTC));
    }

    void aPipedCaptureIsDecodedAndItsGlitchHandedOver()
    {
        const Scratch folder;
        qputenv("DAMSTUDIO_DATA", QFile::encodeName(folder.path()));
        TcpCapture capture;
        capture.exchange(1, "06 0160 0CCC", "06 0160 0CCC");
        Program listen(
            damctlPath(),
            words(
                "listen --file - --json --model DAM-3064 --range 4..20mA --trigger ao0.value>18"));
        listen.write(std::exchange(capture.file, {}));
        VERIFY_HAS(listen.nextLine(), R"("host":"127.0.2.80")");
        capture.exchange(2, "06 0160 0FFF", "06 0160 0FFF");
        listen.write(capture.file);
        listen.closeWriteChannel();
        VERIFY_HAS(listen.finish().err, "kept as incident");

        QCOMPARE(damctl("incidents --json").array().size(), 1);
        QCOMPARE(damctl("evidence", {folder / "twitch.pdf"}).status, 0);
        VERIFY_HAS(textOfPdf(folder / "twitch.pdf"), "ao0.value rises above 18");
        const QString log =
            QDir(folder.path()).entryInfoList({u"twitch-*.txt"_s}).value(0).filePath();
        QCOMPARE(must(decodeTraffic(contentOf(log))).results, u"Codes: 3276|Codes: 4095"_s);
    }
};

QTEST_GUILESS_MAIN(TsharkTest)
#include "tshark_test.moc"
