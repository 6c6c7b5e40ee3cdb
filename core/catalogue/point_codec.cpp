#include "catalogue/point_codec.h"

#include "catalogue/display_digits.h"
#include "catalogue/network_settings.h"

#include <bit>
#include <cmath>

#include <QtEndian>

namespace dam {

namespace {

/// From the wire's order to the highest byte first, or back.
Words inNumberOrder(const Point &point, Words words)
{
    words.resize(point.block.count);
    if (!point.isHighWordFirst)
        std::ranges::reverse(words);
    if (point.hasSwappedBytes)
        std::ranges::transform(words, words.begin(), [](quint16 word) { return qbswap(word); });
    return words;
}

quint64 joinWords(const Point &point, const Words &words)
{
    if (point.block.count == 1 && !point.hasSwappedBytes)
        return words.value(0);
    quint64 bits = 0;
    for (const quint16 word : inNumberOrder(point, words))
        bits = bits << 16 | word;
    return bits;
}

Words splitWords(const Point &point, quint64 bits)
{
    Words words;
    for (int i = point.block.count - 1; i >= 0; --i)
        words.append(quint16(bits >> (16 * i)));
    return inNumberOrder(point, words);
}

quint64 maskOf(const Point &point)
{
    if (point.mask != 0)
        return point.mask;
    return ~quint64(0) >> (64 - 16 * point.block.count);
}

std::optional<Code> codeOfInteger(quint64 bits, int width, bool isSigned)
{
    const int spare = 64 - width;
    const qint64 value = isSigned ? qint64(bits << spare) >> spare : qint64(bits);
    if (value > Code::farthest || value < (isSigned ? -Code::farthest : 0))
        return std::nullopt;
    return Code{value};
}

std::optional<Code> codeOfFloat(double number)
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
    if (point.type == Point::Analog && range
        && (range->contains(code) || (point.isInput && range->isJustBeyond(code))))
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
    const quint64 mask = maskOf(point);
    const quint64 bits = (joinWords(point, words) & mask) >> std::countr_zero(mask);
    if (point.encoding != Encoding::Float)
        return codeOfInteger(bits, std::popcount(mask), point.encoding == Encoding::Signed);
    if (point.block.count == 4)
        return codeOfFloat(std::bit_cast<double>(bits));
    return codeOfFloat(double(std::bit_cast<float>(quint32(bits))));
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
    const quint64 mask = maskOf(point);
    const quint64 own = (quint64(code) << std::countr_zero(mask)) & mask;
    return splitWords(point, (joinWords(point, current) & ~mask) | own);
}

} // namespace dam
