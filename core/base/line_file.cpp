#include "base/line_file.h"

#include "base/file_access.h"
#include "base/files.h"

#include <QStorageInfo>

namespace dam {

namespace {

/// The path itself if it exists, or else the folder in which it would be made.
QFileInfo nearestExisting(const QString &path)
{
    QFileInfo file(path);
    while (isMissing(file.filePath()) && file.absolutePath() != file.filePath())
        file.setFile(file.absolutePath());
    return file;
}

} // namespace

Result<> appendLines(const QString &path, QByteArray lines)
{
    // A write to a module may be waiting.
    const Patience brief{.longestWait = 100ms};
    if (isPipeOrDevice(path))
        return pipeOrDeviceError(path);
    QDir().mkpath(QFileInfo(path).path());
    QFile file(path);
    if (auto opened = openToWrite(file, QIODevice::ReadWrite | QIODevice::Append, brief); !opened)
        return opened;
    // A line that a full disk cut short must not take the next one with it.
    if (file.size() > 0 && file.seek(file.size() - 1) && file.read(1) != "\n")
        lines.prepend('\n');
    // One write in append mode cannot mix with another process's.
    if (!writeWhole(file, lines))
        return cannotSave(path, file.errorString());
    return {};
}

Result<> checkAppendable(const QString &path)
{
    const QFileInfo nearest = nearestExisting(path);
    const bool isOfRightKind = isMissing(path) ? nearest.isDir() : nearest.isFile();
    const bool isFull = QStorageInfo(nearest.filePath()).bytesFree() == 0;
    if (isOfRightKind && nearest.isWritable() && !isFull)
        return {};
    return cannotSave(path, Text::tr("its folder is missing, read-only or full").toString());
}

Result<qint64> readLines(const QString &path, qint64 &offset,
                         const std::function<bool(const QByteArray &line)> &take)
{
    if (isMissing(path))
        return 0;
    if (isPipeOrDevice(path))
        return pipeOrDeviceError(path);
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return cannotRead(file);

    // The file has been moved away, and begun again.
    if (file.size() < offset)
        offset = 0;
    file.seek(offset);

    qint64 damagedLines = 0;
    for (QByteArray line = file.readLine(); !line.isEmpty(); line = file.readLine()) {
        const bool isSound = take(line);
        if (!isSound && !line.trimmed().isEmpty())
            ++damagedLines;
        // Another program may be in the middle of writing it.
        if (!isSound && !line.endsWith('\n'))
            break;
        offset += line.size();
    }
    if (file.error() != QFileDevice::NoError)
        return cannotRead(file);
    return damagedLines;
}

} // namespace dam
