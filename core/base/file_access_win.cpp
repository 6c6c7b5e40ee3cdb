#include "base/file_access.h"

#include "base/windows_handle.h"

#include <QDir>
#include <QRegularExpression>

#include <array>

namespace dam {

bool isPipeOrDevice(const QString &path)
{
    // The system turns a name such as COM3 or NUL into a path of this form. Only a drive or a
    // share leads on to files.
    static const QRegularExpression device(uR"(^\\\\[.?]\\(?![a-z]:\\|UNC\\|Volume\{))"_s,
                                           QRegularExpression::CaseInsensitiveOption);
    const std::wstring name = QDir::toNativeSeparators(path).toStdWString();
    std::array<wchar_t, MAX_PATH> full{};
    const DWORD length = GetFullPathNameW(name.c_str(), DWORD(full.size()), full.data(), nullptr);
    return length < full.size()
           && device.match(QString::fromWCharArray(full.data(), length)).hasMatch();
}

bool isHeldByAnotherProgram(const QString &path)
{
    if (isPipeOrDevice(path))
        return false;
    constexpr DWORD sharedWithNobody = 0;
    const std::wstring name = QDir::toNativeSeparators(path).toStdWString();
    HANDLE handle = CreateFileW(name.c_str(), GENERIC_READ, sharedWithNobody, nullptr,
                                OPEN_EXISTING, FILE_ATTRIBUTE_NORMAL, nullptr);
    const DWORD error = GetLastError();
    return !adoptHandle(handle) && error == ERROR_SHARING_VIOLATION;
}

} // namespace dam
