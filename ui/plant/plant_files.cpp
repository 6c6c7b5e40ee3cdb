#include "ui/plant/plant_files.h"

#include "terminal/console.h"
#include "ui/plant/module_dialogs.h"
#include "ui/plant/port_dialog.h"
#include "ui/trend/trend_memory.h"
#include "ui/widgets/prompts.h"

#include <QFileInfo>
#include <QMessageBox>

namespace dam::ui {

namespace {

FileKind plantFiles()
{
    return {Text::tr("Plant file"), u"damplant"_s};
}

} // namespace

PlantFiles::PlantFiles(Session &session, QWidget *window)
    : m_session(session)
    , m_window(window)
{
}

bool PlantFiles::mayLeave(const Text &action)
{
    const Plant &plant = m_session.plant;
    if (!confirmLeaving(m_window, plant.modules(), action))
        return false;
    if (m_session.recorder.isRecording()
        && !confirm(m_window, Text::tr("The recording will stop."), action))
        return false;
    if (plant.isModified() && !m_session.isPlayground()) {
        QMessageBox box(QMessageBox::Question, u"DAM Studio"_s,
                        Text::tr("The plant has changes that are not saved.").toString(),
                        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, m_window);
        runDialog(box);
        const auto answer = box.standardButton(box.clickedButton());
        if (answer != QMessageBox::Discard && !(answer == QMessageBox::Save && save()))
            return false;
    }
    rememberTrend(m_session);
    m_session.recorder.stop();
    return true;
}

terminal::Exit PlantFiles::endJobs()
{
    terminal::Exit worst = terminal::Exit::Done;
    for (const Error &error : m_session.plant.endAllJobs()) {
        terminal::say(error.text());
        showError(m_window, error);
        worst = std::max(worst, terminal::exitFor(error));
    }
    return worst;
}

void PlantFiles::replacePlant(const ModuleEntries &entries, const PlantFile &file)
{
    endJobs();
    m_session.plant.reset(entries, file);
    succeeded(m_window, recallTrend(m_session));
}

void PlantFiles::startNew()
{
    if (mayLeave(Text::tr("Continue")))
        replacePlant({}, {});
}

void PlantFiles::startDemo()
{
    if (mayLeave(Text::tr("Continue")))
        replacePlant(m_session.startDemo().allEntries(currentLanguage()), {});
}

void PlantFiles::open(QString path)
{
    if (path.isEmpty())
        path = askFileToOpen(m_window, plantFiles());
    if (path.isEmpty())
        return;

    // A file that will not open should cost no question.
    const Catalogue &catalogue = m_session.workspace.catalogue;
    PlantFile file(path);
    const auto ports = file.ports(catalogue);
    if (!succeeded(m_window, statusOf(ports)))
        return;
    if (const auto distinct = checkDistinct(*ports);
        !distinct && !mapPorts(file, *ports, distinct.error().cause))
        return;
    if (!mayLeave(Text::tr("Continue")))
        return;

    // It is read only now, since leaving may have saved to it.
    file = PlantFile(path);
    if (ModuleEntries entries; succeeded(m_window, storeIn(entries, file.load(catalogue))))
        show(entries, file);
}

void PlantFiles::show(ModuleEntries entries, PlantFile file)
{
    if (std::ranges::any_of(entries, [](const ModuleEntry &entry) {
            return sim::DemoPlant::owns(entry.target.endpoint);
        }))
        m_session.startDemo();

    const Catalogue &catalogue = m_session.workspace.catalogue;
    const QStringList missing = missingPorts(portsOf(entries), m_session.workspace.lines);
    if (!missing.isEmpty()) {
        const Text reason =
            Text::tr("This computer lacks %1. Keep that name to wait for its adapter.")
                .arg(missing.join(u", "));
        const auto ports = file.ports(catalogue);
        if (!succeeded(m_window, statusOf(ports)) || !mapPorts(file, *ports, reason))
            return;
        if (!succeeded(m_window, storeIn(entries, file.load(catalogue))))
            return;
    }
    replacePlant(entries, file);
    m_session.preferences.addRecentFile(file.path());
    m_session.workspace.noteEncodingOf(file.path());
}

bool PlantFiles::mapPorts(PlantFile &file, const PortNames &ports, const Text &reason)
{
    return askForPorts(m_window, m_session.workspace.lines, reason, ports,
                       [&](const PortNames &chosen) {
                           return file.mapPorts(m_session.workspace.catalogue, chosen);
                       });
}

bool PlantFiles::save()
{
    const Plant &plant = m_session.plant;
    if (plant.path().isEmpty())
        return saveAs();
    if (plant.isFileChangedElsewhere()
        && !confirm(m_window,
                    Text::tr("Another program has changed %1, and saving will overwrite its "
                             "changes. To keep both, cancel and choose File > Save as.")
                        .arg(QFileInfo(plant.path()).fileName()),
                    Text::tr("Overwrite")))
        return false;
    return saveTo(plant.path());
}

bool PlantFiles::saveAs()
{
    const QString name = QFileInfo(m_session.plant.path()).completeBaseName();
    const QString path = askFileToSave(m_window, plantFiles(), name.isEmpty() ? u"plant"_s : name);
    return !path.isEmpty() && saveTo(path);
}

bool PlantFiles::saveTo(const QString &path)
{
    if (!succeeded(m_window, m_session.plant.save(path)))
        return false;
    m_session.preferences.addRecentFile(m_session.plant.path());
    return true;
}

} // namespace dam::ui
