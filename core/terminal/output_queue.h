#pragma once

#include "base/clock.h"
#include "terminal/standard_stream.h"

#include <functional>
#include <memory>
#include <thread>

namespace dam::terminal {

/// Hands text to a thread of its own, so that a reader who stalls holds up nobody else.
/// Thread-safe.
class OutputQueue
{
public:
    using Writer = std::function<std::optional<StreamFailure>(Stream, const QByteArray &)>;

    /// It is full once `capacity` bytes are waiting.
    OutputQueue(Writer writer, qsizetype capacity);
    /// Does not wait for a reader who stalls.
    ~OutputQueue();
    Q_DISABLE_COPY_MOVE(OutputQueue)

    /// Never waits. Text that finds it full is dropped, and false returned.
    bool add(Stream stream, const QByteArray &text);
    /// The bytes that have not been written yet.
    qsizetype backlog() const;
    /// Waits until less than `bytes` are waiting. Returns false if `patience` is over first.
    bool waitUntilBelow(qsizetype bytes, Duration patience);
    /// After a failure, the stream's text is discarded.
    std::optional<StreamFailure> failureOf(Stream stream) const;

private:
    struct State;

    static void serve(const std::shared_ptr<State> &state);

    std::shared_ptr<State> m_state; // the thread may outlive this
    std::thread m_thread;
};

} // namespace dam::terminal
