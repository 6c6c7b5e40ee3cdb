#pragma once

#include "base/stopwatch.h"
#include "trend/history.h"
#include "trend/signal.h"

#include <QFile>

namespace dam {

/// Writes a recording as it runs. Each row goes to the system at once, so a kill loses nothing
/// that was appended.
class RecordingWriter
{
public:
    /// An existing file is refused unless `mayOverwrite`.
    Result<> open(const QString &path, bool mayOverwrite);
    Result<> writeHeadings(const QList<Signal> &columns);
    /// After a failure the file still ends with a whole row.
    Result<> append(const QDateTime &time, double elapsed, const QStringList &cells);

    QString path() const { return m_file.fileName(); }
    qint64 rows() const { return m_rows; }

private:
    Result<> write(const QByteArray &bytes);

    QFile m_file;
    qint64 m_size = 0;
    qint64 m_rows = 0;
};

/// The samples between two times, as a recording. Each trace holds its value until its next sample.
QByteArray recordingOf(const History &history, double from, double to,
                       const std::stop_token &stop = {});

} // namespace dam
