#include "control/takeover.h"

#include "catalogue/point_codec.h"
#include "catalogue/value_parser.h"
#include "control/relocation.h"

namespace dam {

namespace {

// Long enough for another run's single write to end.
constexpr auto longestQueueing = 3s;

bool isRepairable(const Point &point)
{
    return point.isWritable() && !point.isLinkSetting() && point.type != Point::Network;
}

/// A display's digits are no one number, so a note knows them by their checksum.
qint64 conditionCodeOf(const Point &point, const Words &words)
{
    if (const std::optional<Code> code = codeOf(point, words))
        return code->value;
    return qChecksum(packWords(words));
}

bool isMet(const Snapshot &snapshot, const Repair &repair)
{
    for (const auto &[name, codes] : repair.conditions.asKeyValueRange()) {
        const Point *point = snapshot.model()->point(name);
        if (!point || snapshot.sample(*point).quality != Quality::Good)
            return false;
        if (!codes.contains(conditionCodeOf(*point, snapshot.sample(*point).words)))
            return false;
    }
    return true;
}

bool isHeld(const Snapshot &snapshot, const Point &point, const QString &text)
{
    const Range *range = snapshot.reading(point).range;
    const auto value = parseValue(point, text, range);
    return value && snapshot.holds({&point, *value, range});
}

} // namespace

Result<> claim(ModuleClient &client, WorkFolder::Purpose purpose)
{
    if (client.exchange().isMonitorOnly())
        return monitorOnlyError();
    const TimePoint limit = client.clock().now() + longestQueueing;
    for (;;) {
        auto claimed = client.state().workFolder().tryClaim(client.snapshot().target, purpose);
        if (!claimed.failedWith(Error::Busy))
            return claimed;
        if (client.clock().now() >= limit)
            return Error{Error::Blocked, claimed.error().cause, claimed.error().remedy};
        if (auto slept = client.sleepUntil(client.clock().now() + 50ms); !slept)
            return slept;
    }
}

Result<> takeOver(ModuleClient &client, WorkFolder::Purpose purpose)
{
    if (client.exchange().isMonitorOnly())
        return monitorOnlyError();
    if (auto known = client.recognise(); !known)
        return known;
    WorkFolder &folder = client.state().workFolder();
    if (folder.isClaimed())
        return {};
    if (auto claimed = claim(client, purpose); !claimed)
        return claimed;

    recallUnfinished(client.state());
    auto certain = checkOnlyOnePlaceFits(client);
    if (!certain)
        folder.release();
    return certain;
}

Snapshot withNoteAdopted(Snapshot snapshot)
{
    if (snapshot.unfinished && snapshot.unfinished->damage.isEmpty()) {
        UnfinishedWork work = *snapshot.unfinished;
        work.standing = Standing::Own;
        snapshot.unfinished = std::make_shared<UnfinishedWork>(work);
    }
    return snapshot;
}

Result<Write> writeFor(const Snapshot &snapshot, const Repair &repair)
{
    const Point &point = *snapshot.model()->point(repair.assignment.point);
    const Range *range = snapshot.reading(point).range;
    if (repair.words.size() == point.block.count)
        return Write::ofWords(point, repair.words, range);
    const auto value = parseValue(point, repair.assignment.value, range);
    if (!value)
        return value.error();
    return Write{&point, *value, range};
}

PointList pointsOfUnfinished(const Snapshot &snapshot)
{
    if (!snapshot.unfinished)
        return {};
    QStringList names;
    for (const Assignment &assignment : snapshot.unfinished->asked)
        names.append(assignment.point);
    for (const Repair &repair : snapshot.unfinished->repairs)
        names << repair.assignment.point << repair.conditions.keys();
    return snapshot.model()->pointsWhere(
        [&](const Point &point) { return names.contains(point.name); });
}

QList<Repair> dueRepairs(const Snapshot &snapshot)
{
    if (!snapshot.ownWork())
        return {};
    QList<Repair> due;
    QStringList points;
    for (const Repair &repair : snapshot.unfinished->repairs) {
        const Point *point = snapshot.model()->point(repair.assignment.point);
        if (!point || !isRepairable(*point) || points.contains(point->name)
            || !isMet(snapshot, repair))
            continue;
        points.append(point->name);
        if (const auto write = writeFor(snapshot, repair); !write || !snapshot.holds(*write))
            due.append(repair);
    }
    return due;
}

Assignments stillAsked(const Snapshot &snapshot)
{
    if (!snapshot.ownWork())
        return {};
    const Model &model = *snapshot.model();
    const Assignments &asked = snapshot.unfinished->asked;
    PointList open;
    for (const Assignment &assignment : asked) {
        const Point *point = model.point(assignment.point);
        if (point && !isHeld(snapshot, *point, assignment.value))
            open.append(point);
    }

    // A range change would put to rest even the values that are right already.
    Assignments remainder = asked;
    remainder.removeIf([&](const Assignment &assignment) {
        const Point *point = model.point(assignment.point);
        return !point || !(open.contains(point) || open.contains(model.rangePointOf(*point)));
    });
    return remainder;
}

Repair repairOf(const Write &write, const QList<Write> &conditions)
{
    Repair repair{.assignment = write.toAssignment(), .words = write.words};
    for (const Write &condition : conditions)
        repair.conditions[condition.point->name].append(
            conditionCodeOf(*condition.point, condition.encoded()));
    return repair;
}

} // namespace dam
