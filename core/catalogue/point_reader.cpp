#include "catalogue/point_reader.h"

#include "catalogue/network_settings.h"
#include "catalogue/range_reader.h"

#include <QRegularExpression>

#include <bit>
#include <cmath>

namespace dam {

namespace {

constexpr int lastAddress = 0xFFFF;

constexpr Names<Point::Type, 6> typeNames{{{Point::Number, "number"},
                                           {Point::Switch, "switch"},
                                           {Point::Selection, "choice"},
                                           {Point::Analog, "analog"},
                                           {Point::Network, "network"},
                                           {Point::Digits, "digits"}}};
constexpr Names<Access, 3> accessNames{
    {{Access::ReadWrite, "write"}, {Access::ReadOnly, "read"}, {Access::ClearOnly, "clear"}}};
constexpr Names<NetworkField, 8> fieldNames{{{NetworkField::Ip, "ip"},
                                             {NetworkField::Mask, "mask"},
                                             {NetworkField::Gateway, "gateway"},
                                             {NetworkField::Mac, "mac"},
                                             {NetworkField::TcpPort, "tcp_port"},
                                             {NetworkField::HttpPort, "http_port"},
                                             {NetworkField::UdpPort, "udp_port"},
                                             {NetworkField::Dhcp, "dhcp"}}};

/// Procedures rely on the type of a point that has a role, so the file cannot choose it.
std::optional<Point::Type> typeFixedBy(Role role, const Channel *channel)
{
    switch (role) {
    case Role::Value:
    case Role::Readback:
    case Role::PowerOn:
    case Role::Safe:
    case Role::Emergency:
    case Role::LowLimit:
    case Role::HighLimit:
        return channel && channel->isAnalog() ? Point::Analog : Point::Switch;
    case Role::Range:
    case Role::Rate:
    case Role::Alarm:
    case Role::AlarmOutput:
    case Role::AlarmMode:
    case Role::Baud:
    case Role::Parity:
        return Point::Selection;
    case Role::EmergencyEnabled:
    case Role::LowAlarm:
    case Role::HighAlarm:
    case Role::WatchdogEnabled:
    case Role::WatchdogTripped:
    case Role::Restarted:
        return Point::Switch;
    case Role::Address:
    case Role::Count:
    case Role::CommTimeout:
    case Role::WatchdogTimeout:
        return Point::Number;
    case Role::Ip:
    case Role::Mask:
    case Role::Gateway:
    case Role::Mac:
        return Point::Network;
    case Role::Other:
        break;
    }
    return std::nullopt;
}

/// The largest number that its bits hold without a sign.
qint64 capacityOf(const Point &point)
{
    if (point.mask != 0)
        return point.mask >> std::countr_zero(point.mask);
    if (holdsBits(point.block.table))
        return 1;
    if (point.block.count == 4)
        return Code::farthest;
    return point.block.count == 1 ? 0xFFFF : 0xFFFFFFFF;
}

std::pair<qint64, qint64> codeLimitsOf(const Point &point)
{
    if (point.encoding == Encoding::Float)
        return {-Code::farthest, Code::farthest};
    const qint64 capacity = capacityOf(point);
    if (point.encoding == Encoding::Signed)
        return {-capacity / 2 - 1, capacity / 2};
    return {0, capacity};
}

Code readCode(const JsonNode &node, const Point &point)
{
    const auto [lowest, highest] = codeLimitsOf(point);
    return {node.wideInteger(lowest, highest)};
}

int readSize(const JsonNode &node, const Point &point)
{
    constexpr int mostDigits = 16;
    if (point.type == Point::Network)
        return node.value() == NetworkSettings::longBlockWords ? NetworkSettings::longBlockWords
                                                               : NetworkSettings::blockWords;
    if (holdsBits(point.block.table))
        return node.integerOr(1, 1, 1);
    if (node.value() == 4 && (point.type == Point::Number || point.type == Point::Analog))
        return 4;
    if (point.encoding == Encoding::Float)
        return node.integerOr(2, 2, 2);
    return node.integerOr(1, 1, point.type == Point::Digits ? mostDigits : 2);
}

void readPlace(const JsonNode &node, Point &point, int number, int stride)
{
    Block &block = point.block;
    block.table = node["table"].oneOf(tableNames);
    block.file = block.table == Table::File ? node["file"].integer(0, lastAddress) : 0;
    point.encoding = readEncoding(node);
    block.count = readSize(node["words"], point);
    point.isShared = node["shared"].flag();
    const bool isPacked = node["bit"].exists();
    const int bit = node["bit"].integerOr(0, 0, 15) + (point.isShared ? 0 : number);
    int offset = point.isShared ? 0 : number * (stride > 0 ? stride : block.count);
    if (isPacked) {
        offset = bit / 16;
        point.mask = 1U << (bit % 16);
    }
    if (isPacked
        && (point.type != Point::Switch || holdsBits(block.table) || block.count > 1
            || node["mask"].exists()))
        node["bit"].fail(Text::tr("only a switch in one register, with no mask, has a bit"));
    block.address =
        node["address"].integer(0, std::max(0, lastAddress + 1 - offset - block.count)) + offset;
    if (holdsBits(block.table) && point.type != Point::Switch)
        node["table"].fail(Text::tr("only a switch fits in a table of bits"));
    if (block.end() > lastAddress + 1)
        node["address"].fail(Text::tr("the last channel lies beyond address 65535"));

    if (node["mask"].exists()) {
        point.mask = quint32(node["mask"].wideInteger(1, capacityOf(point)));
        if (!std::has_single_bit(quint64(capacityOf(point)) + 1))
            node["mask"].fail(Text::tr("expected adjacent bits"));
    }
    point.commandBits = quint16(node["command_bits"].integerOr(0, 0, 0xFFFF));
    point.isHighWordFirst = node["high_word_first"].flag();
    point.hasSwappedBytes = node["swap_bytes"].flag();
    point.isRightmostFirst = node["rightmost_first"].flag();
    const bool isNumber = point.type == Point::Number || point.type == Point::Analog;
    if (point.encoding == Encoding::Float && (!isNumber || point.mask != 0))
        node["encoding"].fail(
            Text::tr("only a number that has its words to itself can be a float"));
}

void readWriteCodes(const JsonNode &node, Point &point)
{
    node.allowOnly({"on", "off"});
    for (const QString &state : node.keys())
        point.writeCodes.insert(state == u"on", quint16(node.member(state).integer(
                                                    0, holdsBits(point.block.table) ? 1 : 0xFFFF)));
    if (node.exists() && (point.type != Point::Switch || point.block.count > 1))
        node.fail(Text::tr("only a switch in one register or coil has write codes"));
}

/// Those that the reader takes, but that mean nothing for this point.
QStringList idleKeysOf(const JsonNode &node, const Point &point, const Channel *channel)
{
    const bool isOpen = point.role == Role::Value && channel && !channel->ranges.isEmpty()
                        && channel->ranges.first().isOpen;
    const bool isNumber = point.type == Point::Number || isOpen;
    const bool hasChoices =
        point.type == Point::Selection && point.role != Role::Range && point.role != Role::Rate;
    const QList<std::pair<const char *, bool>> effects{
        {"unit", isNumber},
        {"step", isNumber},
        {"offset", isNumber},
        {"min_code", isNumber},
        {"max_code", isNumber},
        {"choices", hasChoices},
        {"slowest", point.role == Role::Rate},
        {"steps", point.role == Role::Rate},
        {"field", point.type == Point::Network},
        {"rightmost_first", point.type == Point::Digits},
        {"file", point.block.table == Table::File},
        {"shared", channel != nullptr},
        {"high_word_first", point.block.count > 1 || !point.isHighWordFirst},
        {"command_bits", point.mask != 0},
        {"type", node["type"].optionalString() == nameOf(typeNames, point.type)},
        {"access", node["access"].optionalString() == nameOf(accessNames, point.access)}};
    QStringList keys;
    for (const auto &[key, hasEffect] : effects) {
        if (node[key].exists() && !hasEffect)
            keys.append(QString::fromUtf8(key));
    }
    return keys;
}

// Each step doubles the speed of the one before; code 0 is no ramp at all.
QList<Choice> readRates(const JsonNode &node)
{
    QList<Quantity> speeds;
    node["slowest"].allowOnly({"V", "mA"});
    for (const QString &unit : node["slowest"].keys()) {
        speeds.append({node["slowest"].member(unit).number(), Unit::of(unit).value_or(Unit::None)});
        if (speeds.last().value < 1e-6)
            node["slowest"].fail(Text::tr("expected a number above zero"));
    }
    if (speeds.isEmpty())
        node["slowest"].fail(Text::tr("expected a speed for V, mA or both"));

    QList<Choice> choices{{u"immediate"_s, {0}, Text::tr("Immediate")}};
    const int steps = speeds.isEmpty() ? 0 : node["steps"].integer(1, 30);
    for (int step = 1; step <= steps; ++step) {
        QStringList titles;
        for (const Quantity &speed : std::as_const(speeds))
            titles.append(speed.toString() + u"/s"_s);
        choices.append({QString(titles.first()).remove(u' '),
                        {step},
                        Text::plain(titles.join(u" · ")),
                        speeds});
        for (Quantity &speed : speeds)
            speed.value *= 2;
    }
    return choices;
}

Choice readLinkChoice(const JsonNode &node, const Point &point, Code code)
{
    if (point.role == Role::Parity) {
        const Parity parity = node.oneOf(parityNames);
        return {nameOf(parityNames, parity), code, titleOf(parity)};
    }
    const QString baud =
        QString::number(node.integer(SerialSettings::slowestBaud, SerialSettings::fastestBaud));
    return {baud, code, Text::plain(baud)};
}

Choice readChoice(const JsonNode &node, const Point &point, Code code)
{
    // These two are named by their values, and may give a code beside that.
    if (node.isObject() && (point.role == Role::Baud || point.role == Role::Parity)) {
        node.allowOnly({"name", "code"});
        return readLinkChoice(node["name"], point, readCode(node["code"], point));
    }
    if (point.role == Role::Baud || point.role == Role::Parity)
        return readLinkChoice(node, point, code);
    node.allowOnly({"name", "code", "title"});
    const QString name = node["name"].string();
    return {name, readCode(node["code"], point),
            node["title"].exists() ? node["title"].text() : Text::plain(name)};
}

QList<Choice> readChoices(const JsonNode &node, const Point &point, const Channel *channel)
{
    if (point.role == Role::Rate)
        return readRates(node);
    QList<Choice> choices;
    if (point.role == Role::Range && channel) {
        for (const Range &range : channel->ranges)
            choices.append({range.name, range.selector, range.title()});
    }
    for (const JsonNode &choice :
         point.role == Role::Range ? QList<JsonNode>() : node["choices"].items())
        choices.append(
            readChoice(choice, point, {choices.isEmpty() ? 0 : choices.last().code.value + 1}));
    if (choices.isEmpty())
        node["choices"].fail(Text::tr("expected at least one entry"));
    return choices;
}

void readNumber(const JsonNode &node, Point &point)
{
    const bool isTime = point.role == Role::CommTimeout || point.role == Role::WatchdogTimeout;
    point.unit = isTime ? Unit::Second : readUnit(node["unit"]);
    if (point.role != Role::Address) {
        point.step = node["step"].exists() ? node["step"].number() : 1;
        point.offset = node["offset"].exists() ? node["offset"].number() : 0;
    }
    if (point.step < 1e-6)
        node["step"].fail(Text::tr("expected a number above zero"));
    if (point.encoding == Encoding::Float)
        point.step *= Code::floatStep;

    auto [lowest, highest] = codeLimitsOf(point);
    if (point.role == Role::Address)
        highest = std::min<qint64>(Station::highestAddress, highest);
    point.lowest = {node["min_code"].exists() ? node["min_code"].wideInteger(lowest, highest)
                                              : lowest};
    point.highest = {node["max_code"].exists()
                         ? node["max_code"].wideInteger(point.lowest.value, highest)
                         : highest};
}

void checkKey(const JsonNode &node, const QString &key)
{
    static const QRegularExpression soundKey(uR"(^[a-z][a-z0-9_]*(\.[a-z0-9_]+)?\z)"_s);
    if (!soundKey.match(key).hasMatch() || key == u"time")
        node.fail(Text::tr("a name is made of a-z, 0-9 and _, with at most one dot"));
}

void checkCodesFit(const JsonNode &node, const Point &point, const Channel *channel)
{
    const std::pair<qint64, qint64> limits = codeLimitsOf(point);
    const auto exceeds = [&](Code code) {
        return code.value < limits.first || code.value > limits.second;
    };
    const auto misfits = [&](const Range &range) {
        return exceeds(range.first) || exceeds(range.last)
               || range.isFloat != (point.encoding == Encoding::Float);
    };
    if (point.type == Point::Analog && (!channel || !channel->isAnalog()))
        node["type"].fail(Text::tr("only a point of an analog channel can be analog"));
    else if (point.role == Role::Range
             && std::ranges::count(point.choices, Code{-1}, &Choice::code) > 0)
        node.fail(Text::tr("each range needs a code"));
    else if (std::ranges::any_of(point.choices, exceeds, &Choice::code)
             || (point.type == Point::Analog && std::ranges::any_of(channel->ranges, misfits)))
        node.fail(Text::tr("its codes do not fit in its bits"));
}

void readBehaviour(const JsonNode &node, Point &point, const Channel *channel)
{
    const bool isFlag = point.role == Role::WatchdogTripped || point.role == Role::Restarted
                        || point.role == Role::LowAlarm || point.role == Role::HighAlarm;
    const bool isMeasured = point.role == Role::Readback || point.role == Role::Count
                            || point.role == Role::Alarm
                            || (point.role == Role::Value && channel && !channel->isOutput());
    const bool isWide = point.block.count == 4 && point.type != Point::Digits;
    // Only the block that is in use may be written, and never its MAC.
    const bool isFixedNetwork =
        point.type == Point::Network && (point.role == Role::Other || point.role == Role::Mac);
    if (isMeasured || isFixedNetwork || isWide || !isWritable(point.block.table))
        point.access = Access::ReadOnly;
    else if (node["access"].exists())
        point.access = node["access"].oneOf(accessNames);
    else if (isFlag)
        point.access = Access::ClearOnly;
    if (point.access == Access::ClearOnly && point.type != Point::Switch)
        node["access"].fail(Text::tr("only a switch can be cleared"));

    point.isLive = isFlag || isMeasured || point.role == Role::Value || node["live"].flag();
    point.isInput = point.role == Role::Value && channel && !channel->isOutput();
    point.isOptional = node["optional"].flag();
}

} // namespace

Point readPoint(const JsonNode &node, const QString &key, const PointContext &context)
{
    node.allowOnly({"name",
                    "label",
                    "type",
                    "table",
                    "file",
                    "address",
                    "words",
                    "mask",
                    "high_word_first",
                    "rightmost_first",
                    "encoding",
                    "shared",
                    "access",
                    "live",
                    "optional",
                    "choices",
                    "slowest",
                    "steps",
                    "field",
                    "unit",
                    "step",
                    "offset",
                    "min_code",
                    "max_code",
                    "command_bits",
                    "bit",
                    "swap_bytes",
                    "write_codes"});
    checkKey(node, key);

    const Channel *channel = context.channel;
    Point point{.name = key, .role = roleOfKey(key, channel != nullptr, context.format)};
    if (channel) {
        point.channel = channel->index;
        point.name = point.role == Role::Value && !channel->isAnalog() ? channel->name
                                                                       : channel->name + u'.' + key;
    }
    point.label = node["label"].exists()      ? node["label"].text()
                  : point.role == Role::Other ? Text::plain(key)
                                              : labelOf(point.role);
    const auto fixedType = typeFixedBy(point.role, channel);
    point.type = fixedType ? *fixedType : node["type"].oneOf(typeNames);
    readPlace(node, point, channel ? channel->number : 0, context.stride);
    readBehaviour(node, point, channel);
    readWriteCodes(node["write_codes"], point);

    if (point.type == Point::Selection)
        point.choices = readChoices(node, point, channel);
    else if (point.type == Point::Number)
        readNumber(node, point);
    else if (point.type == Point::Network && point.role == Role::Other)
        point.field = node["field"].oneOf(fieldNames);
    else if (point.type == Point::Network)
        point.field = valueNamed(fieldNames, key.section(u'.', 1)).value_or(NetworkField::Mac);

    checkCodesFit(node, point, channel);
    point.idleKeys = idleKeysOf(node, point, channel);
    return point;
}

Point readNumberFormat(const JsonNode &node)
{
    Point number;
    readPlace(node, number, 0, 0);
    readNumber(node, number);
    return number;
}

Encoding readEncoding(const JsonNode &node)
{
    if (node["encoding"].exists())
        return node["encoding"].oneOf(encodingNames);
    return Encoding::Unsigned;
}

Action readAction(const JsonNode &node, const QString &key, const PointContext &context)
{
    node.allowOnly({"label", "warning", "table", "address", "code"});
    checkKey(node, key);
    const Channel *channel = context.channel;
    Point place{.type = Point::Switch};
    readPlace(node, place, channel ? channel->number : 0, context.stride);
    if (place.block.table != Table::Coil && place.block.table != Table::Holding) {
        node["table"].fail(Text::tr("expected one of %1").arg(u"coil, holding"_s));
        return {};
    }
    return {.name = channel ? channel->name + u'.' + key : key,
            .label = node["label"].exists() ? node["label"].text() : Text::plain(key),
            .warning = node["warning"].text(),
            .channel = channel ? channel->index : -1,
            .request =
                Request::write({place.block.table, place.block.address},
                               {quint16(node["code"].integerOr(1, 0, int(capacityOf(place))))})};
}

} // namespace dam
