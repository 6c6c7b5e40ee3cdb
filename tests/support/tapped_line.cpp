#include "support/tapped_line.h"

namespace dam::test {

namespace {

class TappedPeer final : public sim::Peer
{
public:
    TappedPeer(std::unique_ptr<sim::Peer> line, SecondAdapter &adapter)
        : m_line(std::move(line))
        , m_adapter(adapter)
    {
    }

    void configure(const SerialSettings &settings) override { m_line->configure(settings); }
    TimePoint nextDelivery() const override { return m_line->nextDelivery(); }
    bool isClosed() const override { return m_line->isClosed(); }

    void send(const QByteArray &bytes) override
    {
        m_adapter.carry(bytes);
        m_line->send(bytes);
    }

    QByteArray receive() override
    {
        QByteArray bytes = m_line->receive();
        m_adapter.carry(bytes);
        return bytes;
    }

private:
    std::unique_ptr<sim::Peer> m_line;
    SecondAdapter &m_adapter;
};

class TappedOutlet final : public sim::Outlet
{
public:
    TappedOutlet(std::shared_ptr<sim::Outlet> line, SecondAdapter &adapter)
        : m_line(std::move(line))
        , m_adapter(adapter)
    {
    }

    std::unique_ptr<sim::Peer> connect() override
    {
        return std::make_unique<TappedPeer>(m_line->connect(), m_adapter);
    }

private:
    std::shared_ptr<sim::Outlet> m_line;
    SecondAdapter &m_adapter;
};

} // namespace

class SecondAdapter::TappingPeer final : public sim::Peer
{
public:
    explicit TappingPeer(SecondAdapter &adapter)
        : m_adapter(adapter)
    {
    }

    void send(const QByteArray &bytes) override { m_adapter.m_bytesSent += bytes.size(); }
    TimePoint nextDelivery() const override { return Clock::system().now() + 4ms; }
    bool isClosed() const override { return false; }

    QByteArray receive() override
    {
        const std::scoped_lock lock(m_adapter.m_mutex);
        return std::exchange(m_adapter.m_carried, {});
    }

private:
    SecondAdapter &m_adapter;
};

std::unique_ptr<sim::Peer> SecondAdapter::connect()
{
    return std::make_unique<TappingPeer>(*this);
}

std::shared_ptr<sim::Outlet> SecondAdapter::tap(const std::shared_ptr<sim::Outlet> &line)
{
    return std::make_shared<TappedOutlet>(line, *this);
}

void SecondAdapter::carry(const QByteArray &bytes)
{
    const std::scoped_lock lock(m_mutex);
    m_carried += bytes;
}

} // namespace dam::test
