#pragma once

#include "history/plant_history.h"

#include <QHash>

namespace dam {

/// The entries of a plant's history, kept up to date with what any program adds to it. An entry
/// replaces an earlier one with its id, so copies may be joined end to end. For one thread.
class HistoryReader
{
public:
    explicit HistoryReader(const PlantHistory &history);

    /// Reads what is new. Fails if a file cannot be read; its entries are then lacking.
    Result<> catchUp();

    /// Each with its latest reason.
    const HistoryEntries &entries() const { return m_entries; }
    /// Goes up whenever they change.
    qint64 revision() const { return m_revision; }
    /// Says that some lines could not be read, if so. They stay in the file.
    Text damage() const;

private:
    /// How far a file has been read.
    struct Position
    {
        qint64 offset = 0;
        QByteArray lastLine;
    };

    bool hasBeenReplaced(const QString &path) const;
    void startOver();
    bool take(const QByteArray &line);
    void settle();

    const PlantHistory &m_history;
    qint64 m_generation = -1;
    QHash<QString, Position> m_positions;
    QByteArrayList m_waitingLines;

    HistoryEntries m_entries;
    QHash<QString, qsizetype> m_indexOfId;
    QHash<QString, HistoryEntry> m_reasons; // by the id of what they are for
    bool m_isInOrder = true;
    qint64 m_damagedLines = 0;
    qint64 m_revision = 0;
};

/// By its id, or by a start of that which fits no other.
Result<HistoryEntry> entryWithId(const HistoryEntries &entries, const QString &id);

} // namespace dam
