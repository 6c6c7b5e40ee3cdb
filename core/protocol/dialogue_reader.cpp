#include "protocol/dialogue_reader.h"

#include "base/literals.h"

namespace dam {

namespace {

// Fewer bytes are strays at turnaround. This many may have been a reply and another request.
constexpr qsizetype bytesThatHideAFrame = 6;
// No master tries again sooner.
constexpr Duration soonestRetry = 40ms;
// Modules answer within 200 ms.
constexpr Duration latestReply = 250ms;
// USB adapters blur times by this much.
constexpr auto adapterLatency = 20ms;

bool areAlike(Duration one, Duration other)
{
    return std::chrono::abs(one - other) <= std::max(one, other) / 4;
}

std::optional<qsizetype> nothingOf(Match::Kind kind)
{
    if (kind == Match::Partial)
        return std::nullopt;
    return 0;
}

} // namespace

DialogueReader::DialogueReader(Protocol protocol, bool sumCheck, Duration characterTime)
    : m_protocol(protocol)
    , m_framing(&Framing::of(protocol, sumCheck))
    , m_characterTime(characterTime)
    , m_ledger(*m_framing)
{
}

QList<Dialogue> DialogueReader::read(const Chunk &chunk)
{
    if (m_protocol == Protocol::Tcp) {
        m_tcp.read(chunk);
        return m_tcp.takeEnded();
    }
    if (chunk.bytes.isEmpty())
        return flush();
    if (chunk.sender != m_sender)
        cut(true);
    m_sender = chunk.sender;
    m_tally.bytes += chunk.bytes.size();
    m_buffer.append(chunk.bytes);
    m_arrivals.emplace_back(m_buffer.size(), chunk.time);
    cut(false);
    return std::exchange(m_ended, {});
}

QList<Dialogue> DialogueReader::flush()
{
    cut(true);
    endPending();
    return endBefore(TimePoint::max());
}

QList<Dialogue> DialogueReader::endBefore(TimePoint time)
{
    m_tcp.endBefore(time);
    if (m_pending && m_pending->asked.time < time)
        endPending();
    return std::exchange(m_ended, {}) + m_tcp.takeEnded();
}

void DialogueReader::missReplies()
{
    m_tcp.missReplies();
    if (!m_pending)
        return;
    m_pending->outcome = Dialogue::Missed;
    m_ended.append(*m_pending);
    m_pending.reset();
}

void DialogueReader::cut(bool isFinal)
{
    qsizetype done = 0;
    while (done < m_buffer.size()) {
        const auto size = takeFrame(QByteArrayView(m_buffer).sliced(done), isFinal);
        if (!size)
            break;
        if (*size > 0) {
            m_tally.noiseInARow = 0;
            done += *size;
            continue;
        }
        ++m_tally.noise;
        ++m_tally.noiseInARow;
        ++m_bytesSincePending;
        ++done;
    }
    m_buffer.remove(0, done);
    while (!m_arrivals.empty() && m_arrivals.front().first <= done)
        m_arrivals.pop_front();
    for (auto &arrival : m_arrivals)
        arrival.first -= done;
}

std::optional<qsizetype> DialogueReader::takeFrame(QByteArrayView bytes, bool isFinal)
{
    for (const auto take :
         {&DialogueReader::takeReply, &DialogueReader::takeRequest, &DialogueReader::takeEcho,
          &DialogueReader::takeUnasked, &DialogueReader::takeVendorRequest}) {
        const std::optional<qsizetype> size = (this->*take)(bytes);
        if (size > 0 || (!size && !isFinal))
            return size;
    }
    return 0;
}

std::optional<qsizetype> DialogueReader::takeReply(QByteArrayView bytes)
{
    if (!m_pending || m_sender == Sender::Master
        || (m_protocol == Protocol::Rtu && !mayAnswerPending(byteAt(bytes, 0))))
        return 0;
    const Match match = m_framing->match(bytes, m_pending->request);
    if (match.kind != Match::Whole)
        return nothingOf(match.kind);
    const Chunk reply = chunkOf(bytes.first(match.size));
    if (!mayAnswerPending(match.frame.address)
        || !m_framing->answers(match.frame, m_pending->request) || isRequestAfterAll(reply))
        return 0;

    // What gets a reply was a request.
    endUnanswered(m_repeated, 0);
    m_repeatInterval.reset();
    Dialogue dialogue = *std::exchange(m_pending, std::nullopt);
    dialogue.answered = reply;
    dialogue.reply = match.frame;
    if (m_bytesSincePending >= bytesThatHideAFrame) {
        dialogue.outcome = Dialogue::Doubtful;
        m_ledger.addUnanswered(dialogue);
    } else if (!m_ledger.addAnswered(dialogue)) {
        dialogue.outcome = Dialogue::Doubtful;
    } else {
        dialogue.conclude(*m_framing);
    }
    m_ended.append(dialogue);
    return match.size;
}

bool DialogueReader::mayAnswerPending(int address) const
{
    return m_pending
           && (address == m_pending->address
               || (m_pending->address == catchAllAddress && !m_ledger.owesReply(address)));
}

/// For a frame that has the form of the awaited reply.
bool DialogueReader::isRequestAfterAll(const Chunk &frame) const
{
    const Chunk &asked = m_pending->asked;
    if (m_sender == Sender::Module)
        return frame.bytes == asked.bytes && !m_pending->request.isMirrored();
    // The reply to a single write repeats it, as a retry does. Only time can tell them apart.
    if (repeatsPending(frame)) {
        const Duration usual = m_ledger.responseTime(m_pending->address);
        const Duration prompt = std::max<Duration>(
            soonestRetry + frame.bytes.size() * m_characterTime, usual * 3 / 2 + adapterLatency);
        return m_ledger.isSilent(m_pending->address) || frame.time - asked.time > prompt;
    }
    // A request whose CRC ends in zero is a sound frame without that byte, too.
    const auto isRequest = [&](const QByteArray &bytes) {
        return bytes == asked.bytes || m_ledger.isKnownRequest(bytes);
    };
    return isRequest(frame.bytes) || isRequest(frame.bytes + '\0');
}

bool DialogueReader::repeatsPending(const Chunk &frame) const
{
    return m_pending && !isComputerLink(m_protocol) && m_pending->request.isMirrored()
           && frame.bytes == m_pending->asked.bytes;
}

/// A repetition that is neither prompt nor late may be a retry or a slow reply, so judgement waits
/// for the next frame. Retries come at even intervals.
void DialogueReader::makeWayFor(const Chunk &request)
{
    if (m_sender == Sender::Master || !repeatsPending(request)
        || m_ledger.isSilent(m_pending->address)) {
        endPending();
        return;
    }
    const Duration interval = request.time - m_pending->asked.time;
    const Duration patience = std::max(latestReply, 3 * m_ledger.responseTime(m_pending->address));
    if (m_repeatInterval && areAlike(interval, *m_repeatInterval)) {
        endUnanswered(m_repeated, 0);
        endUnanswered(m_pending, m_bytesSincePending);
    } else if (m_repeated || interval > patience) {
        endPending();
    } else {
        m_repeated = std::exchange(m_pending, std::nullopt);
        m_repeatInterval = interval;
    }
}

std::optional<qsizetype> DialogueReader::takeRequest(QByteArrayView bytes)
{
    if (m_sender == Sender::Module)
        return 0;
    const RequestMatch match = m_framing->matchRequest(bytes);
    if (match.kind != Match::Whole)
        return nothingOf(match.kind);
    return begin(match, bytes);
}

/// An adapter may hand the master its own request back.
std::optional<qsizetype> DialogueReader::takeEcho(QByteArrayView bytes)
{
    if (m_sender != Sender::Module || !m_pending)
        return 0;
    const QByteArray &asked = m_pending->asked.bytes;
    if (bytes.startsWith(asked))
        return asked.size();
    return nothingOf(asked.startsWith(bytes) ? Match::Partial : Match::None);
}

/// Only its CRC shows where such a request ends. Noise would meet that by chance, so it must follow
/// a sound frame, be short, and have a function that the standard leaves to vendors.
std::optional<qsizetype> DialogueReader::takeVendorRequest(QByteArrayView bytes)
{
    constexpr qsizetype shortest = 4;
    constexpr qsizetype longest = 32;
    if (m_protocol != Protocol::Rtu || m_sender == Sender::Module || m_tally.noiseInARow > 0)
        return 0;
    if (bytes.size() < 2)
        return std::nullopt;
    const quint8 function = byteAt(bytes, 1);
    if ((function < 65 || function > 72) && (function < 100 || function > 110))
        return 0;
    for (qsizetype size = shortest; size <= std::min(bytes.size(), longest); ++size) {
        if (crc16(bytes.first(size)) == 0)
            return begin({Match::Whole, size, byteAt(bytes, 0),
                          Request::fromPdu(bytes.sliced(1, size - 3).toByteArray())},
                         bytes);
    }
    return nothingOf(bytes.size() < longest ? Match::Partial : Match::None);
}

qsizetype DialogueReader::begin(const RequestMatch &match, QByteArrayView bytes)
{
    Dialogue dialogue{match.address, match.request, chunkOf(bytes.first(match.size))};
    makeWayFor(dialogue.asked);
    ++m_tally.requests;
    if (match.address == 0 && !isComputerLink(m_protocol)) {
        dialogue.outcome = Dialogue::Broadcast;
        m_ended.append(dialogue);
    } else {
        m_pending = dialogue;
        m_bytesSincePending = 0;
    }
    return match.size;
}

std::optional<qsizetype> DialogueReader::takeUnasked(QByteArrayView bytes)
{
    // The protocols that are text frame a reply without knowing the request.
    Match sound{.frame = {.address = byteAt(bytes, 0)}};
    if (m_protocol != Protocol::Rtu) {
        sound = m_framing->match(bytes, {});
        if (sound.kind != Match::Whole)
            return nothingOf(sound.kind);
    }
    const Match late = m_ledger.takeLateReply(sound.frame.address, bytes);
    if (late.kind == Match::Whole) {
        ++m_tally.lateReplies;
        return late.size;
    }
    m_bytesSincePending += sound.size;
    return sound.size > 0 ? sound.size : nothingOf(late.kind);
}

/// `bytes` must lie in the buffer.
Chunk DialogueReader::chunkOf(QByteArrayView bytes) const
{
    const qsizetype end = bytes.end() - m_buffer.constData();
    const auto arrival =
        std::ranges::lower_bound(m_arrivals, end, {}, &std::pair<qsizetype, TimePoint>::first);
    return {bytes.toByteArray(), arrival->second, m_sender};
}

void DialogueReader::endPending()
{
    m_repeatInterval.reset();
    if (m_repeated && m_pending) {
        Dialogue dialogue = *std::exchange(m_repeated, std::nullopt);
        dialogue.outcome = Dialogue::Doubtful;
        dialogue.answered = m_pending->asked;
        dialogue.reply = {.address = dialogue.address, .payload = dialogue.request.pdu()};
        m_ended.append(dialogue);
        m_pending.reset();
        --m_tally.requests;
    }
    endUnanswered(m_pending, m_bytesSincePending);
}

void DialogueReader::endUnanswered(std::optional<Dialogue> &dialogue, qsizetype strays)
{
    constexpr qsizetype mostStrays = 2;
    if (!dialogue)
        return;
    dialogue->outcome = strays > mostStrays ? Dialogue::Garbled : Dialogue::Unanswered;
    m_ledger.addUnanswered(*dialogue);
    m_ended.append(*dialogue);
    dialogue.reset();
}

} // namespace dam
