#pragma once

#include "simulator/outlet.h"
#include "simulator/serial_listener.h"
#include "simulator/server_front.h"
#include "simulator/virtual_plc.h"

#include <map>

namespace dam::sim {

/// A half-duplex RS-485 line. Each byte takes its time on the wire, senders that overlap destroy
/// each other's bytes, and a master hears nothing while it sends. Thread-safe.
class Bus final : public Outlet
{
public:
    /// With `serverSettings` it is reached through a transparent serial device server.
    explicit Bus(Clock &clock, std::optional<SerialSettings> serverSettings = {});

    void attach(const std::shared_ptr<VirtualModule> &module);
    void detach(const VirtualModule &module);
    std::unique_ptr<Peer> connect() override;

    /// Puts bytes on the wire as some other sender would.
    void inject(const QByteArray &bytes, const SerialSettings &settings, Duration delay = {});
    /// Puts another master on the line, or takes it off.
    void setPlc(const std::optional<VirtualPlc> &plc);
    /// The shortest silence seen between a reply and the next request.
    Duration shortestGap() const;
    qint64 requestCount() const { return m_requestCount; }

private:
    class Tap;

    struct Character
    {
        char value = 0;
        SerialSettings settings;
        TimePoint handedOverAt; ///< a USB adapter holds bytes back
        bool isEcho = false;
    };

    Faults send(const QByteArray &bytes, const SerialSettings &settings);
    QByteArray receive(const SerialSettings &settings);
    TimePoint nextDelivery() const;

    void runPlc(TimePoint now);
    void respond(SerialListener::Response response, TimePoint start, Faults faults);
    void transmit(const QByteArray &bytes, const SerialSettings &settings, TimePoint start,
                  bool inBatches);

    Clock &m_clock;
    const std::optional<SerialSettings> m_serverSettings;
    ServerFront m_front{m_clock};
    mutable std::mutex m_mutex;
    QList<SerialListener> m_listeners;
    std::multimap<TimePoint, Character> m_onWire; // by the time of the last bit
    std::optional<VirtualPlc> m_plc;
    TimePoint m_plcDue = TimePoint::max();
    qint64 m_plcRequests = 0;
    TimePoint m_requestEnd;
    TimePoint m_replyEnd;
    Duration m_shortestGap = Duration::max();
    std::atomic<qint64> m_requestCount = 0;
};

} // namespace dam::sim
