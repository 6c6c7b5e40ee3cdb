#include "calibration/record_store.h"

#include "base/files.h"
#include "base/json_node.h"
#include "base/stopwatch.h"
#include "base/store.h"
#include "calibration/record_format.h"

#include <QCoreApplication>
#include <QJsonDocument>
#include <QRandomGenerator>

#include <future>

namespace dam {

namespace {

constexpr int voidFormat = 1;

/// Changes with the file, and with the release that words its entry.
QString cacheKeyOf(const QString &path)
{
    const QFileInfo file(path);
    return u"%1|%2|%3|%4"_s.arg(file.fileName(), QString::number(file.size()),
                                QString::number(file.metadataChangeTime().toMSecsSinceEpoch()),
                                QCoreApplication::applicationVersion());
}

using EntryCache = QHash<QString, QJsonArray>;

/// A cache that is missing or damaged only costs time.
EntryCache loadCache(const QString &path)
{
    constexpr qint64 largestCache = qint64(256) * 1024 * 1024;
    const auto bytes = readFile(path, largestCache);
    EntryCache cache;
    for (const QJsonValue row : QJsonDocument::fromJson(bytes ? *bytes : QByteArray()).array())
        cache.insert(row[0].toString(), row[1].toArray());
    return cache;
}

void saveCache(const QString &path, const EntryCache &cache)
{
    QJsonArray rows;
    for (const auto &[key, entry] : cache.asKeyValueRange())
        rows.append(QJsonArray{key, entry});
    std::ignore = saveFile(path, QJsonDocument(rows).toJson(QJsonDocument::Compact));
}

/// On every core.
std::vector<Result<QJsonArray>> readEntries(const QStringList &paths)
{
    std::vector<Result<QJsonArray>> entries(size_t(paths.size()), QJsonArray());
    std::atomic<qsizetype> next = 0;
    const auto work = [&] {
        for (qsizetype i = next++; i < paths.size(); i = next++) {
            if (const auto record = loadFile(paths[i], recordSizeLimit, readRecord))
                entries[size_t(i)] = RegisterEntry::of(*record).toCache();
            else
                entries[size_t(i)] = record.error();
        }
    };
    std::vector<std::future<void>> helpers;
    for (int i = 1; i < std::min<qsizetype>(std::thread::hardware_concurrency(), paths.size()); ++i)
        helpers.push_back(std::async(std::launch::async, work));
    work();
    helpers.clear();
    return entries;
}

} // namespace

RecordStore::RecordStore(const Workspace &workspace)
    : m_folder(workspace.folder + u"/calibration"_s)
{
}

QString RecordStore::newNumber(const QDateTime &time)
{
    return time.toLocalTime().toString(u"yyyyMMdd-HHmmss-")
           + hexNumber(QRandomGenerator::global()->bounded(0x10000), 4).sliced(2);
}

QString RecordStore::pathOf(const QString &number) const
{
    return m_folder + u'/' + QFileInfo(number).fileName() + u".json"_s;
}

QString RecordStore::voidPathOf(const QString &number) const
{
    return pathOf(number) + u".void"_s;
}

Result<> RecordStore::save(const Record &record) const
{
    QDir().mkpath(m_folder);
    return saveRecord(pathOf(record.number), record);
}

Result<Record> RecordStore::load(const QString &numberOrPath) const
{
    const bool isNumber = !QFile::exists(numberOrPath) && QFile::exists(pathOf(numberOrPath));
    auto record =
        loadFile(isNumber ? pathOf(numberOrPath) : numberOrPath, recordSizeLimit, readRecord);
    if (!record)
        return record;
    if (const auto known = storeIn(record->voidReason, voidReasonOf(record->number)); !known)
        return known.error();
    return record;
}

Result<QString> RecordStore::voidReasonOf(const QString &number) const
{
    if (isMissing(voidPathOf(number)))
        return QString();
    return loadFile(voidPathOf(number), recordSizeLimit,
                    [](const QByteArray &bytes) -> Result<QString> {
                        const auto root = JsonNode::parseDocument(bytes, u"void"_s, voidFormat);
                        if (!root)
                            return root.error();
                        return root->resultOf((*root)["reason"].string());
                    });
}

void RecordStore::discard(const Record &record) const
{
    QFile::remove(pathOf(record.number));
}

Result<> RecordStore::makeVoid(const QString &number, const QString &reason) const
{
    QDir().mkpath(m_folder);
    return whileLocked(m_folder + u"/void"_s, [&] { return writeVoidReason(number, reason); });
}

Result<> RecordStore::writeVoidReason(const QString &number, const QString &reason) const
{
    const auto record = load(number);
    if (!record)
        return record.error();
    if (!record->voidReason.isEmpty())
        return Error{Error::BadInput, Text::tr("Record %1 is void already.").arg(record->number),
                     Text::tr("Its reason cannot be changed.")};
    if (reason.trimmed().isEmpty())
        return Error{Error::BadInput, Text::tr("No reason is given."),
                     Text::tr("Say why the record is void.")};
    const QJsonObject root{{u"format"_s, voidFormat},
                           {u"kind"_s, u"void"_s},
                           {u"reason"_s, reason.simplified()},
                           {u"time"_s, timestampOf(QDateTime::currentDateTimeUtc())},
                           {u"user"_s, userName()}};
    return saveFile(voidPathOf(record->number), QJsonDocument(root).toJson(), recordSizeLimit);
}

RecordStore::Listing RecordStore::list() const
{
    const auto paths = jsonFilesIn(m_folder);
    if (!paths)
        return {.problems = {paths.error()}};

    const QString cachePath = m_folder + u"/register.cache"_s;
    const EntryCache known = loadCache(cachePath);
    QStringList keys;
    QStringList unknown;
    for (const QString &path : *paths) {
        keys.append(cacheKeyOf(path));
        if (!known.contains(keys.last()))
            unknown.append(path);
    }
    const std::vector<Result<QJsonArray>> fresh = readEntries(unknown);
    const QStringList voided = QDir(m_folder).entryList({u"*.void"_s}, QDir::Files | QDir::System);

    Listing listing;
    EntryCache cache;
    auto nextFresh = fresh.begin();
    for (qsizetype i = 0; i < keys.size(); ++i) {
        const Result<QJsonArray> json = known.contains(keys[i]) ? known[keys[i]] : *nextFresh++;
        RegisterEntry entry = RegisterEntry::fromCache(json ? *json : QJsonArray());
        Result<> status = statusOf(json);
        if (status && voided.contains(entry.number + u".json.void"_s))
            status = storeIn(entry.voidReason, voidReasonOf(entry.number));
        if (!status) {
            listing.problems.append(status.error());
            continue;
        }
        entry.path = paths->at(i);
        listing.entries.append(entry);
        cache.insert(keys[i], *json);
    }
    if (!unknown.isEmpty())
        saveCache(cachePath, cache);
    std::ranges::stable_sort(listing.entries, {}, [](const RegisterEntry &entry) {
        return entry.started.toMSecsSinceEpoch();
    });
    return listing;
}

Result<> saveRecord(const QString &path, const Record &record)
{
    return saveFile(path, recordToJson(record), recordSizeLimit, readRecord);
}

} // namespace dam
