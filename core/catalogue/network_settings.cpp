#include "catalogue/network_settings.h"

#include <QHostAddress>

#include <bit>

namespace dam {

namespace {

bool isSubnetMask(quint32 mask)
{
    const int ones = std::countl_one(mask);
    return ones >= 8 && ones <= 30 && std::popcount(mask) == ones;
}

bool isHostAddress(quint32 address)
{
    const quint32 firstByte = address >> 24;
    return firstByte >= 1 && firstByte <= 223;
}

bool isUsableIn(quint32 address, quint32 mask)
{
    const quint32 host = address & ~mask;
    return isHostAddress(address) && !QHostAddress(address).isLoopback() && host != 0
           && host != ~mask;
}

} // namespace

std::optional<NetworkSettings> NetworkSettings::fromWords(const Words &words)
{
    if (words.size() < blockWords)
        return std::nullopt;
    const auto field = [&](qsizetype index) {
        return quint32(words[2 * index]) << 16 | words[2 * index + 1];
    };
    const bool isMaskFirst = isSubnetMask(field(1));
    if (!isHostAddress(field(0)) || isMaskFirst == isSubnetMask(field(2)))
        return std::nullopt;
    return NetworkSettings{field(0), field(isMaskFirst ? 1 : 2), field(isMaskFirst ? 2 : 1),
                           packWords(words.sliced(6, 3)), isMaskFirst};
}

Words NetworkSettings::addressWords() const
{
    Words words;
    for (const quint32 address : {ip, isMaskFirst ? mask : gateway, isMaskFirst ? gateway : mask})
        words << quint16(address >> 16) << quint16(address);
    return words;
}

QString NetworkSettings::text(NetworkField field) const
{
    if (field == NetworkField::Mac)
        return QString::fromLatin1(mac.toHex(':').toUpper());
    return ipv4Text(field == NetworkField::Ip ? ip : field == NetworkField::Mask ? mask : gateway);
}

void NetworkSettings::set(NetworkField field, quint32 address)
{
    Q_ASSERT(field != NetworkField::Mac);
    (field == NetworkField::Ip ? ip : field == NetworkField::Mask ? mask : gateway) = address;
}

Result<> NetworkSettings::check() const
{
    if (!isSubnetMask(mask)) {
        return Error{Error::BadInput, Text::tr("%1 is not a subnet mask.").arg(ipv4Text(mask)),
                     Text::tr("Use one such as 255.255.255.0.")};
    }
    if (!isUsableIn(ip, mask)) {
        return Error{
            Error::BadInput,
            Text::tr("A module cannot have the address %1 with the mask %2.")
                .arg(ipv4Text(ip), ipv4Text(mask)),
            Text::tr("Choose a free host address: not the first or last of the subnet, nor a "
                     "loopback or multicast address.")};
    }
    if (gateway != 0
        && (gateway == ip || (gateway & mask) != (ip & mask) || !isUsableIn(gateway, mask))) {
        return Error{Error::BadInput,
                     Text::tr("The gateway %1 is not another host in the subnet of %2.")
                         .arg(ipv4Text(gateway), ipv4Text(ip)),
                     Text::tr("Give a gateway in that subnet, or 0.0.0.0 for none.")};
    }
    return {};
}

std::optional<QString> portFieldOf(const Words &words, NetworkField field)
{
    if (words.size() < NetworkSettings::longBlockWords)
        return std::nullopt;
    const quint16 word =
        words[NetworkSettings::blockWords + int(field) - int(NetworkField::TcpPort)];
    if (field == NetworkField::Dhcp)
        return word != 0 ? u"on"_s : u"off"_s;
    return QString::number(word);
}

std::optional<quint32> parseIpv4(const QString &text)
{
    const QHostAddress address(text);
    if (address.protocol() != QAbstractSocket::IPv4Protocol || address.toString() != text)
        return std::nullopt;
    return address.toIPv4Address();
}

QString ipv4Text(quint32 address)
{
    return QHostAddress(address).toString();
}

} // namespace dam
