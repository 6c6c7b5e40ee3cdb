#include "history/plant_history.h"

#include "base/files.h"
#include "base/line_file.h"
#include "base/store.h"

#include <QCryptographicHash>
#include <QSet>

namespace dam {

namespace {

constexpr QStringView historySuffix = u".damhistory";

/// The sound ones, as they stand there, so that what a later release wrote is kept whole.
Result<QByteArrayList> historyLinesIn(const QString &path)
{
    QByteArrayList lines;
    qint64 offset = 0;
    const auto read = readLines(path, offset, [&](const QByteArray &line) {
        const bool isSound = HistoryEntry::fromLine(line).has_value();
        if (isSound)
            lines.append(line.trimmed() + '\n');
        return isSound;
    });
    if (!read)
        return read.error();
    return lines;
}

/// Those of `lines` that none of the files has.
Result<QByteArrayList> linesLackedBy(const QStringList &paths, const QByteArrayList &lines)
{
    QSet<QByteArray> known;
    for (const QString &path : paths) {
        const auto own = historyLinesIn(path);
        if (!own)
            return own.error();
        known += QSet(own->begin(), own->end());
    }
    QByteArrayList lacking;
    for (const QByteArray &line : lines) {
        if (!known.contains(line))
            lacking.append(line);
        known.insert(line);
    }
    return lacking;
}

} // namespace

PlantHistory::PlantHistory(QString dataFolder)
    : m_dataFolder(std::move(dataFolder))
{
}

void PlantHistory::open(const QString &plantPath)
{
    const std::scoped_lock lock(m_mutex);
    m_path = historyPathOf(plantPath);
    m_waiting.clear();
    ++m_generation;
    bringDetourHome();
}

void PlantHistory::moveTo(const QString &plantPath)
{
    const std::scoped_lock lock(m_mutex);
    const QString newPath = historyPathOf(plantPath);
    if (newPath == m_path)
        return;

    QByteArrayList earlier;
    if (!m_path.isEmpty()) {
        for (const QString &path : {m_path, detourPath()}) {
            // One that cannot be read stays where it is, and its reader has said so.
            if (const auto lines = historyLinesIn(path))
                earlier += *lines;
        }
    }
    m_path = newPath;
    std::ignore = storeIn(earlier, linesLackedBy({m_path}, earlier));
    m_waiting = earlier + m_waiting;
    ++m_generation;
    std::ignore = store();
}

QString PlantHistory::path() const
{
    const std::scoped_lock lock(m_mutex);
    return m_path;
}

PlantHistory::Sources PlantHistory::sources() const
{
    const std::scoped_lock lock(m_mutex);
    if (m_path.isEmpty())
        return {{}, m_waiting, m_generation};
    return {{m_path, detourPath()}, m_waiting, m_generation};
}

QString PlantHistory::detourPath() const
{
    const QByteArray digest = QCryptographicHash::hash(m_path.toUtf8(), QCryptographicHash::Sha256);
    return m_dataFolder + u"/history/"_s + QString::fromLatin1(digest.toHex().left(32))
           + historySuffix.toString();
}

void PlantHistory::setReason(const QString &reason)
{
    const std::scoped_lock lock(m_mutex);
    m_reason = reason;
}

Result<> PlantHistory::append(const HistoryEntries &entries)
{
    const std::scoped_lock lock(m_mutex);
    for (HistoryEntry entry : entries) {
        if (!m_reason.isEmpty() && entry.reason().isEmpty())
            entry.setReason(m_reason);
        m_waiting.append(entry.toLine());
    }
    return store();
}

Result<> PlantHistory::store()
{
    if (m_path.isEmpty() || m_waiting.isEmpty())
        return {};
    const QByteArray lines = m_waiting.join();
    // The plant's folder may be on a stick that has been pulled, and must not be made anew.
    const bool isBesidePlant = QFileInfo(m_path).dir().exists() && appendLines(m_path, lines);
    if (!isBesidePlant) {
        const QString detour = detourPath();
        QDir().mkpath(QFileInfo(detour).path());
        if (const auto kept = whileLocked(detour, [&] { return appendLines(detour, lines); });
            !kept)
            return kept.error().with(Text::tr("The plant's history cannot be saved."));
    }
    m_waiting.clear();
    return {};
}

void PlantHistory::bringDetourHome()
{
    const QString detour = detourPath();
    if (m_path.isEmpty() || isMissing(detour) || !checkAppendable(m_path))
        return;
    // After a failure it stays, and is still read.
    std::ignore = whileLocked(detour, [&]() -> Result<> {
        const auto lines = historyLinesIn(detour);
        if (!lines)
            return lines.error();
        auto moved = appendLines(m_path, lines->join());
        if (moved)
            QFile::remove(detour);
        return moved;
    });
}

Result<qsizetype> PlantHistory::merge(const QString &otherPath)
{
    const QString path = otherPath.endsWith(historySuffix, Qt::CaseInsensitive)
                             ? otherPath
                             : historyPathOf(otherPath);
    const auto theirs = historyLinesIn(path);
    if (!theirs)
        return theirs.error();
    if (theirs->isEmpty())
        return Error{Error::BadInput,
                     Text::tr("%1 holds no history.").arg(QDir::toNativeSeparators(path)),
                     Text::tr("Choose the .damhistory file beside the other copy of the plant.")};
    const QStringList ownFiles = sources().files;
    if (ownFiles.isEmpty())
        return Error{Error::BadInput, Text::tr("The plant has no file yet."),
                     Text::tr("Save it first.")};
    const auto lacking = linesLackedBy(ownFiles, *theirs);
    if (!lacking)
        return lacking.error();

    QSet<QString> ids;
    for (const QByteArray &line : *lacking)
        ids.insert(HistoryEntry::fromLine(line).value().id());
    const std::scoped_lock lock(m_mutex);
    m_waiting += *lacking;
    if (const auto stored = store(); !stored)
        return stored.error();
    return ids.size();
}

Text PlantHistory::describeDetour() const
{
    const std::scoped_lock lock(m_mutex);
    if (m_path.isEmpty())
        return {};
    const QString path = QDir::toNativeSeparators(m_path);
    if (!m_waiting.isEmpty())
        return Text::tr("Neither %1 nor the data folder can be written. Save the plant elsewhere, "
                        "or its latest history will be lost.")
            .arg(path);
    if (!checkAppendable(m_path))
        return Text::tr("%1 cannot be written. The history is kept on this computer until it can, "
                        "or until the plant is saved elsewhere.")
            .arg(path);
    if (!isMissing(detourPath()))
        return Text::tr("Some of the history could not be written to %1. It is kept on this "
                        "computer until the plant is opened again.")
            .arg(path);
    return {};
}

QString historyPathOf(const QString &plantPath)
{
    if (plantPath.isEmpty())
        return {};
    const QFileInfo plant(plantPath);
    const QFileInfo real(plant.exists() ? plant.canonicalFilePath() : plant.absoluteFilePath());
    return real.dir().filePath(real.completeBaseName() + historySuffix.toString());
}

} // namespace dam
