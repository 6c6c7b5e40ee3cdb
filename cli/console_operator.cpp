#include "cli/console_operator.h"

#include "catalogue/value_parser.h"

namespace dam::cli {

ConsoleOperator::ConsoleOperator(const Invocation &call, Manners manners)
    : m_call(call)
    , m_manners(std::move(manners))
{
    if (m_manners.scriptedReadings)
        m_script.emplace(*m_manners.scriptedReadings);
}

Result<QString> ConsoleOperator::ask(const Question &question)
{
    switch (question.kind) {
    case Question::Connect:
        return askToConnect(question);
    case Question::Apply:
        return askToApply(question);
    case Question::Review:
        return askToReview(question);
    case Question::Summary:
        return m_manners.asksInDoubt ? askToReview(question) : QString();
    case Question::Doubt:
        if (m_manners.asksInDoubt)
            return askToChoose(question);
        printMessage(question.text);
        return QString();
    case Question::Choice:
        return askToChoose(question);
    case Question::Retry:
        return Error::cancelled(); // the fault ends the command, and gives its status
    case Question::Entry:
        break;
    }
    return askForLine(question.text);
}

Result<QString> ConsoleOperator::askForLine(const Text &question)
{
    printMessage(question);
    const std::stop_token &stop = m_call.stop();
    if (const auto line = m_script ? m_script->next(stop) : readLine(stop))
        return *line;
    if (stop.stop_requested())
        return Error::cancelled();
    return Error{Error::NoAnswer, Text::tr("The input ended before the run did."),
                 m_manners.remedy};
}

Result<QString> ConsoleOperator::askConsent()
{
    auto answer = askForLine(Text::tr("Press Enter to go on, or type n to cancel."));
    const QStringList agreements{{}, u"y"_s, u"yes"_s, u"是"_s};
    if (answer && !agreements.contains(plainInput(*answer), Qt::CaseInsensitive))
        return Error::cancelled();
    return answer;
}

Result<QString> ConsoleOperator::askToConnect(const Question &question)
{
    // The first warning covers the whole run.
    const bool warns = !m_hasWarned && !question.warning.isEmpty();
    m_hasWarned = true;
    if (warns)
        printMessage(question.warning);

    if (!m_manners.pausesToConnect) {
        if (warns && m_manners.asksConsent)
            return askConsent();
        return QString();
    }
    if (!m_manners.asksConsent)
        return askForLine(Text::sentences({question.text, Text::tr("Then press Enter.")}));
    printMessage(question.text);
    return askConsent();
}

Result<QString> ConsoleOperator::askToApply(const Question &question)
{
    if (m_manners.standIn) {
        printMessage(question.text);
        m_manners.standIn(question);
        return QString();
    }
    if (m_manners.asksVerbatim)
        return askForLine(question.text);
    if (!m_call.demo()) {
        const Text how = Text::tr("Then press Enter, or type the value that is really applied.");
        return askForLine(Text::sentences({question.text, how}));
    }
    printMessage(question.text);
    m_call.demo()->apply(question.signal);
    return QString();
}

Result<QString> ConsoleOperator::askToReview(const Question &question)
{
    // A script that supplies the readings does not expect the question.
    const bool mayBeTypo = question.isAdvised && isInputATerminal() && !m_call.demo();
    if (!mayBeTypo && !m_manners.alwaysReviews)
        return QString();

    for (const QString &line : alignedLines(question.table))
        printMessage(Text::plain(line));
    auto answer = askForLine(question.text);
    if (answer.failedWith(Error::NoAnswer))
        return QString();
    return answer;
}

Result<QString> ConsoleOperator::askToChoose(const Question &question)
{
    printMessage(question.text);
    for (qsizetype i = 0; i < question.choices.size(); ++i)
        printMessage(Text::plain(u"  %1  %2"_s).arg(i + 1, question.choices[i]));
    for (;;) {
        auto typed = askForLine(Text::tr("Type the number of your answer."));
        if (!typed)
            return typed;
        const int number = plainInput(*typed).toInt();
        if (number >= 1 && number <= question.choices.size())
            return QString::number(number - 1);
    }
}

bool ConsoleOperator::standsBy(const Text &doubt, const AnswerTest &isPlausible)
{
    if (!m_script || m_script->correctsLast(isPlausible))
        return false;
    printMessage(doubt);
    m_script->expectRepetition();
    return true;
}

} // namespace dam::cli
