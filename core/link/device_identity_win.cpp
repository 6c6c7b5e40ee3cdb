#include "link/device_identity.h"

#include "base/literals.h"

#include <QDir>
#include <qt_windows.h>

#include <array>

namespace dam {

namespace {

// Ports above COM9 are found only under this prefix.
constexpr QStringView devicePrefix = uR"(\\.\)";

} // namespace

QString devicePathOf(const QString &name)
{
    QString path = QDir::toNativeSeparators(name);
    if (!path.startsWith(devicePrefix))
        path.prepend(devicePrefix);
    return path;
}

QString deviceIdentityOf(const QString &name)
{
    const QString dosName = devicePathOf(name).sliced(devicePrefix.size());
    std::array<wchar_t, MAX_PATH> target{};
    if (QueryDosDeviceW(dosName.toStdWString().c_str(), target.data(), DWORD(target.size())) == 0)
        return u"port "_s + dosName.toUpper();
    return u"device "_s + QString::fromWCharArray(target.data()).toUpper();
}

} // namespace dam
