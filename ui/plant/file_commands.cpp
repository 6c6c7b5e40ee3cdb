#include "ui/plant/file_commands.h"

#include "terminal/console.h"
#include "ui/plant/port_dialog.h"
#include "ui/shared/module_warnings.h"
#include "ui/trend/trend_memory.h"
#include "ui/widgets/prompts/file_prompts.h"
#include "ui/widgets/prompts/form_dialog.h"
#include "ui/widgets/prompts/messages.h"
#include "ui/widgets/prompts/prompt.h"

#include <QFileInfo>
#include <QMessageBox>

namespace dam::ui {

namespace {

FileKind plantFiles()
{
    return {Text::tr("Plant file"), u"damplant"_s};
}

} // namespace

FileCommands::FileCommands(Session &session, QWidget *window)
    : m_session(session)
    , m_window(window)
{
}

void FileCommands::askToLeave(const Text &action, const Continuation &then)
{
    const auto leave = [this, then] {
        rememberTrend(m_session);
        m_session.recorder.stop();
        then();
    };
    confirmLeaving(m_window, m_session.plant.modules(), action, [this, action, leave] {
        Text warning;
        if (m_session.recorder.isRecording())
            warning = Text::tr("The recording will stop.");
        confirmWarning(m_window, warning, action, [this, leave] { offerToSave(leave); });
    });
}

void FileCommands::offerToSave(const Continuation &then)
{
    if (!m_session.plant.isModified() || m_session.plant.isPlayground()) {
        then();
        return;
    }
    auto *box =
        new QMessageBox(QMessageBox::Question, u"DAM Studio"_s,
                        Text::tr("The plant has changes that are not saved.").toString(),
                        QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, m_window);
    openPrompt(m_window, box, [this, box, then] {
        const auto answer = box->standardButton(box->clickedButton());
        if (answer == QMessageBox::Save)
            save(then);
        else if (answer == QMessageBox::Discard)
            then();
    });
}

QList<Error> FileCommands::endJobs()
{
    const QList<Error> errors = m_session.plant.endAllJobs();
    for (const Error &error : errors)
        terminal::printMessage(error.text());
    return errors;
}

void FileCommands::replacePlant(const ModuleEntries &entries, const PlantFile &file)
{
    QList<Error> errors = endJobs();
    m_session.drafts.discardOwn();
    m_session.plant.reset(entries, file);
    if (const auto recalled = recallTrend(m_session); !recalled)
        errors.append(recalled.error());
    showErrors(m_window, errors);
}

void FileCommands::replaceWithFile(const ModuleEntries &entries, const PlantFile &file)
{
    replacePlant(entries, file);
    m_session.preferences.addRecentFile(file.path());
    m_session.workspace.noteEncodingOf(file.path());
}

void FileCommands::startNew()
{
    askToLeave(Text::tr("Continue"), [this] { replacePlant({}, {}); });
}

void FileCommands::startDemo()
{
    askToLeave(Text::tr("Continue"),
               [this] { replacePlant(m_session.startDemo().allEntries(currentLanguage()), {}); });
}

void FileCommands::startDemoCabinet(const Continuation &then)
{
    askToLeave(Text::tr("Continue"), [this, then] {
        sim::DemoPlant &demo = m_session.startDemo();
        demo.emptyCabinet();
        replacePlant(demo.cabinetEntries(currentLanguage()), {});
        then();
    });
}

void FileCommands::recover(const Draft &draft, const Continuation &then)
{
    askToLeave(Text::tr("Continue"), [this, draft, then] {
        replacePlant({}, {});
        startDemoFor(draft.entries);
        m_session.drafts.recover(draft);
        then();
    });
}

void FileCommands::startDemoFor(const ModuleEntries &entries)
{
    const auto isDemos = [](const ModuleEntry &entry) {
        return sim::DemoPlant::owns(entry.target.endpoint);
    };
    if (std::ranges::none_of(entries, isDemos))
        return;
    sim::DemoPlant &demo = m_session.startDemo();
    const Endpoint cabinet = sim::DemoPlant::cabinetEndpoint();
    if (portsOf(entries).contains(cabinet.name()) && !m_session.workspace.lines.isVirtual(cabinet))
        demo.emptyCabinet();
}

void FileCommands::open(const QString &path)
{
    if (path.isEmpty())
        askFileToOpen(m_window, plantFiles(), [this](const QString &chosen) { openPath(chosen); });
    else
        openPath(path);
}

void FileCommands::openPath(const QString &path)
{
    // A file that will not open should cost no question.
    PlantFile file(path);
    const auto ports = file.ports(m_session.workspace.catalogue);
    if (!succeeded(m_window, statusOf(ports)))
        return;
    if (const auto distinct = checkDistinct(*ports); !distinct)
        mapPorts(file, *ports, distinct.error().cause,
                 [this, path](const PlantFile &) { leaveAndLoad(path); });
    else
        leaveAndLoad(path);
}

void FileCommands::leaveAndLoad(const QString &path)
{
    askToLeave(Text::tr("Continue"), [this, path] {
        // It is read only now, since leaving may have saved to it.
        PlantFile file(path);
        const auto entries = file.load(m_session.workspace.catalogue);
        if (succeeded(m_window, statusOf(entries)))
            show(*entries, file);
    });
}

void FileCommands::show(const ModuleEntries &entries, const PlantFile &file)
{
    startDemoFor(entries);

    const QStringList missing = missingPorts(portsOf(entries), m_session.workspace.lines);
    if (missing.isEmpty()) {
        replaceWithFile(entries, file);
        return;
    }
    const auto ports = file.ports(m_session.workspace.catalogue);
    if (!succeeded(m_window, statusOf(ports)))
        return;
    const Text reason = Text::tr("This computer lacks %1. Keep that name to wait for its adapter.")
                            .arg(missing.join(u", "));
    mapPorts(file, *ports, reason, [this](PlantFile mapped) {
        const auto moved = mapped.load(m_session.workspace.catalogue);
        if (succeeded(m_window, statusOf(moved)))
            replaceWithFile(*moved, mapped);
    });
}

void FileCommands::mapPorts(const PlantFile &file, const PortNames &ports, const Text &reason,
                            const std::function<void(PlantFile)> &then)
{
    const auto submit = [this, file, then](FormDialog &form, const PortNames &chosen) {
        PlantFile mapped = file;
        if (form.conclude(mapped.mapPorts(m_session.workspace.catalogue, chosen)))
            then(mapped);
    };
    askForPorts(m_window, m_session.workspace.lines, reason, ports, submit);
}

void FileCommands::save(const Continuation &then)
{
    const QString path = m_session.plant.path();
    if (path.isEmpty()) {
        saveAs(then);
        return;
    }
    Text warning;
    if (m_session.plant.isFileChangedElsewhere())
        warning = Text::tr("Another program has changed %1, and saving will overwrite its "
                           "changes. To keep both, cancel and choose File > Save as.")
                      .arg(QFileInfo(path).fileName());
    confirmWarning(m_window, warning, Text::tr("Overwrite"),
                   [this, path, then] { saveTo(path, then); });
}

void FileCommands::saveAs(const Continuation &then)
{
    const QString name = QFileInfo(m_session.plant.path()).completeBaseName();
    askFileToSave(m_window, plantFiles(), name.isEmpty() ? u"plant"_s : name,
                  [this, then](const QString &path) { saveTo(path, then); });
}

void FileCommands::saveTo(const QString &path, const Continuation &then)
{
    if (!succeeded(m_window, m_session.plant.save(path)))
        return;
    m_session.preferences.addRecentFile(m_session.plant.path());
    then();
}

} // namespace dam::ui
