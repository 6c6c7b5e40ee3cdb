#pragma once

#include "calibration/record.h"
#include "catalogue/wiring.h"
#include "control/snapshot.h"
#include "meter/meter_address.h"
#include "meter/reference.h"

namespace dam {

/// What a calibration run is to do.
struct Procedure
{
    static constexpr int mostSamples = 100;
    static constexpr int mostLevels = 101;
    /// How far inside its ends an input is tested, in percent of span. At an end, its code is
    /// clipped.
    static constexpr double inputMargin = 2;

    QList<const Channel *> channels;
    /// By name. Each channel is checked in those that it has. With none, in the one that it is in.
    QStringList ranges;
    /// Rising, in percent of span unless they have a unit.
    QList<double> levels{0, 25, 50, 75, 100};
    Unit levelUnit;
    /// Voltage inputs share one source, and each of its settings.
    bool joinsInputs = true;
    bool goesBackDown = true;
    /// The time that the output's rate needs is added to it.
    Duration settling = 1s;
    int samples = 3;
    /// In percent of span. By default the model's accuracy.
    std::optional<double> tolerance;
    /// Of the reference, by quantity and range. With none, what is known of the meter.
    QList<Accuracy> accuracies;
    /// By default guarded. Without an accuracy, the rule is always the simple one.
    std::optional<Rule> rule;
    /// Without one, the technician types the readings.
    std::optional<MeterAddress> meter;
    Particulars particulars;
    std::optional<Record> asFound;
    /// A further file that the record is saved to.
    QString copyPath;

    struct Stop
    {
        double level = 0;
        bool isFalling = false;
    };

    /// Takes over all that the reference says of itself.
    Result<> use(const Reference &reference);
    /// From "0, 25, 50", "4, 12, 20 mA" or "100Ω; 138,5Ω".
    Result<> takePoints(const QString &text);
    /// In percent of span. Points that the range does not reach are left out.
    QList<Stop> routeFor(const Channel &channel, const Range &range) const;
    /// Touches no module.
    Result<> check() const;
};

/// From "0, 25, 50" or "0; 12,5; 25".
Result<QList<double>> parseLevels(const QString &text);
/// The largest signal of the range, without its sign.
Quantity reachOf(const Range &range);
/// For an RTD, that of a resistance box will do.
std::optional<Accuracy> accuracyFor(const QList<Accuracy> &stated, const Range &range);

/// The analog channels that have terminals and a span: no counter, mean or raw code.
QList<const Channel *> channelsToCalibrate(const Model &model);
/// Analog channels by their names or their values', with commas between, or "all".
Result<QList<const Channel *>> channelsNamed(const Model &model, const QString &name);

/// What could disturb the run, or spoil its record. `snapshot` should hold every point.
QList<Text> warningsBefore(const Procedure &procedure, const Snapshot &snapshot, QDate today);
/// What must be said before the outputs among them are driven. Empty if there are none.
Text loadWarning(const QList<const Channel *> &channels);
/// How the reference is connected to the channel.
Circuit hookUpOf(const Channel &channel, const Range &range, const OtherWiring *wiring = nullptr);

} // namespace dam
