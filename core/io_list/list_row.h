#pragma once

#include "io_list/list_table.h"
#include "plant/module_entry.h"

namespace dam {

/// What one row of an I/O list says, as far as that can be told from the row alone.
class ListRow
{
public:
    ListRow(const ListTable::Row &row, const ListColumns &columns);

    qint64 line() const { return m_row->line; }
    /// Empty for a dash, too.
    QString cell(ListField field) const;
    /// Empty for a spare.
    QString tag() const;
    /// Fails for a cell that holds an error in place of a formula's result.
    Result<> checkFormulas() const;

    /// The number in "AI-01", "CH1" or "1".
    std::optional<int> channelNumber() const;
    /// The channel that has just this name or title, as "AO1" does.
    const Channel *channelNamedIn(const Model &model) const;
    /// Null unless a single channel fits the number, the I/O type and the signal. A module
    /// that is named like "AO-1" stands in for the type.
    const Channel *channelIn(const ModuleEntry &module, std::optional<int> firstChannel) const;

    /// Null if the row names none. Fails for a signal that the channel cannot carry.
    Result<const Range *> rangeFor(const Channel &channel) const;
    Result<std::optional<ProcessScale>> scaleFor(const Channel &channel) const;

    Error error(const Error &fault) const;

private:
    std::optional<Channel::Kind> kind() const;

    const ListTable::Row *m_row;
    const ListColumns *m_columns;
};

/// From one cell or from two, with the unit in the last of them or on its own.
Result<std::optional<ProcessScale>> scaleOfCells(const QString &whole, const QString &low,
                                                 const QString &high, const QString &unit);

/// Fails if "1.500" stands among numbers like "2,5", and so may be fifteen hundred.
Result<> checkDecimalMarks(const QList<ListRow> &rows);

} // namespace dam
