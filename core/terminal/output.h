#pragma once

#include "base/result.h"
#include "terminal/output_queue.h"

#include <atomic>

namespace dam::terminal {

/// Standard output and standard error, each behind a queue. Thread-safe.
class Output
{
public:
    struct Setup
    {
        OutputQueue::Writer writer;
        /// Then they share a queue, which keeps their order.
        bool areStreamsJoined = false;
        qsizetype capacity = 0;
        /// Once it is, a reader who stalls is not waited for.
        std::function<bool()> isEndRequested;
    };

    /// The program's own.
    static Output &standard();
    explicit Output(const Setup &setup);
    ~Output();
    Q_DISABLE_COPY_MOVE(Output)

    /// Waits only if the queue is full and there is no LiveOutput.
    void write(Stream stream, const QByteArray &text);
    qsizetype backlogOf(Stream stream);
    /// Whether results still have somewhere to go.
    bool takesResults();
    /// Fails if results have been lost, other than by a reader who wanted no more.
    Result<> check();
    /// Waits until all is written, and then checks.
    Result<> flush();

private:
    friend class LiveOutput;

    OutputQueue &queueOf(Stream stream);
    bool waitUntilBelow(OutputQueue &queue, qsizetype bytes);
    void mentionDroppedLines();

    const Setup m_setup;
    OutputQueue m_results;
    std::optional<OutputQueue> m_messages;
    std::atomic<int> m_liveUsers = 0;
    std::atomic<qint64> m_droppedLines = 0; // that have not been mentioned yet
    std::atomic<bool> m_hasLostResults = false;
    std::atomic<bool> m_hasGivenUp = false;
};

/// While one exists, nothing waits for a reader. What finds the queue full is dropped, and that is
/// said. For work that cannot pause.
class LiveOutput
{
public:
    explicit LiveOutput(Output &output = Output::standard());
    ~LiveOutput();
    Q_DISABLE_COPY_MOVE(LiveOutput)

private:
    Output &m_output;
};

} // namespace dam::terminal
