#include "base/files.h"
#include "control/takeover.h"
#include "support/meddler.h"
#include "support/rigs.h"

#include "guide/borrowed_output.h"
#include "support/notes.h"
#include <QDir>
#include <QRandomGenerator>
#include <QTimeZone>

using namespace dam;
using namespace dam::test;

namespace {

QByteArray sampleNote()
{
    return contentOf(testFile("samples/unfinished-1.json"));
}

void cutAfterTheSwitch(SerialRig<> &rig)
{
    Meddler meddler(*rig.module);
    meddler.at(writeTo(272), lostReply(), 1000);
    std::ignore = rig.line.set("ao0.range=4..20mA ao0.value=20");
    rig.line.state.workFolder().release();
}

} // namespace

/// The note that a procedure leaves for the next run.
class UnfinishedTest : public QObject
{
    Q_OBJECT

private slots:
    void format1OpensWhole()
    {
        const UnfinishedWork read = must(readUnfinished(sampleNote(), {}));
        const UnfinishedWork work = must(readUnfinished(unfinishedToJson(read), {}));
        QCOMPARE(work.kind, WorkKind::Restore);
        QCOMPARE(work.begun, QDateTime({2026, 12, 21}, {2, 0}, QTimeZone::utc()));
        QCOMPARE(work.moduleName + work.model + work.nextHost, u"FeedDAM-3064192.0.2.7"_s);
        QCOMPARE(work.asked, assignments("ao0.range=4..20mA link.address=7"));
        QCOMPARE(work.repairs.first().assignment.value, u"4 mA"_s);
        QCOMPARE(work.repairs.first().conditions.value(u"ao0.range"_s), QList<qint64>{12});
        QCOMPARE(work.nextStation.value_or(Station()).describe(testPort()).toString(),
                 u"address 7 on SIM9 (19200 8E1)"_s);
    }

    void aDamagedNoteOpensOrSaysWhy()
    {
        QRandomGenerator random(13);
        for (int round = 0; round < 500; ++round) {
            QByteArray damaged = sampleNote().simplified();
            damaged[random.bounded(int(damaged.size()))] = "0159-x\",{["[random.bounded(10)];
            const auto work = readUnfinished(damaged, {});
            QVERIFY(work ? work->isCutOff() : !work.error().remedy.isEmpty());
        }
    }

    void aDamagedNoteIsReportedAndBlocksNothing()
    {
        SerialRig<> rig;
        cutAfterTheSwitch(rig);
        const QString note = QDir(rig.work.path()).entryInfoList({u"*.json"_s}).first().filePath();
        must(saveFile(note + u".new"_s, "{"));
        QVERIFY(QFile::remove(note) && QFile::rename(note + u".new"_s, note));

        Connection next(rig.clock, rig.bus, {testPort(), {}}, rig.work.path());
        VERIFY_OK(next.set("ao0.range=4..20mA"));
        VERIFY_HAS(describeUnfinished(*next.client.snapshot().unfinished).toString(),
                   "not valid JSON");
        // The codes themselves show what was left.
        QCOMPARE((Words{rig.holding(352), rig.holding(384), rig.holding(416)}), Words(3, 2457));
    }

    void whatWasAskedIsWrittenOnlyOnRequest()
    {
        SerialRig<> rig;
        cutAfterTheSwitch(rig);
        Connection next(rig.clock, rig.bus, {testPort(), {}}, rig.work.path());
        VERIFY_OK(next.set("ao1.value=1"));
        QCOMPARE((Words{rig.holding(352), rig.holding(384)}), Words(2, 2457));

        VERIFY_OK(carryOutConfirmed(next.client, must(prepareFinish(next.client))));
        QCOMPARE(rig.holding(352), 4095);
        QVERIFY(QDir(rig.work.path()).entryList({u"*.json"_s}).isEmpty());
    }

    void format1WithItsOwnerAndWordsOpensWhole()
    {
        const QByteArray sample = contentOf(testFile("samples/unfinished-1-owned.json"));
        const UnfinishedWork work =
            must(readUnfinished(unfinishedToJson(must(readUnfinished(sample, {}))), {}));
        QCOMPARE(work.plant, u"/plants/line4.damplant"_s);
        QCOMPARE(work.repairs.first().words, (Words{32768, 0}));
        QCOMPARE(work.lasted, 7200s);
        QCOMPARE(work.firmware, u"6.21"_s);
        QVERIFY(work.isOfSpare && work.isOverruled);
    }

    void aNotesAgeCountsFromTheLastSignOfItsJob()
    {
        SerialRig<> rig;
        const Point &point = rig.line.point("ao0.value");
        BorrowedOutput killed(rig.line.client, point,
                              *must(readOutputRange(rig.line.client, point)));
        VERIFY_OK(killed.take(WorkKind::Sequence, Ending::Return));
        VERIFY_OK(killed.set(10));
        rig.clock.advance(5h);
        VERIFY_OK(killed.check());
        rig.line.state.workFolder().release();
        backdateNotes(rig.work.path(), 5h + 50min);

        VERIFY_OK(
            Connection(rig.clock, rig.bus, {testPort(), {}}, rig.work.path()).set("ao1.value=1"));
        QCOMPARE(rig.holding(352), 2048);
    }

