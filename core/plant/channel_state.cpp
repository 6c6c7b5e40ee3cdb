#include "plant/channel_state.h"

namespace dam {

const Point *PlantChannel::point(Role role) const
{
    return channel ? module->model()->point(*channel, role) : nullptr;
}

ChannelLabel PlantChannel::label() const
{
    if (channel)
        return module->entry().labels.value(channel->name);
    return {};
}

Text PlantChannel::title() const
{
    if (!channel)
        return module->title();
    return Text::tr("%1: %2").arg(module->title(), titleOf(*channel, module->entry().labels));
}

bool PlantChannel::isUnused() const
{
    const auto isTagged = [](const ChannelLabel &each) { return !each.tag.isEmpty(); };
    return !isTagged(label()) && std::ranges::any_of(module->entry().labels, isTagged);
}

QSet<QString> repeatedTagsOf(const QList<PlantModule *> &modules)
{
    QSet<QString> seen;
    QSet<QString> repeated;
    for (const PlantModule *module : modules) {
        for (const ChannelLabel &label : module->entry().labels) {
            const QString tag = label.tag.toCaseFolded();
            if (!tag.isEmpty() && seen.contains(tag))
                repeated.insert(tag);
            seen.insert(tag);
        }
    }
    return repeated;
}

QList<PlantChannel> channelsOf(PlantModule &module)
{
    if (!module.model() || module.model()->channels.isEmpty())
        return {{&module}};
    QList<PlantChannel> channels;
    for (const Channel &channel : module.model()->channels)
        channels.append({&module, &channel});
    return channels;
}

std::optional<Trouble> Troubles::worst() const
{
    for (const Trouble trouble : allTroubles) {
        if (has(trouble))
            return trouble;
    }
    return std::nullopt;
}

Text titleOf(Trouble trouble)
{
    const std::array titles{Text::tr("Offline"), Text::tr("Tripped"), Text::tr("Alarm"),
                            Text::tr("Invalid"), Text::tr("Differs")};
    return titles.at(size_t(trouble));
}

QList<Troubles> troublesOf(const PlantModule &module)
{
    const Snapshot &snapshot = module.snapshot();
    const Model *model = snapshot.model();
    Troubles common;
    common.set(Trouble::Offline, snapshot.isLost());
    QList<Troubles> troubles(std::max<qsizetype>(model ? model->channels.size() : 0, 1), common);
    if (!model || snapshot.isAway())
        return troubles;

    for (const Channel &channel : model->channels) {

        const Quality quality = snapshot.reading(model->point(channel, Role::Value)).quality;
        Troubles &own = troubles[channel.index];
        own.set(Trouble::Tripped, channel.isOutput() && snapshot.fallbackInForce(channel));
        own.set(Trouble::Alarm, !snapshot.alarmOf(channel).isEmpty());
        own.set(Trouble::Invalid, quality == Quality::Invalid);
    }
    for (const Difference &difference : compare(module.entry().settings, snapshot)) {
        const int channel = difference.point().channel;
        for (int i = 0; i < troubles.size(); ++i) {
            if (channel < 0 || channel == i)
                troubles[i].set(Trouble::Differs);
        }
    }
    return troubles;
}

} // namespace dam
