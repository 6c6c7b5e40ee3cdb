#pragma once

#include "capture/packet_reader.h"

#include <array>
#include <optional>

namespace dam {

/// One end of a TCP connection.
struct Socket
{
    /// An IPv4 address is mapped into IPv6.
    std::array<quint8, 16> address{};
    quint16 port = 0;

    QString host() const;
    bool operator==(const Socket &) const = default;
    bool operator<(const Socket &other) const
    {
        return std::tie(port, address) < std::tie(other.port, other.address);
    }
};

struct Segment
{
    enum Flag : quint8 { Fin = 0x01, Syn = 0x02, Reset = 0x04, Ack = 0x10 };

    Socket from;
    Socket to;
    quint32 sequence = 0;
    quint32 acknowledged = 0;
    quint8 flags = 0;
    QByteArrayView payload;

    bool has(Flag flag) const { return (flags & flag) != 0; }
};

/// Empty for a packet that is not TCP.
std::optional<Segment> segmentIn(const Packet &packet);
/// Empty unless a serial sniffer has made the packet.
std::optional<QByteArrayView> serialBytesIn(const Packet &packet);
bool isKnownLinkType(int linkType);

} // namespace dam
