#include "cli/console_technician.h"

#include "calibration/result_table.h"
#include "catalogue/value_parser.h"
#include "table/table_units.h"

namespace dam::cli {

namespace {

// A script may answer each question only as it comes.
constexpr auto longestScriptPause = 500ms;

qsizetype typedReadingsOf(const Procedure &procedure)
{
    qsizetype readings = 0;
    for (const Channel *channel : procedure.channels) {
        if (channel->isOutput() && !procedure.meter)
            readings += procedure.routeFor(*channel).size() * procedure.samples;
    }
    return readings;
}

bool isSameAnswer(const QString &one, const QString &other)
{
    const auto first = splitNumber(one);
    const auto second = splitNumber(other);
    return first && second && parseNumber(first->number) == parseNumber(second->number);
}

Error noAnswerError(const Text &remedy, const std::stop_token &stop)
{
    if (stop.stop_requested())
        return Error::cancelled();
    return {Error::NoAnswer, Text::tr("The input ended before the run did."), remedy};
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
        m_pending = std::async(std::launch::async, readLine, m_end.get_token());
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

ConsoleTechnician::ConsoleTechnician(const Invocation &call, const Procedure &procedure)
    : m_call(call)
    , m_movesLeads(procedure.channels.size() > 1 && !call.demo()
                   && !call.arguments().has("no-pause"))
    , m_needsConsent(typedReadingsOf(procedure) > 0 && isInputATerminal()
                     && !call.arguments().has("yes"))
    , m_unsaidWarning(loadWarning(procedure.channels))
{
    // A script that asks for the review takes a person's part, and may correct what it has typed.
    if (!isInputATerminal() && !call.arguments().has("review"))
        m_script.emplace(typedReadingsOf(procedure));
}

Result<> ConsoleTechnician::askConsent()
{
    const auto answer = enterReading(Text::tr("Press Enter to go on, or type n to cancel."));
    if (!answer)
        return answer.error();
    const QStringList agreements{{}, u"y"_s, u"yes"_s, u"是"_s};
    if (!agreements.contains(plainInput(*answer), Qt::CaseInsensitive))
        return Error::cancelled();
    return {};
}

Result<> ConsoleTechnician::hookUp(const Channel &channel, const Range &range)
{
    const Text warning = std::exchange(m_unsaidWarning, {});
    printMessage(warning);
    if (!m_movesLeads)
        return m_needsConsent && !warning.isEmpty() ? askConsent() : Result<>();

    const Circuit circuit = hookUpOf(channel, range);
    const Text instruction =
        Text::tr("Connect the reference to %1 (%2, %3).")
            .arg(channel.title, circuit.leads[0].terminal, circuit.leads[1].terminal);
    if (m_needsConsent) {
        printMessage(instruction);
        return askConsent();
    }
    return statusOf(enterReading(Text::sentences({instruction, Text::tr("Then press Enter.")})));
}

Result<QString> ConsoleTechnician::apply(const Text &instruction, const Quantity &value)
{
    if (!m_call.demo())
        return enterReading(Text::sentences(
            {instruction,
             Text::tr("Then press Enter, or type the value that is really applied.")}));
    printMessage(instruction);
    m_call.demo()->apply(value);
    return QString();
}

Result<QString> ConsoleTechnician::enterReading(const Text &question)
{
    const Text remedy = Text::tr("Run it at a terminal, or give --meter and one output channel.");
    if (!m_script)
        return askAtConsole(question, remedy, m_call.stop());
    printMessage(question);
    if (const auto line = m_script->next(m_call.stop()))
        return *line;
    return noAnswerError(remedy, m_call.stop());
}

bool ConsoleTechnician::standsBy(const Text &doubt, const AnswerTest &isPlausible)
{
    if (!m_script || m_script->correctsLast(isPlausible))
        return false;
    printMessage(doubt);
    m_script->expectRepetition();
    return true;
}

Result<QString> ConsoleTechnician::review(const Text &question, const ChannelRun &run)
{
    // A script that supplies the readings does not expect the question.
    const bool mayBeTypo =
        evaluate(run).verdict == Verdict::Fail && isInputATerminal() && !m_call.demo();
    if (!mayBeTypo && !m_call.arguments().has("review"))
        return QString();

    const ResultTable table = ResultTable::of(run, nullptr);
    for (const QString &line : alignedLines(QList<QList<Text>>{table.headings} + table.rows))
        printMessage(Text::plain(line));
    auto answer = enterReading(question);
    if (answer.failedWith(Error::NoAnswer))
        return QString();
    return answer;
}

Result<QString> askAtConsole(const Text &question, const Text &remedy, const std::stop_token &stop)
{
    printMessage(question);
    if (const auto line = readLine(stop))
        return *line;
    return noAnswerError(remedy, stop);
}

void printResults(const ChannelRun &run, const ChannelRun *asFound)
{
    const ResultTable table = ResultTable::of(run, asFound);
    printTable(QList<QList<Text>>{table.headings} + table.rows);
    for (const Text &note : table.notes)
        print(note.toString());
    print({});

    QList<QList<Text>> summary;
    for (const auto &[label, value] : table.summary)
        summary.append({label, value});
    printTable(summary);
    print(describeVerdict(run).toString() + u'\n');
}

} // namespace dam::cli
