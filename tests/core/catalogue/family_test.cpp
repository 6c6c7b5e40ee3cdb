#include "catalogue/number_format.h"
#include "catalogue/value_format.h"
#include "control/actions.h"
#include "settings/backup.h"
#include "simulator/dam_e3056n.h"
#include "support/rigs.h"

using namespace dam;
using namespace dam::test;

namespace {

struct Relative
{
    explicit Relative(quint16 type, const char *suffix = "  ",
                      const Catalogue &catalogue = builtInModels())
        : module(makeRelative(clock, type, suffix))
        , line(clock, busWith(clock, {module}), {testPort(), {}}, {}, catalogue)
    {
    }

    QString shown(const char *name)
    {
        must(line.client.read({&line.point(name)}));
        return displayText(line.point(name), line.client.snapshot().reading(line.point(name)))
            .toString();
    }

    SimulatedClock clock;
    std::shared_ptr<sim::ModbusModule> module;
    Connection line;
};

/// Gives the replies that are known of a DAM-E3058N, and refuses all else.
std::optional<QByteArray> replayE3058N(const QByteArray &request)
{
    const QMap<QByteArray, QByteArray> replies{
        {hex("14 07 06 0000 0000 000E"),
         hex("14 1E 1D 06") + "DAM-E3058N V6.04 2022.08.10" + hex("00")},
        {hex("14 07 06 0001 0000 000D"),
         hex("14 1C 1B 06 C0A80250 FFFFFF00 C0A80201 88E161000001 01F6 0050 0FA0 0000")},
        {hex("03 0200 0001"), hex("03 02 8000")},
        {hex("03 0201 0001"), hex("03 02 003C")},
        {hex("03 0203 0001"), hex("03 02 1389")},
        {hex("03 0100 0001"), hex("03 02 000C")}};
    return replies.value(request, QByteArray(1, char(request[0] | 0x80)) + hex("02"));
}

} // namespace

class FamilyTest : public QObject
{
    Q_OBJECT

private slots:
    void theE3056NAnswersAsItsManualShows()
    {
        EthernetRig<sim::DamE3056N> rig;
        const QByteArray reply =
            rig.module->answer(hex("04 0100 0008")).value_or(sim::VirtualModule::Answer()).payload;
        QCOMPARE(reply.first(2), hex("04 10"));
        for (int i = 0; i < 8; ++i)
            VERIFY_NEAR(quint8(reply[2 + 2 * i]) << 8 | quint8(reply[3 + 2 * i]), 0x8000, 1);
        QCOMPARE(
            rig.module->answer(hex("05 0040 FF00")).value_or(sim::VirtualModule::Answer()).payload,
            hex("05 0040 FF00"));
        QCOMPARE(rig.line.get("do0.safe"), u"on"_s);
        VERIFY_OK(rig.line.client.read(modelNamed("E3056N").allPoints()));
        QCOMPARE(rig.line.get("ai0.range"), u"-5..5V"_s);
        QCOMPARE(rig.line.get("net.ip"), u"192.168.2.80"_s);
    }

    void itsMeanIsNotTakenForChannelZeroAndItsStatisticsAreReset()
    {
        EthernetRig<sim::DamE3056N> rig;
        rig.module->setVoltage(0, 4);
        rig.clock.advance(1s);
        VERIFY_NEAR(rig.line.number("ai0.value"), 4, 0.001);
        VERIFY_NEAR(rig.module->peek(Table::Input, 257), 0.9 * 65535, 1);
        VERIFY_NEAR(rig.line.number("mean.value"), 0.5, 0.001);
        rig.module->setVoltage(0, 1);
        rig.clock.advance(1s);
        VERIFY_NEAR(rig.line.number("ai0.highest"), 4, 0.001);
        VERIFY_OK(carryOutAction(rig.line.client,
                                 *must(modelNamed("E3056N").actionNamed(u"ai0.reset_highest"_s))));
        VERIFY_NEAR(rig.line.number("ai0.highest"), 1, 0.001);
        QCOMPARE(rig.line.writesSent(), QStringList{u"256=1"_s});
        VERIFY_OK(rig.line.set("ai1.range=0..10V"));
        QCOMPARE(rig.line.get("mean.value"), u"invalid"_s);
    }

