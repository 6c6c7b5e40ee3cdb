#pragma once

#include "base/result.h"

namespace dam {

/// Whoever has the module before them during a trial. The calls come on the trial's thread, and
/// block it.
class Witness
{
public:
    Witness() = default;
    virtual ~Witness() = default;
    Q_DISABLE_COPY_MOVE(Witness)

    /// Returns what was typed.
    virtual Result<QString> enter(const Text &question) = 0;
    /// Returns the index of the answer.
    virtual Result<int> choose(const Text &question, const QList<Text> &answers) = 0;

    /// Fails as cancelled unless the answer is `action`.
    Result<> consent(const Text &question, const Text &action)
    {
        const auto answer = choose(question, {action, Text::tr("Cancel")});
        if (answer && *answer != 0)
            return Error::cancelled();
        return statusOf(answer);
    }
};

} // namespace dam
