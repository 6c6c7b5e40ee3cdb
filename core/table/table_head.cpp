#include "table/table_head.h"

#include "catalogue/value_parser.h"
#include "table/table_units.h"

#include <QRegularExpression>

namespace dam {

namespace {

constexpr int mostHeadRows = 40;

bool isFigure(const QString &cell)
{
    static const QRegularExpression digitsOnly(uR"(^[+-]?[.,]?\d[\d.,:' ]*$)"_s);
    const auto parts = splitNumber(cell);
    if (!parts)
        return digitsOnly.match(plainInput(cell)).hasMatch();
    return parts->unit.isEmpty() || !unitSymbolOf(parts->unit).isEmpty();
}

QString withoutBrackets(const QString &cell)
{
    static const QRegularExpression brackets(uR"(^[(\[（【]\s*|\s*[)\]）】]$)"_s);
    return QString(cell).remove(brackets);
}

} // namespace

struct TableHead::Row
{
    explicit Row(const RowReader &reader)
        : after(reader)
        , isComment(reader.isAtComment())
    {
        for (qsizetype i = 0; i < std::min(reader.size(), mostColumns); ++i)
            cells.append(reader.text(i));
        if (isComment)
            cells.first() = cells.first().sliced(1).trimmed();
        figures = std::ranges::count_if(cells, isFigure);
    }

    bool mayBeHeadings() const { return figures == 0 && cells.size() > 1; }

    bool namesTime() const
    {
        return mayBeHeadings() && std::ranges::any_of(cells, [](const QString &cell) {
                   return ColumnHeading::parse(cell).isAboutTime();
               });
    }

    bool holdsUnits() const
    {
        const auto isUnit = [](const QString &cell) {
            const bool isBracketed =
                withoutBrackets(cell) != cell && !cell.front().isLetterOrNumber();
            return isBracketed || cell == u"-" || !unitSymbolOf(cell).isEmpty();
        };
        const auto isName = [&](const QString &cell) {
            return !isUnit(cell) && ColumnHeading::parse(cell).isUnderstood;
        };
        return figures == 0 && std::ranges::any_of(cells, isUnit)
               && std::ranges::none_of(cells.sliced(1), isName)
               && (!isName(cells.first())
                   || ColumnHeading::parse(cells.first()).meaning == ColumnHeading::UnitOfValue);
    }

