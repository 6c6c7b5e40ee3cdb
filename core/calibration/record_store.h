#pragma once

#include "calibration/record.h"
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
    /// By its number, or from a file.
    Result<Record> load(const QString &numberOrPath) const;
    /// Writes the reason beside the record. It cannot be undone.
    Result<> makeVoid(const QString &number, const QString &reason) const;

    struct Listing
    {
        QList<Record> records; ///< oldest first
        QList<Error> problems;
    };
    Listing list() const;

private:
    QString voidPathOf(const QString &number) const;
    Result<> writeVoidReason(const QString &number, const QString &reason) const;

    QString m_folder;
};

Result<> saveRecord(const QString &path, const Record &record);

/// Says so if a record of today has the serial number that a new run is about to get: the next
/// module may be on the bench, with the last one's number still in the form.
Text repeatedSerialWarning(const QList<Record> &earlier, const Record &planned,
                           const QStringList &channels);

/// By serial number where both have one, else by model and place.
bool isOfSameModule(const Record &one, const Record &other);

} // namespace dam
