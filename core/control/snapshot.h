#pragma once

#include "catalogue/reading.h"
#include "control/identity.h"
#include "control/unfinished_work.h"

#include "link/place.h"
#include <memory>

namespace dam {

/// The words last read for a point.
struct Sample
{
    Words words;
    Quality quality = Quality::Unread;
    /// On a line that listens: when it was overheard. A range from the plant has no such time.
    std::optional<TimePoint> heardAt;
};

/// A module as the user names it.
struct Target
{
    Endpoint endpoint;
    Station station;
    const Model *model = nullptr; ///< what must be there; null takes whatever answers
    bool skipsIdentification = false;
    bool findsUnitId = false; ///< try usualUnitIds
    /// By the channel's name, for a model whose ranges cannot be read.
    QMap<QString, QString> statedRanges;

    /// What to expect at `endpoint` if nothing else is said: the factory settings of `model`, if
    /// any.
    static Target usual(const Endpoint &endpoint, const Model *model,
                        std::optional<Protocol> protocol = {});

    /// For a channel whose range cannot be read: its only one, or the one that the user has named.
    const Range *fixedRangeOf(const Channel &channel) const;
    /// As opposed to a serial module, perhaps behind a gateway.
    bool isEthernetModule() const { return model && !model->factoryHost.isEmpty(); }

    /// Whether a plant file would hold the same. It takes isSamePlace() to tell modules apart.
    bool operator==(const Target &other) const;
};

/// An Ethernet module may answer to every unit id, so its place is its whole line.
Place placeOf(const Target &target);
/// Whether both name the same device.
bool isSamePlace(const Target &one, const Target &other);

/// A module of the plant, whose place no other may take.
struct Neighbour
{
    Text title;
    Target target;
    /// Its saved ones, by which it is told from a new module at its place.
    QList<Write> settings;
    /// Its place is reserved, but nothing of it answers there.
    bool isPlanned = false;
};

Result<> checkVacant(const Target &place, const QList<Neighbour> &neighbours);

enum class Presence {
    Connecting,
    Online,
    Offline,
    Mismatch,
    Disconnected, ///< by the user
    Planned, ///< it has no hardware yet
};

Text titleOf(Presence presence);

/// All that is known of a module at one moment. A plain value, cheap to copy between threads.
struct Snapshot
{
    QString name; ///< in the plant, if it has one
    QString plant; ///< its file, under its real path
    /// It is not the module of that name yet, but is to replace it.
    bool isSpare = false;
    QMap<QString, QString> tags; ///< by the channel's name
    Target target;
    /// Where it will be once a new address or baud rate takes effect.
    std::optional<Station> nextStation;
    /// Likewise for a new IP.
    QString nextHost;
    /// The note at its place that matters most. It may be one that waits for Finish.
    std::shared_ptr<const UnfinishedWork> unfinished;
    QList<Neighbour> neighbours;
    std::optional<Identity> identity;
    /// The Exchange::connection() on which the identity was last confirmed; -1 if it is in doubt.
    int connection = -1;
    Presence presence = Presence::Connecting;
    std::optional<Error> trouble;
    /// The model of the different module that last answered in its place.
    const Model *newcomer = nullptr;
    QList<Sample> samples; ///< by Point::index
    bool isWriting = false;
    bool isPollingPaused = false;
    bool isFeedingPaused = false;
    /// The ids of the model's assumptions that have been confirmed for this firmware.
    QStringList confirmed;
    /// The job that confirms an assumption may write what is locked.
    bool isOnTrial = false;

    const Model *model() const { return target.model; }
    bool isAway() const { return presence != Presence::Online && presence != Presence::Connecting; }
    bool hasGivenWay() const { return trouble && trouble->kind == Error::Crowded; }
    /// It is away, and that is neither the user's doing nor another master's.
    bool isLost() const { return isAway() && !isLeftAlone() && !hasGivenWay(); }
    bool isLeftAlone() const
    {
        return presence == Presence::Disconnected || presence == Presence::Planned;
    }
    bool isOverheard() const { return target.station.line.listens; }
    /// `unfinished`, if it may be acted on unasked.
    std::shared_ptr<const UnfinishedWork> ownWork() const;
    Text describePresence() const;
    /// It has answered, as no model that we know.
    bool isForeign() const { return identity && !model() && !isAway(); }
    const Sample &sample(const Point &point) const { return samples[point.index]; }
    Reading reading(const Point &point) const;
    /// Unread for null, so that a model's optional roles need no test of their own.
    Reading reading(const Point *point) const { return point ? reading(*point) : Reading(); }
    /// The unconfirmed assumptions that the point rests on. Empty if there are none.
    Text doubtsAbout(const Point &point) const;
    /// In `range`, or else in the present one of its channel.
    bool isLocked(const Point &point, const Range *range = nullptr) const;
    /// Fails for a point that is read-only, absent or locked.
    Result<> checkWritable(const Point &point, const Range *range = nullptr) const;
    /// Which alarm of the channel is on, in words. Empty if none is.
    Text alarmOf(const Channel &channel) const;
    /// For an invalid reading that would be sound with its two words the other way round.
    bool hasWordsReversed(const Point &point) const;
    /// Whether the point was last read as holding that value.
    bool holds(const Write &write) const;
    /// The point's present value as a write, if it has a valid one.
    std::optional<Write> asWrite(const Point *point) const;

    /// The range last read, or the channel's only one. Null if unknown.
    const Range *rangeOf(const Channel &channel) const;
    /// How long the output takes to travel `distance` at its present rate.
    Duration rampTime(const Channel &channel, double distance) const;
    /// The safe or emergency point, if that is what drives the output now.
    const Point *fallbackInForce(const Channel &channel) const;
    /// Of the point's channel. Empty if it has none.
    QString tagOf(const QString &pointName) const
    {
        return tags.value(pointName.section(u'.', 0, 0));
    }
    /// With its tag, if it has one.
    Text titleOf(const Channel &channel) const;
    Text describePlace() const { return target.station.describe(target.endpoint); }
};

} // namespace dam
