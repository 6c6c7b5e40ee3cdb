#include "settings/replacement.h"

#include "catalogue/value_parser.h"
#include "plant/planning.h"

#include <QFileInfo>

namespace dam {

namespace {

QString minuteOf(const QDateTime &time)
{
    return time.toLocalTime().toString(u"yyyy-MM-dd HH:mm");
}

Text describeBackupDate(const ModuleEntry &entry, const QString &plantPath)
{
    if (entry.backedUp.isValid())
        return Text::tr("The backup is from %1.").arg(minuteOf(entry.backedUp));
    if (const QDateTime saved = QFileInfo(plantPath).lastModified(); saved.isValid())
        return Text::tr("The backup has no date. Its plant file was last saved on %1.")
            .arg(minuteOf(saved));
    return Text::tr("The backup has no date.");
}

/// The last of each point, by its name.
QMap<QString, LoggedChange> changesSinceBackup(const ModuleEntry &entry, const Workspace &workspace)
{
    const ChangeOrigin own = workspace.originOf(entry.name, entry.target);
    const auto log = workspace.changes.search({});
    if (!log)
        return {};
    QMap<QString, LoggedChange> latest;
    for (const LoggedChange &logged : log->changes) {
        const bool isOwn = logged.module.place == own.place && logged.module.model == own.model;
        const bool isLater = !entry.backedUp.isValid() || logged.time >= entry.backedUp;
        if (isOwn && isLater && logged.change.outcome != WriteOutcome::NotDone)
            latest.insert(logged.change.point, logged);
    }
    return latest;
}

} // namespace

Result<> checkReplaceable(const ModuleEntry &dead)
{
    if (dead.target.model && !isGivenItsAddress(*dead.target.model)) {
        return Error{
            Error::BadInput,
            Text::tr("A %1 has no settings that can be written.").arg(dead.target.model->name),
            Text::tr("Set the new module's switches as the Wiring page shows, and connect it.")};
    }
    if (dead.isPlanned) {
        return Error{Error::BadInput, Text::tr("%1 is only planned.").arg(dead.title()),
                     Text::tr("Commission it to give it a real module.")};
    }
    if (dead.settings.isEmpty()) {
        return Error{
            Error::BadInput, Text::tr("No settings have been saved for this module."),
            Text::tr("Add the new module, and restore a backup file to it or set it up by hand.")};
    }
    return {};
}

Result<RestorePlan> planReplacement(ModuleClient &fresh, const ModuleEntry &dead)
{
    auto plan = planRestore(fresh, settingsWithPlace(dead), {.hasAddresses = true});
    if (plan)
        plan->writes.kind = WorkKind::Replacement;
    return plan;
}

void planReplacement(PlantModule &dead, const Target &fresh, const std::stop_token &stop,
                     const Completion<Result<ModulePlan>> &done)
{
    if (const auto replaceable = checkReplaceable(dead.entry()); !replaceable) {
        done(replaceable.error());
        return;
    }
    // A backup covers every setting, so nothing of an earlier use is left.
    planHandOver(dead,
                 {.sparePlace = fresh,
                  .used = UsedSpare::Overwrite,
                  .plan = [entry = dead.entry()](
                              ModuleClient &spare) { return planReplacement(spare, entry); },
                  .title = Text::tr("Replacement")},
                 stop, done);
}

Text describeBackup(const ModuleEntry &entry, const Workspace &workspace)
{
    QList<Text> sentences{describeBackupDate(entry, workspace.plantPath())};
    const QMap<QString, LoggedChange> changes = changesSinceBackup(entry, workspace);
    for (const Write &saved : entry.settings) {
        const Point &point = *saved.point;
        const auto logged = changes.find(point.name);
        if (logged == changes.end() || !Scope().includes(point))
            continue;
        const auto value = parseValue(point, logged->change.to, saved.range);
        if (value && Write{&point, *value, saved.range}.encoded() == saved.encoded())
            continue;
        sentences.append(
            Text::tr("On %1, %2 set %3 to %4, which the backup lacks.")
                .arg(minuteOf(logged->time), logged->user, point.mention(), logged->change.to));
    }
    return Text::sentences(sentences);
}

Result<PlantModule *> moveToNewHost(Plant &plant, PlantModule &module, const Target &place)
{
    module.forgetMove();
    const bool wasFeeding = module.isFeeding();
    auto moved = plant.move(&module, place);
    if (moved && wasFeeding)
        std::ignore = (*moved)->startFeeding();
    return moved;
}

} // namespace dam
