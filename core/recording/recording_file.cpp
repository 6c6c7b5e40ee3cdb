#include "recording/recording_file.h"

#include "base/file_access.h"
#include "base/files.h"
#include "base/stopwatch.h"
#include "catalogue/number_format.h"
#include "table/column_heading.h"
#include "table/csv_writer.h"
#include "table/row_reader.h"

#include <QSaveFile>

namespace dam {

namespace {

constexpr qint64 bytesPerRead = qint64(1) << 20;

/// Empty if `heading` is not that of `name`.
std::optional<QString> unitInHeading(const QString &heading, const QString &name)
{
    if (heading == name)
        return QString();
    const QString start = name + u" ("_s;
    if (heading.startsWith(start) && heading.endsWith(u')'))
        return heading.sliced(start.size()).chopped(1);
    return std::nullopt;
}

QByteArray headingLine(const RecordedColumns &columns)
{
    return byteOrderMark.toByteArray() + csvLine(headingsOf(columns));
}

} // namespace

QStringList headingsOf(const RecordedColumns &columns)
{
    QStringList headings{u"time"_s, u"elapsed (s)"_s};
    for (const RecordedColumn &column : columns)
        headings.append(ColumnHeading::format(column.name, column.unit));
    return headings;
}

QStringList sampleRow(const QDateTime &time, double elapsed, const QStringList &cells)
{
    QStringList row{QString(), fixedNumber(elapsed, 3)};
    if (time.isValid())
        row.first() = timestampOf(time);
    return row + cells;
}

std::optional<RecordedColumns> columnsOfFile(const QString &path, const RecordedColumns &wanted)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return std::nullopt;
    const QByteArray start = file.read(headingLine(wanted).size() + bytesPerRead);
    RecordedColumns columns = wanted;
    if (!start.startsWith(headingLine(wanted))) {
        auto reader = RowReader::open(start.left(start.indexOf('\n')));
        if (!reader || !reader->next())
            return std::nullopt;
        for (qsizetype i = 0; i < columns.size(); ++i) {
            const auto unit = unitInHeading(reader->text(timeColumns + i), columns[i].name);
            if (!unit)
                return std::nullopt;
            columns[i].unit = *unit;
        }
    }
    if (!start.startsWith(headingLine(columns)))
        return std::nullopt;
    // A quantity is never recorded before its unit is known.
    for (RecordedColumn &column : columns)
        column.isBlank = column.unit.isEmpty();
    return columns;
}

Result<> RecordingFile::open(const QString &path, QIODevice::OpenMode mode)
{
    m_file.close();
    m_file.setFileName(path);
    return openToWrite(m_file, mode);
}

Result<> RecordingFile::begin(const QString &path, const RecordedColumns &columns)
{
    if (!kindOfFile(path).isEmpty())
        return otherKindError(path);
    if (auto opened = open(path, QIODevice::WriteOnly); !opened)
        return opened;
    m_size = 0;
    m_columns = columns;
    return write(headingLine(columns));
}

/// Just after the last line end that comes before `end`.
qint64 RecordingFile::startOfLineBefore(qint64 end)
{
    while (end > 0) {
        const qint64 start = std::max<qint64>(end - bytesPerRead, 0);
        m_file.seek(start);
        if (const qsizetype lineEnd = m_file.read(end - start).lastIndexOf('\n'); lineEnd >= 0)
            return start + lineEnd + 1;
        end = start;
    }
    return 0;
}

Result<double> RecordingFile::resume(const QString &path, const RecordedColumns &columns,
                                     const QDateTime &time)
{
    if (const auto opened = open(path, QIODevice::ReadWrite); !opened)
        return opened.error();
    m_columns = columns;

    // A power cut may have left half a row, or zeros.
    m_size = startOfLineBefore(m_file.size());
    const qint64 lastRowAt = startOfLineBefore(m_size - 1);
    m_file.seek(lastRowAt);
    const QList<QByteArray> last = m_file.read(m_size - lastRowAt).trimmed().split(',');
    if (m_file.error() != QFileDevice::NoError)
        return cannotRead(m_file);
    if (!m_file.resize(m_size) || !m_file.seek(m_size))
        return cannotSave(path, m_file.errorString());
    if (m_size == headingLine(columns).size())
        return 0.0;

    const QDateTime lastTime =
        QDateTime::fromString(QString::fromLatin1(last.first()), Qt::ISODateWithMs);
    const double lastElapsed = last.value(1).toDouble();
    // Nothing is known of the time between, so a plot must not draw a line across it.
    if (const auto marked =
            append(lastTime.addMSecs(1), lastElapsed + 0.001, QStringList(columns.size()));
        !marked)
        return marked.error();
    return lastElapsed + double(std::max<qint64>(lastTime.msecsTo(time), 1)) / 1000;
}

Result<> RecordingFile::saveCopyUnder(const QByteArray &headings)
{
    QFile old(path());
    if (!old.open(QIODevice::ReadOnly) || !old.seek(headingLine(m_columns).size()))
        return cannotRead(old);
    QSaveFile copy(path());
    bool isWhole =
        copy.open(QIODevice::WriteOnly | QIODevice::Unbuffered) && writeWhole(copy, headings);
    while (isWhole && !old.atEnd()) {
        const QByteArray rows = old.read(bytesPerRead);
        if (rows.isEmpty())
            return cannotRead(old);
        isWhole = writeWhole(copy, rows);
    }
    // Windows replaces no file that is open.
    old.close();
    m_file.close();
    if (!isWhole || !copy.commit())
        return cannotSave(path(), copy.errorString());
    return {};
}

Result<> RecordingFile::correctHeadings(const RecordedColumns &columns)
{
    const QByteArray headings = headingLine(columns);
    // What has gone into a pipe cannot be taken back.
    if (isPipeOrDevice(path())) {
        m_columns = columns;
        return write(headings.sliced(byteOrderMark.size()));
    }
    if (auto saved = saveCopyUnder(headings); !saved)
        return saved;
    m_columns = columns;
    if (auto opened = open(path(), QIODevice::WriteOnly | QIODevice::Append); !opened)
        return opened;
    m_size = m_file.size();
    return {};
}

Result<> RecordingFile::append(const QDateTime &time, double elapsed, const QStringList &cells)
{
    for (qsizetype i = 0; i < cells.size(); ++i) {
        if (!cells[i].isEmpty())
            m_columns[i].isBlank = false;
    }
    return write(csvLine(sampleRow(time, elapsed, cells)));
}

Result<> RecordingFile::write(const QByteArray &bytes)
{
    if (writeWhole(m_file, bytes)) {
        m_size += bytes.size();
        return {};
    }
    const Error error = cannotSave(path(), m_file.errorString());
    // Half of "12.5" would read as another number.
    m_file.resize(m_size);
    return error;
}

} // namespace dam
