#include "history/history_entry.h"

#include "base/stopwatch.h"
#include "catalogue/catalogue.h"

#include <QJsonDocument>
#include <QSysInfo>
#include <QUuid>

namespace dam {

namespace {

constexpr qsizetype longestReason = 1000;

Text describeWrite(const LoggedChange &logged, const Catalogue &catalogue)
{
    const Change &change = logged.change;
    const auto model = catalogue.named(logged.module.model);
    const Point *point = model ? (*model)->point(change.point) : nullptr;
    const Text name = point ? point->mention() : Text::plain(change.point);
    const Text values =
        Text::joined({Text::plain(change.from), Text::plain(change.to)}, Text::plain(u" → "_s));
    const Text what = Text::tr("%1: %2").arg(name, values);
    if (change.outcome == WriteOutcome::Done && change.series == SeriesState::None)
        return what;
    return Text::list({what, describeOutcome(change)});
}

} // namespace

HistoryEntry::HistoryEntry(Kind kind, const Text &summary, const QString &module,
                           QJsonObject details)
    : m_kind(kind)
    , m_id(details[u"id"].toString(QUuid::createUuid().toString(QUuid::Id128)))
    , m_stamp(QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs))
    , m_fields(std::move(details))
{
    m_fields.insert(u"format", format);
    m_fields.insert(u"kind", nameOf(historyKindNames, kind));
    m_fields.insert(u"id", m_id);
    m_fields.insert(u"time", m_stamp);
    m_fields.insert(u"user", userName());
    m_fields.insert(u"computer", QSysInfo::machineHostName());
    if (!module.isEmpty())
        m_fields.insert(u"module", module);
    if (!summary.isEmpty())
        m_fields.insert(u"summary", bilingualJson(summary));
}

HistoryEntry HistoryEntry::of(const LoggedChange &change)
{
    return {Write, {}, {}, change.toJson()};
}

HistoryEntry HistoryEntry::reasonFor(const QString &id, const QString &reason)
{
    HistoryEntry entry(Reason, {}, {}, {{u"of"_s, id}});
    entry.setReason(reason);
    return entry;
}

std::optional<HistoryEntry> HistoryEntry::fromLine(const QByteArray &line)
{
    HistoryEntry entry;
    entry.m_fields = QJsonDocument::fromJson(line).object();
    entry.m_id = entry.text(u"id");
    entry.m_stamp = entry.text(u"time");
    const QString kind = entry.text(u"kind");
    if (entry.m_id.isEmpty() || entry.m_stamp.isEmpty() || kind.isEmpty())
        return std::nullopt;
    if (entry.m_fields.value(u"format").toInt() == format)
        entry.m_kind = valueNamed(historyKindNames, kind).value_or(Unknown);
    return entry;
}

QByteArray HistoryEntry::toLine() const
{
    return QJsonDocument(m_fields).toJson(QJsonDocument::Compact) + '\n';
}

QDateTime HistoryEntry::time() const
{
    return QDateTime::fromString(m_stamp, Qt::ISODateWithMs);
}

QString HistoryEntry::module() const
{
    const QString name = text(u"module");
    return name.isEmpty() ? text(u"place") : name;
}

void HistoryEntry::setReason(const QString &reason)
{
    m_fields.insert(u"reason", reason.simplified().left(longestReason));
}

std::optional<LoggedChange> HistoryEntry::change() const
{
    if (m_kind != Write)
        return std::nullopt;
    return LoggedChange::fromJson(m_fields);
}

Text HistoryEntry::summary(const Catalogue &catalogue) const
{
    if (const auto logged = change())
        return describeWrite(*logged, catalogue);
    return bilingualText(m_fields[u"summary"]);
}

bool HistoryEntry::isTrouble() const
{
    if (m_kind == Write)
        return text(u"outcome") != nameOf(outcomeNames, WriteOutcome::Done);
    return text(u"result") == u"fail" || m_fields[u"trouble"].toBool();
}

QList<Text> HistoryEntry::headings()
{
    return {Text::tr("Time"), Text::tr("User"),          Text::tr("Kind"),  Text::tr("Module"),
            Text::tr("Tag"),  Text::tr("What happened"), Text::tr("Reason")};
}

Text HistoryEntry::cell(int column, const Catalogue &catalogue) const
{
    switch (column) {
    case 0:
        return Text::plain(shortTimeOf(time()));
    case 1:
        return Text::plain(user());
    case 2:
        return titleOf(m_kind);
    case 3:
        return Text::plain(module());
    case 4:
        return Text::plain(text(u"tag"));
    case 5:
        return summary(catalogue);
    default:
        return Text::plain(reason());
    }
}

Text titleOf(HistoryEntry::Kind kind)
{
    static const std::array titles{
        Text::tr("Change"),         Text::tr("Plant edit"),  Text::tr("Trip"),
        Text::tr("Outage"),         Text::tr("Replacement"), Text::tr("Loop check"),
        Text::tr("Fail-safe test"), Text::tr("Calibration"), Text::tr("Baseline"),
        Text::tr("Acceptance"),     Text::tr("Project"),     Text::tr("Reason"),
        Text::tr("Other")};
    return titles.at(kind);
}

QJsonObject bilingualJson(const Text &text)
{
    return {{u"en"_s, text.toString(Language::English)},
            {u"zh"_s, text.toString(Language::Chinese)}};
}

Text bilingualText(const QJsonValue &json)
{
    return Text::bilingual(json[u"en"].toString(), json[u"zh"].toString());
}

} // namespace dam
