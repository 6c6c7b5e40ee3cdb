#pragma once

#include "link/endpoint.h"
#include "link/transport.h"

#include <memory>
#include <mutex>

namespace dam {

/// The lines that listen. Nothing may be sent on them, by whatever name. Thread-safe.
class SilentLines
{
public:
    /// A line stays silent until it has been removed as often as it was added.
    void add(const Endpoint &endpoint);
    void remove(const Endpoint &endpoint);
    bool contains(const Endpoint &endpoint) const;

    /// A transport that neither opens nor writes while its line is silent. This must outlive it.
    std::unique_ptr<Transport> guard(std::unique_ptr<Transport> transport,
                                     const Endpoint &endpoint) const;

private:
    mutable std::mutex m_mutex;
    // By name, since a name can come to lead elsewhere.
    QList<Endpoint> m_endpoints;
};

} // namespace dam
