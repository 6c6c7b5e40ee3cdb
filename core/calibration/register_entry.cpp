#include "calibration/register_entry.h"

#include "calibration/result_table.h"

#include <QTimeZone>

namespace dam {

namespace {

QString unitKeyOf(const RegisterEntry &entry)
{
    const bool hasSerial = !entry.serialNumber.isEmpty();
    return entry.model + (hasSerial ? u'\n' + entry.serialNumber : u'\t' + entry.place);
}

Register lastOfEach(const Register &entries,
                    const std::function<bool(const RegisterEntry &)> &counts)
{
    Register latest;
    QSet<QString> units;
    for (auto entry = entries.crbegin(); entry != entries.crend(); ++entry) {
        if (!entry->voidReason.isEmpty() || !counts(*entry) || units.contains(unitKeyOf(*entry)))
            continue;
        units.insert(unitKeyOf(*entry));
        latest.prepend(*entry);
    }
    return latest;
}

} // namespace

RegisterEntry RegisterEntry::of(const Record &record)
{
    RegisterEntry entry{.number = record.number,
                        .started = record.started,
                        .isFinished = record.finished.isValid(),
                        .isAsLeft = !record.asFoundNumber.isEmpty(),
                        .isEdited = record.isEdited,
                        .isSimulated = record.isSimulated,
                        .moduleName = record.moduleName,
                        .model = record.model,
                        .place = record.place,
                        .serialNumber = record.particulars.serialNumber,
                        .scope = describeScope(record),
                        .verdict = record.verdict(),
                        .technician = record.particulars.technician,
                        .due = record.due(),
                        .voidReason = record.voidReason};
    if (entry.verdict != Verdict::Pass)
        entry.shortfall = describeShortfall(record);
    for (const ChannelRun &run : record.runs) {
        entry.channels.append(run.channel);
        entry.ranges.append(run.range);
    }
    entry.channels.removeDuplicates();
    entry.ranges.removeDuplicates();
    return entry;
}

bool RegisterEntry::isOfSameModuleAs(const RegisterEntry &other) const
{
    if (model != other.model)
        return false;
    if (serialNumber.isEmpty() || other.serialNumber.isEmpty())
        return place == other.place;
    return serialNumber == other.serialNumber;
}

Text RegisterEntry::result() const
{
    if (!voidReason.isEmpty())
        return Text::tr("VOID: %1").arg(voidReason);
    return Text::list({titleOf(verdict), isEdited ? Text::tr("file changed") : Text()});
}

QList<Text> RegisterEntry::headings()
{
    return {Text::tr("Serial number"), Text::tr("Model"),  Text::tr("Ranges"),
            Text::tr("Date"),          Text::tr("Result"), Text::tr("Remarks"),
            Text::tr("Technician"),    Text::tr("Due"),    Text::tr("Number")};
}

QList<Text> RegisterEntry::cells() const
{
    return {
        Text::plain(serialNumber.isEmpty() ? moduleName : serialNumber),
        Text::plain(model),
        scope,
        Text::plain(started.toLocalTime().date().toString(Qt::ISODate)),
        result(),
        Text::joined({isAsLeft ? Text::tr("As left") : Text(), shortfall}, Text::plain(u"; "_s)),
        Text::plain(technician),
        Text::plain(due.toString(Qt::ISODate)),
        Text::plain(number)};
}

QJsonArray RegisterEntry::toCache() const
{
    return {number,
            started.toMSecsSinceEpoch(),
            isFinished,
            isAsLeft,
            isEdited,
            isSimulated,
            moduleName,
            model,
            place,
            serialNumber,
            channels.join(u'\n'),
            ranges.join(u'\n'),
            bilingualJson(scope),
            nameOf(verdictNames, verdict),
            bilingualJson(shortfall),
            technician,
            due.toString(Qt::ISODate)};
}

RegisterEntry RegisterEntry::fromCache(const QJsonArray &json)
{
    qsizetype index = 0;
    const auto next = [&] { return json.at(index++); };
    const auto nextList = [&] { return next().toString().split(u'\n', Qt::SkipEmptyParts); };
    return {.number = next().toString(),
            .started = QDateTime::fromMSecsSinceEpoch(next().toInteger(), QTimeZone::utc()),
            .isFinished = next().toBool(),
            .isAsLeft = next().toBool(),
            .isEdited = next().toBool(),
            .isSimulated = next().toBool(),
            .moduleName = next().toString(),
            .model = next().toString(),
            .place = next().toString(),
            .serialNumber = next().toString(),
            .channels = nextList(),
            .ranges = nextList(),
            .scope = bilingualText(next()),
            .verdict = valueNamed(verdictNames, next().toString()).value_or(Verdict::Incomplete),
            .shortfall = bilingualText(next()),
            .technician = next().toString(),
            .due = QDate::fromString(next().toString(), Qt::ISODate)};
}

Register latestOfEachUnit(const Register &entries)
{
    return lastOfEach(entries, &RegisterEntry::isFinished);
}

Register dueBy(const Register &entries, QDate day)
{
    Register due = latestOfEachUnit(entries);
    due.removeIf(
        [day](const RegisterEntry &entry) { return !entry.due.isValid() || entry.due > day; });
    std::ranges::stable_sort(due, {}, &RegisterEntry::due);
    return due;
}

TextTable registerTableOf(const Register &entries)
{
    TextTable table{
        Text::tr("Records"), RegisterEntry::headings(), {9, 10, 17, 10, 8, 17, 8, 10, 11}};
    for (const RegisterEntry &entry : entries)
        table.addRow(entry.cells(), entry.verdict == Verdict::Fail || entry.isEdited);
    return table;
}

Text describeBatch(const Register &entries)
{
    const Register units = lastOfEach(entries, [](const RegisterEntry &) { return true; });
    const auto count = [&](Verdict verdict) {
        return std::ranges::count(units, verdict, &RegisterEntry::verdict);
    };
    return Text::tr("Units: %1. Passed: %2. Failed: %3. Incomplete: %4.")
        .arg(units.size(), count(Verdict::Pass), count(Verdict::Fail), count(Verdict::Incomplete));
}

Text repeatedSerialWarning(const Register &earlier, const QString &serial,
                           const QStringList &channels, QDate today)
{
    for (const RegisterEntry &entry : earlier) {
        const bool hasChannel = std::ranges::any_of(
            entry.channels, [&](const QString &channel) { return channels.contains(channel); });
        if (!serial.isEmpty() && entry.serialNumber == serial
            && entry.started.toLocalTime().date() == today && hasChannel && entry.isFinished
            && entry.voidReason.isEmpty())
            return Text::tr("Serial number %1 was checked today, in record %2. If this is another "
                            "unit, type its number first.")
                .arg(serial, entry.number);
    }
    return {};
}

} // namespace dam
