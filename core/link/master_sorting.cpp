#include "link/master.h"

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

Result<> Master::gather(TimePoint deadline, bool untilAnswered, const std::stop_token &stop)
{
    const TimePoint limit =
        std::max(deadline, clock().now()) + longestSettling; // a line may babble for ever
    while (!(untilAnswered && m_current.answer) && clock().now() < limit) {
        const auto piece = m_wire.receive(deadline, stop);
        if (!piece)
            return piece.error();
        if (!piece->has_value())
            break;
        if (auto sorted = sort(piece->value(), untilAnswered); !sorted)
            return sorted;
    }
    return {};
}

Result<> Master::sort(const Piece &piece, bool isAwaited)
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
    if (!fits || !isAwaited) {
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

bool Master::isAnswer(const Frame &frame) const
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

void Master::noteUnexpected(const Piece &piece)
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

void Master::noteUnexpectedOnTcp(const Frame &frame)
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

void Master::noteUnexpectedOnBus(const Frame &frame)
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

    // On a port, another master's requests are heard as well. A device server hides them, and then
    // only a reply close behind ours speaks for a second module.
    const bool repeatsPrevious = m_previous.answer && m_previous.station.address == frame.address
                                 && sender.framing().answers(frame, m_previous.request);
    const bool mayBeTwin = m_endpoint.isSerial() ? isAnswer(frame) || repeatsPrevious
                                                 : isAnswer(frame) && m_awaitsSecondReply;
    if (!mayBeTwin || isCrowded()) {
        noteOtherMaster();
        return;
    }
    m_health.count(sender, &Counters::doubledReplies);
    m_checksLeft[sender.key()] = checksAfterDoubling;
}

void Master::lookForOtherMaster(const Piece &piece)
{
    if (!m_current.station.hasTransactionIds() && m_foreignRequests.hear(piece.bytes))
        m_hasHeardOtherMaster = true;
}

void Master::noteOtherMaster()
{
    m_health.update([](LineHealth &health) { ++health.foreignFrames; });
    // A search, and a poll that is about to stop, give their own warning.
    if (m_current.isProbe || (m_current.station.givesWay && m_hasHeardOtherMaster))
        return;
    if (!isCrowded())
        m_context.warn(unaskedReplyWarning(m_endpoint));
    m_otherMasterAt = clock().now();
}

bool Master::isCrowded() const
{
    return m_otherMasterAt && clock().now() - *m_otherMasterAt < otherMasterMemory;
}

void Master::noteNoise(const Piece &piece)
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

} // namespace dam
