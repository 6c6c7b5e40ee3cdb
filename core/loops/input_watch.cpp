#include "loops/input_watch.h"

namespace dam {

namespace {

// A module that takes longer is left out.
constexpr auto longestRoundWait = 10s;

bool carriesTag(const ModuleEntry &entry, const QString &tag)
{
    return std::ranges::any_of(entry.labels, [&](const ChannelLabel &label) {
        return label.tag.compare(tag, Qt::CaseInsensitive) == 0;
    });
}

InputReadings inputsIn(ModuleId id, const ModuleEntry &entry, const Snapshot &snapshot)
{
    if (snapshot.presence != Presence::Online || !snapshot.model())
        return {};
    InputReadings inputs;
    for (const Channel &channel : snapshot.model()->channels) {
        // A mean moves with every one of its channels.
        if (channel.isOutput() || !channel.rangeSources.isEmpty())
            continue;
        const ChannelLabel label = entry.labels.value(channel.name);
        const auto gauge = Gauge::of(channel, snapshot, label);
        if (!gauge)
            continue;
        const Text title = label.tag.isEmpty()
                               ? Text::plain(u"%1 %2"_s).arg(entry.title(), channel.title)
                               : Text::plain(label.tag);
        inputs.append(
            {{id, channel.index},
             label.tag,
             title,
             *gauge,
             gauge->percentOf(snapshot.reading(snapshot.model()->point(channel, Role::Value)))});
    }
    return inputs;
}

} // namespace

void InputBoard::post(ModuleId id, const Snapshot &snapshot)
{
    const std::scoped_lock lock(m_mutex);
    Polled &module = m_modules[id];
    module.snapshot = snapshot;
    ++module.rounds;
    m_posted.notify_all();
}

InputReadings InputBoard::readFresh(const std::stop_token &stop, const QString &tag)
{
    std::unique_lock lock(m_mutex);
    QMap<ModuleId, qint64> awaited;
    for (const auto &[id, module] : m_modules.asKeyValueRange()) {
        // The round that is under way may have read the input already.
        if (tag.isEmpty() || carriesTag(module.entry, tag))
            awaited.insert(id, module.rounds + 2);
    }
    const auto isFresh = [&](ModuleId id) { return m_modules[id].rounds >= awaited[id]; };
    const auto isSettled = [&](ModuleId id) {
        return isFresh(id) || m_modules[id].snapshot.isAway();
    };
    const QList<ModuleId> ids = awaited.keys();
    m_posted.wait_for(lock, stop, longestRoundWait,
                      [&] { return std::ranges::all_of(ids, isSettled); });

    InputReadings inputs;
    for (const ModuleId id : ids) {
        if (isFresh(id))
            inputs += inputsIn(id, m_modules[id].entry, m_modules[id].snapshot);
    }
    inputs.removeIf([&](const InputReading &input) {
        return !tag.isEmpty() && input.tag.compare(tag, Qt::CaseInsensitive) != 0;
    });
    return inputs;
}

InputWatch::InputWatch(const QList<PlantModule *> &modules, QObject *parent)
    : QObject(parent)
{
    QList<ModuleOwner *> watched;
    for (PlantModule *module : modules) {
        if (!module->model() || std::ranges::all_of(module->model()->channels, &Channel::isOutput))
            continue;
        const ModuleId id = module->id();
        m_board->m_modules.insert(id, {module->entry(), module->snapshot()});
        connect(module, &LiveModule::sampled, this,
                [this, id](const Round &round) { m_board->post(id, round.snapshot); });
        connect(module, &QObject::destroyed, this,
                [this, id] { m_board->post(id, {.presence = Presence::Disconnected}); });
        watched.append(module);
    }
    m_attention.setModules(watched);
}

} // namespace dam
