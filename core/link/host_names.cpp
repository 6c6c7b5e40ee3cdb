#include "link/host_names.h"

#include "base/clock.h"

#include <QHostInfo>

#include <future>
#include <mutex>

namespace dam {

namespace {

// The window asks too, and a plant may have a thousand names and no name server in reach.
constexpr auto longestLookups = 500ms;
constexpr auto pauseBetweenLookups = 10s;

bool isIpv4(const QHostAddress &address)
{
    return address.protocol() == QAbstractSocket::IPv4Protocol;
}

QHostAddress inPlainForm(const QHostAddress &address)
{
    // The system takes "any" for this computer.
    if (address == QHostAddress::AnyIPv4)
        return {QHostAddress::LocalHost};
    constexpr auto mapped = QHostAddress::ConvertV4MappedToIPv4;
    if (const QHostAddress ipv4(address.toIPv4Address()); address.isEqual(ipv4, mapped))
        return ipv4;
    return address;
}

class HostNames
{
public:
    static HostNames &instance()
    {
        static HostNames names;
        return names;
    }

    QHostAddress addressOf(const QString &name)
    {
        if (!knownAddressesOf(name))
            lookUp(name);
        return knownAddressesOf(name).value_or(QList<QHostAddress>()).value(0);
    }

    void remember(const QString &name, const QHostAddress &peer)
    {
        const std::scoped_lock lock(m_mutex);
        QList<QHostAddress> &addresses = m_addresses[name];
        // A host that has both kinds of address goes by its IPv4 one.
        if (isIpv4(peer) || !addresses.contains(peer))
            addresses = {peer};
    }

private:
    std::optional<QList<QHostAddress>> knownAddressesOf(const QString &name) const
    {
        const std::scoped_lock lock(m_mutex);
        if (!m_addresses.contains(name))
            return std::nullopt;
        return m_addresses.value(name);
    }

    void lookUp(const QString &name)
    {
        const std::scoped_lock lock(m_lookupMutex);
        const TimePoint now = Clock::system().now();
        if (!m_patienceEnds || now > *m_patienceEnds + pauseBetweenLookups)
            m_patienceEnds = now + longestLookups;
        const bool isUnderWay =
            m_lookup.valid() && m_lookup.wait_for(0s) != std::future_status::ready;
        if (isUnderWay || now >= *m_patienceEnds)
            return;
        m_lookup = std::async(std::launch::async, &HostNames::resolve, this, name);
        m_lookup.wait_until(*m_patienceEnds);
    }

    void resolve(const QString &name)
    {
        QList<QHostAddress> addresses = QHostInfo::fromName(name).addresses();
        std::stable_partition(addresses.begin(), addresses.end(), isIpv4);
        const std::scoped_lock lock(m_mutex);
        if (!m_addresses.contains(name))
            m_addresses.insert(name, addresses);
    }

    mutable std::mutex m_mutex;
    QHash<QString, QList<QHostAddress>> m_addresses;
    std::mutex m_lookupMutex;
    std::optional<TimePoint> m_patienceEnds;
    std::future<void> m_lookup;
};

} // namespace

QHostAddress addressOfHost(const QString &host)
{
    if (const QHostAddress literal(host); !literal.isNull())
        return inPlainForm(literal);
    return inPlainForm(HostNames::instance().addressOf(host));
}

void rememberAddress(const QString &host, const QHostAddress &peer)
{
    if (QHostAddress(host).isNull())
        HostNames::instance().remember(host, inPlainForm(peer));
}

} // namespace dam
