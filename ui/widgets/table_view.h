#pragma once

#include "base/text.h"

#include <QTreeView>

namespace dam::ui {

/// A table or tree that says what to do next while it is empty.
class TableView final : public QTreeView
{
    Q_OBJECT

public:
    /// Takes ownership of a model that has no parent.
    TableView(QAbstractItemModel *model, const Text &name, Text whenEmpty);

    void setEmptyText(const Text &text);
    void fitColumns();
    /// The row of the selection, or -1.
    int selectedRow() const;

protected:
    void paintEvent(QPaintEvent *event) override;

private:
    Text m_whenEmpty;
};

} // namespace dam::ui
