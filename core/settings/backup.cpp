#include "settings/backup.h"

#include "base/files.h"
#include "control/takeover.h"

namespace dam {

Result<FreshBackup> readBackup(ModuleClient &client)
{
    const auto settings = fetchSettings(client);
    if (!settings)
        return settings.error();
    recallUnfinished(client.state());

    const Snapshot snapshot = client.snapshot();
    const bool isHalfChanged =
        std::ranges::any_of(dueRepairs(withNoteAdopted(snapshot)), [&](const Repair &repair) {
            return !snapshot.model()->point(repair.assignment.point)->isLive;
        });
    if (isHalfChanged) {
        return Error{Error::Blocked,
                     Text::tr("Unfinished work has left the module's settings half changed."),
                     Text::tr("Finish or discard that work, then back up again.")};
    }
    return FreshBackup{snapshot.identity.value_or(Identity{snapshot.model()}), *settings,
                       describeUnsaved(snapshot)};
}

bool isNothingToBackUp(const Result<FreshBackup> &backup, const Snapshot &module)
{
    return backup.failedWith(Error::WrongModule) && module.isForeign();
}

Result<QString> storeBackups(PlantFile &file, const Catalogue &catalogue,
                             const QList<PlantBackup> &backups)
{
    return file.update(catalogue, [&](ModuleEntries &entries) -> Result<> {
        for (const PlantBackup &backup : backups) {
            const auto found = findAgain(entries, backup.known);
            if (!found)
                return found.error();
            ModuleEntry &entry = **found;
            if (entry.target.model != backup.fresh.identity.model)
                entry.labels.clear();
            entry.takeBackup(backup.fresh.settings);
            entry.target.model = backup.fresh.identity.model;
        }
        return {};
    });
}

void takeBackup(PlantModule &module, const FreshBackup &backup)
{
    module.setBackup(backup.settings);
    emit module.happened(
        {Event::Note, Text::sentences({Text::tr("Backed up."), backup.omissions})});
}

void acceptSettings(PlantModule &module, const PointList &points)
{
    const Settings accepted = settingsAccepting(module.entry().settings, points, module.snapshot());
    if (accepted == module.entry().settings)
        return;
    module.setSavedSettings(accepted);
}

} // namespace dam
