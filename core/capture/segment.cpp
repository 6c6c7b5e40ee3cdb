#include "capture/segment.h"

#include "protocol/bytes.h"

#include <QHostAddress>
#include <QtEndian>

namespace dam {

namespace {

enum LinkType {
    BsdLoopback = 0,
    Ethernet = 1,
    RawIp = 101,
    OpenBsdLoopback = 108,
    LinuxCooked = 113,
    FirstUserLink = 147,
    LastUserLink = 162,
    RawIpv4 = 228,
    RawIpv6 = 229,
    RtacSerial = 250,
    LinuxCooked2 = 276
};

constexpr quint8 tcpProtocol = 6;

QByteArrayView after(QByteArrayView bytes, qsizetype count)
{
    return bytes.sliced(std::min(count, bytes.size()));
}

/// Empty unless the type, behind any VLAN tags, is IP.
QByteArrayView ipBehindType(QByteArrayView bytes, qsizetype typeAt, qsizetype payloadAt)
{
    while (payloadAt <= bytes.size()) {
        const quint16 type = wordAt(bytes, typeAt);
        if (type == 0x0800 || type == 0x86DD)
            return bytes.sliced(payloadAt);
        if (type != 0x8100 && type != 0x88A8 && type != 0x9100)
            break;
        typeAt = payloadAt + 2;
        payloadAt += 4;
    }
    return {};
}

std::optional<QByteArrayView> ipPacketIn(const Packet &packet)
{
    switch (packet.linkType) {
    case Ethernet:
        return ipBehindType(packet.bytes, 12, 14);
    case LinuxCooked:
        return ipBehindType(packet.bytes, 14, 16);
    case LinuxCooked2:
        return ipBehindType(packet.bytes, 0, 20);
    case BsdLoopback:
    case OpenBsdLoopback:
        return after(packet.bytes, 4);
    case RawIp:
    case RawIpv4:
    case RawIpv6:
        return packet.bytes;
    default:
        return std::nullopt;
    }
}

Socket socketAt(QByteArrayView address)
{
    Socket socket;
    socket.address[10] = socket.address[11] = 0xFF;
    std::ranges::copy(address, socket.address.end() - address.size());
    return socket;
}

/// A short frame is padded, and a card that cuts segments itself leaves the length at 0.
QByteArrayView cutTo(QByteArrayView bytes, qsizetype length)
{
    return length == 0 ? bytes : bytes.first(std::min(length, bytes.size()));
}

std::optional<Segment> readTcp(QByteArrayView tcp, Socket from, Socket to)
{
    constexpr qsizetype shortestHead = 20;
    if (tcp.size() < shortestHead)
        return std::nullopt;
    const qsizetype headSize = qsizetype(byteAt(tcp, 12) >> 4) * 4;
    if (headSize < shortestHead)
        return std::nullopt;
    from.port = wordAt(tcp, 0);
    to.port = wordAt(tcp, 2);
    return Segment{from,
                   to,
                   qFromBigEndian<quint32>(tcp.sliced(4).data()),
                   qFromBigEndian<quint32>(tcp.sliced(8).data()),
                   byteAt(tcp, 13),
                   after(tcp, headSize)};
}

std::optional<Segment> readIpv4(QByteArrayView ip)
{
    constexpr quint16 fragmentOffset = 0x1FFF;
    if (ip.size() < 20 || byteAt(ip, 9) != tcpProtocol || (wordAt(ip, 6) & fragmentOffset) != 0)
        return std::nullopt;
    const qsizetype headSize = qsizetype(byteAt(ip, 0) & 0x0F) * 4;
    return readTcp(after(cutTo(ip, wordAt(ip, 2)), headSize), socketAt(ip.sliced(12, 4)),
                   socketAt(ip.sliced(16, 4)));
}

std::optional<Segment> readIpv6(QByteArrayView ip)
{
    constexpr qsizetype headSize = 40;
    // Hop by hop, routing, and options for the destination.
    constexpr std::array<quint8, 3> extensions{0, 43, 60};
    if (ip.size() < headSize)
        return std::nullopt;
    quint8 next = byteAt(ip, 6);
    QByteArrayView rest = cutTo(ip.sliced(headSize), wordAt(ip, 4));
    while (rest.size() >= 2 && std::ranges::count(extensions, next) > 0) {
        next = byteAt(rest, 0);
        rest = after(rest, 8 * (qsizetype(byteAt(rest, 1)) + 1));
    }
    if (next != tcpProtocol)
        return std::nullopt;
    return readTcp(rest, socketAt(ip.sliced(8, 16)), socketAt(ip.sliced(24, 16)));
}

} // namespace

QString Socket::host() const
{
    const QHostAddress wide(address.data());
    bool isIpv4 = false;
    const quint32 narrow = wide.toIPv4Address(&isIpv4);
    return (isIpv4 ? QHostAddress(narrow) : wide).toString();
}

std::optional<Segment> segmentIn(const Packet &packet)
{
    const QByteArrayView ip = ipPacketIn(packet).value_or(QByteArrayView());
    const int version = ip.isEmpty() ? 0 : byteAt(ip, 0) >> 4;
    if (version == 4)
        return readIpv4(ip);
    return version == 6 ? readIpv6(ip) : std::nullopt;
}

std::optional<QByteArrayView> serialBytesIn(const Packet &packet)
{
    constexpr qsizetype rtacHeadSize = 12;
    if (packet.linkType == RtacSerial)
        return after(packet.bytes, rtacHeadSize);
    if (packet.linkType >= FirstUserLink && packet.linkType <= LastUserLink)
        return packet.bytes;
    return std::nullopt;
}

bool isKnownLinkType(int linkType)
{
    return ipPacketIn({linkType}) || serialBytesIn({linkType});
}

} // namespace dam
