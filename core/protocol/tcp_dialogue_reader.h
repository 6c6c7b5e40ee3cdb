#pragma once

#include "protocol/dialogue.h"

#include <array>

namespace dam {

/// Pairs the requests and replies of one Modbus TCP connection by their transaction ids. After lost
/// bytes it looks for the next sound header.
class TcpDialogueReader
{
public:
    /// A chunk with no bytes marks a gap in what its sender has sent.
    void read(const Chunk &chunk);
    /// For replies that were sent, but will not be seen.
    void missReplies();
    /// Gives up on what was asked before then.
    void endBefore(TimePoint time);
    QList<Dialogue> takeEnded() { return std::exchange(m_ended, {}); }
    const DialogueTally &tally() const { return m_tally; }

private:
    struct Stream
    {
        QByteArray bytes;
        bool isInStep = true;
    };
    struct Pending
    {
        quint16 transaction = 0;
        Dialogue dialogue;
    };

    bool takeFrame(const Frame &frame, const Chunk &whole, bool isInStep);
    bool takeReply(const Frame &frame, const Chunk &whole);
    void takeRequest(const Frame &frame, const Chunk &whole);
    void giveUp(qsizetype index);
    qsizetype indexOf(quint16 transaction) const;

    std::array<Stream, 3> m_streams; // by Sender
    QList<Pending> m_pending;
    QList<Dialogue> m_ended;
    DialogueTally m_tally;
    bool m_hasPaired = false;
    /// A request has been lost or given up, so a reply may yet come for it.
    bool m_mayOweReply = false;
};

} // namespace dam
