#include "watch/range_watch.h"

#include "watch/change_detection.h"

namespace dam {

namespace {

PointList outdatedBetween(const Snapshot &before, const Snapshot &after)
{
    PointList points = rescaledPoints(before, after);
    points.removeIf([&](const Point *point) { return after.sample(*point).words.isEmpty(); });
    return points;
}

} // namespace

RangeWatch::RangeWatch(ModuleState &state)
    : m_state(state)
{
}

PointList RangeWatch::checkReply(const Snapshot &before, const Block &block, const Words &words)
{
    std::optional<Snapshot> after;
    for (const Point &point : before.model()->points) {
        if (point.role != Role::Range || !block.contains(point.block))
            continue;
        if (!after)
            after = before;
        after->samples[point.index].words =
            words.mid(point.block.address - block.address, point.block.count);
    }
    if (!after)
        return {};

    PointList outdated = outdatedBetween(before, *after);
    if (outdated.isEmpty())
        return {};
    m_state.update([&](Snapshot &snapshot) {
        for (const Point *point : std::as_const(outdated))
            snapshot.samples[point->index] = {};
    });
    return outdated;
}

PointList RangeWatch::checkJobs(const Snapshot &snapshot)
{
    return outdatedBetween(std::exchange(m_checked, snapshot), snapshot);
}

} // namespace dam
