#include "base/store.h"

#include "base/clock.h"
#include "base/file_access.h"

#include <QDeadlineTimer>
#include <QLockFile>

#include <thread>

namespace dam {

Result<> whileLocked(const QString &path, const std::function<Result<>()> &work)
{
    constexpr auto longestWait = 20s;
    constexpr auto pause = 10ms;
    const QDeadlineTimer deadline(longestWait);
    QLockFile lock(path + u".lock"_s);
    // QLockFile's own pauses double each time, so that the last of a dozen would wait too long.
    while (!lock.tryLock()) {
        if (lock.error() != QLockFile::LockFailedError)
            return cannotSave(path,
                              Text::tr("its folder is missing, read-only or full").toString());
        if (deadline.hasExpired())
            return cannotSave(path, Text::tr("another program is saving it").toString());
        std::this_thread::sleep_for(pause);
    }
    return work();
}

Result<QStringList> jsonFilesIn(const QString &folder)
{
    const QDir directory(folder);
    const bool isReadable = directory.exists() && directory.isReadable();
    if (!isReadable && !isMissing(folder)) {
        return Error{Error::BadInput,
                     Text::tr("Cannot read the folder %1.").arg(QDir::toNativeSeparators(folder)),
                     Text::tr("Check the path and its permissions.")};
    }
    QStringList paths;
    // QDir::System takes in links that lead nowhere, so that the caller says so.
    for (const QFileInfo &file :
         directory.entryInfoList({u"*.json"_s}, QDir::Files | QDir::System, QDir::Name)) {
        if (!isPipeOrDevice(file.filePath()))
            paths.append(file.filePath());
    }
    return paths;
}

} // namespace dam
