#include "link/device_identity.h"

#include "base/literals.h"

#include <QDir>

#include <sys/stat.h>

#ifdef Q_OS_LINUX
#include <linux/major.h>
#include <sys/sysmacros.h>
#endif

namespace dam {

namespace {

// Each container numbers its own pseudo-terminals from 0.
bool isNumberedByFileSystem([[maybe_unused]] dev_t device)
{
#ifdef Q_OS_LINUX
    return major(device) == UNIX98_PTY_SLAVE_MAJOR;
#else
    return false;
#endif
}

} // namespace

QString devicePathOf(const QString &name)
{
    const QFileInfo file(name);
    if (file.isAbsolute() || file.isSymLink() || name.startsWith(u'.'))
        return file.absoluteFilePath();
    return u"/dev/"_s + name;
}

QString deviceIdentityOf(const QString &name)
{
    const QString path = devicePathOf(name);
    struct stat status = {};
    if (stat(QFile::encodeName(path).constData(), &status) != 0 || !S_ISCHR(status.st_mode))
        return u"port "_s + QDir::cleanPath(path);
    if (isNumberedByFileSystem(status.st_rdev))
        return u"device %1 of %2"_s.arg(status.st_rdev).arg(status.st_dev);
    return u"device %1"_s.arg(status.st_rdev);
}

} // namespace dam
