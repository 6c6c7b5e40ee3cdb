#include "calibration/remote_technician.h"

#include "calibration/procedure.h"

namespace dam {

RemoteTechnician::State RemoteTechnician::state() const
{
    const std::scoped_lock lock(m_mutex);
    return m_state;
}

void RemoteTechnician::update(const std::function<void()> &change)
{
    const std::scoped_lock lock(m_mutex);
    change();
    ++m_state.revision;
}

void RemoteTechnician::answer(const QString &text)
{
    update([&] {
        m_answer = text;
        m_state.question.reset();
    });
    m_answered.notify_all();
}

Result<QString> RemoteTechnician::ask(const Question &question)
{
    update([&] { m_state.question = question; });
    std::unique_lock lock(m_mutex);
    if (m_answered.wait(lock, m_stop, [this] { return !m_state.question; }))
        return m_answer;
    m_state.question.reset();
    return Error::cancelled();
}

void RemoteTechnician::tell(const Text &status)
{
    update([&] { m_state.status = status; });
}

void RemoteTechnician::show(const Record &record)
{
    update([&] { m_state.record = record; });
}

Result<> RemoteTechnician::hookUp(const Channel &channel, const Range & /*range*/)
{
    update([&] { m_state.channel = &channel; });
    const Text instruction = Text::sentences(
        {loadWarning({&channel}), Text::tr("Connect the reference to %1 as shown.").arg(channel.title)});
    return statusOf(ask({Question::HookUp, instruction}));
}

Result<QString> RemoteTechnician::apply(const Text &instruction, const Quantity &value)
{
    return ask({Question::Apply, instruction, value});
}

Result<QString> RemoteTechnician::review(const Text &question, const ChannelRun & /*run*/)
{
    return ask({Question::Review, question});
}

Result<QString> RemoteTechnician::enterReading(const Text &question)
{
    return ask({Question::Reading, question});
}

bool RemoteTechnician::wantsRetry(const Error &error)
{
    return bool(ask({Question::Retry, error.text()}));
}

Result<int> RemoteTechnician::choose(const Text &question, const QList<Text> &answers)
{
    const auto index = ask({.kind = Question::Choice, .text = question, .choices = answers});
    if (!index)
        return index.error();
    return index->toInt();
}

} // namespace dam
