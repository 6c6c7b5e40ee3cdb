#include "sketch/model_sketch.h"

#include "catalogue/channel_reader.h"
#include "catalogue/model_editor.h"
#include "catalogue/model_reader.h"
#include "catalogue/range_reader.h"
#include "catalogue/value_parser.h"
#include "plant/module_entry.h"
#include <QJsonArray>
#include <QRegularExpression>

namespace dam {

namespace {

QJsonObject sketchToJson(const ChannelSketch &group)
{
    return {{u"kind"_s, nameOf(sketchKindNames, group.kind)},
            {u"count"_s, group.count},
            {u"first"_s, group.firstAddress},
            {u"stride"_s, group.stride},
            {u"format"_s, nameOf(numberFormats, group.format)},
            {u"range"_s, group.range},
            {u"codes"_s, group.codes},
            {u"step"_s, group.step}};
}

ChannelSketch readSketch(const JsonNode &node)
{
    return {node["kind"].oneOf(sketchKindNames), node["count"].integer(1, mostChannels),
            node["first"].optionalString(),      node["stride"].integerOr(0, 0, 1000),
            node["format"].oneOf(numberFormats), node["range"].optionalString(),
            node["codes"].optionalString(),      node["step"].optionalString()};
}

Result<Block> firstPlaceOf(const ChannelSketch &group)
{
    auto place = Block::fromManualNumber(group.isDigital() ? group.firstAddress.section(u'.', 0, 0)
                                                           : group.firstAddress);
    if (!place
        || ((group.isDigital() || !holdsBits(place->table))
            && (isWritable(place->table) || !group.isOutput())))
        return place;
    const std::array prefixes{u"3, 4"_s, u"4"_s, u"0, 1, 3, 4"_s, u"0, 4"_s, u"3, 4"_s};
    return Error{Error::BadInput,
                 Text::tr("%1 is in the %2 table, which cannot hold this kind of channel.")
                     .arg(place->manualNumber(), titleOf(place->table)),
                 Text::tr("Its address must begin with one of: %1.").arg(prefixes.at(group.kind))};
}

/// With an address step, each channel has a register to itself.
bool isPacked(const ChannelSketch &group)
{
    const auto place = firstPlaceOf(group);
    return place && group.isDigital() && !holdsBits(place->table) && group.stride == 0;
}

QList<ChannelSketch> groupsNamedIn(const Text &description)
{
    static const QRegularExpression part(
        uR"((\d+) (?:(analog inputs?)|(analog outputs?)|(digital inputs?)|(digital outputs?|(?:\w+ )?relays?|PhotoMOS outputs?)|(counters?)))"_s);
    QList<ChannelSketch> groups;
    for (const QRegularExpressionMatch &match :
         part.globalMatch(description.toString(Language::English)))
        groups.append(ChannelSketch{ChannelSketch::Kind(match.lastCapturedIndex() - 2),
                                    std::clamp(match.captured(1).toInt(), 1, mostChannels)});
    return groups;
}

Result<std::pair<Code, Code>> parseCodes(const QString &text)
{
    static const QRegularExpression form(
        uR"(^(-?\d+|0x[\da-f]+)\s*(?:\.{2,3}|~|–|-|to|至|到)\s*(-?\d+|0x[\da-f]+)\z)"_s);
    const QRegularExpressionMatch parts = form.match(plainInput(text).toLower());
    const auto codeAt = [&](int index) {
        const QString digits = parts.captured(index);
        return Code{digits.toLongLong(nullptr, digits.startsWith(u"0x") ? 16 : 10)};
    };
    if (parts.hasMatch() && codeAt(1).value < codeAt(2).value)
        return std::pair(codeAt(1), codeAt(2));
    return Error{Error::BadInput,
                 Text::tr("“%1” does not give the codes at the two ends of the range.").arg(text),
                 Text::tr("Take them from the manual, and write them as 0..65535.")};
}

Result<Unit> parseUnit(const QString &symbol)
{
    for (const Unit known : {Unit::Volt, Unit::Milliamp, Unit::Celsius}) {
        if (!symbol.isEmpty() && parseQuantity(u'1' + symbol, known) == 1.0)
            return known;
    }
    if (const auto unit = Unit::of(symbol))
        return *unit;
    return Error{Error::BadInput, Text::tr("“%1” is too long for a unit.").arg(symbol),
                 Text::tr("Use at most %1 characters.").arg(Unit::longestSymbol)};
}

Result<Range> parseEnds(const QString &text)
{
    const QString name = plainInput(text).remove(u' ');
    for (Range shared : sharedRanges()) {
        shared.selector = {-1};
        if (shared.name.compare(name, Qt::CaseInsensitive) == 0)
            return shared;
    }
    const auto ends = ProcessScale::parse(text);
    const ProcessScale scale = ends ? ends->value_or(ProcessScale{0, 0}) : ProcessScale{0, 0};
    if (scale.low >= scale.high)
        return Error{Error::BadInput, Text::tr("“%1” is not a range.").arg(text),
                     Text::tr("Write it as 4..20 mA, the low end first.")};
    const auto unit = parseUnit(scale.unit);
    if (!unit)
        return unit.error();
    return Range{.name =
                     shortNumber(scale.low) + u".."_s + shortNumber(scale.high) + unit->symbol(),
                 .selector = {-1},
                 .unit = *unit,
                 .low = scale.low,
                 .high = scale.high};
}

Result<Range> sketchedRangeOf(const ChannelSketch &group)
{
    auto range = parseEnds(group.range);
    if (!range)
        return range;
    range->isFloat = group.format.encoding == Encoding::Float;
    if (range->isFloat)
        return range;
    const auto codes = parseCodes(group.codes);
    if (!codes)
        return codes.error();
    std::tie(range->first, range->last) = *codes;
    return range;
}

Result<> addStep(QJsonObject &value, const QString &text)
{
    static const QRegularExpression form(uR"(^(\d+(?:[.,]\d+)?)?\s*([^\d\s.,-].*)?\z)"_s);
    const QRegularExpressionMatch parts = form.match(text.trimmed());
    const double step = parts.hasCaptured(1) ? parseNumber(parts.captured(1)).value_or(0) : 1;
    if (!parts.hasMatch() || step <= 0)
        return Error{Error::BadInput, Text::tr("“%1” does not say what one code is.").arg(text),
                     Text::tr("Write it as 0.1 °C.")};
    const auto unit = parseUnit(parts.captured(2));
    if (!unit)
        return unit.error();
    value.insert(u"step", step);
    value.insert(u"unit", unit->symbol());
    return {};
}

Result<QJsonObject> declarationOf(const ChannelSketch &group, const QString &stem)
{
    const auto place = firstPlaceOf(group);
    if (!place)
        return place.error();
    QJsonObject value{{u"table"_s, nameOf(tableNames, place->table)},
                      {u"address"_s, place->address}};
    QJsonObject channels{{u"name"_s, QString(stem + u"%1"_s)},
                         {u"count"_s, group.count},
                         {u"kind"_s, nameOf(sketchKindNames, group.kind)}};
    if (group.stride > 0)
        channels.insert(u"stride", group.stride);
    if (isPacked(group)) {
        const QString bit = group.firstAddress.section(u'.', 1).trimmed();
        value.insert(u"bit", bit.isEmpty() ? 0 : parseNumber(bit).value_or(-1));
    }
    if (!group.isDigital()) {
        value.insert(u"encoding", nameOf(encodingNames, group.format.encoding));
        value.insert(u"words", group.format.words);
        value.insert(u"high_word_first", group.format.isHighWordFirst);
    }
    if (group.hasRange()) {
        const auto range = sketchedRangeOf(group);
        if (!range)
            return range.error();
        channels.insert(u"ranges", QJsonArray{rangeToJson(*range)});
    } else if (!group.isDigital() && !group.step.trimmed().isEmpty()) {
        if (const auto added = addStep(value, group.step); !added)
            return added.error();
    }
    channels.insert(u"points", QJsonObject{{u"value"_s, value}});
    return channels;
}

QJsonArray valuePointsOf(const ChannelSketch &group, const QString &stem)
{
    QJsonArray points;
    for (int number = 0; number < group.count; ++number)
        points.append(QString(stem + QString::number(number)
                              + (group.isDigital() ? QString() : u".value"_s)));
    return points;
}

QJsonObject doubtAbout(const ChannelSketch &group, const QString &stem)
{
    return {{u"id"_s, QString(u"scale-"_s + stem)},
            {u"claim"_s, textToJson(Text::tr("%1 and the inputs after it have the number format "
                                             "and the codes that were entered.")
                                        .arg(stem.toUpper() + u'0'))},
            {u"check"_s, textToJson(Text::tr("Apply a known signal, and compare the reading."))},
            {u"points"_s, valuePointsOf(group, stem)},
            {u"scale_trial"_s, QJsonObject()}};
}

QJsonObject lockOf(const ChannelSketch &group, const QString &stem)
{
    const QString first = stem + u'0';
    QJsonObject lock{
        {u"id"_s, QString(u"unlock-"_s + stem)},
        {u"claim"_s,
         textToJson(
             Text::tr("%1 and the outputs after it are as they were entered, from address %2 on.")
                 .arg(first.toUpper(), group.firstAddress.trimmed()))},
        {u"check"_s,
         textToJson(Text::tr(
             "Disconnect the load, let the program set the output, and see what it does."))},
        {u"points"_s, valuePointsOf(group, stem)},
        {u"locks"_s, true}};
    if (group.isDigital()) {
        lock.insert(
            u"glance",
            QJsonObject{
                {u"first"_s,
                 textToJson(Text::tr("Disconnect the load of %1.").arg(first.toUpper()))},
                {u"set"_s, QJsonArray{QString(first + u"=off"_s), QString(first + u"=on"_s)}},
                {u"question"_s,
                 textToJson(
                     Text::tr("Has %1 switched on, and no other output?").arg(first.toUpper()))}});
    } else {
        lock.insert(u"scale_trial", QJsonObject());
    }
    return lock;
}

/// "ai" for the first run of its kind, "aib" for the second.
QString stemOf(const QList<ChannelSketch> &groups, qsizetype index)
{
    const std::array stems{u"ai"_s, u"ao"_s, u"di"_s, u"do"_s, u"counter"_s};
    const qsizetype earlier =
        std::ranges::count(groups.first(index), groups[index].kind, &ChannelSketch::kind);
    const QString &stem = stems.at(groups[index].kind);
    return earlier == 0 ? stem : stem + QChar(u'a' + int(earlier));
}

QJsonArray assumptionsBeyondChannels(const Model &model)
{
    QJsonArray kept;
    for (int i = 0; i < model.assumptions.size(); ++i) {
        const auto restsOnIt = [i](const Point &point) {
            return point.channel >= 0 && point.assumptions.contains(i);
        };
        if (std::ranges::none_of(model.points, restsOnIt))
            kept.append(model.definition[u"assumptions"][i]);
    }
    return kept;
}

QJsonObject foreignDefinition(const QString &name, const Station &station)
{
    return {{u"model"_s, name.simplified().isEmpty() ? u"Modbus"_s : name.simplified()},
            {u"description"_s, textToJson(Text::tr("Described from its manual"))},
            {u"factory"_s, QJsonObject{{u"protocol"_s, nameOf(protocolNames, station.protocol)}}}};
}

} // namespace

Text titleOf(ChannelSketch::Kind kind)
{
    const std::array titles{Text::tr("Analog inputs"), Text::tr("Analog outputs"),
                            Text::tr("Digital inputs"), Text::tr("Digital outputs"),
                            Text::tr("Counters")};
    return titles.at(kind);
}

bool ModelSketch::suits(const Snapshot &module)
{

    if (module.isOverheard())
        return false;
    if (const Model *model = module.model())
        return std::ranges::all_of(model->channels, &Channel::isRaw)
               || model->definition.contains(u"sketch");
    return module.isForeign();
}

ModelSketch ModelSketch::of(const Snapshot &module)
{
    ModelSketch sketch;
    if (const Model *model = module.model()) {
        sketch.name = model->name;
        for (const JsonNode &node : JsonNode::of(model->definition)["sketch"].items())
            sketch.groups.append(readSketch(node));
        if (sketch.groups.isEmpty() && !model->hasMap())
            sketch.groups = groupsNamedIn(model->description);
    }
    if (sketch.groups.isEmpty())
        sketch.groups.emplace_back();
    return sketch;
}

Result<Model> ModelSketch::modelFor(const Snapshot &module) const
{
    QJsonObject definition = module.model() ? module.model()->definition
                                            : foreignDefinition(name, module.target.station);
    QJsonArray assumptions =
        module.model() ? assumptionsBeyondChannels(*module.model()) : QJsonArray();
    QJsonArray channels;
    QJsonArray entered;
    for (qsizetype i = 0; i < groups.size(); ++i) {
        const auto declaration = declarationOf(groups[i], stemOf(groups, i));
        if (!declaration)
            return declaration.error().about(titleOf(groups[i].kind).toString());
        channels.append(*declaration);
        entered.append(sketchToJson(groups[i]));
        if (groups[i].isOutput())
            assumptions.append(lockOf(groups[i], stemOf(groups, i)));
        else if (groups[i].hasRange())
            assumptions.append(doubtAbout(groups[i], stemOf(groups, i)));
    }
    // The lowest that holds it, so that earlier releases can use the file.
    definition.insert(u"format", std::max(std::ranges::any_of(groups, isPacked) ? 3 : 2,
                                          definition.value(u"format").toInt()));
    definition.insert(u"channels", channels);
    definition.insert(u"assumptions", assumptions);
    definition.insert(u"sketch", entered);
    auto model = modelOf(definition);
    if (!model)
        return Error{Error::BadInput, model.error().cause,
                     Text::tr("Check the count, the address, the number format and the codes.")};
    return model;
}

Result<const Model *> ModelSketch::saveFor(const Snapshot &module, Catalogue &catalogue) const
{
    const auto model = modelFor(module);
    if (!model)
        return model.error();
    if (!module.model() && name.trimmed().isEmpty())
        return Error{Error::BadInput, Text::tr("The model has no name."),
                     Text::tr("Give it the one on the device's label.")};
    if (!module.model() && catalogue.named(name))
        return Error{
            Error::BadInput, Text::tr("There is a model named “%1” already.").arg(name),
            Text::tr("Choose another name, or choose that model under Module > Connection.")};
    return catalogue.add(model->definition);
}

} // namespace dam
