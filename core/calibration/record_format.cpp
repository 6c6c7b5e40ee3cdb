#include "calibration/record_format.h"

#include "base/json_node.h"
#include "base/stopwatch.h"
#include "catalogue/range_reader.h"
#include "meter/rtd.h"

#include <QCryptographicHash>
#include <QJsonArray>
#include <QJsonDocument>

namespace dam {

namespace {

QJsonValue optionalJson(const std::optional<double> &number)
{
    return number ? QJsonValue(rounded(*number, 6)) : QJsonValue();
}

QJsonArray numbersToJson(const QList<double> &numbers)
{
    QJsonArray array;
    std::ranges::copy(numbers, std::back_inserter(array));
    return array;
}

QJsonArray runsToJson(const QList<ChannelRun> &runs)
{
    QJsonArray array;
    for (const ChannelRun &run : runs) {
        QJsonArray points;
        for (const MeasuredPoint &point : run.points) {
            QJsonObject object{{u"nominal"_s, point.nominal},
                               {u"falling"_s, point.isFalling},
                               {u"samples"_s, numbersToJson(point.samples)}};
            if (point.readback)
                object.insert(u"readback", *point.readback);
            if (point.planned)
                object.insert(u"planned", *point.planned);
            if (!point.superseded.isEmpty())
                object.insert(u"superseded", numbersToJson(point.superseded));
            points.append(object);
        }
        QJsonObject object{{u"channel"_s, run.channel},
                           {u"tag"_s, run.tag},
                           {u"range"_s, run.range},
                           {u"sensor"_s, run.sensor},
                           {u"source"_s, nameOf(valueSourceNames, run.source)},
                           {u"unit"_s, run.unit.symbol()},
                           {u"low"_s, run.low},
                           {u"high"_s, run.high},
                           {u"tolerance_percent"_s, run.tolerance},
                           {u"readback_tolerance_percent"_s, run.readbackTolerance},
                           {u"rule"_s, nameOf(ruleNames, run.rule)},
                           {u"planned_points"_s, run.plannedPoints},
                           {u"points"_s, points}};
        if (run.accuracy)
            object.insert(u"accuracy",
                          QJsonObject{{u"percent_of_reading"_s, run.accuracy->percentOfReading},
                                      {u"percent_of_range"_s, run.accuracy->percentOfRange},
                                      {u"range"_s, run.accuracy->range},
                                      {u"offset"_s, run.accuracy->offset},
                                      {u"in_ohms"_s, run.accuracy->unit == ohm()}});
        if (run.resolution)
            object.insert(u"resolution", *run.resolution);
        array.append(object);
    }
    return array;
}

MeasuredPoint readMeasuredPoint(const JsonNode &node)
{
    MeasuredPoint point{node["nominal"].number(), node["falling"].flag()};
    for (const JsonNode &sample : node["samples"].items())
        point.samples.append(sample.number());
    if (point.samples.isEmpty())
        node["samples"].fail(Text::tr("expected a number"));
    if (node["readback"].exists())
        point.readback = node["readback"].number();
    if (node["planned"].exists())
        point.planned = node["planned"].number();
    for (const JsonNode &mean : node["superseded"].items())
        point.superseded.append(mean.number());
    return point;
}

Accuracy readAccuracy(const JsonNode &node)
{
    Accuracy accuracy{node["percent_of_reading"].number(), node["offset"].number()};
    if (node["range"].exists()) {
        accuracy.percentOfRange = node["percent_of_range"].number();
        accuracy.range = node["range"].number();
    }
    if (node["in_ohms"].flag())
        accuracy.unit = ohm();
    return accuracy;
}

/// Format 1 gives the sensor only in the range's name, and the source only by naming a meter.
void completeFormat1(ChannelRun &run, bool hasMeter)
{
    const QString sensor = run.range.section(u':', 0, 0);
    if (run.unit == Unit::Celsius && !sensor.isEmpty() && sensor.front().isLetter())
        run.sensor = sensor.toUpper().replace(u"PT"_s, u"Pt"_s).replace(u"CU"_s, u"Cu"_s);
    if (run.channel.startsWith(u"ai"))
        run.source = ValueSource::Applied;
    else if (!hasMeter)
        run.source = ValueSource::Typed;
}

QList<ChannelRun> readRuns(const JsonNode &list, bool hasMeter)
{
    constexpr int mostPoints = 1000;
    QList<ChannelRun> runs;
    for (const JsonNode &node : list.items()) {
        ChannelRun run{.channel = node["channel"].string(),
                       .tag = node["tag"].optionalString(),
                       .range = node["range"].string(),
                       .unit = readUnit(node["unit"]),
                       .low = node["low"].number(),
                       .high = node["high"].number(),
                       .tolerance = node["tolerance_percent"].number(),
                       .readbackTolerance = node["readback_tolerance_percent"].number(),
                       .rule = node["rule"].oneOf(ruleNames),
                       .plannedPoints = node["planned_points"].integer(1, mostPoints)};
        if (run.high <= run.low)
            node["high"].fail(Text::tr("the two ends must differ"));
        if (node["accuracy"].exists())
            run.accuracy = readAccuracy(node["accuracy"]);
        if (node["resolution"].exists())
            run.resolution = node["resolution"].number();
        run.sensor = node["sensor"].optionalString();
        if (node["source"].exists())
            run.source = node["source"].oneOf(valueSourceNames);
        else
            completeFormat1(run, hasMeter);
        for (const JsonNode &point : node["points"].items())
            run.points.append(readMeasuredPoint(point));
        if (run.points.size() > run.plannedPoints)
            node["points"].fail(Text::tr("more points than were planned"));
        runs.append(run);
    }
    return runs;
}

QJsonObject summaryToJson(const ChannelRun &run, const Evaluation &evaluation)
{
    const std::optional<Fit> &fit = evaluation.fit;
    return {{u"channel"_s, run.channel},
            {u"range"_s, run.range},
            {u"verdict"_s, nameOf(verdictNames, evaluation.verdict)},
            {u"rule"_s, nameOf(ruleNames, run.rule)},
            {u"max_error_percent"_s, rounded(evaluation.largestError, 6)},
            {u"hysteresis_percent"_s, optionalJson(evaluation.hysteresis)},
            {u"repeatability_percent"_s, optionalJson(evaluation.repeatability)},
            {u"linearity_percent"_s, fit ? optionalJson(fit->linearity) : QJsonValue()},
            {u"gain"_s, fit ? optionalJson(fit->gain) : QJsonValue()},
            {u"offset"_s, fit ? optionalJson(fit->offset) : QJsonValue()},
            {u"uncertainty_percent"_s, optionalJson(evaluation.uncertainty)},
            {u"tur"_s, optionalJson(evaluation.testUncertaintyRatio)}};
}

/// Of the content, so that indentation and line ends do not count.
QString checksumOf(QJsonObject root)
{
    root.remove(u"checksum");
    const QByteArray content = QJsonDocument(root).toJson(QJsonDocument::Compact);
    return QString::fromLatin1(
        QCryptographicHash::hash(content, QCryptographicHash::Sha256).toHex());
}

bool hasBeenEdited(const Record &record, const QJsonObject &root)
{
    const bool isOfFormat3 = record.format > 2 || root.contains(u"checksum")
                             || std::ranges::any_of(record.runs, [](const ChannelRun &run) {
                                    return run.resolution.has_value();
                                });
    return isOfFormat3 && root[u"checksum"].toString() != checksumOf(root);
}

} // namespace

QJsonObject resultsToJson(const Record &record)
{
    QJsonArray points;
    QJsonArray channels;
    for (const ChannelRun &run : record.runs) {
        const Evaluation evaluation = evaluate(run);
        channels.append(summaryToJson(run, evaluation));
        for (qsizetype i = 0; i < run.points.size(); ++i) {
            points.append(QJsonObject{
                {u"channel"_s, run.channel},
                {u"nominal"_s, rounded(run.points[i].nominal, 6)},
                {u"measured"_s, rounded(run.points[i].mean(), 6)},
                {u"error_percent"_s, rounded(evaluation.points[i].error, 6)},
                {u"readback_error_percent"_s, optionalJson(evaluation.points[i].readbackError)},
                {u"repeats"_s, run.points[i].superseded.size()},
                {u"range"_s, run.range},
                {u"uncertainty_percent"_s, optionalJson(evaluation.points[i].uncertainty)},
                {u"undecided"_s, evaluation.points[i].isUndecided},
                {u"pass"_s, evaluation.points[i].passes}});
        }
    }
    return {{u"number"_s, record.number},
            {u"edited"_s, record.isEdited},
            {u"verdict"_s, nameOf(verdictNames, record.verdict())},
            {u"max_error_percent"_s, rounded(record.largestError(), 6)},
            {u"channels"_s, channels},
            {u"points"_s, points}};
}

QByteArray recordToJson(const Record &record)
{
    QJsonObject particulars{
        {u"reference_due"_s, record.particulars.referenceDue.toString(Qt::ISODate)},
        {u"interval_months"_s, record.particulars.interval}};
    for (const auto &[key, text] : Particulars::texts())
        particulars.insert(QLatin1StringView(key), record.particulars.*text);
    QJsonObject root{
        {u"format"_s, recordFormat},
        {u"kind"_s, u"calibration"_s},
        {u"number"_s, record.number},
        {u"started"_s, timestampOf(record.started)},
        {u"finished"_s, record.finished.isValid() ? timestampOf(record.finished) : QString()},
        {u"module"_s, record.moduleName},
        {u"model"_s, record.model},
        {u"firmware"_s, record.firmware},
        {u"place"_s, record.place},
        {u"meter"_s, record.meter},
        {u"simulated"_s, record.isSimulated},
        {u"particulars"_s, particulars},
        {u"runs"_s, runsToJson(record.runs)},
        {u"as_found_number"_s, record.asFoundNumber},
        {u"as_found"_s, runsToJson(record.asFound)},
        {u"results"_s, resultsToJson(record)}};
    root.insert(u"checksum", checksumOf(root));
    return QJsonDocument(root).toJson();
}

Result<Record> readRecord(const QByteArray &json)
{
    const auto parsed = JsonNode::parseDocument(json, u"calibration"_s, recordFormat);
    if (!parsed)
        return parsed.error();
    const JsonNode &root = *parsed;
    const QString meter = root["meter"].optionalString();
    Record record{.format = root["format"].integer(1, recordFormat),
                  .number = root["number"].string(),
                  .started = QDateTime::fromString(root["started"].string(), Qt::ISODateWithMs),
                  .finished =
                      QDateTime::fromString(root["finished"].optionalString(), Qt::ISODateWithMs),
                  .moduleName = root["module"].optionalString(),
                  .model = root["model"].string(),
                  .firmware = root["firmware"].optionalString(),
                  .place = root["place"].optionalString(),
                  .meter = meter,
                  .isSimulated = root["simulated"].flag(),
                  .runs = readRuns(root["runs"], !meter.isEmpty()),
                  .asFoundNumber = root["as_found_number"].optionalString(),
                  .asFound = readRuns(root["as_found"], !meter.isEmpty())};
    for (const auto &[key, text] : Particulars::texts())
        record.particulars.*text = root["particulars"][key].optionalString();
    record.particulars.referenceDue =
        QDate::fromString(root["particulars"]["reference_due"].optionalString(), Qt::ISODate);
    record.particulars.interval =
        root["particulars"]["interval_months"].integerOr(0, 0, Particulars::longestInterval);
    record.isEdited = hasBeenEdited(record, root.value().toObject());
    return root.resultOf(record);
}

} // namespace dam
