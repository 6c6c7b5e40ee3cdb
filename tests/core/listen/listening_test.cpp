#include "listen/listening.h"
#include "listen/overheard_words.h"
#include "plant/plant_format.h"
#include "search/search.h"
#include "support/captures.h"
#include "support/program.h"
#include "support/rigs.h"

#include <QRandomGenerator>
#include <QStringEncoder>
#include <QTimeZone>

using namespace dam;
using namespace dam::test;

namespace {

sim::VirtualPlc plcReading(const Station &station, Duration interval = 200ms)
{
    const Block block =
        isComputerLink(station.protocol) ? Block{Table::Coil, 0, 8} : Block{Table::Holding, 352, 8};
    const QByteArray bytes =
        must(station.framing().encode(station.address, 0, Request::read(block)));
    return {station.serial, interval, [bytes](qint64) { return bytes; }};
}

/// The settings that are found within `patience`, in simulated time.
QString foundOnLineOf(const Station &station, Duration interval, Duration patience)
{
    SimulatedClock clock;
    std::shared_ptr<sim::VirtualModule> module = std::make_shared<sim::Dam3064>(clock, station);
    if (isComputerLink(station.protocol))
        module = std::make_shared<sim::Dam3709>(clock, station);
    const auto bus = busWith(clock, {module});
    bus->setPlc(plcReading(station, interval));
    clock.advance(7ms); // in mid-frame, at most baud rates
    Connection line(clock, bus, {testPort()});
    Tap tap(testPort(), {});
    for (const TimePoint end = clock.now() + patience; clock.now() < end;
         clock.sleepUntil(tap.due(), {})) {
        tap.step(line.master, {});
        if (const auto found = tap.take().station; found && bus->requestCount() == 0)
            return u"%1 %2 %3"_s
                .arg(nameOf(protocolNames, found->protocol), found->serial.toString())
                .arg(found->sumCheck);
    }
    return {};
}

ModuleEntry feedValves(const Catalogue &catalogue = builtInModels())
{
    ModuleEntry entry{u"Feed valves"_s,
                      {testPort(), {}, must(catalogue.named(u"3064"_s))},
                      {{u"ao0"_s, {u"FV-101"_s}}}};
    const Channel &first = entry.target.model->channels.first();
    entry.setSavedRange(first, first.rangeNamed(u"4..20mA"_s));
    return entry;
}

/// One line's observer, fed with PDUs to and from address 1.
struct Overhearing
{
    explicit Overhearing(const ModuleEntries &entries = {}) { observer.setEntries(entries); }

    QString talk(const char *request, const char *reply, Duration after = 100ms)
    {
        now += after;
        observer.advance(now);
        QList<Observation> heard = observer.hear({withCrc('\x01' + hex(request)), now});
        heard +=
            reply ? observer.hear({withCrc('\x01' + hex(reply)), now + 12ms}) : observer.flush();
        return heard.last().describeResult().toString();
    }

    QString events()
    {
        QStringList texts;
        for (const LineObserver::Happening &happening : observer.takeHappenings())
            texts.append(happening.event.text.toString());
        return texts.join(u'|');
    }

    const OverheardModule &module() const { return observer.modules().at(1); }
    Reading reading(const char *point) const
    {
        return module().snapshot().reading(modelNamed("3064").point(QString::fromUtf8(point)));
    }
    QString faults() const { return Text::sentences(observer.faultLines()).toString(); }

    LineObserver observer{builtInModels(), {.target = {testPort()}}};
    TimePoint now;
};

/// A plant whose one line a PLC runs.
struct CrowdedPlant : World
{
    CrowdedPlant()
    {
        valves->poke(Table::Holding, 272, 0x0C);
        valves->poke(Table::Holding, 352, 3276);
        bus->setPlc(plcReading({}, 100ms));
        network->plug(testPort(), bus);
        plant.setPollInterval(50ms);
    }

    std::shared_ptr<sim::Dam3064> valves = std::make_shared<sim::Dam3064>(clock);
    std::shared_ptr<sim::Bus> bus = busWith(clock, {valves});
    Plant plant{workspace};
    Listening listening{plant};
};

} // namespace

