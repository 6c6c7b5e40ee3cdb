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
    /// In percent of span, rising.
    QList<double> levels{0, 25, 50, 75, 100};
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
    QList<Stop> routeFor(const Channel &channel) const;
    /// Touches no module.
    Result<> check() const;
};

/// From "0, 25, 50" or "0; 12,5; 25".
Result<QList<double>> parseLevels(const QString &text);
/// The largest signal of the range, without its sign.
Quantity reachOf(const Range &range);
/// The analog channels that have terminals and a span: no counter, mean or raw code.
QList<const Channel *> channelsToCalibrate(const Model &model);
/// An analog channel by its name or its value's, or all of them for "all".
Result<QList<const Channel *>> channelsNamed(const Model &model, const QString &name);

/// What could disturb the run, or spoil its record. `snapshot` should hold every point.
QList<Text> warningsBefore(const Procedure &procedure, const Snapshot &snapshot, QDate today);
/// What must be said before the outputs among them are driven. Empty if there are none.
Text loadWarning(const QList<const Channel *> &channels);
/// How the reference is connected to the channel.
Circuit hookUpOf(const Channel &channel, const Range &range);

} // namespace dam
