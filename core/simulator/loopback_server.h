#pragma once

#include "link/endpoint.h"
#include "simulator/outlet.h"

#include <QThread>

namespace dam::sim {

/// Serves outlets on TCP ports of the loopback network, from a thread of its own.
class LoopbackServer
{
public:
    LoopbackServer();
    ~LoopbackServer();
    Q_DISABLE_COPY_MOVE(LoopbackServer)

    /// Port 0 takes any free one. `host` must be in 127.0.0.0/8.
    Result<Endpoint> listen(const std::shared_ptr<Outlet> &outlet,
                            const QString &host = u"127.0.0.1"_s, quint16 port = 0);

private:
    QThread m_thread;
    QObject *m_servers; // lives in m_thread, and ends with it
};

} // namespace dam::sim
