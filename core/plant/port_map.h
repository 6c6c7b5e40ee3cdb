#pragma once

#include "base/result.h"

#include <QMap>

namespace dam {

/// From a port's name in one place to its name in another.
using PortNames = QMap<QString, QString>;

/// With its links followed, as far as it exists.
QString realPathOf(const QString &path);

/// The names that this computer has for the ports of a plant file, under any of the file's paths.
Result<PortNames> loadPortMap(const QString &plantPath);
Result<> savePortMap(const QString &plantPath, const PortNames &ports);

} // namespace dam
