#include "plant/entry_changes.h"

#include "catalogue/value_format.h"

#include <QHash>

namespace dam {

namespace {

Text placeTextOf(const ModuleEntry &entry)
{
    return entry.target.station.describe(entry.target.endpoint);
}

Text settingTextOf(const Write *setting)
{
    if (!setting)
        return {};
    return Text::byAudience(Text::plain(scriptText(setting->value)),
                            readoutText(*setting->point, setting->value, setting->range));
}

/// A value that has been through a file may differ in its last digits.
bool isSameStored(const Write *one, const Write *other)
{
    if (!one || !other)
        return one == other;
    if (one->range && one->range == other->range)
        return one->code() == other->code();
    return one->range == other->range && scriptText(one->value) == scriptText(other->value);
}

struct LabelPart
{
    QString key;
    Text title;
    QString text;
};

QList<LabelPart> partsOf(const ModuleEntry &entry, const Channel &channel)
{
    const ChannelLabel label = entry.labels.value(channel.name);
    return {
        {u"tag"_s, Text::tr("Tag"), label.tag},
        {u"description"_s, Text::tr("Description"), label.description},
        {u"scale"_s, Text::tr("Process scale"), label.scale ? label.scale->toString() : QString()},
        {u"range"_s, Text::tr("Range"), entry.target.statedRanges.value(channel.name)},
        {u"terminal"_s, Text::tr("Terminal"), label.terminal},
        {u"feedback"_s, Text::tr("Feedback"), label.feedback}};
}

} // namespace

QList<EntryChange> changesBetween(const ModuleEntry *before, const ModuleEntry &after)
{
    QList<EntryChange> changes;
    const auto add = [&](const QString &item, const Text &title, const Text &from, const Text &to) {
        changes.append({after.scriptName(), item, title, from, to});
    };
    if (!before)
        add(u"module"_s, Text::tr("New module"), {},
            Text::list({Identity{after.target.model}.title(), placeTextOf(after)}));
    else if (placeTextOf(*before) != placeTextOf(after))
        add(u"place"_s, Text::tr("Connection"), placeTextOf(*before), placeTextOf(after));
    if (!after.target.model)
        return changes;

    const ModuleEntry earlier = before ? *before : ModuleEntry();
    for (const Channel &channel : after.target.model->channels) {
        const QList<LabelPart> old = partsOf(earlier, channel);
        const QList<LabelPart> parts = partsOf(after, channel);
        for (qsizetype i = 0; i < parts.size(); ++i) {
            if (parts[i].text != old[i].text)
                add(channel.name + u'.' + parts[i].key,
                    Text::plain(u"%1 · %2"_s).arg(channel.title, parts[i].title),
                    Text::plain(old[i].text), Text::plain(parts[i].text));
        }
    }
    for (const Point &point : after.target.model->points) {
        const Write *old = writeOf(earlier.settings, &point);
        const Write *wanted = writeOf(after.settings, &point);
        if (!isSameStored(old, wanted))
            add(point.name, point.title(), settingTextOf(old), settingTextOf(wanted));
    }
    return changes;
}

QList<EntryChange> changesBetween(const ModuleEntries &before, const ModuleEntries &after)
{
    QMultiHash<QString, const ModuleEntry *> unmatched;
    // A hash gives the latest first, and modules of one name must pair up in their order.
    for (auto entry = before.crbegin(); entry != before.crend(); ++entry)
        unmatched.insert(entry->scriptName(), &*entry);

    QList<EntryChange> changes;
    QList<const ModuleEntry *> newcomers;
    for (const ModuleEntry &entry : after) {
        if (const ModuleEntry *earlier = unmatched.take(entry.scriptName()))
            changes += changesBetween(earlier, entry);
        else
            newcomers.append(&entry);
    }
    for (const ModuleEntry &earlier : before) {
        if (unmatched.remove(earlier.scriptName(), &earlier) == 0)
            continue;
        const auto renamed =
            std::ranges::find(newcomers, placeTextOf(earlier),
                              [](const ModuleEntry *entry) { return placeTextOf(*entry); });
        if (renamed == newcomers.end()) {
            changes.append({earlier.scriptName(),
                            u"module"_s,
                            Text::tr("Removed module"),
                            placeTextOf(earlier),
                            {}});
            continue;
        }
        const ModuleEntry &now = *newcomers.takeAt(renamed - newcomers.begin());
        changes.append({now.scriptName(), u"name"_s, Text::tr("Name"), Text::plain(earlier.name),
                        Text::plain(now.name)});
        changes += changesBetween(&earlier, now);
    }
    for (const ModuleEntry *entry : std::as_const(newcomers))
        changes.append(changesBetween(nullptr, *entry).first());
    return changes;
}

Text describeChanges(const QList<EntryChange> &changes)
{
    constexpr int mostAdditionsListed = 4;
    const auto isAddition = [](const EntryChange &change) { return change.from.isEmpty(); };
    const qsizetype additions = std::ranges::count_if(changes, isAddition);
    QList<Text> parts;
    for (const EntryChange &change : changes) {
        const Text to = change.to.isEmpty() ? Text::plain(u"—"_s) : change.to;
        if (!isAddition(change) || additions <= mostAdditionsListed)
            parts.append(Text::tr("%1: %2").arg(
                change.title, Text::joined({change.from, to}, Text::plain(u" → "_s))));
    }
    if (additions > mostAdditionsListed)
        parts.append(Text::tr("Values added: %1").arg(additions));
    return Text::joined(parts, Text::plain(u"; "_s));
}

} // namespace dam
