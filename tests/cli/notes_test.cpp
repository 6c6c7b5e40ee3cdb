#include "base/files.h"
#include "cli/site.h"
#include "support/notes.h"

#include <QCryptographicHash>

using namespace dam;
using namespace dam::test;

namespace {

QString workFile(const Site &site, const char *pattern)
{
    const QDir work(site.folder / "work");
    return work.filePath(work.entryList({QString::fromUtf8(pattern)}).value(0, u"none"_s));
}

QStringList feedOfAnotherPlant(const Site &site)
{
    const QString copy = site.folder.write("other.damplant", contentOf(site.plant));
    return {u"--plant"_s, copy, u"--module"_s, u"Feed"_s};
}

/// What release 0.2.0 left of a sequence that was killed at 10 V.
void leaveNoteOfEarlierRelease(const Site &site, const QString &module)
{
    const QByteArray place = site.gateway.toString().toUtf8() + " 2";
    const QByteArray name = QCryptographicHash::hash(place, QCryptographicHash::Sha256).first(8);
    QByteArray note = R"({"format": 1, "kind": "unfinished", "work": "sequence", "begun": "NOW",
  "module": "NAME", "model": "DAM-3064", "serial_number": "", "asked": [],
  "repairs": [{"point": "ao0.value", "value": "0 V", "if": {"ao0.range": [9], "ao0.value": [2048]}}]})";
    note.replace("NOW", QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs).toUtf8());
    note.replace("NAME", module.toUtf8());
    site.folder.write(("work/" + name.toHex() + ".json").constData(), note);
    site.folder.write(("work/" + name.toHex() + ".progress").constData(),
                      "4095"_ba.leftJustified(64));
    site.valves->poke(Table::Holding, 352, 4095);
}

} // namespace

/// Whose a note of unfinished work is, and when it is acted on.
class NotesTest : public QObject
{
    Q_OBJECT

private slots:
    void init()
    {
        m_site = std::make_unique<Site>();
        qputenv("DAMSTUDIO_DATA", m_site->folder.path().toUtf8());
        qputenv("XDG_RUNTIME_DIR", m_site->folder.path().toUtf8());
    }

    void anotherPlantOnlyShowsANoteAndLeavesItToItsOwner()
    {
        Site &site = *m_site;
        site.killPlayAtTenVolts();
        for (const QStringList &stranger : {feedOfAnotherPlant(site), site.atGateway(2)}) {
            const Outcome write = damctl("set ao2.range=4..20mA ao3.value=1", stranger);
            QCOMPARE(write.status, 0);
            VERIFY_HAS(write.err, "line.damplant");
            QCOMPARE(site.holding(352), 4095);
        }
        QCOMPARE(damctl("set ao1.value=1", site.feed()).status, 0);
        QCOMPARE(site.holding(352), 2048);
    }

    void anOldNoteWaitsForFinish()
    {
        Site &site = *m_site;
        site.killPlayAtTenVolts();
        backdateNotes(site.folder / "work", 61min);
        const Outcome write = damctl("set ao1.value=1", site.feed());
        QCOMPARE(write.status, 0);
        VERIFY_HAS(write.err, "more than an hour");
        QCOMPARE(site.holding(352), 4095);

        QCOMPARE(damctl("finish", site.feed()).status, 0);
        QCOMPARE(site.holding(352), 2048);
        QCOMPARE(damctl("get ao0.value", site.feed()).err, QString());
    }

    void aSpareDoesNotInheritTheNoteOfItsAddress()
    {
        Site &site = *m_site;
        site.spare->setCablePulled(true);
        site.valves->setStation(Station());
        site.killPlayAtTenVolts(site.atGateway(1));
        const QStringList dead{u"--plant"_s, site.plant, u"--module"_s, u"Dead"_s};
        QCOMPARE(damctl("replace", dead).status, 0);
        QCOMPARE(site.holding(352), 4095);
    }

    void aNoteOfTheLastReleaseStillCounts()
    {
        Site &site = *m_site;
        leaveNoteOfEarlierRelease(site, {});
        const QString byName = u"localhost:%1"_s.arg(site.gateway.port());
        QCOMPARE(damctl("set ao1.value=1 --address 2 --host", {byName}).status, 0);
        QCOMPARE(site.holding(352), 2048);

        // It does not say which plant its module is of.
        leaveNoteOfEarlierRelease(site, u"Feed"_s);
        VERIFY_HAS(damctl("set ao1.value=2", site.feed()).err, "Unfinished work: a sequence");
        QCOMPARE(site.holding(352), 4095);
        QCOMPARE(damctl("finish", site.feed()).status, 0);
        QCOMPARE(site.holding(352), 2048);
    }

    void aDamagedNoteIsSaidAndKept_data()
    {
        QTest::addColumn<QByteArray>("pattern");
        QTest::newRow("the note") << "*.json"_ba;
        QTest::newRow("its progress") << "*.progress"_ba;
    }

    void aDamagedNoteIsSaidAndKept()
    {
        QFETCH(QByteArray, pattern);
        Site &site = *m_site;
        site.killPlayAtTenVolts();
        const QString file = workFile(site, pattern.constData());
        QVERIFY(QFile::resize(file, 3));

        const Outcome finish = damctl("finish", site.feed());
        QCOMPARE(finish.status, 2);
        VERIFY_HAS(finish.err, qUtf8Printable(QFileInfo(file).fileName()));
        const Outcome write = damctl("set ao1.range=4..20mA", site.feed());
        QCOMPARE(write.status, 0);
        VERIFY_HAS(write.err, "damaged");
        QCOMPARE(QFileInfo(file).size(), 3);

        QCOMPARE(damctl("finish --discard", site.feed()).status, 0);
        QCOMPARE(damctl("get ao0.value", site.feed()).err, QString());
    }

    void withoutItsFolderAJobIsStillLockedAndNoted()
    {
        Site &site = *m_site;
        site.folder.write("work", "no folder");
        auto play = site.playAtTenVolts();
        VERIFY_HAS(damctl("set ao0.value=1", site.feed()).err, "Another run");
        QCOMPARE(site.holding(352), 4095);

        play.reset();
        QCOMPARE(damctl("finish", site.feed()).status, 0);
        QCOMPARE(site.holding(352), 2048);
    }

    void aLockInTheRuntimeFolderHoldsOnceTheDataFolderIsBack()
    {
        Site &site = *m_site;
        const QString obstacle = site.folder.write("work", "no folder");
        const auto play = site.playAtTenVolts();
        QVERIFY(QFile::remove(obstacle));
        QCOMPARE(damctl("set ao0.value=1", site.feed()).status, 2);
        QCOMPARE(site.holding(352), 4095);
    }

    void withNoFolderAtAllNothingIsWritten()
    {
        Site &site = *m_site;
        qputenv("XDG_RUNTIME_DIR", site.folder.write("work", "no folder").toUtf8());
        const Outcome write = damctl("set ao0.value=10", site.feed());
        QCOMPARE(write.status, 2);
        VERIFY_HAS(write.err, "cannot be locked");
        QCOMPARE(site.valves->writeCount(), 0);
    }

private:
    std::unique_ptr<Site> m_site;
};

QTEST_GUILESS_MAIN(NotesTest)
#include "notes_test.moc"
