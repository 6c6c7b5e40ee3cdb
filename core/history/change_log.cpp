#include "history/change_log.h"

#include "base/files.h"
#include "base/line_file.h"
#include "base/stopwatch.h"

#include <QCryptographicHash>
#include <QJsonDocument>
#include <QJsonObject>

namespace dam {

namespace {

constexpr Names<SeriesState, 4> seriesNames{{{SeriesState::Running, "running"},
                                             {SeriesState::Finished, "finished"},
                                             {SeriesState::Stopped, "stopped"},
                                             {SeriesState::Failed, "failed"}}};

QList<LoggedChange> withoutReplaced(const QList<LoggedChange> &entries)
{
    QHash<QString, qsizetype> lastWithId;
    for (qsizetype i = 0; i < entries.size(); ++i)
        lastWithId.insert(entries[i].change.id, i);

    QList<LoggedChange> kept;
    for (qsizetype i = 0; i < entries.size(); ++i) {
        const QString &id = entries[i].change.id;
        if (id.isEmpty() || lastWithId.value(id) == i)
            kept.append(entries[i]);
    }
    return kept;
}

} // namespace

Text titleOf(WriteOutcome outcome)
{
    if (outcome == WriteOutcome::Done)
        return Text::tr("Confirmed");
    if (outcome == WriteOutcome::NotDone)
        return Text::tr("Refused");
    return Text::tr("Not confirmed");
}

Text describeOutcome(const Change &change)
{
    if (change.series == SeriesState::Running)
        return Text::tr("Begun, and not yet ended");
    Text outcome = titleOf(change.outcome);
    if (change.writes > 1)
        outcome = Text::tr("%1 (%2 writes)").arg(outcome, change.writes);
    if (change.series == SeriesState::Stopped)
        return Text::tr("%1; stopped early").arg(outcome);
    if (change.series == SeriesState::Failed)
        return Text::tr("%1; ended by a fault").arg(outcome);
    return outcome;
}

std::optional<LoggedChange> LoggedChange::fromJson(const QJsonObject &object)
{
    const auto text = [&](QStringView key) { return object[key].toString(); };
    const auto outcome = valueNamed(outcomeNames, text(u"outcome"));
    if (!outcome)
        return std::nullopt;
    return LoggedChange{QDateTime::fromString(text(u"time"), Qt::ISODateWithMs),
                        text(u"user"),
                        {text(u"module"), text(u"model"), text(u"place"),
                         object[u"simulated"].toBool(), text(u"tag")},
                        {text(u"point"), text(u"old"), text(u"new"), *outcome,
                         object[u"writes"].toInt(1), text(u"id"),
                         valueNamed(seriesNames, text(u"series")).value_or(SeriesState::None)}};
}

QString LoggedChange::id() const
{
    if (!change.id.isEmpty())
        return change.id;
    const QStringList parts{QString::number(time.toMSecsSinceEpoch()), module.place, change.point,
                            change.to};
    return QString::fromLatin1(
        QCryptographicHash::hash(parts.join(u'\n').toUtf8(), QCryptographicHash::Md5).toHex());
}

QList<Text> LoggedChange::headings()
{
    return {Text::tr("Time"),  Text::tr("User"),      Text::tr("Module"),    Text::tr("Place"),
            Text::tr("Point"), Text::tr("Old value"), Text::tr("New value"), Text::tr("Outcome")};
}

QList<Text> LoggedChange::cells() const
{
    return {Text::plain(shortTimeOf(time)),
            Text::plain(user),
            Text::plain(module.name.isEmpty() ? module.model : module.name),
            module.isSimulated ? Text::tr("%1 (simulated)").arg(module.place)
                               : Text::plain(module.place),
            Text::plain((change.point + u' ' + module.tag).trimmed()),
            Text::plain(change.from),
            Text::plain(change.to),
            describeOutcome(change)};
}

QJsonObject LoggedChange::toJson() const
{
    QJsonObject object{{u"format"_s, ChangeLog::format},
                       {u"time"_s, timestampOf(time)},
                       {u"user"_s, user},
                       {u"module"_s, module.name},
                       {u"model"_s, module.model},
                       {u"place"_s, module.place},
                       {u"simulated"_s, module.isSimulated},
                       {u"point"_s, change.point},
                       {u"old"_s, change.from},
                       {u"new"_s, change.to},
                       {u"outcome"_s, nameOf(outcomeNames, change.outcome)},
                       {u"writes"_s, change.writes}};
    if (!module.tag.isEmpty())
        object.insert(u"tag", module.tag);
    object.insert(u"id", id());
    if (change.series != SeriesState::None)
        object.insert(u"series", nameOf(seriesNames, change.series));
    return object;
}

ChangeLog::ChangeLog(QString path)
    : m_path(std::move(path))
{
}

Result<> ChangeLog::append(const ChangeOrigin &module, const Change &change)
{
    const LoggedChange entry{QDateTime::currentDateTimeUtc(), userName(), module, change};
    const std::scoped_lock lock(m_mutex);
    m_lastAppend =
        appendLines(m_path, QJsonDocument(entry.toJson()).toJson(QJsonDocument::Compact) + '\n');
    return m_lastAppend;
}

Result<> ChangeLog::checkLogging() const
{
    Result<> status = checkAppendable(m_path);
    if (const std::scoped_lock lock(m_mutex); !m_lastAppend)
        status = m_lastAppend;
    if (status)
        return {};
    return status.error().with(Text::tr("Changes to modules are not being logged."));
}

Result<LogExcerpt> ChangeLog::read(qint64 &offset) const
{
    QList<LoggedChange> changes;
    const auto damagedLines = readLines(m_path, offset, [&](const QByteArray &line) {
        auto change = LoggedChange::fromJson(QJsonDocument::fromJson(line).object());
        if (change)
            changes.append(*change);
        return change.has_value();
    });
    if (!damagedLines)
        return damagedLines.error();

    LogExcerpt excerpt{withoutReplaced(changes)};
    if (*damagedLines > 0) {
        excerpt.damage = Text::tr("The change log %1 is damaged. Lines that cannot be shown: %2.")
                             .arg(QDir::toNativeSeparators(m_path), *damagedLines);
    }
    return excerpt;
}

Result<LogExcerpt> ChangeLog::search(const QString &filter) const
{
    qint64 start = 0;
    auto excerpt = read(start);
    if (!excerpt)
        return excerpt;
    if (excerpt->changes.isEmpty() && !excerpt->damage.isEmpty()) {
        return Error{Error::BadInput, excerpt->damage,
                     Text::tr("The file is kept as it is. Look at it in a text editor.")};
    }
    if (!filter.isEmpty()) {
        excerpt->changes.removeIf([&](const LoggedChange &change) {
            return wordsOf(change.cells()).filter(filter, Qt::CaseInsensitive).isEmpty();
        });
    }
    return excerpt;
}

qint64 ChangeLog::recentOffset() const
{
    constexpr qint64 recentBytes = qint64(1024) * 1024;
    QFile file(m_path);
    if (file.size() <= recentBytes || !file.open(QIODevice::ReadOnly))
        return 0;
    // Half a line would count as damage.
    file.seek(file.size() - recentBytes);
    const bool hasLineEnd = file.readLine().endsWith('\n');
    return hasLineEnd ? file.pos() : 0;
}

Sheet sheetOf(const QList<LoggedChange> &changes)
{
    const auto rowAt = [changes](qsizetype row) {
        QStringList cells = wordsOf(changes.at(row).cells());
        cells.first() = timestampOf(changes.at(row).time);
        return cells;
    };
    return {wordsOf(LoggedChange::headings()), changes.size(), rowAt};
}

QString userName()
{
    for (const char *variable : {"USER", "USERNAME", "LOGNAME"}) {
        if (!qEnvironmentVariableIsEmpty(variable))
            return qEnvironmentVariable(variable);
    }
    return QDir::home().dirName();
}

} // namespace dam
