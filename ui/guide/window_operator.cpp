#include "ui/guide/window_operator.h"

namespace dam::ui {

Result<QString> WindowOperator::ask(const Question &question)
{
    std::unique_lock lock(m_mutex);
    const int number = ++m_number;
    m_answer.reset();
    lock.unlock();
    emit questionAsked(question, number);

    lock.lock();
    if (!m_answered.wait(lock, m_stop, [this] { return m_answer.has_value(); }))
        return Error::cancelled();
    return m_answer.value();
}

void WindowOperator::answer(int number, const QString &text)
{
    const std::scoped_lock lock(m_mutex);
    if (number != m_number || m_answer)
        return;
    m_answer = text;
    m_answered.notify_all();
}

} // namespace dam::ui
