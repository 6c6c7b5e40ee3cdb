#pragma once

#include "plant/channel_state.h"
#include "settings/batch.h"

namespace dam {

/// The settings that at least one of the channels has. The outputs themselves are not among them.
QList<Role> settingsOfAny(const QList<PlantChannel> &channels);

/// One value for the same setting of many channels, checked by what was last read. If one cannot
/// take it, none does. Channels that have no such setting are left out.
Result<Batch> planBulk(const QList<PlantChannel> &channels, Role role, const QString &value);

} // namespace dam
