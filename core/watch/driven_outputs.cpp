#include "watch/driven_outputs.h"

#include "catalogue/point_codec.h"

namespace dam {

// A stale value counts: an output that cannot be reached is still driven.
bool DrivenOutputs::Output::isDrivenIn(const Snapshot &snapshot) const
{
    if (snapshot.model() != model)
        return false;
    const Point &point = *original.point;
    const std::optional<Code> code = codeOf(point, snapshot.sample(point).words);
    const Range *range = snapshot.reading(point).range;
    if (range && range != original.range)
        return false;
    if (!code)
        return true;
    return codes.contains(code->value) && *code != original.code();
}

void DrivenOutputs::noteWrites(const Snapshot &snapshot, const QList<Write> &writes)
{
    for (const Write &write : writes) {
        const std::optional<Write> before = snapshot.asWrite(write.point);
        if (!write.point->isOutput() || !before)
            continue;
        auto known = std::ranges::find(m_outputs, write.point,
                                       [](const Output &output) { return output.original.point; });
        if (known == m_outputs.end())
            known = m_outputs.insert(known, {snapshot.model(), *before});
        known->codes.insert(write.code().value);
    }
}

void DrivenOutputs::settle(const Snapshot &snapshot)
{
    m_outputs.removeIf([&](const Output &output) { return !output.isDrivenIn(snapshot); });
}

QList<Write> DrivenOutputs::originals(const Snapshot &snapshot) const
{
    QList<Write> writes;
    for (const Output &output : m_outputs) {
        if (output.isDrivenIn(snapshot))
            writes.append(output.original);
    }
    return writes;
}

} // namespace dam
