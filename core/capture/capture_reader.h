#pragma once

#include "capture/connection.h"
#include "capture/traffic_format.h"

#include <QSet>

#include <map>

namespace dam {

/// Finds the dialogues in a pcap or pcapng file, in bounded memory.
class CaptureReader final : public TrafficFormat
{
public:
    /// Whoever has one of `ports` is a server.
    CaptureReader(TrafficSink &sink, QSet<quint16> ports);

    Result<> read(QByteArrayView bytes) override;
    Result<> flush() override;
    Text notice() const override;
    std::optional<Error> emptyError() const override;

private:
    using Ends = std::pair<Socket, Socket>; // the client, and the server
    struct Followed
    {
        Endpoint server;
        QString client;
        Connection connection;
        bool hasSeenStart = false;
        bool isClosing = false;
    };
    /// How the connections between two hosts have ended.
    struct Habits
    {
        int singleRequestsInARow = 0;
        int resets = 0;
        bool hasToldOfReconnecting = false;
    };
    using Connections = std::map<Ends, Followed>;

    void takePacket(const Packet &packet);
    void takeSegment(const Segment &segment);
    void noteOtherPort(const Segment &segment);
    void passOn(Followed &followed);
    void judgeEnd(Followed &followed, const Segment &segment, Sender sender);
    Connections::iterator forget(Connections::iterator place);
    void sweep();

    TrafficSink &m_sink;
    const QSet<quint16> m_ports;
    PacketReader m_packets;
    Connections m_connections;
    std::map<Ends, Habits> m_habits;
    std::optional<std::chrono::microseconds> m_origin;
    TimePoint m_now;
    TimePoint m_nextSweep;
    std::optional<int> m_unknownLinkType;
    std::optional<quint16> m_otherPort;
    bool m_hasSerialBytes = false;
};

} // namespace dam
