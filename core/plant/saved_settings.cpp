#include "plant/saved_settings.h"

#include "catalogue/point_codec.h"
#include "catalogue/value_format.h"
#include "catalogue/value_parser.h"

namespace dam {

namespace {

bool fitsRange(const Value &value, const Range *range)
{
    if (!range)
        return true;
    const auto &quantity = std::get<Quantity>(value);
    return range->unit == quantity.unit && range->contains(quantity.value);
}

/// Nobody has chosen it: it differs from one unit to the next, or the module measures it.
bool isFactOfUnit(const Point &point)
{
    const Table table = point.block.table;
    const bool isMeasured = table == Table::Input || table == Table::DiscreteInput;
    return point.role == Role::Mac || point.group() == u"trim"
           || (point.role == Role::Other && isMeasured);
}

bool isSame(const Write &saved, const Reading &actual)
{
    if (!actual.value)
        return false;
    const Point &point = *saved.point;
    if (point.type != Point::Analog && point.type != Point::Number)
        return saved.value == *actual.value;
    // A value typed into the file stands for its nearest code.
    if (!fitsRange(saved.value, actual.range))
        return false;
    return encode(point, saved.value, actual.range) == encode(point, *actual.value, actual.range);
}

QString textOf(const JsonNode &node)
{
    const QJsonValue &value = node.value();
    if (value.isBool())
        return scriptText(value.toBool());
    if (value.isDouble())
        return QString::number(value.toDouble(), 'g', 15);
    return node.string();
}

const Range *savedRange(const Settings &settings, const Model &model, const Point &point)
{
    if (point.type != Point::Analog)
        return nullptr;
    const Channel &channel = *model.channelOf(point);
    const Point *selector = model.rangePointOf(point);
    if (!selector)
        return &channel.ranges.first();
    const auto saved = std::ranges::find(settings, selector, &Write::point);
    if (saved == settings.end())
        return nullptr;
    return channel.rangeNamed(std::get<QString>(saved->value));
}

PointList withCompanions(const Settings &settings, const PointList &points,
                         const Snapshot &snapshot)
{
    const Model &model = *snapshot.model();
    PointList all = points;
    for (const Point *point : points) {
        const Point *selector = point->role == Role::Range ? point : model.rangePointOf(*point);
        const Write *saved = writeOf(settings, selector);
        if (!saved || snapshot.reading(selector).value == saved->value)
            continue;
        all += model.pointsWhere([&](const Point &other) {
            return &other == selector || model.rangePointOf(other) == selector;
        });
    }
    return all;
}

} // namespace

bool Scope::includes(const Point &point) const
{
    return point.isWritable() && compares(point);
}

bool Scope::compares(const Point &point) const
{
    if (!point.isWritable() && isFactOfUnit(point))
        return false;
    if (point.isLinkSetting() || point.type == Point::Network)
        return hasAddresses;
    return point.isOutput() ? hasOutputs : !point.isLive;
}

PointList pointsToSave(const Model &model)
{
    return model.pointsWhere([](const Point &point) { return !point.isLive || point.isOutput(); });
}

Settings settingsOf(const Snapshot &snapshot)
{
    Settings settings;
    for (const Point *point : pointsToSave(*snapshot.model())) {
        const Reading reading = snapshot.reading(*point);
        if (const auto value = reading.current())
            settings.append({point, *value, reading.range});
    }
    return settings;
}

Result<Settings> fetchSettings(ModuleClient &client)
{
    const auto model = client.model();
    if (!model)
        return model.error();
    if (const auto read = client.read(pointsToSave(**model)); !read)
        return read.error();
    return settingsOf(client.snapshot());
}

Settings settingsToCopy(Settings settings)
{
    settings.removeIf(
        [](const Write &setting) { return !Scope{.hasOutputs = true}.includes(*setting.point); });
    return settings;
}

Settings settingsWithout(Settings settings, const PointList &points, const Snapshot &snapshot)
{
    const PointList left = withCompanions(settings, points, snapshot);
    settings.removeIf([&](const Write &saved) { return left.contains(saved.point); });
    return settings;
}

Settings settingsAccepting(Settings settings, const PointList &points, const Snapshot &snapshot)
{
    const PointList accepted = withCompanions(settings, points, snapshot);
    for (Write &saved : settings) {
        if (accepted.contains(saved.point))
            saved = snapshot.asWrite(saved.point).value_or(Write());
    }
    // The module has no valid value for these.
    settings.removeIf([](const Write &saved) { return !saved.point; });
    return settings;
}

Text describeUnsaved(const Snapshot &snapshot)
{
    QList<Text> names;
    for (const Point *point : pointsToSave(*snapshot.model())) {
        if (snapshot.reading(*point).quality == Quality::Invalid)
            names.append(Text::plain(point->name));
    }
    if (names.isEmpty())
        return {};
    return Text::tr("Left out, because the module holds no valid value for them: %1.")
        .arg(Text::list(names));
}

Settings settingsCarriedTo(const Model &model, const Settings &settings)
{
    Settings carried;
    for (const Write &old : settings) {
        const Point *point = model.point(old.point->name);
        if (!point)
            continue;
        const Range *range = old.range && point->channel >= 0
                                 ? model.channelOf(*point)->rangeNamed(old.range->name)
                                 : nullptr;
        const auto value = point->type == Point::Network
                               ? old.value
                               : parseValue(*point, scriptText(old.value), range);
        if (value)
            carried.append({point, *value, range});
    }
    std::ranges::sort(carried, {}, [](const Write &setting) { return setting.point->index; });
    return carried;
}

Result<const Model *> modelOfSaved(const Catalogue &catalogue, const QString &name,
                                   const JsonNode &settings)
{
    auto named = catalogue.named(name);
    const Model *unlisted = named ? nullptr : catalogue.unlisted(name);
    if (unlisted && std::ranges::all_of(settings.keys(), [&](const QString &key) {
            return unlisted->point(key);
        }))
        return unlisted;
    return named;
}

QJsonObject settingsToJson(const Settings &settings)
{
    QJsonObject object;
    for (const Write &setting : settings)
        object.insert(setting.point->name, jsonValue(*setting.point, setting.value));
    return object;
}

Settings readSettings(const JsonNode &node, const Model &model)
{
    PointList points;
    for (const QString &name : node.keys()) {
        const Point *point = model.point(name);
        if (point && !points.contains(point) && point->name == name)
            points.append(point);
        else
            node.member(name).fail(Text::tr("%1 has no such point").arg(model.name));
    }
    // Ranges first, because the other values are checked against them.
    std::stable_partition(points.begin(), points.end(),
                          [](const Point *point) { return point->role == Role::Range; });

    Settings settings;
    for (const Point *point : std::as_const(points)) {
        const JsonNode entry = node.member(point->name);
        const Range *range = savedRange(settings, model, *point);
        const QString text = textOf(entry);
        const auto value =
            point->role == Role::Mac || (point->type == Point::Network && !point->isWritable())
                ? Result<Value>(text)
                : parseValue(*point, text, range);
        if (value)
            settings.append({point, *value, range});
        else
            entry.reject(value.error());
    }
    std::ranges::sort(settings, {}, [](const Write &setting) { return setting.point->index; });
    return settings;
}

bool Difference::isWritable(const Model &model) const
{
    if (!point().isWritable())
        return false;
    const Point *selector = model.rangePointOf(point());
    const bool isRangeFixed = selector && !selector->isWritable();
    return !isRangeFixed || fitsRange(saved.value, actual.range);
}

Text Difference::savedText() const
{
    return displayText(point(), saved.value, saved.range);
}

Text Difference::actualText() const
{
    return displayText(point(), actual);
}

QList<Difference> compare(const Settings &settings, const Snapshot &snapshot, Scope scope)
{
    QList<Difference> differences;
    for (const Write &saved : settings) {
        if (!scope.compares(*saved.point))
            continue;
        const Reading actual = snapshot.reading(*saved.point);
        if ((actual.quality == Quality::Good || actual.quality == Quality::Invalid)
            && !isSame(saved, actual))
            differences.append({saved, actual});
    }
    return differences;
}

QList<Difference> compare(const Settings &earlier, const Settings &fresh)
{
    QList<Difference> differences;
    for (const Write &saved : earlier) {
        if (!Scope{.hasAddresses = true}.compares(*saved.point))
            continue;
        Reading actual{Quality::Invalid};
        if (const Write *read = writeOf(fresh, saved.point))
            actual = {Quality::Good, read->value, read->range};
        if (!isSame(saved, actual))
            differences.append({saved, actual});
    }
    return differences;
}

Result<QList<Difference>> compare(const Settings &settings, ModuleClient &client, Scope scope)
{
    const auto model = client.model();
    if (!model)
        return model.error();
    if (const auto read = client.read(pointsToSave(**model)); !read)
        return read.error();
    return compare(settings, client.snapshot(), scope);
}

} // namespace dam
