#pragma once

#include "table/column_heading.h"
#include "table/row_reader.h"

namespace dam {

/// What stands above the figures of a sequence table or a recording: titles, headings and units.
class TableHead
{
public:
    /// As in a spreadsheet.
    static constexpr qsizetype mostColumns = 16384;

    /// Leaves `reader` before the first row of figures.
    static TableHead read(RowReader &reader);

    /// Empty for a table without headings.
    const QList<ColumnHeading> &columns() const { return m_columns; }
    QList<qsizetype> columnsMeaning(ColumnHeading::Meaning meaning) const;
    /// The column of times from the start, and failing that of durations. Fails if it is in doubt.
    Result<qsizetype> timeColumn() const;
    /// The symbol of that column's unit; seconds if it names none.
    Result<QString> timeUnitOf(qsizetype column) const;

    /// Fails if a title gives another unit of this kind, as in "All values in mV".
    Result<> checkTitles(const QString &assumedUnit) const;
    /// An error about the headings' row.
    Error error(const Text &cause, const Text &remedy) const;

private:
    struct Row;

    void takeHeadings(const Row &row);
    void takeUnits(const Row &row);

    QList<ColumnHeading> m_columns;
    qint64 m_line = 0;
    QStringList m_titles;
};

} // namespace dam
