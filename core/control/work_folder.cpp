#include "control/work_folder.h"

#include "base/store.h"
#include "control/note_file.h"

#include <QCryptographicHash>
#include <QLockFile>
#include <QUuid>

#ifdef Q_OS_UNIX
#include <unistd.h>
#endif

namespace dam {

namespace {

QString digestOf(const QString &text)
{
    const QByteArray hash = QCryptographicHash::hash(text.toUtf8(), QCryptographicHash::Sha256);
    return QString::fromLatin1(hash.first(8).toHex());
}

QString placeDigestOf(const Target &target)
{
    return digestOf(placeOf(target).key());
}

/// All that release 0.2.0 knew a place by. It also finds the notes of an adapter that has come back
/// as another device behind the same link.
QString nameDigestOf(const Target &target)
{
    QString name = target.endpoint.toString();
    if (!target.isEthernetModule())
        name += u" %1"_s.arg(target.station.key());
    if (target.endpoint.isSerial())
        name += u" %1"_s.arg(target.station.serial.baud);
    return digestOf(name);
}

/// A note is called PLACE-NAME-NUMBER.json. Release 0.2.0 called it NAME.json.
QString notePrefixOf(const Target &target)
{
    return placeDigestOf(target) + u'-' + nameDigestOf(target) + u'-';
}

QStringList digestsOf(Target target)
{
    QStringList digests{placeDigestOf(target)};
    for (const Endpoint &name : usualNamesOf(target.endpoint)) {
        target.endpoint = name;
        digests.append(nameDigestOf(target));
    }
    return digests;
}

QString runtimeFolderFor(const QString &path)
{
    // QStandardPaths would complain on standard error where the variable is not set.
    const QString parent = qEnvironmentVariable("XDG_RUNTIME_DIR", QDir::tempPath());
    return parent + u"/damstudio-"_s + digestOf(QFileInfo(path).absoluteFilePath());
}

/// In a folder for temporary files, anyone could have made one of that name.
bool isOwnFolder(const QString &path)
{
    const QFileInfo folder(path);
#ifdef Q_OS_UNIX
    if (folder.isSymLink() || folder.ownerId() != geteuid())
        return false;
#endif
    return folder.isDir();
}

bool makeOwnFolder(const QString &path)
{
    QDir().mkdir(path, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    return isOwnFolder(path);
}

std::unique_ptr<QLockFile> tryToLock(const QString &folder, const QString &digest)
{
    auto lock = std::make_unique<QLockFile>(folder + u'/' + digest + u".lock"_s);
    // Whatever its age, Qt removes a lock only when no process holds its file open.
    lock->setStaleLockTime(1s);
    lock->tryLock();
    return lock;
}

bool isHeldElsewhere(const std::unique_ptr<QLockFile> &lock)
{
    return lock->error() == QLockFile::LockFailedError;
}

Error takenError()
{
    return {
        Error::Busy,
        Text::tr(
            "Another run of DAM Studio or damctl is changing this module, so nothing was written."),
        Text::tr("Wait for it to finish, or stop it.")};
}

Error unlockableError(const QString &folder, const QString &runtimeFolder)
{
    return {Error::Blocked,
            Text::tr("The module cannot be locked against other runs, so nothing was written."),
            Text::tr("Make room in %1 or %2, and check that it can be written to.")
                .arg(QDir::toNativeSeparators(folder), QDir::toNativeSeparators(runtimeFolder))};
}

} // namespace

WorkFolder::WorkFolder(const QString &path)
    : m_path(path)
    , m_runtimePath(runtimeFolderFor(path))
{
}

WorkFolder::~WorkFolder() = default;

// Each run takes the locks that it can, so two runs meet at one even if they see different folders.
Result<WorkFolder::Locks> WorkFolder::lock(const Target &target) const
{
    Locks locks;
    if (m_path.isEmpty())
        return locks;
    const QString place = placeDigestOf(target);
    QDir().mkpath(m_path);
    locks.push_back(tryToLock(m_path, place));
    const bool needsRuntimeFolder = !locks.front()->isLocked() && !isHeldElsewhere(locks.front());
    if (needsRuntimeFolder)
        makeOwnFolder(m_runtimePath);
    if (isOwnFolder(m_runtimePath))
        locks.push_back(tryToLock(m_runtimePath, place));
    // Another run may have got into the data folder before the lock above was there to see.
    if (needsRuntimeFolder)
        locks.push_back(tryToLock(m_path, place));
    const bool isLocked = std::ranges::any_of(locks, &QLockFile::isLocked);
    locks.push_back(tryToLock(m_path, nameDigestOf(target)));

    if (std::ranges::any_of(locks, isHeldElsewhere))
        return takenError();
    if (!isLocked)
        return unlockableError(m_path, m_runtimePath);
    return locks;
}

Result<> WorkFolder::tryClaim(const Target &target, Purpose purpose)
{
    const std::scoped_lock guard(m_mutex);
    if (m_locks)
        return {};
    auto locks = lock(target);
    if (locks)
        m_locks = std::move(*locks);
    else if (purpose == Purpose::PutBack && locks.failedWith(Error::Blocked))
        m_locks.emplace();
    else
        return locks.error();
    return {};
}

bool WorkFolder::isClaimed() const
{
    const std::scoped_lock guard(m_mutex);
    return m_locks.has_value();
}

void WorkFolder::release()
{
    const std::scoped_lock guard(m_mutex);
    m_locks.reset();
    m_note.clear();
}

QList<UnfinishedWork> WorkFolder::load(const Target &target) const
{
    QList<UnfinishedWork> notes;
    QStringList files;
    if (QFileInfo(m_path).isDir()) {
        if (const auto listed = storeIn(files, jsonFilesIn(m_path)); !listed)
            notes.append({.damage = listed.error().cause});
    }
    if (QStringList more; isOwnFolder(m_runtimePath) && storeIn(more, jsonFilesIn(m_runtimePath)))
        files += more;
    if (files.isEmpty())
        return notes;

    const QStringList digests = digestsOf(target);
    files.removeIf([&](const QString &file) {
        const QStringList parts = QFileInfo(file).baseName().split(u'-');
        return std::ranges::find_first_of(parts, digests) == parts.end();
    });
    if (files.isEmpty())
        return notes;
    Result<Locks> locks = Locks();
    if (!isClaimed())
        locks = lock(target);
    if (locks.failedWith(Error::Busy))
        return notes;

    for (const QString &file : std::as_const(files)) {
        notes.append(loadNote(file, target.station));
        notes.last().isOfThisPlace =
            digests.contains(QFileInfo(file).baseName().section(u'-', 0, 0));
    }
    std::ranges::sort(notes, std::greater(), &UnfinishedWork::begun);
    return notes;
}

void WorkFolder::keepWritingTo(const QString &file)
{
    const std::scoped_lock guard(m_mutex);
    m_note = file;
}

QString WorkFolder::noteBeingWritten() const
{
    const std::scoped_lock guard(m_mutex);
    return m_note;
}

Result<QString> WorkFolder::replace(const QString &file, const Target &target,
                                    const UnfinishedWork &work) const
{
    if (m_path.isEmpty())
        return QString();
    if (work.isEmpty()) {
        if (const auto removed = file.isEmpty() ? Result<>() : removeNote(file); !removed)
            return removed.error();
        return QString();
    }

    const QString prefix = notePrefixOf(target);
    QString name = QFileInfo(file).fileName();
    if (!name.startsWith(prefix))
        name = prefix + QUuid::createUuid().toString(QUuid::Id128).first(8) + u".json"_s;
    QString saved = m_path + u'/' + name;
    if (const auto first = saveNote(saved, work); !first) {
        saved = m_runtimePath + u'/' + name;
        if (!makeOwnFolder(m_runtimePath) || !saveNote(saved, work))
            return first.error();
    }
    if (!file.isEmpty() && QFileInfo(file) != QFileInfo(saved))
        std::ignore = removeNote(file);
    return saved;
}

Result<> WorkFolder::save(const Target &target, const UnfinishedWork &work)
{
    const std::scoped_lock guard(m_mutex);
    return storeIn(m_note, replace(m_note, target, work));
}

Result<> WorkFolder::saveProgress(const WorkProgress &progress)
{
    const QString note = noteBeingWritten();
    if (note.isEmpty())
        return {};
    return saveProgressOf(note, progress);
}

Result<> WorkFolder::rewrite(const Target &target, const UnfinishedWork &work) const
{
    return statusOf(replace(work.file, target, work));
}

} // namespace dam
