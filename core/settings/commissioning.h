#pragma once

#include "plant/plant.h"
#include "settings/hand_over.h"

namespace dam {

/// The planned modules, in the order in which to connect them. One that keeps the factory's
/// address comes last, since it would be in the way of the others.
QList<PlantModule *> modulesToCommission(const Plant &plant);

/// What `spare` would be given: the planned settings and place, and all else at rest. Writes
/// nothing.
Result<RestorePlan> planCommissioning(ModuleClient &spare, const ModuleEntry &planned);
/// See planHandOver(). Afterwards the module is planned no more, and has a backup.
void planCommissioning(PlantModule &planned, const Target &sparePlace, UsedSpare used,
                       const std::stop_token &stop, const Completion<Result<ModulePlan>> &done);

/// Searches a line for a module of the planned model that the plant does not have, and that is not
/// at the factory's address or baud rate. Runs as a job of the planned module.
void searchForSpare(PlantModule &planned, const Endpoint &line, const Progress &progress,
                    const Completion<Result<Target>> &done);

} // namespace dam
