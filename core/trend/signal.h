#pragma once

#include "plant/module_entry.h"

namespace dam {

/// A point as a trend or a recording shows it: under a name, and in one unit.
struct Signal
{
    const Point *point = nullptr;
    QString name;
    QString unit;
    /// Set if it is shown in process units.
    std::optional<ProcessScale> scale;
    /// The module has not told its range yet, so the unit is the saved range's, or none.
    bool isUnitInDoubt = false;

    /// Named as in "Feed valves: ao0.value FV-101", or without the module. The range decides the
    /// unit: the one last read, or else the saved one.
    static Signal of(const ModuleEntry &entry, const Snapshot &snapshot, const Point &point,
                     bool namesModule);
    /// The same in process units, if the channel has a scale.
    static std::optional<Signal> processOf(const ModuleEntry &entry, const Snapshot &snapshot,
                                           const Point &point, bool namesModule);

    /// Whether the point now has another unit than this, after a range change.
    bool isOutdated(const Snapshot &snapshot) const;
    /// Empty for a gap, which is also what a value in another unit gives.
    std::optional<double> number(const Snapshot &snapshot) const;
    /// For a file: the number, or the name of a choice. Empty for a gap.
    QString cell(const Snapshot &snapshot) const;
};

/// The live points that are worth a trace: values and read-backs.
PointList trendPointsOf(const Model &model);

} // namespace dam
