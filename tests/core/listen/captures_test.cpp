#include "support/captures.h"
#include "support/rigs.h"

#include <QRandomGenerator>

using namespace dam;
using namespace dam::test;

/// Captures of Modbus TCP, and of serial lines.
class CapturesTest : public QObject
{
    Q_OBJECT

private slots:
    void splitRepeatedAndReorderedSegmentsArePaired()
    {
        TcpCapture capture;
        capture.connectFrom(10);
        const QByteArray requests = withMbap(1, "03 0000 0001") + withMbap(2, "03 0001 0001");
        const QByteArray first = capture.send({true, requests.left(3)});
        const QByteArray second = capture.send({true, requests.mid(3, 12)});
        const QByteArray third = capture.send({true, requests.mid(15)});
        for (const QByteArray &packet : {first, third, first, second, second})
            capture.record(packet);
        capture.record(
            capture.send({false, withMbap(2, "03 02 0002") + withMbap(1, "03 02 0001")}));
        for (const int pieceSize : {1, 13, 4096})
            QCOMPARE(must(decodeTraffic(capture.file, {}, pieceSize)).results,
                     u"Codes: 2|Codes: 1"_s);
        QCOMPARE(must(decodeTraffic(capture.file)).times.first().date(), QDate(2026, 12, 24));
    }

    void aPacketThatTheCaptureLacksIsNoTimeout()
    {
        TcpCapture capture;
        // It begins in the middle of a request and of its reply.
        capture.record(capture.send({true, hex("00 06 01 03 0000 0001")}));
        capture.record(capture.send({false, hex("00 00 00 00 00 40 00")}));
        capture.exchange(0, "03 0000 0001", nullptr);
        capture.send({false, withMbap(0, "03 02 0001")});
        capture.exchange(0, "03 0000 0001", "03 02 0002");
        capture.send({true, withMbap(5, "03 0000 0001")});
        capture.record(capture.send({false, withMbap(5, "03 02 0003")}));
        capture.exchange(6, "03 0000 0001", "03 02 0004");
        capture.exchange(7, "03 0000 0001", nullptr);
        QCOMPARE(must(decodeTraffic(capture.file)).results,
                 u"The capture has missed the reply|Codes: 2|Codes: 4|No answer"_s);
    }

    void aReplyWithAnotherIdCountsOnlyIfNoneIsOwed()
    {
        TcpCapture capture;
        capture.exchange(1, "03 0000 0001", "03 02 0001");
        capture.exchange(0, "03 0000 0001", nullptr);
        capture.record(capture.send({false, withMbap(2, "03 02 0002")}));
        capture.exchange(3, "03 0000 0001", nullptr);
        capture.record(capture.send({true, withMbap(4, "03 0001 0001")}), 20s);
        capture.record(capture.send({false, withMbap(3, "03 02 0003")}));
        QCOMPARE(must(decodeTraffic(capture.file)).results,
                 u"Codes: 1|Codes: 2|No answer|No answer"_s);
    }

    void everyLinkIsRead_data()
    {
        QTest::addColumn<int>("linkType");
        QTest::addColumn<QByteArray>("head");
        QTest::addColumn<bool>("isIpv6");
        QTest::newRow("two VLAN tags")
            << 1 << hex("020000000001 020000000002 88A8 0001 8100 0002 0800") << false;
        QTest::newRow("IPv6") << 1 << hex("020000000001 020000000002 86DD") << true;
        QTest::newRow("Linux cooked")
            << 113 << hex("0000 0001 0006 0200000000010000 0800") << false;
        QTest::newRow("Linux cooked 2")
            << 276 << hex("0800 0000 00000001 0001 00 06 0200000000010000") << false;
        QTest::newRow("loopback") << 0 << hex("02000000") << false;
        QTest::newRow("raw") << 101 << QByteArray() << true;
    }

