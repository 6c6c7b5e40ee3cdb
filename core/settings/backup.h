#pragma once

#include "plant/plant_file.h"
#include "plant/plant_module.h"

namespace dam {

/// The settings of a module, freshly read to be saved.
struct FreshBackup
{
    Identity identity;
    Settings settings;
    /// Names the points that had to be left out.
    Text omissions;
};

/// Refuses a module that unfinished work has left with values that nobody chose.
Result<FreshBackup> readBackup(ModuleClient &client);
/// Whether it failed only because the device is another maker's, which has nothing to back up.
bool isNothingToBackUp(const Result<FreshBackup> &backup, const Snapshot &module);

/// A fresh backup, and the module as the plant file has it.
struct PlantBackup
{
    ModuleEntry known;
    FreshBackup fresh;
};

/// Puts the backups into the file as it is now. If that replaces other settings, the file as it was
/// is kept beside it, and its name is returned.
Result<QString> storeBackups(PlantFile &file, const Catalogue &catalogue,
                             const QList<PlantBackup> &backups);

/// Takes a backup's settings as the saved ones.
void takeBackup(PlantModule &module, const FreshBackup &backup);
/// Likewise, for only these points, as they were last read.
void acceptSettings(PlantModule &module, const PointList &points);

} // namespace dam
