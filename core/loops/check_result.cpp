#include "loops/check_result.h"

#include "catalogue/value_format.h"

#include <QJsonArray>

namespace dam {

namespace {

constexpr Names<CheckKind, 3> checkKindNames{{{CheckKind::Loop, "loop"},
                                              {CheckKind::LossOfMaster, "master"},
                                              {CheckKind::EmergencyInput, "emergency"}}};

/// Besides the range.
PointList settingsBehind(CheckKind kind, const Model &model, const Channel &channel)
{
    PointList points;
    if (kind == CheckKind::LossOfMaster)
        points = {failurePointOf(model, channel), failureTimeoutOf(model),
                  model.point(Role::WatchdogEnabled)};
    if (kind == CheckKind::EmergencyInput)
        points = {model.point(channel, Role::Emergency),
                  model.point(channel, Role::EmergencyEnabled)};
    points.removeAll(nullptr);
    return points;
}

QJsonObject textsToJson(const QMap<QString, QString> &texts)
{
    QJsonObject object;
    for (const auto &[key, text] : texts.asKeyValueRange())
        object.insert(key, text);
    return object;
}

QMap<QString, QString> textsIn(const QJsonValue &json)
{
    QMap<QString, QString> texts;
    for (const QString &key : json.toObject().keys())
        texts.insert(key, json[key].toString());
    return texts;
}

std::optional<double> numberOrStateIn(const QJsonValue &json)
{
    if (json.isBool())
        return json.toBool();
    if (json.isDouble())
        return json.toDouble();
    return std::nullopt;
}

} // namespace

Text titleOf(CheckState state)
{
    static const std::array titles{Text::tr("Open", "a check that is still to do"),
                                   Text::tr("Passed"), Text::tr("Failed"),
                                   Text::tr("Stale", "a check that no longer holds")};
    return titles.at(size_t(state));
}

Text titleOf(Evidence evidence)
{
    static const std::array titles{Text::tr("Stored setpoint"), Text::tr("Seen by a person"),
                                   Text::tr("Measured")};
    return titles.at(size_t(evidence));
}

CheckBasis CheckBasis::of(CheckKind kind, const ModuleEntry &entry, const Channel &channel,
                          const Snapshot &snapshot, const PlantFile &file)
{
    const Target &target = entry.target;
    const QString line = target.endpoint.toString();
    std::optional<ProcessScale> scale = entry.labels.value(channel.name).scale;
    // "% open" is the same in any wording.
    if (scale && scale->unit.startsWith(u'%'))
        scale->unit = u"%"_s;
    CheckBasis basis{.place = file.mappedPorts().key(line, line),
                     .channel = channel.name,
                     .model = target.model->name,
                     .serialNumber = snapshot.identity.value_or(Identity()).serialNumber,
                     .scale = scale ? scale->toString() : QString()};
    // An Ethernet module may answer to any unit id.
    if (!target.isEthernetModule())
        basis.place += u" #"_s + QString::number(target.station.address);

    const bool isRead = !snapshot.isAway() && snapshot.model() == target.model;
    const QString rangeName = channel.name + u".range"_s;
    if (const Range *range = entry.savedRangeOf(channel))
        basis.saved.insert(rangeName, range->name);
    if (const Range *range = isRead ? snapshot.rangeOf(channel) : nullptr)
        basis.held.insert(rangeName, range->name);
    for (const Point *point : settingsBehind(kind, *target.model, channel)) {
        if (const Write *saved = writeOf(entry.settings, point))
            basis.saved.insert(
                point->name,
                scriptText(Write::ofWords(*point, saved->encoded(), saved->range).value));
        if (const auto held = isRead ? snapshot.asWrite(point) : std::nullopt)
            basis.held.insert(point->name, scriptText(held->value));
    }
    return basis;
}

void CheckResult::conclude(CheckState state, const QString &faultName, const Text &words)
{
    verdict = state;
    fault = faultName;
    finding = words;
}

Text CheckResult::format(std::optional<double> value) const
{
    if (!value)
        return Text::plain(u"—"_s);
    return formatGaugeValue(*value, decimals, unit);
}

Text CheckResult::describeReadings() const
{
    const auto bare = [this](std::optional<double> value) {
        return value ? formatGaugeValue(*value, decimals, {}) : Text::plain(u"—"_s);
    };
    QList<Text> pairs;
    for (const CheckPoint &point : points)
        pairs.append(Text::plain(u"%1 → %2"_s).arg(bare(point.expected), bare(point.observed)));
    if (!evidence)
        return {};
    return Text::joined({Text::joined(pairs, Text::plain(u"; "_s)), Text::plain(unit)},
                        Text::plain(u" "_s));
}

Text CheckResult::describeReaction() const
{
    if (!reaction)
        return {};
    const Text pattern = isReactionABound ? Text::tr("within %1 s") : Text::tr("after %1 s");
    return pattern.arg(fixedNumber(*reaction, 1));
}

QJsonValue CheckResult::valueToJson(std::optional<double> value) const
{
    if (!value)
        return {};
    if (decimals < 0)
        return *value != 0;
    return rounded(*value, decimals + 2);
}

QJsonArray CheckResult::pointsToJson() const
{
    QJsonArray array;
    for (const CheckPoint &point : points)
        array.append(QJsonObject{{u"expected"_s, valueToJson(point.expected)},
                                 {u"observed"_s, valueToJson(point.observed)},
                                 {u"passes"_s, point.passes}});
    return array;
}

HistoryEntry CheckResult::toEntry() const
{
    QJsonObject details{{u"test"_s, nameOf(checkKindNames, kind)},
                        {u"tag"_s, tag},
                        {u"place"_s, basis.place},
                        {u"channel"_s, basis.channel},
                        {u"model"_s, basis.model},
                        {u"serial"_s, basis.serialNumber},
                        {u"scale"_s, basis.scale},
                        {u"held"_s, textsToJson(basis.held)},
                        {u"saved"_s, textsToJson(basis.saved)},
                        {u"simulated"_s, isSimulated},
                        {u"result"_s, nameOf(checkStateNames, verdict)},
                        {u"fault"_s, fault},
                        {u"finding"_s, bilingualJson(finding)},
                        {u"unit"_s, unit},
                        {u"decimals"_s, decimals},
                        {u"tolerance"_s, tolerance},
                        {u"points"_s, pointsToJson()},
                        {u"checker"_s, checker},
                        {u"follows"_s, earlierId}};
    if (evidence)
        details.insert(u"evidence", nameOf(evidenceNames, *evidence));
    if (timeout)
        details.insert(u"timeout", *timeout);
    if (reaction)
        details.insert(isReactionABound ? u"within" : u"after", rounded(*reaction, 2));

    const Text summary =
        Text::tr("%1: %2").arg(titleOf(verdict), Text::sentences({finding, describeReadings()}));
    HistoryEntry entry(kind == CheckKind::Loop ? HistoryEntry::Loop : HistoryEntry::FailSafe,
                       summary, module, details);
    if (!note.isEmpty())
        entry.setReason(note);
    return entry;
}

CheckResult CheckResult::of(const HistoryEntry &entry)
{
    const QJsonObject &json = entry.fields();
    CheckResult result{
        .kind = valueNamed(checkKindNames, entry.text(u"test")).value_or(CheckKind::Loop),
        .module = entry.module(),
        .tag = entry.text(u"tag"),
        .basis = {entry.text(u"place"), entry.text(u"channel"), entry.text(u"model"),
                  entry.text(u"serial"), entry.text(u"scale"), textsIn(json[u"held"]),
                  textsIn(json[u"saved"])},
        .isSimulated = json[u"simulated"].toBool(),
        .verdict = valueNamed(checkStateNames, entry.text(u"result")).value_or(CheckState::Open),
        .fault = entry.text(u"fault"),
        .finding = bilingualText(json[u"finding"]),
        .evidence = valueNamed(evidenceNames, entry.text(u"evidence")),
        .unit = entry.text(u"unit"),
        .decimals = std::clamp(json[u"decimals"].toInt(), -1, 9),
        .tolerance = json[u"tolerance"].toDouble(),
        .timeout = numberOrStateIn(json[u"timeout"]),
        .reaction = numberOrStateIn(json[json.contains(u"within") ? u"within" : u"after"]),
        .isReactionABound = json.contains(u"within"),
        .checker = entry.text(u"checker"),
        .earlierId = entry.text(u"follows"),
        .id = entry.id(),
        .time = entry.time(),
        .note = entry.reason()};
    for (const QJsonValue point : json[u"points"].toArray())
        result.points.append({numberOrStateIn(point[u"expected"]).value_or(0),
                              numberOrStateIn(point[u"observed"]), point[u"passes"].toBool()});
    return result;
}

} // namespace dam
