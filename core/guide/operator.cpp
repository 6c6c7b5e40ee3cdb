#include "guide/operator.h"

namespace dam {

Result<QString> Operator::askForReading(const Text &question)
{
    return ask({.kind = Question::Entry, .text = question, .hint = Text::tr("Reading")});
}

Result<int> Operator::choose(const Text &question, const QList<Text> &answers)
{
    const auto index = ask({.kind = Question::Choice, .text = question, .choices = answers});
    if (!index)
        return index.error();
    return index->toInt();
}

Result<> Operator::consent(const Text &question, const Text &action)
{
    const auto answer = choose(question, {action, Text::tr("Cancel")});
    if (answer && *answer != 0)
        return Error::cancelled();
    return statusOf(answer);
}

} // namespace dam
