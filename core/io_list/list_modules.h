#pragma once

#include "io_list/list_import.h"
#include "io_list/list_row.h"

namespace dam {

/// The rows of one module of an I/O list.
struct ListedModule
{
    QString name;
    QList<ListRow> rows;
    /// In ListImport::entries. -1 while it is not there.
    qsizetype index = -1;

    /// Of the first row that has one.
    QString cell(ListField field) const;
};

/// Finds each module of the list in `import.entries`, or adds it there as planned. The rows of one
/// that cannot be are left out, or wait for an answer.
Result<QList<ListedModule>> placeModules(const QList<ListRow> &rows, ListImport &import,
                                         const Catalogue &catalogue, const PortNames &ports);

} // namespace dam
