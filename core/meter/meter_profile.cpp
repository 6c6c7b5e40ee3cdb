#include "meter/meter_profile.h"

#include "base/files.h"
#include "catalogue/value.h"

namespace dam {

namespace {

struct MeterData
{
    QList<MeterLink> links;
    QList<MeterProfile> profiles; // the generic one first
};

/// What the entry does not say is taken from `profile`.
MeterProfile readProfile(const JsonNode &node, MeterProfile profile)
{
    profile.models = node["models"].strings();
    if (node["set_up"].exists())
        profile.setUp = node["set_up"].strings();
    profile.checkQuery = node["check"]["query"].optionalString();
    profile.checkReply = node["check"]["reply"].optionalString();
    for (const Unit unit : {Unit::Volt, Unit::Milliamp}) {
        if (const JsonNode function = node[unit == Unit::Volt ? "voltage" : "current"];
            function.exists()) {
            profile.configure[unit] = function["configure"].strings();
            profile.query[unit] = function["query"].string();
            for (const JsonNode &range : function["ranges"].items())
                profile.ranges[unit].append(range.number());
        }
    }
    if (node["release"].exists())
        profile.release = node["release"].strings();
    if (const JsonNode accuracy = node["accuracy"]; accuracy.exists())
        profile.accuracy = {accuracy["percent_of_reading"].number(), accuracy["offset"].number()};
    profile.isSimulated = node["simulated"].flag();
    return profile;
}

const MeterData &meterData()
{
    static const MeterData data = [] {
        const JsonNode root = *loadFile(u":/meters.json"_s, 65536, JsonNode::parse);
        MeterData read;
        for (const JsonNode &link : root["serial_links"].items()) {
            read.links.append(
                {readSerialFormat(link["characters"],
                                  link["baud"].integer(1, SerialSettings::fastestBaud)),
                 link["line_end"].optionalString().toLatin1(), link["greeting"].strings()});
        }
        for (const JsonNode &meter : root["meters"].items())
            read.profiles.append(readProfile(meter, read.profiles.value(0)));
        Q_ASSERT(!root.fault());
        return read;
    }();
    return data;
}

} // namespace

QStringList MeterProfile::commandsFor(Unit unit, double largest) const
{
    constexpr double roundingMargin = 1e-9;
    const double value = unit == Unit::Milliamp ? largest / 1000 : largest;
    const auto index = std::ranges::count_if(
        ranges.value(unit), [&](double range) { return range < value - roundingMargin; });
    QStringList commands = configure.value(unit);
    commands.replaceInStrings(u"%1", shortNumber(value));
    return commands.replaceInStrings(u"%2", QString::number(index));
}

const MeterProfile &MeterProfile::forIdentity(const QString &identity)
{
    for (const MeterProfile &profile : meterData().profiles) {
        if (std::ranges::any_of(profile.models, [&](const QString &model) {
                return identity.contains(model, Qt::CaseInsensitive);
            }))
            return profile;
    }
    return meterData().profiles.first();
}

const QList<MeterLink> &meterLinks()
{
    return meterData().links;
}

} // namespace dam
