#pragma once

#include <QHostAddress>

namespace dam {

/// The address that a host's name or IP leads to, or null while that is not known. A new name is
/// looked up once. However many there are, callers wait half a second in all. Thread-safe.
QHostAddress addressOfHost(const QString &host);
/// A connection has shown where the name leads.
void rememberAddress(const QString &host, const QHostAddress &peer);

} // namespace dam
