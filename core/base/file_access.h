#pragma once

#include "base/clock.h"
#include "base/result.h"

#include <QFile>

#include <functional>

namespace dam {

/// Also through a link. It does not open the file, as that alone acts on a serial port.
bool isPipeOrDevice(const QString &path);
Error pipeOrDeviceError(const QString &path);

/// Whether another program has the file open, on a system where that can keep us out of it.
bool isHeldByAnotherProgram(const QString &path);

struct Patience
{
    Duration longestWait = 2s;
    Clock &clock = Clock::system();
    std::function<bool(const QString &path)> isHeld = isHeldByAnotherProgram;
};

/// On Windows a virus scanner holds a file for a moment, and a viewer or a spreadsheet until it is
/// closed. This outwaits the former, and names the latter as the cause.
Result<> retryWhileHeld(const QString &path, const std::function<Result<>()> &attempt,
                        const Patience &patience = {});

/// Unbuffered, so that each write reaches the system or fails.
Result<> openToWrite(QFile &file, QIODevice::OpenMode mode, const Patience &patience = {});
/// If it fails, the file's errorString() says why.
bool writeWhole(QFileDevice &file, QByteArrayView bytes);

Error cannotRead(const QFile &file);

} // namespace dam
