#pragma once

#include "protocol/reply_ledger.h"
#include "protocol/tcp_dialogue_reader.h"

#include <deque>

namespace dam {

/// Cuts another master's traffic into dialogues. Frames are found by length and checksum, so
/// however the stream is split on arrival, the same dialogues come out.
class DialogueReader
{
public:
    using Tally = DialogueTally;

    /// `characterTime` is zero where the baud rate is not known.
    explicit DialogueReader(Protocol protocol = Protocol::Rtu, bool sumCheck = true,
                            Duration characterTime = {});

    /// Returns the dialogues that are over. One without a reply is over with the next request.
    QList<Dialogue> read(const Chunk &chunk);
    /// As read(), when no more bytes will come: nothing is held back.
    QList<Dialogue> flush();
    /// Gives up on what was asked before then.
    QList<Dialogue> endBefore(TimePoint time);
    /// For replies that were sent, but will not be seen.
    void missReplies();
    const Tally &tally() const { return m_protocol == Protocol::Tcp ? m_tcp.tally() : m_tally; }

private:
    void cut(bool isFinal);
    // Each gives the size of what it has taken, 0 if nothing starts here, and nothing if it must
    // see more.
    std::optional<qsizetype> takeFrame(QByteArrayView bytes, bool isFinal);
    std::optional<qsizetype> takeReply(QByteArrayView bytes);
    std::optional<qsizetype> takeRequest(QByteArrayView bytes);
    std::optional<qsizetype> takeUnasked(QByteArrayView bytes);

    std::optional<qsizetype> takeEcho(QByteArrayView bytes);
    std::optional<qsizetype> takeVendorRequest(QByteArrayView bytes);
    qsizetype begin(const RequestMatch &match, QByteArrayView bytes);
    bool mayAnswerPending(int address) const;
    bool isRequestAfterAll(const Chunk &frame) const;
    bool repeatsPending(const Chunk &frame) const;
    void makeWayFor(const Chunk &request);
    Chunk chunkOf(QByteArrayView bytes) const;
    void endPending();
    void endUnanswered(std::optional<Dialogue> &dialogue, qsizetype strays);

    Protocol m_protocol;
    const Framing *m_framing;
    Duration m_characterTime;
    ReplyLedger m_ledger;
    TcpDialogueReader m_tcp;
    /// Of all that is in the buffer.
    Sender m_sender = Sender::Unknown;
    QByteArray m_buffer;
    /// When the bytes before each offset in the buffer had arrived.
    std::deque<std::pair<qsizetype, TimePoint>> m_arrivals;
    std::optional<Dialogue> m_pending;
    /// A single write that the pending one has repeated, and may be the slow reply to.
    std::optional<Dialogue> m_repeated;
    /// Between the pending request and the one that it repeats.
    std::optional<Duration> m_repeatInterval;
    qsizetype m_bytesSincePending = 0;
    QList<Dialogue> m_ended;
    Tally m_tally;
};

} // namespace dam
