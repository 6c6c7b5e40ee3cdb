#pragma once

#include "ui/widgets/table_commands.h"

#include <QTreeView>

namespace dam::ui {

/// A flat table that can be filtered, copied and exported, and says what to do next while it is
/// empty. Row numbers are those of its model, whatever the filter hides.
class TableView final : public QTreeView
{
    Q_OBJECT

public:
    /// Takes ownership of a model that has no parent. The model must be a SheetSource.
    TableView(QAbstractItemModel *model, const Text &name, Text whenEmpty);

    TableCommands &commands() const { return *m_commands; }
    void setEmptyText(const Text &text);
    /// For sentences: cells wrap, and the rows grow.
    void wrapCells();
    /// For a log: new rows are scrolled to, until the user scrolls away from the end.
    void followEnd();

    void fitColumns();
    /// The first row of the selection, or -1.
    int selectedRow() const { return m_commands->selectedRows().value(0, -1); }
    /// Clears the filter, and scrolls there.
    void showRow(int row);
    void selectFirstRow() { setCurrentIndex(model()->index(0, 0)); }

protected:
    void paintEvent(QPaintEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;

private:
    void shareWidth();

    TableCommands *m_commands = nullptr;
    Text m_whenEmpty;
    QList<int> m_wantedWidths;
    bool m_isFollowing = true;
};

} // namespace dam::ui
