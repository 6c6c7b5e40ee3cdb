#include "catalogue/channel_reader.h"

#include "catalogue/point_reader.h"
#include "catalogue/range_reader.h"
#include "catalogue/value_parser.h"

#include <QRegularExpression>

namespace dam {

namespace {

constexpr int mostPoints = 2048;

constexpr Names<Channel::Kind, 5> kindNames{{{Channel::AnalogOutput, "analog_output"},
                                             {Channel::AnalogInput, "analog_input"},
                                             {Channel::AnalogInput, "counter"},
                                             {Channel::DigitalOutput, "digital_output"},
                                             {Channel::DigitalInput, "digital_input"}}};

Channel readChannel(const JsonNode &node, int number)
{
    static const QRegularExpression soundName(uR"(^[a-z][a-z0-9_]*\z)"_s);
    const int marked = number + node["first"].integerOr(0, 0, 1000);
    Channel channel{.name = Text::plain(node["name"].string()).arg(marked).toString(),
                    .number = number,
                    .kind = node["kind"].oneOf(kindNames)};
    if (!soundName.match(channel.name).hasMatch())
        node["name"].fail(
            Text::tr("a channel's name is made of a-z, 0-9 and _, with %1 for its number")
                .arg(u"%1"_s));
    channel.title = node["title"].exists() ? node["title"].text().arg(marked)
                                           : Text::plain(channel.name.toUpper());
    channel.accuracy = node["accuracy"].exists() ? node["accuracy"].number() : 0;
    channel.readbackAccuracy =
        node["readback_accuracy"].exists() ? node["readback_accuracy"].number() : 0;
    node["terminals"].allowOnly({"V", "mA", "°C"});
    for (const QString &unit : node["terminals"].keys()) {
        for (const JsonNode &terminal : node["terminals"].member(unit).items())
            channel.terminals[Unit::of(unit).value_or(Unit::None)].append(
                Text::plain(terminal.string()).arg(marked).toString());
    }
    return channel;
}

QList<Range> readRanges(const JsonNode &group, const Channel &channel, int format)
{
    const JsonNode value = group["points"]["value"];
    QList<Range> ranges;
    for (const JsonNode &item : group["ranges"].items()) {
        const Range range = readRange(item, group, readEncoding(value));
        for (const Range &earlier : std::as_const(ranges)) {
            if (earlier.name == range.name
                || (earlier.selector == range.selector && range.selector.value >= 0))
                item.fail(Text::tr("“%1” is declared twice").arg(range.name));
        }
        ranges.append(range);
    }
    const bool hasNumberFormat = group["kind"].optionalString() == u"counter"
                                 || value["step"].exists() || value["unit"].exists()
                                 || readEncoding(value) == Encoding::Float;
    if (channel.isAnalog() && ranges.isEmpty() && hasNumberFormat)
        return {openRangeOf(readNumberFormat(value))};
    if (channel.isAnalog() && ranges.isEmpty() && format == 1)
        group["ranges"].fail(Text::tr("expected at least one entry"));
    if (ranges.size() > 1 && !group["points"]["range"].exists() && !group["range_from"].exists())
        group["points"].fail(Text::tr("a point named “%1” is needed").arg(u"range"_s));
    return ranges;
}

QList<Channel> channelsIn(const JsonNode &group, int index, int format, int most)
{
    group.allowOnly({"name", "title", "count", "first", "kind", "stride", "accuracy",
                     "readback_accuracy", "terminals", "ranges", "first_code", "last_code",
                     "range_from", "usual_range", "invalid_when", "wired_when", "points",
                     "actions"});
    const int count = group["count"].integer(1, std::max(1, most));
    if (!group["points"]["value"].exists())
        group["points"].fail(Text::tr("a point named “%1” is needed").arg(u"value"_s));
    const QList<Range> ranges = readRanges(group, readChannel(group, 0), format);

    QList<Channel> channels;
    for (int number = 0; number < count && !group.fault(); ++number) {
        Channel &channel = channels.emplace_back(readChannel(group, number));
        channel.group = index;
        channel.ranges = ranges;
        channel.isRangeStated = group["range_from"].optionalString() == u"user";
        channel.usualRange = group["usual_range"].optionalString();
        if (!channel.usualRange.isEmpty() && !channel.rangeNamed(channel.usualRange))
            group["usual_range"].fail(Text::tr("expected the name of one of the ranges"));
    }
    return channels;
}

/// A code is written only against a range that the module itself can confirm.
void keepUnscaledFromWriting(const JsonNode &group, const Channel &channel, QList<Point> &points)
{
    const bool isScaleSure = !channel.ranges.isEmpty() && !channel.ranges.first().isOpen
                             && !group["range_from"].exists();
    bool hasCodedSetting = false;
    for (Point &point : points) {
        if (point.type == Point::Analog && !isScaleSure) {
            point.access = Access::ReadOnly;
            point.isLive = true;
        }
        hasCodedSetting = hasCodedSetting || (point.type == Point::Analog && point.isWritable());
    }
    // A switch of it would change what the other channels' codes mean.
    for (Point &point : points) {
        if (point.role == Role::Range && point.isShared && hasCodedSetting)
            point.access = Access::ReadOnly;
    }
}

void readRangeSources(const QList<JsonNode> &groups, Model &model, Channel &channel)
{
    const JsonNode from = groups[channel.group]["range_from"];
    if (!from.exists() || channel.isRangeStated)
        return;
    for (const Channel &source : std::as_const(model.channels)) {
        const JsonNode &group = groups[source.group];
        if (group["name"].value() == from.value() && !group["range_from"].exists())
            channel.rangeSources.append(source.index);
    }
    if (channel.rangeSources.isEmpty())
        from.fail(Text::tr("expected “user”, or the name of other channels"));
}

/// The "point" and the value that it "is". Empty after a fault.
std::optional<std::pair<const Point *, Value>>
readCondition(const JsonNode &node, const Model &model, const Channel &channel)
{
    const QString key = node["point"].string();
    const Point *own = model.point(channel.name + u'.' + key);
    const Point *point = own ? own : model.point(key);
    if (!point || point->type == Point::Analog) {
        node["point"].fail(Text::tr("%1 has no such point").arg(model.name));
        return std::nullopt;
    }
    // Only the module can set a flag, but here one may be named as set.
    Point parsed = *point;
    parsed.access = Access::ReadWrite;
    const auto value = parseValue(parsed, node["is"].value().toVariant().toString(), nullptr);
    if (!value) {
        node["is"].reject(value.error());
        return std::nullopt;
    }
    return std::pair(point, *value);
}

void readExclusions(const JsonNode &list, const Model &model, Channel &channel)
{
    for (const JsonNode &node : list.items()) {
        node.allowOnly({"point", "is", "reason", "unused", "from"});
        const auto condition = readCondition(node, model, channel);
        if (!condition || channel.number < node["from"].integerOr(0, 0, mostChannels))
            continue;
        const auto &[point, value] = *condition;
        channel.exclusions.append({point->index, value,
                                   node["reason"].exists() ? node["reason"].text() : point->label,
                                   !node["unused"].flag()});
    }
}

void readOtherWiring(const JsonNode &node, const Model &model, Channel &channel)
{
    if (!node.exists())
        return;
    node.allowOnly({"point", "is", "terminals", "ranges"});
    const auto condition = readCondition(node, model, channel);
    const QList<JsonNode> terminals = node["terminals"].items();
    if (!condition || channel.number >= terminals.size())
        return;
    channel.otherWiring = {condition->first->index, condition->second,
                           terminals[channel.number].strings(), node["ranges"].strings()};
    if (channel.otherWiring->terminals.size() != 2)
        terminals[channel.number].fail(Text::tr("expected two terminals"));
    for (const QString &range : std::as_const(channel.otherWiring->ranges)) {
        if (!channel.rangeNamed(range))
            node["ranges"].fail(Text::tr("%1 has no such channel or range").arg(model.name));
    }
}

/// "ao%1i" and "ao%1v" are two sides of the same outputs; "ai%1" and "aib%1" are different inputs.
qsizetype firstGroupNamedLike(const QList<JsonNode> &groups, int index)
{
    const auto stemOf = [](const JsonNode &group) {
        return group["name"].optionalString().section(u'%', 0, 0);
    };
    return std::ranges::find(groups, stemOf(groups[index]), stemOf) - groups.begin();
}

QList<int> supportsOf(const Model &model, const Point &point)
{
    const Channel &channel = *model.channelOf(point);
    QList<int> supports;
    for (const int source : QList{channel.index} + channel.rangeSources) {
        if (const Point *selector = model.point(model.channels[source], Role::Range))
            supports.append(selector->index);
    }
    for (const Exclusion &exclusion : channel.exclusions) {
        if (point.isLive)
            supports.append(exclusion.point);
    }
    return supports;
}

} // namespace

void readChannels(const JsonNode &groups, int format, Model &model)
{
    const QList<JsonNode> items = groups.items();
    for (int index = 0; index < items.size() && !groups.fault(); ++index)
        model.channels +=
            channelsIn(items[index], index, format, mostChannels - int(model.channels.size()));
    // Brings the current and voltage sides of one output together, and puts a mean last.
    std::ranges::stable_sort(model.channels, {}, [&](const Channel &channel) {
        return std::tuple(channel.kind, items[channel.group]["range_from"].exists(),
                          firstGroupNamedLike(items, channel.group), channel.number);
    });

    int index = 0;
    for (Channel &channel : model.channels) {
        channel.index = index++;
        const JsonNode &group = items[channel.group];
        const PointContext context{format, &channel, group["stride"].integerOr(0, 1, 1000)};
        QList<Point> points;
        for (const QString &key : group["points"].keys())
            points.append(readPoint(group["points"].member(key), key, context));
        std::ranges::stable_sort(points, {}, &Point::role);
        keepUnscaledFromWriting(group, channel, points);
        model.points.append(points);
        for (const QString &key : group["actions"].keys())
            model.actions.append(readAction(group["actions"].member(key), key, context));
        if (model.points.size() + model.actions.size() > mostPoints)
            return groups.fail(Text::tr("a model has at most %1 points").arg(mostPoints));
    }
}

void linkChannels(const JsonNode &groups, Model &model)
{
    const QList<JsonNode> items = groups.items();
    for (Channel &channel : model.channels) {
        readRangeSources(items, model, channel);
        readExclusions(items[channel.group]["invalid_when"], model, channel);
        readOtherWiring(items[channel.group]["wired_when"], model, channel);
    }
    for (Point &point : model.points) {
        if (point.type == Point::Analog)
            point.supports = supportsOf(model, point);
        for (const int support : std::as_const(point.supports))
            model.points[support].isSupport = true;
    }
}

} // namespace dam
