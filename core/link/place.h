#pragma once

#include "link/station.h"

namespace dam {

/// Where a name leads at this moment: the device or the socket address, and perhaps one unit there.
/// A port has links and a host has names, so only this says whether two of them are the same.
class Place
{
public:
    /// The whole line.
    explicit Place(const Endpoint &endpoint);
    Place(const Endpoint &endpoint, const Station &station);

    /// The same in every program on this computer.
    const QString &key() const { return m_key; }

    bool operator==(const Place &) const = default;
    bool operator<(const Place &other) const { return m_key < other.m_key; }

private:
    QString m_key;
};

bool isSameLine(const Endpoint &one, const Endpoint &other);
/// True of an IP address. A port can be plugged in elsewhere, and a host name can move.
bool hasFixedPlace(const Endpoint &endpoint);
/// The endpoint itself, and the names that the system has for the same line.
QList<Endpoint> usualNamesOf(const Endpoint &endpoint);

} // namespace dam
