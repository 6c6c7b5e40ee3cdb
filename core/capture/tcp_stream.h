#pragma once

#include "capture/segment.h"

#include <QList>

namespace dam {

/// Puts one direction of a TCP connection in order.
class TcpStream
{
public:
    /// Gets each byte once, and no bytes for a gap.
    using Receiver = std::function<void(QByteArrayView)>;

    void add(const Segment &segment, const Receiver &receive);
    /// For what the other end says that it has got. True if the capture has not shown all of that.
    bool acknowledge(quint32 sequence, const Receiver &receive);
    /// Waits no longer for what is missing.
    void flush(const Receiver &receive);

private:
    /// Sequence numbers wrap round.
    qint32 distanceTo(quint32 sequence) const { return qint32(sequence - m_next); }
    void deliver(quint32 sequence, QByteArrayView bytes, const Receiver &receive);
    void deliverHeld(const Receiver &receive);

    bool m_hasBegun = false;
    quint32 m_next = 0;
    quint32 m_acknowledged = 0;
    /// Those that came too soon, in order.
    QList<std::pair<quint32, QByteArray>> m_held;
};

} // namespace dam
