#include "ui/settings/plant_tasks.h"

#include "base/files.h"
#include "plant/plant_job.h"
#include "settings/backup.h"
#include "settings/backup_file.h"
#include "ui/plant/module_dialogs.h"
#include "ui/settings/compare_dialog.h"
#include "ui/shared/batch_view.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/prompts/file_prompts.h"
#include "ui/widgets/prompts/form_dialog.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/prompts/progress_dialog.h"
#include "ui/widgets/table_view.h"

namespace dam::ui {

namespace {

FileKind backupFiles()
{
    return {Text::tr("Backup file"), u"json"_s};
}

using Backups = QList<Result<FreshBackup>>;

void readBackups(const PromptContext &context, const QList<PlantModule *> &modules,
                 const Completion<Backups> &then)
{
    const auto readOne = [](ModuleClient &client, qsizetype) { return readBackup(client); };
    runWithProgress<Backups>(
        context, Text::tr("Reading the settings"),
        [&](const Progress &progress, const auto &done) {
            fetchFromEach<FreshBackup>(modules, readOne, progress, done);
        },
        then);
}

/// Shows the error, if there is one, in place of calling `then`.
void readOneBackup(const PromptContext &context, PlantModule &module,
                   const Completion<FreshBackup> &then)
{
    readBackups(context, {&module}, [context, then](const Backups &backups) {
        if (succeeded(context, statusOf(backups.first())))
            then(*backups.first());
    });
}

/// A backup on top of a drift would bury the record of what was right.
void confirmReplacing(const PromptContext &context, const QList<TextRow> &differences,
                      const Continuation &then)
{
    if (differences.isEmpty()) {
        then();
        return;
    }
    TextModel *model = makeDifferenceModel(Text::tr("In the file"));
    model->setRows(differences);
    auto *view = new TableView(model, Text::tr("Differences"), {});
    view->setMinimumSize(640, 220);
    view->fitColumns();
    const Text question =
        Text::tr("These settings differ from the saved ones. Replace the saved ones with the "
                 "modules' own? The earlier file will be kept beside the new one.");
    askInForm(
        context, Text::tr("Backup"), column({makeParagraph(question), view}),
        [] { return Result<>(); }, then);
}

/// Notes each module that has nothing to back up, and returns one error for all that failed.
QList<Error> reportUnread(const QList<PlantModule *> &modules, const Backups &backups)
{
    constexpr int mostListed = 8;
    QList<Text> failures;
    for (qsizetype i = 0; i < modules.size(); ++i) {
        if (backups[i])
            continue;
        const ModuleEntry &entry = modules[i]->entry();
        if (const Text reason = whyLeftOut(entry); !reason.isEmpty())
            emit modules[i]->happened({Event::Note, reason});
        else if (isNothingToBackUp(backups[i], modules[i]->snapshot()))
            emit modules[i]->happened(
                {Event::Note,
                 Text::tr("%1 is left out, since its model is not known.").arg(entry.title())});
        else if (!backups[i].failedWith(Error::Cancelled) && failures.size() < mostListed)
            failures.append(Text::tr("%1: %2").arg(modules[i]->title(), backups[i].error().cause));
    }
    if (failures.isEmpty())
        return {};
    return {Error{Error::NoAnswer, Text::joined(failures, Text::plain(u"\n"_s)),
                  Text::tr("Its earlier backup is kept.")}};
}

void takeBackups(const PromptContext &context, const QList<PlantModule *> &modules,
                 const Backups &backups, const Continuation &then)
{
    if (std::ranges::none_of(backups, [](const auto &backup) { return bool(backup); }))
        return;
    QList<TextRow> differences;
    for (qsizetype i = 0; i < modules.size(); ++i) {
        const ModuleEntry &entry = modules[i]->entry();
        if (backups[i])
            differences += rowsOf(compare(entry.settings, backups[i]->settings), entry);
    }
    confirmReplacing(context, differences, [modules, backups, then] {
        for (qsizetype i = 0; i < modules.size(); ++i) {
            if (backups[i])
                takeBackup(*modules[i], *backups[i]);
        }
        then();
    });
}

void saveBackupTo(const PromptContext &context, PlantModule &module, const FreshBackup &backup,
                  const QString &path)
{
    const auto earlier = settingsAboutToBeReplaced(path, *backup.identity.model);
    if (!succeeded(context, statusOf(earlier)))
        return;
    const QList<TextRow> differences = rowsOf(compare(*earlier, backup.settings), module.entry());
    confirmReplacing(context, differences, [context, &module, backup, path] {
        const auto earlierCopy = saveBackup(path, backup.identity, backup.settings);
        if (succeeded(context, statusOf(earlierCopy)))
            emit module.happened(
                {Event::Note, Text::sentences({Text::tr("Backed up."), backup.omissions,
                                               describeEarlierCopy(*earlierCopy)})});
    });
}

std::function<void(const PointList &)> acceptorFor(PlantModule &module)
{
    return [&](const PointList &points) { acceptSettings(module, points); };
}

Result<Settings> loadSettingsFor(const Model &model, const QString &path,
                                 const Catalogue &catalogue)
{
    const auto backup = loadBackup(path, catalogue);
    if (!backup)
        return backup.error();
    if (const auto fits = backup->checkFits(model); !fits)
        return fits.error();
    return backup->settings;
}

} // namespace

void backUp(QWidget *parent, const QList<PlantModule *> &modules, const Continuation &then)
{
    const PromptContext context = contextFor(parent, modules);
    readBackups(context, modules, [=](const Backups &backups) {
        showErrors(context, reportUnread(modules, backups),
                   [=] { takeBackups(context, modules, backups, then); });
    });
}

void backUpToFile(QWidget *parent, PlantModule &module)
{
    const PromptContext context = contextFor(parent, {&module});
    readOneBackup(context, module, [context, &module](const FreshBackup &backup) {
        askFileToSave(context, backupFiles(), module.title().toString(),
                      [context, &module, backup](const QString &path) {
                          saveBackupTo(context, module, backup, path);
                      });
    });
}

void restoreFromPlant(QWidget *parent, const QList<PlantModule *> &modules)
{
    QList<CompareDialog::Item> items;
    for (PlantModule *module : modules) {
        if (!module->entry().settings.isEmpty() && whyLeftOut(module->entry()).isEmpty())
            items.append(
                {module, [module] { return module->entry().settings; }, acceptorFor(*module)});
    }
    if (items.isEmpty())
        showError(parent, {Error::BadInput, Text::tr("No settings have been saved yet."),
                           Text::tr("Make a backup first.")});
    else
        CompareDialog::openFor(parent, items, CompareDialog::OwnSettings);
}

void restoreFromFile(QWidget *parent, Session &session, PlantModule &module)
{
    const auto compareWith = [parent, &workspace = session.workspace,
                              &module](const QString &path) {
        const auto load = [&workspace, &module, path] {
            return loadSettingsFor(*module.model(), path, workspace.catalogue);
        };
        workspace.noteEncodingOf(path);
        if (succeeded(parent, statusOf(load())))
            CompareDialog::openFor(parent, {{&module, load}}, CompareDialog::OwnSettings);
    };
    askFileToOpen(contextFor(parent, {&module}), backupFiles(), compareWith);
}

void copySettings(QWidget *parent, Session &session, PlantModule &module)
{
    Plant &plant = session.plant;
    chooseSiblings(parent, plant, module, [parent, &module](const QList<PlantModule *> &siblings) {
        const auto compareWith = [parent, siblings](const FreshBackup &source) {
            QList<CompareDialog::Item> items;
            for (PlantModule *sibling : siblings)
                items.append({sibling, [source] { return settingsToCopy(source.settings); }});
            CompareDialog::openFor(parent, items, CompareDialog::CopiedSettings);
        };
        readOneBackup(contextFor(parent, siblings + QList{&module}), module, compareWith);
    });
}

} // namespace dam::ui
