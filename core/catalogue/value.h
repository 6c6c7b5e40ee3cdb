#pragma once

#include "base/literals.h"
#include "base/names.h"
#include "catalogue/unit.h"

#include <variant>

namespace dam {

/// A number as the module stores it. What it means depends on the point and its range.
struct Code
{
    /// A float's code counts millionths.
    static constexpr double floatStep = 1e-6;
    static constexpr qint64 farthest = 1'000'000'000'000'000;

    qint64 value = 0;

    bool operator==(const Code &) const = default;
};

struct Quantity
{
    double value = 0;
    Unit unit = Unit::None;

    /// "12.000 mA"
    QString toString(int decimals) const;
    /// "12 mA"
    QString toString() const;

    bool operator==(const Quantity &) const = default;
};

/// A state, a quantity, or text: the name of a choice, an IP address, what a display shows.
using Value = std::variant<bool, Quantity, QString>;

double rounded(double value, int decimals);
/// With a decimal point whatever the locale, and never "-0.000".
QString fixedNumber(double value, int decimals);
/// With no more digits than it needs, up to six decimals.
QString shortNumber(double value);

} // namespace dam
