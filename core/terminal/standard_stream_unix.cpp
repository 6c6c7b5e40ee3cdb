#include "terminal/standard_stream.h"

#include <cerrno>
#include <csignal>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

namespace dam::terminal {

namespace {

int descriptorOf(Stream stream)
{
    return stream == Stream::Output ? STDOUT_FILENO : STDERR_FILENO;
}

bool meansNoReader(int descriptor, int error)
{
    // A terminal that has hung up gives EIO, and so does a failing disk.
    struct stat status = {};
    if (error == EIO)
        return fstat(descriptor, &status) == 0 && S_ISCHR(status.st_mode);
    return error == EPIPE || error == ECONNRESET || error == EBADF;
}

/// Otherwise a file that has reached its size limit ends the program, with its outputs as they are.
void blockSizeSignalOnThisThread()
{
    sigset_t blocked;
    sigemptyset(&blocked);
    sigaddset(&blocked, SIGXFSZ);
    pthread_sigmask(SIG_BLOCK, &blocked, nullptr);
}

} // namespace

std::optional<StreamFailure> writeToStream(Stream stream, const QByteArray &text)
{
    blockSizeSignalOnThisThread();
    const int descriptor = descriptorOf(stream);
    for (QByteArrayView rest = text; !rest.isEmpty();) {
        const ssize_t written = ::write(descriptor, rest.data(), size_t(rest.size()));
        const int error = errno;
        if (written >= 0) {
            rest = rest.sliced(written);
        } else if (error == EAGAIN) {
            // The parent may have made the stream non-blocking.
            pollfd request{descriptor, POLLOUT, 0};
            ::poll(&request, 1, -1);
        } else if (error != EINTR) {
            return StreamFailure{meansNoReader(descriptor, error), qt_error_string(error)};
        }
    }
    return std::nullopt;
}

QByteArray readFromStandardInput(qsizetype most)
{
    QByteArray bytes(most, Qt::Uninitialized);
    for (;;) {
        const ssize_t size = ::read(STDIN_FILENO, bytes.data(), size_t(most));
        if (size >= 0 || (errno != EINTR && errno != EAGAIN))
            return bytes.left(std::max<qsizetype>(size, 0));
        pollfd request{STDIN_FILENO, POLLIN, 0};
        ::poll(&request, 1, -1);
    }
}

bool isTerminal(Stream stream)
{
    return isatty(descriptorOf(stream)) != 0;
}

bool areStreamsJoined()
{
    if (isTerminal(Stream::Output) && isTerminal(Stream::Errors))
        return true;
    struct stat output = {};
    struct stat errors = {};
    return fstat(STDOUT_FILENO, &output) == 0 && fstat(STDERR_FILENO, &errors) == 0
           && output.st_dev == errors.st_dev && output.st_ino == errors.st_ino;
}

} // namespace dam::terminal
