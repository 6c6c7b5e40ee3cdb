#pragma once

#include "ui/widgets/table_view.h"
#include <QLineEdit>
#include <QSortFilterProxyModel>

namespace dam::ui {

/// A table, and the box whose words narrow its rows. The caller lays both out.
struct FilteredTable
{
    /// Takes ownership of the model.
    FilteredTable(QAbstractItemModel *model, const Text &name, const Text &whenEmpty);

    QSortFilterProxyModel *rows;
    TableView *view;
    QLineEdit *filter;
};

} // namespace dam::ui
