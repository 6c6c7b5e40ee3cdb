#pragma once

#include "calibration/technician.h"

#include "guide/witness.h"
#include <condition_variable>
#include <functional>
#include <mutex>
#include <stop_token>

namespace dam {

/// A technician on another thread, such as the window's, who looks in now and then and answers.
class RemoteTechnician final : public Technician, public Witness
{
public:
    struct Question
    {
        enum Kind { HookUp, Apply, Reading, Review, Retry, Choice };

        Kind kind = HookUp;
        Text text;
        Quantity value; ///< what is to be applied
        QList<Text> choices; ///< answered by their index
    };

    struct State
    {
        Text status;
        Record record;
        const Channel *channel = nullptr;
        std::optional<Question> question;
        /// Goes up with every change.
        int revision = 0;
    };

    /// To be called on the procedure's thread, before it starts.
    void stopWith(std::stop_token stop) { m_stop = std::move(stop); }

    State state() const;
    /// Lets the procedure go on. `text` is what was typed, if anything.
    void answer(const QString &text = {});

    void tell(const Text &status) override;
    void show(const Record &record) override;
    Result<> hookUp(const Channel &channel, const Range &range) override;
    Result<QString> apply(const Text &instruction, const Quantity &value) override;
    Result<QString> enterReading(const Text &question) override;
    Result<QString> review(const Text &question, const ChannelRun &run) override;
    bool wantsRetry(const Error &error) override;
    Result<QString> enter(const Text &question) override { return enterReading(question); }
    Result<int> choose(const Text &question, const QList<Text> &answers) override;

private:
    void update(const std::function<void()> &change);
    Result<QString> ask(const Question &question);

    mutable std::mutex m_mutex;
    std::condition_variable_any m_answered;
    State m_state;
    QString m_answer;
    std::stop_token m_stop;
};

} // namespace dam
