#include "protocol/reply_reader.h"
#include "support/checks.h"

#include <QRandomGenerator>

using namespace dam;
using namespace dam::test;

Q_DECLARE_METATYPE(dam::Protocol)

namespace {

struct Framed
{
    QList<Frame> frames;
    qsizetype mostBuffered = 0;
};

Framed readInPieces(Protocol protocol, const QByteArray &stream, QRandomGenerator &random,
                    int longestPiece)
{
    ReplyReader reader;
    const Request request = Request::read(isComputerLink(protocol) ? Block{Table::Coil, 0, 8}
                                                                   : Block{Table::Holding, 0, 1});
    reader.expect(Framing::of(protocol), request, {});
    Framed result;
    const auto drain = [&](auto next) {
        while (const std::optional<Piece> piece = (reader.*next)()) {
            if (piece->kind == Piece::Message
                && Framing::of(protocol).answers(piece->frame, request))
                result.frames.append(piece->frame);
        }
    };
    for (qsizetype at = 0, size = 0; at < stream.size(); at += size) {
        size = 1 + random.bounded(longestPiece);
        reader.append(stream.mid(at, size));
        drain(&ReplyReader::next);
        result.mostBuffered = std::max(result.mostBuffered, reader.buffered());
    }
    drain(&ReplyReader::flush);
    return result;
}

} // namespace

class StreamTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase_data()
    {
        QTest::addColumn<Protocol>("protocol");
        QTest::addColumn<QByteArray>("frame");
        QTest::newRow("rtu") << Protocol::Rtu << hex("01 03 02 00 2A 39 9B");
        QTest::newRow("ascii") << Protocol::Ascii << ":010302002AD0\r\n"_ba;
        QTest::newRow("tcp") << Protocol::Tcp << hex("0001 0000 0005 01 03 02 002A");
        QTest::newRow("link1") << Protocol::Link1 << "\00200FF0034\003B6"_ba;
        QTest::newRow("link4") << Protocol::Link4 << "\00200FF0034\003B6\r\n"_ba;
    }

    void anySplitGivesTheSameFrames()
    {
        QFETCH_GLOBAL(Protocol, protocol);
        QFETCH_GLOBAL(QByteArray, frame);
        QRandomGenerator random(7);
        for (int round = 0; round < 200; ++round) {
            QByteArray stream;
            const int count = 1 + random.bounded(5);
            for (int i = 0; i < count; ++i)
                stream += QByteArray(protocol == Protocol::Tcp ? 0 : random.bounded(3),
                                     random.bounded(2) == 0 ? '\x00' : '\xFF')
                          + frame;
            const QList<Frame> whole = readInPieces(protocol, stream, random, 100000).frames;
            QCOMPARE(whole.size(), count);
            QCOMPARE(readInPieces(protocol, stream, random, 1 + random.bounded(9)).frames, whole);
        }
    }

    void garbageGivesNoFrameAndABoundedBuffer()
    {
        QFETCH_GLOBAL(Protocol, protocol);
        QFETCH_GLOBAL(QByteArray, frame);
        QRandomGenerator random(11);
        QByteArray noise(20000, 0);
        std::ranges::generate(noise, [&] { return char(random.bounded(256)); });
        // A frame that begins and never ends is the hardest case for the buffer.
        for (const QByteArray &stream : {noise, frame.first(1) + QByteArray(20000, '0')}) {
            const Framed result = readInPieces(protocol, stream, random, 64);
            QCOMPARE(result.frames.size(), 0);
            QVERIFY(result.mostBuffered <= ReplyReader::bufferLimit);
        }
    }

    void noFlippedBitChangesAValue()
    {
        QFETCH_GLOBAL(Protocol, protocol);
        QFETCH_GLOBAL(QByteArray, frame);
        if (protocol == Protocol::Tcp)
            QSKIP("TCP itself guards the bytes.");
        QRandomGenerator random(3);
        const QList<Frame> sound = readInPieces(protocol, frame, random, 100).frames;
        for (qsizetype bit = 0; bit < 8 * frame.size(); ++bit) {
            QByteArray damaged = frame;
            damaged[bit / 8] = char(damaged[bit / 8] ^ (1 << (bit % 8)));
            const QList<Frame> frames = readInPieces(protocol, damaged, random, 100).frames;
            QVERIFY2(frames.isEmpty() || frames == sound, damaged.toHex(' ').constData());
        }
    }
};

QTEST_GUILESS_MAIN(StreamTest)
#include "stream_test.moc"