class ListeningTest : public QObject
{
    Q_OBJECT

private slots:
    void settingsAreFoundWithinTenSeconds()
    {
        for (const int baud : {1200, 2400, 4800, 9600, 19200, 38400, 57600, 115200}) {
            for (const QString &format : words("8N1 8E1 8O1")) {
                const Station station{
                    .serial = SerialSettings::from(baud, format).value_or(SerialSettings())};
                QCOMPARE(foundOnLineOf(station, baud == 1200 ? 300ms : 200ms, 10s),
                         u"rtu %1 %2 1"_s.arg(baud).arg(format));
            }
        }
        QCOMPARE(foundOnLineOf({Protocol::Ascii, 1, {19200, 7, Parity::Even}}, 200ms, 10s),
                 u"ascii 19200 7E1 1"_s);
        QCOMPARE(foundOnLineOf({Protocol::Ascii, 1, {9600, 7, Parity::None, 2}}, 200ms, 10s),
                 u"ascii 9600 7N2 1"_s);
        QCOMPARE(foundOnLineOf(Station::of(Protocol::Link1), 200ms, 10s), u"link1 38400 7E1 1"_s);
        QCOMPARE(foundOnLineOf({Protocol::Link4, 3, {4800, 7, Parity::Odd}, false}, 200ms, 10s),
                 u"link4 4800 7O1 0"_s);
    }

    void aSlowMasterIsFoundToo()
    {
        QCOMPARE(foundOnLineOf({.serial = {57600}}, 900ms, 60s), u"rtu 57600 8N1 1"_s);
    }

    void aLineThatListensSendsNothing()
    {
        SerialRig rig;
        rig.line.master.setListening(true);
        VERIFY_HAS(rig.line.get("ao0.value"), "set to listen");
        VERIFY_FAILS(rig.line.master.probe({}, identityRequest(Protocol::Rtu), 10ms, {}), Blocked,
                     "set to listen");
        VERIFY_FAILS(rig.line.master.attempt({}, Request::writeSingle(Table::Holding, 352, 1), {}),
                     Blocked, "set to listen");
        QCOMPARE(rig.bus->requestCount(), 0);
    }

    void noScaleIsGuessed()
    {
        Overhearing unknown;
        QCOMPARE(unknown.talk("03 0160 0002", "03 04 0CCC 0000"), u"Codes: 3276 0"_s);
        unknown.talk("06 0160 0E65", "06 0160 0E65");
        QCOMPARE(unknown.events(), u"holding register 352: 3276 → 3685"_s);

        unknown.talk("03 0080 0004", "03 08 3064 2020 2B20 0600");
        QCOMPARE(unknown.talk("03 0160 0002", "03 04 0CCC 0000"), u"Codes: 3276 0"_s);
        QCOMPARE(unknown.reading("ao0.value").unscaled, Code{3276});
        VERIFY_HAS(describeOrigins(unknown.module().snapshot()).toString(),
                   "The model was overheard. Ranges: 4 not known");

        unknown.talk("03 0110 0001", "03 02 000C");
        VERIFY_NEAR(unknown.reading("ao0.value").number().value_or(0), 12, 0.005);
        VERIFY_HAS(describeOrigins(unknown.module().snapshot()).toString(),
                   "1 overheard, 3 not known");
    }

    void whatIsOverheardTakesThePlantsPlace()
    {
        Overhearing line({feedValves()});
        QCOMPARE(line.talk("03 0160 0002", "03 04 0CCC 0000"), u"ao0.value=11.998 mA"_s);
        VERIFY_HAS(describeOrigins(line.module().snapshot()).toString(),
                   "The model is from the plant. Ranges: 1 from the plant");
        line.talk("06 0110 0009", "06 0110 0009");
        QCOMPARE(line.talk("03 0160 0002", "03 04 0CCC 0000"), u"ao0.value=5.999 V"_s);

        line.talk("03 0080 0002", "03 04 3151 2020");
        QCOMPARE(line.module().snapshot().presence, Presence::Mismatch);
        QCOMPARE(line.talk("03 0160 0002", "03 04 0CCC 0000"), u"Codes: 3276 0"_s);
    }

