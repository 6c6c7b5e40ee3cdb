#include "link/transport.h"

#include <QIODevice>

#include <thread>

namespace dam {

Error Transport::portLost(const QString &port)
{
    return {Error::Unreachable, Text::tr("Port %1 has gone away.").arg(port),
            Text::tr("Plug the adapter in again.")};
}

Error Transport::connectionLost(const QString &host)
{
    return {Error::Unreachable, Text::tr("The connection to %1 was closed.").arg(host),
            Text::tr("Check its power and cable. Some devices allow only one connection: close "
                     "other programs that use it.")};
}

Error Transport::connectionRefused(const QString &host)
{
    return {Error::Unreachable, Text::tr("%1 refuses the connection.").arg(host),
            Text::tr("Check the port number. Some devices allow only one connection: close other "
                     "programs that use it.")};
}

QByteArray Transport::readDevice(QIODevice &device, TimePoint deadline)
{
    if (device.bytesAvailable() == 0) {
        // Qt waits in whole milliseconds, but the gap between frames is kept more finely.
        const auto whole =
            std::chrono::floor<std::chrono::milliseconds>(deadline - Clock::system().now());
        if (whole < 1ms)
            std::this_thread::sleep_until(deadline);
        device.waitForReadyRead(int(std::max(whole, 0ms).count()));
    }
    return device.bytesAvailable() > 0 ? device.readAll() : QByteArray();
}

bool Transport::drainDevice(QIODevice &device)
{
    // Windows reports a write as done only when it has left the port, which takes long at 600 baud.
    const auto patience = int(1000 + 20 * device.bytesToWrite());
    while (device.bytesToWrite() > 0) {
        if (!device.waitForBytesWritten(patience))
            return false;
    }
    return true;
}

} // namespace dam