    void itsAlarmsLatchAndDriveAnOutput()
    {
        EthernetRig<sim::DamE3056N> rig;
        VERIFY_OK(
            rig.line.set("ai2.high_limit=3 ai2.high_alarm_mode=latched ai2.high_alarm_output=do4"));
        QCOMPARE(rig.holding(291), 52428);
        QCOMPARE(rig.holding(355), 1);
        QCOMPARE(rig.holding(389), 5);
        rig.module->setVoltage(2, 4);
        rig.clock.advance(1s);
        QCOMPARE(rig.line.get("do4"), u"on"_s);
        rig.module->setVoltage(2, 0);
        rig.clock.advance(1s);
        QCOMPARE(rig.line.get("ai2.high_alarm"), u"on"_s);
        VERIFY_OK(rig.line.set("ai2.high_alarm=off"));
        QCOMPARE(rig.module->peek(Table::Coil, 322), 0);
    }

    void itsWatchdogCountsSecondsAndNothingIsFedIntoItsPort()
    {
        EthernetRig<sim::DamE3056N> rig;
        VERIFY_HAS(rig.line.saidBy("do0=on watchdog.timeout=5 watchdog.enabled=on"),
                   "keeps talking");
        QCOMPARE(rig.holding(513), 5);
        QVERIFY(!modelNamed("E3056N").feed);
        rig.clock.advance(6s);
        QCOMPARE(rig.line.get("do0"), u"off"_s);
        QCOMPARE(rig.holding(515), 5001);
    }

    void itsNetworkBlockHasTheMaskFirstAndItRestarts()
    {
        EthernetRig<sim::DamE3056N> rig;
        VERIFY_OK(rig.line.set("net.ip=10.0.0.5 net.mask=255.0.0.0 net.gateway=10.0.0.1"));
        const QByteArray block = rig.module->answer(hex("14 07 06 0001 0000 000D"))
                                     .value_or(sim::VirtualModule::Answer())
                                     .payload;
        QCOMPARE(block.mid(4, 12), hex("0A000005 FF000000 0A000001"));
        QCOMPARE(block.right(8), hex("01F6 0050 0FA0 0000"));
        const int boots = rig.module->bootCount();
        VERIFY_OK(
            carryOutAction(rig.line.client, *must(modelNamed("E3056N").actionNamed(u"restart"_s))));
        rig.clock.advance(5s);
        std::ignore = rig.holding(512);
        QCOMPARE(rig.module->bootCount(), boots + 1);
        QCOMPARE(rig.line.changes.last().outcome, WriteOutcome::PossiblyDone);
    }

    void anE3058NIsReadFromItsReplayedFrames()
    {
        EthernetRig<sim::DamE3056N> rig;
        rig.module->setInterceptor(
            [](const QByteArray &request, const auto &) { return replayE3058N(request); });
        QCOMPARE(must(rig.line.client.model())->name, u"DAM-E3058N"_s);
        QCOMPARE(rig.line.client.snapshot().identity.value_or(Identity()).firmware, u"6.04"_s);
        QCOMPARE(rig.line.get("net.gateway"), u"192.168.2.1"_s);
        QCOMPARE(rig.line.get("watchdog.enabled"), u"off"_s);
        QCOMPARE(rig.line.get("watchdog.timeout"), u"60 s"_s);
        QCOMPARE(rig.line.get("ai0.range"), u"4..20mA"_s);
    }

    void aThermocoupleHasItsTypeColdJunctionAndBrokenFlag()
    {
        Relative unit(0x3130, "D ");
        unit.module->declare(Table::Input, 0, 16, 65535);
        unit.module->declare(Table::DiscreteInput, 0, 16);
        unit.module->declare(Table::Holding, 135, 1);
        unit.module->declare(Table::Holding, 200, 1, 0x70);
        unit.module->declare(Table::Holding, 399, 1, 653);
        VERIFY_NEAR(unit.line.number("ai15.value"), 1300, 1e-6);
        VERIFY_NEAR(unit.line.number("cold_junction.value"), 25.3, 1e-6);
        unit.module->poke(Table::DiscreteInput, 15, 1);
        QCOMPARE(unit.line.get("ai15.value"), u"invalid"_s);
        VERIFY_HAS(unit.shown("ai15.value").toLower(), "broken");
        QVERIFY(!unit.line.client.snapshot().doubtsAbout(unit.line.point("ai0.value")).isEmpty());
        VERIFY_FAILS(unit.line.set("ai0.range=j:0..1200"), BadInput, "read-only");
    }

