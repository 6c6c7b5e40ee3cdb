#pragma once

#include "settings/batch.h"
#include "settings/spare.h"

namespace dam {

/// How a spare becomes a module of the plant: a planned one, or a dead one's successor.
struct HandOver
{
    Target sparePlace;
    UsedSpare used = UsedSpare::Refuse;
    /// Says what the spare is to be given. Runs on the job's thread, and writes nothing.
    std::function<Result<RestorePlan>(ModuleClient &spare)> plan;
    /// Also looks at the module's own place, where an earlier run may have left the spare.
    bool mayHaveArrived = false;
    /// What the spare holds at the end becomes the module's backup.
    bool takesBackup = false;
    Text title;
};

/// Makes all the checks, looks for the spare, and plans, as a job of `module`. The plan gives the
/// spare the settings, then the address, and verifies both.
void planHandOver(PlantModule &module, const HandOver &order, const std::stop_token &stop,
                  const Completion<Result<ModulePlan>> &done);

} // namespace dam
