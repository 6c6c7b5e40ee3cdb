#pragma once

#include "guide/operator.h"

#include <QObject>

#include <condition_variable>
#include <mutex>
#include <stop_token>

namespace dam::ui {

/// Passes a procedure's questions to the window as signals, and waits for the answers. The signals
/// are emitted on the procedure's thread.
class WindowOperator final : public QObject, public Operator
{
    Q_OBJECT

public:
    /// To be called on the procedure's thread, before it starts.
    void stopWith(const std::stop_token &stop) { m_stop = stop; }

    Result<QString> ask(const Question &question) override;
    void showProgress(const Text &status) override { emit progressed(status); }

    /// Does nothing unless the question with this number is still open, so that an answer counts
    /// only for a question that the user has seen.
    void answer(int number, const QString &text);

signals:
    void questionAsked(const dam::Question &question, int number);
    void progressed(const dam::Text &status);

private:
    std::mutex m_mutex;
    std::condition_variable_any m_answered;
    int m_number = 0;
    std::optional<QString> m_answer;
    std::stop_token m_stop;
};

} // namespace dam::ui
