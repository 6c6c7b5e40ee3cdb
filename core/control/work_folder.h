#pragma once

#include "control/snapshot.h"

#include <memory>
#include <mutex>

class QLockFile;

namespace dam {

/// One module's files in the folder that all runs of both programs share: a lock that says who may
/// write to it, and the note of its unfinished work. Thread-safe.
class WorkFolder
{
public:
    /// With no path, nothing is locked or noted.
    explicit WorkFolder(QString path);
    ~WorkFolder();
    Q_DISABLE_COPY_MOVE(WorkFolder)

    /// False while another job has the module. A folder that cannot be written to keeps nobody out,
    /// since a full disk must not keep a valve from being closed.
    bool tryClaim(const Target &target);
    bool isClaimed() const;
    void release();

    /// Gives nothing while the job that made the note is still running elsewhere.
    Result<std::optional<UnfinishedWork>> load(const Target &target) const;
    /// Work that is empty removes the note.
    Result<> save(const Target &target, const UnfinishedWork &work);
    /// Says which codes the point of the note's first repair may hold now. It outlasts a kill, and
    /// is cheap enough for every step of a sequence.
    void saveProgress(const Target &target, const QList<qint64> &codes);
    /// For a module that has been found at the station that its note names.
    void moveNote(const Target &from, const Target &to);

private:
    QString stemOf(const Target &target) const;

    const QString m_path;
    mutable std::mutex m_mutex;
    std::unique_ptr<QLockFile> m_lock;
    QString m_claimedStem;
};

} // namespace dam
