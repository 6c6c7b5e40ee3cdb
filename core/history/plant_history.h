#pragma once

#include "history/history_entry.h"

#include <mutex>

namespace dam {

/// Writes the history of a plant, in a file beside the plant's own that only grows. What that file
/// does not take waits in the data folder, and what has no file yet waits in memory. Thread-safe,
/// and safe beside other programs.
class PlantHistory
{
public:
    /// Where the entries are at one moment.
    struct Sources
    {
        QStringList files;
        QByteArrayList waitingLines;
        /// Goes up when earlier entries may have left these.
        qint64 generation = 0;
    };

    explicit PlantHistory(QString dataFolder);

    /// Turns to another plant, or with no path to one that has no file.
    void open(const QString &plantPath);
    /// The plant has been saved there, and its history goes along.
    void moveTo(const QString &plantPath);
    /// Empty if the plant has no file.
    QString path() const;
    Sources sources() const;

    /// For every later entry that gives none.
    void setReason(const QString &reason);
    /// Fails if they will be lost with the program although the plant has a file.
    Result<> append(const HistoryEntries &entries);
    /// Takes in what another copy has and this one lacks, and returns how many entries that is.
    /// `otherPath` is a history, or the plant beside one.
    Result<qsizetype> merge(const QString &otherPath);

    /// Says where the history goes while it cannot go beside the plant. Empty while it can.
    Text describeDetour() const;

private:
    QString detourPath() const;
    Result<> store();
    void bringDetourHome();

    const QString m_dataFolder;
    mutable std::mutex m_mutex;
    QString m_path;
    QString m_reason;
    QByteArrayList m_waiting;
    qint64 m_generation = 0;
};

/// Beside the plant's file, and named after it.
QString historyPathOf(const QString &plantPath);

} // namespace dam
