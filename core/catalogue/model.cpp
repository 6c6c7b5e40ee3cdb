#include "catalogue/model.h"

#include <QRegularExpression>

namespace dam {

namespace {

template <typename Item, typename Predicate>
const Item *firstOf(const QList<Item> &items, Predicate matches)
{
    const auto found = std::ranges::find_if(items, matches);
    return found == items.end() ? nullptr : &*found;
}

/// The points that the user may have meant, or failing that each name once, with N for numbers.
QStringList suggestionsFor(const QString &wanted, const QList<Point> &points)
{
    static const QRegularExpression number(uR"(\d+)"_s);
    QStringList sameGroup;
    QStringList patterns;
    for (const Point &point : points) {
        if (point.group().compare(wanted.section(u'.', 0, 0), Qt::CaseInsensitive) == 0)
            sameGroup.append(point.name);
        patterns.append(QString(point.name).replace(number, u"N"_s));
    }
    patterns.removeDuplicates();
    return sameGroup.isEmpty() ? patterns : sameGroup;
}

} // namespace

const Range *Channel::rangeNamed(const QString &wanted) const
{
    return firstOf(ranges, [&](const Range &range) { return range.name == wanted; });
}

const Point *Model::point(const QString &wanted) const
{
    return firstOf(points, [&](const Point &point) {
        return point.name.compare(wanted, Qt::CaseInsensitive) == 0;
    });
}

const Point *Model::point(Role role) const
{
    return firstOf(points,
                   [&](const Point &point) { return point.channel < 0 && point.role == role; });
}

const Point *Model::point(const Channel &channel, Role role) const
{
    const Point *own = firstOf(points, [&](const Point &point) {
        return point.channel == channel.index && point.role == role;
    });
    if (!own && role == Role::Rate && channel.kind == Channel::AnalogOutput)
        return point(role);
    return own;
}

Result<PointList> Model::pointsNamed(const QStringList &names) const
{
    if (names.isEmpty())
        return allPoints();
    PointList found;
    for (const QString &wanted : names) {
        found.append(point(wanted.trimmed()));
        if (!found.last() && !hasMap())
            return noMapError(*this);
        if (!found.last()) {
            return Error{
                Error::BadInput, Text::tr("%1 has no point “%2”.").arg(name, wanted),
                Text::tr("Choose from: %1.").arg(suggestionsFor(wanted, points).join(u", "))};
        }
    }
    return found;
}

PointList Model::allPoints() const
{
    return pointsWhere([](const Point &) { return true; });
}

PointList Model::pointsWhere(const std::function<bool(const Point &)> &isWanted) const
{
    PointList found;
    for (const Point &point : points) {
        if (isWanted(point))
            found.append(&point);
    }
    return found;
}

Result<const Action *> Model::actionNamed(const QString &wanted) const
{
    QStringList names;
    for (const Action &action : actions) {
        if (action.name.compare(wanted, Qt::CaseInsensitive) == 0)
            return &action;
        names.append(action.name);
    }
    return Error{Error::BadInput, Text::tr("%1 has no action “%2”.").arg(name, wanted),
                 names.isEmpty() ? Text::tr("It has none at all.")
                                 : Text::tr("Choose from: %1.").arg(names.join(u", "))};
}

Result<const Assumption *> Model::assumptionNamed(const QString &id) const
{
    QStringList ids;
    for (const Assumption &assumption : assumptions) {
        if (assumption.id == id)
            return &assumption;
        ids.append(assumption.id);
    }
    return Error{Error::BadInput, Text::tr("%1 has no assumption “%2”.").arg(name, id),
                 ids.isEmpty() ? Text::tr("It has none at all.")
                               : Text::tr("Choose from: %1.").arg(ids.join(u", "))};
}

Text Model::claimsAbout(const Point &point, const QStringList &confirmed, const Range *range) const
{
    QList<Text> claims;
    for (const int index : point.assumptions) {
        const Assumption &assumption = assumptions[index];
        if (!confirmed.contains(assumption.id) && (!range || assumption.trial.doubts(*range)))
            claims.append(assumption.claim);
    }
    return Text::sentences(claims);
}

Text Model::describeIdleKeys() const
{
    QStringList keys = idleKeys;
    for (const Point &one : points) {
        const Channel *own = channelOf(one);
        for (const QString &key : own && own->number > 0 ? QStringList() : one.idleKeys)
            keys.append(u"%1 (%2)"_s.arg(key, one.name));
    }
    if (keys.isEmpty())
        return {};
    return Text::tr("In the model %1, these keys have no effect: %2.").arg(name, keys.join(u", "));
}

bool Model::drivesOutputs() const
{
    return std::ranges::any_of(
        points, [this](const Point &point) { return point.isOutput() && !isLocked(point, {}); });
}

bool Model::isLocked(const Point &point, const QStringList &confirmed, const Range *range) const
{
    bool cameLocked = false;
    bool isRangeInDoubt = false;
    for (const int index : point.assumptions) {
        const Assumption &assumption = assumptions[index];
        cameLocked = cameLocked || assumption.locks;
        if (confirmed.contains(assumption.id))
            continue;
        if (assumption.locks)
            return true;
        if (range && assumption.trial.ranges.contains(range->name))
            isRangeInDoubt = true;
    }
    return cameLocked && isRangeInDoubt;
}

const Channel *Model::channel(const QString &wanted) const
{
    return firstOf(channels, [&](const Channel &channel) {
        return channel.name.compare(wanted, Qt::CaseInsensitive) == 0;
    });
}

const Channel *Model::channelOf(const Point &point) const
{
    return point.channel < 0 ? nullptr : &channels[point.channel];
}

QList<const Channel *> Model::channelsOf(Channel::Kind kind) const
{
    QList<const Channel *> found;
    for (const Channel &channel : channels) {
        if (channel.kind == kind)
            found.append(&channel);
    }
    return found;
}

const Point *Model::rangePointOf(const Point &point) const
{
    if (point.type == Point::Analog)
        return this->point(channels[point.channel], Role::Range);
    return nullptr;
}

PointList Model::codedPointsOf(const Channel &channel) const
{
    return pointsWhere([&](const Point &point) {
        return point.channel == channel.index && point.type == Point::Analog && point.isWritable();
    });
}

const Channel *Model::emergencyInputOf(const Channel &output) const
{
    return firstOf(channels, [&](const Channel &input) {
        return input.kind == Channel::DigitalInput && input.number == output.number;
    });
}

PointList Model::fallbackCausesOf(const Channel &output) const
{
    const Channel *input = emergencyInputOf(output);
    PointList causes{point(Role::WatchdogTripped), point(output, Role::EmergencyEnabled),
                     input ? point(*input, Role::Value) : nullptr};
    causes.removeAll(nullptr);
    return causes;
}

const Point *failurePointOf(const Model &model, const Channel &channel)
{
    if (!channel.isOutput() || !failureTimeoutOf(model))
        return nullptr;
    return model.point(channel, model.point(Role::WatchdogTimeout) ? Role::Safe : Role::PowerOn);
}

const Point *failureTimeoutOf(const Model &model)
{
    const Point *watchdog = model.point(Role::WatchdogTimeout);
    return watchdog ? watchdog : model.point(Role::CommTimeout);
}

Error noMapError(const Model &model)
{
    return {Error::BadInput,
            Text::tr("The registers of a %1's channels are not known, so its channels need a map.")
                .arg(model.name),
            Text::tr("Take the addresses from its manual, and enter them under Tools > Describe "
                     "the channels.")};
}

} // namespace dam
