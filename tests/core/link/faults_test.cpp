#include "support/lines.h"

using namespace dam;
using namespace dam::test;

using sim::Fault;

namespace {

sim::VirtualModule &moduleOf(const AnyLine &rig)
{
    return rig.isModbus() ? static_cast<sim::VirtualModule &>(*rig.registers) : *rig.relays;
}

} // namespace

class FaultsTest : public QObject
{
    Q_OBJECT

private slots:
    void initTestCase_data() { AnyLine::addRows(); }

    void anEchoIsIgnored()
    {
        AnyLine rig;
        rig.outlet->faults().setStanding(Fault::Echo);
        VERIFY_OK(rig.write(1, 1));
        QCOMPARE(must(rig.read(1)), Words{1});
        VERIFY_HAS(rig.diagnosis(), "echoes");
    }

    void anEchoIsNeverADeviceOrAConfirmation()
    {
        AnyLine rig;
        rig.outlet->faults().setStanding(Fault::Echo | Fault::LoseRequest);
        QVERIFY(!rig.write(1, 1));
        QVERIFY(!rig.line->client.recognise());
        if (rig.isModbus())
            QVERIFY(!rig.line->master.transact(rig.station,
                                               Request::writeSingle(Table::Holding, 1, 7)));
    }

    void strayBytesAreCountedAndIgnored()
    {
        AnyLine rig;
        if (rig.isFramedByTcp())
            QSKIP("Only a serial line has them.");
        rig.outlet->faults().setStanding(Fault::StrayBefore | Fault::StrayAfter);
        for (int i = 0; i < 8; ++i)
            QCOMPARE(must(rig.read(i)), rig.valuesOf(i));
        QCOMPARE(rig.line->counters().requests, 8);
        VERIFY_HAS(rig.diagnosis(), "bias resistors");
    }

    void aReplyInPiecesIsPutTogether()
    {
        AnyLine rig;
        rig.outlet->faults().setStanding(Fault::Batches);
        for (int i = 0; i < 8; ++i)
            QCOMPARE(must(rig.read(i)), rig.valuesOf(i));
        QCOMPARE(rig.line->counters().requests, 8);
    }

    void aDamagedReplyIsAskedForAgain()
    {
        AnyLine rig;
        for (const Fault fault : {Fault::Truncate, Fault::LoseReply, Fault::Corrupt}) {
            rig.outlet->faults().once(fault);
            QCOMPARE(must(rig.read(2)), rig.valuesOf(2));
        }
        QVERIFY(rig.line->counters().requests >= 5);
    }

    void theDeadlineIncludesTheWire()
    {
        AnyLine rig;
        if (!rig.isModbus() || rig.carrier != AnyLine::Port)
            QSKIP("Only Modbus on a port has replies this long.");
        rig.station.serial.baud = 1200;
        rig.registers->setStation(rig.station);
        rig.registers->declare(Table::Holding, 0, 125, 42);
        const TimePoint start = rig.clock.now();
        QCOMPARE(
            must(rig.line->master.attempt(rig.station, Request::read({Table::Holding, 0, 125}), {}))
                .values,
            Words(125, 42));
        QVERIFY(rig.clock.now() - start > 2s);
    }

    void aLateReplyIsNeverTakenForTheNext()
    {
        for (auto lateness = 410ms; lateness < 1900ms; lateness += 37ms) {
            AnyLine rig;
            must(rig.line->client.recognise());
            must(rig.read(1));
            rig.outlet->faults().setLateness(lateness, lateness);
            rig.outlet->faults().once(Fault::Late);
            std::ignore = rig.line->master.attempt(rig.station, rig.readOf(2), {});
            // The late reply may collide with the write, but then that is not confirmed.
            const bool isConfirmed = bool(rig.write(2, 0));
            QCOMPARE(isConfirmed, rig.valuesOf(2) == Words{0});
            for (int i = 0; i < 60; ++i)
                QCOMPARE(must(rig.read(i % 8)), rig.valuesOf(i % 8));
        }
    }

    void lateRepliesAreDiagnosed()
    {
        AnyLine rig;
        rig.outlet->faults().once(Fault::Late);
        QVERIFY(!rig.line->master.attempt(rig.station, rig.readOf(2), {}));
        rig.clock.advance(400ms);
        must(rig.read(2));
        VERIFY_HAS(rig.diagnosis(), "Raise the timeout");
    }

    void aLateReplyIsNotBlamedForALaterOutage()
    {
        AnyLine rig;
        rig.outlet->faults().once(Fault::Late);
        QVERIFY(!rig.line->master.attempt(rig.station, rig.readOf(2), {}));
        rig.clock.advance(400ms);
        must(rig.read(2));
        must(rig.read(2));
        rig.outlet->faults().setStanding(Fault::LoseRequest);
        VERIFY_FAILS(rig.read(2), NoAnswer, "It answered earlier");
        QVERIFY(!rig.diagnosis().contains(u"Raise the timeout"));
    }