    void everyLinkIsRead()
    {
        QFETCH(int, linkType);
        QFETCH(QByteArray, head);
        QFETCH(bool, isIpv6);
        TcpCapture capture;
        capture.file.replace(22, 2, packWords({quint16(linkType)}));
        for (const bool isRequest : {true, false}) {
            QByteArray ip =
                capture.send({isRequest, withMbap(1, isRequest ? "03 0000 0001" : "03 02 002A")})
                    .mid(14);
            const QByteArray prefix = hex("20010DB8 00000000 00000000");
            if (isIpv6)
                ip = packWords({0x6000, 0, quint16(ip.size() - 20), 0x0640}) + prefix
                     + ip.mid(12, 4) + prefix + ip.mid(16);
            capture.record(head + ip);
        }
        const Decoded decoded = must(decodeTraffic(capture.file));
        QCOMPARE(decoded.results, u"Codes: 42"_s);
        QCOMPARE(decoded.entries.first().target.endpoint.name(),
                 isIpv6 ? u"2001:db8::7f00:250"_s : u"127.0.2.80"_s);
    }

    void rtuIsFoundInsideTcpAndInASniffersCapture()
    {
        const QByteArray request = hex("01 03 00 00 00 01 84 0A");
        const QByteArray reply = hex("01 03 02 00 2A 39 9B");
        TcpCapture capture;
        capture.serverPort = 4001;
        capture.record(capture.send({true, request}));
        capture.record(capture.send({false, reply}));
        VERIFY_FAILS(decodeTraffic(capture.file), BadInput, "port 4001");
        QCOMPARE(must(decodeTraffic(capture.file, {.otherPorts = {4001}})).results, u"Codes: 42"_s);

        TcpCapture sniffed;
        sniffed.file[23] = char(147);
        sniffed.record(request);
        sniffed.record(reply);
        QCOMPARE(must(decodeTraffic(sniffed.file)).results, u"Codes: 42"_s);
    }

    void theFaultsOfTcpAreNamed()
    {
        TcpCapture capture;
        for (quint16 i = 0; i < 5; ++i) {
            capture.connectFrom(10);
            capture.exchange(i, "06 0000 0001", "06 0000 0001");
            capture.record(capture.send({true, {}, 0x11}));
        }
        capture.connectFrom(11);
        capture.exchange(1, "06 0000 0002", "06 0000 0002");
        capture.record(capture.send({false, {}, 0x04}));
        const QString events = must(decodeTraffic(capture.file)).events.join(u'|');
        VERIFY_HAS(events, "127.0.2.10 connects anew for each request");
        VERIFY_HAS(events, "Both 127.0.2.10 and 127.0.2.11 write");
        VERIFY_HAS(events, "reset the connection of 127.0.2.11");
    }

    void aCutOrDamagedFileGivesWhatItHas()
    {
        TcpCapture capture;
        capture.exchange(1, "03 0000 0001", "03 02 002A");
        const Decoded cut = must(decodeTraffic(capture.file + hex("0000")));
        VERIFY_HAS(cut.notice, "cut off");
        const Decoded damaged = must(decodeTraffic(capture.file + QByteArray(40, char(0xFF))));
        VERIFY_HAS(damaged.notice, "damaged at byte 187");
        QCOMPARE(cut.results + damaged.results, u"Codes: 42Codes: 42"_s);
    }

    void anyDamageGivesRequestsOrAnError()
    {
        TcpCapture capture;
        capture.connectFrom(10);
        for (quint16 i = 0; i < 4; ++i)
            capture.exchange(i, "17 0000 0001 0001 0001 02 0007", "17 02 002A");
        QRandomGenerator random(28);
        for (int round = 0; round < 1000; ++round) {
            QByteArray file = capture.file;
            for (int i = 0; i < 4; ++i)
                file[random.bounded(4, int(file.size()))] = char(random.bounded(256));
            const auto decoded = decodeTraffic(file);
            QVERIFY(decoded ? decoded->times.size() <= 8 : !decoded.error().remedy.isEmpty());
        }
    }
};

QTEST_GUILESS_MAIN(CapturesTest)
#include "captures_test.moc"
