#include "catalogue/unit.h"

#include "base/literals.h"

namespace dam {

std::optional<Unit> Unit::of(const QString &symbol)
{
    const QString plain = symbol.simplified().replace(u'℃', u"°C"_s);
    for (const Unit &known : {Volt, Milliamp, Celsius, Second}) {
        if (plain.compare(known.symbol(), Qt::CaseInsensitive) == 0)
            return known;
    }
    if (plain.size() > longestSymbol)
        return std::nullopt;
    return Unit(plain.toStdU16String());
}

} // namespace dam