    void aWriteIsNeverSentTwice()
    {
        AnyLine rig;
        must(rig.line->client.recognise());
        must(rig.read());
        rig.outlet->faults().once(Fault::LoseRequest);
        VERIFY_FAILS(rig.write(1, 1), NotKept, "did not acknowledge");
        rig.outlet->faults().once(Fault::LoseReply);
        VERIFY_OK(rig.write(1, 1));
        QCOMPARE(rig.line->writesSent().size(), 2);
    }

    void twoModulesAtOneAddress()
    {
        for (const Duration turnaround : {5ms, 9ms, 45ms}) {
            AnyLine rig;
            if (rig.isFramedByTcp())
                QSKIP("A gateway hides it.");
            const auto twin = rig.isModbus()
                                  ? std::shared_ptr<sim::VirtualModule>(
                                      std::make_shared<sim::Dam3064>(rig.clock, rig.station))
                                  : std::make_shared<sim::Dam3709>(rig.clock, rig.station);
            twin->setTurnaround(turnaround);
            moduleOf(rig).setTurnaround(5ms);
            std::static_pointer_cast<sim::Bus>(rig.outlet)->attach(twin);
            VERIFY_FAILS(rig.read(), Garbled, "possible address clash");
        }
    }

    void staleBytesAreDrainedOnOpening()
    {
        AnyLine rig;
        if (rig.station.protocol != Protocol::Rtu)
            QSKIP("The example is an RTU frame.");
        std::static_pointer_cast<sim::Bus>(rig.outlet)->inject(hex("01 03 02 00 2A 39 9B"), {});
        QCOMPARE(must(rig.read(0)), Words{1000});
    }

    void anUnpluggedLineComesBack()
    {
        AnyLine rig;
        must(rig.line->client.recognise());
        rig.outlet->setPluggedIn(false);
        QVERIFY(rig.read().failedWith(Error::Unreachable));
        rig.outlet->setPluggedIn(true);
        if (rig.carrier == AnyLine::Port)
            QVERIFY(!rig.write(1, 1)); // not before a read has shown who is there
        QCOMPARE(moduleOf(rig).writeCount(), 0);
        QCOMPARE(must(rig.read(2)), rig.valuesOf(2));
        QCOMPARE(rig.line->master.connection(), 2);
    }

    void anOldTransactionIsDropped()
    {
        AnyLine rig;
        if (!rig.isFramedByTcp())
            QSKIP("Only Modbus TCP has transaction ids.");
        must(rig.read(1));
        rig.outlet->faults().setStanding(Fault::OldTransaction);
        QCOMPARE(must(rig.read(2)), Words{1002});
        QCOMPARE(rig.line->counters().requests, 2);
    }

    void nonsenseInTheHeaderReconnects()
    {
        AnyLine rig;
        if (!rig.isFramedByTcp())
            QSKIP("Only Modbus TCP has this header.");
        must(rig.read());
        for (const Fault fault : {Fault::BadLength, Fault::BadProtocol}) {
            rig.outlet->faults().once(fault);
            QCOMPARE(must(rig.read(3)), Words{1003});
        }
        QCOMPARE(rig.line->master.connection(), 3);
    }

    void aClosedOrForgottenConnectionIsOpenedAgain()
    {
        AnyLine rig;
        if (rig.carrier == AnyLine::Port)
            QSKIP("A port has no connection.");
        must(rig.read());
        rig.outlet->faults().once(Fault::Hangup);
        QCOMPARE(must(rig.read()), rig.valuesOf(0));
        rig.outlet->faults().once(Fault::HalfOpen);
        QVERIFY(!rig.read());
        QCOMPARE(must(rig.read()), rig.valuesOf(0));
    }

    void theOtherKindOfServerIsSuggested()
    {
        AnyLine rig;
        if (rig.carrier == AnyLine::Port || !rig.isModbus())
            QSKIP("It concerns Modbus over a network.");
        rig.station.protocol = rig.isFramedByTcp() ? Protocol::Rtu : Protocol::Tcp;
        VERIFY_HAS(errorOf(rig.read()), rig.isFramedByTcp() ? "--protocol rtu" : "--protocol tcp");
    }

    void aDeadUnitDoesNotStopTheOthers()
    {
        AnyLine rig;
        if (rig.carrier == AnyLine::Ethernet)
            QSKIP("It has no units behind it.");
        must(rig.read());
        VERIFY_FAILS(rig.line->master.transact(rig.station.withAddress(9), rig.readOf(0)), NoAnswer,
                     "address");
        QCOMPARE(must(rig.read(4)), rig.valuesOf(4));
    }

    void monitorOnlyBlocksEveryWrite()
    {
        AnyLine rig;
        rig.line->context.monitorOnly = true;
        VERIFY_FAILS(rig.write(1, 1), Blocked, "Monitor-only");
        VERIFY_FAILS(rig.line->master.transact(rig.station, must(Request::fromHex(u"41 00"_s))),
                     Blocked, "Monitor-only");
        QCOMPARE(rig.line->context.traffic.all().size(), 0);
        QCOMPARE(must(rig.read()), rig.valuesOf(0));
    }
};

QTEST_GUILESS_MAIN(FaultsTest)
#include "faults_test.moc"
