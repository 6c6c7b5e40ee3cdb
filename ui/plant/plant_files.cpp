#include "ui/plant/plant_files.h"

#include "ui/plant/module_dialogs.h"
#include "ui/search/connection_form.h"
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
    m_session.recorder.stop();
    return true;
}

void PlantFiles::startNew()
{
    if (mayLeave(Text::tr("Continue")))
        m_session.plant.reset();
}

void PlantFiles::startDemo()
{
    if (mayLeave(Text::tr("Continue")))
        m_session.plant.reset(m_session.startDemo().entries(currentLanguage()));
}

void PlantFiles::open(QString path)
{
    if (path.isEmpty())
        path = askFileToOpen(m_window, plantFiles());
    if (path.isEmpty())
        return;
    // A file that will not open should cost no question.
    if (const auto trial = PlantFile(path).load(m_session.workspace.catalogue); !trial) {
        showError(m_window, trial.error());
        return;
    }
    if (!mayLeave(Text::tr("Continue")))
        return;
    // It is read again, since leaving may have saved to it.
    const PlantFile file(path);
    if (ModuleEntries entries;
        succeeded(m_window, keep(file.load(m_session.workspace.catalogue), entries)))
        show(entries, file);
}

void PlantFiles::show(ModuleEntries entries, PlantFile file)
{
    if (std::ranges::any_of(entries, [](const ModuleEntry &entry) {
            return sim::DemoPlant::owns(entry.target.endpoint);
        }))
        m_session.startDemo();
    if (const QStringList missing = missingPorts(entries, m_session.workspace.lines);
        !missing.isEmpty()) {
        if (!mapPorts(missing, file)
            || !succeeded(m_window, keep(file.load(m_session.workspace.catalogue), entries)))
            return;
    }
    m_session.plant.reset(entries, file);
    m_session.preferences.addRecentFile(file.path());
}

bool PlantFiles::mapPorts(const QStringList &missing, PlantFile &file)
{
    QFormLayout *form = makeForm();
    QList<QComboBox *> boxes;
    for (const QString &port : missing) {
        addField(form, Text::plain(port),
                 boxes.emplace_back(makePortBox(m_session.workspace.lines)));
        boxes.last()->setCurrentText(port);
    }
    const Text hint = Text::tr("This computer lacks these ports. Choose the one that each line is "
                               "on, or keep the name to wait for its adapter. "
                               "The choice is remembered here; the file keeps its own names.");
    return runForm(m_window, Text::tr("Ports"), column({makeParagraph(hint), form}),
                   [&]() -> Result<> {
                       for (qsizetype i = 0; i < missing.size(); ++i) {
                           const QString here = Endpoint::serial(boxes[i]->currentText()).name();
                           if (auto mapped = here.isEmpty() || here == missing[i]
                                                 ? Result<>()
                                                 : file.mapPort(missing[i], here);
                               !mapped)
                               return mapped;
                       }
                       return {};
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