    void onlyChangesAreEvents()
    {
        Overhearing line({feedValves()});
        line.talk("10 0160 0002 04 0CCC 0000", "10 0160 0002");
        QCOMPARE(line.events(), u"FV-101: set to 12.0 mA"_s);
        line.talk("10 0160 0002 04 0CCC 0000", "10 0160 0002");
        line.talk("06 0160 0E65", "06 0160 0E65");
        line.talk("10 0160 0002 04 0FFF 0000", "90 04");
        QCOMPARE(line.events(), u"FV-101: 12.0 → 16.0 mA"_s);
        VERIFY_NEAR(line.reading("ao0.value").number().value_or(0), 16, 0.01);
    }

    void whatMayHaveChangedIsStale()
    {
        Overhearing line({feedValves()});
        const auto poll = [&] { line.talk("03 0160 0002", "03 04 0CCC 0000"); };
        poll();
        line.talk("10 0160 0002 04 0E65 0000", nullptr);
        QVERIFY(line.reading("ao0.value").isStale());
        poll();
        line.observer.hear({withCrc(hex("00 06 0160 0E65")), line.now});
        QVERIFY(line.reading("ao0.value").isStale());
        VERIFY_HAS(line.events(), "Broadcast: Write holding register 352: 3685");
        poll();
        QVERIFY(line.reading("ao0.value").number());
        line.talk("03 0160 0002", nullptr);
        QVERIFY(line.reading("ao0.value").isStale());

        poll();
        for (int i = 0; i < 30; ++i)
            line.talk("02 0000 0004", "02 01 01");
        QVERIFY(line.reading("ao0.value").isStale());
        QVERIFY(line.reading("di0").isOn());
        line.observer.advance(line.now + 10s);
        VERIFY_HAS(line.events(), "The master has stopped");
        QVERIFY(line.reading("di0").isStale());
    }

    void aRetriedWriteToADeadModuleGivesNoValue()
    {
        LineObserver observer(builtInModels(), {.target = {testPort(), {}, &modelNamed("3064")}});
        const QByteArray json = contentOf(testFile("core/listen/quick_write_retry.json"));
        QList<Observation> heard;
        TimePoint now;
        for (const QJsonValue step : QJsonDocument::fromJson(json).array()) {
            now += toDuration(Seconds(step[0].toDouble()));
            heard += observer.hear({QByteArray::fromHex(step[1].toString().toLatin1()), now});
        }
        heard += observer.flush();
        QCOMPARE(heard.size(), 8);
        for (const Observation &observation : heard.sliced(4))
            QCOMPARE(observation.dialogue.outcome, Dialogue::Unanswered);
        for (const LineObserver::Happening &happening : observer.takeHappenings())
            QVERIFY(happening.event.kind != Event::Write);
    }

    void aRangeThatMayHaveChangedGivesRawCodes_data()
    {
        QTest::addColumn<QByteArray>("traffic");
        QTest::addColumn<QString>("result");
        const QByteArray write = withCrc(hex("01 06 0110 0009"));
        const QByteArray broadcast = withCrc(hex("00 06 0110 0009"));
        const QByteArray read = withCrc(hex("01 03 0110 0001")) + withCrc(hex("01 03 02 000C"));
        const QString raw = u"Codes: 3276 0"_s;
        QTest::newRow("garbled reply") << write + write.chopped(1) + '?' << raw;
        QTest::newRow("no reply") << write << raw;
        QTest::newRow("broadcast before all else") << broadcast << raw;
        QTest::newRow("broadcast after a read") << read + broadcast << raw;
        QTest::newRow("there and back") << broadcast + withCrc(hex("00 06 0110 000C")) << raw;
        QTest::newRow("the plant's own range")
            << withCrc(hex("00 06 0110 000C")) << u"ao0.value=11.998 mA"_s;
    }

    void aRangeThatMayHaveChangedGivesRawCodes()
    {
        QFETCH(QByteArray, traffic);
        QFETCH(QString, result);
        Overhearing line({feedValves()});
        line.observer.hear({traffic, line.now});
        QCOMPARE(line.talk("03 0160 0002", "03 04 0CCC 0000"), result);
        QCOMPARE(line.reading("ao0.value").unscaled.has_value(), result.startsWith(u"Codes"));
        line.talk("03 0110 0001", "03 02 0009");
        QCOMPARE(line.talk("03 0160 0002", "03 04 0CCC 0000"), u"ao0.value=5.999 V"_s);
    }

