#include "terminal/output.h"

#include "terminal/end_requests.h"

namespace dam::terminal {

namespace {

constexpr qsizetype standardCapacity = qsizetype(16) << 20;
// After Ctrl-C, a reader who takes nothing for so long is given up.
constexpr auto lastPatience = 2s;

} // namespace

Output &Output::standard()
{
    static Output output({writeToStream, areStreamsJoined(), standardCapacity, isEndRequested});
    return output;
}

Output::Output(const Setup &setup)
    : m_setup(setup)
    , m_results(setup.writer, setup.capacity)
{
    if (!setup.areStreamsJoined)
        m_messages.emplace(setup.writer, setup.capacity);
}

Output::~Output()
{
    waitUntilBelow(queueOf(Stream::Output), 1);
    waitUntilBelow(queueOf(Stream::Errors), 1);
}

OutputQueue &Output::queueOf(Stream stream)
{
    if (stream == Stream::Errors && m_messages)
        return *m_messages;
    return m_results;
}

void Output::write(Stream stream, const QByteArray &text)
{
    OutputQueue &queue = queueOf(stream);
    if (m_liveUsers == 0)
        waitUntilBelow(queue, m_setup.capacity);
    if (m_droppedLines > 0)
        mentionDroppedLines();
    if (queue.add(stream, text))
        return;
    m_droppedLines += text.count('\n');
    if (stream == Stream::Output)
        m_hasLostResults = true;
}

void Output::mentionDroppedLines()
{
    // While results are still being dropped, the count is not final.
    const qsizetype backlog = std::max(backlogOf(Stream::Output), backlogOf(Stream::Errors));
    if (backlog >= m_setup.capacity / 2)
        return;
    const Text text = Text::tr("Lines of output that were left out because nothing read them: %1.")
                          .arg(m_droppedLines.exchange(0));
    queueOf(Stream::Errors).add(Stream::Errors, text.toString().toUtf8() + '\n');
}

bool Output::waitUntilBelow(OutputQueue &queue, qsizetype bytes)
{
    for (qsizetype backlog = queue.backlog(); backlog >= bytes; backlog = queue.backlog()) {
        if (m_hasGivenUp && &queue == &m_results)
            return false;
        const bool isLastTry = m_setup.isEndRequested();
        if (!queue.waitUntilBelow(backlog, lastPatience) && isLastTry) {
            m_hasGivenUp = m_hasGivenUp || &queue == &m_results;
            return false;
        }
    }
    return true;
}

qsizetype Output::backlogOf(Stream stream)
{
    return queueOf(stream).backlog();
}

bool Output::takesResults()
{
    return !m_results.failureOf(Stream::Output);
}

Result<> Output::check()
{
    const std::optional<StreamFailure> failure = m_results.failureOf(Stream::Output);
    if (failure && !failure->hasReaderLeft) {
        return Error{Error::Unreachable,
                     Text::tr("Standard output cannot be written: %1.").arg(failure->reason),
                     Text::tr("Make room where it goes, or send it elsewhere.")};
    }
    if (m_hasLostResults) {
        return Error{Error::Unreachable,
                     Text::tr("Results are missing, because standard output was not read."),
                     Text::tr("Send it to a file, or to a program that keeps up.")};
    }
    return {};
}

Result<> Output::flush()
{
    if (!waitUntilBelow(m_results, 1))
        m_hasLostResults = true;
    if (m_droppedLines > 0)
        mentionDroppedLines();
    return check();
}

LiveOutput::LiveOutput(Output &output)
    : m_output(output)
{
    ++m_output.m_liveUsers;
}

LiveOutput::~LiveOutput()
{
    --m_output.m_liveUsers;
}

} // namespace dam::terminal
