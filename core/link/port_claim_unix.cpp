#include "link/port_claim.h"

#include <QCoreApplication>
#include <QDirIterator>

#include "link/device_identity.h"
#include <fcntl.h>
#include <sys/file.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

namespace dam {

namespace {

QByteArray processFile(const QString &process, const QString &name)
{
    QFile file(u"/proc/%1/%2"_s.arg(process, name));
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

QStringList thisProcessAndItsAncestors()
{
    QStringList family;
    for (qint64 id = QCoreApplication::applicationPid(); id > 1;) {
        family.append(QString::number(id));
        // The state and the parent follow the name, which may itself hold brackets.
        const QByteArray status = processFile(family.last(), u"stat"_s);
        id = status.mid(status.lastIndexOf(')') + 1).simplified().split(' ').value(1).toLongLong();
    }
    return family;
}

QString targetOfLink(const QString &link)
{
    std::array<char, 256> target{};
    const ssize_t size =
        readlink(QFile::encodeName(link).constData(), target.data(), target.size());
    return QFile::decodeName(QByteArray(target.data(), std::max<ssize_t>(size, 0)));
}

// Whoever makes a pseudo-terminal, as socat does, keeps it open without using it.
bool usesPort(const QString &process, const QString &port)
{
    const QString device = deviceIdentityOf(port);
    bool hasItOpen = false;
    QDirIterator descriptors(u"/proc/%1/fd"_s.arg(process),
                             QDir::AllEntries | QDir::System | QDir::NoDotAndDotDot);
    while (descriptors.hasNext()) {
        const QString descriptor = descriptors.next();
        const QString target = targetOfLink(descriptor);
        if (target.endsWith(u"/ptmx") && port.startsWith(u"/dev/pts/"))
            return false;
        // Asking about other files could hang on a network drive.
        if (target.startsWith(u"/dev/") && deviceIdentityOf(descriptor) == device)
            hasItOpen = true;
    }
    return hasItOpen;
}

/// "mbpoll (process 4711)". Only the user's own processes can be seen.
Text otherUserOf(const QString &port)
{
    const QStringList family = thisProcessAndItsAncestors();
    for (const QString &process : QDir(u"/proc"_s).entryList({u"[0-9]*"_s}, QDir::Dirs)) {
        if (family.contains(process) || !usesPort(process, port))
            continue;
        const QString name = QFile::decodeName(processFile(process, u"comm"_s).trimmed());
        return Text::tr("%1 (process %2)").arg(name, process);
    }
    return {};
}

// A port comes from the kernel with echo on, and would repeat what another master sends.
// QSerialPort restores at its close what it finds at its open, so it must find the port like this.
void silence(int descriptor, Rts rts)
{
    termios attributes{};
    if (tcgetattr(descriptor, &attributes) == 0) {
        attributes.c_lflag &= ~tcflag_t(ECHO | ECHONL | ICANON | ISIG);
        attributes.c_iflag &= ~tcflag_t(IXON | IXOFF);
        tcsetattr(descriptor, TCSANOW, &attributes);
    }
    tcflush(descriptor, TCOFLUSH);
    if (int wire = TIOCM_RTS; rts != Rts::High)
        ioctl(descriptor, TIOCMBIC, &wire);
}

Error inUseError(const QString &path, const Text &user)
{
    return {Error::Unreachable, Text::tr("Another program is using %1.").arg(path),
            user.isEmpty() ? Text::tr("Close the other program.")
                           : Text::tr("Close %1.").arg(user)};
}

} // namespace

PortClaim::~PortClaim()
{
    if (m_descriptor >= 0)
        ::close(m_descriptor);
}

Result<> PortClaim::take(const QString &path, Rts rts)
{
    const QString port = QFileInfo(path).canonicalFilePath();
    if (port.isEmpty())
        return {};
    if (const Text user = otherUserOf(port); !user.isEmpty())
        return inUseError(path, user);

    m_descriptor =
        ::open(QFile::encodeName(port).constData(), O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    if (m_descriptor < 0)
        return {};
    if (flock(m_descriptor, LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
        return inUseError(path, {});
    silence(m_descriptor, rts);
    return {};
}

} // namespace dam
