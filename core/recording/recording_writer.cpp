#include "recording/recording_writer.h"

#include "base/file_access.h"
#include "base/files.h"
#include "table/table_head.h"

#include <QCryptographicHash>
#include <QFileInfo>

#include <cmath>

namespace dam {

namespace {

bool isFreeForRecording(const QString &path)
{
    return bool(checkAbsent(path, {}));
}

/// The same under every name of the file, whether or not that exists yet.
QString realPathOf(const QString &path)
{
    const QFileInfo file(path);
    if (file.isFile())
        return file.canonicalFilePath();
    return QDir(file.dir().canonicalPath()).filePath(file.fileName());
}

// Beside the recording only as a last resort, since a kill would leave it lying there.
QString lockPathFor(const QString &path)
{
    const QByteArray digest =
        QCryptographicHash::hash(realPathOf(path).toUtf8(), QCryptographicHash::Sha1);
    const QDir folder =
        QFileInfo(QDir::tempPath()).isWritable() ? QDir::temp() : QFileInfo(path).dir();
    return folder.filePath(u"damstudio-%1.lock"_s.arg(QString::fromLatin1(digest.toHex())));
}

} // namespace

RecordingWriter::RecordingWriter(QString path, QList<Signal> columns, Split split,
                                 IfExists ifExists)
    : m_path(std::move(path))
    , m_signals(std::move(columns))
    , m_split(split)
    , m_ifExists(ifExists)
    , m_lock(lockPathFor(m_path))
{
    m_lock.setStaleLockTime(0);
}

QString RecordingWriter::periodOf(const QDateTime &time) const
{
    if (m_split == Split::Never)
        return {};
    return time.toLocalTime().toString(m_split == Split::Daily ? u"yyyy-MM-dd"_s
                                                               : u"yyyy-MM-dd-HH"_s);
}

bool RecordingWriter::isOutsidePeriod(const QDateTime &time) const
{
    // A row that is a little late is no sign that the clock has been set back.
    constexpr int secondsLate = 60;
    return periodOf(time) > m_period || periodOf(time.addSecs(secondsLate)) < m_period;
}

Result<> RecordingWriter::lock()
{
    if (m_lock.tryLock())
        return {};
    if (m_lock.error() != QLockFile::LockFailedError)
        return cannotSave(lockPathFor(m_path),
                          Text::tr("its folder is missing, read-only or full").toString());
    return Error{Error::Blocked,
                 Text::tr("Another run is recording to %1.").arg(QDir::toNativeSeparators(m_path)),
                 Text::tr("Stop it, or choose another file.")};
}

RecordedColumns RecordingWriter::wantedColumns() const
{
    RecordedColumns columns;
    for (const Signal &signal : m_signals)
        columns.append({signal.name, signal.unit});
    return columns;
}

std::optional<RecordedColumns> RecordingWriter::reconciled(RecordedColumns inFile) const
{
    for (qsizetype i = 0; i < inFile.size(); ++i) {
        if (m_signals[i].isUnitInDoubt || m_signals[i].unit == inFile[i].unit)
            continue;
        if (!inFile[i].isBlank)
            return std::nullopt;
        inFile[i].unit = m_signals[i].unit;
    }
    return inFile;
}

Result<> RecordingWriter::open(const QDateTime &time)
{
    if (m_signals.size() + timeColumns > TableHead::mostColumns) {
        return Error{Error::BadInput,
                     Text::tr("A recording holds at most %1 columns.").arg(TableHead::mostColumns),
                     Text::tr("Remove some first.")};
    }
    if (auto locked = lock(); !locked)
        return locked;
    m_period = periodOf(time);
    if (m_split != Split::Never)
        return openNextFile(time, 1);
    if (isFreeForRecording(m_path) || m_ifExists == IfExists::Replace)
        return m_file.begin(m_path, wantedColumns());
    if (m_ifExists == IfExists::Refuse)
        return checkAbsent(m_path, overwriteRemedy());
    if (columnsOfFile(m_path, wantedColumns()))
        return openNextFile(time, 1);
    return Error{Error::BadInput,
                 Text::tr("%1 has other columns, so it cannot be continued.")
                     .arg(QDir::toNativeSeparators(m_path)),
                 Text::tr("Record the same points in the same units, or choose another file.")};
}

QString RecordingWriter::pathOfFile(int number) const
{
    if (m_split == Split::Never && number == 1)
        return m_path;
    QString stem = m_path.endsWith(u".csv", Qt::CaseInsensitive) ? m_path.chopped(4) : m_path;
    if (m_split != Split::Never)
        stem += u'-' + m_period;
    if (number > 1)
        stem += u'_' + QString::number(number);
    return stem + u".csv"_s;
}

/// Takes the first file that is free or can be continued.
Result<> RecordingWriter::openNextFile(const QDateTime &time, int firstNumber)
{
    const bool mayContinue = m_split != Split::Never || m_ifExists == IfExists::Continue;
    m_offset = 0;
    for (m_fileNumber = firstNumber;; ++m_fileNumber) {
        const QString path = pathOfFile(m_fileNumber);
        if (isFreeForRecording(path))
            return m_file.begin(path, wantedColumns());
        const auto inFile = columnsOfFile(path, wantedColumns());
        if (mayContinue && inFile && reconciled(*inFile))
            return storeIn(m_offset, m_file.resume(path, *inFile, time));
    }
}

void RecordingWriter::setUnit(qsizetype index, const QString &unit)
{
    m_signals[index].unit = unit;
    m_signals[index].isUnitInDoubt = false;
}

bool RecordingWriter::hasRightHeadings() const
{
    const auto isRight = [](const Signal &signal, const RecordedColumn &column) {
        return signal.isUnitInDoubt || signal.unit == column.unit;
    };
    return std::ranges::equal(m_signals, m_file.columns(), isRight);
}

bool RecordingWriter::correctHeadings()
{
    if (isPipeOrDevice(path()))
        return bool(m_file.correctHeadings(wantedColumns()));
    const auto columns = reconciled(m_file.columns());
    return columns && m_file.correctHeadings(*columns);
}

Result<> RecordingWriter::chooseFile(const QDateTime &time, double elapsed)
{
    const auto goOnIn = [&](int firstNumber) {
        auto opened = openNextFile(time, firstNumber);
        m_offset -= elapsed;
        return opened;
    };
    if (isOutsidePeriod(time)) {
        m_period = periodOf(time);
        if (auto opened = goOnIn(1); !opened)
            return opened;
    }
    while (!hasRightHeadings() && !correctHeadings()) {
        if (auto opened = goOnIn(m_fileNumber + 1); !opened)
            return opened;
    }
    return {};
}

Result<> RecordingWriter::append(const QDateTime &time, double elapsed, const QStringList &cells)
{
    auto written = chooseFile(time, elapsed);
    if (written)
        written = m_file.append(time, elapsed + m_offset, cells);
    if (!written)
        return written.error().with(
            Text::tr("The recording has stopped after %1 rows.").arg(m_rows));
    ++m_rows;
    return {};
}

Sheet recordingOf(const History &history, double from, double to)
{
    std::vector<double> times;
    for (const Series &series : history.series()) {
        const Trace &trace = series.trace;
        const qsizetype merged = std::ssize(times);
        for (qsizetype i = trace.indexAt(from); i < trace.size() && trace.at(i).time <= to; ++i)
            times.push_back(trace.at(i).time);
        std::inplace_merge(times.begin(), times.begin() + merged, times.end());
        times.erase(std::unique(times.begin(), times.end()), times.end());
    }

    RecordedColumns columns;
    for (const Series &series : history.series())
        columns.append({series.name, series.unit});
    const auto rowAt = [&history, times](qsizetype row) {
        const double time = times[size_t(row)];
        QStringList cells;
        for (const Series &series : history.series()) {
            const double value = series.trace.valueAt(time);
            cells.append(std::isnan(value) ? QString() : QString::number(value, 'g', 7));
        }
        return sampleRow(history.origin.addMSecs(std::llround(time * 1000)), time, cells);
    };
    return {headingsOf(columns), std::ssize(times), rowAt, 1};
}

} // namespace dam
