#pragma once

#include "plant/plant.h"
#include "settings/restore.h"

namespace dam {

/// Where a module fresh from the factory answers, once it is connected in place of `dead`.
Target factoryPlaceOf(const ModuleEntry &dead);

/// Fails if `dead` has nothing to hand on.
Result<> checkReplaceable(const ModuleEntry &dead);
/// Fails if `fresh` may be where another module of the plant works.
Result<> checkFreshPlace(const ModuleEntry &dead, const Target &fresh,
                         const QList<Neighbour> &plant);

/// What the module behind `fresh` would be given: the dead one's settings, with the address or IP
/// at which the plant expects it. Writes nothing.
Result<RestorePlan> planReplacement(ModuleClient &fresh, const ModuleEntry &dead);

// These two are jobs of the dead module.

/// Makes all the checks, looks for the new module, and plans.
void planReplacement(PlantModule &dead, const Target &fresh, const std::stop_token &stop,
                     const Completion<Result<RestorePlan>> &done);
/// Gives it the settings, then the address, and verifies both. The outcome says what is left to do
/// by hand.
void replace(PlantModule &dead, const Target &fresh, const RestorePlan &shown,
             const std::stop_token &stop, const Completion<Result<Text>> &done);

// The same for the command line: they run the event loop until the job has ended.

Result<RestorePlan> planReplacement(PlantModule &dead, const Target &fresh,
                                    const std::stop_token &stop);
Result<Text> replace(PlantModule &dead, const Target &fresh, const RestorePlan &shown,
                     const std::stop_token &stop);

/// Reaches the module at the place that PlantModule::findAtNewHost() has found. Feeding goes on.
Result<PlantModule *> moveToNewHost(Plant &plant, PlantModule &module, const Target &place);

} // namespace dam
