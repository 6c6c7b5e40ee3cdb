#pragma once

#include "loops/field_observer.h"

namespace dam {

/// One level of a loop check, in percent of span.
struct LoopStep
{
    /// Driven, or said to be applied.
    double expected = 0;
    Position observed;
    /// Every input of the plant that could be read meanwhile.
    InputReadings inputs;
};

/// Gives `result` its points, its verdict, and the name of what is wrong. `watched` is the input
/// that should have moved, by its tag.
void judgeLoop(CheckResult &result, const QList<LoopStep> &steps, const Gauge &gauge,
               const QString &watched);

} // namespace dam
