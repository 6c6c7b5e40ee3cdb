#pragma once

#include "catalogue/point.h"
#include "protocol/bytes.h"

namespace dam {

/// How a number lies in its one or two registers.
struct NumberFormat
{
    Encoding encoding = Encoding::Unsigned;
    int words = 1;
    bool isHighWordFirst = false;

    Text title() const;
    /// The number with which `registers` begin. Empty if they are too few.
    QString read(const Words &registers) const;

    bool operator==(const NumberFormat &) const = default;
};

inline constexpr Names<NumberFormat, 8> numberFormats{
    {{{Encoding::Unsigned, 1, false}, "u16"},
     {{Encoding::Signed, 1, false}, "s16"},
     {{Encoding::Unsigned, 2, false}, "u32-low-first"},
     {{Encoding::Unsigned, 2, true}, "u32-high-first"},
     {{Encoding::Signed, 2, false}, "s32-low-first"},
     {{Encoding::Signed, 2, true}, "s32-high-first"},
     {{Encoding::Float, 2, false}, "float-low-first"},
     {{Encoding::Float, 2, true}, "float-high-first"}}};

/// "0000 0000 0010 1010"
QString bitsOf(quint16 word);

} // namespace dam
