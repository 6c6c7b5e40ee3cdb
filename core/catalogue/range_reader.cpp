#include "catalogue/range_reader.h"

#include "base/files.h"

#include <QJsonArray>

#include <cmath>

namespace dam {

namespace {

constexpr qint64 lowestCode = -0x80000000LL;
constexpr qint64 highestCode = 0xFFFFFFFF;

Range readEnds(const JsonNode &node)
{
    Range range{.name = node["name"].string(),
                .selector = {node["code"].exists() ? node["code"].wideInteger(0, highestCode) : -1},
                .unit = readUnit(node["unit"]),
                .low = node["min"].number(),
                .high = node["max"].number(),
                .isThermocouple = node["thermocouple"].exists()};
    if (range.isThermocouple || node["sensor"].exists())
        range.sensor = node[range.isThermocouple ? "thermocouple" : "sensor"].string();
    return range;
}

Range sharedRangeAt(const JsonNode &reference)
{
    const QString wanted = reference.string();
    for (const Range &range : sharedRanges()) {
        if (range.name == wanted
            || hexNumber(quint32(range.selector.value), 2).compare(wanted, Qt::CaseInsensitive)
                   == 0)
            return range;
    }
    reference.fail(Text::tr("the shared table has no range “%1”").arg(wanted));
    return {};
}

void readLine(const JsonNode &node, Range &range)
{
    // Two points of the line from codes to values; by default the ends of the range.
    std::array<double, 4> line{double(range.first.value), range.low, double(range.last.value),
                               range.high};
    const JsonNode own = node.isObject() ? node : JsonNode::of({});
    if (const QList<JsonNode> scale = own["scale"].items(); scale.size() == qsizetype(line.size()))
        std::ranges::transform(scale, line.begin(), &JsonNode::number);
    else if (own["scale"].exists())
        node["scale"].fail(
            Text::tr("expected four numbers: a code, its value, another code, its value"));

    const auto [codeA, valueA, codeB, valueB] = line;
    range.step = codeB - codeA >= 1 ? (valueB - valueA) / (codeB - codeA) : 0;
    range.valueAtZero = valueA - codeA * range.step;
    if (range.step < 1e-12 || range.high <= range.low || range.last.value <= range.first.value) {
        node.fail(Text::tr("codes and values must both rise from the first to the last"));
    } else if (std::abs(range.quantityOf(range.first).value - range.low) > range.step
               || std::abs(range.quantityOf(range.last).value - range.high) > range.step) {
        node["scale"].fail(
            Text::tr("the first and last codes must give min and max, to within one code"));
    }
}

Code floatCodeOf(double value)
{
    return {qint64(std::clamp(std::round(value / Code::floatStep), -double(Code::farthest),
                              double(Code::farthest)))};
}

} // namespace

const QList<Range> &sharedRanges()
{
    static const QList<Range> table = [] {
        QList<Range> ranges;
        const auto root = loadFile(u":/ranges.json"_s, largestOwnFile, JsonNode::parse);
        for (const JsonNode &node : (*root)["ranges"].items())
            ranges.append(readEnds(node));
        return ranges;
    }();
    return table;
}

Range readRange(const JsonNode &node, const JsonNode &channel, Encoding encoding)
{
    Range range;
    if (!node.isObject()) {
        range = sharedRangeAt(node);
    } else if (node["use"].exists()) {
        node.allowOnly({"use", "first_code", "last_code", "scale"});
        range = sharedRangeAt(node["use"]);
    } else {
        node.allowOnly({"name", "sensor", "thermocouple", "code", "unit", "min", "max",
                        "first_code", "last_code", "scale"});
        range = readEnds(node);
    }

    const auto codeAt = [&](const char *key) {
        const bool isOwn = node.isObject() && (node[key].exists() || !channel[key].exists());
        return Code{(isOwn ? node : channel)[key].wideInteger(lowestCode, highestCode)};
    };
    range.isFloat = encoding == Encoding::Float;
    range.first = range.isFloat ? floatCodeOf(range.low) : codeAt("first_code");
    range.last = range.isFloat ? floatCodeOf(range.high) : codeAt("last_code");
    readLine(node, range);
    return range;
}

Range openRangeOf(const Point &number)
{
    return {.name = u"number"_s,
            .unit = number.unit,
            .low = number.quantityOf(number.lowest).value,
            .high = number.quantityOf(number.highest).value,
            .first = number.lowest,
            .last = number.highest,
            .valueAtZero = number.offset,
            .step = number.step,
            .isOpen = true,
            .isFloat = number.encoding == Encoding::Float};
}

QJsonObject rangeToJson(const Range &range)
{
    QJsonObject object{{u"name"_s, range.name},
                       {u"unit"_s, range.unit.symbol()},
                       {u"min"_s, range.low},
                       {u"max"_s, range.high}};
    if (!range.isFloat) {
        object.insert(u"first_code", range.first.value);
        object.insert(u"last_code", range.last.value);
    }
    if (range.selector.value >= 0)
        object.insert(u"code", hexNumber(quint32(range.selector.value), 2));
    if (!range.sensor.isEmpty())
        object.insert(range.isThermocouple ? u"thermocouple" : u"sensor", range.sensor);
    return object;
}

Unit readUnit(const JsonNode &node)
{
    const std::optional<Unit> unit = Unit::of(node.optionalString());
    if (!unit)
        node.fail(Text::tr("a unit has at most %1 characters").arg(Unit::longestSymbol));
    return unit.value_or(Unit::None);
}

} // namespace dam