    void codesFromBeforeARangeWriteAreNotCurrent()
    {
        Overhearing line({feedValves()});
        line.talk("03 0180 0002", "03 04 0CCC 0000");
        QVERIFY(line.reading("ao0.power_on").number());
        line.talk("06 0110 0009", "06 0110 0009");
        QVERIFY(!line.reading("ao0.power_on").number());
    }

    void aSavedNumberFormatCountsAsInAPoll()
    {
        const Model &model = modelNamed("3130");
        ModuleEntry entry{.target = {testPort(), {.line = {.listens = true}}, &model}};
        must(entry.nameRange(u"k:-40..1300"_s));
        entry.settings.append({model.point(u"ai.format"_s), u"tenths"_s});
        Overhearing line({entry});
        QCOMPARE(line.talk("04 0000 0001", "04 02 09C4"), u"Codes: 2500"_s);
        line.talk("03 0087 0001", "03 02 0000");
        VERIFY_HAS(line.talk("04 0000 0001", "04 02 09C4"), "ai0.value=11.1");
    }

    void noSensorTypeIsGuessed()
    {
        ModuleEntry entry{.target = {testPort(), {.line = {.listens = true}}, &modelNamed("3138")}};
        QCOMPARE(Overhearing({entry}).talk("04 0000 0001", "04 02 FFFF"), u"Codes: 65535"_s);
        must(entry.nameRange(u"j:0..1200"_s));
        VERIFY_HAS(Overhearing({entry}).talk("04 0000 0001", "04 02 FFFF"), "ai0.value=1200");
    }

    void pollsAreCounted()
    {
        Overhearing line;
        for (int i = 0; i < 60; ++i)
            line.talk("03 0160 0002", "03 04 0CCC 0000");
        // 17 characters of 10 bits, ten times a second at 9600 baud.
        VERIFY_NEAR(line.observer.load().value_or(0), 0.177, 0.005);
        line.talk("03 0160 0002", "83 06");
        for (int i = 0; i < 3; ++i)
            line.talk("03 0160 0002", nullptr);
        VERIFY_HAS(Text::list(line.module().polls().first().cells()).toString(),
                   "Read holding register 352–353, 64, 100 ms, 12 ms, 3, 0, 1, Exception 06");
        VERIFY_HAS(line.events(), "does not answer the master");
        QCOMPARE(line.faults(), QString());
    }

    void theMastersMistakesArePointedOut()
    {
        ModuleEntry entry = feedValves();
        entry.settings.append(
            {entry.target.model->point(Role::CommTimeout), Quantity{1, Unit::Second}});
        Overhearing line({entry});
        line.talk("06 0160 0333", "06 0160 0333");
        VERIFY_HAS(line.faults(), "writes the code 819 to AO0 FV-101, which is outside its range. "
                                  "In the range 4 to 20 mA, codes run from 2457 to 4095");
        line.talk("03 0111 0004", "83 02");
        VERIFY_HAS(
            line.faults(),
            "off by one: AO0 FV-101 · Range is at wire address 272, which manuals print as 40273");
        line.talk("03 0161 0002", "03 04 0000 0800");
        VERIFY_HAS(line.faults(), "in the middle of a value");
        for (int i = 0; i < 3; ++i) {
            line.talk("04 0160 0002", nullptr);
            line.talk("02 0000 0004", "02 01 01");
        }
        VERIFY_HAS(line.faults(), "input register 352–353, which the module does not have");

        for (int i = 0; i < 5; ++i) {
            QVERIFY(!line.faults().contains(u"again and again"));
            line.talk("06 01C0 0003", "06 01C0 0003");
        }
        VERIFY_HAS(line.faults(), "stored setting Rate again and again");
        for (int i = 0; i < 2; ++i) {
            QVERIFY(!line.faults().contains(u"resets"));
            line.talk("02 0000 0004", "02 01 01", 1500ms);
        }
        VERIFY_HAS(line.faults(),
                   "leaves 1.5 s between requests, but the module resets after 1.0 s");
        QCOMPARE(line.module().faults().size(), 6);
    }

