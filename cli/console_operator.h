#pragma once

#include "cli/command.h"
#include "cli/scripted_answers.h"
#include "guide/operator.h"

namespace dam::cli {

/// The person at a terminal, or the script in their place.
class ConsoleOperator final : public Operator
{
public:
    /// Scripts count on the questions that a command asks, so each command says which those are.
    struct Manners
    {
        /// Waits for Enter while leads are moved.
        bool pausesToConnect = false;
        /// Waits for a yes after a warning.
        bool asksConsent = false;
        /// Asks where a reading or a result raises a doubt.
        bool asksInDoubt = false;
        /// Offers a review also where none is advised, and to a script.
        bool alwaysReviews = false;
        /// For a script that never corrects itself: how many readings it must give.
        std::optional<qsizetype> scriptedReadings;
        /// What to do if the input ends too soon.
        Text remedy;
        /// Applies a signal in the person's place.
        std::function<void(const Question &)> standIn;
        /// The question says itself what to type.
        bool asksVerbatim = false;
    };

    ConsoleOperator(const Invocation &call, Manners manners);

    Result<QString> ask(const Question &question) override;
    void showProgress(const Text &status) override { terminal::showProgress(status); }
    bool standsBy(const Text &doubt, const AnswerTest &isPlausible) override;

private:
    Result<QString> askForLine(const Text &question);
    Result<QString> askConsent();
    Result<QString> askToConnect(const Question &question);
    Result<QString> askToApply(const Question &question);
    Result<QString> askToReview(const Question &question);
    Result<QString> askToChoose(const Question &question);

    const Invocation &m_call;
    const Manners m_manners;
    std::optional<ScriptedAnswers> m_script;
    bool m_hasWarned = false;
};

} // namespace dam::cli
