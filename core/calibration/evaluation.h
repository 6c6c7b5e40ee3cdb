#pragma once

#include "calibration/channel_run.h"

namespace dam {

/// From best to worst.
enum class Verdict { Pass, Incomplete, Fail };

inline constexpr Names<Verdict, 3> verdictNames{
    {{Verdict::Pass, "pass"}, {Verdict::Incomplete, "incomplete"}, {Verdict::Fail, "fail"}}};

Text titleOf(Verdict verdict);

// Errors, uncertainties and limits are in percent of span.

/// With a smaller ratio of tolerance to uncertainty, a point near the limit cannot be decided.
constexpr double leastDecidingRatio = 3;

struct PointResult
{
    double error = 0;
    /// Expanded. Empty where the reference's accuracy is not given.
    std::optional<double> uncertainty;
    double limit = 0;
    std::optional<double> readbackError;
    bool passes = false;
    /// The reference is too coarse to tell.
    bool isUndecided = false;

    bool fails() const { return !passes && !isUndecided; }
    Text title() const;
};

/// The least-squares line: measured = gain × nominal + offset.
struct Fit
{
    double gain = 1;
    double offset = 0; ///< in the channel's unit
    double linearity = 0; ///< the largest distance of a point from the line
};

struct Evaluation
{
    QList<PointResult> points;
    double largestError = 0; ///< without its sign
    /// The largest difference between the rising and the falling error at one point.
    std::optional<double> hysteresis;
    /// The largest standard deviation of one point's samples.
    std::optional<double> repeatability;
    std::optional<Fit> fit;
    std::optional<double> uncertainty; ///< the largest
    std::optional<double> testUncertaintyRatio;
    Verdict verdict = Verdict::Incomplete;

    bool hasUndecided() const;
};

Evaluation evaluate(const ChannelRun &run);

} // namespace dam
