#pragma once

#include "catalogue/network_settings.h"
#include "control/verified_write.h"

namespace dam {

/// Where the module will be once it uses these link settings, and its stored ones for the rest.
Station destinationOf(const Snapshot &snapshot, const QList<Write> &writes);

/// Fails if another device answers where the writes would move this one, or is about to.
Result<> checkDestinationFree(ModuleClient &client, const QList<Write> &writes);

/// After a move that was cut off: fails if modules answer at both its ends.
Result<> checkOnlyOnePlaceFits(ModuleClient &client);

/// Changes a module's address, baud rate or parity, and follows it. The new settings may apply
/// before the reply, after it, or only after a power cycle, so the write is sent once and the
/// module is then looked for. Call checkDestinationFree() first.
WriteResult relocate(ModuleClient &client, const QList<Write> &writes);

/// Stores the IP, mask and gateway for the next power-up.
WriteResult writeNetwork(ModuleClient &client, const NetworkSettings &settings);

} // namespace dam
