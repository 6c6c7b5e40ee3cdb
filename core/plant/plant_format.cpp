#include "plant/plant_format.h"

#include <QJsonArray>
#include <QJsonDocument>

namespace dam {

namespace {

QJsonObject labelToJson(const ChannelLabel &label)
{
    QJsonObject object;
    if (!label.tag.isEmpty())
        object.insert(u"tag", label.tag);
    if (!label.description.isEmpty())
        object.insert(u"description", label.description);
    if (!label.terminal.isEmpty())
        object.insert(u"terminal", label.terminal);
    if (!label.feedback.isEmpty())
        object.insert(u"feedback", label.feedback);
    if (label.scale)
        object.insert(u"scale", QJsonObject{{u"low"_s, label.scale->low},
                                            {u"high"_s, label.scale->high},
                                            {u"unit"_s, label.scale->unit}});
    return object;
}

QJsonObject entryToJson(const ModuleEntry &entry, int format)
{
    const Station &station = entry.target.station;
    QJsonObject object{{u"name"_s, entry.name},
                       {u"protocol"_s, nameOf(protocolNames, station.protocol)},
                       {u"timeout_ms"_s, toMilliseconds(station.timeout)},
                       {u"retries"_s, station.retries}};
    if (!entry.target.findsUnitId)
        object.insert(u"address", station.address);
    if (entry.target.model)
        object.insert(u"model", entry.target.model->name);
    if (entry.isPlanned)
        object.insert(u"planned", true);
    // A date alone is not worth closing the file to older releases.
    if (entry.backedUp.isValid() && format >= 4)
        object.insert(u"backed_up", entry.backedUp.toUTC().toString(Qt::ISODate));
    if (entry.target.skipsIdentification)
        object.insert(u"skip_identification", true);
    if (station.protocol != Protocol::Tcp) {
        object.insert(u"baud", station.serial.baud);
        object.insert(u"characters", station.serial.format());
    }
    if (isComputerLink(station.protocol))
        object.insert(u"sum_check", station.sumCheck);

    QJsonObject channels;
    for (const auto &[name, label] : entry.labels.asKeyValueRange()) {
        if (label != ChannelLabel())
            channels.insert(name, labelToJson(label));
    }
    if (!channels.isEmpty())
        object.insert(u"channels", channels);
    QJsonObject ranges;
    for (const auto &[name, range] : entry.target.statedRanges.asKeyValueRange())
        ranges.insert(name, range);
    if (!ranges.isEmpty())
        object.insert(u"ranges", ranges);
    if (!entry.settings.isEmpty())
        object.insert(u"settings", settingsToJson(entry.settings));

    if (!entry.missingModel.isEmpty())
        object.insert(u"model", entry.missingModel);
    for (const QString &key : entry.keptKeys.keys())
        object.insert(key, entry.keptKeys[key]);
    return object;
}

ChannelLabel readLabel(const JsonNode &node)
{
    node.allowOnly({"tag", "description", "terminal", "feedback", "scale"});
    ChannelLabel label{.tag = node["tag"].optionalString(),
                       .description = node["description"].optionalString(),
                       .terminal = node["terminal"].optionalString(),
                       .feedback = node["feedback"].optionalString()};
    if (const JsonNode scale = node["scale"]; scale.exists()) {
        scale.allowOnly({"low", "high", "unit"});
        label.scale = {scale["low"].number(), scale["high"].number(),
                       scale["unit"].optionalString()};
        if (label.scale->low == label.scale->high)
            scale.fail(Text::tr("the two ends must differ"));
    }
    return label;
}

Station readStation(const JsonNode &node, const Endpoint &endpoint)
{
    const Protocol usual = endpoint.isSerial() ? Protocol::Rtu : Protocol::Tcp;
    Station station =
        Station::of(node["protocol"].exists() ? node["protocol"].oneOf(protocolNames) : usual);
    station.address = node["address"].integerOr(station.address, 0, Station::highestAddress);
    station.serial.baud = node["baud"].integerOr(station.serial.baud, SerialSettings::slowestBaud,
                                                 SerialSettings::fastestBaud);
    if (node["characters"].exists())
        station.serial = readSerialFormat(node["characters"], station.serial.baud);
    station.sumCheck = !node["sum_check"].exists() || node["sum_check"].flag();
    station.timeout = 1ms
                      * node["timeout_ms"].integerOr(int(toMilliseconds(station.timeout)), 1,
                                                     int(toMilliseconds(Station::longestTimeout)));
    station.retries = node["retries"].integerOr(station.retries, 0, Station::mostRetries);
    if (const auto checked = station.check(endpoint); !checked)
        node.reject(checked.error());
    return station;
}

/// A user's own file, which this computer lacks, may have the name of a built-in model that says
/// less.
bool explains(const Model &model, const JsonNode &entry)
{
    if (model.isUsers() || model.drivesOutputs())
        return true;
    return std::ranges::all_of(entry["channels"].keys(),
                               [&](const QString &name) { return model.channel(name); })
           && std::ranges::all_of(entry["settings"].keys(),
                                  [&](const QString &name) { return model.point(name); });
}

QMap<QString, QString> readStatedRanges(const JsonNode &node, const Model &model)
{
    QMap<QString, QString> ranges;
    for (const QString &name : node.keys()) {
        const Channel *channel = model.channel(name);
        const QString range = node.member(name).string();
        if (channel && channel->rangeNamed(range))
            ranges.insert(channel->name, range);
        else
            node.member(name).fail(Text::tr("%1 has no such channel or range").arg(model.name));
    }
    return ranges;
}

ModuleEntry readEntry(const JsonNode &node, const Endpoint &endpoint, const Catalogue &catalogue)
{
    node.allowOnly({"name", "model", "protocol", "address", "baud", "characters", "sum_check",
                    "timeout_ms", "retries", "skip_identification", "channels", "settings",
                    "ranges", "planned", "backed_up"});
    const bool needsModel = node["planned"].flag() || node["model"].exists()
                            || node["channels"].exists() || node["settings"].exists();
    const QString modelName = needsModel ? node["model"].string() : QString();
    const auto named = modelOfSaved(catalogue, modelName, node["settings"]);
    const Model *model = needsModel && named && explains(**named, node) ? *named : nullptr;
    ModuleEntry entry{.name = node["name"].optionalString(),
                      .target = {endpoint, readStation(node, endpoint), model},
                      .isPlanned = node["planned"].flag(),
                      .backedUp =
                          QDateTime::fromString(node["backed_up"].optionalString(), Qt::ISODate)};
    entry.target.findsUnitId =
        entry.target.station.protocol == Protocol::Tcp && !node["address"].exists();
    if (!model) {
        entry.missingModel = modelName;
        for (const char *key : {"skip_identification", "channels", "settings", "ranges"}) {
            if (needsModel && node[key].exists())
                entry.keptKeys.insert(QString::fromUtf8(key), node[key].value());
        }
        return entry;
    }

    entry.target.skipsIdentification = node["skip_identification"].flag();
    entry.target.statedRanges = readStatedRanges(node["ranges"], *model);
    entry.settings = readSettings(node["settings"], *model);
    const JsonNode channels = node["channels"];
    for (const QString &name : channels.keys()) {
        if (const Channel *channel = model->channel(name))
            entry.labels.insert(channel->name, readLabel(channels.member(name)));
        else
            channels.member(name).fail(Text::tr("%1 has no such channel").arg(model->name));
    }
    return entry;
}

void addLineOptions(QJsonObject &line, const LineOptions &options)
{
    if (options.delay > 0ms)
        line.insert(u"delay_ms", toMilliseconds(options.delay));
    if (options.connectDelay > 0ms)
        line.insert(u"connect_delay_ms", toMilliseconds(options.connectDelay));
    if (options.rts)
        line.insert(u"rts", nameOf(rtsNames, *options.rts));
    if (options.listens)
        line.insert(u"listen", true);
    if (options.isShared)
        line.insert(u"shared", true);
}

LineOptions readLineOptions(const JsonNode &line)
{
    const auto longest = int(toMilliseconds(LineOptions::longestDelay));
    LineOptions options{.delay = 1ms * line["delay_ms"].integerOr(0, 0, longest),
                        .connectDelay = 1ms * line["connect_delay_ms"].integerOr(0, 0, longest)};
    if (line["rts"].exists())
        options.rts = line["rts"].oneOf(rtsNames);
    options.listens = line["listen"].flag();
    options.isShared = line["shared"].flag();
    return options;
}

/// Later formats only add keys, so a plant without them stays open to older releases.
int lowestFormatFor(const ModuleEntry &entry)
{
    const auto isDescribed = [](const ChannelLabel &label) {
        return !label.description.isEmpty() || !label.terminal.isEmpty()
               || !label.feedback.isEmpty();
    };
    if (entry.isPlanned || std::ranges::any_of(entry.labels, isDescribed))
        return 4;
    const LineOptions &line = entry.target.station.line;
    if (line.listens || line.isShared || !entry.target.statedRanges.isEmpty()
        || entry.keptKeys.contains(u"ranges"))
        return 3;
    return line == LineOptions() ? 1 : 2;
}

Endpoint readEndpoint(const JsonNode &line)
{
    line.allowOnly(
        {"port", "host", "modules", "delay_ms", "connect_delay_ms", "rts", "listen", "shared"});
    if (line["port"].exists() == line["host"].exists())
        line.fail(Text::tr("expected either “port” or “host”"));
    if (!line["host"].exists())
        return Endpoint::serial(line["port"].string());
    const auto host = Endpoint::parseHost(line["host"].string());
    if (!host)
        line["host"].reject(host.error());
    return host ? *host : Endpoint();
}

} // namespace

QByteArray plantToJson(const ModuleEntries &entries, const QJsonObject &listChoices)
{
    int format = listChoices.isEmpty() ? 1 : 4;
    for (const ModuleEntry &entry : entries)
        format = std::max(format, lowestFormatFor(entry));

    QList<Endpoint> order;
    std::map<Endpoint, QJsonArray, Endpoint::ByName> modules;
    std::map<Endpoint, LineOptions, Endpoint::ByName> options;
    for (const ModuleEntry &entry : entries) {
        if (!modules.contains(entry.target.endpoint))
            order.append(entry.target.endpoint);
        modules[entry.target.endpoint].append(entryToJson(entry, format));
        if (entry.target.station.line != LineOptions())
            options[entry.target.endpoint] = entry.target.station.line;
    }
    QJsonArray lines;
    for (const Endpoint &endpoint : std::as_const(order)) {
        QJsonObject line{{endpoint.isSerial() ? u"port"_s : u"host"_s, endpoint.toString()},
                         {u"modules"_s, modules[endpoint]}};
        addLineOptions(line, options[endpoint]);
        lines.append(line);
    }

    QJsonObject root{{u"format"_s, format}, {u"kind"_s, u"plant"_s}, {u"lines"_s, lines}};
    if (!listChoices.isEmpty())
        root.insert(u"io_list", listChoices);
    return QJsonDocument(root).toJson();
}

Result<ModuleEntries> readPlant(const QByteArray &json, const Catalogue &catalogue)
{
    const auto root = JsonNode::parseDocument(json, u"plant"_s, plantFormat);
    if (!root)
        return root.error();
    root->allowOnly({"format", "kind", "lines", "io_list"});

    ModuleEntries entries;
    std::map<Endpoint, QList<Station>, Endpoint::ByName> taken;
    for (const JsonNode &line : (*root)["lines"].items()) {
        const Endpoint endpoint = readEndpoint(line);
        const LineOptions options = readLineOptions(line);
        for (const JsonNode &module : line["modules"].items()) {
            if (entries.size() == mostModules)
                module.fail(Text::tr("a plant holds at most %1 modules").arg(mostModules));
            if (root->fault())
                break;
            entries.append(readEntry(module, endpoint, catalogue));
            Station &station = entries.last().target.station;
            station.line = options;
            if (options.listens && station.protocol == Protocol::Tcp)
                line["listen"].fail(Text::tr("Modbus TCP cannot be overheard"));
            if (std::ranges::any_of(taken[endpoint], [&](const Station &other) {
                    return other.reachesSameDeviceAs(station);
                }))
                module.fail(Text::tr("another module on this line has the same address"));
            taken[endpoint].append(station);
        }
    }
    return root->resultOf(entries);
}

QJsonObject listChoicesIn(const QByteArray &json)
{
    const auto root = JsonNode::parseDocument(json, u"plant"_s, plantFormat);
    if (!root)
        return {};
    return (*root)["io_list"].value().toObject();
}

} // namespace dam
