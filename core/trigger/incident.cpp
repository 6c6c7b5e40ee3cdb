#include "trigger/incident.h"

#include "base/json_node.h"
#include "catalogue/model_editor.h"
#include "protocol/bytes.h"

#include <QJsonArray>
#include <QJsonObject>

namespace dam {

namespace {

qint64 readMoment(const JsonNode &node)
{
    constexpr qint64 latest = 253'402'300'799'000; // the year 9999
    return node.wideInteger(-latest, latest);
}

Incident::Frame readIncidentFrame(const JsonNode &node)
{
    const auto bytes = fromHexDigits(node["bytes"].optionalString().toLatin1());
    if (!bytes)
        node["bytes"].fail(Text::tr("expected hex digits"));
    return {readMoment(node["time"]), node["module"].optionalString(), node["request"].flag(),
            bytes.value_or(QByteArray()), node["meaning"].text()};
}

} // namespace

History Incident::trend() const
{
    QStringList names;
    for (const Sample &sample : samples) {
        if (!names.contains(sample.name) && names.size() < History::mostSeries)
            names.insert(sample.name == subject ? 0 : names.size(), sample.name);
    }
    History history;
    history.origin = QDateTime::fromMSecsSinceEpoch(time());
    const auto secondsOf = [this](qint64 moment) { return double(moment - time()) / 1000; };
    for (const QString &name : std::as_const(names)) {
        Series series{.name = name};
        qint64 latest = std::numeric_limits<qint64>::min();
        for (const Sample &sample : samples) {
            if (sample.name != name || sample.time < latest)
                continue;
            latest = sample.time;
            series.unit = sample.unit;
            series.trace.append(secondsOf(sample.time), sample.value);
        }
        series.isState = series.unit.isEmpty();
        series.isSetpoint = true;
        history.add(series);
    }
    for (const Firing &firing : firings)
        history.mark(secondsOf(firing.time), {Event::Warning, firing.text, module});
    return history;
}

qsizetype Incident::requestAt(qint64 moment) const
{
    for (qsizetype i = frames.size() - 1; i >= 0; --i) {
        if (frames[i].isRequest && frames[i].module == module && frames[i].time <= moment)
            return i;
    }
    return -1;
}

QJsonObject Incident::toJson() const
{
    QJsonArray firingList;
    for (const Firing &firing : firings)
        firingList.append(
            QJsonObject{{u"time"_s, firing.time}, {u"text"_s, textToJson(firing.text)}});
    QJsonArray frameList;
    for (const Frame &frame : frames)
        frameList.append(QJsonObject{{u"time"_s, frame.time},
                                     {u"module"_s, frame.module},
                                     {u"request"_s, frame.isRequest},
                                     {u"bytes"_s, QString::fromLatin1(frame.bytes.toHex())},
                                     {u"meaning"_s, textToJson(frame.meaning)}});
    QJsonArray sampleList;
    for (const Sample &sample : samples)
        sampleList.append(QJsonObject{{u"time"_s, sample.time},
                                      {u"name"_s, sample.name},
                                      {u"unit"_s, sample.unit},
                                      {u"value"_s, sample.value}});
    return {{u"format"_s, format},     {u"kind"_s, u"incident"_s}, {u"id"_s, id},
            {u"module"_s, module},     {u"line"_s, line},          {u"simulated"_s, isSimulated},
            {u"subject"_s, subject},   {u"firings"_s, firingList}, {u"frames"_s, frameList},
            {u"samples"_s, sampleList}};
}

Result<Incident> Incident::read(const QByteArray &json)
{
    const auto parsed = JsonNode::parseDocument(json, u"incident"_s, format);
    if (!parsed)
        return parsed.error();
    const JsonNode &root = *parsed;
    Incident incident{.id = root["id"].string(),
                      .module = root["module"].optionalString(),
                      .line = root["line"].optionalString(),
                      .isSimulated = root["simulated"].flag(),
                      .subject = root["subject"].optionalString()};
    for (const JsonNode &node : root["firings"].items())
        incident.firings.append({readMoment(node["time"]), node["text"].text()});
    if (incident.firings.isEmpty())
        root["firings"].fail(Text::tr("expected at least one entry"));
    for (const JsonNode &node : root["frames"].items())
        incident.frames.append(readIncidentFrame(node));
    for (const JsonNode &node : root["samples"].items())
        incident.samples.append({readMoment(node["time"]), node["name"].string(),
                                 node["unit"].optionalString(), node["value"].number()});
    return root.resultOf(incident);
}

QString timeOfDayAt(qint64 time)
{
    return QDateTime::fromMSecsSinceEpoch(time).time().toString(Qt::ISODateWithMs);
}

} // namespace dam
