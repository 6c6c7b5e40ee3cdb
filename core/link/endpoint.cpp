#include "link/endpoint.h"

#include <QHostAddress>
#include <QRegularExpression>
#include <QUrl>

namespace dam {

namespace {

// The system would read "192.168.2" as 192.168.0.2 and "010" as 8, and reach another device.
bool isMistypedAddress(const QString &host)
{
    static const QRegularExpression numeric(u"^[0-9.]+$"_s);
    return numeric.match(host).hasMatch() && QHostAddress(host).toString() != host;
}

} // namespace

Endpoint Endpoint::serial(const QString &device)
{
    static const QRegularExpression windowsName(uR"(^(?:\\\\\.\\)?(com\d+):?$)"_s,
                                                QRegularExpression::CaseInsensitiveOption);
    Endpoint endpoint;
    endpoint.m_name = device.trimmed();
    if (const auto match = windowsName.match(endpoint.m_name); match.hasMatch())
        endpoint.m_name = match.captured(1).toUpper();
    else if (endpoint.m_name.startsWith(u"tty"))
        endpoint.m_name.prepend(u"/dev/");
    return endpoint;
}

Endpoint Endpoint::network(const QString &host, quint16 port)
{
    Endpoint endpoint;
    endpoint.m_name = host.toLower();
    endpoint.m_port = port;
    endpoint.m_isSerial = false;
    return endpoint;
}

Result<Endpoint> Endpoint::parseHost(const QString &text, quint16 defaultPort)
{
    const QString authority = text.normalized(QString::NormalizationForm_KC).trimmed();
    QUrl url;
    url.setAuthority(authority, QUrl::StrictMode);
    if (!url.isValid() || url.host().isEmpty() || !url.userInfo().isEmpty() || url.port() == 0
        || isMistypedAddress(authority.section(u':', 0, 0))) {
        return Error{Error::BadInput, Text::tr("“%1” is not a host and port.").arg(text),
                     Text::tr("Write it as 192.168.2.80 or 192.168.2.80:502.")};
    }
    return network(url.host(), quint16(url.port(defaultPort)));
}

QString Endpoint::toString() const
{
    if (isSerial())
        return m_name;
    const QString host = m_name.contains(u':') ? u'[' + m_name + u']' : m_name;
    if (m_port == modbusPort)
        return host;
    return host + u':' + QString::number(m_port);
}

bool Endpoint::ByName::operator()(const Endpoint &one, const Endpoint &other) const
{
    return std::tie(one.m_port, one.m_name) < std::tie(other.m_port, other.m_name);
}

} // namespace dam
