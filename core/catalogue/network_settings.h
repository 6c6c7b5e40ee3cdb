#pragma once

#include "base/result.h"
#include "catalogue/point.h"
#include "protocol/bytes.h"

namespace dam {

/// The block in an Ethernet module's EEPROM: IP, gateway and mask, then the MAC. One series of
/// modules puts the mask before the gateway, so the order is told from the content.
struct NetworkSettings
{
    static constexpr int blockWords = 9;
    /// One series goes on with its TCP, HTTP and UDP ports, and whether it uses DHCP.
    static constexpr int longBlockWords = 13;

    quint32 ip = 0;
    quint32 mask = 0;
    quint32 gateway = 0;
    QByteArray mac;
    bool isMaskFirst = false;

    /// Empty if the words do not look like network settings.
    static std::optional<NetworkSettings> fromWords(const Words &words);
    /// The three addresses in the order in which they were found. The MAC is never written.
    Words addressWords() const;

    QString text(NetworkField field) const;
    void set(NetworkField field, quint32 address);
    /// Whether a module with these three could be reached.
    Result<> check() const;
};

/// For the fields after the MAC. Empty if the block ends before them.
std::optional<QString> portFieldOf(const Words &words, NetworkField field);

/// Only the plain form with four decimal numbers.
std::optional<quint32> parseIpv4(const QString &text);
QString ipv4Text(quint32 address);

} // namespace dam
