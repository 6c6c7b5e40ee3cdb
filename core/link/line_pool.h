#pragma once

#include "link/line.h"
#include "link/serial_ports.h"

#include <map>

namespace dam {

/// Endpoints that exist only inside the program: the demo's and the tests'.
class VirtualEndpoints
{
public:
    VirtualEndpoints() = default;
    virtual ~VirtualEndpoints() = default;
    Q_DISABLE_COPY_MOVE(VirtualEndpoints)

    virtual bool contains(const Endpoint &endpoint) const = 0;
    virtual std::unique_ptr<Transport> transportTo(const Endpoint &endpoint) = 0;
    virtual QList<PortInfo> ports() const = 0;
};

/// Hands out the one line for each endpoint, since many devices accept a single connection.
/// A line closes when its last user lets go, which must be before the pool ends. Thread-safe.
class LinePool
{
public:
    /// Opens nothing: a line connects when it is first used.
    std::shared_ptr<Line> line(const Endpoint &endpoint);
    /// For instruments that speak neither Modbus nor computer link.
    std::unique_ptr<Transport> transportTo(const Endpoint &endpoint) const;

    void setVirtualEndpoints(std::shared_ptr<VirtualEndpoints> endpoints);
    bool isVirtual(const Endpoint &endpoint) const;
    QList<PortInfo> ports() const;

    LinkContext &context() { return m_context; }

private:
    std::shared_ptr<VirtualEndpoints> virtualEndpoints() const;

    LinkContext m_context;
    mutable std::recursive_mutex m_mutex;
    std::shared_ptr<VirtualEndpoints> m_virtual;
    std::map<Endpoint, std::weak_ptr<Line>> m_lines;
};

} // namespace dam
