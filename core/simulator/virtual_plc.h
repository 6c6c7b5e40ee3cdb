#pragma once

#include "base/literals.h"
#include "link/serial_settings.h"
#include "protocol/bytes.h"

#include <functional>

namespace dam::sim {

/// A master that makes one request after another, whatever comes of them.
struct VirtualPlc
{
    SerialSettings settings;
    Duration interval = 200ms;
    /// The bytes of the request with this number.
    std::function<QByteArray(qint64 number)> request;
};

/// Runs two DAM-3064s, at addresses 1 and 2. It moves a valve every few seconds, and has the
/// mistake of a programmer who took a manual's number for the address. Every two minutes it throws
/// the valve open for one scan.
VirtualPlc demoPlc(const SerialSettings &settings);

} // namespace dam::sim