    void theSampleOfFormat1IsDecoded()
    {
        const QByteArray sample = contentOf(testFile("samples/traffic-1.damtraffic"));
        const Decoded traffic = must(decodeTraffic(sample));
        QCOMPARE(traffic.results, u"ao0.value=11.998 mA|ao0.value=15.994 mA|No answer"_s);
        QCOMPARE(traffic.events, QStringList{u"FV-101: 12.0 → 16.0 mA"_s});
        QCOMPARE(traffic.times.first(), QDateTime({2026, 12, 24}, {1, 17, 1}, QTimeZone::utc()));

        VERIFY_FAILS(decodeTraffic(QByteArray(sample).replace("1.200 01", "1.200 0G")), BadInput,
                     "Line 4");
        VERIFY_FAILS(decodeTraffic(QByteArray(sample).replace("\"format\":1", "\"format\":2")),
                     BadInput, "newer");
        VERIFY_OK(decodeTraffic(sample.chopped(2)));
        QCOMPARE(must(decodeTraffic(QByteArray(sample).replace('\n', '\r'))).results,
                 traffic.results);
    }

    void aCaptureKeepsWhatFitsInAFile()
    {
        Capture capture(QDateTime::currentDateTime(), {});
        for (int i = 0; i < 5000; ++i)
            capture.add({QByteArray(2000, char(0xFF)), TimePoint()});
        for (int i = 1; i <= 5000; ++i)
            capture.add(
                {QByteArray(withCrc(hex("01 03 0000 0001")) + withCrc(hex("01 03 02 002A"))),
                 TimePoint() + 1s * i});
        const QByteArray file = capture.toFile(testPort(), {}, {feedValves()});
        QVERIFY(file.size() <= trafficSizeLimit);
        QVERIFY(file.size() > trafficSizeLimit * 3 / 4);
        // The middle is mere noise, which takes long to read.
        const Decoded traffic = must(
            decodeTraffic(file.left(file.indexOf('\n')) + file.mid(file.indexOf("\n4990.000"))));
        QCOMPARE(traffic.lastReply, TimePoint() + 5000s);
        QCOMPARE(traffic.entries, ModuleEntries{feedValves()});
    }

    void hexDumpsAreRead_data()
    {
        QTest::addColumn<QByteArray>("dump");
        QTest::addColumn<int>("milliseconds");
        const auto add = [](const char *name, const QByteArray &dump, int milliseconds = 0) {
            QTest::newRow(name) << dump << milliseconds;
        };
        add("one line", "01 03 00 00 00 01 84 0a 01 03 02 00 2a 39 9b");
        add("unspaced", "Log of COM3\r010300000001840A\r010302002A399B\r");
        add("C", "{ 0x01, 0x03, 0x00, 0x00, 0x00, 0x01, 0x84, 0x0A "
                 "},\n0x01,0x03,0x02,0x00,0x2A,0x39,0x9B");
        add("SSCOM",
            "[09:17:01.100]收←◆01 03 00 00 00 01 84 0A 01 \r\n[09:17:01.116]收←◆03 "
            "\r\n[09:17:01.132]收←◆02 00 2A 39 9B \r\n",
            32);
        add("XCOM",
            "[2026-12-24 09:17:01.100]\nRX：01 03 00 00 00 01 84 0A \n[2026-12-24 "
            "09:17:01.120]\nRX：01 03 02 00 2A 39 9B\n",
            20);
        add("Modbus Poll", "Tx:000122-01 03 00 00 00 01 84 0A\nRx:000123-01 03 02 00 2A 39 9B\n");
        add("Docklight",
            "24.12.2026 23:59:59.990 [RX] - 01 03 00 00 00 01 84 0A\n25.12.2026 00:00:00.005 [RX] "
            "- 01 03 02 00 2A 39 9B\n",
            15);
        add("mbpoll", "[01][03][00][00][00][01][84][0A]\nWaiting for a "
                      "confirmation...\n<01><03><02><00><2A><39><9B>\n");
        add("hexdump", "00000000  01 03 00 00 00 01 84 0a  01 03 02 00 2a 39 9b     "
                       "|............*9.|\n0000000f\n");
        add("xxd", "00000000: 0103 0000 0001 840a 0103 0200 2a39 9b    ............*9.\n");
        add("CSV",
            "Time;Direction;Data\n09:17:01,100;in;01-03-00-00-00-01-84-0A\n09:17:01,109;in;01-03-"
            "02-00-2A-39-9B\n",
            9);
        add("pymodbus", "send: 0x1 0x3 0x0 0x0 0x0 0x1 0x84 0xa\nrecv: 0x1 0x3 0x2 0x0 0x2a 0x39 "
                        "0x9b\nProcessing: 0x1 0x3 0x2 0x0 0x2a 0x39 0x9b\n");
        add("decimal", "TX: 1, 3, 0, 0, 0, 1, 132, 10\nRX: 1, 3, 2, 0, 42, 57, 155\n");
        add("words", "0000000 0301 0000 0100 0a84 0301 0002 392a 009b\n000000f\n");
        add("xxd -g4", "00000000: 01030000 0001840a 01030200 2a399b    ............*9.\n");
        add("other lines", "01 03 00 00 00 01 84 0A\nTank 11 22 33 full\nTank 44 55 66 full\n01 03 "
                           "02 00 2A 39 9B\n");
        add("an echo",
            "Tx 01 03 00 00 00 01 84 0A\nRx 01 03 00 00 00 01 84 0A 01 03 02 00 2A 39 9B\n");
        add("a module's own log", "Rx 01 03 00 00 00 01 84 0A\nTx 01 03 02 00 2A 39 9B\n");
        add("noon", "12:59:59.99 PM 01 03 00 00 00 01 84 0A\n1:00:00.01 PM 01 03 02 00 2A 39 9B\n",
            20);
        add("seconds",
            "Time [s],Value\n2.5000,01 03 00 00 00 01 84 0A\n2.5120,01 03 02 00 2A 39 9B\n", 12);
        add("Modbus TCP",
            "00 07 00 00 00 06 01 03 00 00 00 01\n00 07 00 00 00 05 01 03 02 00 2A\n");
        add("bare", hex("01 03 00 00 00 01 84 0A 01 03 02 00 2A 39 9B"));
        add("bare ASCII", ":010300000001FB\r\n:010302002AD0\r\n");
        QStringEncoder encode(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom);
        add("UTF-16", encode(u"01 03 00 00 00 01 84 0A\r\n01 03 02 00 2A 39 9B"_s));
    }

