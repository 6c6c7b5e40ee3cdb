#include "link/place.h"

#include "link/device_identity.h"
#include "link/host_names.h"

#include <QFileInfo>

namespace dam {

namespace {

QString lineKeyOf(const Endpoint &endpoint)
{
    if (endpoint.isSerial())
        return deviceIdentityOf(endpoint.name());
    QString host = endpoint.name();
    if (const QHostAddress address = addressOfHost(host); !address.isNull())
        host = address.toString();
    return u"host %1 %2"_s.arg(host, QString::number(endpoint.port()));
}

} // namespace

Place::Place(const Endpoint &endpoint)
    : m_key(lineKeyOf(endpoint))
{
}

Place::Place(const Endpoint &endpoint, const Station &station)
    : Place(endpoint)
{
    m_key += u" unit "_s + QString::number(station.key());
    // Modules at different speeds do not hear each other's requests.
    if (endpoint.isSerial())
        m_key += u" at "_s + QString::number(station.serial.baud);
}

bool isSameLine(const Endpoint &one, const Endpoint &other)
{
    if (one.port() != other.port())
        return false;
    return one.name() == other.name() || Place(one) == Place(other);
}

bool hasFixedPlace(const Endpoint &endpoint)
{
    return !endpoint.isSerial() && !QHostAddress(endpoint.name()).isNull();
}

QList<Endpoint> usualNamesOf(const Endpoint &endpoint)
{
    QList<Endpoint> names{endpoint};
    if (endpoint.isSerial()) {
        if (const QString real = QFileInfo(endpoint.name()).canonicalFilePath(); !real.isEmpty())
            names.append(Endpoint::serial(real));
        return names;
    }
    const QHostAddress address = addressOfHost(endpoint.name());
    if (!address.isNull())
        names.append(Endpoint::network(address.toString(), endpoint.port()));
    if (address == QHostAddress::LocalHost)
        names.append(Endpoint::network(u"localhost"_s, endpoint.port()));
    return names;
}

} // namespace dam
