#pragma once

#include "base/result.h"

#include <QMap>

namespace dam {

// The names that a plant file's ports have on this computer. They are kept for each file, because
// COM3 in another plant is another bus.

QMap<QString, QString> loadPortMap(const QString &plantPath);
Result<> savePortMap(const QString &plantPath, const QMap<QString, QString> &ports);

} // namespace dam
