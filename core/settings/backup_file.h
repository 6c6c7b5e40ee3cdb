#pragma once

#include "catalogue/catalogue.h"
#include "plant/saved_settings.h"

namespace dam {

constexpr int backupFormat = 1;
constexpr qint64 backupSizeLimit = qint64(1024) * 1024;

/// The settings of one module, in a file of their own.
struct Backup
{
    const Model *model = nullptr;
    Settings settings;

    /// Fails unless the backup is of this model.
    Result<> checkFits(const Model &other) const;
};

Result<Backup> loadBackup(const QString &path, const Catalogue &catalogue);

/// The settings that a backup of this model to `path` would replace; none if it cannot tell. Fails
/// if a file of another kind is there.
Result<Settings> settingsAboutToBeReplaced(const QString &path, const Model &model);
/// A backup that holds other settings is kept beside the new one. Returns its name, if so.
Result<QString> saveBackup(const QString &path, const Identity &identity, const Settings &settings);

} // namespace dam
