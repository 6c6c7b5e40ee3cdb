#pragma once

#include "base/result.h"

namespace dam {

/// A line as the user names it: a serial port, or a host and TCP port. Its Place says where that
/// is.
class Endpoint
{
public:
    static constexpr quint16 modbusPort = 502;

    Endpoint() = default;

    /// Takes "com14" for COM14, and "ttyUSB0" for /dev/ttyUSB0.
    static Endpoint serial(const QString &device);
    static Endpoint network(const QString &host, quint16 port = modbusPort);
    /// From "HOST" or "HOST:PORT".
    static Result<Endpoint> parseHost(const QString &text, quint16 defaultPort = modbusPort);

    bool isSerial() const { return m_isSerial; }
    /// The device or the host.
    const QString &name() const { return m_name; }
    quint16 port() const { return m_port; }
    /// In the form that --port or --host takes.
    QString toString() const;

    /// Says nothing of whether two names are one line: isSameLine() does.
    bool isSpelledLike(const Endpoint &other) const
    {
        return m_isSerial == other.m_isSerial && m_port == other.m_port && m_name == other.m_name;
    }

    /// For sorted lists, and for files and the simulator, which know a line only by its name.
    struct ByName
    {
        bool operator()(const Endpoint &one, const Endpoint &other) const;
    };

private:
    QString m_name;
    quint16 m_port = 0;
    bool m_isSerial = true;
};

} // namespace dam
