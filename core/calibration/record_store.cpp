#include "calibration/record_store.h"

#include "base/files.h"
#include "base/json_node.h"
#include "base/stopwatch.h"
#include "base/store.h"
#include "calibration/record_format.h"

#include <QJsonDocument>
#include <QRandomGenerator>

namespace dam {

namespace {

constexpr int voidFormat = 1;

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
    if (!record || isMissing(voidPathOf(record->number)))
        return record;
    const auto reason = loadFile(voidPathOf(record->number), recordSizeLimit,
                                 [](const QByteArray &bytes) -> Result<QString> {
                                     const auto root =
                                         JsonNode::parseDocument(bytes, u"void"_s, voidFormat);
                                     if (!root)
                                         return root.error();
                                     return root->resultOf((*root)["reason"].string());
                                 });
    if (!reason)
        return reason.error();
    record->voidReason = *reason;
    return record;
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
    Listing listing;
    for (const QString &path : *paths) {
        if (const auto record = load(path))
            listing.records.append(*record);
        else
            listing.problems.append(record.error());
    }
    std::ranges::sort(listing.records, {}, &Record::started);
    return listing;
}

Result<> saveRecord(const QString &path, const Record &record)
{
    return saveFile(path, recordToJson(record), recordSizeLimit, readRecord);
}

Text repeatedSerialWarning(const QList<Record> &earlier, const Record &planned,
                           const QStringList &channels)
{
    const QString &serial = planned.particulars.serialNumber;
    for (const Record &record : earlier) {
        const bool isOfToday =
            record.started.toLocalTime().date() == planned.started.toLocalTime().date();
        const bool hasChannel = std::ranges::any_of(
            record.runs, [&](const ChannelRun &run) { return channels.contains(run.channel); });
        if (!serial.isEmpty() && record.particulars.serialNumber == serial && isOfToday
            && hasChannel && record.finished.isValid() && record.voidReason.isEmpty())
            return Text::tr("Serial number %1 was checked today, in record %2. If this is another "
                            "unit, type its number first.")
                .arg(serial, record.number);
    }
    return {};
}

bool isOfSameModule(const Record &one, const Record &other)
{
    const QString &serial = one.particulars.serialNumber;
    const QString &otherSerial = other.particulars.serialNumber;
    return one.model == other.model
           && (serial.isEmpty() || otherSerial.isEmpty() ? one.place == other.place
                                                         : serial == otherSerial);
}

} // namespace dam
