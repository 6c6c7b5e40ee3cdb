#include "cli/console_technician.h"

#include "calibration/result_table.h"

namespace dam::cli {

ConsoleTechnician::ConsoleTechnician(const Invocation &call, const Procedure &procedure)
    : m_call(call)
    , m_movesLeads(procedure.channels.size() > 1 && !call.demo()
                   && !call.arguments().has("no-pause"))
{
}

Result<> ConsoleTechnician::hookUp(const Channel &channel, const Range &range)
{
    if (!m_movesLeads)
        return {};
    const Circuit circuit = hookUpOf(channel, range);
    const Text instruction =
        Text::tr("Connect the reference to %1 (%2, %3).")
            .arg(channel.title, circuit.leads[0].terminal, circuit.leads[1].terminal);
    return statusOf(enterReading(Text::sentences({instruction, Text::tr("Then press Enter.")})));
}

Result<QString> ConsoleTechnician::apply(const Text &instruction, const Quantity &value)
{
    if (!m_call.demo())
        return enterReading(Text::sentences(
            {instruction,
             Text::tr("Then press Enter, or type the value that is really applied.")}));
    say(instruction);
    m_call.demo()->apply(value);
    return QString();
}

Result<QString> ConsoleTechnician::enterReading(const Text &question)
{
    return askAtConsole(question,
                        Text::tr("Run it at a terminal, or give --meter and one output channel."),
                        m_call.stop());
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
        say(Text::plain(line));
    auto answer = enterReading(question);
    if (answer.failedWith(Error::NoAnswer))
        return QString();
    return answer;
}

Result<QString> askAtConsole(const Text &question, const Text &remedy, const std::stop_token &stop)
{
    say(question);
    if (const auto line = readLine(stop))
        return *line;
    if (stop.stop_requested())
        return Error::cancelled();
    return Error{Error::NoAnswer, Text::tr("The input ended before the run did."), remedy};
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
