#pragma once

#include "guide/borrowed_output.h"
#include "sequence/sequence.h"

#include <atomic>

namespace dam {

struct Endings
{
    Ending atEnd = Ending::Hold;
    /// Also after a fault.
    Ending atStop = Ending::Return;
};

/// Lets another thread hold a sequence, hurry it, and see where it is.
struct Pacing
{
    std::atomic<bool> isPaused = false;
    /// Set to go to the next step now, paused or not.
    std::atomic<bool> wantsNext = false;
    /// The last that was confirmed.
    std::atomic<qsizetype> step = -1;
    /// In the sequence's own seconds.
    std::atomic<double> position = 0;
};

/// Runs a sequence that was made for `range`, as one entry of the change log. Each step is timed
/// from the start, so nothing drifts; a step whose successor is already due is left out.
/// `progress` is told each step that has been confirmed. Returns how many were left out.
Result<qsizetype> play(ModuleClient &client, const Point &point, const Range &range,
                       const Sequence &sequence, Endings endings,
                       const std::function<void(const Step &)> &progress = {},
                       Pacing *pacing = nullptr);

Text describePlayed(qsizetype skipped);

} // namespace dam