    void hexDumpsAreRead()
    {
        QFETCH(QByteArray, dump);
        QFETCH(int, milliseconds);
        const Decoded traffic = must(decodeTraffic(dump));
        QCOMPARE(must(decodeTraffic(dump, {}, 7)).results, traffic.results);
        QCOMPARE(traffic.results, u"Codes: 42"_s);
        QCOMPARE(traffic.lastReply, TimePoint() + 1ms * milliseconds);
        QCOMPARE(traffic.times.first().toLocalTime().date(),
                 milliseconds > 0 && dump.contains(':') ? QDate(2026, 12, 24) : QDate());
    }

    void marksTellARetryFromAReply()
    {
        const QByteArray write = "01 06 00 00 00 01 48 0A\n";
        QCOMPARE(must(decodeTraffic("Tx " + write + "Tx " + write)).results,
                 u"No answer|No answer"_s);
        QCOMPARE(must(decodeTraffic("09:00:00 >>> " + write + "09:00:01 <<< " + write)).results,
                 u"Codes: 1"_s);
    }

    void aColumnOfCharactersIsNoBytes()
    {
        const QByteArray reply = withCrc(hex("01 03 02 3064")).toHex(' ');
        QCOMPARE(must(decodeTraffic("01 03 00 00 00 01 84 0a\n" + reply.left(14) + "   ...0d\n"
                                    + reply.mid(15) + '\n'))
                     .results,
                 u"Codes: 12388"_s);
    }

    void requestsBeyondTheUsualAreUnderstood()
    {
        Overhearing line({feedValves()});
        QCOMPARE(line.talk("17 0160 0002 0160 0002 04 0CCC 0000", "17 04 0CCC 0000"),
                 u"ao0.value=11.998 mA, ao0.value=11.998 mA"_s);
        // The example of the Modbus application protocol, 6.16.
        line.talk("03 0004 0001", "03 02 0012");
        line.talk("16 0004 00F2 0025", "16 0004 00F2 0025");
        QCOMPARE(line.module().image().word(Table::Holding, 4), 0x17);
        QCOMPARE(line.talk("05 0300 0001", "05 0300 0001"), u"Codes: 1"_s);
        QCOMPARE(line.talk("45 0000 0004", "45 04 0CBA 0CB4"), u"Answered"_s);
        VERIFY_HAS(
            line.talk("04 1000 0080", QByteArray("04 00" + "0007"_ba.repeated(128)).constData()),
            "Codes: 7 7");

        const QByteArray log =
            withCrc(hex("FE 03 0000 0001")).toHex(' ') + "\n01 03 02 00 2A 39 9B";
        VERIFY_HAS(must(decodeTraffic(log)).events.join(u'|'),
                   "Address 1 answers what was asked of 254");
    }

