#include "catalogue/number_format.h"

#include "catalogue/point_codec.h"
#include <bit>

namespace dam {

Text NumberFormat::title() const
{
    const std::array kinds{Text::tr("%1 bits, unsigned"), Text::tr("%1 bits, signed"),
                           Text::tr("%1 bits, float")};
    const Text order = isHighWordFirst ? Text::tr("high word first") : Text::tr("low word first");
    return Text::list({kinds.at(size_t(encoding)).arg(16 * words), words > 1 ? order : Text()});
}

QString NumberFormat::read(const Words &registers) const
{
    if (registers.size() < words)
        return {};
    const bool isFloat = encoding == Encoding::Float;
    const Point number{.block = {.count = words},
                       .isHighWordFirst = isHighWordFirst,
                       .encoding = isFloat ? Encoding::Unsigned : encoding};
    const qint64 code = codeOf(number, registers).value_or(Code()).value;
    if (isFloat)
        return QString::number(std::bit_cast<float>(quint32(code)), 'g', 7);
    return QString::number(code);
}

QString bitsOf(quint16 word)
{
    QString bits = QString::number(word, 2).rightJustified(16, u'0');
    for (const int gap : {12, 8, 4})
        bits.insert(gap, u' ');
    return bits;
}

} // namespace dam
