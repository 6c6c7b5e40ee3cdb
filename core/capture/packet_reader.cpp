#include "capture/packet_reader.h"

#include <QtEndian>

#include <cmath>

namespace dam {

namespace {

constexpr quint32 microsecondMagic = 0xA1B2C3D4;
constexpr quint32 nanosecondMagic = 0xA1B23C4D;
constexpr quint32 byteOrderMagic = 0x1A2B3C4D;
// Wireshark's own limit for a block.
constexpr quint32 largestBlock = 16 * 1024 * 1024;
constexpr qsizetype mostInterfaces = 4096;
constexpr qsizetype damagedSize = -1;

enum BlockType : quint32 {
    InterfaceBlock = 1,
    OldPacketBlock = 2,
    SimplePacketBlock = 3,
    PacketBlock = 6,
    SectionBlock = 0x0A0D0D0A
};

bool isPcapMagic(quint32 magic)
{
    return magic == microsecondMagic || magic == nanosecondMagic;
}

std::chrono::microseconds timeOfTicks(double ticks, double ticksPerSecond)
{
    constexpr double latest = 4.3e15; // the year 2106
    return std::chrono::microseconds(
        std::llround(std::min(ticks * (1e6 / ticksPerSecond), latest)));
}

} // namespace

bool PacketReader::suits(QByteArrayView start)
{
    if (start.size() < 4)
        return false;
    const auto magic = qFromLittleEndian<quint32>(start.data());
    return magic == SectionBlock || isPcapMagic(magic) || isPcapMagic(qbswap(magic));
}

quint16 PacketReader::shortAt(QByteArrayView bytes, qsizetype index) const
{
    const auto value = qFromLittleEndian<quint16>(bytes.sliced(index, 2).data());
    return m_isBigEndian ? qbswap(value) : value;
}

quint32 PacketReader::longAt(QByteArrayView bytes, qsizetype index) const
{
    const auto value = qFromLittleEndian<quint32>(bytes.sliced(index, 4).data());
    return m_isBigEndian ? qbswap(value) : value;
}

Result<> PacketReader::read(QByteArrayView bytes, const Receiver &receive)
{
    m_rest.append(bytes);
    qsizetype done = 0;
    qsizetype size = 0;
    while ((size = takeNext(QByteArrayView(m_rest).sliced(done), receive)) > 0)
        done += size;
    m_rest.remove(0, done);
    m_offset += done;
    if (size == damagedSize)
        return Error{Error::BadInput, Text::tr("The capture is damaged at byte %1.").arg(m_offset),
                     Text::tr("Copy it again as a binary file, or repair it with pcapfix.")};
    return {};
}

qsizetype PacketReader::takeNext(QByteArrayView bytes, const Receiver &receive)
{
    if (m_format == NotKnown)
        return takeFileHead(bytes);
    return m_format == Pcap ? takeRecord(bytes, receive) : takeBlock(bytes, receive);
}

qsizetype PacketReader::takeFileHead(QByteArrayView bytes)
{
    constexpr qsizetype headSize = 24;
    if (bytes.size() < headSize)
        return 0;
    if (longAt(bytes, 0) == SectionBlock)
        return takeBlock(bytes, {});
    m_format = Pcap;
    m_isBigEndian = !isPcapMagic(longAt(bytes, 0));
    m_interfaces = {
        {int(longAt(bytes, 20) & 0xFFFF), longAt(bytes, 0) == nanosecondMagic ? 1e9 : 1e6}};
    return headSize;
}

qsizetype PacketReader::takeRecord(QByteArrayView bytes, const Receiver &receive)
{
    constexpr qsizetype headSize = 16;
    if (bytes.size() < headSize)
        return 0;
    const quint32 size = longAt(bytes, 8);
    if (size > largestBlock)
        return damagedSize;
    if (bytes.size() < headSize + size)
        return 0;
    const Interface &source = m_interfaces.first();
    receive({source.linkType,
             std::chrono::seconds(longAt(bytes, 0))
                 + timeOfTicks(longAt(bytes, 4), source.ticksPerSecond),
             bytes.sliced(headSize, size)});
    return headSize + size;
}

qsizetype PacketReader::takeBlock(QByteArrayView bytes, const Receiver &receive)
{
    constexpr qsizetype envelope = 12;
    if (bytes.size() < envelope)
        return 0;
    const quint32 type = longAt(bytes, 0);
    if (type == SectionBlock) {
        m_format = Pcapng;
        m_isBigEndian = qFromBigEndian<quint32>(bytes.sliced(8).data()) == byteOrderMagic;
        m_interfaces.clear();
    }
    const quint32 size = longAt(bytes, 4);
    if (size < envelope || size > largestBlock || size % 4 != 0)
        return damagedSize;
    if (bytes.size() < size)
        return 0;
    const QByteArrayView body = bytes.sliced(8, size - envelope);
    if (longAt(bytes, size - 4) != size)
        return damagedSize;
    if (type == InterfaceBlock)
        addInterface(body);
    const bool isPacket =
        type == PacketBlock || type == OldPacketBlock || type == SimplePacketBlock;
    if (isPacket && !passOnBlock(type, body, receive))
        return damagedSize;
    return size;
}

void PacketReader::addInterface(QByteArrayView body)
{
    constexpr quint16 resolutionOption = 9;
    constexpr qsizetype firstOption = 8;
    if (body.size() < firstOption || m_interfaces.size() == mostInterfaces)
        return;
    Interface source{shortAt(body, 0)};
    for (qsizetype at = firstOption; at + 8 <= body.size();
         at += 4 + (shortAt(body, at + 2) + 3) / 4 * 4) {
        const auto exponent = quint8(body[at + 4]);
        if (shortAt(body, at) == resolutionOption)
            source.ticksPerSecond = std::pow(exponent & 0x80 ? 2.0 : 10.0, exponent & 0x7F);
    }
    m_interfaces.append(source);
}

bool PacketReader::passOnBlock(quint32 type, QByteArrayView body, const Receiver &receive)
{
    constexpr qsizetype headSize = 20;
    if (type == SimplePacketBlock) {
        if (body.size() < 4 || m_interfaces.isEmpty())
            return false;
        const qsizetype size = std::min<qsizetype>(longAt(body, 0), body.size() - 4);
        receive({m_interfaces.first().linkType, m_lastTime, body.sliced(4, size)});
        return true;
    }
    if (body.size() < headSize)
        return false;
    const qsizetype index = type == PacketBlock ? longAt(body, 0) : shortAt(body, 0);
    const qsizetype size = longAt(body, 12);
    if (index >= m_interfaces.size() || size > body.size() - headSize)
        return false;
    const Interface &source = m_interfaces.at(index);
    const quint64 ticks = quint64(longAt(body, 4)) << 32 | longAt(body, 8);
    m_lastTime = timeOfTicks(double(ticks), source.ticksPerSecond);
    receive({source.linkType, m_lastTime, body.sliced(headSize, size)});
    return true;
}

} // namespace dam
