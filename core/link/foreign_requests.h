#pragma once

#include "protocol/framing.h"

namespace dam {

/// Looks among the bytes that answer nothing of ours for a request that we did not send. Only
/// another master makes one.
class ForeignRequests
{
public:
    void noteSent(const Request &request, const QByteArray &bytes);
    /// Whether these bytes complete such a request.
    bool hear(const QByteArray &bytes);

private:
    bool isForeign(Protocol protocol, QByteArrayView bytes) const;

    QList<std::pair<Request, QByteArray>> m_sent;
    QByteArray m_heard;
};

} // namespace dam
