#include "history/history_reader.h"
#include "loops/check_book.h"
#include "reports/handover.h"
#include "settings/baseline.h"
#include "support/rigs.h"

#include <QRandomGenerator>

using namespace dam;
using namespace dam::test;

namespace {

struct Laptop
{
    void note(const char *words)
    {
        must(history.append({{HistoryEntry::Edit, Text::plain(QString::fromUtf8(words))}}));
    }

    QString notes()
    {
        must(reader.catchUp());
        QStringList all;
        for (const HistoryEntry &entry : reader.entries())
            all.append(entry.summary(builtInModels()).toString());
        return all.join(u", ");
    }

    Scratch folder;
    PlantHistory history{folder / "data"};
    HistoryReader reader{history};
};

QByteArray historyLine(const char *id, int second, const char *words)
{
    return QString::asprintf(
               R"({"format":1,"id":"%s","kind":"edit","summary":{"en":"%s"},"time":"2026-01-01T00:00:%02d.000Z"})",
               id, words, second)
               .toUtf8()
           + '\n';
}

} // namespace

class PlantHistoryTest : public QObject
{
    Q_OBJECT

private slots:
    void whatHasNoFileYetGoesAlongWithTheFirstSave()
    {
        Laptop laptop;
        laptop.note("before");
        QCOMPARE(laptop.notes(), u"before"_s);
        laptop.history.moveTo(laptop.folder / "a.damplant");
        laptop.note("after");
        laptop.history.moveTo(laptop.folder / "b.damplant");
        laptop.note("only in b");
        QCOMPARE(laptop.notes(), u"before, after, only in b"_s);
        laptop.history.moveTo(laptop.folder / "a.damplant");
        QCOMPARE(contentOf(laptop.folder / "a.damhistory").count('\n'), 3);
    }

    void twoCopiesMergeWithoutLoss()
    {
        Laptop one;
        Laptop other;
        const QByteArray common = historyLine("c", 1, "common");
        one.folder.write("p.damhistory",
                         common + historyLine("a", 2, "mine") + historyLine("d", 4, "mine too"));
        const QString theirs = other.folder.write(
            "p.damhistory",
            common + historyLine("b", 3, "theirs")
                + R"({"format":9,"id":"z","kind":"new","time":"2026-01-01T00:00:05.000Z"})");
        one.history.open(one.folder / "p.damplant");
        QCOMPARE(must(one.history.merge(other.folder / "p.damplant")), 2);
        QCOMPARE(must(one.history.merge(theirs)), 0);
        QCOMPARE(one.notes(), u"common, mine, theirs, mine too, "_s);
        VERIFY_FAILS(one.history.merge(other.folder.write("x.damhistory", "hello\n")), BadInput,
                     "holds no history");

        // Joined end to end, over a file that is open.
        other.history.open(other.folder / "p.damplant");
        QCOMPARE(other.notes(), u"common, theirs, "_s);
        other.folder.write("p.damhistory",
                           contentOf(one.folder / "p.damhistory") + contentOf(theirs));
        QCOMPARE(other.notes(), one.notes());
    }

    void aFolderThatTakesNothingIsSaidAndLosesNothing()
    {
        Laptop laptop;
        const QString plant = laptop.folder / "stick/p.damplant";
        QVERIFY(QDir().mkpath(historyPathOf(plant)));
        laptop.history.open(plant);
        laptop.note("kept");
        VERIFY_HAS(laptop.history.describeDetour().toString(), "kept on this computer");

        QVERIFY(QDir().rmdir(historyPathOf(plant)));
        QCOMPARE(laptop.notes(), u"kept"_s);
        laptop.history.open(plant);
        VERIFY_HAS(QString::fromUtf8(contentOf(historyPathOf(plant))), "kept");
        QVERIFY(laptop.history.describeDetour().isEmpty());
        QCOMPARE(laptop.notes(), u"kept"_s);
    }

    void damageCostsOnlyItsOwnLine()
    {
        QRandomGenerator random(26);
        const QByteArray victim = historyLine("b", 2, "second");
        for (int i = 0; i < 60; ++i) {
            Laptop laptop;
            laptop.folder.write("p.damhistory",
                                historyLine("a", 1, "first")
                                    + victim.left(random.bounded(1, int(victim.size()) - 2)));
            laptop.history.open(laptop.folder / "p.damplant");
            QCOMPARE(laptop.notes(), u"first"_s);
            laptop.note("third");
            QCOMPARE(laptop.notes(), u"first, third"_s);
            VERIFY_HAS(laptop.reader.damage().toString(), "cannot be shown: 1");
        }
    }

    void theSampleOfFormat1Opens()
    {
        Laptop laptop;
        laptop.folder.write("p.damhistory", contentOf(testFile("samples/history-1.damhistory")));
        laptop.history.open(laptop.folder / "p.damplant");
        VERIFY_OK(laptop.reader.catchUp());
        const HistoryEntries &entries = laptop.reader.entries();
        QVERIFY(laptop.reader.damage().isEmpty());
        QCOMPARE(std::ranges::count(entries, HistoryEntry::Unknown, &HistoryEntry::kind), 0);
        QCOMPARE(ProjectDetails::latestIn(entries).document, u"IO-001"_s);

        const Baseline baseline = must(baselineNamed(u"handover"_s, entries, builtInModels()));
        CheckBook book;
        book.read(entries);
        const CheckItem loop = book.loops({Survey::ofUnread(baseline.modules.first())}, {}).first();
        QCOMPARE(loop.state, CheckState::Fail);
        QCOMPARE(loop.result->note, u"Positioner is set to reverse"_s);
        QCOMPARE(loop.result->describeReadings().toString(),
                 u"0.0 → 100.0; 50.0 → 50.0; 100.0 → 0.0 % open"_s);
    }
};

QTEST_GUILESS_MAIN(PlantHistoryTest)
#include "plant_history_test.moc"
