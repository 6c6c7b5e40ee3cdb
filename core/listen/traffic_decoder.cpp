#include "listen/traffic_decoder.h"

#include "capture/capture_reader.h"
#include "listen/log_format.h"

#include <QHostAddress>

namespace dam {

namespace {

// Of a log that begins with other matter.
constexpr qsizetype longestPreamble = qsizetype(16) * 1024 * 1024;
constexpr size_t mostHosts = 1024;

/// No name is looked up: the capture may be from another network.
bool isHostOf(const Endpoint &captured, const Endpoint &named)
{
    return !named.isSerial() && named.port() == captured.port()
           && QHostAddress(named.name()).isEqual(QHostAddress(captured.name()));
}

QSet<quint16> portsOf(const TrafficDecoder::Setup &setup)
{
    QSet<quint16> ports(setup.otherPorts.begin(), setup.otherPorts.end());
    ports.insert(Endpoint::modbusPort);
    for (const ModuleEntry &entry : setup.plant) {
        if (!entry.target.endpoint.isSerial())
            ports.insert(entry.target.endpoint.port());
    }
    return ports;
}

} // namespace

TrafficDecoder::TrafficDecoder(const Catalogue &catalogue, Setup setup, Listener listener)
    : m_catalogue(catalogue)
    , m_setup(std::move(setup))
    , m_listener(std::move(listener))
{
}

Result<> TrafficDecoder::read(QByteArrayView bytes)
{
    if (!wantsMore())
        return m_outcome;
    if (m_format) {
        m_outcome = readInFormat(bytes);
    } else {
        m_start.append(bytes);
        if (m_start.size() >= m_nextGuessAt)
            m_outcome = chooseFormat(m_start.size() >= longestPreamble);
    }
    return m_outcome;
}

Result<> TrafficDecoder::readInFormat(QByteArrayView bytes)
{
    const auto taken = m_format->read(bytes);
    if (auto recognised = recogniseWaiting(!taken); !recognised)
        return recognised;
    if (taken || requestCount() == 0 || !dynamic_cast<const CaptureReader *>(m_format.get()))
        return taken;
    // A damaged capture gives what it has.
    m_damage = Text::sentences({taken.error().cause, Text::tr("What follows is left out.")});
    std::ignore = flush();
    m_wantsMore = false;
    return {};
}

Result<> TrafficDecoder::chooseFormat(bool isFinal)
{
    // A pipe brings a line at a time, and each may settle it.
    m_nextGuessAt =
        m_start.size() < bytesForRecognition ? 0 : std::min(8 * m_start.size(), longestPreamble);
    TrafficSink &sink = *this;
    if (PacketReader::suits(m_start)) {
        m_format = std::make_unique<CaptureReader>(sink, portsOf(m_setup));
    } else if (looksLikeOwnFile(m_start)) {
        auto reader = makeOwnTrafficReader(
            m_start, sink, m_catalogue, [this](const SavedLine &line) { return openLine(line); });
        if (!reader)
            return reader.error();
        m_format = std::move(*reader);
    } else {
        const auto guess = LogGuess::of(m_start, m_setup.hints);
        const bool isSettled =
            guess
            && ((guess->recognition.isSure() && guess->recognition.hasReply) || m_nextGuessAt > 0);
        if (!isFinal && !isSettled)
            return {};
        if (!guess)
            return guess.error();
        if (auto opened = openLine({.station = guess->recognition.station}); !opened)
            return opened;
        m_format = guess->makeReader(sink, m_setup.day);
    }
    return readInFormat(std::exchange(m_start, {}));
}

Result<> TrafficDecoder::flush()
{
    if (!wantsMore())
        return m_outcome;
    // What is yet to come may still make sense of it.
    if (auto chosen = m_format ? Result<>() : chooseFormat(true); !chosen)
        return chosen;
    if (auto flushed = m_format->flush(); !flushed)
        return flushed;
    if (auto recognised = recogniseWaiting(true); !recognised)
        return recognised;
    if (m_ownLine)
        publish(*m_ownLine, m_ownLine->flush());
    if (m_lines.empty())
        return m_format->emptyError().value_or(noRequestError());
    return {};
}

Result<> TrafficDecoder::recogniseWaiting(bool isFinal)
{
    if (m_waiting.isEmpty())
        return {};
    const QByteArray bytes = bytesOf(m_waiting);
    const auto reading = recogniseSaved({{bytes.left(bytesForRecognition)}}, m_setup.hints);
    const bool hasEnough = isFinal || bytes.size() >= bytesForRecognition;
    if (reading && (hasEnough || reading->isSure())) {
        if (auto opened = openLine({.station = reading->station}); !opened)
            return opened;
        for (const Chunk &chunk : std::exchange(m_waiting, {}))
            hear(chunk);
    } else if (hasEnough) {
        m_waiting.clear();
        if (const auto address = loneReplierIn(bytes); address && m_lines.empty())
            return onlyRepliesError(*address);
    }
    return {};
}

Result<> TrafficDecoder::openLine(const SavedLine &line)
{
    const auto entries = m_setup.entriesOfLine(line);
    if (!entries)
        return entries.error();
    m_ownLine = &addObserver({line.endpoint, line.station, *entries});
    return {};
}

LineObserver &TrafficDecoder::addObserver(const SavedLine &line)
{
    ModuleEntry unknown = m_setup.unknown;
    unknown.target.endpoint = line.endpoint;
    LineObserver &observer = m_lines.try_emplace(line.endpoint, m_catalogue, unknown).first->second;
    observer.setStation(line.station);
    observer.setEntries(line.entries);
    observer.setDeadband(m_setup.deadband);
    return observer;
}

void TrafficDecoder::hear(const Chunk &chunk)
{
    if (!m_ownLine) {
        m_waiting.append(chunk);
        return;
    }
    advance(chunk.time);
    publish(*m_ownLine, m_ownLine->hear({dataOf(chunk.bytes, m_ownLine->station().serial),
                                         chunk.time, chunk.sender}));
}

void TrafficDecoder::take(const Endpoint &host, Protocol protocol, const Dialogue &dialogue)
{
    if (!m_lines.contains(host)) {
        m_hasLeftOutHosts = m_lines.size() >= mostHosts;
        if (m_hasLeftOutHosts)
            return;
        ModuleEntries entries = m_setup.plant;
        entries.removeIf(
            [&](const ModuleEntry &entry) { return !isHostOf(host, entry.target.endpoint); });
        if (entries.isEmpty() && m_setup.followsOnlyPlant)
            return;
        addObserver({host, {.protocol = protocol}, entries});
    }
    advance(dialogue.asked.time);
    LineObserver &observer = m_lines.at(host);
    publish(observer, observer.take(dialogue));
}

void TrafficDecoder::warn(const Endpoint &host, const Text &fault, TimePoint time)
{
    if (const auto line = m_lines.find(host); line != m_lines.end()) {
        line->second.noteFault(fault, time);
        publish(line->second, {});
    }
}

void TrafficDecoder::advance(TimePoint now)
{
    if (now < m_nextLook)
        return;
    // With many hosts, looking at all would cost more than decoding.
    m_nextLook = now + std::max<Duration>(500ms, 50ms * std::ssize(m_lines));
    for (auto &line : m_lines) {
        line.second.advance(now);
        publish(line.second, {});
    }
}

void TrafficDecoder::publish(LineObserver &observer, const QList<Observation> &observations)
{
    const bool wasWanted = m_wantsMore;
    for (const Observation &observation : observations)
        m_wantsMore =
            m_wantsMore
            && m_listener.observed(observer, observation, timeOf(observation.dialogue.asked.time));
    for (LineObserver::Happening &happening : observer.takeHappenings()) {
        happening.event.time = timeOf(happening.time);
        if (wasWanted)
            m_listener.happened(observer, happening);
    }
}

qint64 TrafficDecoder::requestCount() const
{
    qint64 count = 0;
    for (const auto &line : m_lines)
        count += line.second.tally().requests;
    return count;
}

Result<ModuleEntries> entriesOfLineIn(const ModuleEntries &plant, const SavedLine &line)
{
    QMap<Place, ModuleEntries> lines;
    for (const ModuleEntry &entry : plant) {
        if ((entry.target.station.protocol == Protocol::Tcp)
            == (line.station.protocol == Protocol::Tcp))
            lines[Place(entry.target.endpoint)].append(entry);
    }
    for (const ModuleEntries &entries : std::as_const(lines)) {
        if (lines.size() == 1 || entries.first().target.endpoint.isSpelledLike(line.endpoint))
            return entries;
    }
    if (lines.isEmpty())
        return ModuleEntries();
    return Error{Error::BadInput,
                 Text::tr("The plant has several lines, and the traffic may be from any of them."),
                 Text::tr("Choose one with --module.")};
}

Text TrafficDecoder::notice() const
{
    if (!m_damage.isEmpty() || !m_format || !m_wantsMore)
        return m_damage;
    const Text hosts =
        m_hasLeftOutHosts ? Text::tr("Only the first %1 hosts are followed.").arg(qint64(mostHosts))
                          : Text();
    return Text::sentences({m_format->notice(), hosts});
}

} // namespace dam
