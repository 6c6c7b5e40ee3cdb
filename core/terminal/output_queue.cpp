#include "terminal/output_queue.h"

#include <array>
#include <condition_variable>
#include <deque>
#include <mutex>
#include <utility>

namespace dam::terminal {

namespace {

// Lines that follow each other closely go out together, which saves waking the thread for each.
constexpr auto gatheringTime = 5ms;
constexpr qsizetype batchSize = 16384;

} // namespace

struct OutputQueue::State
{
    struct Batch
    {
        Stream stream = Stream::Output;
        QByteArray text;
    };

    Writer writer;
    qsizetype capacity = 0;
    std::mutex mutex;
    std::condition_variable workArrived;
    std::condition_variable batchWritten;
    std::deque<Batch> batches;
    qsizetype backlog = 0;
    std::array<std::optional<StreamFailure>, 2> failures; // by Stream
    bool isIdle = false;
    bool isAwaited = false;
    bool isClosing = false;
};

OutputQueue::OutputQueue(Writer writer, qsizetype capacity)
    : m_state(std::make_shared<State>())
{
    m_state->writer = std::move(writer);
    m_state->capacity = capacity;
    m_thread = std::thread(serve, m_state);
}

OutputQueue::~OutputQueue()
{
    std::unique_lock lock(m_state->mutex);
    m_state->isClosing = true;
    const bool isWriting = m_state->backlog > 0;
    lock.unlock();
    m_state->workArrived.notify_one();
    if (isWriting)
        m_thread.detach();
    else
        m_thread.join();
}

bool OutputQueue::add(Stream stream, const QByteArray &text)
{
    State &state = *m_state;
    const std::scoped_lock lock(state.mutex);
    if (state.backlog >= state.capacity)
        return false;
    if (state.batches.empty() || state.batches.back().stream != stream
        || state.batches.back().text.size() >= batchSize)
        state.batches.push_back({stream});
    state.batches.back().text += text;
    state.backlog += text.size();
    if (std::exchange(state.isIdle, false))
        state.workArrived.notify_one();
    return true;
}

qsizetype OutputQueue::backlog() const
{
    const std::scoped_lock lock(m_state->mutex);
    return m_state->backlog;
}

bool OutputQueue::waitUntilBelow(qsizetype bytes, Duration patience)
{
    State &state = *m_state;
    std::unique_lock lock(state.mutex);
    if (state.backlog < bytes)
        return true;
    state.isAwaited = true;
    state.workArrived.notify_one();
    return state.batchWritten.wait_for(lock, patience, [&] { return state.backlog < bytes; });
}

std::optional<StreamFailure> OutputQueue::failureOf(Stream stream) const
{
    const std::scoped_lock lock(m_state->mutex);
    return m_state->failures.at(size_t(stream));
}

void OutputQueue::serve(const std::shared_ptr<State> &state)
{
    std::unique_lock lock(state->mutex);
    while (!state->isClosing) {
        if (state->batches.empty()) {
            state->isIdle = true;
            state->isAwaited = false;
            state->workArrived.wait(lock, [&] { return !state->isIdle || state->isClosing; });
            state->workArrived.wait_for(lock, gatheringTime,
                                        [&] { return state->isAwaited || state->isClosing; });
            continue;
        }
        const State::Batch batch = std::move(state->batches.front());
        state->batches.pop_front();
        std::optional<StreamFailure> &failure = state->failures.at(size_t(batch.stream));
        if (!failure) {
            lock.unlock();
            const std::optional<StreamFailure> outcome = state->writer(batch.stream, batch.text);
            lock.lock();
            failure = outcome;
        }
        state->backlog -= batch.text.size();
        state->batchWritten.notify_all();
    }
}

} // namespace dam::terminal
