#include "search/local_subnets.h"

#include "catalogue/network_settings.h"

#include <QNetworkInterface>

namespace dam {

namespace {

quint32 maskOf(int prefix)
{
    return quint32(~quint64(0) << (32 - prefix));
}

} // namespace

bool Subnet::contains(quint32 address) const
{
    return ((address ^ ownAddress) & maskOf(prefix)) == 0;
}

QString Subnet::searchRange() const
{
    const int searched = std::max(prefix, 24);
    return ipv4Text(ownAddress & maskOf(searched)) + u'/' + QString::number(searched);
}

QList<Subnet> localSubnets()
{
    QList<Subnet> subnets;
    for (const QNetworkInterface &adapter : QNetworkInterface::allInterfaces()) {
        if (!adapter.flags().testFlag(QNetworkInterface::IsRunning)
            || adapter.flags().testFlag(QNetworkInterface::IsLoopBack))
            continue;
        for (const QNetworkAddressEntry &entry : adapter.addressEntries()) {
            if (entry.ip().protocol() == QAbstractSocket::IPv4Protocol && entry.prefixLength() > 0)
                subnets.append({entry.ip().toIPv4Address(), entry.prefixLength()});
        }
    }
    return subnets;
}

Text factoryAddressAdvice(const Catalogue &catalogue, const QList<Subnet> &subnets)
{
    for (const Model *model : catalogue.models()) {
        const auto address = parseIpv4(model->factoryHost);
        if (address && std::ranges::none_of(subnets, [&](const Subnet &subnet) {
                return subnet.contains(*address);
            })) {
            return Text::tr("A new module is at %1, which is on none of this computer's subnets. "
                            "To reach it, give a "
                            "network adapter another address in %2.")
                .arg(model->factoryHost, Subnet{*address}.searchRange());
        }
    }
    return {};
}

} // namespace dam
