#include "recording/round_gatherer.h"

namespace dam {

RoundGatherer::RoundGatherer(const QList<ModuleOwner *> &modules)
    : m_modules(modules)
{
    for (const ModuleOwner *module : modules) {
        connect(module, &ModuleOwner::sampled, this,
                [this, module](const Round &round) { take(module, round); });
    }
}

void RoundGatherer::take(const ModuleOwner *module, const Round &round)
{
    m_snapshots.insert(module, round.snapshot);
    const auto isAway = [](const ModuleOwner *other) { return other->snapshot().isAway(); };
    const bool isComplete = std::ranges::all_of(m_modules, [&](const ModuleOwner *other) {
        return isAway(other) || m_snapshots.contains(other);
    });
    // With all away, the first sets the pace.
    if (!isComplete || (module != m_modules.first() && std::ranges::all_of(m_modules, isAway)))
        return;
    emit gathered({std::exchange(m_snapshots, {}), round.time, round.endedAt});
}

} // namespace dam
