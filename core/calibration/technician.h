#pragma once

#include "calibration/record.h"
#include "catalogue/model.h"

#include <functional>

namespace dam {

using AnswerTest = std::function<bool(const QString &answer)>;

/// Whoever stands at the bench. The calls come on the procedure's thread, and block it. Answers are
/// as they were typed.
class Technician
{
public:
    Technician() = default;
    virtual ~Technician() = default;
    Q_DISABLE_COPY_MOVE(Technician)

    virtual void tell(const Text &status) = 0;
    /// The record has been saved with more in it.
    virtual void show(const Record &record) = 0;
    /// Returns once the reference is on this channel. For an output, it gives the loadWarning().
    virtual Result<> hookUp(const Channel &channel, const Range &range) = 0;
    /// Returns once `value` is applied to the input: with nothing, or with what was applied
    /// instead.
    virtual Result<QString> apply(const Text &instruction, const Quantity &value) = 0;
    /// Returns what the technician reads on the meter.
    virtual Result<QString> enterReading(const Text &question) = 0;
    /// Whether the last answer counts as it is, though it is far from what was expected. If not, it
    /// is asked for again. `isPlausible` tells whether another answer would raise no doubt.
    virtual bool standsBy(const Text & /*doubt*/, const AnswerTest & /*isPlausible*/) { return false; }
    /// After a channel that was done by hand: the number of a point to measure again, or nothing.
    virtual Result<QString> review(const Text &question, const ChannelRun &run) = 0;
    virtual bool wantsRetry(const Error &error) = 0;
};

} // namespace dam
