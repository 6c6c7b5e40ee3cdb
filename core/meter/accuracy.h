#pragma once

#include "base/result.h"
#include "catalogue/value.h"

namespace dam {

/// What a reference's maker states: ±(percent of reading + percent of range + an offset).
struct Accuracy
{
    double percentOfReading = 0;
    double offset = 0;
    double percentOfRange = 0;
    /// The reference's own range that this holds for, or 0.
    double range = 0;
    /// Of the offset and the range. None stands for the unit of whichever channel is checked.
    Unit unit = Unit::None;

    /// From "0.05%+0.002", or with the reference's range: "100 mA: 0.05% + 0.005%".
    static Result<Accuracy> parse(const QString &text);
    /// In the form that parse() takes.
    QString toString() const;
    /// "±(0.05 % of reading + 0.005 % of the 100 mA range)"
    Text describe(Unit channelUnit) const;

    double halfWidthAt(double reading) const;
    /// Whether it holds for signals in that unit and up to that size.
    bool covers(const Quantity &largest) const;

    bool operator==(const Accuracy &) const = default;
};

/// The one for the smallest range that covers the signal.
std::optional<Accuracy> accuracyFor(const QList<Accuracy> &stated, const Quantity &largest);

} // namespace dam
