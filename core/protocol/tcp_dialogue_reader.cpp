#include "protocol/tcp_dialogue_reader.h"

namespace dam {

namespace {

constexpr qsizetype mostPendingRequests = 64;

} // namespace

void TcpDialogueReader::read(const Chunk &chunk)
{
    const Framing &framing = Framing::of(Protocol::Tcp);
    Stream &stream = m_streams.at(size_t(chunk.sender));
    if (chunk.bytes.isEmpty()) {
        m_tally.noise += stream.bytes.size();
        stream = {.isInStep = false};
        m_mayOweReply = true;
        return;
    }
    m_tally.bytes += chunk.bytes.size();
    stream.bytes += chunk.bytes;
    QByteArrayView rest = stream.bytes;
    while (!rest.isEmpty()) {
        const Match match = framing.match(rest, {});
        // Data that passes for a header must not hold up the replies behind it.
        const bool isFalseStart = !stream.isInStep && chunk.sender == Sender::Module
                                  && rest.size() >= 2 && indexOf(wordAt(rest, 0)) < 0;
        if (match.kind == Match::Partial && !isFalseStart)
            break;
        const Chunk whole{rest.first(match.size).toByteArray(), chunk.time, chunk.sender};
        stream.isInStep =
            match.kind == Match::Whole && takeFrame(match.frame, whole, stream.isInStep);
        if (!stream.isInStep)
            ++m_tally.noise;
        rest = rest.sliced(stream.isInStep ? match.size : 1);
    }
    stream.bytes = rest.toByteArray();
}

/// False if it is no frame after all.
bool TcpDialogueReader::takeFrame(const Frame &frame, const Chunk &whole, bool isInStep)
{
    if (whole.sender != Sender::Master && takeReply(frame, whole))
        return true;
    const bool isRequest =
        whole.sender != Sender::Module
        && ((isInStep && whole.sender == Sender::Master)
            || Framing::of(Protocol::Tcp).matchRequest(whole.bytes).kind == Match::Whole);
    if (isRequest)
        takeRequest(frame, whole);
    else if (isInStep)
        ++m_tally.lateReplies;
    return isRequest || isInStep;
}

bool TcpDialogueReader::takeReply(const Frame &frame, const Chunk &whole)
{
    const Framing &framing = Framing::of(Protocol::Tcp);
    qsizetype index = indexOf(frame.transaction);
    // Some servers count for themselves. TCP keeps the order, so this can be no other's reply.
    if (whole.sender == Sender::Module && m_pending.size() == 1 && m_hasPaired && !m_mayOweReply)
        index = 0;
    if (index < 0 || !framing.answers(frame, m_pending.at(index).dialogue.request))
        return false;
    Dialogue &dialogue = m_ended.emplace_back(m_pending.takeAt(index).dialogue);
    dialogue.answered = whole;
    dialogue.reply = frame;
    dialogue.conclude(framing);
    m_hasPaired = true;
    return true;
}

void TcpDialogueReader::takeRequest(const Frame &frame, const Chunk &whole)
{
    if (const qsizetype earlier = indexOf(frame.transaction); earlier >= 0)
        giveUp(earlier);
    if (m_pending.size() == mostPendingRequests)
        giveUp(0);
    m_pending.append(
        {frame.transaction, {frame.address, Request::overheard(frame.payload), whole}});
    ++m_tally.requests;
}

void TcpDialogueReader::giveUp(qsizetype index)
{
    m_ended.append(m_pending.takeAt(index).dialogue);
    m_mayOweReply = true;
}

qsizetype TcpDialogueReader::indexOf(quint16 transaction) const
{
    const auto found = std::ranges::find(m_pending, transaction, &Pending::transaction);
    return found == m_pending.end() ? -1 : found - m_pending.begin();
}

void TcpDialogueReader::missReplies()
{
    for (Pending &pending : m_pending)
        pending.dialogue.outcome = Dialogue::Missed;
}

void TcpDialogueReader::endBefore(TimePoint time)
{
    while (!m_pending.isEmpty() && m_pending.first().dialogue.asked.time < time)
        giveUp(0);
}

} // namespace dam
