#pragma once

#include "capture/tcp_stream.h"
#include "protocol/dialogue_reader.h"

namespace dam {

/// One client's connection to one server. Its first request tells the protocol: Modbus TCP, or a
/// serial one as a device server passes it on.
class Connection
{
public:
    void add(const Segment &segment, Sender sender, TimePoint time);
    /// Gives up on what was asked before then.
    void endBefore(TimePoint time);
    void flush();

    QList<Dialogue> takeDialogues() { return std::exchange(m_dialogues, {}); }
    Protocol protocol() const { return m_protocol.value_or(Protocol::Tcp); }
    qint64 requestCount() const { return m_reader.tally().requests; }
    TimePoint lastSeen() const { return m_time; }

private:
    TcpStream::Receiver receiverFor(Sender sender);
    void receive(QByteArrayView bytes, Sender sender);
    void recognise(QByteArrayView bytes);

    TcpStream m_requests;
    TcpStream m_replies;
    std::optional<Protocol> m_protocol;
    /// What the client has sent while the protocol is not known.
    QByteArray m_opening;
    DialogueReader m_reader;
    QList<Dialogue> m_dialogues;
    TimePoint m_time;
};

} // namespace dam
