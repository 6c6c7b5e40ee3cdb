#include "simulator/loopback_server.h"

#include <QNetworkProxy>
#include <QTcpServer>
#include <QTcpSocket>
#include <QTimer>

#include <future>

namespace dam::sim {

namespace {

/// Passes bytes between a socket and a peer, each at its time.
class Relay final : public QObject
{
public:
    Relay(QTcpSocket *socket, std::shared_ptr<Outlet> outlet, std::unique_ptr<Peer> peer)
        : QObject(socket)
        , m_socket(socket)
        , m_outlet(std::move(outlet))
        , m_peer(std::move(peer))
    {
        m_timer.setSingleShot(true);
        m_timer.setTimerType(Qt::PreciseTimer);
        connect(&m_timer, &QTimer::timeout, this, &Relay::pump);
        connect(socket, &QTcpSocket::readyRead, this, &Relay::pump);
        connect(socket, &QTcpSocket::disconnected, this, [this] { m_peer.reset(); });
        socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
        pump();
    }

private:
    void pump()
    {
        if (!m_peer)
            return;
        if (m_socket->bytesAvailable() > 0 && !m_peer->isClosed())
            m_peer->send(m_socket->readAll());
        if (m_peer->isClosed()) {
            m_socket->disconnectFromHost();
            return;
        }
        m_socket->write(m_peer->receive());
        const TimePoint now = Clock::system().now();
        const Duration wait = std::min(m_peer->nextDelivery(), now + 200ms) - now;
        m_timer.start(std::max(0ms, std::chrono::ceil<std::chrono::milliseconds>(wait)));
    }

    QTcpSocket *m_socket;
    std::shared_ptr<Outlet> m_outlet;
    std::unique_ptr<Peer> m_peer;
    QTimer m_timer;
};

void acceptAll(QTcpServer &server, const std::shared_ptr<Outlet> &outlet)
{
    while (QTcpSocket *socket = server.nextPendingConnection()) {
        QObject::connect(socket, &QTcpSocket::disconnected, socket, &QObject::deleteLater);
        if (auto peer = outlet->connect())
            new Relay(socket, outlet, std::move(peer));
        else
            socket->disconnectFromHost();
    }
}

Result<Endpoint> openServer(QObject *parent, const std::shared_ptr<Outlet> &outlet,
                            const QString &host, quint16 port)
{
    auto *server = new QTcpServer(parent);
    server->setProxy(QNetworkProxy::NoProxy);
    const QHostAddress address(host);
    if (!address.isLoopback() || !server->listen(address, port)) {
        return Error{Error::Unreachable, Text::tr("Cannot listen on %1, port %2.").arg(host, port),
                     Text::tr("Choose a free port above 1023.")};
    }
    QObject::connect(server, &QTcpServer::newConnection, server,
                     [server, outlet] { acceptAll(*server, outlet); });
    return Endpoint::network(host, server->serverPort());
}

} // namespace

LoopbackServer::LoopbackServer()
    : m_servers(new QObject)
{
    m_servers->moveToThread(&m_thread);
    QObject::connect(&m_thread, &QThread::finished, m_servers, &QObject::deleteLater);
    m_thread.start();
}

LoopbackServer::~LoopbackServer()
{
    m_thread.quit();
    m_thread.wait();
}

Result<Endpoint> LoopbackServer::listen(const std::shared_ptr<Outlet> &outlet, const QString &host,
                                        quint16 port)
{
    const auto promise = std::make_shared<std::promise<Result<Endpoint>>>();
    auto future = promise->get_future();
    QMetaObject::invokeMethod(m_servers, [=, parent = m_servers] {
        promise->set_value(openServer(parent, outlet, host, port));
    });
    return future.get();
}

} // namespace dam::sim
