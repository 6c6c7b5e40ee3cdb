#pragma once

#include "plant/module_entry.h"
#include "plant/restore.h"
#include "plant/workspace.h"

namespace dam {

/// Where a module fresh from the factory answers, once it is connected in place of `dead`.
Target factoryPlaceOf(const ModuleEntry &dead);

/// Fails if `dead` has nothing to hand on, or if `fresh` is where one of `others` works.
Result<> checkReplacement(const ModuleEntry &dead, const Target &fresh,
                          const ModuleEntries &others);

/// The dead module's settings, with the address or IP at which the plant expects it.
Settings settingsForReplacement(const ModuleEntry &dead);

/// Looks for the new module, and says what it would be given. Writes nothing.
Result<RestorePlan> planReplacement(Workspace &workspace, const ModuleEntry &dead,
                                    const Target &fresh, const std::stop_token &stop);

/// Gives it the settings, then the address, and verifies both. Returns what is left to do by hand.
Result<Text> replace(Workspace &workspace, const ModuleEntry &dead, const Target &fresh,
                     const Notify &notify, const std::stop_token &stop);

} // namespace dam
