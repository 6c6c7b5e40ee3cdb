#include "link/tcp_transport.h"

#include "link/blocking_io.h"

#include "link/host_names.h"
#include <QEventLoop>
#include <QNetworkProxy>
#include <QTcpSocket>
#include <QTimer>

namespace dam {

namespace {

#ifdef Q_OS_WIN
// Windows asks again after a refusal, and reports it only after 2 s.
constexpr auto connectTimeout = 2500ms;
#else
// Long enough for the system to send a lost SYN once more, which it does after a second.
constexpr auto connectTimeout = 1500ms;
#endif
constexpr auto lookupTimeout = 10s;
constexpr qint64 socketBufferLimit = 65536;

} // namespace

TcpTransport::TcpTransport(Endpoint endpoint)
    : m_endpoint(std::move(endpoint))
{
}

TcpTransport::~TcpTransport() = default;

Result<> TcpTransport::open(Duration patience, const std::stop_token &stop)
{
    m_socket = std::make_unique<QTcpSocket>();
    m_socket->setProxy(QNetworkProxy::NoProxy);
    m_socket->setReadBufferSize(socketBufferLimit);
    awaitConnection(std::max<Duration>(patience, connectTimeout), stop);
    if (stop.stop_requested())
        return Error::cancelled();
    if (m_socket->state() != QAbstractSocket::ConnectedState)
        return openError();
    rememberAddress(m_endpoint.name(), m_socket->peerAddress());
    m_socket->setSocketOption(QAbstractSocket::LowDelayOption, 1);
    return {};
}

// waitForConnected() cannot be cancelled, so a local event loop does the waiting.
void TcpTransport::awaitConnection(Duration patience, const std::stop_token &stop)
{
    QEventLoop loop;
    QTimer deadline;
    const auto finish = [&loop] {
        QMetaObject::invokeMethod(&loop, &QEventLoop::quit, Qt::QueuedConnection);
    };
    QObject::connect(&deadline, &QTimer::timeout, &loop, finish);
    QObject::connect(m_socket.get(), &QTcpSocket::hostFound, &loop,
                     [&] { deadline.start(int(toMilliseconds(patience))); });
    QObject::connect(m_socket.get(), &QTcpSocket::connected, &loop, finish);
    QObject::connect(m_socket.get(), &QTcpSocket::errorOccurred, &loop, finish);
    const std::stop_callback onStop(stop, finish);

    deadline.start(lookupTimeout);
    m_socket->connectToHost(m_endpoint.name(), m_endpoint.port());
    loop.exec();
}

Error TcpTransport::openError() const
{
    switch (m_socket->error()) {
    case QAbstractSocket::ConnectionRefusedError:
        return connectionRefused(m_endpoint.toString());
    case QAbstractSocket::RemoteHostClosedError:
        return connectionLost(m_endpoint.toString());
    case QAbstractSocket::HostNotFoundError:
        return {Error::Unreachable, Text::tr("The name %1 is not known.").arg(m_endpoint.name()),
                Text::tr("Check the spelling, or use the IP address.")};
    default:
        return {
            Error::Unreachable, Text::tr("%1 cannot be reached.").arg(m_endpoint.toString()),
            Text::tr(
                "Check its power and cable, and that this computer has an address in its subnet.")};
    }
}

void TcpTransport::close()
{
    m_socket.reset();
}

Result<> TcpTransport::configure(const SerialSettings & /*settings*/)
{
    return {}; // a device server's serial side is set on the server
}

Result<> TcpTransport::write(const QByteArray &bytes)
{
    if (m_socket->state() != QAbstractSocket::ConnectedState
        || m_socket->write(bytes) != bytes.size())
        return connectionLost(m_endpoint.toString());
    m_socket->flush(); // nearly always enough, and cheaper than waiting
    const bool isSent =
        m_socket->state() == QAbstractSocket::ConnectedState && drainDevice(*m_socket);
    if (isSent)
        return {};
    return connectionLost(m_endpoint.toString());
}

Result<QByteArray> TcpTransport::read(TimePoint deadline)
{
    const QByteArray bytes = readDevice(*m_socket, deadline);
    if (bytes.isEmpty() && m_socket->state() != QAbstractSocket::ConnectedState)
        return connectionLost(m_endpoint.toString());
    return bytes;
}

} // namespace dam
