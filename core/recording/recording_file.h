#pragma once

#include "base/result.h"

#include <QDateTime>
#include <QFile>

namespace dam {

/// The time of day and the elapsed time come before the values.
constexpr qsizetype timeColumns = 2;

/// A column of a recording's file.
struct RecordedColumn
{
    QString name;
    QString unit;
    /// It holds no value yet, so its heading may still be corrected.
    bool isBlank = true;
};

using RecordedColumns = QList<RecordedColumn>;

QStringList headingsOf(const RecordedColumns &columns);
QStringList sampleRow(const QDateTime &time, double elapsed, const QStringList &cells);

/// The columns of the recording at `path`, if they have the names of `wanted`, in whatever units.
std::optional<RecordedColumns> columnsOfFile(const QString &path, const RecordedColumns &wanted);

/// One file of a recording. Each row goes to the system at once, so a kill loses nothing that was
/// appended, and after a failure the file still ends with a whole row.
class RecordingFile
{
public:
    /// Replaces the file.
    Result<> begin(const QString &path, const RecordedColumns &columns);
    /// Goes on below the rows that are there. Returns the elapsed time that `time` has in the file.
    Result<double> resume(const QString &path, const RecordedColumns &columns,
                          const QDateTime &time);
    /// For columns that are blank. The file is replaced atomically.
    Result<> correctHeadings(const RecordedColumns &columns);
    Result<> append(const QDateTime &time, double elapsed, const QStringList &cells);

    QString path() const { return m_file.fileName(); }
    const RecordedColumns &columns() const { return m_columns; }

private:
    Result<> open(const QString &path, QIODevice::OpenMode mode);
    Result<> saveCopyUnder(const QByteArray &headings);
    qint64 startOfLineBefore(qint64 end);
    Result<> write(const QByteArray &bytes);

    QFile m_file;
    qint64 m_size = 0;
    RecordedColumns m_columns;
};

} // namespace dam
