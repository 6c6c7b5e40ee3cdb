#include "calibration/uncertainty.h"

#include <cmath>
#include <map>

namespace dam {

namespace {

/// Student's t for 95.45 %, where the normal distribution has 2.
double coverageFor(double degreesOfFreedom)
{
    static const std::map<double, double> factors{
        {1, 13.97}, {2, 4.53},  {3, 3.31},  {4, 2.87},  {5, 2.65},  {6, 2.52},    {7, 2.43},
        {8, 2.37},  {9, 2.32},  {10, 2.28}, {12, 2.23}, {14, 2.20}, {16, 2.17},   {18, 2.15},
        {20, 2.13}, {25, 2.11}, {30, 2.09}, {40, 2.06}, {50, 2.05}, {100, 2.025}, {500, 2}};
    constexpr double roundingMargin = 1e-9;
    return std::prev(factors.upper_bound(std::max(degreesOfFreedom + roundingMargin, 1.0)))->second;
}

} // namespace

std::optional<Budget> Budget::of(const ChannelRun &run, const MeasuredPoint &point)
{
    if (!run.accuracy)
        return std::nullopt;
    const auto count = double(point.samples.size());
    // Both the stated accuracy and the last digit are rectangular distributions.
    Budget budget{run.halfWidthAt(point.mean()) / std::sqrt(3.0),
                  run.resolution.value_or(0) / std::sqrt(12.0),
                  point.deviation() / std::sqrt(count)};
    // Welch and Satterthwaite's formula. Only the scatter has finite degrees of freedom.
    if (run.resolution && budget.scatter > 0)
        budget.coverage =
            coverageFor((count - 1) * std::pow(budget.combined() / budget.scatter, 4));
    return budget;
}

double Budget::combined() const
{
    return std::hypot(reference, resolution, scatter);
}

QString uncertaintyText(double uncertainty)
{
    if (uncertainty <= 0)
        return u"0"_s;
    constexpr double roundingMargin = 1e-9;
    const auto decimalsFor = [](double value) {
        return 1 - int(std::floor(std::log10(value) + roundingMargin));
    };
    const double scale = std::pow(10.0, decimalsFor(uncertainty));
    const double raised = std::ceil(uncertainty * scale - roundingMargin) / scale;
    return fixedNumber(raised, std::max(decimalsFor(raised), 0));
}

int decimalsOfUncertainty(double uncertainty)
{
    return int(uncertaintyText(uncertainty).section(u'.', 1).size());
}

} // namespace dam
