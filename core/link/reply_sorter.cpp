#include "link/reply_sorter.h"

#include "link/diagnosis.h"

namespace dam {

namespace {

constexpr int checksAfterDoubling = 20;
constexpr int longestStrayRun = 3;
// How long after its last sign another master is reckoned with.
constexpr auto otherMasterMemory = 60s;

// An Ethernet device may use these in place of its own unit id, and take them for it.
bool isAnyUnit(int unit)
{
    return unit == 0 || unit == 255;
}

/// RTU cannot frame what answers another request, but the CRCs still give it away. Empty unless all
/// the bytes are sound frames.
QList<Piece> rtuFramesIn(QByteArrayView bytes)
{
    constexpr qsizetype shortestFrame = 5;
    constexpr qsizetype envelope = 3;
    QList<Piece> frames;
    for (qsizetype size = shortestFrame; size <= bytes.size(); ++size) {
        // A zero after a frame leaves its CRC sound.
        const bool isFollowedByLastZero = size + 1 == bytes.size() && bytes.back() == '\0';
        if (crc16(bytes.first(size)) != 0)
            continue;
        const QByteArray frame = bytes.first(size).toByteArray();
        frames.append(
            {Piece::Message, frame, {byteAt(frame, 0), 0, frame.sliced(1, size - envelope)}});
        bytes = bytes.sliced(isFollowedByLastZero ? size + 1 : size);
        size = shortestFrame - 1;
    }
    return bytes.isEmpty() ? frames : QList<Piece>();
}

} // namespace

ReplySorter::ReplySorter(const Endpoint &endpoint, LinkContext &context, HealthMeter &health,
                         Wire &wire, const OwedReplies &owed)
    : m_endpoint(endpoint)
    , m_context(context)
    , m_health(health)
    , m_wire(wire)
    , m_owed(owed)
{
}

void ReplySorter::begin(const Transaction &transaction)
{
    m_previous = m_current;
    m_current = transaction;
}

void ReplySorter::noteSent(const QByteArray &bytes, TimePoint end)
{
    m_current.end = end;
    if (!m_current.station.hasTransactionIds())
        m_foreignRequests.noteSent(m_current.request, bytes);
    log(TrafficEntry::Sent, bytes);
}

void ReplySorter::makeProbe(const Station &station)
{
    m_current.station = station;
    m_current.isProbe = true;
}

void ReplySorter::listenFor(const Station &station, const Request &request)
{
    m_current = {.station = station, .request = request, .id = m_current.id, .isProbe = true};
}

void ReplySorter::expectLateReply()
{
    m_unansweredIds.insert(m_current.id, m_current.station);
}

void ReplySorter::noteFailure()
{
    const int key = m_current.station.key();
    if (m_checksLeft.value(key, 1) == 0)
        m_overheard.isDisturbed = true;
    m_checksLeft[key] = std::max(m_checksLeft.value(key), 1);
}

bool ReplySorter::takeCheck(const Station &station)
{
    const int checksLeft = m_checksLeft.value(station.key(), 1);
    m_checksLeft[station.key()] = std::max(checksLeft - 1, 0);
    return checksLeft > 0;
}

Overheard ReplySorter::takeOverheard()
{
    return std::exchange(m_overheard, {});
}

Result<> ReplySorter::gather(TimePoint deadline, const std::stop_token &stop)
{
    return gather(deadline, Awaited::Nothing, stop);
}

Result<> ReplySorter::gatherAnswer(TimePoint deadline, const std::stop_token &stop)
{
    return gather(deadline, Awaited::Answer, stop);
}

Result<> ReplySorter::gatherSecondReply(TimePoint deadline, const std::stop_token &stop)
{
    return gather(deadline, Awaited::SecondReply, stop);
}

Result<> ReplySorter::gather(TimePoint deadline, Awaited awaited, const std::stop_token &stop)
{
    m_awaited = awaited;
    const TimePoint limit =
        std::max(deadline, clock().now()) + longestSettling; // a line may babble for ever
    while (!(awaited == Awaited::Answer && m_current.answer) && clock().now() < limit) {
        const auto piece = m_wire.receive(deadline, stop);
        if (!piece)
            return piece.error();
        if (!piece->has_value())
            break;
        if (auto sorted = sort(piece->value()); !sorted)
            return sorted;
    }
    return {};
}

Result<> ReplySorter::sort(const Piece &piece)
{
    const Station &station = m_current.station;
    switch (piece.kind) {
    case Piece::Echo:
        m_current.sawEcho = true;
        m_health.update([](LineHealth &health) { health.echoes = true; });
        log(TrafficEntry::Echo, piece.bytes);
        return {};
    case Piece::Greeting:
        log(TrafficEntry::Noise, piece.bytes);
        return {};
    case Piece::Noise:
        lookForOtherMaster(piece);
        noteNoise(piece);
        return {};
    case Piece::Broken:
        log(TrafficEntry::Noise, piece.bytes);
        m_health.update([this](LineHealth &health) {
            ++health.brokenStreams;
            health.speaksTelnet = m_wire.hasHeardTelnet();
        });
        m_wire.close();
        return notModbusTcpError(m_endpoint, m_health.reading());
    case Piece::Message:
        break;
    }

    const bool fits = isAnswer(piece.frame);
    if (!fits || m_awaited != Awaited::Answer) {
        m_current.isDoubled = m_current.isDoubled || (fits && m_current.answer);
        lookForOtherMaster(piece);
        noteUnexpected(piece);
        return {};
    }
    m_current.answer = piece.frame;
    log(TrafficEntry::Answer, piece.bytes, piece.frame);
    if (m_current.isProbe)
        m_overheard.senders.append(station);
    return {};
}

bool ReplySorter::isAnswer(const Frame &frame) const
{
    const Station &station = m_current.station;
    if (!station.framing().answers(frame, m_current.request))
        return false;
    if (!station.hasTransactionIds())
        return frame.address == station.address;
    return frame.transaction == m_current.id
           && (frame.address == station.address || isAnyUnit(frame.address)
               || isAnyUnit(station.address));
}

void ReplySorter::noteUnexpected(const Piece &piece)
{
    log(TrafficEntry::Unexpected, piece.bytes, piece.frame);
    const Station sender = m_current.station.withAddress(piece.frame.address);
    if (!m_overheard.senders.contains(sender)
        && m_overheard.senders.size() <= Station::highestAddress)
        m_overheard.senders.append(sender);

    if (sender.hasTransactionIds())
        noteUnexpectedOnTcp(piece.frame);
    else
        noteUnexpectedOnBus(piece.frame);
}

void ReplySorter::noteUnexpectedOnTcp(const Frame &frame)
{
    const bool isOwed = m_unansweredIds.contains(frame.transaction);
    if (isOwed) {
        const Station asked = m_unansweredIds.take(frame.transaction);
        const bool isGatewaysWord =
            frame.payload.size() == 2 && (byteAt(frame.payload, 0) & Request::exceptionFlag) != 0
            && asked.framing().decode(frame, {}).failedWith(Error::NoAnswer);
        if (isGatewaysWord)
            m_health.countSilence(asked, &Counters::gatewayFailures);
        else
            m_health.countLateReply(asked);
        return;
    }
    if (m_current.answer || !m_current.station.framing().answers(frame, m_current.request))
        return;
    if (frame.transaction == m_current.id)
        m_current.wrongUnit = frame.address;
    else
        m_current.sawWrongTransaction = true;
}

void ReplySorter::noteUnexpectedOnBus(const Frame &frame)
{
    const Station sender = m_current.station.withAddress(frame.address);
    if (m_owed.explains(sender, frame, clock().now())) {
        if (!m_current.isProbe)
            m_health.countLateReply(sender);
        m_checksLeft[sender.key()] = std::max(m_checksLeft.value(sender.key()), 1);
        return;
    }
    // A module that is given a new address may answer from there.
    const bool fitsCurrent = sender.framing().answers(frame, m_current.request);
    if (fitsCurrent && m_current.request.isWrite() && frame.address != m_current.station.address)
        return;

    if (!mayBeFromTwin(frame) || isCrowded()) {
        noteOtherMaster();
        return;
    }
    m_health.count(sender, &Counters::doubledReplies);
    m_checksLeft[sender.key()] = checksAfterDoubling;
}

// On a port, another master's requests are heard as well. A device server hides them, and then
// only a reply close behind ours speaks for a second module.
bool ReplySorter::mayBeFromTwin(const Frame &frame) const
{
    if (!m_endpoint.isSerial())
        return isAnswer(frame) && m_awaited == Awaited::SecondReply;
    const bool repeatsPrevious = m_previous.answer && m_previous.station.address == frame.address
                                 && m_current.station.framing().answers(frame, m_previous.request);
    return isAnswer(frame) || repeatsPrevious;
}

void ReplySorter::lookForOtherMaster(const Piece &piece)
{
    if (!m_current.station.hasTransactionIds() && m_foreignRequests.hear(piece.bytes))
        m_hasHeardOtherMaster = true;
}

void ReplySorter::noteOtherMaster()
{
    m_health.update([](LineHealth &health) { ++health.foreignFrames; });
    // A search, and a poll that is about to stop, give their own warning.
    if (m_current.isProbe || (m_current.station.givesWay && m_hasHeardOtherMaster))
        return;
    if (!isCrowded())
        m_context.warn(unaskedReplyWarning(m_endpoint));
    m_otherMasterAt = clock().now();
}

bool ReplySorter::isCrowded() const
{
    return m_otherMasterAt && clock().now() - *m_otherMasterAt < otherMasterMemory;
}

void ReplySorter::noteNoise(const Piece &piece)
{
    const Station &station = m_current.station;
    const qsizetype size = piece.bytes.size();
    if (isComputerLink(station.protocol) && piece.bytes == QByteArray(1, '\0'))
        return; // computer link allows a zero before a frame
    const QList<Piece> frames =
        station.protocol == Protocol::Rtu ? rtuFramesIn(piece.bytes) : QList<Piece>();
    for (const Piece &frame : frames)
        noteUnexpected(frame);
    if (!frames.isEmpty())
        return;

    log(TrafficEntry::Noise, piece.bytes);
    m_overheard.isDisturbed = true;
    m_overheard.isGarbled = m_overheard.isGarbled || size > longestStrayRun;
    m_current.sawDamage = m_current.sawDamage || size > longestStrayRun;
    if (m_current.isProbe)
        return;
    if (size > longestStrayRun)
        m_health.count(station, &Counters::badChecksums);
    else
        m_health.count(station, &Counters::strayBytes, size);
}

void ReplySorter::log(TrafficEntry::Kind kind, const QByteArray &bytes, const Frame &frame)
{
    m_context.traffic.add({QDateTime::currentDateTimeUtc(), kind, m_endpoint, m_current.station,
                           m_current.request, bytes, frame});
}

} // namespace dam
