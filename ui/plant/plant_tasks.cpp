#include "ui/plant/plant_tasks.h"

#include "base/files.h"
#include "plant/backup_file.h"
#include "plant/commissioning_report.h"
#include "plant/plant_job.h"
#include "plant/register_sheet.h"
#include "ui/plant/compare_dialog.h"
#include "ui/plant/module_dialogs.h"
#include "ui/widgets/table_view.h"

namespace dam::ui {

namespace {

FileKind backupFiles()
{
    return {Text::tr("Backup file"), u"json"_s};
}

QList<Result<FreshBackup>> readBackups(QWidget *parent, const QList<PlantModule *> &modules)
{
    QList<Result<FreshBackup>> backups;
    withProgress(parent, Text::tr("Reading the settings"), [&](const Progress &progress) {
        backups = fetchFromEach<FreshBackup>(
            modules, [](ModuleClient &client, qsizetype) { return readBackup(client); }, progress);
    });
    return backups;
}

/// A backup on top of a drift would bury the record of what was right.
bool confirmReplacing(QWidget *parent, const QList<TextRow> &differences)
{
    if (differences.isEmpty())
        return true;
    TextModel *model = makeDifferenceModel(Text::tr("In the file"));
    model->setRows(differences);
    auto *view = new TableView(model, Text::tr("Differences"), {});
    view->setMinimumSize(640, 220);
    view->fitColumns();
    const Text question =
        Text::tr("These settings differ from the saved ones. Replace the saved ones with the "
                 "modules' own? The earlier file will be kept beside the new one.");
    return runForm(parent, Text::tr("Backup"), column({makeParagraph(question), view}),
                   [] { return Result<>(); });
}

std::optional<QList<Survey>> surveyPlant(QWidget *parent, const Plant &plant)
{
    std::optional<QList<Survey>> surveys;
    withProgress(parent, Text::tr("Reading the settings"), [&](const Progress &progress) {
        if (const auto read = surveyAll(plant.modules(), progress))
            surveys = *read;
    });
    return surveys;
}

std::function<void(const PointList &)> acceptorFor(Plant &plant, PlantModule &module)
{
    return [&](const PointList &points) { plant.acceptSettings(module, points); };
}

QString plantNameOf(const Plant &plant)
{
    return QFileInfo(plant.path()).completeBaseName();
}

} // namespace

bool backUp(QWidget *parent, Plant &plant, const QList<PlantModule *> &modules)
{
    constexpr int mostListed = 8;
    const QList<Result<FreshBackup>> backups = readBackups(parent, modules);
    QList<TextRow> differences;
    QList<Text> failures;
    for (qsizetype i = 0; i < modules.size(); ++i) {
        const ModuleEntry &entry = modules[i]->entry();
        if (backups[i])
            differences += rowsOf(compare(entry.settings, backups[i]->settings), entry);
        else if (modules[i]->isListening())
            emit modules[i]->happened({Event::Note, leftOutForListening(entry)});
        else if (isNothingToBackUp(backups[i], modules[i]->snapshot()))
            emit modules[i]->happened(
                {Event::Note,
                 Text::tr("%1 is left out, since its model is not known.").arg(entry.title())});
        else if (!backups[i].failedWith(Error::Cancelled) && failures.size() < mostListed)
            failures.append(Text::tr("%1: %2").arg(modules[i]->title(), backups[i].error().cause));
    }
    if (!failures.isEmpty())
        showError(parent, {Error::NoAnswer, Text::joined(failures, Text::plain(u"\n"_s)),
                           Text::tr("Its earlier backup is kept.")});
    if (!confirmReplacing(parent, differences))
        return false;

    bool isAnyRead = false;
    for (qsizetype i = 0; i < modules.size(); ++i) {
        if (!backups[i])
            continue;
        plant.takeBackup(*modules[i], *backups[i]);
        isAnyRead = true;
    }
    return isAnyRead;
}

void backUpToFile(QWidget *parent, PlantModule &module)
{
    const Result<FreshBackup> backup = readBackups(parent, {&module}).first();
    if (!succeeded(parent, statusOf(backup)))
        return;
    const QString path = askFileToSave(parent, backupFiles(), module.title().toString());
    if (path.isEmpty())
        return;
    const auto earlier = settingsAboutToBeReplaced(path, *backup->identity.model);
    if (!succeeded(parent, statusOf(earlier))
        || !confirmReplacing(parent, rowsOf(compare(*earlier, backup->settings), module.entry())))
        return;

    const auto earlierCopy = saveBackup(path, backup->identity, backup->settings);
    if (succeeded(parent, statusOf(earlierCopy)))
        emit module.happened(
            {Event::Note, Text::sentences({Text::tr("Backed up."), backup->omissions,
                                           describeEarlierCopy(*earlierCopy)})});
}

void restoreFromPlant(QWidget *parent, Plant &plant, const QList<PlantModule *> &modules)
{
    QList<CompareDialog::Item> items;
    for (PlantModule *module : modules) {
        if (!module->entry().settings.isEmpty() && !module->isListening())
            items.append({module, [module] { return module->entry().settings; },
                          acceptorFor(plant, *module)});
    }
    if (items.isEmpty())
        showError(parent, {Error::BadInput, Text::tr("No settings have been saved yet."),
                           Text::tr("Make a backup first.")});
    else
        CompareDialog(items, CompareDialog::OwnSettings, parent).run();
}

void restoreFromFile(QWidget *parent, Session &session, PlantModule &module)
{
    const QString path = askFileToOpen(parent, backupFiles());
    if (path.isEmpty())
        return;
    const auto load = [&catalogue = session.workspace.catalogue, path,
                       model = module.model()]() -> Result<Settings> {
        const auto backup = loadBackup(path, catalogue);
        if (!backup)
            return backup.error();
        if (const auto fits = backup->checkFits(*model); !fits)
            return fits.error();
        return backup->settings;
    };
    session.workspace.noteEncodingOf(path);
    if (succeeded(parent, statusOf(load())))
        CompareDialog({{&module, load}}, CompareDialog::OwnSettings, parent).run();
}

void copySettings(QWidget *parent, Session &session, PlantModule &module)
{
    const QList<PlantModule *> siblings = chooseSiblings(parent, session.plant, module);
    if (siblings.isEmpty())
        return;
    const Result<FreshBackup> source = readBackups(parent, {&module}).first();
    if (!succeeded(parent, statusOf(source)))
        return;
    QList<CompareDialog::Item> items;
    for (PlantModule *sibling : siblings)
        items.append({sibling, [&] { return settingsToCopy(source->settings); },
                      acceptorFor(session.plant, *sibling)});
    CompareDialog(items, CompareDialog::CopiedSettings, parent).run();
}

void exportCommissioningReport(QWidget *parent, const Plant &plant)
{
    const QString path =
        askFileToSave(parent, pdfFiles(), Text::tr("Commissioning report").toString());
    if (const auto surveys = path.isEmpty() ? std::nullopt : surveyPlant(parent, plant)) {
        runTask(parent, Text::tr("Exporting"), [&, name = plantNameOf(plant)](const Progress &) {
            return commissioningReport(name, *surveys, currentLanguage()).savePdf(path);
        });
    }
}

void exportRegisterSheet(QWidget *parent, const Plant &plant)
{
    const QString path = askFileToSave(parent, csvFiles(), Text::tr("Register sheet").toString());
    if (const auto surveys = path.isEmpty() ? std::nullopt : surveyPlant(parent, plant))
        succeeded(parent, saveFile(path, registerSheet(*surveys)));
}

} // namespace dam::ui
