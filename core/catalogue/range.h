#pragma once

#include "base/text.h"
#include "catalogue/value.h"

namespace dam {

/// One range of an analog channel, and the straight line between its codes and its values.
struct Range
{
    QString name; ///< as scripts write it: "4..20mA"
    QString sensor; ///< "Pt100", or a thermocouple's type: "K"
    Code selector; ///< what the range register holds; -1 if there is none
    Unit unit = Unit::None;
    double low = 0;
    double high = 0;
    Code first;
    Code last;
    double valueAtZero = 0;
    double step = 0;
    bool isThermocouple = false;
    /// It stands for a number format. Its ends are all that the format can hold, and mean nothing.
    bool isOpen = false;
    /// Its codes are those of a float, and far finer than any module.
    bool isFloat = false;

    double span() const { return high - low; }
    bool contains(Code code) const;
    /// Also takes what the first and last codes really give, which may lie just outside.
    bool contains(double value) const;

    /// Outside, but where a sound transmitter still measures: from 3.8 to 20.5 mA, and by the same
    /// shares of any other range.
    bool isJustBeyond(Code code) const;
    Quantity quantityOf(Code code) const;
    /// The nearest code; the lower one on a tie.
    Code codeOf(double value) const;
    double percentOf(double value) const { return 100 * (value - low) / span(); }
    double valueAt(double percent) const { return low + span() * percent / 100; }
    /// Where an output does least: 0 V, 0 mA or 4 mA.
    double rest() const;

    /// Enough to tell neighbouring codes apart.
    int decimals() const;
    QString format(double value) const;
    /// The step between codes, or what a float is good for.
    double resolution() const;
    /// With no digit that is finer than the resolution: "4.00 mA" for the code nearest to 4 mA.
    QString readout(double value) const;
    /// "4 to 20 mA"
    Text title() const;
};

/// How many decimals a value has that moves in steps of this size.
int decimalsSupportedBy(double resolution);

} // namespace dam