    RowReader after;
    bool isComment;
    QStringList cells;
    qsizetype figures = 0;
};

TableHead TableHead::read(RowReader &reader)
{
    std::vector<Row> rows;
    for (RowReader ahead = reader; rows.size() < mostHeadRows && ahead.nextOrComment();) {
        const Row row(ahead);
        if (row.figures > 1 && !row.isComment)
            break;
        rows.push_back(row);
    }
    const bool namesTime = std::ranges::any_of(rows, &Row::namesTime);

    // A row with a figure in it is a title only if headings follow. Otherwise it is a faulty step.
    TableHead head;
    QStringList titles;
    bool hasPassedFigure = false;
    for (const Row &row : rows) {
        const bool followsHeadings = !head.m_columns.isEmpty() && titles.isEmpty();
        if (followsHeadings && row.holdsUnits()) {
            head.takeUnits(row);
        } else if (namesTime ? row.namesTime() : row.mayBeHeadings() && !row.isComment) {
            if (!followsHeadings)
                head.m_columns.clear();
            head.takeHeadings(row);
        } else {
            titles.append(row.cells.join(u' '));
            hasPassedFigure = hasPassedFigure
                              || (!row.isComment && (row.figures > 0 || !head.m_columns.isEmpty()));
            if (hasPassedFigure)
                continue;
        }
        head.m_titles += titles;
        titles.clear();
        hasPassedFigure = false;
        reader = row.after;
    }
    return head;
}

// Headings may stand in two languages, one below the other, with the units in only one.
void TableHead::takeHeadings(const Row &row)
{
    const QList<ColumnHeading> above = m_columns;
    m_columns.clear();
    m_line = row.after.line();
    for (const QString &cell : row.cells) {
        ColumnHeading heading = ColumnHeading::parse(cell);
        const ColumnHeading other = above.value(m_columns.size());
        if (other.isUnitStated && above.size() == row.cells.size())
            heading.addUnit(other.unit);
        m_columns.append(heading);
    }
}

void TableHead::takeUnits(const Row &row)
{
    for (qsizetype i = 0; i < std::min(row.cells.size(), m_columns.size()); ++i) {
        const QString unit = withoutBrackets(row.cells[i]);
        const bool isLabel = ColumnHeading::parse(unit).meaning == ColumnHeading::UnitOfValue;
        if (unit.isEmpty() || unit == u"-" || isLabel)
            continue;
        ColumnHeading &heading = m_columns[i];
        const QString text = heading.text + u' ' + row.cells[i];
        heading.addUnit(unit);
        heading = ColumnHeading::parse(ColumnHeading::format(heading.name, heading.unit));
        heading.text = text.trimmed();
    }
}

QList<qsizetype> TableHead::columnsMeaning(ColumnHeading::Meaning meaning) const
{
    QList<qsizetype> found;
    for (qsizetype i = 0; i < m_columns.size(); ++i) {
        if (m_columns[i].meaning == meaning)
            found.append(i);
    }
    return found;
}

Result<qsizetype> TableHead::timeColumn() const
{
    QList<qsizetype> times = columnsMeaning(ColumnHeading::Time);
    if (times.isEmpty())
        times = columnsMeaning(ColumnHeading::Duration);
    // A recording has the time of day as well.
    for (const qsizetype column : std::as_const(times)) {
        if (m_columns[column].name.compare(u"elapsed", Qt::CaseInsensitive) == 0)
            return column;
    }
    if (times.size() == 2 && m_columns[times[0]].isUnitStated != m_columns[times[1]].isUnitStated)
        return m_columns[times[0]].isUnitStated ? times[0] : times[1];
    if (times.size() == 1)
        return times.first();

    QList<Text> quoted;
    for (qsizetype i = 0; i < m_columns.size(); ++i) {
        if (!m_columns[i].text.isEmpty() && (times.isEmpty() || times.contains(i)))
            quoted.append(Text::tr("“%1”").arg(m_columns[i].text));
    }
    constexpr qsizetype mostQuoted = 6;
    const Text names = Text::list(quoted.mid(0, mostQuoted));
    return error(
        times.isEmpty()
            ? Text::tr("None of the headings %1 is known as a time or a duration.").arg(names)
            : Text::tr("Each of %1 could be the time.").arg(names),
        Text::tr("Head one column “time (s)” or “duration (s)”."));
}

Result<QString> TableHead::timeUnitOf(qsizetype column) const
{
    const ColumnHeading &heading = m_columns[column];
    if (!heading.isUnderstood || (heading.isUnitStated && !isTimeUnit(heading.unit))) {
        return error(
            Text::tr("The heading “%1” is not understood.").arg(heading.text),
            Text::tr("Write “time” or “duration”, and in brackets ms, s, min, h or h:mm:ss."));
    }
    return heading.isUnitStated ? heading.unit : u"s"_s;
}

Result<> TableHead::checkTitles(const QString &assumedUnit) const
{
    static const QRegularExpression declaration(
        uR"((?:\b(?:in|units?|are)\b|单位为?|[(\[=:,;])\s*:?\s*([\p{L}%]+)(?=\s*(?:$|[)\].,;]|and\b)))"_s,
        QRegularExpression::CaseInsensitiveOption);
    for (const QString &title : m_titles) {
        for (const auto &match : declaration.globalMatch(plainInput(title))) {
            const QString unit = unitSymbolOf(match.captured(1));
            const bool mayBeLetter = match.capturedLength(1) == 1 && (unit == u"A" || unit == u"d");
            if (unit.isEmpty() || mayBeLetter || unit == assumedUnit
                || isTimeUnit(unit) != isTimeUnit(assumedUnit))
                continue;
            return Error{
                Error::BadInput,
                Text::tr("The title “%1” speaks of %2, but the column itself names no unit.")
                    .arg(title.left(80), unit),
                Text::tr("Put the unit in the column's heading, in brackets.")};
        }
    }
    return {};
}

Error TableHead::error(const Text &cause, const Text &remedy) const
{
    return {Error::BadInput, Text::tr("Line %1: %2").arg(m_line, cause), remedy};
}

} // namespace dam
