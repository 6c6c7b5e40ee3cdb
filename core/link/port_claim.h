#pragma once

#include "base/result.h"
#include "link/line_options.h"

namespace dam {

/// Our hold on a serial port against other programs, on Unix. QSerialPort heeds only lock files,
/// which most Modbus tools do not make.
class PortClaim
{
public:
    PortClaim() = default;
    ~PortClaim();
    Q_DISABLE_COPY_MOVE(PortClaim)

    /// Fails if another program is known to have the port. A port that cannot be opened at all is
    /// left for the caller to explain. From then on the port echoes nothing, also once it is
    /// closed.
    Result<> take(const QString &path, Rts rts);

private:
    int m_descriptor = -1;
};

} // namespace dam
