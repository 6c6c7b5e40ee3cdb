#pragma once

#include <QStringList>

#include <array>
#include <optional>
#include <utility>

namespace dam {

/// The spellings of an enumeration in files and on the command line.
template <typename Enum, std::size_t Size>
using Names = std::array<std::pair<Enum, const char *>, Size>;

template <typename Enum, std::size_t Size>
QString nameOf(const Names<Enum, Size> &names, Enum wanted)
{
    for (const auto &[value, name] : names) {
        if (value == wanted)
            return QString::fromUtf8(name);
    }
    return {};
}

template <typename Enum, std::size_t Size>
std::optional<Enum> valueNamed(const Names<Enum, Size> &names, QStringView wanted)
{
    for (const auto &[value, name] : names) {
        if (wanted.compare(QString::fromUtf8(name), Qt::CaseInsensitive) == 0)
            return value;
    }
    return std::nullopt;
}

template <typename Enum, std::size_t Size>
QString listOf(const Names<Enum, Size> &names)
{
    QStringList all;
    for (const auto &entry : names)
        all.append(QString::fromUtf8(entry.second));
    return all.join(u", ");
}

} // namespace dam
