#pragma once

#include "calibration/channel_run.h"

namespace dam {

/// The standard uncertainties of one point, in the channel's unit.
struct Budget
{
    double reference = 0;
    double resolution = 0;
    double scatter = 0;
    /// For about 95 %.
    double coverage = 2;

    /// Empty where the reference's accuracy is not given.
    static std::optional<Budget> of(const ChannelRun &run, const MeasuredPoint &point);

    double combined() const;
    double expanded() const { return coverage * combined(); }
};

/// To two significant digits, rounded up.
QString uncertaintyText(double uncertainty);
/// The decimals of that text, to which a result is rounded too.
int decimalsOfUncertainty(double uncertainty);

} // namespace dam
