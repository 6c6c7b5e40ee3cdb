#pragma once

#include "plant/module_entry.h"
#include "table/table_head.h"

namespace dam {

/// The output that a table is read for.
struct TableOutput
{
    const Point &point;
    const Range &range;
    ChannelLabel label;

    /// A signal unit of the range's kind, percent of span, or the process unit.
    bool takes(const QString &unit) const;
    Text unitRemedy() const;
};

/// Which columns of a sequence table hold what.
struct SequenceColumns
{
    qsizetype time = 0;
    QString timeUnit = u"s"_s;
    bool holdsDurations = false;
    /// Beside a column of times.
    std::optional<qsizetype> duration;
    QString durationUnit;
    qsizetype value = 1;
    /// Of a bare number. Empty if the heading leaves that in doubt.
    QString valueUnit;
    /// Where each row names the unit of its value.
    std::optional<qsizetype> unit;
    qsizetype width = 2;

    static Result<SequenceColumns> choose(const TableHead &head, const TableOutput &output);
    /// What was taken, and what was not, for the user to check.
    Text describe(const TableHead &head) const;
};

} // namespace dam
