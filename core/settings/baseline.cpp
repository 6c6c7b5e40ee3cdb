#include "settings/baseline.h"

#include "base/stopwatch.h"
#include "plant/plant_format.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace dam {

namespace {

/// Another computer may have other names for the same ports.
ModuleEntries onPortsOf(const ModuleEntries &model, ModuleEntries entries)
{
    QHash<QString, Endpoint> ports;
    for (const ModuleEntry &entry : model) {
        if (entry.target.endpoint.isSerial())
            ports.insert(entry.name, entry.target.endpoint);
    }
    for (ModuleEntry &entry : entries) {
        if (entry.target.endpoint.isSerial() && !entry.name.isEmpty())
            entry.target.endpoint = ports.value(entry.name, entry.target.endpoint);
    }
    return entries;
}

using ModuleItem = std::pair<QString, QString>;

/// A write says more of a setting than the backup that followed it.
QHash<ModuleItem, HistoryEntry> lastCauses(const HistoryEntries &history, const QDateTime &from,
                                           const QDateTime &to)
{
    const QString first = from.toUTC().toString(Qt::ISODateWithMs);
    const QString last = to.toUTC().toString(Qt::ISODateWithMs);
    QHash<ModuleItem, HistoryEntry> edits;
    QHash<ModuleItem, HistoryEntry> writes;
    for (const HistoryEntry &entry : history) {
        if (entry.stamp() < first || entry.stamp() > last)
            continue;
        if (const auto logged = entry.change();
            logged && logged->change.outcome != WriteOutcome::NotDone)
            writes.insert({entry.module(), logged->change.point}, entry);
        for (const QJsonValueConstRef item : entry.fields()[u"items"].toArray())
            edits.insert({entry.module(), item.toString()}, entry);
    }
    edits.insert(writes);
    return edits;
}

} // namespace

Baseline Baseline::of(const QList<Survey> &modules)
{
    Baseline baseline;
    for (const Survey &module : modules) {
        ModuleEntry entry = module.entry;
        entry.settings = module.settings();
        entry.settings.removeIf([](const Write &setting) { return setting.point->isLive; });
        baseline.modules.append(entry);
        if (!module.isRead() && !entry.isPlanned)
            baseline.unread.append(entry.scriptName());
    }
    return baseline;
}

Text Baseline::title() const
{
    if (!time.isValid())
        return Text::tr("The modules now");
    return Text::plain(u"%1 (%2)"_s).arg(name, shortTimeOf(time));
}

Result<> checkBaselineName(const QString &name, const HistoryEntries &history)
{
    const Text remedy = Text::tr("Give it a name of its own, such as “Handover”.");
    if (name.simplified().isEmpty())
        return Error{Error::BadInput, Text::tr("The baseline has no name."), remedy};
    for (const HistoryEntry &entry : baselineEntriesIn(history)) {
        if (entry.text(u"name").compare(name.simplified(), Qt::CaseInsensitive) == 0)
            return Error{Error::BadInput, Text::tr("There is a baseline “%1” already.").arg(name),
                         remedy};
    }
    return {};
}

HistoryEntry baselineEntry(const QString &name, const Baseline &baseline)
{
    return {HistoryEntry::Baseline,
            Text::tr("Baseline “%1”. Modules: %2.").arg(name.simplified(), baseline.modules.size()),
            {},
            {{u"name"_s, name.simplified()},
             {u"plant"_s, QJsonDocument::fromJson(plantToJson(baseline.modules)).object()},
             {u"unread"_s, QJsonArray::fromStringList(baseline.unread)}}};
}

HistoryEntries baselineEntriesIn(HistoryEntries history)
{
    history.removeIf(
        [](const HistoryEntry &entry) { return entry.kind() != HistoryEntry::Baseline; });
    return history;
}

Result<Baseline> readBaseline(const HistoryEntry &entry, const Catalogue &catalogue)
{
    const auto modules =
        readPlant(QJsonDocument(entry.fields()[u"plant"].toObject()).toJson(), catalogue);
    if (!modules)
        return modules.error().about(entry.text(u"name"));
    return Baseline{entry.text(u"name"), entry.time(), entry.user(), *modules,
                    entry.fields()[u"unread"].toVariant().toStringList()};
}

Result<Baseline> baselineNamed(const QString &name, const HistoryEntries &history,
                               const Catalogue &catalogue)
{
    HistoryEntries named = baselineEntriesIn(history);
    named.removeIf([&](const HistoryEntry &entry) {
        return entry.text(u"name").compare(name.simplified(), Qt::CaseInsensitive) != 0;
    });
    if (named.isEmpty())
        return Error{Error::BadInput, Text::tr("There is no baseline “%1”.").arg(name),
                     Text::tr("“damctl baseline --plant” lists them.")};
    return readBaseline(named.last(), catalogue);
}

QList<Text> BaselineDifference::headings(const Baseline &one, const Baseline &other)
{
    const auto nameOf = [](const Baseline &baseline) {
        return baseline.time.isValid() ? Text::plain(baseline.name) : baseline.title();
    };
    return {Text::tr("Module"),     Text::tr("Setting"), nameOf(one),       nameOf(other),
            Text::tr("Changed by"), Text::tr("Time"),    Text::tr("Reason")};
}

QList<Text> BaselineDifference::cells() const
{
    const QList<Text> what{Text::plain(change.module), change.title, change.from, change.to};
    if (!cause)
        return what + QList{Text::tr("Not in the history"), Text(), Text()};
    return what
           + QList{Text::plain(cause->user()), Text::plain(shortTimeOf(cause->time())),
                   Text::plain(cause->reason())};
}

QList<BaselineDifference> compareBaselines(const Baseline &one, const Baseline &other,
                                           const HistoryEntries &history)
{
    const QDateTime now = QDateTime::currentDateTimeUtc();
    const QDateTime oneTime = one.time.isValid() ? one.time : now;
    const QDateTime otherTime = other.time.isValid() ? other.time : now;
    const auto causes =
        lastCauses(history, std::min(oneTime, otherTime), std::max(oneTime, otherTime));

    QList<BaselineDifference> differences;
    for (const EntryChange &change :
         changesBetween(onPortsOf(other.modules, one.modules), other.modules)) {
        differences.append({change});
        if (const auto cause = causes.find({change.module, change.item}); cause != causes.end())
            differences.last().cause = *cause;
    }
    return differences;
}

Text describeUnread(const Baseline &one, const Baseline &other)
{
    QStringList unread = one.unread + other.unread;
    unread.removeDuplicates();
    if (unread.isEmpty())
        return {};
    return Text::tr("These modules were not read, so their saved settings stand in: %1.")
        .arg(unread.join(u", "));
}

} // namespace dam
