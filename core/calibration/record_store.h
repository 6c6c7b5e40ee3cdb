#pragma once

#include "calibration/record.h"
#include "calibration/register_entry.h"
#include "plant/workspace.h"

namespace dam {

/// The folder in which every calibration record is kept, under its number.
class RecordStore
{
public:
    explicit RecordStore(const Workspace &workspace);

    /// From the time, and unique.
    static QString newNumber(const QDateTime &time);
    QString pathOf(const QString &number) const;

    /// For the run that is in progress.
    Result<> save(const Record &record) const;
    /// For a run that was cancelled before its first point.
    void discard(const Record &record) const;
    /// By its number, or from a file.
    Result<Record> load(const QString &numberOrPath) const;
    /// Writes the reason beside the record. It cannot be undone.
    Result<> makeVoid(const QString &number, const QString &reason) const;

    struct Listing
    {
        Register entries;
        QList<Error> problems;
    };
    /// Only files that have changed since the last call are read, since a cache lies beside them.
    Listing list() const;

private:
    QString voidPathOf(const QString &number) const;
    Result<QString> voidReasonOf(const QString &number) const;
    Result<> writeVoidReason(const QString &number, const QString &reason) const;

    QString m_folder;
};

Result<> saveRecord(const QString &path, const Record &record);

} // namespace dam
