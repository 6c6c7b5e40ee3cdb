#pragma once

#include "link/line_pool.h"
#include "simulator/outlet.h"

namespace dam::sim {

/// A transport to an outlet in this process. With no outlet, nothing is there.
std::unique_ptr<Transport> connectTo(std::shared_ptr<Outlet> outlet, const Endpoint &endpoint,
                                     Clock &clock);

/// Outlets under names of their own, reached without any port or socket. Thread-safe.
class VirtualNetwork final : public VirtualEndpoints
{
public:
    /// Hosts that start with this are all virtual, taken or not. They are loopback addresses, so
    /// that even a plant file saved from the demo cannot reach a real device.
    static constexpr QStringView hostPrefix = u"127.0.80.";

    explicit VirtualNetwork(Clock &clock = Clock::system());

    void plug(const Endpoint &endpoint, const std::shared_ptr<Outlet> &outlet);
    std::shared_ptr<Outlet> outlet(const Endpoint &endpoint) const;
    QList<Endpoint> endpoints() const;

    bool contains(const Endpoint &endpoint) const override;
    std::unique_ptr<Transport> transportTo(const Endpoint &endpoint) override;
    QList<PortInfo> ports() const override;

private:
    Clock &m_clock;
    mutable std::mutex m_mutex;
    std::map<Endpoint, std::shared_ptr<Outlet>, Endpoint::ByName> m_outlets;
};

} // namespace dam::sim
