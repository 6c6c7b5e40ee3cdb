#include "recording/recording_reader.h"

#include "base/file_access.h"
#include "base/files.h"
#include "table/csv_writer.h"
#include "table/table_head.h"
#include "table/table_units.h"

#include <QRegularExpression>

#include "table/workbook.h"
#include <cmath>

namespace dam {

namespace {

class RecordingParser
{
public:
    explicit RecordingParser(RowReader reader)
        : m_reader(std::move(reader))
    {
    }

    /// The rows that it was given first.
    Result<> start(const std::function<void(double)> &progress, const std::stop_token &stop)
    {
        if (auto headed = readHeadings(); !headed)
            return headed;
        return readRows(progress, stop);
    }

    Result<> continueWith(const QByteArray &rows, const std::stop_token &stop)
    {
        m_reader.continueWith(rows);
        return readRows({}, stop);
    }

    Result<History> finish(bool isCutOff)
    {
        if (const auto checked = m_reader.checkDecimalMarks(); !checked)
            return checked.error();
        for (qsizetype i = m_columns.size() - 1; i >= 0; --i) {
            if (!m_columns[i].hasNumbers
                && (m_columns[i].hasText || m_history.series(i).name.isEmpty()))
                m_history.remove(i);
        }
        if (!m_lastTime || m_history.series().empty())
            return Error{Error::BadInput, Text::tr("It holds no samples."),
                         Text::tr("Check that it is the right file.")};
        if (isCutOff) {
            m_history.notice = Text::sentences(
                {m_history.notice, Text::tr("The end of the file is cut off, as by a power cut. "
                                            "Only its whole rows are shown.")});
        }
        return std::move(m_history);
    }

private:
    struct Column
    {
        qsizetype index = 0;
        bool hasNumbers = false;
        bool hasText = false;
    };

    Result<> readRows(const std::function<void(double)> &progress, const std::stop_token &stop)
    {
        constexpr int rowsPerReport = 16384;
        for (qint64 row = 1; m_reader.next(); ++row) {
            if (auto read = readRow(); !read)
                return read;
            if (row % rowsPerReport == 0 && progress)
                progress(m_reader.fraction());
            if (stop.stop_requested())
                return Error::cancelled();
        }
        return {};
    }

    Result<> readHeadings()
    {
        const TableHead head = TableHead::read(m_reader);
        if (std::ranges::none_of(head.columns(), &ColumnHeading::isAboutTime)) {
            return Error{
                Error::BadInput,
                Text::tr(
                    "It has no column of times, such as “elapsed (s)”, so it is not a recording."),
                Text::tr("Check that it is the right file, and that its headings are unchanged.")};
        }
        if (auto timed = chooseTimes(head); !timed)
            return timed;

        m_width = head.columns().size();
        for (qsizetype i = 0; i < m_width; ++i) {
            const ColumnHeading &heading = head.columns()[i];
            if (i == m_elapsed || i == m_time || heading.text.isEmpty())
                continue;
            // A tag may hold any word, so only brackets count beside one.
            const bool hasUnit =
                heading.name != heading.text
                || (heading.isUnderstood && heading.isUnitStated && !heading.name.contains(u'.'));
            const QString unit = hasUnit ? heading.unit : QString();
            m_history.add({.name = heading.name.isEmpty() ? unit : heading.name,
                           .unit = unit,
                           .isState = unit.isEmpty()});
            m_columns.append(Column{i});
        }
        m_history.notice = m_reader.notice();
        return {};
    }

    Result<> chooseTimes(const TableHead &head)
    {
        if (auto found = storeIn(m_elapsed, head.timeColumn()); !found)
            return found;
        if (auto known = storeIn(m_timeUnit, head.timeUnitOf(m_elapsed)); !known)
            return known;
        m_secondsPerUnit = secondsIn(m_timeUnit);
        const ColumnHeading &elapsed = head.columns()[m_elapsed];
        if (elapsed.meaning == ColumnHeading::Duration)
            m_nextStart = 0;
        for (const qsizetype column : head.columnsMeaning(ColumnHeading::Time)) {
            if (column != m_elapsed && m_time < 0 && head.columns()[column].isUnderstood
                && !head.columns()[column].isUnitStated)
                m_time = column;
        }
        if (elapsed.isUnitStated)
            return {};
        return head.checkTitles(m_timeUnit);
    }

