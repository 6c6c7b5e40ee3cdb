#include "loops/check_book.h"

namespace dam {

namespace {

QString channelKeyOf(const CheckBasis &basis)
{
    return basis.place + u' ' + basis.channel;
}

QHash<QString, int> tagCountsOf(const QList<Survey> &modules)
{
    QHash<QString, int> counts;
    for (const Survey &module : modules) {
        for (const ChannelLabel &label : module.entry.labels) {
            if (!label.tag.isEmpty())
                ++counts[label.tag.toCaseFolded()];
        }
    }
    return counts;
}

bool hasEmergencyInput(const Survey &module, const Channel &output)
{
    const Point *enabled = module.entry.target.model->point(output, Role::EmergencyEnabled);
    if (!enabled)
        return false;
    if (module.isRead() && module.snapshot.reading(enabled).number())
        return module.snapshot.reading(enabled).isOn();
    const Write *saved = writeOf(module.entry.settings, enabled);
    return saved && saved->value == Value(true);
}

} // namespace

Text CheckItem::title() const
{
    if (label.tag.isEmpty())
        return channel->title;
    return Text::plain(label.tag);
}

Text CheckItem::remark() const
{
    if (!result)
        return {};
    return Text::sentences({staleness, result->finding});
}

qsizetype countOf(const CheckItems &items, CheckState state)
{
    return std::ranges::count(items, state, &CheckItem::state);
}

Text describeProgress(const CheckItems &items)
{
    QList<Text> parts{
        Text::tr("%1 of %2 passed").arg(countOf(items, CheckState::Pass), items.size())};
    for (const auto &[state, pattern] : {std::pair(CheckState::Fail, Text::tr("%1 failed")),
                                         std::pair(CheckState::Stale, Text::tr("%1 stale")),
                                         std::pair(CheckState::Open, Text::tr("%1 open"))}) {
        if (const qsizetype count = countOf(items, state); count > 0)
            parts.append(pattern.arg(count));
    }
    return Text::list(parts);
}

QList<const Channel *> outputsInUse(const ModuleEntry &entry)
{
    if (!entry.target.model)
        return {};
    const bool hasTags = std::ranges::any_of(
        entry.labels, [](const ChannelLabel &label) { return !label.tag.isEmpty(); });
    QList<const Channel *> outputs;
    for (const Channel &channel : entry.target.model->channels) {
        if (channel.isOutput() && (!hasTags || !entry.labels.value(channel.name).tag.isEmpty()))
            outputs.append(&channel);
    }
    return outputs;
}

void CheckBook::read(const HistoryEntries &history)
{
    m_byTag.clear();
    m_byChannel.clear();
    m_replacements.clear();
    m_writes.clear();
    for (const HistoryEntry &entry : history) {
        if (entry.kind() == HistoryEntry::Loop || entry.kind() == HistoryEntry::FailSafe)
            addResult(entry);
        // What came before the first result makes none stale.
        if (m_byChannel.isEmpty())
            continue;
        if (entry.kind() == HistoryEntry::Replacement)
            m_replacements.insert(entry.module(), {entry.stamp()});
        if (entry.kind() != HistoryEntry::Write)
            continue;
        const QString point = entry.text(u"point");
        if (!point.endsWith(u".value")
            && entry.text(u"outcome") != nameOf(outcomeNames, WriteOutcome::NotDone))
            m_writes.insert({entry.module(), point}, {entry.stamp(), entry.text(u"new")});
    }
}

void CheckBook::addResult(const HistoryEntry &entry)
{
    ResultPointer &result = m_byId[entry.id()];
    if (!result || result->note != entry.reason())
        result = std::make_shared<CheckResult>(CheckResult::of(entry));

    const auto offer = [&](ResultPointer &latest) {
        if (!latest || latest->earlierId != result->id)
            latest = result;
    };
    offer(m_byChannel[{int(result->kind), channelKeyOf(result->basis)}]);
    offer(m_byTag[{int(result->kind), result->tag.toCaseFolded()}]);
}

CheckItems CheckBook::loops(const QList<Survey> &modules, const PlantFile &file) const
{
    const QHash<QString, int> tagCounts = tagCountsOf(modules);
    CheckItems items;
    for (qsizetype i = 0; i < modules.size(); ++i) {
        const ModuleEntry &entry = modules[i].entry;
        if (!entry.target.model)
            continue;
        for (const Channel &channel : entry.target.model->channels) {
            const ChannelLabel label = entry.labels.value(channel.name);
            if (label.tag.isEmpty())
                continue;
            items.append({CheckKind::Loop, i, entry.scriptName(), &channel, label});
            lookUp(items.last(), modules[i], file, tagCounts.value(label.tag.toCaseFolded()) == 1);
        }
    }
    return items;
}

CheckItems CheckBook::safeStates(const QList<Survey> &modules, const PlantFile &file) const
{
    const QHash<QString, int> tagCounts = tagCountsOf(modules);
    CheckItems items;
    for (qsizetype i = 0; i < modules.size(); ++i) {
        const ModuleEntry &entry = modules[i].entry;
        for (const Channel *output : outputsInUse(entry)) {
            const ChannelLabel label = entry.labels.value(output->name);
            for (const CheckKind kind : {CheckKind::LossOfMaster, CheckKind::EmergencyInput}) {
                if (kind == CheckKind::EmergencyInput && !hasEmergencyInput(modules[i], *output))
                    continue;
                items.append({kind, i, entry.scriptName(), output, label});
                lookUp(items.last(), modules[i], file,
                       tagCounts.value(label.tag.toCaseFolded()) == 1);
            }
        }
    }
    return items;
}

void CheckBook::lookUp(CheckItem &item, const Survey &module, const PlantFile &file,
                       bool isTagUnique) const
{
    const QString tag = item.label.tag.toCaseFolded();
    item.result = m_byTag.value({int(item.kind), tag});
    if (!item.result)
        return;
    const CheckBasis now =
        CheckBasis::of(item.kind, module.entry, *item.channel, module.snapshot, file);
    if (!isTagUnique)
        item.result = m_byChannel.value({int(item.kind), channelKeyOf(now)});
    if (!item.result || item.result->tag.toCaseFolded() != tag) {
        item.result.reset();
        return;
    }
    item.staleness = stalenessOf(*item.result, item.module, now);
    item.state = item.staleness.isEmpty() ? item.result->verdict : CheckState::Stale;
}

Text CheckBook::stalenessOf(const CheckResult &result, const QString &module,
                            const CheckBasis &now) const
{
    const CheckBasis &then = result.basis;
    if (then.place != now.place || then.channel != now.channel)
        return Text::tr("It was checked at another place: %1.")
            .arg(then.place + u' ' + then.channel.toUpper());

    const bool isOtherUnit = !then.serialNumber.isEmpty() && !now.serialNumber.isEmpty()
                             && then.serialNumber != now.serialNumber;
    const auto wasReplaced = [&](const QString &name) {
        return m_replacements.contains(name) && m_replacements.value(name).time() > result.time;
    };
    if (then.model != now.model || isOtherUnit || wasReplaced(module) || wasReplaced(result.module))
        return Text::tr("The module has been replaced since.");
    if (then.scale != now.scale)
        return Text::tr("The process scale has changed since.");

    for (const auto &[point, value] : then.held.asKeyValueRange()) {
        if (presentValue(result, module, now, point) == value)
            continue;
        if (point.endsWith(u".range"))
            return Text::tr("The range has changed since.");
        return Text::tr("Its safety settings have changed since.");
    }
    return {};
}

/// As the module tells it, or failing that as the plant's files do.
QString CheckBook::presentValue(const CheckResult &result, const QString &module,
                                const CheckBasis &now, const QString &point) const
{
    if (now.held.contains(point))
        return now.held[point];
    const Dated write = m_writes.value({module, point}, m_writes.value({result.module, point}));
    if (!write.stamp.isEmpty() && write.time() > result.time)
        return write.value;
    if (now.saved.contains(point) && now.saved[point] != result.basis.saved[point])
        return now.saved[point];
    return result.basis.held[point];
}

} // namespace dam
