#include "capture/tcp_stream.h"

namespace dam {

namespace {

constexpr qsizetype mostHeldSegments = 16;
// A number that is farther off belongs to another connection between the same ports.
constexpr qint64 widestWindow = 1 << 20;

} // namespace

void TcpStream::add(const Segment &segment, const Receiver &receive)
{
    const quint32 sequence = segment.sequence + (segment.has(Segment::Syn) ? 1 : 0);
    if (!m_hasBegun || std::abs(qint64(distanceTo(sequence))) > widestWindow) {
        if (m_hasBegun)
            receive({});
        *this = {};
        m_hasBegun = true;
        m_next = m_acknowledged = sequence;
    }
    if (segment.payload.isEmpty())
        return;
    if (distanceTo(sequence) <= 0) {
        deliver(sequence, segment.payload, receive);
    } else {
        const auto place = std::ranges::find_if(m_held, [&](const auto &held) {
            return distanceTo(held.first) > distanceTo(sequence);
        });
        m_held.insert(place, {sequence, segment.payload.toByteArray()});
    }
    deliverHeld(receive);
}

bool TcpStream::acknowledge(quint32 sequence, const Receiver &receive)
{
    if (!m_hasBegun || qint32(sequence - m_acknowledged) <= 0)
        return false;
    m_acknowledged = sequence;
    // A FIN takes one number.
    const bool isMissing = distanceTo(sequence) > 1;
    deliverHeld(receive);
    return isMissing;
}

void TcpStream::flush(const Receiver &receive)
{
    for (const auto &[sequence, bytes] : std::exchange(m_held, {}))
        deliver(sequence, bytes, receive);
}

void TcpStream::deliver(quint32 sequence, QByteArrayView bytes, const Receiver &receive)
{
    if (distanceTo(sequence) > 0) {
        receive({});
        m_next = sequence;
    }
    const qsizetype repeated = -qsizetype(distanceTo(sequence));
    if (repeated >= bytes.size())
        return;
    m_next += quint32(bytes.size() - repeated);
    receive(bytes.sliced(repeated));
}

/// What the other end has acknowledged will not be sent again.
void TcpStream::deliverHeld(const Receiver &receive)
{
    while (!m_held.isEmpty()) {
        const qint32 hole = distanceTo(m_held.first().first);
        if (hole > std::max(0, distanceTo(m_acknowledged)) && m_held.size() <= mostHeldSegments)
            return;
        const auto [sequence, bytes] = m_held.takeFirst();
        deliver(sequence, bytes, receive);
    }
}

} // namespace dam
