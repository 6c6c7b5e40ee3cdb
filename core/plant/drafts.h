#pragma once

#include "plant/plant.h"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

namespace dam {

/// The unsaved edits that a run has left behind.
struct Draft
{
    static constexpr int format = 1;

    QString file;
    /// Empty if the plant had never been saved.
    QString plantPath;
    /// Of the plant's file when the edits began.
    QByteArray digest;
    QDateTime time;
    ModuleEntries entries;
};

Result<Draft> readDraft(const QByteArray &json, const Catalogue &catalogue);

/// Keeps a plant's unsaved edits in the data folder, so that they outlive a crash or a log-off.
class Drafts final : public QObject
{
    Q_OBJECT

public:
    explicit Drafts(Plant &plant);

    /// Those of runs that have ended, the newest first. One that cannot be read is an event.
    QList<Draft> abandoned() const;
    /// Makes it the plant, with its edits still unsaved.
    void recover(const Draft &draft);
    static void discard(const Draft &draft);

    /// The user has chosen not to keep the present edits. Any other end of the plant keeps them.
    void discardOwn();
    /// At once, and not after the usual moment.
    void save();

private:
    void beginAnother();

    Plant &m_plant;
    const QString m_folder;
    QString m_file;
    /// Held while the file exists, so that no other run takes it for abandoned.
    std::unique_ptr<QLockFile> m_lock;
    bool m_hasWarned = false;
    QTimer m_delay;
};

} // namespace dam
