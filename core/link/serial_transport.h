#pragma once

#include "link/serial_device.h"
#include "link/serial_ports.h"
#include "link/transport.h"

#include <functional>
#include <memory>

namespace dam {

class SerialTransport final : public Transport
{
public:
    using PortLister = std::function<QList<PortInfo>()>;

    explicit SerialTransport(const QString &device, PortLister listPorts = systemPorts,
                             const Clock &clock = Clock::system());

    Result<> open(Duration patience, const std::stop_token &stop) override;
    void close() override;
    Result<> configure(const SerialSettings &settings) override;
    Result<> setRts(Rts rts) override;
    void markErrors() override { m_port->markErrors(); }
    Result<> write(const QByteArray &bytes) override;
    Result<QByteArray> read(TimePoint deadline) override;

private:
    void rememberAdapter();

    PortInfo m_adapter;
    QStringList m_twins;
    PortLister m_listPorts;
    const Clock &m_clock;
    TimePoint m_listedAt;
    Rts m_rts = Rts::High;
    std::unique_ptr<SerialDevice> m_port;
};

} // namespace dam
