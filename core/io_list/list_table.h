#pragma once

#include "base/result.h"
#include "io_list/list_choices.h"

namespace dam {

constexpr qint64 largestIoList = qint64(16) * 1024 * 1024;

/// The cells of an I/O list, below whatever title it has.
struct ListTable
{
    struct Row
    {
        qint64 line = 0;
        QStringList cells;
    };

    /// All that the workbook has, and those of them that look like an I/O list.
    QStringList sheets;
    QStringList likelySheets;
    QString sheet;
    QStringList headings;
    QList<Row> rows;
    /// Hidden or struck out.
    QList<qint64> leftOutLines;
    Text encodingNotice;

    /// Takes the sheet and the row that fit best, unless `choices` names them.
    static Result<ListTable> read(const QByteArray &bytes, const ListChoices &choices = {});

    /// Fails for a heading that the list lacks.
    Result<ListColumns> columnsBy(const ListChoices &choices) const;
    bool hasUsualHeadings() const;
    /// Whether it has every heading of the list that these were said of.
    bool isRevisionOf(const ListChoices &earlier) const;
};

} // namespace dam
