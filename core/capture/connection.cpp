#include "capture/connection.h"

namespace dam {

namespace {

// Two of the longest frames.
constexpr qsizetype longestOpening = 1040;

} // namespace

void Connection::add(const Segment &segment, Sender sender, TimePoint time)
{
    m_time = time;
    const bool isRequest = sender == Sender::Master;
    if (segment.has(Segment::Ack) && isRequest) {
        if (m_replies.acknowledge(segment.acknowledged, receiverFor(Sender::Module)))
            m_reader.missReplies();
    } else if (segment.has(Segment::Ack)) {
        m_requests.acknowledge(segment.acknowledged, receiverFor(Sender::Master));
    }
    // What comes with a reset is no part of the stream.
    if (!segment.has(Segment::Reset))
        (isRequest ? m_requests : m_replies).add(segment, receiverFor(sender));
}

void Connection::endBefore(TimePoint time)
{
    m_dialogues += m_reader.endBefore(time);
}

void Connection::flush()
{
    m_requests.flush(receiverFor(Sender::Master));
    m_replies.flush(receiverFor(Sender::Module));
    m_dialogues += m_reader.flush();
}

TcpStream::Receiver Connection::receiverFor(Sender sender)
{
    return [this, sender](QByteArrayView bytes) { receive(bytes, sender); };
}

void Connection::receive(QByteArrayView bytes, Sender sender)
{
    if (m_protocol)
        m_dialogues += m_reader.read({bytes.toByteArray(), m_time, sender});
    else if (sender == Sender::Master)
        recognise(bytes);
}

/// The capture may have begun in the middle of a request. Modbus TCP comes last, since it has no
/// checksum.
void Connection::recognise(QByteArrayView bytes)
{
    const qsizetype newFrom = m_opening.size();
    m_opening.append(bytes);
    for (const qsizetype start : {qsizetype(0), newFrom}) {
        const QByteArrayView rest = QByteArrayView(m_opening).sliced(start);
        for (const Protocol protocol :
             {Protocol::Rtu, Protocol::Ascii, Protocol::Link4, Protocol::Link1, Protocol::Tcp}) {
            const Framing &framing = Framing::of(protocol);
            const bool isFrame =
                protocol == Protocol::Tcp && framing.match(rest, {}).size == rest.size();
            if (rest.isEmpty() || (!isFrame && framing.matchRequest(rest).kind != Match::Whole))
                continue;
            m_protocol = protocol;
            m_reader = DialogueReader(protocol);
            receive(rest, Sender::Master);
            m_opening.clear();
            return;
        }
    }
    if (m_opening.size() > longestOpening)
        m_opening.clear();
}

} // namespace dam
