#include "base/files.h"
#include "cli/difference_list.h"
#include "plant/plant_job.h"
#include "settings/backup.h"
#include "settings/backup_file.h"

namespace dam::cli {

namespace {

void showReplaced(const Invocation &call, const DifferenceList &replaced,
                  const QString &earlierCopy)
{
    if (!replaced.isEmpty()) {
        printMessage(
            Text::tr("These settings differ from the earlier backup, which this one replaces."));
        replaced.print(call, false);
    }
    printMessage(describeEarlierCopy(earlierCopy));
}

Result<Exit> backUpPlant(Invocation &call)
{
    if (const auto naming = call.naming(); !naming)
        return naming.error();
    if (!call.arguments().has("plant"))
        return fileNeeded();
    const auto modules = call.modules();
    if (!modules)
        return modules.error();

    const auto readOne = [](ModuleClient &client, qsizetype) { return readBackup(client); };
    auto results = waitFor<QList<Result<FreshBackup>>>([&](const auto &done) {
        fetchFromEach<FreshBackup>(*modules, readOne, {call.stop()}, done);
    });
    QList<PlantBackup> backups;
    DifferenceList replaced;
    for (qsizetype i = 0; i < results.size(); ++i) {
        const PlantModule &module = *modules->at(i);
        if (isNothingToBackUp(results[i], module.snapshot())) {
            printMessage(
                Text::tr("%1 is left out, since its model is not known.").arg(module.title()));
            results[i] = FreshBackup();
            continue;
        }
        if (!results[i]) {
            results[i] = results[i].error().with(Text::tr("Its earlier backup is kept."));
            continue;
        }
        printMessage(results[i]->omissions);
        backups.append({call.entryInFile(module), *results[i]});
        replaced.add(module.entry(), compare(module.entry().settings, results[i]->settings));
    }
    const Exit status = worstOf(*modules, results);

    const auto earlierCopy = storeBackups(call.plantFile(), call.workspace().catalogue, backups);
    if (!earlierCopy)
        return earlierCopy.error();
    showReplaced(call, replaced, *earlierCopy);
    printMessage(Text::tr("Saved %1.").arg(call.plantFile().path()));
    return status;
}

Result<Exit> runBackup(Invocation &call)
{
    if (call.operands().isEmpty())
        return backUpPlant(call);

    const QString path = call.operands().first();
    const auto module = call.connect();
    if (!module)
        return module.error();
    const auto earlier = settingsAboutToBeReplaced(path, *(*module)->model());
    if (!earlier)
        return earlier.error();
    const auto backup = (*module)->fetch(readBackup, call.stop());
    if (!backup)
        return backup.error();
    const auto earlierCopy = saveBackup(path, backup->identity, backup->settings);
    if (!earlierCopy)
        return earlierCopy.error();

    DifferenceList replaced;
    replaced.add((*module)->entry(), compare(*earlier, backup->settings));
    showReplaced(call, replaced, *earlierCopy);
    printMessage(backup->omissions);
    printMessage(Text::tr("Saved %1.").arg(path));
    return Exit::Done;
}

} // namespace

Command backupCommand()
{
    return {.name = "backup",
            .operands = "[FILE]",
            .mostOperands = 1,
            .summary = Text::tr("Save a module's settings; with --plant and no file, those of all"),
            .example = "damctl backup --port COM3 valves.json",
            .options = moduleOptions() << jsonOption(),
            .run = runBackup};
}

} // namespace dam::cli
