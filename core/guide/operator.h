#pragma once

#include "base/result.h"
#include "catalogue/model.h"

#include <functional>

namespace dam {

/// What a guided procedure wants of a person. The answer is what was typed, or the index of a
/// choice.
struct Question
{
    enum Kind {
        Connect, ///< leads are to be moved; there is nothing to type
        Apply, ///< a signal is to be applied; another value may be typed if that is what was
               ///< applied
        Entry,
        Review, ///< a chance to correct something; an empty answer declines it
        Summary, ///< the same, at the end of a run of several parts
        Retry, ///< after a fault; any answer tries again
        Choice,
        Doubt, ///< a choice that may go unanswered, where nobody is there to look
    };

    Kind kind = Entry;
    Text text;
    /// What must be said before an output is driven.
    Text warning;
    /// Names what is to be typed.
    Text hint;
    QList<Text> choices;
    /// The channel that it is about, and how that is to be wired.
    const Channel *channel = nullptr;
    Circuit circuit;
    /// What is to be applied.
    Quantity signal;
    /// What a review is about, headings first, and whether it looks as if it needs one.
    QList<QList<Text>> table;
    bool isAdvised = false;
};

using AnswerTest = std::function<bool(const QString &answer)>;

/// Whoever a guided procedure talks to. The calls come on the procedure's thread, and a question
/// blocks it. Stopping the job ends a question as cancelled.
class Operator
{
public:
    Operator() = default;
    virtual ~Operator() = default;
    Q_DISABLE_COPY_MOVE(Operator)

    virtual Result<QString> ask(const Question &question) = 0;
    /// What the procedure is doing. The next status or question replaces it.
    virtual void showProgress(const Text &status) = 0;
    /// Whether the last answer counts as it is, though it is far from what was expected. If not, it
    /// is asked for again. `isPlausible` tells whether another answer would raise no doubt.
    virtual bool standsBy(const Text & /*doubt*/, const AnswerTest & /*isPlausible*/)
    {
        return false;
    }

    Result<QString> askForReading(const Text &question);
    /// Returns the index of the answer.
    Result<int> choose(const Text &question, const QList<Text> &answers);
    /// Fails as cancelled unless the answer is `action`.
    Result<> consent(const Text &question, const Text &action);
};

} // namespace dam
