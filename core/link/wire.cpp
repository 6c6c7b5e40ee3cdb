#include "link/wire.h"

namespace dam {

namespace {

// USB adapters hand over what they have every 16 to 35 ms.
constexpr auto batchPause = 45ms;
constexpr auto longestOverrun = 250ms;
// How often a waiting thread looks whether it has been cancelled.
constexpr auto stopCheckInterval = 25ms;
// A stray byte or two is common at turnaround, and not worth waiting on.
constexpr int bytesThatSuggestAFrame = 3;
// The transaction id and the protocol id, which a reply repeats.
constexpr int sizeOfTcpIds = 4;

// IAC, then WILL, WONT, DO or DONT, then an option (RFC 854).
bool startsTelnetNegotiation(const QByteArray &bytes)
{
    return bytes.size() >= 3 && byteAt(bytes, 0) == 0xFF && byteAt(bytes, 1) >= 0xFB
           && byteAt(bytes, 1) <= 0xFE;
}

} // namespace

Wire::Wire(std::unique_ptr<Transport> transport, Clock &clock)
    : m_transport(std::move(transport))
    , m_clock(clock)
{
}

Result<> Wire::prepare(const Station &station, const std::stop_token &stop)
{
    const bool wasOpen = m_isOpen;
    if (auto connected = connect(station, stop); !connected)
        return connected;
    if (station.protocol == Protocol::Tcp || (m_settings == station.serial && !m_marksErrors))
        return {};
    if (const auto configured = m_transport->configure(station.serial); !configured)
        return fail(configured.error());
    m_settings = station.serial;
    m_marksErrors = false;
    // Qt does not flush a port when it opens it, and a device server may have queued old bytes.
    return discardFor(wasOpen ? station.serial.frameGap() : batchPause, {});
}

Result<QByteArray> Wire::overhear(const Station &station, TimePoint deadline,
                                  const std::stop_token &stop)
{
    const bool wasOpen = m_isOpen;
    if (const auto connected = connect(station, stop); !connected)
        return connected.error();
    if (m_settings != station.serial || !m_marksErrors) {
        m_settings.reset();
        // The port stays open, since opening it again would pulse its RTS.
        if (const auto configured = m_transport->configure(station.serial); !configured)
            return configured.error();
        // Otherwise a port reads even and odd parity alike.
        m_transport->markErrors();
        m_settings = station.serial;
        m_marksErrors = true;
    }
    if (!wasOpen) {
        if (const auto discarded = discardFor({}, stop); !discarded)
            return discarded.error();
    }
    return read(deadline);
}

Result<> Wire::connect(const Station &station, const std::stop_token &stop)
{
    if (const Rts rts = station.line.rtsInUse(); rts != m_rts) {
        if (const auto set = m_transport->setRts(rts); !set)
            return fail(set.error());
        m_rts = rts;
    }
    if (m_isOpen)
        return {};
    if (const auto opened = open(station, stop); !opened)
        return fail(opened.error());
    return {};
}

Result<> Wire::open(const Station &station, const std::stop_token &stop)
{
    if (auto opened = m_transport->open(station.timeout, stop); !opened)
        return opened;
    m_isOpen = true;
    m_hasSent = false;
    m_hasHeard = false;
    m_hasHeardTelnet = false;
    ++m_connection;

    // The device may have answered someone else just now.
    const Duration quiet = std::max(station.line.connectDelay, station.line.delay);
    if (quiet == Duration::zero())
        return {};
    return discardFor(quiet, stop);
}

Result<> Wire::discardFor(Duration duration, const std::stop_token &stop)
{
    m_reader.clear();
    const TimePoint end = m_clock.now() + duration;
    do {
        if (stop.stop_requested())
            return Error::cancelled();
        if (const auto bytes = read(std::min(end, m_clock.now() + stopCheckInterval)); !bytes)
            return bytes.error();
    } while (m_clock.now() < end);
    return {};
}

void Wire::close()
{
    m_transport->close();
    m_isOpen = false;
    m_settings.reset();
    m_rts.reset();
    m_reader.clear();
    m_quietAt = {};
}

Error Wire::fail(const Error &error)
{
    close();
    return error;
}

void Wire::expect(const Station &station, const Request &request, const QByteArray &echo)
{
    m_station = station;
    m_replyTime = station.wireTime(station.framing().replySize(request));
    m_reader.expect(station.framing(), request, echo);
}

Result<TimePoint> Wire::send(const QByteArray &bytes)
{
    if (!m_hasSent && m_station.hasTransactionIds())
        m_reader.skipGreetingBefore(bytes.first(sizeOfTcpIds));
    m_hasSent = true;

    const TimePoint start = m_clock.now();
    if (const auto written = m_transport->write(bytes); !written)
        return fail(written.error());
    const TimePoint end = std::max(start + m_station.wireTime(bytes.size()), m_clock.now());
    keepQuietUntil(end + gap());
    return end;
}

Result<std::optional<Piece>> Wire::receive(TimePoint deadline, const std::stop_token &stop)
{
    for (bool isOver = false;;) {
        if (auto piece = m_reader.next()) {
            if (piece->kind == Piece::Message)
                m_quietAt = m_lastByteAt + std::max(gap(), m_station.line.delay);
            return piece;
        }
        // A TCP stream is never flushed: the rest of its frame is sure to follow.
        if (isOver)
            return m_station.hasTransactionIds() ? m_reader.endGreeting() : m_reader.flush();
        if (stop.stop_requested())
            return Error::cancelled();

        const auto bytes = read(std::min(extended(deadline), m_clock.now() + stopCheckInterval));
        if (!bytes)
            return bytes.error();
        m_reader.append(*bytes);
        isOver = m_clock.now() >= extended(deadline);
    }
}

Result<QByteArray> Wire::read(TimePoint deadline)
{
    auto bytes = m_transport->read(deadline);
    if (!bytes)
        return fail(bytes.error());
    if (bytes->isEmpty())
        return bytes;

    if (!m_hasHeard)
        m_hasHeardTelnet = startsTelnetNegotiation(*bytes);
    m_hasHeard = true;
    m_lastByteAt = m_clock.now();
    keepQuietUntil(m_lastByteAt + std::max(gap(), m_station.line.delay));
    return bytes;
}

TimePoint Wire::extended(TimePoint deadline) const
{
    if (m_reader.buffered() == 0 || m_station.hasTransactionIds())
        return deadline;
    const Duration pause =
        m_reader.buffered() >= bytesThatSuggestAFrame ? gap() + batchPause : gap();
    return std::clamp(m_lastByteAt + pause, deadline, deadline + m_replyTime + longestOverrun);
}

Duration Wire::gap() const
{
    if (m_station.protocol == Protocol::Tcp)
        return {};
    return m_station.serial.frameGap();
}

void Wire::keepQuietUntil(TimePoint time)
{
    m_quietAt = std::max(m_quietAt, time);
}

} // namespace dam
