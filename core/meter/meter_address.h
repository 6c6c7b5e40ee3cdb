#pragma once

#include "link/endpoint.h"
#include "link/serial_settings.h"

namespace dam {

struct MeterAddress
{
    static constexpr quint16 usualPort = 5025;

    Endpoint endpoint;
    /// Without them, the usual ones are tried in turn.
    std::optional<SerialSettings> serial;

    /// From "HOST[:PORT]", or a serial port with its settings if need be: "COM4,9600,7E2".
    static Result<MeterAddress> parse(const QString &text);
};

} // namespace dam
