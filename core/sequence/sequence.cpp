#include "sequence/sequence.h"

#include <cmath>
#include <numbers>

namespace dam {

namespace {

// As often as a 9600 baud line can write, read back and still poll.
constexpr double stepsPerSecond = 10;
constexpr double mostStepsPerCycle = 4096;

/// From 0 to 1, at a phase from 0 to 1.
double levelAt(Waveform::Shape shape, double phase)
{
    if (shape == Waveform::Ramp)
        return phase;
    if (shape == Waveform::Triangle)
        return 1 - std::abs(2 * phase - 1);
    return (1 - std::cos(2 * std::numbers::pi * phase)) / 2;
}

/// One cycle. Its last step marks the end.
Sequence cycleOf(const Waveform &waveform, const Range &range)
{
    const double seconds = waveform.seconds;
    if (waveform.shape == Waveform::Jump)
        return {{0, waveform.from}, {seconds, waveform.to}, {2 * seconds, waveform.to}};
    Sequence steps;
    if (waveform.shape == Waveform::LoopCheck) {
        for (const int percent : {0, 25, 50, 75, 100, 75, 50, 25, 0, 0})
            steps.append({double(steps.size()) * seconds, range.valueAt(percent)});
        return steps;
    }
    // An even count puts a step on the peak.
    const int count =
        2 * int(std::clamp(std::round(seconds * stepsPerSecond / 2), 1.0, mostStepsPerCycle / 2));
    for (int i = 0; i <= count; ++i)
        steps.append({seconds * i / count, std::lerp(waveform.from, waveform.to,
                                                     levelAt(waveform.shape, double(i) / count))});
    return steps;
}

} // namespace

Text titleOf(Waveform::Shape shape)
{
    const std::array titles{Text::tr("Step"), Text::tr("Ramp"), Text::tr("Triangle"),
                            Text::tr("Sine"), Text::tr("Loop check, 0-25-50-75-100 %")};
    return titles.at(shape);
}

Result<Sequence> sequenceOf(const Waveform &waveform, const Range &range)
{
    if (waveform.shape != Waveform::LoopCheck
        && !(range.contains(waveform.from) && range.contains(waveform.to)))
        return Error{Error::BadInput, Text::tr("The sequence leaves the output's range."),
                     Text::tr("Keep it within %1.").arg(range.title())};
    const Error badLength{
        Error::BadInput, Text::tr("The sequence is too short or too long."),
        Text::tr("Give at least 0.1 s, and in all at most 30 days and %1 steps.").arg(mostSteps)};
    if (waveform.seconds < 1 / stepsPerSecond || waveform.cycles < 1)
        return badLength;
    const Sequence cycle = cycleOf(waveform, range);
    if (cycle.last().time * waveform.cycles > longestSequence
        || qint64(cycle.size()) * waveform.cycles > mostSteps)
        return badLength;

    Sequence steps;
    for (int i = 0; i < waveform.cycles; ++i) {
        if (i > 0)
            steps.removeLast();
        for (const Step &step : cycle)
            steps.append({i * cycle.last().time + step.time, step.value});
    }
    return steps;
}

} // namespace dam
