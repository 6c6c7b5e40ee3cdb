#include "ui/widgets/filtered_table.h"

#include "ui/widgets/kit.h"

namespace dam::ui {

FilteredTable::FilteredTable(QAbstractItemModel *model, const Text &name, const Text &whenEmpty)
    : rows(new QSortFilterProxyModel)
    , view(new TableView(rows, name, whenEmpty))
    , filter(makeLineEdit({}, Text::tr("Filter")))
{
    model->setParent(rows);
    rows->setSourceModel(model);
    rows->setFilterKeyColumn(-1);
    rows->setFilterCaseSensitivity(Qt::CaseInsensitive);
    nameForReaders(filter, Text::tr("Filter"));
    QObject::connect(filter, &QLineEdit::textChanged, rows,
                     &QSortFilterProxyModel::setFilterFixedString);
}

} // namespace dam::ui
