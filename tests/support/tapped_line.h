#pragma once

#include "simulator/outlet.h"

#include <mutex>

namespace dam::test {

/// A further adapter on a line: it gets what the masters and the modules send, glued together.
class SecondAdapter final : public sim::Outlet
{
public:
    std::unique_ptr<sim::Peer> connect() override;
    /// `line`, as a master reaches it. This must outlive that.
    std::shared_ptr<sim::Outlet> tap(const std::shared_ptr<sim::Outlet> &line);

    void carry(const QByteArray &bytes);
    /// By whoever has this adapter open.
    qsizetype bytesSent() const { return m_bytesSent; }

private:
    class TappingPeer;

    std::mutex m_mutex;
    QByteArray m_carried;
    std::atomic<qsizetype> m_bytesSent = 0;
};

} // namespace dam::test
