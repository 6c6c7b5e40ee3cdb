#pragma once

#include "plant/plant_file.h"
#include "plant/plant_module.h"

namespace dam {

/// The modules that the window watches, and the file that they are kept in.
class Plant : public QObject
{
    Q_OBJECT

public:
    explicit Plant(Workspace &workspace, QObject *parent = nullptr);
    ~Plant() override;

    Workspace &workspace() const { return m_workspace; }
    const QList<PlantModule *> &modules() const { return m_modules; }
    ModuleEntries entries() const;
    PlantModule *moduleAt(const Target &target) const;

    /// Starts to poll it. Fails if the plant has a module at that place already.
    Result<PlantModule *> add(const ModuleEntry &entry);
    void remove(PlantModule *module);
    /// Reaches the module another way, and takes whichever unit of its model answers there.
    Result<PlantModule *> move(PlantModule *module, const Target &target);

    /// Starts over with these modules, as they stand in `file` if there is one.
    void reset(const ModuleEntries &entries = {}, const PlantFile &file = {});
    Result<> save(const QString &path);
    const QString &path() const { return m_file.path(); }
    bool isModified() const;
    /// Another program has written the file since it was opened or saved here.
    bool isFileChangedElsewhere() const;

    void setPollInterval(Duration interval);
    Duration pollInterval() const { return m_pollInterval; }
    bool isMonitorOnly() const { return m_workspace.lines.context().monitorOnly; }
    /// Switching it on also stops all feeding.
    void setMonitorOnly(bool isOn);

signals:
    void added(dam::PlantModule *module);
    void aboutToRemove(dam::PlantModule *module);
    /// The modules, their entries or the file have changed.
    void changed();
    void monitorOnlyChanged();

private:
    PlantModule *insert(const ModuleEntry &entry);

    Workspace &m_workspace;
    QList<PlantModule *> m_modules;
    PlantFile m_file;
    ModuleEntries m_saved;
    QByteArray m_savedDigest;
    Duration m_pollInterval = Poller::defaultInterval;
};

/// The serial ports of these modules that this computer lacks.
QStringList missingPorts(const ModuleEntries &entries, const LinePool &lines);

} // namespace dam
