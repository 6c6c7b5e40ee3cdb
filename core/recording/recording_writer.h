#pragma once

#include "base/stopwatch.h"
#include "recording/recording_file.h"
#include "trend/history.h"
#include "trend/signal.h"

#include "table/sheet.h"
#include <QLockFile>

namespace dam {

/// When a recording starts a new file, by local time.
enum class Split { Never, Hourly, Daily };
inline constexpr Names<Split, 3> splitNames{
    {{Split::Never, "never"}, {Split::Hourly, "hour"}, {Split::Daily, "day"}}};

/// What becomes of a file that is already there.
enum class IfExists { Refuse, Replace, Continue };

/// Writes a recording as it runs, and chooses the file that each row goes to. No value ever stands
/// under the heading of another unit: the recording then goes on in "trend_2.csv".
class RecordingWriter
{
public:
    /// A split recording names its files "trend-2026-12-21.csv" or "trend-2026-12-21-14.csv". It
    /// continues such a file if that has the same columns, and never replaces one.
    RecordingWriter(QString path, QList<Signal> columns, Split split, IfExists ifExists);

    Result<> open(const QDateTime &time);
    /// After a failure the file still ends with a whole row.
    Result<> append(const QDateTime &time, double elapsed, const QStringList &cells);

    /// As the file has it. A signal whose unit is in doubt takes that of the file it continues.
    const RecordedColumn &column(qsizetype index) const { return m_file.columns()[index]; }
    /// For the rows from now on. It takes a new file, unless the column is blank.
    void setUnit(qsizetype index, const QString &unit);

    /// Of the file that is being written.
    QString path() const { return m_file.path(); }
    qint64 rows() const { return m_rows; }

private:
    QString periodOf(const QDateTime &time) const;
    bool isOutsidePeriod(const QDateTime &time) const;
    Result<> lock();
    RecordedColumns wantedColumns() const;
    /// Empty if a column holds values of another unit.
    std::optional<RecordedColumns> reconciled(RecordedColumns inFile) const;
    bool hasRightHeadings() const;
    /// False if it takes a new file.
    bool correctHeadings();
    QString pathOfFile(int number) const;
    Result<> openNextFile(const QDateTime &time, int firstNumber);
    Result<> chooseFile(const QDateTime &time, double elapsed);

    const QString m_path;
    QList<Signal> m_signals;
    const Split m_split;
    const IfExists m_ifExists;
    QLockFile m_lock;
    QString m_period;
    int m_fileNumber = 1;
    RecordingFile m_file;
    qint64 m_rows = 0;
    /// Turns the caller's elapsed time into the file's.
    double m_offset = 0;
};

/// The samples between two times, as a recording. Each trace holds its value until its next sample.
/// The history must outlive the sheet.
Sheet recordingOf(const History &history, double from, double to);

} // namespace dam
