#pragma once

#include "link/line_pool.h"
#include "meter/meter_address.h"
#include "meter/meter_profile.h"

namespace dam {

/// A SCPI multimeter on one connection. Its calls block, and come from one thread. It gives the
/// front panel back when it is destroyed.
class ScpiMeter
{
public:
    /// A slow reading takes 10 s.
    static constexpr Duration usualTimeout = 12s;

    ScpiMeter(std::unique_ptr<Transport> transport, const MeterAddress &address, Clock &clock,
              Duration timeout = usualTimeout);
    ~ScpiMeter();
    Q_DISABLE_COPY_MOVE(ScpiMeter)

    /// Asks who is there, on a serial port at each usual setting, and picks its commands.
    Result<> connect(const std::stop_token &stop);
    const QString &identity() const { return m_identity; }
    const MeterProfile &profile() const { return MeterProfile::forIdentity(m_identity); }

    /// One reading in V or mA, on the range for `largest`. An overload or an error text is a
    /// failure. `whileWaiting` is called a few times a second.
    Result<double> read(Unit unit, double largest, const std::stop_token &stop,
                        const std::function<void()> &whileWaiting = {});

private:
    Result<QString> findIdentity(const std::stop_token &stop);
    Result<> clearInput();
    Result<> setUp(const std::stop_token &stop);
    Result<> configure(Unit unit, double largest, const std::stop_token &stop,
                       const std::function<void()> &whileWaiting);
    Result<> send(const QStringList &commands);
    Result<QString> ask(const QString &query, Duration timeout, const std::stop_token &stop,
                        const std::function<void()> &whileWaiting = {});
    Result<QString> readLine(TimePoint deadline, const std::stop_token &stop,
                             const std::function<void()> &whileWaiting);
    Result<double> parseReading(const QString &reply, Unit unit, double largest) const;

    std::unique_ptr<Transport> m_transport;
    const Endpoint m_endpoint;
    const QList<MeterLink> m_links;
    Clock &m_clock;
    const Duration m_timeout;
    MeterLink m_link;
    QString m_identity;
    QByteArray m_received;
    bool m_isOpen = false;
    bool m_hasErrorQueue = true;
    /// After a failure, a late reply may be on its way, so the next reading starts afresh.
    bool m_isInStep = false;
    std::optional<std::pair<Unit, double>> m_function;
};

/// Fails if the meter tells a serial number, and that is not the one given.
Result<> checkSerialNumber(const QString &identity, const QString &serialNumber);

/// Connects, takes one reading, and says who answered and what it read.
Result<Text> testMeter(LinePool &lines, const MeterAddress &address, const Quantity &largest,
                       const std::stop_token &stop, const QString &serialNumber = {});

} // namespace dam
