#pragma once

#include "plant/plant_file.h"
#include "plant/plant_module.h"

namespace dam {

/// The modules that a program works with, and the file that they are kept in.
class Plant : public QObject
{
    Q_OBJECT

public:
    explicit Plant(Workspace &workspace, QObject *parent = nullptr);
    ~Plant() override;

    Workspace &workspace() const { return m_workspace; }
    const QList<PlantModule *> &modules() const { return m_modules; }
    /// Those that are more than planned.
    QList<PlantModule *> fittedModules() const;
    ModuleEntries entries() const;
    PlantModule *moduleAt(const Target &target) const;
    LineOptions lineOptionsOf(const Endpoint &endpoint) const;
    void setLineOptions(const Endpoint &endpoint, const LineOptions &options);

    /// Starts to poll it. Fails if the plant has a module at that place already. Without line
    /// options of its own, it takes its line's; otherwise the line takes its.
    Result<PlantModule *> add(const ModuleEntry &entry);
    void remove(PlantModule *module);
    /// Reaches the module another way, and takes whichever unit of its model answers there. Fails
    /// while a job has it, unless nothing changes. One that is listened to stays so on a new line.
    Result<PlantModule *> move(PlantModule *module, const Target &target);
    /// Puts whole lines on other ports, all at once. The file keeps its own names for them.
    Result<> changePorts(const PortNames &names);

    QList<PlantModule *> modulesOn(const Endpoint &endpoint) const;
    /// Makes the modules of a line wait for what is overheard, or be polled again. Fails while a
    /// job has one of them.
    Result<> setListening(const Endpoint &endpoint, bool isOn);

    /// Lets go of the lines of these modules, and closes their ports. Jobs on them are stopped
    /// first. Returns the errors of those that could not end in order.
    QList<Error> disconnectLinesOf(const QList<PlantModule *> &modules);
    void connectLinesOf(const QList<PlantModule *> &modules);
    QList<PlantModule *> modulesOnLinesOf(const QList<PlantModule *> &modules) const;
    /// Brings back a module that was removed, as it was.
    Result<> reinstate(const ModuleEntry &entry, ModuleId id, qsizetype position);
    PlantModule *moduleWith(ModuleId id) const;

    /// Moves the modules whose model has this name over to it. Fails for one that a job
    /// has, which then shows as a different module.
    Result<> adopt(const Model &model);

    void stopAllJobs();
    /// Stops all jobs and waits for them. Returns the errors of those that could not end in order.
    QList<Error> endAllJobs();

    /// Starts over with these modules, as they stand in `file` if there is one.
    void reset(const ModuleEntries &entries = {}, const PlantFile &file = {});
    /// For a command, which polls nothing unasked and may work on one module of many. The entries
    /// keep their places and their lines' silence, but none is among modules() until it is taken
    /// up.
    void resetDormant(const ModuleEntries &entries, const PlantFile &file);
    PlantModule *takeUp(const ModuleEntry &dormant);
    Result<> save(const QString &path);
    PlantFile &file() { return m_file; }
    const QString &path() const { return m_file.path(); }
    bool isModified() const;
    /// Whether it is only the demo, whose changes are worth no question.
    bool isPlayground() const;
    const QByteArray &savedDigest() const { return m_savedDigest; }
    /// Makes these count as what the file has, and so the modules as unsaved edits of them.
    void setSaved(const ModuleEntries &entries, const QByteArray &digest);
    /// Another program has written the file since it was opened or saved here.
    bool isFileChangedElsewhere() const;

    void setPollInterval(Duration interval);
    Duration pollInterval() const { return m_pollInterval; }
    /// Modules that no Attention is on are polled no more often than this.
    void setRestInterval(Duration interval);
    bool isMonitorOnly() const { return m_workspace.lines.context().monitorOnly; }
    /// Switching it on stops all feeding. It fails while a job runs, which could not put its output
    /// back.
    Result<> setMonitorOnly(bool isOn);

signals:
    void added(dam::PlantModule *module);
    void aboutToRemove(dam::PlantModule *module);
    void aboutToReset();
    /// The modules, their entries or the file have changed.
    void changed();
    void monitorOnlyChanged();
    /// Lines have been connected or disconnected.
    void connectionChanged();
    /// The user has changed how it is reached, as opposed to the module having moved.
    void retargeted(dam::ModuleId id);
    /// All entries have changed in a way that is no edit: a new plant, or other ports.
    void replaced();

private:
    PlantModule *create(const ModuleEntry &entry, qsizetype position, ModuleId id = 0,
                        bool isDisconnected = false);
    PlantModule *insert(const ModuleEntry &entry, qsizetype position, ModuleId id = 0);
    Target joinLine(Target target, bool inherits, bool listens);
    void forgetNeighbours();
    void destroy(PlantModule *module);
    Result<> rememberPorts(const PortNames &names);
    QList<Neighbour> neighbours();

    Workspace &m_workspace;
    QList<PlantModule *> m_modules;
    ModuleId m_lastId = 0;
    PlantFile m_file;
    ModuleEntries m_dormant;
    ModuleEntries m_saved;
    QByteArray m_savedDigest;
    std::optional<QList<Neighbour>> m_neighbours; // made when first needed
    Duration m_pollInterval = Poller::defaultInterval;
    Duration m_restInterval{};
};

/// Those of the ports that this computer lacks.
QStringList missingPorts(const QStringList &ports, const LinePool &lines);

} // namespace dam
