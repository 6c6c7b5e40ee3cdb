#include "link/line_pool.h"

#include "link/serial_transport.h"
#include "link/tcp_transport.h"
#include <bit>

namespace dam {

std::shared_ptr<Line> LinePool::line(const Endpoint &endpoint)
{
    const std::scoped_lock lock(m_mutex);
    const auto isClosed = [](const auto &entry) { return entry.second.expired(); };
    std::erase_if(m_namedLines, isClosed);
    if (auto existing = existingLine(endpoint))
        return existing;

    // Only now and then, or opening many lines would take quadratic time.
    if (std::has_single_bit(m_fixedLines.size()))
        std::erase_if(m_fixedLines, isClosed);
    auto created = std::make_shared<Line>(endpoint, makeTransport(endpoint), m_context);
    if (hasFixedPlace(endpoint))
        m_fixedLines[Place(endpoint)] = created;
    else
        m_namedLines.emplace_back(endpoint, created);
    return created;
}

std::shared_ptr<Line> LinePool::existingLine(const Endpoint &endpoint) const
{
    // Two names that were apart may have come to lead to one place. Each keeps its line.
    for (const auto &[name, line] : m_namedLines) {
        if (name.isSpelledLike(endpoint))
            return line.lock();
    }
    const Place place(endpoint);
    if (const auto fixed = m_fixedLines.find(place);
        fixed != m_fixedLines.end() && !fixed->second.expired())
        return fixed->second.lock();
    for (const auto &[name, line] : m_namedLines) {
        if (name.port() == endpoint.port() && Place(name) == place)
            return line.lock();
    }
    return nullptr;
}

std::unique_ptr<Transport> LinePool::transportTo(const Endpoint &endpoint) const
{
    return m_context.silentLines.guard(makeTransport(endpoint), endpoint);
}

std::unique_ptr<Transport> LinePool::makeTransport(const Endpoint &endpoint) const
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
