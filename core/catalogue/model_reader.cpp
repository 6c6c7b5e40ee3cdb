#include "catalogue/model_reader.h"

#include "base/files.h"
#include "catalogue/assumption_reader.h"
#include "catalogue/channel_reader.h"
#include "catalogue/point_reader.h"

#include <QJsonArray>
#include <QRegularExpression>
#include <QSet>

namespace dam {

namespace {

void readFactory(const JsonNode &node, Model &model)
{
    node.allowOnly({"protocol", "address", "baud", "format", "host"});
    Station &station = model.factory;
    station = Station::of(node["protocol"].oneOf(protocolNames));
    station.address = node["address"].integerOr(station.address, station.lowestAddress(),
                                                Station::highestAddress);
    station.serial.baud = node["baud"].integerOr(station.serial.baud, SerialSettings::slowestBaud,
                                                 SerialSettings::fastestBaud);
    if (node["format"].exists())
        station.serial = readSerialFormat(node["format"], station.serial.baud);
    if (node["host"].exists())
        model.factoryHost = node["host"].string();
}

Signature readSignature(const JsonNode &node, int format, Model &model)
{
    static const QRegularExpression familyName(uR"(^DAM-(\d{4})([A-Z0-9]{0,2})$)"_s);
    node.allowOnly({"type", "suffix", "text", "file", "address", "words", "from_name"});
    if (isComputerLink(model.factory.protocol))
        return {.kind = Signature::ComputerLink};
    if (!node.exists())
        return {.kind = Signature::None};

    const bool isFromName = node["from_name"].flag();
    if (node["text"].exists() || node["file"].exists()) {
        const Block block{Table::File, node["address"].integer(0, 0xFFFF),
                          node["words"].integer(1, readLimit(Table::File)),
                          node["file"].integer(0, 0xFFFF)};
        return {.kind = Signature::VersionText,
                .text = isFromName ? model.name : node["text"].string(),
                .block = block};
    }
    if (const QRegularExpressionMatch parts = familyName.match(model.name);
        isFromName && parts.hasMatch())
        return {.type = parts.captured(1).toUShort(nullptr, 16), .suffix = parts.captured(2)};
    Signature signature{.type = quint16(node["type"].integer(0, 0xFFFF))};
    // Earlier formats took the key, and passed it over.
    if (node["address"].exists() && format > 2)
        return {.kind = Signature::TypeElsewhere,
                .type = signature.type,
                .block = {Table::Holding, node["address"].integer(0, 0xFFFF)}};
    for (const QString &key : {u"address"_s, u"words"_s}) {
        if (node.member(key).exists())
            model.idleKeys.append(key + u" (identity)"_s);
    }
    if (node["suffix"].exists())
        signature.suffix = node["suffix"].optionalString();
    return signature;
}

void readModulePoints(const JsonNode &root, int format, Model &model)
{
    for (const JsonNode &node : root["points"].items())
        model.points.append(readPoint(node, node["name"].string(), {format}));
    for (const QString &key : root["actions"].keys())
        model.actions.append(readAction(root["actions"].member(key), key, {format}));

    QSet<QString> names;
    for (Point &point : model.points) {
        point.index = int(names.size());
        if (names.contains(point.name))
            root["points"].fail(Text::tr("“%1” is declared twice").arg(point.name));
        names.insert(point.name);

        const auto isOfGroup = [&](const auto &group) { return group.first == point.group(); };
        if (point.role == Role::Other && point.channel < 0
            && std::ranges::none_of(model.groups, isOfGroup)) {
            const JsonNode title = root["groups"].member(point.group());
            model.groups.append(
                {point.group(), title.exists() ? title.text() : Text::plain(point.group())});
        }
    }
}

/// Procedures take these points together, so a file must declare them together.
void checkCompanions(const JsonNode &root, const Model &model)
{
    const auto require = [&](bool isNeeded, const QString &name) {
        if (isNeeded && !model.point(name))
            root["points"].fail(Text::tr("a point named “%1” is needed").arg(name));
    };
    const bool hasWatchdog =
        model.feed || model.point(Role::WatchdogEnabled) || model.point(Role::WatchdogTimeout);
    require(hasWatchdog, u"watchdog.enabled"_s);
    require(hasWatchdog, u"watchdog.timeout"_s);
    require(model.point(Role::Baud) || model.point(Role::Parity), u"link.address"_s);

    const PointList network = model.pointsWhere([](const Point &point) {
        return point.type == Point::Network && point.role != Role::Other;
    });
    for (const QString &name : {u"net.ip"_s, u"net.mask"_s, u"net.gateway"_s})
        require(!network.isEmpty(), name);
    for (const Point *point : network) {
        if (point->block != network.first()->block)
            root["points"].fail(Text::tr("all net points must name the same block"));
    }
    for (const Channel &channel : model.channels)
        require(model.point(channel, Role::EmergencyEnabled) != nullptr,
                channel.name + u".emergency"_s);
}

void readExtras(const JsonNode &root, Model &model)
{
    if (const JsonNode feed = root["watchdog_feed"]; feed.exists()) {
        feed.allowOnly({"address", "code"});
        model.feed = Request::write({Table::Holding, feed["address"].integer(0, 0xFFFF), 1},
                                    {quint16(feed["code"].integer(0, 0xFFFF))});
    }
    if (const JsonNode eeprom = root["eeprom"]; eeprom.exists()) {
        eeprom.allowOnly({"files", "bytes_per_file", "bytes_per_record"});
        model.eeprom = {eeprom["files"].integer(1, 64), eeprom["bytes_per_file"].integer(2, 8192),
                        eeprom["bytes_per_record"].integer(1, 2)};
    }
}

/// Lists are joined and objects merged. Of two plain values, that of `own` stays.
QJsonValue merged(const QJsonValue &own, const QJsonValue &common)
{
    if (own.isUndefined())
        return common;
    if (own.isArray() && common.isArray()) {
        QJsonArray items = own.toArray();
        for (const auto &item : common.toArray())
            items.append(item);
        return items;
    }
    if (!own.isObject() || !common.isObject())
        return own;
    QJsonObject object = own.toObject();
    for (const QString &key : common.toObject().keys())
        object.insert(key, merged(own[key], common[key]));
    return object;
}

QJsonObject withIncludes(const JsonNode &root)
{
    static const QRegularExpression partName(uR"(^[a-z0-9-]+\z)"_s);
    QJsonValue whole = root.value();
    for (const JsonNode &name : root["include"].items()) {
        const bool isName = partName.match(name.string()).hasMatch();
        const auto part = isName ? loadFile(u":/parts/%1.json"_s.arg(name.string()), modelSizeLimit,
                                            JsonNode::parse)
                                 : Error();
        if (part)
            whole = merged(whole, part->value());
        else
            name.fail(Text::tr("there is no part of this name"));
    }
    QJsonObject object = whole.toObject();
    object.remove(u"include");
    object.remove(u"variants");
    return object;
}

Error modelFault(const Text &fault)
{
    return {Error::BadInput, fault,
            Text::tr("Correct the file; the page “Adding a model” describes it.")};
}

} // namespace

Result<Model> modelOf(const QJsonObject &definition)
{
    const JsonNode root = JsonNode::of(definition);
    root.allowOnly({"format", "model", "description", "factory", "identity", "channels", "points",
                    "actions", "groups", "watchdog_feed", "eeprom", "assumptions", "wiring",
                    "sketch"});
    const int format = root["format"].integer(1, modelFormat);

    Model model{.name = root["model"].string(),
                .description = root["description"].text(),
                .definition = definition};
    readFactory(root["factory"], model);
    model.signature = readSignature(root["identity"], format, model);
    readChannels(root["channels"], format, model);
    readModulePoints(root, format, model);
    readExtras(root, model);
    model.wiring = readWiring(root["wiring"]);
    if (model.points.isEmpty())
        root["channels"].fail(Text::tr("expected at least one entry"));
    if (!root.fault()) {
        checkCompanions(root, model);
        linkChannels(root["channels"], model);
        for (Point &point : model.points)
            point.channelTitle = model.channels.value(point.channel).title;
        readAssumptions(root["assumptions"], model);
    }
    if (const auto fault = root.fault())
        return modelFault(*fault);
    return model;
}

Result<QList<Model>> readModels(const QByteArray &json)
{
    constexpr qsizetype mostVariants = 100;
    const auto root = JsonNode::parse(json);
    if (!root)
        return root.error();
    if (const auto known = root->checkFormat(modelFormat); !known)
        return known.error();

    const QJsonObject common = withIncludes(*root);
    QList<QJsonObject> definitions;
    for (const JsonNode &variant : (*root)["variants"].items())
        definitions.append(merged(variant.value(), common).toObject());
    if (definitions.size() > mostVariants)
        (*root)["variants"].fail(Text::tr("a file has at most %1 variants").arg(mostVariants));
    if (const auto fault = root->fault())
        return modelFault(*fault);
    if (definitions.isEmpty())
        definitions.append(common);

    QList<Model> models;
    for (const QJsonObject &definition : std::as_const(definitions)) {
        const auto model = modelOf(definition);
        if (!model)
            return model.error();
        models.append(*model);
    }
    return models;
}

} // namespace dam
