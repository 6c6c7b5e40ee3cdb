#include "catalogue/reading.h"

namespace dam {

std::optional<Value> Reading::current() const
{
    return quality == Quality::Good ? value : std::nullopt;
}

bool Reading::isBeyondRange() const
{
    const std::optional<double> signal = number();
    return signal && range && !range->contains(*signal);
}

std::optional<double> Reading::number() const
{
    if (quality != Quality::Good || !value)
        return std::nullopt;
    if (const auto *quantity = std::get_if<Quantity>(&*value))
        return quantity->value;
    if (const auto *state = std::get_if<bool>(&*value))
        return *state ? 1 : 0;
    return std::nullopt;
}

} // namespace dam
