#include "loops/loop_diagnosis.h"

namespace dam {

namespace {

// In percent of span. Noise and drift stay below it.
constexpr double leastMovement = 10;

double spreadOf(const QList<double> &values)
{
    const auto [lowest, highest] = std::ranges::minmax(values);
    return highest - lowest;
}

/// Whether it has moved at each step, and with or against the other each time.
bool movesInStep(const QList<double> &values, const QList<double> &expected)
{
    if (values.size() != expected.size() || spreadOf(values) < leastMovement)
        return false;
    const double gain = (values.last() - values.first()) / (expected.last() - expected.first());
    for (qsizetype i = 1; i < values.size(); ++i) {
        const double onLine = values.first() + gain * (expected[i] - expected.first());
        if (!isNear(values[i], onLine, spreadOf(values) / 4))
            return false;
    }
    return true;
}

QList<Text> othersThatMoved(const QList<LoopStep> &steps, const QList<double> &expected,
                            const Gauge &gauge, const QString &watched)
{
    QMap<std::pair<ModuleId, int>, QList<double>> courses;
    for (const LoopStep &step : steps) {
        for (const InputReading &input : step.inputs) {
            if (input.percent)
                courses[input.key].append(*input.percent);
        }
    }
    QList<Text> moved;
    for (const InputReading &input : steps.first().inputs) {
        const bool isOwn = input.tag.compare(watched, Qt::CaseInsensitive) == 0;
        if (!isOwn && input.gauge.isContact() == gauge.isContact()
            && movesInStep(courses.value(input.key), expected))
            moved.append(input.title);
    }
    return moved;
}

bool isReversed(const QList<LoopStep> &steps, double tolerance)
{
    return std::ranges::all_of(steps, [&](const LoopStep &step) {
        return isNear(step.observed, 100 - step.expected, std::max(tolerance, leastMovement));
    });
}

Text describeWorstError(const QList<LoopStep> &steps, const Gauge &gauge, double tolerance)
{
    const auto errorOf = [](const LoopStep &step) {
        return std::abs(step.observed.value_or(0) - step.expected);
    };
    const LoopStep worst = std::ranges::max(steps, {}, errorOf);
    return Text::tr("It is %1 % of span off at %2. The tolerance is %3 %.")
        .arg(fixedNumber(errorOf(worst), 1), gauge.format(worst.expected), shortNumber(tolerance));
}

} // namespace

void judgeLoop(CheckResult &result, const QList<LoopStep> &steps, const Gauge &gauge,
               const QString &watched)
{
    QList<double> expected;
    QList<double> observed;
    for (const LoopStep &step : steps) {
        result.points.append({gauge.valueAt(step.expected),
                              {},
                              isNear(step.observed, step.expected, result.tolerance)});
        expected.append(step.expected);
        if (step.observed) {
            result.points.last().observed = gauge.valueAt(*step.observed);
            observed.append(*step.observed);
        }
    }
    const Text others = Text::list(othersThatMoved(steps, expected, gauge, watched));
    if (std::ranges::all_of(result.points, &CheckPoint::passes)) {
        result.conclude(CheckState::Pass, {},
                        others.isEmpty() ? Text() : Text::tr("%1 moved with it.").arg(others));
        return;
    }

    const bool isComplete = observed.size() == steps.size();
    const bool standsStill =
        observed.isEmpty()
        || (isComplete && spreadOf(observed) < spreadOf(expected) / leastMovement);
    if (standsStill && !others.isEmpty()) {
        result.conclude(CheckState::Fail, u"crossed"_s,
                        Text::tr("%1 did not move, but %2 did. The wires may be crossed.")
                            .arg(watched, others));
    } else if (!isComplete) {
        const auto lacking = std::ranges::find(steps, Position(), &LoopStep::observed);
        const Text pattern = result.evidence == Evidence::Person
                                 ? Text::tr("It was not seen to reach %1.")
                                 : Text::tr("There was no valid reading at %1.");
        result.conclude(CheckState::Fail, u"unseen"_s,
                        pattern.arg(gauge.format(lacking->expected)));
    } else if (standsStill) {
        result.conclude(CheckState::Fail, u"stuck"_s,
                        Text::tr("It is stuck at %1.").arg(gauge.format(observed.first())));
    } else if (isReversed(steps, result.tolerance)) {
        result.conclude(CheckState::Fail, u"reversed"_s, Text::tr("It is reversed."));
    } else {
        result.conclude(CheckState::Fail, u"inaccurate"_s,
                        describeWorstError(steps, gauge, result.tolerance));
    }
}

} // namespace dam
