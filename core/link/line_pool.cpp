#include "link/line_pool.h"

#include "link/serial_transport.h"
#include "link/tcp_transport.h"

namespace dam {

std::shared_ptr<Line> LinePool::line(const Endpoint &endpoint)
{
    const std::scoped_lock lock(m_mutex);
    if (auto existing = m_lines[endpoint].lock())
        return existing;
    std::erase_if(m_lines, [](const auto &entry) { return entry.second.expired(); });
    auto created = std::make_shared<Line>(endpoint, transportTo(endpoint), m_context);
    m_lines[endpoint] = created;
    return created;
}

std::unique_ptr<Transport> LinePool::transportTo(const Endpoint &endpoint) const
{
    if (const auto endpoints = virtualEndpoints(); endpoints && endpoints->contains(endpoint))
        return endpoints->transportTo(endpoint);
    if (endpoint.isSerial())
        return std::make_unique<SerialTransport>(endpoint.name());
    return std::make_unique<TcpTransport>(endpoint);
}

void LinePool::setVirtualEndpoints(std::shared_ptr<VirtualEndpoints> endpoints)
{
    const std::scoped_lock lock(m_mutex);
    m_virtual = std::move(endpoints);
}

std::shared_ptr<VirtualEndpoints> LinePool::virtualEndpoints() const
{
    const std::scoped_lock lock(m_mutex);
    return m_virtual;
}

bool LinePool::isVirtual(const Endpoint &endpoint) const
{
    const auto endpoints = virtualEndpoints();
    return endpoints && endpoints->contains(endpoint);
}

QList<PortInfo> LinePool::ports() const
{
    const auto endpoints = virtualEndpoints();
    return (endpoints ? endpoints->ports() : QList<PortInfo>()) + systemPorts();
}

} // namespace dam
