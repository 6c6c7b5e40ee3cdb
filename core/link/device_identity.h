#pragma once

#include <QString>

namespace dam {

/// What the system opens for a serial port of this name.
QString devicePathOf(const QString &name);
/// The same for every name of one device. A port that is not there has only its path.
QString deviceIdentityOf(const QString &name);

} // namespace dam
