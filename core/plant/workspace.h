#pragma once

#include "catalogue/catalogue.h"
#include "control/module_client.h"
#include "history/change_log.h"
#include "history/plant_history.h"
#include "link/line_pool.h"
#include "plant/module_entry.h"

namespace dam {

/// What everything in one program shares. It outlives every module.
struct Workspace
{
    /// The user's model files, the change log and calibration records are kept in `dataFolder`.
    explicit Workspace(QString dataFolder);

    QString modelFolder() const { return folder + u"/models"_s; }
    /// Where the module on this line is locked, and its unfinished work noted.
    QString workFolderFor(const Endpoint &endpoint) const;
    /// The real path of the plant file, by which a note knows whose it is. Empty if there is none.
    QString plantPath() const;
    void setPlantPath(const QString &path);
    ChangeOrigin originOf(const QString &name, const Target &target) const;
    /// Enters a change in the log and the plant's history. If that fails, so says an event.
    void log(const Snapshot &module, const Change &change);

    /// Enters something in the plant's history. If that fails, so says an event.
    void remember(const HistoryEntry &entry);
    /// Warns, in an event, if the file's encoding is a guess.
    void noteEncodingOf(const QString &path);

    /// Runs `work`, on the caller's thread, on a spare, or another module that the plant does not
    /// have. Its changes go to the log, and what it has to say goes to `tell`.
    Result<> visit(
        const ModuleEntry &entry, const std::function<Result<>(ModuleClient &)> &work,
        const std::stop_token &stop = {},
        const std::function<void(const Text &)> &tell = [](const Text &) {});

    const QString folder;
    Catalogue catalogue;
    LinePool lines;
    ChangeLog changes;
    PlantHistory history;
    EventLog events{2000};
    /// Set by the demo, whose modules are new in each run.
    QString virtualWorkFolder;

private:
    mutable std::mutex m_mutex;
    QString m_plantPath;
};

} // namespace dam