    void aDriftIsAnEventOnceItLeavesTheDeadband()
    {
        Overhearing line({feedValves()});
        line.observer.setDeadband(5); // 0.8 mA, or 82 codes
        for (const char *request : {"10 0160 0002 04 0CCC 0000", "10 0160 0002 04 0CFF 0000",
                                    "10 0160 0002 04 0D33 0000"})
            line.talk(request, "10 0160 0002");
        QCOMPARE(line.events(), u"FV-101: set to 12.0 mA|FV-101: 12.0 → 13.0 mA"_s);
    }

    void aStarStandsForRepeatedRows()
    {
        const QByteArray dump = "00000000  01 06 00 00 00 01 48 0a  01 06 00 00 00 01 48 0a  "
                                "|......H.......H.|\n*\n00000030\n";
        QCOMPARE(must(decodeTraffic(dump)).results, u"Codes: 1|Codes: 1|Codes: 1"_s);
    }

    void otherFilesAreRefused()
    {
        VERIFY_FAILS(decodeTraffic({}), BadInput, "no Modbus");
        VERIFY_FAILS(decodeTraffic(contentOf(testFile("samples/recording-1.csv"))), BadInput,
                     "no Modbus");
        VERIFY_FAILS(decodeTraffic(contentOf(testFile("samples/plant-1.damplant"))), BadInput,
                     "plant");
        VERIFY_FAILS(decodeTraffic(hex("1F 8B 08 00")), BadInput, "compressed");
        VERIFY_FAILS(decodeTraffic("01 03 02 00 2A 39 9B\n01 03 02 00 2A 39 9B\n"), BadInput,
                     "replies from address 1");

        QRandomGenerator random(17);
        const QByteArray alphabet = "0123456789abcdefxh :.-*|\n\n\r[";
        for (int i = 0; i < 300; ++i) {
            QByteArray junk(random.bounded(300), ' ');
            std::ranges::generate(junk,
                                  [&] { return alphabet[random.bounded(int(alphabet.size()))]; });
            VERIFY_FAILS(decodeTraffic(junk), BadInput, "no Modbus");
        }
    }

    void theSampleOfPlantFormat3Listens()
    {
        const QByteArray sample = contentOf(testFile("samples/plant-3.damplant"));
        const ModuleEntries entries = must(readPlant(sample, builtInModels()));
        QVERIFY(entries.first().target.station.line.listens);
        QVERIFY(entries.last().target.station.line.isShared);
        QCOMPARE(plantToJson(entries), sample);
    }

    void aPollGivesWayAndTheLineIsOverheard()
    {
        CrowdedPlant site;
        PlantModule *module = must(site.plant.add(feedValves(site.workspace.catalogue)));
        QTRY_VERIFY(module->hasGivenWay());
        const qint64 sent = site.bus->requestCount();

        VERIFY_OK(site.listening.start(testPort()));
        const Point *output = module->model()->point(u"ao0.value"_s);
        QTRY_VERIFY(module->reading(output).number());
        VERIFY_NEAR(module->reading(output).number().value_or(0), 12, 0.005);
        VERIFY_FAILS(module->preview(assignments("ao0.value=4")), Blocked, "set to listen");
        VERIFY_FAILS(module->await({.work = &ModuleClient::recognise}), Blocked, "set to listen");
        SearchReport report;
        std::ignore = search(site.workspace.lines, site.workspace.catalogue,
                             {.endpoints = {testPort()}}, report, {});

        site.bus->setPluggedIn(false);
        QTRY_VERIFY(module->reading(output).isStale());
        site.bus->setPluggedIn(true);
        QTRY_VERIFY(module->reading(output).number());
        QCOMPARE(site.bus->requestCount(), sent);

        site.bus->setPlc({});
        QTRY_VERIFY(module->snapshot().isAway());
        VERIFY_OK(site.listening.stop(testPort()));
        QTRY_VERIFY(module->snapshot().identity);
        QVERIFY(!module->isListening());
    }

