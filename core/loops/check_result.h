#pragma once

#include "history/history_entry.h"
#include "loops/gauge.h"
#include "plant/plant_file.h"

namespace dam {

enum class CheckKind { Loop, LossOfMaster, EmergencyInput };

/// Open is what was not tried, or could not be.
enum class CheckState { Open, Pass, Fail, Stale };
inline constexpr Names<CheckState, 4> checkStateNames{{{CheckState::Open, "open"},
                                                       {CheckState::Pass, "pass"},
                                                       {CheckState::Fail, "fail"},
                                                       {CheckState::Stale, "stale"}}};
Text titleOf(CheckState state);

/// From the weakest to the strongest.
enum class Evidence { Setpoint, Person, Measurement };
inline constexpr Names<Evidence, 3> evidenceNames{{{Evidence::Setpoint, "setpoint"},
                                                   {Evidence::Person, "person"},
                                                   {Evidence::Measurement, "measurement"}}};
Text titleOf(Evidence evidence);

/// What a result holds for. When any of it changes, the result is stale.
struct CheckBasis
{
    /// With the port's name in the plant file, which is the same on every computer.
    QString place;
    QString channel;
    QString model;
    QString serialNumber;
    QString scale;
    /// By the point's name: what the module held, and what the plant file had saved.
    QMap<QString, QString> held;
    QMap<QString, QString> saved;

    /// A setting that `snapshot` or the entry does not know is left out.
    static CheckBasis of(CheckKind kind, const ModuleEntry &entry, const Channel &channel,
                         const Snapshot &snapshot, const PlantFile &file);
};

/// In the result's unit.
struct CheckPoint
{
    double expected = 0;
    /// Empty if there was no valid reading, or the person only said that it was wrong.
    std::optional<double> observed;
    bool passes = false;
};

/// A loop check, or the fail-safe test of one output.
struct CheckResult
{
    CheckKind kind = CheckKind::Loop;
    QString module;
    QString tag;
    CheckBasis basis;
    bool isSimulated = false;

    CheckState verdict = CheckState::Open;
    /// For scripts: "reversed", "stuck", "crossed" and the like. Empty for a pass.
    QString fault;
    Text finding;
    std::optional<Evidence> evidence;
    QString unit;
    int decimals = 0; ///< negative for a contact
    double tolerance = 0; ///< in percent of span
    QList<CheckPoint> points;

    // Of a loss of the master, in seconds.
    std::optional<double> timeout;
    std::optional<double> reaction;
    /// The module could not be watched meanwhile, so it may have been sooner.
    bool isReactionABound = false;

    QString checker;
    /// The result that it follows, whatever the clocks of two computers say.
    QString earlierId;
    // These come from the history.
    QString id;
    QDateTime time;
    QString note;

    void conclude(CheckState state, const QString &faultName, const Text &words);
    Text format(std::optional<double> value) const;
    /// "0 → 0.2; 25 → 25.1; 50 → 49.8 Hz"
    Text describeReadings() const;
    Text describeReaction() const;
    QJsonValue valueToJson(std::optional<double> value) const;
    QJsonArray pointsToJson() const;

    HistoryEntry toEntry() const;
    static CheckResult of(const HistoryEntry &entry);
};

} // namespace dam
