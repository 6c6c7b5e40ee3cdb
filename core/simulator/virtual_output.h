#pragma once

#include "base/clock.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace dam::sim {

/// What a meter would find on an output's terminals.
struct Signal
{
    double value = 0; ///< V or mA; 0 or 1 for a contact
    bool isCurrent = false;
};

using Terminals = std::function<Signal()>;

/// What an output's terminals carry, and what they would carry if something happened now.
struct OutputState
{
    Signal now;
    Signal afterPowerCycle;
    /// After a trip or on an emergency input; without either, as after a power cycle.
    Signal onFallback;
    /// Where a ramp will end.
    Signal settled;
};

/// A converter whose code follows its target at a limited rate.
struct VirtualOutput
{
    double code = 0;
    /// A fault of the analog side, as a fraction of the value.
    double gainError = 0;
    /// A fault too: the terminals stay as they are, whatever is written.
    bool isStuck = false;

    /// Rate code 0 is immediate; 1 is 0.0625 V/s or 0.125 mA/s; each further one doubles it.
    void rampTowards(double target, int rateCode, bool isCurrent, double unitsPerCode,
                     Duration elapsed)
    {
        const double unitsPerSecond = (isCurrent ? 0.125 : 0.0625) * std::pow(2, rateCode - 1);
        const double reach = unitsPerSecond / unitsPerCode * Seconds(elapsed).count();
        if (!isStuck)
            code = rateCode == 0 ? target : std::clamp(target, code - reach, code + reach);
    }
};

} // namespace dam::sim
