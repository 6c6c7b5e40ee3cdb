#include "base/file_access.h"

#include <QFileInfo>

namespace dam {

bool isPipeOrDevice(const QString &path)
{
    const QFileInfo file(path);
    return file.exists() && !file.isFile() && !file.isDir();
}

bool isHeldByAnotherProgram(const QString & /*path*/)
{
    return false;
}

} // namespace dam
