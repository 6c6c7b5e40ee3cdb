#pragma once

#include "ui/shared/session.h"
#include "ui/widgets/prompts/prompt.h"

class QWidget;

namespace dam::ui {

/// New, open and save, with the questions that go with them.
class FileCommands
{
public:
    FileCommands(Session &session, QWidget *window);

    /// Asks about unsaved work, and about what letting go of the modules sets off.
    void askToLeave(const Text &action, const Continuation &then);
    /// Ends all jobs, and returns what they could not put right.
    QList<Error> endJobs();

    void startNew();
    void startDemo();
    /// Modules to commission, in place of the demo's plant.
    void startDemoCabinet(const Continuation &then);
    void recover(const Draft &draft, const Continuation &then);
    /// With no path, asks for one.
    void open(const QString &path = {});
    /// Shows modules that have been read from `file`, once their missing ports are mapped.
    void show(const ModuleEntries &entries, const PlantFile &file);
    /// `then` runs only if the plant has been saved.
    void save(const Continuation &then = [] {});
    void saveAs(const Continuation &then = [] {});

private:
    void offerToSave(const Continuation &then);
    void startDemoFor(const ModuleEntries &entries);
    void openPath(const QString &path);
    void leaveAndLoad(const QString &path);
    void replacePlant(const ModuleEntries &entries, const PlantFile &file);
    void replaceWithFile(const ModuleEntries &entries, const PlantFile &file);
    void saveTo(const QString &path, const Continuation &then);
    /// `then` gets the file with its new ports.
    void mapPorts(const PlantFile &file, const PortNames &ports, const Text &reason,
                  const std::function<void(PlantFile)> &then);

    Session &m_session;
    QWidget *m_window;
};

} // namespace dam::ui
