#include "io_list/list_table.h"

#include "table/row_reader.h"
#include "table/workbook.h"

namespace dam {

namespace {

constexpr int mostTitleRows = 30;
constexpr qsizetype mostListColumns = 200;
constexpr qsizetype mostListRows = 100'000;

QStringList cellsOfRow(const RowReader &reader)
{
    QStringList cells;
    for (qsizetype i = 0; i < std::min(reader.size(), mostListColumns); ++i)
        cells.append(reader.text(i).simplified());
    return cells;
}

qsizetype columnHeaded(const QStringList &headings, const QString &wanted)
{
    const auto found = std::ranges::find_if(headings, [&](const QString &heading) {
        return heading.compare(wanted.simplified(), Qt::CaseInsensitive) == 0;
    });
    return found == headings.end() ? -1 : found - headings.begin();
}

ListColumns columnsUnder(const QStringList &headings, const ListChoices &choices)
{
    ListColumns columns = guessListColumns(headings);
    for (const auto &[field, heading] : choices.columns.asKeyValueRange()) {
        columns.remove(field);
        const qsizetype column = columnHeaded(headings, heading);
        if (heading.isEmpty() || column < 0)
            continue;
        columns.removeIf(
            [column](const ListColumns::iterator &other) { return other.value() == column; });
        columns.insert(field, column);
    }
    return columns;
}

bool namesChannels(const ListColumns &columns)
{
    return columns.contains(ListField::Tag) && columns.contains(ListField::Channel);
}

/// Leaves the reader on the row with the most known headings, or else with the most cells.
QStringList findHeadings(RowReader &reader, const ListChoices &choices)
{
    QStringList best;
    std::pair<qsizetype, qsizetype> bestScore;
    RowReader ahead = reader;
    // A first column may be headed "#".
    for (int row = 0; row < mostTitleRows && ahead.nextOrComment(); ++row) {
        const QStringList cells = cellsOfRow(ahead);
        const ListColumns columns = columnsUnder(cells, choices);
        const std::pair score(columns.size(), cells.size() - cells.count(QString()));
        if (score <= bestScore && !namesChannels(columns))
            continue;
        best = cells;
        bestScore = score;
        reader = ahead;
        if (namesChannels(columns))
            break;
    }
    return best;
}

Result<RowReader> openSheet(const QByteArray &bytes, const ListChoices &choices, ListTable &table)
{
    if (!Workbook::claims(bytes))
        return RowReader::open(bytes);
    const auto workbook = Workbook::open(bytes);
    if (!workbook)
        return workbook.error();
    table.sheets = workbook->sheetNames();
    table.sheet = choices.sheet;
    if (!choices.sheet.isEmpty())
        return RowReader::open(*workbook, choices.sheet);

    std::optional<RowReader> first;
    for (const QString &name : std::as_const(table.sheets)) {
        const auto reader = RowReader::open(*workbook, name);
        if (!reader)
            return reader.error();
        RowReader ahead = *reader;
        if (!namesChannels(columnsUnder(findHeadings(ahead, choices), choices)))
            continue;
        table.likelySheets.append(name);
        if (!first)
            first = *reader;
    }
    table.sheet = table.likelySheets.value(0, workbook->activeSheet());
    if (first)
        return *first;
    return RowReader::open(*workbook, table.sheet);
}

} // namespace

Result<ListTable> ListTable::read(const QByteArray &bytes, const ListChoices &choices)
{
    ListTable table;
    auto reader = openSheet(bytes, choices, table);
    if (!reader)
        return reader.error();
    table.headings = findHeadings(*reader, choices);
    table.encodingNotice = reader->encodingNotice();
    table.leftOutLines = reader->leftOutLines();
    table.leftOutLines.removeIf([&](qint64 line) { return line < reader->line(); });
    while (reader->next()) {
        if (table.rows.size() == mostListRows)
            return Error{Error::BadInput,
                         Text::tr("The list has more than %1 rows.").arg(mostListRows),
                         Text::tr("Split it into several plants.")};
        // A list that was made for print repeats its headings.
        if (const QStringList cells = cellsOfRow(*reader); cells != table.headings)
            table.rows.append({reader->line(), cells});
    }
    return table;
}

Result<ListColumns> ListTable::columnsBy(const ListChoices &choices) const
{
    for (const QString &heading : choices.columns) {
        if (!heading.isEmpty() && columnHeaded(headings, heading) < 0)
            return Error{Error::BadInput, Text::tr("No column is headed “%1”.").arg(heading),
                         Text::tr("Choose from: %1.").arg(headings.join(u", "))};
    }
    return columnsUnder(headings, choices);
}

bool ListTable::hasUsualHeadings() const
{
    return namesChannels(guessListColumns(headings));
}

bool ListTable::isRevisionOf(const ListChoices &earlier) const
{
    const auto isStillThere = [this](const QString &heading) {
        return columnHeaded(headings, heading) >= 0;
    };
    return !earlier.headings.isEmpty() && std::ranges::all_of(earlier.headings, isStillThere);
}

} // namespace dam
