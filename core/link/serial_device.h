#pragma once

#include "base/result.h"
#include "link/line_options.h"
#include "link/serial_settings.h"

#include <memory>

namespace dam {

/// An open serial port, with DTR high and no echo. No call waits without limit, whatever the driver
/// does. After a failure it is of no more use.
class SerialDevice
{
public:
    /// The system raises RTS as it opens a port. Unless `rts` is high, it is lowered at once.
    static Result<std::unique_ptr<SerialDevice>> open(const QString &name, Rts rts);

    SerialDevice() = default;
    virtual ~SerialDevice() = default;
    Q_DISABLE_COPY_MOVE(SerialDevice)

    virtual bool configure(const SerialSettings &settings) = 0;
    virtual bool setRts(Rts rts) = 0;
    /// See Transport::markErrors().
    virtual void markErrors() = 0;
    virtual bool write(const QByteArray &bytes) = 0;
    /// Returns as soon as there are bytes, and no later than `deadline`. Null on a failure.
    virtual std::optional<QByteArray> read(TimePoint deadline) = 0;
};

} // namespace dam
