#include "simulator/virtual_network.h"

namespace dam::sim {

namespace {

class InProcessTransport final : public Transport
{
public:
    InProcessTransport(std::shared_ptr<Outlet> outlet, Endpoint endpoint, Clock &clock)
        : m_outlet(std::move(outlet))
        , m_endpoint(std::move(endpoint))
        , m_clock(clock)
    {
    }

    Result<> open(Duration /*patience*/, const std::stop_token & /*stop*/) override
    {
        m_peer = m_outlet ? m_outlet->connect() : nullptr;
        if (m_peer)
            return {};
        if (m_endpoint.isSerial())
            return portLost(m_endpoint.name());
        return connectionRefused(m_endpoint.toString());
    }

    void close() override { m_peer.reset(); }

    Result<> configure(const SerialSettings &settings) override
    {
        m_peer->configure(settings);
        return {};
    }

    Result<> write(const QByteArray &bytes) override
    {
        if (m_peer->isClosed())
            return lost();
        m_peer->send(bytes);
        return {};
    }

    Result<QByteArray> read(TimePoint deadline) override
    {
        if (m_peer->isClosed())
            return lost();
        m_clock.sleepUntil(std::min(deadline, m_peer->nextDelivery()), {});
        return m_peer->receive();
    }

private:
    Error lost() const
    {
        if (m_endpoint.isSerial())
            return portLost(m_endpoint.name());
        return connectionLost(m_endpoint.toString());
    }

    std::shared_ptr<Outlet> m_outlet;
    Endpoint m_endpoint;
    Clock &m_clock;
    std::unique_ptr<Peer> m_peer;
};

} // namespace

std::unique_ptr<Transport> connectTo(std::shared_ptr<Outlet> outlet, const Endpoint &endpoint,
                                     Clock &clock)
{
    return std::make_unique<InProcessTransport>(std::move(outlet), endpoint, clock);
}

VirtualNetwork::VirtualNetwork(Clock &clock)
    : m_clock(clock)
{
}

void VirtualNetwork::plug(const Endpoint &endpoint, const std::shared_ptr<Outlet> &outlet)
{
    const std::scoped_lock lock(m_mutex);
    m_outlets[endpoint] = outlet;
}

std::shared_ptr<Outlet> VirtualNetwork::outlet(const Endpoint &endpoint) const
{
    const std::scoped_lock lock(m_mutex);
    const auto found = m_outlets.find(endpoint);
    return found == m_outlets.end() ? nullptr : found->second;
}

QList<Endpoint> VirtualNetwork::endpoints() const
{
    const std::scoped_lock lock(m_mutex);
    QList<Endpoint> all;
    for (const auto &[endpoint, outlet] : m_outlets)
        all.append(endpoint);
    return all;
}

bool VirtualNetwork::contains(const Endpoint &endpoint) const
{
    return outlet(endpoint) || (!endpoint.isSerial() && endpoint.name().startsWith(hostPrefix));
}

std::unique_ptr<Transport> VirtualNetwork::transportTo(const Endpoint &endpoint)
{
    return connectTo(outlet(endpoint), endpoint, m_clock);
}

QList<PortInfo> VirtualNetwork::ports() const
{
    QList<PortInfo> ports;
    for (const Endpoint &endpoint : endpoints()) {
        if (endpoint.isSerial())
            ports.append({endpoint.name(), Text::tr("Simulated").toString()});
    }
    return ports;
}

} // namespace dam::sim
