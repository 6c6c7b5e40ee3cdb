#pragma once

#include "base/result.h"
#include "link/line_options.h"
#include "link/serial_settings.h"

namespace dam {

/// Moves bytes, blocking. All calls come from one thread. After an error other than Cancelled,
/// the caller closes it.
class Transport
{
public:
    Transport() = default;
    virtual ~Transport() = default;
    Q_DISABLE_COPY_MOVE(Transport)

    /// A connection gets `patience` to come about, or the system's usual time if that is longer.
    virtual Result<> open(Duration patience, const std::stop_token &stop) = 0;
    virtual void close() = 0;
    virtual Result<> configure(const SerialSettings &settings) = 0;
    /// Only a real serial port has that wire. One that is closed will open with it so.
    virtual Result<> setRts(Rts /*rts*/) { return {}; }
    /// Until the next configure(), a character with a wrong parity or stop bit is read as zero.
    virtual void markErrors() {}
    virtual Result<> write(const QByteArray &bytes) = 0;
    /// Returns as soon as there are bytes, and no later than `deadline`; it may return empty early.
    virtual Result<QByteArray> read(TimePoint deadline) = 0;

    static Error portLost(const QString &port);
    static Error connectionLost(const QString &host);
    static Error connectionRefused(const QString &host);
};

} // namespace dam
