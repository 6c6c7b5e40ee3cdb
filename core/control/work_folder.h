#pragma once

#include "control/snapshot.h"

#include <memory>
#include <mutex>

class QLockFile;

namespace dam {

/// One module's files in the folder that all runs of both programs share: a lock that says who may
/// write to it, and the notes of unfinished work. What that folder cannot take goes to the system's
/// runtime folder. Thread-safe.
class WorkFolder
{
public:
    /// Putting an output back must not fail for a full disk.
    enum class Purpose { Change, PutBack };

    /// With no path, nothing is locked or noted.
    explicit WorkFolder(const QString &path);
    ~WorkFolder();
    Q_DISABLE_COPY_MOVE(WorkFolder)

    /// Fails as Busy while another job has the module, and as Blocked if no lock can be stored.
    Result<> tryClaim(const Target &target, Purpose purpose = Purpose::Change);
    bool isClaimed() const;
    void release();

    /// The notes that were left at this place or under this name, the newest first. Gives none
    /// while a job is running there in another run.
    QList<UnfinishedWork> load(const Target &target) const;
    /// The note that save() replaces, until the claim is released.
    void keepWritingTo(const QString &file);
    QString noteBeingWritten() const;
    /// Work that is empty removes the note.
    Result<> save(const Target &target, const UnfinishedWork &work);
    /// It outlasts a kill, and is cheap enough for every step of a sequence.
    Result<> saveProgress(const WorkProgress &progress);
    /// Replaces a note that load() gave by its changed self, or removes it if it is empty.
    Result<> rewrite(const Target &target, const UnfinishedWork &work) const;

private:
    using Locks = std::vector<std::unique_ptr<QLockFile>>;

    Result<Locks> lock(const Target &target) const;
    /// Returns the new file, which is none for work that is empty.
    Result<QString> replace(const QString &file, const Target &target,
                            const UnfinishedWork &work) const;

    const QString m_path;
    const QString m_runtimePath;
    mutable std::mutex m_mutex;
    std::optional<Locks> m_locks;
    QString m_note;
};

} // namespace dam