    void the3055MCountsFromZeroAndDistrustsItsOwnScaling()
    {
        Relative unit(0x3055, "M ");
        unit.module->declare(Table::Input, 0, 16, 819);
        unit.module->declare(Table::Holding, 136, 16, 0x0C);
        unit.module->declare(Table::Holding, 5100, 2);
        VERIFY_NEAR(unit.line.number("ai3.value"), 4, 1e-6);
        unit.module->poke(Table::Holding, 5100, 1);
        VERIFY_OK(unit.line.client.read(modelNamed("3055M").pointsWhere(&Point::isSupport)));
        QCOMPARE(unit.line.get("ai3.value"), u"invalid"_s);
    }

    void aScaleThatIsNotKnownIsNeverShownAsAValue()
    {
        for (const auto &[type, suffix] : {std::pair(0x3158, "A "), std::pair(0x3128, "W ")}) {
            Relative unit(quint16(type), suffix);
            unit.module->declare(Table::Input, 256, 8, 32768);
            QCOMPARE(unit.shown("ai0.value"), u"Code 32768"_s);
            QCOMPARE(unit.line.get("ai0.value"), u"invalid"_s);
        }
        Relative unit(0x3158);
        unit.module->declare(Table::Input, 256, 8, 65535);
        unit.line.state.update(
            [](Snapshot &snapshot) { snapshot.target.statedRanges.insert(u"ai0"_s, u"0..10V"_s); });
        QCOMPARE(unit.line.get("ai0.value"), u"10 V"_s);
    }

    void the3601HasTwelveSignedBits()
    {
        Relative unit(0x3601);
        unit.module->declare(Table::Input, 0, 128, 0xFE6F); // the DS18B20's data sheet: -25.0625 °C
        VERIFY_NEAR(unit.line.number("ai127.value"), -25.0625, 1e-9);
    }

    void outputsThatNobodyHasMeasuredAreNotWritten()
    {
        Relative sixteen(0x3163, "A ");
        sixteen.module->declare(Table::Holding, 791, 16, 65535);
        sixteen.module->declare(Table::Holding, 272, 16, 0x0E);
        QCOMPARE(sixteen.line.get("ao15.value"), u"10 V"_s);
        VERIFY_FAILS(sixteen.line.set("ao0.value=1"), Blocked, "locked");
        Relative four(0x3060, "C ");
        four.module->declare(Table::Holding, 352, 8);
        four.module->declare(Table::Holding, 272, 4, 0x0C);
        VERIFY_FAILS(four.line.set("ao0.value=12"), BadInput, "read-only");
        QCOMPARE(sixteen.module->writeCount() + four.module->writeCount(), 0);
    }

    void theRestAreNamedAndCanBeGivenAnAddress()
    {
        for (const auto &[type, suffix, name] :
             {std::tuple(0x3028, "MC", "DAM-3028MC"), std::tuple(0x3041, "BD", "DAM-3041BD"),
              std::tuple(0x3060, "  ", "DAM-3060"), std::tuple(0x3944, "A ", "DAM-3944A"),
              std::tuple(0x3777, "XY", "DAM-3777XY")}) {
            Relative unit(quint16(type), suffix);
            const Model &model = *must(unit.line.client.model());
            QCOMPARE(model.name, QString::fromUtf8(name));
            VERIFY_FAILS(model.pointsNamed({u"do0"_s}), BadInput, "need a map");
            VERIFY_OK(readBackup(unit.line.client));
            VERIFY_OK(unit.line.set("link.address=7"));
            QCOMPARE(unit.module->peek(Table::Holding, 132), 7);
        }
    }

    void anotherMakersDeviceIsNotTakenForARelative()
    {
        Relative unit(0x3777);
        unit.module->poke(Table::Holding, 130, 0);
        VERIFY_FAILS(unit.line.client.model(), WrongModule, "not a known model");
    }

