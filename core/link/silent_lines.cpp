#include "link/silent_lines.h"

#include "link/exchange.h"
#include "link/place.h"

namespace dam {

namespace {

class GuardedTransport final : public Transport
{
public:
    GuardedTransport(std::unique_ptr<Transport> transport, Endpoint endpoint,
                     const SilentLines &silentLines)
        : m_transport(std::move(transport))
        , m_endpoint(std::move(endpoint))
        , m_silentLines(silentLines)
    {
    }

    Result<> open(Duration patience, const std::stop_token &stop) override
    {
        if (m_silentLines.contains(m_endpoint))
            return listeningError(m_endpoint);
        return m_transport->open(patience, stop);
    }

    Result<> write(const QByteArray &bytes) override
    {
        if (m_silentLines.contains(m_endpoint))
            return listeningError(m_endpoint);
        return m_transport->write(bytes);
    }

    void close() override { m_transport->close(); }
    Result<> configure(const SerialSettings &settings) override
    {
        return m_transport->configure(settings);
    }
    Result<QByteArray> read(TimePoint deadline) override { return m_transport->read(deadline); }

private:
    const std::unique_ptr<Transport> m_transport;
    const Endpoint m_endpoint;
    const SilentLines &m_silentLines;
};

} // namespace

void SilentLines::add(const Endpoint &endpoint)
{
    const std::scoped_lock lock(m_mutex);
    m_endpoints.append(endpoint);
}

void SilentLines::remove(const Endpoint &endpoint)
{
    const std::scoped_lock lock(m_mutex);
    const auto added = std::ranges::find_if(
        m_endpoints, [&](const Endpoint &other) { return other.isSpelledLike(endpoint); });
    if (added != m_endpoints.end())
        m_endpoints.erase(added);
}

bool SilentLines::contains(const Endpoint &endpoint) const
{
    std::unique_lock lock(m_mutex);
    const QList<Endpoint> silent = m_endpoints;
    lock.unlock();
    return std::ranges::any_of(silent,
                               [&](const Endpoint &other) { return isSameLine(other, endpoint); });
}

std::unique_ptr<Transport> SilentLines::guard(std::unique_ptr<Transport> transport,
                                              const Endpoint &endpoint) const
{
    return std::make_unique<GuardedTransport>(std::move(transport), endpoint, *this);
}

} // namespace dam
