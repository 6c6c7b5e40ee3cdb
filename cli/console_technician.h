#pragma once

#include "calibration/procedure.h"
#include "calibration/technician.h"
#include "cli/command.h"

#include <future>

namespace dam::cli {

/// The answers that a script pipes in. One script repeats or corrects a reading that is far off, as a person
/// must, and another does not.
class ScriptedAnswers
{
public:
    /// `readings` is how many the run asks for.
    explicit ScriptedAnswers(qsizetype readings);
    ~ScriptedAnswers();
    Q_DISABLE_COPY_MOVE(ScriptedAnswers)

    /// Empty at the end of the input, or when stopped.
    std::optional<QString> next(const std::stop_token &stop);
    /// Whether the next line is meant to take the place of the last.
    bool correctsLast(const AnswerTest &isPlausible);
    /// The next line is passed over if it only repeats the last.
    void expectRepetition() { m_mayRepeat = true; }

private:
    std::optional<QString> takeLine(const std::stop_token &stop);
    bool readAhead(Duration patience);
    bool hasLinesToSpare();

    const qsizetype m_readings;
    qsizetype m_filledLines = 0; ///< that have been read so far
    QStringList m_ahead;
    bool m_hasEnded = false;
    QString m_last;
    bool m_mayRepeat = false;
    std::stop_source m_end;
    std::future<std::optional<QString>> m_pending;
};

/// With a meter on one channel, it asks nothing.
class ConsoleTechnician final : public Technician
{
public:
    ConsoleTechnician(const Invocation &call, const Procedure &procedure);

    const Record &latest() const { return m_latest; }

    void tell(const Text &status) override { showProgress(status); }
    void show(const Record &record) override { m_latest = record; }
    Result<> hookUp(const Channel &channel, const Range &range) override;
    Result<QString> apply(const Text &instruction, const Quantity &value) override;
    Result<QString> enterReading(const Text &question) override;
    bool standsBy(const Text &doubt, const AnswerTest &isPlausible) override;
    Result<QString> review(const Text &question, const ChannelRun &run) override;
    bool wantsRetry(const Error & /*error*/) override { return false; }

private:
    Result<> askConsent();

    const Invocation &m_call;
    const bool m_movesLeads;
    const bool m_needsConsent;
    Text m_unsaidWarning;
    std::optional<ScriptedAnswers> m_script;
    Record m_latest;
};

/// Says the question, and waits for a line. `remedy` is for an input that has ended.
Result<QString> askAtConsole(const Text &question, const Text &remedy, const std::stop_token &stop);

void printResults(const ChannelRun &run, const ChannelRun *asFound);

} // namespace dam::cli
