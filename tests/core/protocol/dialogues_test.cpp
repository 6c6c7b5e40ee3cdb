#include "protocol/dialogue_reader.h"
#include "support/checks.h"

#include <QRandomGenerator>
#include <QTest>

using namespace dam;
using namespace dam::test;

namespace {

// From the Modbus specification's examples and the modules' manuals.
const char *const askOne = "01 03 00 00 00 01 84 0A ";
const char *const answer42 = "01 03 02 00 2A 39 9B ";

QString summaryOf(const QList<Dialogue> &dialogues)
{
    const std::array outcomes{"ok", "refused", "silent", "garbled", "doubtful", "broadcast"};
    QStringList parts;
    for (const Dialogue &dialogue : dialogues) {
        parts.append(u"%1@%2 %3 %4"_s.arg(dialogue.address)
                         .arg(dialogue.request.block().value_or(Block{.address = -1}).address)
                         .arg(QLatin1StringView(outcomes.at(dialogue.outcome)),
                              describeValues(Table::Holding, dialogue.values.mid(0, 8)))
                         .trimmed());
    }
    return parts.join(u", ");
}

QList<Dialogue> overheard(const QList<Chunk> &chunks, Protocol protocol = Protocol::Rtu)
{
    DialogueReader reader(protocol);
    QList<Dialogue> dialogues;
    for (const Chunk &chunk : chunks)
        dialogues += reader.read(chunk);
    return dialogues + reader.flush();
}

QString heardIn(const QByteArray &stream, Protocol protocol = Protocol::Rtu)
{
    return summaryOf(overheard({{stream}}, protocol));
}

QByteArray rtu(const char *body)
{
    return withCrc(hex(body));
}

/// Traffic in which each register holds a number that gives away its module and its address.
struct Babble
{
    Babble(Protocol protocol, quint32 seed, bool isFaulty)
        : protocol(protocol)
        , random(seed)
    {
        QByteArray late;
        for (int i = 0; i < 60; ++i) {
            const int address = 1 + random.bounded(2);
            const Block block{Table::Holding, 16 * random.bounded(4), 1 + random.bounded(2)};
            Words values;
            for (int at = block.address; at < block.end(); ++at)
                values.append(contentOf(address, at));
            const QByteArray request = framed(address, Request::read(block).pdu());
            QByteArray reply =
                framed(address, "\x03"_ba + char(2 * block.count) + packWords(values));
            stream += isFaulty ? damaged(request) : request;
            // A late reply comes after the next request, whose own reply may be lost.
            const bool wasLate = !late.isEmpty();
            stream += std::exchange(late, {});
            if (isFaulty && wasLate && random.bounded(2) == 0)
                continue;
            if (isFaulty && !wasLate && isIntact && random.bounded(8) == 0)
                late = reply;
            else if (!isFaulty || random.bounded(8) > 0)
                stream += isFaulty ? damaged(reply) : reply;
        }
        if (isFaulty)
            stream.remove(0, random.bounded(20));
    }

    static quint16 contentOf(int address, int place) { return quint16(1000 * address + place); }

    QByteArray framed(int address, const QByteArray &pdu) const
    {
        const QByteArray body = char(address) + pdu;
        if (protocol == Protocol::Rtu)
            return withCrc(body);
        return ':' + QByteArray(body + char(-byteSum(body))).toHex().toUpper() + "\r\n";
    }

    QByteArray damaged(QByteArray frame)
    {
        const int fault = random.bounded(12);
        const int at = random.bounded(int(frame.size()));
        isIntact = fault > 1 && stream.size() > 20;
        if (fault == 0)
            frame[at] = char(frame[at] ^ (1 << random.bounded(8)));
        if (fault == 1)
            frame.remove(at, 1);
        for (int count = fault == 2 ? 1 + random.bounded(12) : 0; count > 0; --count)
            frame.prepend(char(random.bounded(256)));
        return fault == 3 ? frame + '\0' : frame;
    }

    QList<Chunk> split()
    {
        QList<Chunk> chunks;
        for (qsizetype at = 0; at < stream.size(); at += chunks.last().bytes.size())
            chunks.append({stream.mid(at, 1 + random.bounded(random.bounded(2) == 0 ? 3 : 40))});
        return chunks;
    }

