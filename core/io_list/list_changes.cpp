#include "io_list/list_changes.h"

#include "catalogue/value_format.h"
#include "io_list/list_heading.h"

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

QMap<ListField, QString> partsOf(const ModuleEntry &entry, const Channel &channel)
{
    const ChannelLabel label = entry.labels.value(channel.name);
    return {{ListField::Tag, label.tag},
            {ListField::Description, label.description},
            {ListField::Range, entry.target.statedRanges.value(channel.name)},
            {ListField::Scale, label.scale ? label.scale->toString() : QString()},
            {ListField::Terminal, label.terminal}};
}

} // namespace

QList<ListChange> changesBetween(const ModuleEntry *before, const ModuleEntry &after)
{
    QList<ListChange> changes;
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
        const QMap<ListField, QString> old = partsOf(earlier, channel);
        const QMap<ListField, QString> parts = partsOf(after, channel);
        for (const auto &[field, text] : parts.asKeyValueRange()) {
            if (text != old[field])
                add(channel.name + u'.' + nameOf(listFieldNames, field),
                    Text::plain(u"%1 · %2"_s).arg(channel.title, titleOf(field)),
                    Text::plain(old[field]), Text::plain(text));
        }
    }
    for (const Point &point : after.target.model->points) {
        const Write *old = writeOf(earlier.settings, &point);
        const Write *wanted = writeOf(after.settings, &point);
        if (old && wanted ? *old != *wanted : old != wanted)
            add(point.name, point.title(), settingTextOf(old), settingTextOf(wanted));
    }
    return changes;
}

} // namespace dam
