#pragma once

#include "plant/plant.h"

namespace dam {

/// Plain text that an owner of real modules can send in: versions, ports, each module's identity
/// and raw registers as last read, and the recent events and traffic. It causes no traffic.
QByteArray diagnosticFile(const Plant &plant);

} // namespace dam
