#pragma once

#include <QString>

#include <algorithm>
#include <array>
#include <optional>

namespace dam {

/// What a quantity is counted in. The named ones can be typed with a prefix, and measured by a
/// meter. A model file may bring any other.
class Unit
{
public:
    static constexpr qsizetype longestSymbol = 11;
    static const Unit None;
    static const Unit Volt;
    static const Unit Milliamp;
    static const Unit Celsius;
    static const Unit Second;

    constexpr Unit() = default;
    /// Empty if the symbol is too long.
    static std::optional<Unit> of(const QString &symbol);

    QString symbol() const { return QString::fromUtf16(m_symbol.data()); }
    bool operator==(const Unit &) const = default;
    bool operator<(const Unit &other) const { return m_symbol < other.m_symbol; }

private:
    constexpr explicit Unit(std::u16string_view symbol)
    {
        std::ranges::copy(symbol, m_symbol.begin());
    }

    std::array<char16_t, longestSymbol + 1> m_symbol{};
};

inline constexpr Unit Unit::None;
inline constexpr Unit Unit::Volt{u"V"};
inline constexpr Unit Unit::Milliamp{u"mA"};
inline constexpr Unit Unit::Celsius{u"°C"};
inline constexpr Unit Unit::Second{u"s"};

} // namespace dam
