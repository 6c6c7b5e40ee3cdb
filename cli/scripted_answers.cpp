#include "cli/scripted_answers.h"

#include "catalogue/value_parser.h"
#include "table/table_units.h"
#include "terminal/console.h"

namespace dam::cli {

namespace {

// A script may answer each question only as it comes.
constexpr auto longestScriptPause = 500ms;

bool isSameAnswer(const QString &one, const QString &other)
{
    const auto first = splitNumber(one);
    const auto second = splitNumber(other);
    return first && second && parseNumber(first->number) == parseNumber(second->number);
}

} // namespace

ScriptedAnswers::ScriptedAnswers(qsizetype readings)
    : m_readings(readings)
{
}

ScriptedAnswers::~ScriptedAnswers()
{
    m_end.request_stop();
}

/// False if no line has come.
bool ScriptedAnswers::readAhead(Duration patience)
{
    if (m_hasEnded)
        return false;
    if (!m_pending.valid())
        m_pending = std::async(std::launch::async, terminal::readLine, m_end.get_token());
    if (m_pending.wait_for(patience) != std::future_status::ready)
        return false;
    const std::optional<QString> line = m_pending.get();
    m_hasEnded = !line;
    if (!line)
        return false;
    m_ahead.append(*line);
    if (!line->trimmed().isEmpty())
        ++m_filledLines;
    return true;
}

/// A script that has just one line for each reading repeats nothing: its readings are equal.
bool ScriptedAnswers::hasLinesToSpare()
{
    constexpr qsizetype mostBlankLines = 1000;
    while (m_filledLines <= m_readings && m_ahead.size() < m_readings + mostBlankLines) {
        if (!readAhead(longestScriptPause))
            return !m_hasEnded;
    }
    return m_filledLines > m_readings;
}

bool ScriptedAnswers::correctsLast(const AnswerTest &isPlausible)
{
    if (!hasLinesToSpare())
        return false;
    if (m_ahead.isEmpty())
        readAhead(longestScriptPause);
    return !m_ahead.isEmpty() && isPlausible(m_ahead.first());
}

std::optional<QString> ScriptedAnswers::takeLine(const std::stop_token &stop)
{
    while (m_ahead.isEmpty() && !m_hasEnded && !stop.stop_requested())
        readAhead(50ms);
    if (m_ahead.isEmpty())
        return std::nullopt;
    return m_ahead.takeFirst();
}

std::optional<QString> ScriptedAnswers::next(const std::stop_token &stop)
{
    std::optional<QString> line = takeLine(stop);
    const bool mayRepeat = std::exchange(m_mayRepeat, false);
    if (mayRepeat && line && isSameAnswer(*line, m_last) && hasLinesToSpare())
        line = takeLine(stop);
    m_last = line.value_or(QString());
    return line;
}

} // namespace dam::cli
