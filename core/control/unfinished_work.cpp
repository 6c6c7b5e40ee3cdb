#include "control/unfinished_work.h"

#include "base/json_node.h"
#include "base/stopwatch.h"
#include "catalogue/value.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace dam {

namespace {

constexpr Names<WorkKind, 8> workKindNames{{{WorkKind::Write, "write"},
                                            {WorkKind::Restore, "restore"},
                                            {WorkKind::Replacement, "replacement"},
                                            {WorkKind::Sequence, "sequence"},
                                            {WorkKind::Calibration, "calibration"},
                                            {WorkKind::Trial, "trial"},
                                            {WorkKind::LoopCheck, "loop"},
                                            {WorkKind::FailSafeTest, "failsafe"}}};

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
    QJsonArray words;
    for (const quint16 word : repair.words)
        words.append(word);
    if (!words.isEmpty())
        object.insert(u"words", words);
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
    for (const JsonNode &word : node["words"].items())
        repair.words.append(quint16(word.integer(0, 0xFFFF)));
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
    case WorkKind::Trial:
        return Text::tr("a trial");
    case WorkKind::LoopCheck:
        return Text::tr("a loop check");
    case WorkKind::FailSafeTest:
        return Text::tr("a fail-safe test");
    case WorkKind::Write:
        break;
    }
    return Text::tr("a change of settings");
}

Text describeOwner(const UnfinishedWork &work)
{
    if (work.isOfSpare)
        return Text::tr("It was left on a replacement for %1.").arg(work.moduleName);
    if (!work.plant && !work.moduleName.isEmpty())
        return Text::tr("An earlier release left it for %1, without saying of which plant.")
            .arg(work.moduleName);
    const QString plant = work.plant.value_or(QString());
    if (plant.isEmpty())
        return Text::tr("It was left by a run without a plant file, perhaps on another module.");
    const QString module = work.moduleName.isEmpty() ? work.model : work.moduleName;
    return Text::tr("It was left for %1 of %2.").arg(module, QDir::toNativeSeparators(plant));
}

Text describeStanding(const UnfinishedWork &work)
{
    switch (work.standing) {
    case Standing::Old:
        return Text::tr("That was more than an hour ago.");
    case Standing::Overruled:
        return Text::tr("Another run has written there since.");
    case Standing::OfAnotherModule:
        return describeOwner(work);
    case Standing::OfAnotherUnit:
        return Text::tr("It was left on another unit: %1.")
            .arg(Text::list({Text::plain(work.model), Text::plain(work.firmware),
                             Text::plain(work.serialNumber)}));
    case Standing::Own:
    case Standing::Damaged:
        break;
    }
    return {};
}

Text describeRemainder(const UnfinishedWork &work, const Model *model)
{
    if (!work.asked.isEmpty())
        return Text::tr("It was to set %1.").arg(describeAssignments(work.asked, model));
    Assignments returns;
    for (const Repair &repair : work.repairs)
        returns.append(repair.assignment);
    return Text::tr("Still to be put back: %1.").arg(describeAssignments(returns, model));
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
    root.insert(u"firmware", work.firmware);
    root.insert(u"lasted_s", qint64(work.lasted.count()));
    if (work.plant)
        root.insert(u"plant", *work.plant);
    if (work.isOfSpare)
        root.insert(u"spare", true);
    if (work.isOverruled)
        root.insert(u"overruled", true);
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
                        .lasted =
                            1s * root["lasted_s"].integerOr(0, 0, std::numeric_limits<int>::max()),
                        .moduleName = root["module"].optionalString(),
                        .isOfSpare = root["spare"].flag(),
                        .model = root["model"].string(),
                        .serialNumber = root["serial_number"].optionalString(),
                        .firmware = root["firmware"].optionalString(),
                        .nextHost = root["next_host"].optionalString(),
                        .isOverruled = root["overruled"].flag()};
    if (root["plant"].exists())
        work.plant = root["plant"].optionalString();
    for (const JsonNode &node : root["asked"].items())
        work.asked.append(readAssignment(node));
    for (const JsonNode &node : root["repairs"].items())
        work.repairs.append(readRepair(node));
    if (root["next_station"].exists())
        work.nextStation = readNextStation(root["next_station"], station);
    return root.resultOf(work);
}

Text describeUnfinished(const UnfinishedWork &work, const Model *model)
{
    if (!work.isCutOff())
        return {};

    QList<Text> sentences;
    if (!work.model.isEmpty()) {
        sentences.append(Text::tr("Unfinished work: %1, begun at %2, was cut off.")
                             .arg(titleOf(work.kind), shortTimeOf(work.begun)));
        sentences.append(describeRemainder(work, model));
    }
    if (!work.damage.isEmpty()) {
        sentences.append(
            Text::tr("The note of unfinished work is damaged, so nothing is put right by it."));
        sentences.append(work.damage);
    } else if (work.standing != Standing::Own) {
        sentences.append(describeStanding(work));
        sentences.append(Text::tr("So it is finished only on request."));
    }
    return Text::sentences(sentences);
}

} // namespace dam
