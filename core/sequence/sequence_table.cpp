#include "sequence/sequence_table.h"

#include "base/files.h"
#include "catalogue/value_parser.h"
#include "table/table_units.h"

namespace dam {

namespace {

constexpr qsizetype longestQuote = 80;
// A first step this late is more likely a time of day.
constexpr double suspiciousStart = 3600;

class TableParser
{
public:
    TableParser(RowReader reader, const TableOutput &output)
        : m_reader(std::move(reader))
        , m_output(output)
        , m_head(TableHead::read(m_reader))
    {
    }

    Result<SequenceTable> run()
    {
        if (const auto chosen = storeIn(m_columns, SequenceColumns::choose(m_head, m_output));
            !chosen)
            return chosen.error();
        while (m_reader.next()) {
            if (const auto read = readStep(); !read)
                return read.error();
        }
        if (m_steps.isEmpty())
            return Error{Error::BadInput, Text::tr("It holds no steps."), formRemedy()};
        for (const Result<> &checked : {m_reader.checkDecimalMarks(), checkAssumedUnits()}) {
            if (!checked)
                return checked.error();
        }

        // As in a waveform, a last step marks the end.
        if (m_end > m_steps.last().time)
            m_steps.append({*m_end, m_steps.last().value});
        return SequenceTable{m_steps, Text::sentences({m_columns.describe(m_head), m_unitNotice,
                                                       lateStartNotice(), m_reader.notice()})};
    }

private:
    static Text formRemedy()
    {
        return Text::tr("Give each row a time in seconds and a value, as in 2.5,12.");
    }

    Text lateStartNotice() const
    {
        if (m_steps.first().time < suspiciousStart)
            return {};
        return Text::tr("Times count from the start, so the first step comes only after %1 h.")
            .arg(fixedNumber(m_steps.first().time / 3600, 1));
    }

    Result<> checkAssumedUnits() const
    {
        if (!m_head.columns().value(m_columns.time).isUnitStated) {
            if (auto checked = m_head.checkTitles(m_columns.timeUnit); !checked)
                return checked;
        }
        if (m_head.columns().value(m_columns.value).isUnitStated || m_columns.unit
            || m_columns.valueUnit.isEmpty())
            return {};
        return m_head.checkTitles(m_columns.valueUnit);
    }

    QString quote(qsizetype column) const { return m_reader.text(column).left(longestQuote); }

    /// The cell, with its number in a plain form.
    QString plainCell(qsizetype column)
    {
        const auto number = m_reader.number(column);
        return number ? QString::number(*number, 'g', 15) : quote(column);
    }

    Result<double> readTime(qsizetype column, const QString &unit)
    {
        const auto seconds = parseTableTime(plainCell(column), unit);
        if (seconds && *seconds >= 0 && *seconds <= longestSequence)
            return *seconds;
        if (!seconds && quote(column).count(u':') == 1
            && parseTableTime(quote(column), u"mm:ss"_s)) {
            return m_reader.error(
                Text::tr("“%1” could be minutes or hours.").arg(quote(column)),
                Text::tr("Write h:mm:ss, or head the column “time (mm:ss)” or “time (h:mm)”."));
        }
        return m_reader.error(
            Text::tr("“%1” is not a time from 0 s to 30 days.").arg(quote(column)), formRemedy());
    }

    /// When the row's step begins. It also notes when it ends, if the row says that.
    Result<double> readStart()
    {
        const auto time = readTime(m_columns.time, m_columns.timeUnit);
        if (!time)
            return time;
        if (m_columns.holdsDurations) {
            const double start = m_end.value_or(0);
            m_end = start + *time;
            if (*time == 0 || *m_end > longestSequence)
                return m_reader.error(
                    Text::tr("The duration “%1” is zero, or takes the sequence past 30 days.")
                        .arg(quote(m_columns.time)),
                    Text::tr("Correct the cell, or remove the row."));
            return start;
        }

        if (!m_steps.isEmpty() && *time <= m_steps.last().time)
            return m_reader.error(
                Text::tr("The time is not later than the one before."),
                Text::tr("Count times from the start, and give each once. If they "
                         "are durations, head the column “duration”."));
        if (m_end && std::abs(*m_end - *time) > 1e-3)
            return m_reader.error(
                Text::tr("The time “%1” is not where the duration of the row before ends.")
                    .arg(quote(m_columns.time)),
                Text::tr("Make the two columns agree, or remove one."));
        m_end.reset();
        if (!m_columns.duration || m_reader.cell(*m_columns.duration).empty())
            return time;
        const auto duration = readTime(*m_columns.duration, m_columns.durationUnit);
        if (!duration)
            return duration;
        m_end = std::min(*time + *duration, longestSequence);
        return time;
    }

