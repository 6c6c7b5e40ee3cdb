#pragma once

#include "link/link_context.h"
#include "link/transport.h"

#include <memory>

namespace dam {

/// A transport with a sense of time: it knows when the line falls quiet, and hands up what
/// arrives as pieces. Any failure of the transport closes it.
class Wire
{
public:
    Wire(std::unique_ptr<Transport> transport, Clock &clock);

    bool isOpen() const { return m_isOpen; }
    /// Goes up each time the wire is opened. Any thread may ask.
    int connection() const { return m_connection; }
    /// Opens and sets up the transport as far as needed, and throws away the bytes from before.
    Result<> prepare(const Station &station, const std::stop_token &stop);
    void close();

    /// From now on, looks for replies to `request`.
    void expect(const Station &station, const Request &request, const QByteArray &echo = {});
    /// Returns the time at which the last byte will have left.
    Result<TimePoint> send(const QByteArray &bytes);
    /// Empty once `deadline` has passed. A frame that is on its way then may still finish.
    Result<std::optional<Piece>> receive(TimePoint deadline, const std::stop_token &stop);

    /// Opens and sets up the transport as far as needed, and returns bytes as they come.
    Result<QByteArray> overhear(const Station &station, TimePoint deadline,
                                const std::stop_token &stop);

    /// The earliest time for the next request.
    TimePoint quietAt() const { return m_quietAt; }
    void keepQuietUntil(TimePoint time);
    bool holdsPartialFrame() const { return m_reader.buffered() > 0; }
    /// Whether the first bytes on this connection were a telnet negotiation.
    bool hasHeardTelnet() const { return m_hasHeardTelnet; }
    TimePoint lastByteAt() const { return m_lastByteAt; }

private:
    Result<> open(const Station &station, const std::stop_token &stop);
    Result<> connect(const Station &station, const std::stop_token &stop);
    Result<> discardFor(Duration duration, const std::stop_token &stop);
    Result<QByteArray> read(TimePoint deadline);
    TimePoint extended(TimePoint deadline) const;
    Duration gap() const;
    Error fail(const Error &error);

    std::unique_ptr<Transport> m_transport;
    Clock &m_clock;
    ReplyReader m_reader;
    Station m_station;
    Duration m_replyTime{};
    std::optional<SerialSettings> m_settings;
    std::optional<Rts> m_rts;
    bool m_isOpen = false;
    bool m_marksErrors = false;
    bool m_hasSent = false;
    bool m_hasHeard = false;
    bool m_hasHeardTelnet = false;
    std::atomic<int> m_connection = 0;
    TimePoint m_lastByteAt;
    TimePoint m_quietAt;
};

} // namespace dam
