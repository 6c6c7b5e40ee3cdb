#include "base/file_access.h"
#include "base/store.h"
#include "calibration/record_store.h"
#include "meter/reference.h"
#include "support/rigs.h"

#include <QJsonArray>
#include <QScopeGuard>

#include <filesystem>
#include <thread>

#ifdef Q_OS_LINUX
#include <csignal>
#include <sys/resource.h>
#include <sys/stat.h>
#endif

using namespace dam;
using namespace dam::test;

namespace {

QByteArray documentWith(const QJsonValue &content)
{
    return QJsonDocument(QJsonObject{{u"format"_s, 1}, {u"kind"_s, u"plant"_s}, {u"a"_s, content}})
        .toJson();
}

/// Runs `work` on a dozen threads at once.
void runSideBySide(const std::function<void(int number)> &work)
{
    std::vector<std::jthread> threads;
    threads.reserve(12);
    for (int number = 0; number < 12; ++number)
        threads.emplace_back(work, number);
}

TrialResult trialOf(const QString &assumption)
{
    return {u"DAM-3060V"_s,
            u"6.00"_s,
            assumption,
            u"00"_s,
            TrialResult::Confirmed,
            {},
            QDateTime::currentDateTimeUtc()};
}

Change someChange()
{
    return {u"ao0.value"_s, u"4 mA"_s, u"12 mA"_s, WriteOutcome::Done};
}

} // namespace

/// What is saved can be opened, and a store that fails says so.
class SavingTest : public QObject
{
    Q_OBJECT

private slots:
    void aFileThatIsTooLargeOnlyWhenIndentedIsSavedWithout()
    {
        const Scratch folder;
        QJsonArray items;
        while (items.size() < 16500)
            items.append(QString(1010, u'x'));
        const QByteArray indented = documentWith(items);
        QVERIFY(indented.size() > largestOwnFile);
        VERIFY_OK(saveFile(folder / "a", indented));
        const auto saved = readFile(folder / "a", largestOwnFile);
        VERIFY_OK(saved);
        QVERIFY(QJsonDocument::fromJson(*saved) == QJsonDocument::fromJson(indented));
    }

    void whatCouldNotBeOpenedIsNotSaved()
    {
        const Scratch folder;
        const QString path = folder.write("a", documentWith(1));
        VERIFY_FAILS(saveFile(path, documentWith(QString(largestOwnFile, u'x'))), BadInput,
                     "could not be opened again");
        VERIFY_FAILS(saveFile(path, documentWith(2), largestOwnFile, readReferences), BadInput,
                     "could not be opened again");
        QCOMPARE(contentOf(path), documentWith(1));
        VERIFY_FAILS(saveFile(folder / "b", QByteArray(2049, 'x'), 2048), BadInput, "over 2 KiB");
    }

    void fourThousandReferencesOpenAgain()
    {
        const World world;
        QJsonArray array;
        Reference reference{.traceability = QString(150, u'c')};
        for (int number = 0; number < 4000; ++number) {
            reference.name = QString::number(number);
            array.append(reference.toJson());
        }
        const QJsonObject root{
            {u"format"_s, 1}, {u"kind"_s, u"references"_s}, {u"references"_s, array}};
        world.folder.write("references.json", QJsonDocument(root).toJson(QJsonDocument::Compact));
        const ReferenceStore store(world.workspace);
        VERIFY_OK(store.save({.name = u"One more"_s}, {}));
        VERIFY_OK(store.list());
        QCOMPARE(store.list()->size(), 4001);
    }

    void savesAtOnceAreAllKept()
    {
        const World world;
        const QString path = world.folder / "confirmations.json";
        runSideBySide([&](int number) {
            must(ReferenceStore(world.workspace).save({.name = QString::number(number)}, {}));
            must(Confirmations(path).add(trialOf(QString::number(number))));
        });
        QCOMPARE(must(ReferenceStore(world.workspace).list()).size(), 12);
        Confirmations confirmations(path);
        VERIFY_OK(confirmations.load());
        QCOMPARE(confirmations.all().size(), 12);
    }

    void workIsRefusedWithoutItsLock()
    {
        const Scratch folder;
        const auto work = [] { return Result<>(); };
        VERIFY_FAILS(whileLocked(folder / "absent/a.json", work), BadInput, "folder is missing");
    }

    void aDamagedStoreIsSaidAndKept()
    {
        const World world;
        const QByteArray cutOff = R"({"format": 1, "kind": )";
        const QString references = world.folder.write("references.json", cutOff);
        VERIFY_FAILS(ReferenceStore(world.workspace).save({.name = u"A"_s}, {}), BadInput, "JSON");
        QCOMPARE(contentOf(references), cutOff);
        const QString trials = world.folder.write("confirmations.json", cutOff);
        VERIFY_FAILS(Confirmations(trials).add(trialOf(u"scale"_s)), BadInput, "JSON");
        QCOMPARE(contentOf(trials), cutOff);

        world.folder.write("calibration", "not a folder");
        QCOMPARE(RecordStore(world.workspace).list().problems.size(), 1);
        QCOMPARE(Catalogue(world.folder.write("models", "not a folder")).problems().size(), 1);
    }

