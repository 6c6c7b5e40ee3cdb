#pragma once

#include "link/line.h"
#include "link/serial_ports.h"

#include "link/place.h"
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

/// Hands out the one line for each place, since many devices accept a single connection.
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
    std::shared_ptr<Line> existingLine(const Endpoint &endpoint) const;
    std::unique_ptr<Transport> makeTransport(const Endpoint &endpoint) const;

    LinkContext m_context;
    mutable std::recursive_mutex m_mutex;
    std::shared_ptr<VirtualEndpoints> m_virtual;
    std::map<Place, std::weak_ptr<Line>> m_fixedLines;
    /// Those whose name must be asked each time where it leads.
    std::vector<std::pair<Endpoint, std::weak_ptr<Line>>> m_namedLines;
};

} // namespace dam
