#include "trend/recording_reader.h"

#include "base/csv_reader.h"
#include "base/files.h"

#include <QRegularExpression>

#include <cmath>

namespace dam {

namespace {

class RecordingParser
{
public:
    explicit RecordingParser(CsvReader csv)
        : m_csv(std::move(csv))
    {
    }

    Result<History> run(const std::function<void(double)> &progress, const std::stop_token &stop)
    {
        constexpr int rowsPerReport = 16384;
        if (const auto headed = readHeadings(); !headed)
            return headed.error();
        for (qint64 row = 1; m_csv.next(); ++row) {
            if (const auto read = readRow(); !read)
                return read.error();
            if (row % rowsPerReport == 0 && progress)
                progress(m_csv.fraction());
            if (stop.stop_requested())
                return Error::cancelled();
        }
        if (const auto checked = m_csv.checkDecimalMarks(); !checked)
            return checked.error();
        for (qsizetype i = m_columns.size() - 1; i >= 0; --i) {
            if (!m_columns[i].hasNumbers
                && (m_columns[i].hasText || m_history.series(i).name.isEmpty()))
                m_history.remove(i);
        }
        if (!m_lastTime || m_history.series().empty())
            return Error{Error::BadInput, Text::tr("It holds no samples."),
                         Text::tr("Check that it is the right file.")};
        return std::move(m_history);
    }

private:
    struct Column
    {
        qsizetype index = 0;
        bool hasNumbers = false;
        bool hasText = false;
    };

    qsizetype columnNamed(QStringView name) const
    {
        for (qsizetype i = 0; i < m_csv.size(); ++i) {
            if (Heading::parse(m_csv.text(i)).name.compare(name, Qt::CaseInsensitive) == 0)
                return i;
        }
        return -1;
    }

    Result<> readHeadings()
    {
        constexpr int mostTitleRows = 20;
        for (int row = 0; m_elapsed < 0 && row <= mostTitleRows && m_csv.next(); ++row)
            m_elapsed = m_csv.size() > 1 ? columnNamed(u"elapsed") : -1;
        if (m_elapsed < 0) {
            return Error{
                Error::BadInput,
                Text::tr("It has no column “elapsed (s)”, so it is not a recording."),
                Text::tr("Check that it is the right file, and that its headings are unchanged.")};
        }
        m_time = columnNamed(u"time");
        m_width = m_csv.size();
        for (qsizetype i = 0; i < m_width; ++i) {
            if (i == m_elapsed || i == m_time || m_csv.cell(i).empty())
                continue;
            if (m_columns.size() == History::mostSeries)
                return m_csv.error(
                    Text::tr("A trend holds at most %1 traces.").arg(History::mostSeries),
                    Text::tr("Remove some first."));
            const Heading heading = Heading::parse(m_csv.text(i));
            m_history.add(
                {.name = heading.name, .unit = heading.unit, .isState = heading.unit.isEmpty()});
            m_columns.append(Column{i});
        }
        return {};
    }

    Result<> readRow()
    {
        const auto time = m_csv.number(m_elapsed);
        if (!time)
            return notANumber(m_elapsed);
        if (m_csv.size() > m_width)
            return m_csv.error(
                Text::tr("The row has more cells than there are headings."),
                Text::tr("With decimal commas, separate the cells with semicolons."));
        if (*time < m_lastTime)
            return m_csv.error(Text::tr("The time goes back."), Text::tr("Sort the rows by time."));
        // A row of sums would pass for the last sample, but for the word in place of its time.
        const bool isDated =
            m_time >= 0 && m_csv.cell(m_time).find_first_of("0123456789") != std::string_view::npos;
        if (std::exchange(m_wasDated, isDated) && !isDated)
            return m_csv.error(Text::tr("The row has no time, so it may be a total."),
                               Text::tr("Correct the cell, or remove the row."));
        if (!std::exchange(m_lastTime, time))
            readOrigin(*time);

        for (qsizetype i = 0; i < m_columns.size(); ++i) {
            Column &column = m_columns[i];
            Series &series = m_history.series(i);
            auto value = m_csv.number(column.index);
            if (!value && !m_csv.cell(column.index).empty()) {
                value = wordValue(m_csv.text(column.index));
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

    // A date in any other order is in doubt, and the trend then shows elapsed time only.
    void readOrigin(double elapsed)
    {
        static const QRegularExpression iso(uR"(^\d{4}-\d\d-\d\d[T ]\d\d:\d\d:\d\d)"_s);
        if (const QString text = m_time < 0 ? QString() : m_csv.text(m_time);
            iso.match(text).hasMatch())
            m_history.origin =
                QDateTime::fromString(text, Qt::ISODateWithMs)
                    .addMSecs(-std::llround(std::clamp(elapsed, -1e12, 1e12) * 1000));
    }

    Error notANumber(qsizetype column) const
    {
        return m_csv.error(Text::tr("“%1” in column %2 is not a number.")
                               .arg(m_csv.text(column).left(40), column + 1),
                           Text::tr("Correct the cell, or remove the row."));
    }

    CsvReader m_csv;
    History m_history;
    QList<Column> m_columns;
    qsizetype m_width = 0;
    qsizetype m_time = -1;
    qsizetype m_elapsed = -1;
    std::optional<double> m_lastTime;
    bool m_wasDated = false;
};

} // namespace

Result<History> readRecording(const QByteArray &bytes, const std::function<void(double)> &progress,
                              const std::stop_token &stop)
{
    auto csv = CsvReader::open(bytes);
    if (!csv)
        return csv.error();
    return RecordingParser(std::move(*csv)).run(progress, stop);
}

Result<History> loadRecording(const QString &path, const std::function<void(double)> &progress,
                              const std::stop_token &stop)
{
    return loadFile(path, recordingSizeLimit,
                    [&](const QByteArray &bytes) { return readRecording(bytes, progress, stop); });
}

} // namespace dam
