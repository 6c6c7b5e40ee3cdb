#pragma once

#include "plant/saved_settings.h"

#include <QDateTime>
#include <QJsonObject>

namespace dam {

/// What the two ends of a channel's range mean in the process: 4 to 20 mA is 0 to 50 Hz.
struct ProcessScale
{
    double low = 0;
    double high = 100;
    QString unit;

    double valueOf(double signal, const Range &range) const;
    double percentOf(double value) const { return 100 * (value - low) / (high - low); }
    /// Whatever the letter case and the spaces.
    bool hasUnit(const QString &text) const;
    /// Four digits across the span.
    int mostDecimals() const;
    QString format(double signal, const Range &range) const;
    /// With no digit that is finer than the range's resolution.
    QString readout(double signal, const Range &range) const;
    /// "0 to 50 Hz"
    Text title() const;
    /// "0..50 Hz", the same in every language.
    QString toString() const;
    /// From that, "0-50 Hz", "0~50Hz" or "0 to 50 Hz". An empty text means no scale.
    static Result<std::optional<ProcessScale>> parse(const QString &text);
    bool operator==(const ProcessScale &) const = default;
};

struct ChannelLabel
{
    QString tag;
    std::optional<ProcessScale> scale;
    /// What it is for: "Feed to reactor 1".
    QString description;
    /// Where its wires land in the cabinet: "X1:3,4".
    QString terminal;
    /// Of an output: the tag of the input that reports what it has done, such as a position.
    QString feedback;

    /// From the texts of a form. Three empty ones mean no scale.
    static Result<ChannelLabel> parse(const QString &tag, const QString &low, const QString &high,
                                      const QString &unit);

    bool operator==(const ChannelLabel &) const = default;
};

/// By the channel's name.
using ChannelLabels = QMap<QString, ChannelLabel>;

/// What a plant file holds of one module.
struct ModuleEntry
{
    static constexpr int longestName = 100;

    QString name;
    Target target;
    ChannelLabels labels;
    Settings settings;
    /// A model that this computer has no file for, and the keys that only that model explains.
    QString missingModel;
    QJsonObject keptKeys;
    /// It has no hardware yet, and `settings` are those that it is to be given.
    bool isPlanned = false;
    /// When `settings` were last read from the module, if that is known.
    QDateTime backedUp;

    /// Its name, or failing that its model.
    Text title() const;
    ChannelLabel labelOf(const Point &point) const;
    /// "AO0 FV-101 · Read-back"
    Text titleOf(const Point &point) const;
    /// The name itself, if the model has no such point.
    Text titleOf(const QString &pointName) const;
    /// Its name, or failing that its place. The same in every language.
    QString scriptName() const;
    /// For settings that have just been read from the module.
    void takeBackup(const Settings &fresh);
    /// The module as its saved settings describe it.
    Snapshot savedSnapshot() const;
    /// The channel's only range, or the one that was saved. Null if unknown.
    const Range *savedRangeOf(const Channel &channel) const;
    /// Null forgets it. The saved values that the earlier range has scaled go with that.
    void setSavedRange(const Channel &channel, const Range *range);
    /// From "ao0=4..20mA", or "4..20mA" for each channel that has that range.
    Result<> nameRange(const QString &text);
    /// Turns each value in its channel's process unit into a percentage of span. "%" and the
    /// channel's own units keep their meaning, whatever the process unit is.
    Result<Assignments> inSignalTerms(Assignments assignments) const;
    /// Points out each "%" that is another percentage on its channel's process scale. Empty if none
    /// is.
    Text remarkOn(const Assignments &assignments) const;

    bool operator==(const ModuleEntry &) const = default;
};

using ModuleEntries = QList<ModuleEntry>;

/// "AO0 FV-101"
Text titleOf(const Channel &channel, const ChannelLabels &labels);

/// From work on a whole plant. Empty if it takes part.
Text whyLeftOut(const ModuleEntry &entry);
QList<Neighbour> neighboursOf(const ModuleEntries &entries);
/// The module with this name, or failing that the only one of this model.
Result<ModuleEntry> entryNamed(const ModuleEntries &entries, const QString &name);

/// A name that none of them has: the model's, if need be with the address or else a number.
QString freeName(const ModuleEntries &entries, const Target &target);

} // namespace dam