    void aFileOfFormatThreeDescribesOtherMakersDevices()
    {
        const Scratch folder;
        folder.write("own.json", contentOf(testFile("samples/model-3.json")));
        const Catalogue catalogue(folder.path());
        const Model &model = *must(catalogue.named(u"MY-5001"_s));
        VERIFY_HAS(model.describeIdleKeys().toString(), "no effect: unit (differential).");
        for (const Model *builtIn : builtInModels().models())
            QCOMPARE(builtIn->describeIdleKeys().toString(), QString());

        SimulatedClock clock;
        const auto module = makeRelative(clock, 0);
        module->poke(Table::Holding, 130, 0);
        for (const auto &[address, word] : {std::pair(1, 0),
                                            {2, 0},
                                            {3, 0},
                                            {192, 0x85},
                                            {193, 2},
                                            {482, 0x5001},
                                            {484, 1},
                                            {485, 0xC6}})
            module->declare(Table::Holding, address, 1, quint16(word));
        // IEEE 754: 12.5 is 0x41480000.
        for (const auto &[address, word] : {std::pair(0, 3990),
                                            {1, 20500},
                                            {2, 3790},
                                            {10, 0x4841},
                                            {11, 0},
                                            {12, 0},
                                            {13, 1},
                                            {14, 0},
                                            {15, 5}})
            module->declare(Table::Input, address, 1, quint16(word));
        Connection line(clock, busWith(clock, {module}), {testPort(), {}}, {}, catalogue);
        QCOMPARE(line.get("ai1.value"), u"3.99 mA"_s);
        QVERIFY(line.client.snapshot().reading(line.point("ai1.value")).isBeyondRange());
        QCOMPARE(line.get("ai2.value"), u"20.5 mA"_s);
        line.get("ai3.value");
        QCOMPARE(line.client.snapshot().reading(line.point("ai3.value")).quality, Quality::Invalid);
        QCOMPARE(line.number("flow0.value"), 12.5);
        QCOMPARE(line.number("total"), 4294967301.0);
        QCOMPARE(QStringList({line.get("di0"), line.get("di1"), line.get("di7"), line.get("di16"),
                              line.get("di17")})
                     .join(u' '),
                 u"on off on off on"_s);
        QCOMPARE(line.get("link.baud") + line.get("link.parity"), u"9600odd"_s);
        // This register keeps the code itself, where the real device would read 1.
        VERIFY_FAILS(line.set("do1=on"), NotKept, "do1");
        QCOMPARE(line.writesSent(), QStringList{u"2=256"_s});
        VERIFY_FAILS(Block::fromManualNumber(u"0x0010"_s), BadInput, "hex");
    }

    void aFileOfFormatTwoSaysAllThatTheseNeed()
    {
        const Scratch folder;
        folder.write("own.json", contentOf(testFile("samples/model-2.json")));
        const Catalogue catalogue(folder.path());
        Relative unit(0x3099, "  ", catalogue);
        sim::ModbusModule &module = *unit.module;
        module.declare(Table::Input, 0, 31);
        module.declare(Table::DiscreteInput, 0, 2);
        module.declare(Table::Coil, 40, 2);
        module.declare(Table::Holding, 31, 1);
        module.declare(Table::Holding, 200, 1, 0x09);
        // IEEE 754: -123.456 is 0xC2F6E979.
        for (const auto &[address, word] :
             {std::pair(1, 0x8000), {12, 0xC2F6}, {13, 0xE979}, {20, 1}, {21, 2}, {30, 650}})
            module.poke(Table::Input, address, quint16(word));
        QCOMPARE(unit.line.get("ai1.value"), u"-10 V"_s);
        QCOMPARE(unit.shown("flow1.value"), u"-123.456 m³/h"_s);
        QCOMPARE(unit.line.get("counter0.value"), u"131073"_s);
        QCOMPARE(unit.line.get("case.temperature"), u"25 °C"_s);
        VERIFY_OK(unit.line.set("case.trim=-1.5"));
        QCOMPARE(module.peek(Table::Holding, 31), 0xFFFD);
        VERIFY_HAS(unit.line.saidBy("ai1.range=4..20mA"), "all of them change");
        QCOMPARE(unit.line.get("ai0.value"), u"4 mA"_s);
        VERIFY_OK(carryOutAction(
            unit.line.client,
            *must(must(unit.line.client.model())->actionNamed(u"counter1.clear"_s))));
        QCOMPARE(module.peek(Table::Coil, 41), 1);
        module.poke(Table::Input, 12, 0x7FC0); // not a number
        QCOMPARE(unit.line.get("flow1.value"), u"invalid"_s);
    }

    void registersAreReadInEveryForm()
    {
        const Words words{0xE979, 0xC2F6};
        QCOMPARE((NumberFormat{Encoding::Signed}.read(words)), u"-5767"_s);
        QCOMPARE((NumberFormat{Encoding::Unsigned, 2, true}.read(words)), u"3917071094"_s);
        QCOMPARE((NumberFormat{Encoding::Float, 2}.read(words)), u"-123.456"_s);
        QCOMPARE((NumberFormat{Encoding::Float, 2}.read({1})), QString());
        QCOMPARE(bitsOf(0x2A), u"0000 0000 0010 1010"_s);
    }
};

QTEST_GUILESS_MAIN(FamilyTest)
#include "family_test.moc"
