#pragma once

#include "link/serial_settings.h"
#include "simulator/fault_plan.h"

#include <atomic>
#include <memory>

namespace dam::sim {

/// The far end of one open port or connection. It speaks only bytes, and never blocks.
class Peer
{
public:
    Peer() = default;
    virtual ~Peer() = default;
    Q_DISABLE_COPY_MOVE(Peer)

    virtual void configure(const SerialSettings & /*settings*/) {}
    virtual void send(const QByteArray &bytes) = 0;
    /// The bytes whose time has come.
    virtual QByteArray receive() = 0;
    /// When to call receive() again; TimePoint::max() if nothing is on its way.
    virtual TimePoint nextDelivery() const = 0;
    virtual bool isClosed() const = 0;
};

/// Something that a master can open or connect to. It outlives its peers.
class Outlet
{
public:
    Outlet() = default;
    virtual ~Outlet() = default;
    Q_DISABLE_COPY_MOVE(Outlet)

    /// Null if it is absent, or refuses.
    virtual std::unique_ptr<Peer> connect() = 0;

    FaultPlan &faults() { return m_faults; }
    /// Unplugging closes what is open.
    void setPluggedIn(bool isPluggedIn)
    {
        m_isPluggedIn = isPluggedIn;
        m_unplugCount += isPluggedIn ? 0 : 1;
    }
    bool isPluggedIn() const { return m_isPluggedIn; }
    int unplugCount() const { return m_unplugCount; }

private:
    FaultPlan m_faults;
    std::atomic<bool> m_isPluggedIn = true;
    std::atomic<int> m_unplugCount = 0;
};

} // namespace dam::sim
