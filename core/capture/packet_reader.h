#pragma once

#include "base/result.h"

#include <QByteArray>

#include <chrono>
#include <functional>

namespace dam {

struct Packet
{
    /// From tcpdump's list of link-layer header types.
    int linkType = 0;
    /// Since 1970.
    std::chrono::microseconds time{};
    /// Only valid during the call that it is passed to.
    QByteArrayView bytes;
};

/// Takes the packets out of a pcap or pcapng file, in whatever pieces it comes.
class PacketReader
{
public:
    using Receiver = std::function<void(const Packet &)>;

    static bool suits(QByteArrayView start);

    /// Fails where the file is damaged, after all that stood before.
    Result<> read(QByteArrayView bytes, const Receiver &receive);
    bool isWithinPacket() const { return !m_rest.isEmpty(); }

private:
    struct Interface
    {
        int linkType = 0;
        double ticksPerSecond = 1e6;
    };

    // Each gives the size of what it has taken, 0 if it must see more, and -1 for damage.
    qsizetype takeNext(QByteArrayView bytes, const Receiver &receive);
    qsizetype takeFileHead(QByteArrayView bytes);
    qsizetype takeRecord(QByteArrayView bytes, const Receiver &receive);
    qsizetype takeBlock(QByteArrayView bytes, const Receiver &receive);
    void addInterface(QByteArrayView body);
    bool passOnBlock(quint32 type, QByteArrayView body, const Receiver &receive);
    quint16 shortAt(QByteArrayView bytes, qsizetype index) const;
    quint32 longAt(QByteArrayView bytes, qsizetype index) const;

    enum Format { NotKnown, Pcap, Pcapng };
    Format m_format = NotKnown;
    bool m_isBigEndian = false;
    QList<Interface> m_interfaces;
    std::chrono::microseconds m_lastTime{};
    QByteArray m_rest;
    qint64 m_offset = 0;
};

} // namespace dam