    void modulesAreAddedAndNamed()
    {
        CrowdedPlant site;
        VERIFY_OK(site.listening.start(testPort()));
        VERIFY_OK(site.listening.start(testPort()));
        QTRY_COMPARE(site.plant.modules().size(), 1);
        PlantModule &module = *site.plant.modules().first();
        QVERIFY(module.isListening() && !module.model());

        VERIFY_OK(module.describeAs(feedValves()));
        QTRY_VERIFY(module.reading(module.model()->point(u"ao0.value"_s)).number());
        const Decoded saved =
            must(decodeTraffic(site.listening.listenerOf(testPort())->trafficFile()));
        VERIFY_HAS(saved.results, "ao0.value=11.998 mA");

        site.plant.reset(site.plant.entries());
        QTRY_COMPARE(site.plant.modules().first()->snapshot().presence, Presence::Online);
        site.plant.remove(site.plant.modules().first());
        QVERIFY(site.listening.endpoints().isEmpty());
        QCOMPARE(site.bus->requestCount(), 0);
    }

    void aModuleThatIsGivenAnotherPortGoesOnListening()
    {
        CrowdedPlant site;
        ModuleEntry entry = feedValves();
        entry.target.endpoint = Endpoint::serial(site.folder / "absent");
        entry.target.station.line.listens = true;
        site.plant.reset({entry});

        const PlantModule *moved =
            must(site.plant.move(site.plant.modules().first(), feedValves().target));
        QVERIFY(moved->isListening());
        QTRY_COMPARE(moved->snapshot().presence, Presence::Online);
        QCOMPARE(site.bus->requestCount(), 0);
    }

    void wrongSettingsInThePlantAreGivenUp()
    {
        CrowdedPlant site;
        ModuleEntry entry = feedValves();
        entry.target.station.serial.baud = 19200;
        entry.target.station.line.listens = true;
        site.plant.reset({entry});
        QTRY_COMPARE_WITH_TIMEOUT(site.plant.modules().first()->snapshot().presence,
                                  Presence::Online, 20000);
        VERIFY_HAS(site.listening.listenerOf(testPort())->status().toString(), "9600 8N1");
    }

    void theCommandSavesAndDecodes()
    {
        const Scratch folder;
        const QString file = folder / "line.damtraffic";
        const Outcome live = damctl("listen --demo --count 6 --json --save",
                                    {file, u"--module"_s, u"Boiler valves"_s});
        QCOMPARE(live.status, 0);
        QCOMPARE(live.out.count(u'\n'), 6);
        VERIFY_HAS(live.out, "\"ao0.value\":11.99");
        QCOMPARE(damctl("listen --demo --save", {file}).status, 2);
        VERIFY_HAS(damctl("listen --summary --file", {file}).out,
                   "! 1 Boiler valves: The master asks for holding register 449");

        const QString dump =
            folder.write("dump.txt", withCrc(hex("07 03 0160 0002")).toHex(' ') + ' '
                                         + withCrc(hex("07 03 04 0CCC 0000")).toHex(' '));
        QCOMPARE(damctl("listen --json --model 3064 --file", {dump}).object()[u"values"].toObject(),
                 QJsonObject());
        const QJsonObject named =
            damctl("listen --json --model 3064 --range ao0=4..20mA --file", {dump}).object();
        VERIFY_NEAR(named[u"values"][u"ao0.value"].toDouble(), 12, 0.005);
        QVERIFY(named[u"time"].isNull());
        QCOMPARE(damctl("listen --model 3064 --range 1..5V --file", {dump}).status, 2);

        QCOMPARE(damctl("listen --demo --port SIM3 --duration 0.3").status, 1);
        QCOMPARE(damctl("listen --port", {folder / "absent"}).status, 3);
        VERIFY_HAS(damctl("listen --demo --module DAM-E3062").err, "cannot be overheard");
        VERIFY_HAS(damctl("get --demo --module", {u"Boiler valves"_s}).err, "set to listen");
        const Outcome crowded = damctl("scan --demo --port SIM4 --baud 19200 --parity even");
        VERIFY_HAS(crowded.err, "damctl listen");
    }
};

QTEST_GUILESS_MAIN(ListeningTest)
#include "listening_test.moc"
