#include "base/file_access.h"

#include "base/files.h"

namespace dam {

Error pipeOrDeviceError(const QString &path)
{
    return {Error::BadInput,
            Text::tr("%1 is a pipe or a device, not a file.").arg(QDir::toNativeSeparators(path)),
            Text::tr("Choose another name.")};
}

Result<> retryWhileHeld(const QString &path, const std::function<Result<>()> &attempt,
                        const Patience &patience)
{
    constexpr auto pause = 50ms;
    Clock &clock = patience.clock;
    const TimePoint limit = clock.now() + patience.longestWait;
    while (!attempt()) {
        // The holder may have let go just now, so even then there is one more try.
        if (!patience.isHeld(path))
            return attempt();
        if (clock.now() >= limit) {
            return Error{
                Error::BadInput,
                Text::tr("%1 is open in another program, such as a viewer, a spreadsheet or a "
                         "virus scanner.")
                    .arg(QDir::toNativeSeparators(path)),
                Text::tr("Close it there, and try again.")};
        }
        clock.sleepUntil(clock.now() + pause, {});
    }
    return {};
}

Result<> openToWrite(QFile &file, QIODevice::OpenMode mode, const Patience &patience)
{
    const auto open = [&]() -> Result<> {
        if (file.open(mode | QIODevice::Unbuffered))
            return {};
        return cannotSave(file.fileName(), file.errorString());
    };
    return retryWhileHeld(file.fileName(), open, patience);
}

bool writeWhole(QFileDevice &file, QByteArrayView bytes)
{
    // A disk that fills up takes a part without complaint. Only the next write is told the cause.
    while (!bytes.isEmpty()) {
        const qint64 written = file.write(bytes.data(), bytes.size());
        if (written <= 0)
            return false;
        bytes = bytes.sliced(written);
    }
    return true;
}

Error cannotRead(const QFile &file)
{
    return {Error::BadInput,
            Text::tr("Cannot read %1: %2.")
                .arg(QDir::toNativeSeparators(file.fileName()), file.errorString()),
            Text::tr("Check the path and its permissions.")};
}

} // namespace dam
