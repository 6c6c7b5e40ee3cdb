#include "link/serial_settings.h"

namespace dam {

namespace {

constexpr QStringView parityLetters = u"NEO";

} // namespace

Text titleOf(Parity parity)
{
    switch (parity) {
    case Parity::None:
        return Text::tr("None", "parity");
    case Parity::Even:
        return Text::tr("Even");
    case Parity::Odd:
        break;
    }
    return Text::tr("Odd");
}

std::optional<SerialSettings> SerialSettings::from(int baud, QStringView format)
{
    if (format.size() != 3)
        return std::nullopt;
    const int dataBits = format[0].digitValue();
    const qsizetype parity = parityLetters.indexOf(format[1].toUpper());
    const int stopBits = format[2].digitValue();
    if (dataBits < 7 || dataBits > 8 || parity < 0 || stopBits < 1 || stopBits > 2)
        return std::nullopt;
    return SerialSettings{baud, dataBits, Parity(parity), stopBits};
}

Duration SerialSettings::wireTime(qsizetype characters) const
{
    const int bits = 1 + dataBits + (parity == Parity::None ? 0 : 1) + stopBits;
    return Duration(1s) * characters * bits / baud;
}

Duration SerialSettings::frameGap() const
{
    return baud > 19200 ? Duration(1750us) : wireTime(7) / 2;
}

QString SerialSettings::format() const
{
    return QString::number(dataBits) + parityLetters[int(parity)] + QString::number(stopBits);
}

QString SerialSettings::toString() const
{
    return QString::number(baud) + u' ' + format();
}

SerialSettings readSerialFormat(const JsonNode &node, int baud)
{
    const auto settings = SerialSettings::from(baud, node.string());
    if (!settings)
        node.fail(Text::tr("expected a character format such as 8N1 or 7E1"));
    return settings.value_or(SerialSettings());
}

} // namespace dam
