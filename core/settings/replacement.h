#pragma once

#include "plant/plant.h"
#include "settings/hand_over.h"

namespace dam {

/// Fails if `dead` has nothing to hand on.
Result<> checkReplaceable(const ModuleEntry &dead);

/// What the module behind `fresh` would be given: the dead one's settings, with the address or IP
/// at which the plant expects it. Writes nothing.
Result<RestorePlan> planReplacement(ModuleClient &fresh, const ModuleEntry &dead);
/// See planHandOver().
void planReplacement(PlantModule &dead, const Target &fresh, const std::stop_token &stop,
                     const Completion<Result<ModulePlan>> &done);

/// How old the saved settings are, and which of them the change log has seen changed since.
Text describeBackup(const ModuleEntry &entry, const Workspace &workspace);

/// Reaches the module at the place that PlantModule::findAtNewHost() has found. Feeding goes on.
Result<PlantModule *> moveToNewHost(Plant &plant, PlantModule &module, const Target &place);

} // namespace dam
