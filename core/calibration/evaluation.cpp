#include "calibration/evaluation.h"
#include "calibration/uncertainty.h"

#include <cmath>

namespace dam {

namespace {

PointResult judge(const ChannelRun &run, const MeasuredPoint &point)
{
    constexpr double roundingMargin = 1e-9; // an error on the limit passes
    PointResult result{.error = run.percentOfSpan(point.mean() - point.nominal),
                       .limit = run.tolerance};
    if (const auto budget = Budget::of(run, point)) {
        result.uncertainty = run.percentOfSpan(budget->expanded());
        result.limit -= run.rule == Rule::Guarded ? *result.uncertainty : 0;
    }
    if (point.readback)
        result.readbackError = run.percentOfSpan(*point.readback - point.mean());
    const bool readsBack =
        std::abs(result.readbackError.value_or(0)) <= run.readbackTolerance + roundingMargin;
    result.passes = readsBack && std::abs(result.error) <= result.limit + roundingMargin;

    const double uncertainty = result.uncertainty.value_or(0);
    const bool isCoarse = run.resolution && leastDecidingRatio * uncertainty > run.tolerance;
    result.isUndecided = !result.passes && readsBack && isCoarse
                         && std::abs(result.error) <= run.tolerance + uncertainty;
    return result;
}

std::optional<Fit> fitLine(const ChannelRun &run)
{
    const auto count = double(run.points.size());
    double meanX = 0;
    double meanY = 0;
    for (const MeasuredPoint &point : run.points) {
        meanX += point.nominal / count;
        meanY += point.mean() / count;
    }
    double spread = 0;
    double covariance = 0;
    for (const MeasuredPoint &point : run.points) {
        spread += (point.nominal - meanX) * (point.nominal - meanX);
        covariance += (point.nominal - meanX) * (point.mean() - meanY);
    }
    if (qFuzzyIsNull(spread))
        return std::nullopt;
    Fit fit{covariance / spread, meanY - covariance / spread * meanX};
    for (const MeasuredPoint &point : run.points)
        fit.linearity = std::max(
            fit.linearity,
            run.percentOfSpan(std::abs(point.mean() - fit.gain * point.nominal - fit.offset)));
    return fit;
}

void raise(std::optional<double> &largest, double value)
{
    largest = std::max(largest.value_or(0), value);
}

} // namespace

Text titleOf(Verdict verdict)
{
    if (verdict == Verdict::Incomplete)
        return Text::tr("Incomplete");
    return verdict == Verdict::Pass ? Text::tr("Pass") : Text::tr("Fail");
}

Text PointResult::title() const
{
    if (isUndecided)
        return Text::tr("Undecided");
    return titleOf(passes ? Verdict::Pass : Verdict::Fail);
}

bool Evaluation::hasUndecided() const
{
    return std::ranges::any_of(points, &PointResult::isUndecided);
}

Evaluation evaluate(const ChannelRun &run)
{
    Evaluation evaluation{.fit = fitLine(run)};
    for (const MeasuredPoint &point : run.points) {
        const PointResult result = judge(run, point);
        evaluation.points.append(result);
        evaluation.largestError = std::max(evaluation.largestError, std::abs(result.error));
        if (result.uncertainty)
            raise(evaluation.uncertainty, *result.uncertainty);
        if (point.samples.size() > 1)
            raise(evaluation.repeatability, run.percentOfSpan(point.deviation()));
        for (const MeasuredPoint &rising : run.points) {
            if (point.isFalling && !rising.isFalling && rising.level() == point.level())
                raise(evaluation.hysteresis,
                      run.percentOfSpan(
                          std::abs(point.mean() - point.nominal - rising.mean() + rising.nominal)));
        }
    }
    if (evaluation.uncertainty > 0)
        evaluation.testUncertaintyRatio = run.tolerance / evaluation.uncertainty.value_or(1);

    if (std::ranges::any_of(evaluation.points, &PointResult::fails))
        evaluation.verdict = Verdict::Fail;
    else if (!run.points.isEmpty() && run.points.size() == run.plannedPoints
             && !evaluation.hasUndecided())
        evaluation.verdict = Verdict::Pass;
    return evaluation;
}

} // namespace dam
