#pragma once

#include "base/result.h"
#include "simulator/outlet.h"

#include <thread>

namespace dam::sim {

/// Serves an outlet on a new pseudo-terminal, to any program that opens it as a serial port.
class PtyServer
{
public:
    /// Fails on Windows, which has no pseudo-terminals.
    static Result<std::unique_ptr<PtyServer>> start(std::shared_ptr<Outlet> outlet);
    ~PtyServer();
    Q_DISABLE_COPY_MOVE(PtyServer)

    const QString &device() const { return m_device; }

private:
    PtyServer() = default;
    void serve(const std::stop_token &stop);

    std::shared_ptr<Outlet> m_outlet;
    QString m_device;
    int m_master = -1;
    int m_slave = -1;
    std::jthread m_thread;
};

} // namespace dam::sim