    void aDamagedChangeLogIsSaidAndKept()
    {
        const Scratch folder;
        const QByteArray zeros(100, '\0');
        ChangeLog log(folder.write("changes.jsonl", zeros));
        VERIFY_FAILS(log.search({}), BadInput, "is damaged");
        VERIFY_OK(log.append({}, someChange()));
        QVERIFY(contentOf(log.path()).startsWith(zeros));
        const LogExcerpt excerpt = must(log.search({}));
        QCOMPARE(excerpt.changes.size(), 1);
        VERIFY_HAS(excerpt.damage.toString(), "cannot be shown: 1.");
    }

    void theEndOfALongLogIsNotTakenForDamage()
    {
        const Scratch folder;
        const QByteArray line = contentOf(testFile("samples/changes-1.jsonl"));
        const ChangeLog log(folder.write("changes.jsonl", line.repeated(6000)));
        qint64 offset = log.recentOffset();
        QVERIFY(offset > 0);
        QCOMPARE(must(log.read(offset)).damage.toString(), QString());
    }

    void aLogThatCannotBeWrittenSaysSoBeforeTheFirstChange()
    {
        const Scratch folder;
        VERIFY_OK(ChangeLog(folder / "new/changes.jsonl").checkLogging());
        QVERIFY(!QFile::exists(folder / "new"));

        ChangeLog log(folder / "changes.jsonl");
        QVERIFY(QDir().mkdir(log.path()));
        VERIFY_FAILS(log.checkLogging(), BadInput, "not being logged");
        VERIFY_FAILS(log.search({}), BadInput, "Cannot read");
        QVERIFY(!log.append({}, someChange()));
        QVERIFY(QDir().rmdir(log.path()));
        VERIFY_FAILS(log.checkLogging(), BadInput, "not being logged");
        VERIFY_OK(log.append({}, someChange()));
        VERIFY_OK(log.checkLogging());
    }

    void aFileThatIsHeldIsWaitedForAndThenNamed()
    {
        SimulatedClock clock;
        bool isHeld = true;
        const Patience patience{2s, clock, [&](const QString &) { return isHeld; }};
        const auto save = [&] {
            return isHeld ? Result<>(cannotSave(u"a.pdf"_s, u"Access is denied"_s)) : Result<>();
        };
        VERIFY_FAILS(retryWhileHeld(u"a.pdf"_s, save, patience), BadInput,
                     "a.pdf is open in another program");
        clock.after(1s, [&] { isHeld = false; });
        VERIFY_OK(retryWhileHeld(u"a.pdf"_s, save, patience));
    }

#ifdef Q_OS_WIN // only there does an open file keep others out
    void aFileThatAViewerHoldsIsKept()
    {
        const Scratch folder;
        QFile viewer(folder.write("a.pdf", "old"));
        QVERIFY(viewer.open(QIODevice::ReadOnly));
        VERIFY_FAILS(saveFile(viewer.fileName(), "new"), BadInput, "open in another program");
        QCOMPARE(viewer.readAll(), "old"_ba);
    }
#endif

#ifdef Q_OS_LINUX // FIFOs, links and file size limits
    void aPipeIsNotReplaced()
    {
        const Scratch folder;
        const QString pipe = folder / "pipe";
        QCOMPARE(mkfifo(QFile::encodeName(pipe).constData(), 0600), 0);
        QVERIFY(QFile::link(pipe, folder / "link"));
        VERIFY_FAILS(saveFile(pipe, "x"), BadInput, "a pipe or a device");
        VERIFY_FAILS(saveFile(folder / "link", "x"), BadInput, "a pipe or a device");
        QVERIFY(std::filesystem::is_fifo(QFile(pipe).filesystemFileName()));
    }

    void aStoreOnADiskThatIsAwayIsNotEmpty()
    {
        const World world;
        for (const char *name : {"references.json", "confirmations.json", "changes.jsonl"})
            QVERIFY(QFile::link(world.folder / "away/file", world.folder / name));
        VERIFY_FAILS(ReferenceStore(world.workspace).list(), BadInput, "Cannot read");
        VERIFY_FAILS(Confirmations(world.folder / "confirmations.json").load(), BadInput,
                     "Cannot read");
        VERIFY_FAILS(world.workspace.changes.search({}), BadInput, "Cannot read");
    }

    void aDiskThatFillsUpIsNamed()
    {
        const Scratch folder;
        const QString path = folder.write("a", QByteArray(2000, 'x'));
        ChangeLog log(folder.write("changes.jsonl", QByteArray(990, '\n')));
        QStringList errors;
        {
            // As a disk does, the limit lets a part of a write through.
            rlimit before{};
            getrlimit(RLIMIT_FSIZE, &before);
            const rlimit small{1000, before.rlim_max};
            std::signal(SIGXFSZ, SIG_IGN);
            setrlimit(RLIMIT_FSIZE, &small);
            const auto lift = qScopeGuard([&] { setrlimit(RLIMIT_FSIZE, &before); });
            errors = {errorOf(saveFile(path, QByteArray(2000, 'y'))),
                      errorOf(keepEarlierCopy(path)), errorOf(log.append({}, someChange()))};
        }
        for (const QString &error : std::as_const(errors))
            VERIFY_HAS(error, qt_error_string(EFBIG).toUtf8());
        QCOMPARE(contentOf(path), QByteArray(2000, 'x'));
    }
#endif
};

QTEST_GUILESS_MAIN(SavingTest)
#include "saving_test.moc"
