#include "terminal/standard_stream.h"

#include <qt_windows.h>

namespace dam::terminal {

namespace {

HANDLE handleOf(Stream stream)
{
    return GetStdHandle(stream == Stream::Output ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
}

// A console takes UTF-16 whatever its code page is, and in pieces of a limited size.
bool writeToConsole(HANDLE console, const QString &text)
{
    constexpr qsizetype longestPiece = 8192;
    for (QStringView rest = text; !rest.isEmpty();) {
        QStringView piece = rest.left(longestPiece);
        if (piece.size() < rest.size() && piece.back().isHighSurrogate())
            piece.chop(1);
        DWORD written = 0;
        if (!WriteConsoleW(console, piece.utf16(), DWORD(piece.size()), &written, nullptr))
            return false;
        rest = rest.sliced(piece.size());
    }
    return true;
}

bool writeToFile(HANDLE file, QByteArray text)
{
    text.replace("\n", "\r\n");
    for (QByteArrayView rest = text; !rest.isEmpty();) {
        DWORD written = 0;
        if (!WriteFile(file, rest.data(), DWORD(rest.size()), &written, nullptr))
            return false;
        rest = rest.sliced(qsizetype(written));
    }
    return true;
}

} // namespace

std::optional<StreamFailure> writeToStream(Stream stream, const QByteArray &text)
{
    HANDLE handle = handleOf(stream);
    DWORD mode = 0;
    const bool isConsole = GetConsoleMode(handle, &mode) != FALSE;
    if (isConsole ? writeToConsole(handle, QString::fromUtf8(text)) : writeToFile(handle, text))
        return std::nullopt;
    const DWORD error = GetLastError();
    const bool hasReaderLeft = isConsole || error == ERROR_BROKEN_PIPE || error == ERROR_NO_DATA
                               || error == ERROR_PIPE_NOT_CONNECTED
                               || error == ERROR_INVALID_HANDLE;
    return StreamFailure{hasReaderLeft, qt_error_string(int(error))};
}

QByteArray readFromStandardInput(qsizetype most)
{
    QByteArray bytes(most, Qt::Uninitialized);
    DWORD size = 0;
    if (!ReadFile(GetStdHandle(STD_INPUT_HANDLE), bytes.data(), DWORD(most), &size, nullptr))
        return {};
    return bytes.left(qsizetype(size));
}

bool isTerminal(Stream stream)
{
    return GetFileType(handleOf(stream)) == FILE_TYPE_CHAR;
}

// Two handles do not tell whether they lead to one place, so two of a kind are taken to.
bool areStreamsJoined()
{
    return GetFileType(handleOf(Stream::Output)) == GetFileType(handleOf(Stream::Errors));
}

} // namespace dam::terminal