    std::optional<double> readTime()
    {
        const auto number = m_reader.number(m_elapsed);
        std::optional<double> seconds;
        if (number && m_secondsPerUnit)
            seconds = *number * *m_secondsPerUnit;
        else if (const QDateTime stamp = stampIn(m_elapsed); stamp.isValid())
            seconds = secondsSinceOrigin(stamp);
        else
            seconds = parseTableTime(m_reader.text(m_elapsed), m_timeUnit);
        if (!seconds || !m_nextStart)
            return seconds;

        const double start = *m_nextStart;
        m_nextStart = start + *seconds;
        return start;
    }

    double secondsSinceOrigin(const QDateTime &stamp)
    {
        if (!m_history.origin.isValid())
            m_history.origin = stamp;
        return double(m_history.origin.msecsTo(stamp)) / 1000;
    }

    // A date in any other order is in doubt.
    QDateTime stampIn(qsizetype column) const
    {
        static const QRegularExpression iso(uR"(^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d)"_s);
        const QString text = column < 0 ? QString() : m_reader.text(column);
        if (iso.match(text).hasMatch())
            return QDateTime::fromString(text, Qt::ISODateWithMs);
        return {};
    }

    Result<> readRow()
    {
        const auto time = readTime();
        if (!time)
            return notANumber(m_elapsed);
        if (m_reader.size() > m_width)
            return m_reader.error(
                Text::tr("The row has more cells than there are headings."),
                Text::tr("With decimal commas, separate the cells with semicolons."));
        if (*time < m_lastTime)
            return m_reader.error(Text::tr("The time goes back."),
                                  Text::tr("Sort the rows by time."));
        // A row of sums would pass for the last sample, but for the word in place of its time.
        const bool isDated =
            m_time >= 0
            && m_reader.cell(m_time).find_first_of("0123456789") != std::string_view::npos;
        if (std::exchange(m_wasDated, isDated) && !isDated)
            return m_reader.error(Text::tr("The row has no time, so it may be a total."),
                                  Text::tr("Correct the cell, or remove the row."));
        if (!std::exchange(m_lastTime, time))
            readOrigin(*time);

        for (qsizetype i = 0; i < m_columns.size(); ++i) {
            Column &column = m_columns[i];
            Series &series = m_history.series(i);
            auto value = m_reader.number(column.index);
            if (!value && !m_reader.cell(column.index).empty()) {
                value = wordValue(m_reader.text(column.index));
                if (!value && !series.unit.isEmpty())
                    return notANumber(column.index);
                column.hasText = true;
            }
            const double number = value.value_or(gapValue);
            column.hasNumbers = column.hasNumbers || !std::isnan(number);
            series.isState = series.isState && (number == 0 || number == 1 || std::isnan(number));
            series.trace.append(*time, number);
        }
        return {};
    }

    /// What spreadsheets make of states and gaps.
    static std::optional<double> wordValue(const QString &word)
    {
        static const QMap<QString, double> values{
            {u"true"_s, 1},        {u"false"_s, 0},      {u"on"_s, 1},        {u"off"_s, 0},
            {u"#n/a"_s, gapValue}, {u"n/a"_s, gapValue}, {u"na"_s, gapValue}, {u"nan"_s, gapValue},
            {u"null"_s, gapValue}, {u"-"_s, gapValue}};
        const auto found = values.find(word.toLower());
        return found == values.end() ? std::nullopt : std::optional(*found);
    }

    // Without it, the trend shows elapsed time only.
    void readOrigin(double elapsed)
    {
        if (const QDateTime stamp = stampIn(m_time); stamp.isValid())
            m_history.origin =
                stamp.addMSecs(-std::llround(std::clamp(elapsed, -1e12, 1e12) * 1000));
    }

    Error notANumber(qsizetype column) const
    {
        return m_reader.error(Text::tr("“%1” in column %2 is not a number.")
                                  .arg(m_reader.text(column).left(40), column + 1),
                              Text::tr("Correct the cell, or remove the row."));
    }