    Result<double> readValue()
    {
        const auto parts = splitNumber(plainCell(m_columns.value));
        if (!parts)
            return valueOf(quote(m_columns.value));
        QString written = parts->unit;
        if (written.isEmpty() && m_columns.unit)
            written = quote(*m_columns.unit);
        if (written.isEmpty())
            written = m_columns.valueUnit;
        if (written.isEmpty()) {
            m_columns.valueUnit = m_output.range.unit.symbol();
            written = m_columns.valueUnit;
            m_unitNotice = Text::tr("“%1” names no unit, so %2 is taken.")
                               .arg(m_head.columns()[m_columns.value].text, written);
        }

        const QString symbol = unitSymbolOf(written);
        const auto &scale = m_output.label.scale;
        const bool isOwnUnit = symbol == u"%" || parseQuantity(u'1' + symbol, m_output.range.unit);
        if (scale && scale->hasUnit(written) && (symbol.isEmpty() || !isOwnUnit))
            return processValueOf(parseNumber(parts->number).value_or(qInf()), *scale);
        const bool isAsWritten = parts->unit.isEmpty() && symbol == m_output.range.unit.symbol();
        if (isAsWritten)
            return valueOf(parts->number);
        return valueOf(parts->number + u' ' + (symbol.isEmpty() ? written : symbol));
    }

    Result<double> valueOf(const QString &text) const
    {
        const auto value = parseValue(m_output.point, text, &m_output.range);
        if (!value)
            return m_reader.error(value.error().cause, value.error().remedy);
        return std::get<Quantity>(*value).value;
    }

    Result<double> processValueOf(double number, const ProcessScale &scale) const
    {
        const double percent = rounded(scale.percentOf(number), 9);
        if (percent >= 0 && percent <= 100)
            return m_output.range.valueAt(percent);
        return m_reader.error(Text::tr("%1 is outside the range of %2.")
                                  .arg(quote(m_columns.value), m_output.point.mention()),
                              Text::tr("Keep it within %1.").arg(scale.title()));
    }

    Result<> readStep()
    {
        if (m_reader.size() > m_columns.width && m_head.columns().isEmpty())
            return m_reader.error(
                Text::tr("The row has more cells than a time and a value."),
                Text::tr("With decimal commas, separate the cells with semicolons. "
                         "With more columns, give them headings."));
        if (m_reader.size() > m_columns.width)
            return m_reader.error(
                Text::tr("The row has more cells than there are headings."),
                Text::tr("With decimal commas, separate the cells with semicolons."));
        if (m_steps.size() == mostSteps)
            return m_reader.error(Text::tr("There are more than %1 steps.").arg(mostSteps),
                                  Text::tr("Split the table."));

        Step step;
        if (auto read = storeIn(step.time, readStart()); !read)
            return read;
        if (auto read = storeIn(step.value, readValue()); !read)
            return read;
        m_steps.append(step);
        return {};
    }

    RowReader m_reader;
    const TableOutput &m_output;
    const TableHead m_head;
    SequenceColumns m_columns;
    Text m_unitNotice;
    Sequence m_steps;
    std::optional<double> m_end; ///< of the last step, if a duration gives it
};

} // namespace

Result<SequenceTable> readSequence(const QByteArray &bytes, const TableOutput &output)
{
    auto reader = RowReader::open(bytes);
    if (!reader)
        return reader.error();
    return TableParser(std::move(*reader), output).run();
}

Result<SequenceTable> loadSequence(const QString &path, const TableOutput &output)
{
    return loadFile(path, sequenceSizeLimit,
                    [&](const QByteArray &bytes) { return readSequence(bytes, output); });
}

} // namespace dam