    void aValueThatAStrangerHasSetIsNotRepairedAway()
    {
        SerialRig<> rig;
        VERIFY_OK(rig.line.set("ao0.value=8"));
        Meddler meddler(*rig.module);
        meddler.at(writeTo(272), lostRequest(), 1000);
        QVERIFY(!rig.line.set("ao0.range=4..20mA"));
        rig.line.state.workFolder().release();
        meddler.leaveAlone();
        {
            Connection stranger(rig.clock, rig.bus, {testPort(), {}}, rig.work.path());
            stranger.state.update([](Snapshot &snapshot) { snapshot.plant = u"other.damplant"_s; });
            VERIFY_OK(stranger.set("ao0.value=0"));
        }
        VERIFY_OK(rig.line.set("ao1.value=1"));
        QCOMPARE(rig.holding(352), 2048);
    }

    void aNoteWaitsOnAnotherUnitAndOnASpare()
    {
        for (const bool isSpare : {false, true}) {
            SerialRig<> rig;
            cutAfterTheSwitch(rig);
            Connection next(rig.clock, rig.bus, {testPort(), {}}, rig.work.path());
            next.state.update([&](Snapshot &snapshot) { snapshot.isSpare = isSpare; });
            if (!isSpare)
                rig.module->poke(Table::Holding, 131, 0x0699);
            VERIFY_OK(next.set("ao1.value=1"));
            QCOMPARE(rig.holding(384), 2048);
            VERIFY_HAS(describeUnfinished(*next.client.snapshot().unfinished).toString(),
                       "only on request");
        }
    }

    void aNoteIsNeverFinishedOnAnotherModel()
    {
        SerialRig<> rig;
        cutAfterTheSwitch(rig);
        Connection next(rig.clock, busWith(rig.clock, {makeSibling(rig.clock, 0x3060)}),
                        {testPort(), {}}, rig.work.path());
        VERIFY_FAILS(prepareFinish(next.client), BadInput, "is for a DAM-3064");
    }

    void followingAModuleToItsNewIpLeavesAnothersNote()
    {
        EthernetRig<> rig;
        must(rig.line.client.model());
        rig.line.state.update([](Snapshot &snapshot) { snapshot.plant = u"other.damplant"_s; });
        VERIFY_OK(noteWork(rig.line.state, {.asked = assignments("ao0v.value=1")}));
        rig.line.state.workFolder().release();

        Connection own(rig.clock, rig.server, rig.line.state.snapshot().target, rig.work.path());
        own.state.update([](Snapshot &snapshot) { snapshot.name = u"Drive"_s; });
        VERIFY_OK(own.set("net.ip=192.168.2.9"));
        forgetMove(own.state);
        QCOMPARE(QDir(rig.work.path()).entryList({u"*.json"_s}).size(), 1);
        QCOMPARE(own.client.snapshot().unfinished->asked, assignments("ao0v.value=1"));
    }

    void anOldNoteGoesOnceTheUserHasSettledIt()
    {
        SerialRig<> rig;
        cutAfterTheSwitch(rig);
        backdateNotes(rig.work.path(), 24h);
        Connection next(rig.clock, rig.bus, {testPort(), {}}, rig.work.path());
        VERIFY_OK(next.set("ao0.range=4..20mA ao0.value=20"));
        QVERIFY(QDir(rig.work.path()).entryList({u"*.json"_s}).isEmpty());
    }

#ifndef Q_OS_WIN // which keeps a folder while a lock in it is held
    void withNoRoomForANoteNothingIsBegunButAllIsPutBack()
    {
        const Scratch folder;
        qputenv("XDG_RUNTIME_DIR", folder.write("file", "x").toUtf8());
        SerialRig<> rig;
        const Point &point = rig.line.point("ao0.value");
        BorrowedOutput output(rig.line.client, point,
                              *must(readOutputRange(rig.line.client, point)));
        VERIFY_OK(output.take(WorkKind::Sequence, Ending::Return));
        VERIFY_OK(output.set(10));
        QVERIFY(QDir(rig.work.path()).removeRecursively());

        QVERIFY(!output.set(5));
        QCOMPARE(rig.holding(352), 4095);
        VERIFY_OK(output.leave(Ending::Return, {}));
        QCOMPARE(rig.holding(352), 2048);
        VERIFY_FAILS(rig.line.set("ao0.range=4..20mA"), BadInput, "Cannot save");
        QCOMPARE(rig.holding(272), 0x09);
    }

    void aRuntimeFolderThatLeadsElsewhereIsNotUsed()
    {
        const Scratch runtime;
        const Scratch elsewhere;
        qputenv("XDG_RUNTIME_DIR", runtime.path().toUtf8());
        SerialRig<> rig;
        Connection line(rig.clock, rig.bus, {testPort(), {}}, elsewhere.write("work", "no folder"));
        VERIFY_OK(line.set("ao0.value=1"));
        line.state.workFolder().release();

        const QString own =
            QDir(runtime.path()).entryInfoList({u"damstudio-*"_s}).first().filePath();
        QVERIFY(QDir().rmdir(own) && QFile::link(elsewhere.path(), own));
        VERIFY_FAILS(line.set("ao0.value=2"), Blocked, "cannot be locked");
    }
#endif

    void aPlanThatHasChangedSinceItWasShownIsNotRun()
    {
        EthernetRig<sim::DamE3041B> rig;
        VERIFY_OK(rig.line.set("ai0.high_limit=80"));
        const WritePlan shown = must(prepareWrites(rig.line.client, assignments("ai0.range=cu50")));
        rig.module->poke(Table::Holding, 320, 24576); // 100 °C
        VERIFY_FAILS(carryOutConfirmed(rig.line.client, shown), Changed, "High limit 100.0");
        QCOMPARE(rig.module->writeCount(), 1);
    }
};

QTEST_GUILESS_MAIN(UnfinishedTest)
#include "unfinished_test.moc"
