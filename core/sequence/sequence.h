#pragma once

#include "base/result.h"
#include "catalogue/range.h"

namespace dam {

/// From `time` on, in seconds from the start, an output holds `value`.
struct Step
{
    double time = 0;
    double value = 0;

    bool operator==(const Step &) const = default;
};

using Sequence = QList<Step>;

constexpr qsizetype mostSteps = 200000;
/// Thirty days.
constexpr double longestSequence = 30 * 86400.0;

struct Waveform
{
    enum Shape { Jump, Ramp, Triangle, Sine, LoopCheck };

    Shape shape = LoopCheck;
    double from = 0; ///< a loop check spans the range, whatever these two say
    double to = 0;
    /// Of one cycle. A jump holds each of its two levels, and a loop check each of its, this long.
    double seconds = 5;
    int cycles = 1;
};

Text titleOf(Waveform::Shape shape);
/// Fails if it leaves the range or the limits above.
Result<Sequence> sequenceOf(const Waveform &waveform, const Range &range);

} // namespace dam