    Protocol protocol;
    QRandomGenerator random;
    QByteArray stream;
    bool isIntact = true;
};

} // namespace

class DialoguesTest : public QObject
{
    Q_OBJECT

private slots:
    void rtuStreams_data()
    {
        QTest::addColumn<QByteArray>("stream");
        QTest::addColumn<QString>("expected");
        const QByteArray ask = hex(askOne);
        const QByteArray answer = hex(answer42);
        const QByteArray askOther = rtu("01 03 0005 0001");
        const QByteArray single = rtu("01 06 0160 0CCC");
        const auto row = [](const char *name, const QByteArray &stream, const char *expected) {
            QTest::newRow(name) << stream << QString::fromUtf8(expected);
        };
        row("glued", ask + answer + ask + answer, "1@0 ok 42, 1@0 ok 42");
        row("joined in a request", ask.sliced(3) + answer + ask + answer, "1@0 ok 42");
        row("strays", ask + '\0' + answer + '\0' + ask + '\xFF' + answer, "1@0 ok 42, 1@0 ok 42");
        row("retry", ask + ask + answer, "1@0 silent, 1@0 ok 42");
        row("dead module", rtu("02 03 0000 0001") + ask + answer, "2@0 silent, 1@0 ok 42");
        row("exception", ask + hex("01 83 02 C0 F1"), "1@0 refused");
        row("broadcast", rtu("00 06 0001 0003") + ask + answer, "0@1 broadcast, 1@0 ok 42");
        row("single write", single + single + single + single, "1@352 ok 3276, 1@352 ok 3276");
        row("single write, dead", ask + ask + single + single,
            "1@0 silent, 1@0 silent, 1@352 silent, 1@352 silent");
        row("write", hex("11 10 0001 0002 04 000A 0102 C6F0  11 10 0001 0002 1298"),
            "17@1 ok 10 258");
        row("coils", hex("11 01 0013 0025 0E84  11 01 05 CD6BB20E1B 45E6"),
            "17@19 ok 1 0 1 1 0 0 1 1");
        row("coil reply like a request", rtu("01 01 0000 0018") + rtu("01 01 03 05 00 01"),
            "1@0 ok 1 0 1 0 0 0 0 0");
        row("other function", rtu("01 11") + rtu("01 11 02 07 FF") + ask + answer,
            "1@-1 ok, 1@0 ok 42");
        row("damaged reply", ask + hex("01 03 02 00 2B 39 9B") + ask + answer,
            "1@0 garbled, 1@0 ok 42");
        row("damaged request", ask + hex("01 03 00 05 00 01 00 00") + answer, "1@0 doubtful");
        row("late reply", ask + askOther + answer, "1@0 silent, 1@5 doubtful");
        row("reply to a retry", ask + ask + answer + askOther + answer,
            "1@0 silent, 1@0 ok 42, 1@5 doubtful");
        row("late reply of another module",
            ask + rtu("02 03 0000 0001") + answer + rtu("02 03 02 0007"), "1@0 silent, 2@0 ok 7");
    }

    void rtuStreams()
    {
        QFETCH(QByteArray, stream);
        QTEST(heardIn(stream), "expected");
    }

    void asciiAndComputerLink()
    {
        QCOMPARE(heardIn("03FB\r\n:1103006B00037E\r\n:110306022B0000006455\r\n", Protocol::Ascii),
                 u"17@107 ok 555 0 100"_s);
        QCOMPARE(heardIn("\x05"
                         "00FFWR0M00000133"
                         "\x02"
                         "00FF0034\x03"
                         "B6"
                         "\x06"
                         "00FF"
                         "\x05"
                         "00FFBW0M00060115A"
                         "\x06"
                         "00FF"
                         "\x05"
                         "00FFWW0M0000010034FF"
                         "\x15"
                         "00FF02",
                         Protocol::Link1),
                 u"0@0 ok 0 0 1 0 1 1 0 0, 0@6 ok 1, 0@0 refused"_s);
    }

