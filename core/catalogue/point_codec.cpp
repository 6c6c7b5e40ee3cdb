#include "catalogue/point_codec.h"

#include "catalogue/display_digits.h"
#include "catalogue/network_settings.h"

#include <bit>
#include <cmath>

namespace dam {

namespace {

quint32 joinWords(const Point &point, const Words &words)
{
    if (point.block.count == 1)
        return words.value(0);
    const int high = point.isHighWordFirst ? 0 : 1;
    return quint32(words.value(high)) << 16 | words.value(1 - high);
}

Words splitWords(const Point &point, quint32 bits)
{
    if (point.block.count == 1)
        return {quint16(bits)};
    if (point.isHighWordFirst)
        return Words{quint16(bits >> 16), quint16(bits)};
    return Words{quint16(bits), quint16(bits >> 16)};
}

quint32 maskOf(const Point &point)
{
    if (point.mask != 0)
        return point.mask;
    return point.block.count == 1 ? 0xFFFF : 0xFFFFFFFF;
}

std::optional<Code> codeOfFloat(float number)
{
    const double code = std::round(number / Code::floatStep);
    if (std::abs(code) <= double(Code::farthest)) // never true of a NaN
        return Code{qint64(code)};
    return std::nullopt;
}

Words inDisplayOrder(const Point &point, Words digits)
{
    if (point.isRightmostFirst)
        std::ranges::reverse(digits);
    return digits;
}

std::optional<Value> valueOfCode(const Point &point, Code code, const Range *range)
{
    if (point.type == Point::Switch)
        return code.value != 0;
    if (point.type == Point::Number)
        return point.quantityOf(code);
    if (point.type == Point::Analog && range && range->contains(code))
        return range->quantityOf(code);
    for (const Choice &choice : point.choices) {
        if (choice.code == code)
            return choice.name;
    }
    return std::nullopt;
}

Code codeOfValue(const Point &point, const Value &value, const Range *range)
{
    if (point.type == Point::Switch)
        return {std::get<bool>(value) ? 1 : 0};
    if (point.type == Point::Selection)
        return point.choiceNamed(std::get<QString>(value))->code;
    const double number = std::get<Quantity>(value).value;
    if (point.type == Point::Analog)
        return range->codeOf(number);
    return Code{std::llround((number - point.offset) / point.step)};
}

} // namespace

std::optional<Code> codeOf(const Point &point, const Words &words)
{
    if (words.isEmpty() || point.type == Point::Network || point.type == Point::Digits)
        return std::nullopt;
    const quint32 mask = maskOf(point);
    const quint32 bits = (joinWords(point, words) & mask) >> std::countr_zero(mask);
    if (point.encoding == Encoding::Float)
        return codeOfFloat(std::bit_cast<float>(bits));
    const int width = std::popcount(mask);
    const bool isNegative = point.encoding == Encoding::Signed && (bits >> (width - 1)) != 0;
    return Code{isNegative ? bits - (qint64(1) << width) : bits};
}

std::optional<Value> decode(const Point &point, const Words &words, const Range *range)
{
    if (const auto code = codeOf(point, words))
        return valueOfCode(point, *code, range);
    if (point.type == Point::Digits && !words.isEmpty())
        return textOfDigits(inDisplayOrder(point, words));
    if (point.type != Point::Network)
        return std::nullopt;
    if (const auto settings = NetworkSettings::fromWords(words))
        return point.field <= NetworkField::Mac ? settings->text(point.field)
                                                : portFieldOf(words, point.field);
    return std::nullopt;
}

Words encode(const Point &point, const Value &value, const Range *range, const Words &current)
{
    Q_ASSERT(point.type != Point::Network); // its fields are written together
    if (point.type == Point::Digits)
        return inDisplayOrder(point, *digitsOf(std::get<QString>(value), point.block.count));
    const qint64 code = codeOfValue(point, value, range).value;
    if (point.encoding == Encoding::Float)
        return splitWords(point, std::bit_cast<quint32>(float(double(code) * Code::floatStep)));
    const quint32 mask = maskOf(point);
    const quint32 own = (quint32(code) << std::countr_zero(mask)) & mask;
    return splitWords(point, (joinWords(point, current) & ~mask) | own);
}

} // namespace dam
