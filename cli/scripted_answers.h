#pragma once

#include "base/clock.h"
#include "guide/operator.h"

#include <future>

namespace dam::cli {

/// The answers that a script pipes in. One script repeats or corrects a reading that is far off, as
/// a person must, and another does not.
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

} // namespace dam::cli
