#include "base/files.h"
#include "control/takeover.h"
#include "support/meddler.h"
#include "support/rigs.h"

#include <QDir>
#include <QRandomGenerator>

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
        QCOMPARE(work.begun, QDateTime({2026, 12, 21}, {2, 0}, Qt::UTC));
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
        VERIFY_HAS(next.events.first().text.toString(), "not valid JSON");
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

    void aFolderThatCannotBeWrittenToStopsNoWrite()
    {
        const Scratch folder;
        SerialRig<> rig;
        Connection line(rig.clock, rig.bus, {testPort(), {}},
                        folder.write("file", "x") + u"/work"_s);
        VERIFY_OK(line.set("ao0.range=4..20mA"));
        VERIFY_HAS(line.events.first().text.toString(), "the next run will not know");
    }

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
