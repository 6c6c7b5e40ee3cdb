#pragma once

#include <QString>

namespace dam::bench {

// Each reads the four outputs of a DAM-3064 as fast as it can, for some seconds.

void pollWithSerialBus(const QString &port, int baud, int seconds);
void pollWithLibmodbus(const QString &port, int baud, int seconds);
void pollWithPymodbus(const QString &port, int baud, int seconds);

} // namespace dam::bench