    void aRepeatedSingleWriteIsARetryIfItComesLate()
    {
        const QByteArray write = rtu("01 06 0160 0CCC");
        const TimePoint start;
        QCOMPARE(
            summaryOf(overheard({{write, start}, {write, start + 1s}, {write, start + 1010ms}})),
            u"1@352 silent, 1@352 ok 3276"_s);
    }

    void aRepeatedSingleWriteIsAReplyOnlyIfItIsPrompt_data()
    {
        QTest::addColumn<QList<int>>("milliseconds");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char *name, const QList<int> &times, const char *expected) {
            QTest::newRow(name) << times << QString::fromUtf8(expected);
        };
        row("answered", {0, 15, 200, 215}, "1@352 ok 3276, 1@352 ok 3276");
        row("retried", {0, 200, 400, 600},
            "1@352 silent, 1@352 silent, 1@352 silent, 1@352 silent");
        row("retried quickly", {0, 50, 100}, "1@352 silent, 1@352 silent, 1@352 silent");
        row("retried, then answered", {0, 200, 215}, "1@352 silent, 1@352 ok 3276");
        row("one retry, or a slow reply", {0, 200}, "1@352 doubtful");
        row("the same, twice", {0, 100, 1000, 1100}, "1@352 doubtful, 1@352 doubtful");
    }

    void aRepeatedSingleWriteIsAReplyOnlyIfItIsPrompt()
    {
        QFETCH(QList<int>, milliseconds);
        QFETCH(QString, expected);
        QList<Chunk> chunks{{hex(askOne), TimePoint()}, {hex(answer42), TimePoint() + 15ms}};
        for (const int time : milliseconds)
            chunks.append({rtu("01 06 0160 0CCC"), TimePoint() + 1s + 1ms * time});
        QCOMPARE(summaryOf(overheard(chunks)), u"1@0 ok 42, "_s + expected);
    }

    void aModuleThatIsKnownToBeSlowMayTakeItsTime()
    {
        const QByteArray write = rtu("01 05 0000 FF00");
        const TimePoint start;
        QCOMPARE(summaryOf(overheard({{hex(askOne), start},
                                      {hex(answer42), start + 150ms},
                                      {write, start + 1s},
                                      {write, start + 1160ms}})),
                 u"1@0 ok 42, 1@0 ok 1"_s);
    }

    void doubtEndsOnceTheModuleAnswersPromptly()
    {
        QList<Chunk> chunks{{hex(askOne)}};
        for (int i = 1; i <= 4; ++i) {
            const TimePoint time = TimePoint() + i * 200ms;
            chunks.append({i % 2 == 0 ? hex(askOne) : rtu("01 03 0005 0001"), time});
            chunks.append({hex(answer42), time + 10ms});
        }
        QCOMPARE(summaryOf(overheard(chunks)),
                 u"1@0 silent, 1@5 doubtful, 1@0 doubtful, 1@5 ok 42, 1@0 ok 42"_s);
    }

    void anySplitGivesTheSameAndNoValueGoesAstray()
    {
        qsizetype given = 0;
        for (quint32 seed = 0; seed < 400; ++seed) {
            const Protocol protocol = seed % 2 == 0 ? Protocol::Rtu : Protocol::Ascii;
            const bool isFaulty = seed >= 20;
            Babble babble(protocol, seed, isFaulty);
            const QList<Dialogue> dialogues = overheard(babble.split(), protocol);
            QCOMPARE(summaryOf(dialogues), heardIn(babble.stream, protocol));
            if (!isFaulty)
                QCOMPARE(std::ranges::count(dialogues, Dialogue::Answered, &Dialogue::outcome), 60);
            for (const Dialogue &dialogue : dialogues) {
                int place = dialogue.request.block().value_or(Block()).address;
                for (const quint16 value : dialogue.values)
                    QVERIFY2(value == Babble::contentOf(dialogue.address, place++),
                             QByteArray::number(seed).constData());
                given += dialogue.outcome == Dialogue::Answered;
            }
        }
        // Caution must not become blindness: about half of the dialogues are undisturbed.
        QCOMPARE_GT(given, 400 * 60 / 3);
    }
};

QTEST_GUILESS_MAIN(DialoguesTest)
#include "dialogues_test.moc"