    RowReader m_reader;
    History m_history;
    QList<Column> m_columns;
    qsizetype m_width = 0;
    qsizetype m_time = -1;
    qsizetype m_elapsed = -1;
    QString m_timeUnit;
    std::optional<double> m_secondsPerUnit;
    std::optional<double> m_nextStart; ///< set where the column holds durations
    std::optional<double> m_lastTime;
    bool m_wasDated = false;
};

bool isAsRecorded(QByteArrayView bytes)
{
    if (bytes.startsWith(byteOrderMark))
        bytes = bytes.sliced(byteOrderMark.size());
    return bytes.startsWith("time,elapsed (s),");
}

/// Without what a power cut leaves at the end: zeros, or a row without its line end, in which
/// "12.5" may have become "1". Other programs may end a file without one.
qsizetype sizeOfWholeRows(const QByteArray &bytes)
{
    const bool isUtf16 = bytes.startsWith("\xFF\xFE") || bytes.startsWith("\xFE\xFF")
                         || bytes.left(4).contains('\0');
    if (isUtf16 || bytes.isEmpty() || Workbook::claims(bytes))
        return bytes.size();
    const std::string_view text(bytes.constData(), size_t(bytes.size()));
    const size_t lineEnd = text.find_last_of("\r\n");
    if (lineEnd == std::string_view::npos || lineEnd + 1 == text.size())
        return bytes.size();
    const bool beginsWithDate = QChar::isDigit(quint8(text[lineEnd + 1]));
    if (text.back() == '\0' || (beginsWithDate && isAsRecorded(bytes)))
        return qsizetype(lineEnd) + 1;
    return bytes.size();
}

/// About `size` bytes, up to the end of a line.
QByteArray readWholeLines(QFile &file, qint64 size)
{
    QByteArray lines = file.read(size);
    lines += file.readLine();
    const bool isCutOff = !lines.endsWith('\n');
    if (isCutOff)
        lines.truncate(lines.lastIndexOf('\n') + 1);
    return lines;
}

Result<History> readInParts(QFile &file, qint64 partSize,
                            const std::function<void(double)> &progress,
                            const std::stop_token &stop)
{
    const QByteArray first = readWholeLines(file, partSize);
    auto reader = RowReader::open(first);
    if (!reader)
        return reader.error();
    RecordingParser parser(std::move(*reader));
    qint64 taken = first.size();
    Result<> status = parser.start({}, stop);
    while (status && !file.atEnd() && file.error() == QFileDevice::NoError) {
        if (progress)
            progress(double(taken) / double(file.size()));
        const QByteArray part = readWholeLines(file, partSize);
        taken += part.size();
        status = parser.continueWith(part, stop);
    }
    if (!status)
        return status.error();
    return parser.finish(taken < file.pos());
}

} // namespace

Result<History> readRecording(const QByteArray &bytes, const std::function<void(double)> &progress,
                              const std::stop_token &stop)
{
    const qsizetype wholeSize = sizeOfWholeRows(bytes);
    auto reader = RowReader::open(bytes.left(wholeSize));
    if (!reader)
        return reader.error();
    RecordingParser parser(std::move(*reader));
    if (const auto read = parser.start(progress, stop); !read)
        return read.error();
    return parser.finish(wholeSize < bytes.size());
}

Result<History> loadRecording(const QString &path, const std::function<void(double)> &progress,
                              const std::stop_token &stop, qint64 sizeLimit)
{
    constexpr qint64 partsInLimit = 16;
    constexpr qint64 roomForHeading = 64;
    QFile file(path);
    if (file.size() <= sizeLimit || !file.open(QIODevice::ReadOnly)
        || !isAsRecorded(file.peek(roomForHeading))) {
        return loadFile(path, sizeLimit, [&](const QByteArray &bytes) {
            return readRecording(bytes, progress, stop);
        });
    }
    auto history = readInParts(file, sizeLimit / partsInLimit, progress, stop);
    if (file.error() != QFileDevice::NoError)
        return cannotRead(file);
    if (!history)
        return history.error().about(QDir::toNativeSeparators(path));
    return history;
}

} // namespace dam
