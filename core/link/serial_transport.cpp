#include "link/serial_transport.h"

namespace dam {

namespace {

constexpr auto listingInterval = 2s;

} // namespace

SerialTransport::SerialTransport(const QString &device, PortLister listPorts, const Clock &clock)
    : m_adapter{.device = device}
    , m_listPorts(std::move(listPorts))
    , m_clock(clock)
{
}

Result<> SerialTransport::open(Duration /*patience*/, const std::stop_token & /*stop*/)
{
    if (!m_adapter.serialNumber.isEmpty()) {
        const auto device = findAdapter(m_adapter, m_twins, m_listPorts());
        if (!device)
            return portLost(m_adapter.device);
        m_adapter.device = *device;
    }
    auto port = SerialDevice::open(m_adapter.device, m_rts);
    if (!port)
        return port.error();
    m_port = std::move(*port);
    Result<> set;
    if (m_rts != Rts::High)
        set = setRts(m_rts);
    rememberAdapter();
    return set;
}

void SerialTransport::rememberAdapter()
{
    m_listedAt = m_clock.now();
    const QList<PortInfo> ports = m_listPorts();
    const auto own = std::ranges::find(ports, m_adapter.device, &PortInfo::device);
    if (own == ports.end())
        return;
    m_adapter = *own;
    m_twins.clear();
    for (const PortInfo &port : ports) {
        if (port.serialNumber == m_adapter.serialNumber && port.device != m_adapter.device)
            m_twins.append(port.device);
    }
}

void SerialTransport::close()
{
    m_port.reset();
}

Result<> SerialTransport::configure(const SerialSettings &settings)
{
    if (m_port->configure(settings))
        return {};
    return Error{
        Error::BadInput,
        Text::tr("Port %1 cannot be set to %2.").arg(m_adapter.device, settings.toString()),
        Text::tr("Choose other settings, or use another adapter.")};
}

Result<> SerialTransport::setRts(Rts rts)
{
    m_rts = rts;
    if (!m_port || m_port->setRts(rts))
        return {};
    return Error{Error::Unreachable,
                 Text::tr("The driver of %1 cannot switch RTS in that way.").arg(m_adapter.device),
                 Text::tr("Leave RTS high, and use an adapter that turns round by itself.")};
}

Result<> SerialTransport::write(const QByteArray &bytes)
{
    // A twin may be plugged in at any time.
    if (!m_adapter.serialNumber.isEmpty() && m_clock.now() - m_listedAt > listingInterval)
        rememberAdapter();

    if (!m_port->write(bytes))
        return portLost(m_adapter.device);
    return {};
}

Result<QByteArray> SerialTransport::read(TimePoint deadline)
{
    const std::optional<QByteArray> bytes = m_port->read(deadline);
    if (!bytes)
        return portLost(m_adapter.device);
    return *bytes;
}

} // namespace dam
