#include "control/work_folder.h"

#include "base/files.h"

#include <QCryptographicHash>
#include <QDir>
#include <QLockFile>

namespace dam {

namespace {

constexpr QStringView noteSuffix = u".json";
constexpr QStringView progressSuffix = u".progress";
constexpr int progressSize = 64;

QString fileOf(const QString &stem, QStringView suffix)
{
    return stem + suffix.toString();
}

std::unique_ptr<QLockFile> makeLock(const QString &stem)
{
    auto lock = std::make_unique<QLockFile>(fileOf(stem, u".lock"));
    // Whatever its age, Qt removes a lock only when no process holds its file open.
    lock->setStaleLockTime(1s);
    return lock;
}

bool isLockedElsewhere(QLockFile &lock)
{
    return !lock.tryLock() && lock.error() == QLockFile::LockFailedError;
}

void removeNote(const QString &stem)
{
    QFile::remove(fileOf(stem, noteSuffix));
    QFile::remove(fileOf(stem, progressSuffix));
}

void applyProgress(const QString &stem, UnfinishedWork &work)
{
    const auto bytes = readFile(fileOf(stem, progressSuffix), progressSize);
    if (!bytes || bytes->size() != progressSize || work.repairs.isEmpty())
        return;
    Repair &repair = work.repairs.first();
    QList<qint64> &codes = repair.conditions[repair.assignment.point];
    codes.clear();
    for (const QByteArray &word : bytes->simplified().split(' '))
        codes.append(word.toLongLong());
}

} // namespace

WorkFolder::WorkFolder(QString path)
    : m_path(std::move(path))
{
}

WorkFolder::~WorkFolder() = default;

QString WorkFolder::stemOf(const Target &target) const
{
    QString place = target.endpoint.toString();
    // An Ethernet module may answer to every unit id.
    if (!target.isEthernetModule())
        place += u" %1"_s.arg(target.station.key());
    if (target.endpoint.isSerial())
        place += u" %1"_s.arg(target.station.serial.baud);
    const QByteArray hash = QCryptographicHash::hash(place.toUtf8(), QCryptographicHash::Sha256);
    return m_path + u'/' + QString::fromLatin1(hash.first(8).toHex());
}

bool WorkFolder::tryClaim(const Target &target)
{
    const std::scoped_lock guard(m_mutex);
    if (m_lock || m_path.isEmpty())
        return true;
    QDir().mkpath(m_path);
    const QString stem = stemOf(target);
    auto lock = makeLock(stem);
    if (isLockedElsewhere(*lock))
        return false;
    m_lock = std::move(lock);
    m_claimedStem = stem;
    return true;
}

bool WorkFolder::isClaimed() const
{
    const std::scoped_lock guard(m_mutex);
    return m_lock != nullptr;
}

void WorkFolder::release()
{
    const std::scoped_lock guard(m_mutex);
    m_lock.reset();
    m_claimedStem.clear();
}

Result<std::optional<UnfinishedWork>> WorkFolder::load(const Target &target) const
{
    const std::optional<UnfinishedWork> none;
    const QString stem = stemOf(target);
    const QString path = fileOf(stem, noteSuffix);
    if (m_path.isEmpty() || !QFile::exists(path))
        return none;
    const auto lock = makeLock(stem);
    if (!isClaimed() && isLockedElsewhere(*lock))
        return none;

    auto work = loadFile(path, unfinishedSizeLimit, [&](const QByteArray &json) {
        return readUnfinished(json, target.station);
    });
    if (!work)
        return work.error();
    applyProgress(stem, *work);
    return std::optional(*work);
}

Result<> WorkFolder::save(const Target &target, const UnfinishedWork &work)
{
    if (m_path.isEmpty())
        return {};
    const std::scoped_lock guard(m_mutex);
    const QString stem = stemOf(target);
    if (!m_claimedStem.isEmpty() && m_claimedStem != stem)
        removeNote(m_claimedStem); // the job has moved the module
    if (work.isEmpty()) {
        removeNote(stem);
        return {};
    }
    auto saved = saveFile(fileOf(stem, noteSuffix), unfinishedToJson(work));
    QFile::remove(fileOf(stem, progressSuffix));
    return saved;
}

void WorkFolder::saveProgress(const Target &target, const QList<qint64> &codes)
{
    QByteArray line;
    for (const qint64 code : codes)
        line += QByteArray::number(code) + ' ';
    // One write of a fixed size replaces the last whole.
    QFile file(fileOf(stemOf(target), progressSuffix));
    if (!m_path.isEmpty() && file.open(QIODevice::ReadWrite))
        file.write(line.leftJustified(progressSize, ' ', true));
}

void WorkFolder::moveNote(const Target &from, const Target &to)
{
    // The job that moves a module keeps the note where a rerun would look for it.
    if (isClaimed())
        return;
    const auto loaded = load(from);
    if (!loaded || !loaded->has_value())
        return;
    UnfinishedWork work = loaded->value();
    work.nextStation.reset();
    work.asked.removeIf(
        [](const Assignment &assignment) { return assignment.point.startsWith(u"link."); });
    removeNote(stemOf(from));
    std::ignore = save(to, work);
}

} // namespace dam
