#pragma once

#include "catalogue/assumption.h"
#include "catalogue/point.h"
#include "catalogue/range.h"
#include "catalogue/wiring.h"
#include "link/station.h"

#include <QMap>

namespace dam {

using PointList = QList<const Point *>;

/// A value of another point, with which a channel's readings mean nothing.
struct Exclusion
{
    int point = 0; ///< in Model::points
    Value value;
    Text reason;
    /// As opposed to a channel that is simply not in use.
    bool isFault = true;
};

/// How a channel is wired while a setting has a certain value, as in differential mode.
struct OtherWiring
{
    int point = 0; ///< in Model::points
    Value value;
    QStringList terminals;
    /// The names of those that it then has.
    QStringList ranges;
};

struct Channel
{
    enum Kind { AnalogOutput, AnalogInput, DigitalOutput, DigitalInput };

    QString name;
    Text title;
    int index = 0; ///< in Model::channels
    int number = 0; ///< as on the terminals
    Kind kind = AnalogOutput;
    int group = 0; ///< in the file's list of channels
    /// With none, only raw codes are shown.
    QList<Range> ranges;
    /// The module does not tell its range, so the user does.
    bool isRangeStated = false;
    /// As from the factory, where that is known. A stated range is this until the user says.
    QString usualRange;
    /// For a mean: the channels that must agree on a range for it to have one.
    QList<int> rangeSources;
    QList<Exclusion> exclusions;
    /// In percent of span; 0 where the manual gives none.
    double accuracy = 0;
    double readbackAccuracy = 0;
    /// The positive and negative terminal for each unit, where they are known. For °C, those of a
    /// sensor's one end come before as many of the other.
    QMap<Unit, QStringList> terminals;
    std::optional<OtherWiring> otherWiring;

    bool isAnalog() const { return kind == AnalogOutput || kind == AnalogInput; }
    bool isRaw() const { return isAnalog() && ranges.isEmpty(); }
    bool isOutput() const { return kind == AnalogOutput || kind == DigitalOutput; }
    const Range *rangeNamed(const QString &wanted) const;
};

/// How a model is told from others.
struct Signature
{
    enum Kind { TypeRegister, TypeElsewhere, VersionText, ComputerLink, None };

    Kind kind = TypeRegister;
    quint16 type = 0;
    std::optional<QString> suffix;
    QString text; ///< what the version text begins with
    /// Of the text, or of a type that is not where the family has it.
    Block block;

    bool hasOwnBlock() const { return kind == VersionText || kind == TypeElsewhere; }
    bool fitsType(quint16 heard, const QString &heardSuffix) const
    {
        return kind == TypeRegister && type == heard && suffix.value_or(heardSuffix) == heardSuffix;
    }
    bool fitsText(const QString &heard, const Block &place) const
    {
        return kind == VersionText && place == block && heard.startsWith(text, Qt::CaseInsensitive);
    }
};

/// A write that makes the module do something, and that cannot be read back.
struct Action
{
    QString name;
    Text label;
    /// What the user should know first. Empty for a harmless one.
    Text warning;
    int channel = -1; ///< in Model::channels
    Request request;
};

struct Eeprom
{
    int files = 0;
    int bytesPerFile = 0;
    int bytesPerRecord = 1;
};

/// One kind of module, as its file in the catalogue declares it.
struct Model
{
    QString name;
    Text description;
    QString source; ///< the file that it came from
    /// Its file, with whatever that includes. A correction starts from this.
    QJsonObject definition;
    Station factory;
    QString factoryHost;
    Signature signature;
    QStringList idleKeys; ///< besides those of its points
    QList<Channel> channels;
    QList<Point> points;
    QList<Action> actions;
    /// The headings of points that belong to no channel, by Point::group().
    QList<std::pair<QString, Text>> groups;
    std::optional<Request> feed; ///< the write that feeds the watchdog
    Eeprom eeprom;
    QList<Assumption> assumptions;
    Wiring wiring;

    /// Names the keys of its file that have no effect. Empty if there are none.
    Text describeIdleKeys() const;
    bool isUsers() const { return !source.startsWith(u':'); }
    /// Without one, the module is only recognised and given its address.
    bool hasMap() const { return !channels.isEmpty(); }
    /// As it comes, with nothing confirmed.
    bool drivesOutputs() const;
    /// Its watchdog has no feed register, and takes any request for a sign of life.
    bool isFedByTraffic() const { return !feed && point(Role::WatchdogEnabled); }

    const Point *point(const QString &wanted) const;
    const Point *point(Role role) const;
    /// For Role::Rate, gives the rate that all channels share if the channel has none of its own.
    const Point *point(const Channel &channel, Role role) const;
    /// Each name must be a point. No names gives all points.
    Result<PointList> pointsNamed(const QStringList &names) const;
    PointList allPoints() const;
    PointList pointsWhere(const std::function<bool(const Point &)> &isWanted) const;

    Result<const Action *> actionNamed(const QString &wanted) const;
    Result<const Assumption *> assumptionNamed(const QString &id) const;
    /// The claims of the assumptions that it rests on, but for the `confirmed` ones and
    /// those about other ranges than `range`, if that is known.
    Text claimsAbout(const Point &point, const QStringList &confirmed, const Range *range) const;
    /// Whether it may not be written before one more of them is confirmed. A point that came locked
    /// stays so in a `range` whose scale has a trial of its own, until that is passed too.
    bool isLocked(const Point &point, const QStringList &confirmed,
                  const Range *range = nullptr) const;

    const Channel *channel(const QString &wanted) const;
    const Channel *channelOf(const Point &point) const;
    QList<const Channel *> channelsOf(Channel::Kind kind) const;
    /// The point that selects the range by which `point` is scaled, if any.
    const Point *rangePointOf(const Point &point) const;
    /// The writable points of a channel that its range scales, the output first.
    PointList codedPointsOf(const Channel &channel) const;
    /// The digital input that sends an output to its emergency value: the one with its number.
    const Channel *emergencyInputOf(const Channel &output) const;
    /// The points that tell whether an output is at its safe or emergency value.
    PointList fallbackCausesOf(const Channel &output) const;
};

/// What an output goes to when its master stops: its safe value, or on a module that resets, its
/// power-on value. Null if the model has no such thing.
const Point *failurePointOf(const Model &model, const Channel &channel);
/// How long that takes. Null likewise.
const Point *failureTimeoutOf(const Model &model);

Error noMapError(const Model &model);

} // namespace dam
