#include "control/unfinished_work.h"

#include "base/json_node.h"
#include "base/stopwatch.h"
#include "catalogue/value.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace dam {

namespace {

constexpr Names<WorkKind, 5> workKindNames{{{WorkKind::Write, "write"},
                                            {WorkKind::Restore, "restore"},
                                            {WorkKind::Replacement, "replacement"},
                                            {WorkKind::Sequence, "sequence"},
                                            {WorkKind::Calibration, "calibration"}}};

QJsonObject assignmentToJson(const Assignment &assignment)
{
    return {{u"point"_s, assignment.point}, {u"value"_s, assignment.value}};
}

Assignment readAssignment(const JsonNode &node)
{
    return {node["point"].string(), node["value"].string()};
}

QJsonObject repairToJson(const Repair &repair)
{
    QJsonObject conditions;
    for (const auto &[point, codes] : repair.conditions.asKeyValueRange()) {
        QJsonArray array;
        for (const qint64 code : codes)
            array.append(qint64(code));
        conditions.insert(point, array);
    }
    QJsonObject object = assignmentToJson(repair.assignment);
    object.insert(u"if", conditions);
    return object;
}

Repair readRepair(const JsonNode &node)
{
    Repair repair{readAssignment(node)};
    for (const QString &point : node["if"].keys()) {
        QList<qint64> &codes = repair.conditions[point];
        for (const JsonNode &code : node["if"].member(point).items())
            codes.append(code.wideInteger(-Code::farthest, Code::farthest));
    }
    return repair;
}

Station readNextStation(const JsonNode &node, const Station &station)
{
    Station next = station.withAddress(node["address"].integer(0, Station::highestAddress));
    const int baud = node["baud"].integer(SerialSettings::slowestBaud, SerialSettings::fastestBaud);
    next.serial = readSerialFormat(node["characters"], baud);
    return next;
}

Text titleOf(WorkKind kind)
{
    switch (kind) {
    case WorkKind::Restore:
        return Text::tr("a restore");
    case WorkKind::Replacement:
        return Text::tr("a replacement");
    case WorkKind::Sequence:
        return Text::tr("a sequence");
    case WorkKind::Calibration:
        return Text::tr("a calibration");
    case WorkKind::Write:
        break;
    }
    return Text::tr("a change of settings");
}

} // namespace

QByteArray unfinishedToJson(const UnfinishedWork &work)
{
    QJsonArray asked;
    for (const Assignment &assignment : work.asked)
        asked.append(assignmentToJson(assignment));
    QJsonArray repairs;
    for (const Repair &repair : work.repairs)
        repairs.append(repairToJson(repair));

    QJsonObject root{{u"format"_s, unfinishedFormat},
                     {u"kind"_s, u"unfinished"_s},
                     {u"work"_s, nameOf(workKindNames, work.kind)},
                     {u"begun"_s, timestampOf(work.begun)},
                     {u"module"_s, work.moduleName},
                     {u"model"_s, work.model},
                     {u"serial_number"_s, work.serialNumber},
                     {u"asked"_s, asked},
                     {u"repairs"_s, repairs}};
    if (const std::optional<Station> &next = work.nextStation) {
        root.insert(u"next_station", QJsonObject{{u"address"_s, next->address},
                                                 {u"baud"_s, next->serial.baud},
                                                 {u"characters"_s, next->serial.format()}});
    }
    if (!work.nextHost.isEmpty())
        root.insert(u"next_host", work.nextHost);
    return QJsonDocument(root).toJson();
}

Result<UnfinishedWork> readUnfinished(const QByteArray &json, const Station &station)
{
    const auto parsed = JsonNode::parseDocument(json, u"unfinished"_s, unfinishedFormat);
    if (!parsed)
        return parsed.error();
    const JsonNode &root = *parsed;

    UnfinishedWork work{.kind = root["work"].oneOf(workKindNames),
                        .begun = QDateTime::fromString(root["begun"].string(), Qt::ISODateWithMs),
                        .moduleName = root["module"].optionalString(),
                        .model = root["model"].string(),
                        .serialNumber = root["serial_number"].optionalString(),
                        .nextHost = root["next_host"].optionalString()};
    for (const JsonNode &node : root["asked"].items())
        work.asked.append(readAssignment(node));
    for (const JsonNode &node : root["repairs"].items())
        work.repairs.append(readRepair(node));
    if (root["next_station"].exists())
        work.nextStation = readNextStation(root["next_station"], station);
    return root.resultOf(work);
}

Text describeUnfinished(const UnfinishedWork &work)
{
    if (!work.isCutOff())
        return {};

    const Text cutOff = Text::tr("Unfinished work: %1, begun at %2, was cut off.")
                            .arg(titleOf(work.kind), shortTimeOf(work.begun));
    if (work.asked.isEmpty()) {
        Assignments returns;
        for (const Repair &repair : work.repairs)
            returns.append(repair.assignment);
        return Text::sentences(
            {cutOff, Text::tr("Still to be put back: %1.").arg(describeAssignments(returns))});
    }
    return Text::sentences(
        {cutOff, Text::tr("It was to set %1.").arg(describeAssignments(work.asked))});
}

} // namespace dam
