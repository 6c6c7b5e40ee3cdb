#pragma once

#include "plant/module_entry.h"

namespace dam {

// Work on a module's entry, with no hardware.

/// The saved settings, with the address, line settings or IP at which the plant expects the module.
Settings settingsWithPlace(const ModuleEntry &entry);
/// The module as it would read if it had those.
Snapshot plannedSnapshotOf(const ModuleEntry &entry);

/// The saved settings after these changes, which are checked as a write to the module would be.
/// Values may be in process units.
Result<Settings> settingsAfter(const ModuleEntry &entry, const Assignments &assignments);

/// `count` planned modules, named "AO-01" and on, at the addresses or IPs from `first` on.
Result<ModuleEntries> planModules(const ModuleEntries &plant, const Target &first, int count,
                                  const QString &stem);

} // namespace dam
