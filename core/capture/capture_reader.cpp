#include "capture/capture_reader.h"

namespace dam {

namespace {

// Longer than any master's timeout.
constexpr auto longestAwaitedReply = 10s;
constexpr auto longestIdleConnection = 10min;
constexpr size_t mostConnections = 4096;
constexpr int connectionsThatAreAHabit = 5;

} // namespace

CaptureReader::CaptureReader(TrafficSink &sink, QSet<quint16> ports)
    : m_sink(sink)
    , m_ports(std::move(ports))
{
}

Result<> CaptureReader::read(QByteArrayView bytes)
{
    return m_packets.read(bytes, [this](const Packet &packet) { takePacket(packet); });
}

Result<> CaptureReader::flush()
{
    for (auto &entry : m_connections) {
        entry.second.connection.flush();
        passOn(entry.second);
    }
    return {};
}

void CaptureReader::takePacket(const Packet &packet)
{
    if (!m_origin) {
        const auto origin = std::chrono::floor<std::chrono::milliseconds>(packet.time);
        m_origin = origin;
        m_sink.setOrigin(QDateTime::fromMSecsSinceEpoch(origin.count(), Qt::UTC));
    }
    m_now = std::max(m_now, TimePoint() + (packet.time - *m_origin));
    if (m_now >= m_nextSweep)
        sweep();

    if (const auto segment = segmentIn(packet)) {
        takeSegment(*segment);
    } else if (const auto bytes = serialBytesIn(packet); bytes && !bytes->isEmpty()) {
        m_hasSerialBytes = true;
        m_sink.hear({bytes->toByteArray(), m_now});
    } else if (!isKnownLinkType(packet.linkType)) {
        m_unknownLinkType = packet.linkType;
    }
}

void CaptureReader::takeSegment(const Segment &segment)
{
    // A client's own port may happen to be one of the servers'.
    const bool isReply = m_ports.contains(segment.from.port)
                         && (!m_ports.contains(segment.to.port)
                             || m_connections.contains({segment.to, segment.from}));
    if (!isReply && !m_ports.contains(segment.to.port)) {
        noteOtherPort(segment);
        return;
    }
    const Sender sender = isReply ? Sender::Module : Sender::Master;
    const Ends ends = isReply ? Ends(segment.to, segment.from) : Ends(segment.from, segment.to);
    const bool isStart = segment.has(Segment::Syn) && !isReply;
    auto place = m_connections.find(ends);
    if (isStart && place != m_connections.end()) {
        forget(place);
        place = m_connections.end();
    }
    if (place == m_connections.end()) {
        if (m_connections.size() == mostConnections)
            forget(std::ranges::min_element(m_connections, {}, [](const auto &entry) {
                return entry.second.connection.lastSeen();
            }));
        const Followed fresh{.server = Endpoint::network(ends.second.host(), ends.second.port),
                             .client = ends.first.host(),
                             .hasSeenStart = isStart};
        place = m_connections.emplace(ends, fresh).first;
    }

    Followed &followed = place->second;
    followed.connection.add(segment, sender, m_now);
    passOn(followed);
    if ((segment.has(Segment::Fin) || segment.has(Segment::Reset))
        && !std::exchange(followed.isClosing, true))
        judgeEnd(followed, segment, sender);
}

void CaptureReader::noteOtherPort(const Segment &segment)
{
    if (m_otherPort || segment.payload.isEmpty())
        return;
    for (const Protocol protocol : {Protocol::Tcp, Protocol::Rtu}) {
        if (Framing::of(protocol).matchRequest(segment.payload).size == segment.payload.size())
            m_otherPort = segment.to.port;
    }
}

void CaptureReader::passOn(Followed &followed)
{
    for (Dialogue &dialogue : followed.connection.takeDialogues()) {
        dialogue.client = followed.client;
        m_sink.take(followed.server, followed.connection.protocol(), dialogue);
    }
}

void CaptureReader::judgeEnd(Followed &followed, const Segment &segment, Sender sender)
{
    Ends hosts =
        sender == Sender::Master ? Ends(segment.from, segment.to) : Ends(segment.to, segment.from);
    hosts.first.port = 0;
    const qint64 requests = followed.connection.requestCount();
    if (requests == 0 || (m_habits.size() == mostConnections && !m_habits.contains(hosts)))
        return;
    Habits &habits = m_habits[hosts];

    if (segment.has(Segment::Reset) && habits.resets++ == 0) {
        const Text cause =
            sender == Sender::Module
                ? Text::tr("It has reset the connection of %1. It may have restarted, or have too "
                           "many clients.")
                : Text::tr(
                    "%1 has reset its connection. That client may have timed out, or restarted.");
        m_sink.warn(followed.server, cause.arg(followed.client), m_now);
    }
    habits.singleRequestsInARow =
        followed.hasSeenStart && requests == 1 ? habits.singleRequestsInARow + 1 : 0;
    if (habits.singleRequestsInARow >= connectionsThatAreAHabit
        && !std::exchange(habits.hasToldOfReconnecting, true)) {
        m_sink.warn(followed.server,
                    Text::tr("%1 connects anew for each request, which can use up a module's few "
                             "connections. Have it keep one open.")
                        .arg(followed.client),
                    m_now);
    }
}

CaptureReader::Connections::iterator CaptureReader::forget(Connections::iterator place)
{
    place->second.connection.flush();
    passOn(place->second);
    return m_connections.erase(place);
}

void CaptureReader::sweep()
{
    m_nextSweep = m_now + 1s;
    for (auto place = m_connections.begin(); place != m_connections.end();) {
        Followed &followed = place->second;
        const Duration idle = m_now - followed.connection.lastSeen();
        if (idle > longestIdleConnection || (followed.isClosing && idle > 1s)) {
            place = forget(place);
            continue;
        }
        followed.connection.endBefore(m_now - longestAwaitedReply);
        passOn(followed);
        ++place;
    }
}

Text CaptureReader::notice() const
{
    QList<Text> notices;
    if (m_packets.isWithinPacket())
        notices.append(Text::tr("The capture is cut off in the middle of a packet."));
    if (m_otherPort)
        notices.append(Text::tr("Port %1 seems to carry Modbus too, and was left out.")
                           .arg(int(*m_otherPort)));
    return Text::sentences(notices);
}

std::optional<Error> CaptureReader::emptyError() const
{
    if (m_hasSerialBytes)
        return std::nullopt;
    if (m_unknownLinkType)
        return Error{
            Error::BadInput,
            Text::tr("The capture's link type, %1, is not supported.").arg(*m_unknownLinkType),
            Text::tr("Capture on an Ethernet or loopback interface.")};
    if (m_otherPort)
        return Error{
            Error::BadInput,
            Text::tr("The capture's Modbus requests go to port %1.").arg(int(*m_otherPort)),
            Text::byAudience(Text::tr("Name that port with --tcp-port."),
                             Text::tr("Enter it under “Other TCP ports”."))};
    return Error{Error::BadInput,
                 Text::sentences({Text::tr("The capture holds no Modbus request."), notice()}),
                 Text::tr("A switch shows other hosts' traffic only on a mirror port. Capture "
                          "there, or on the master's computer.")};
}

} // namespace dam
