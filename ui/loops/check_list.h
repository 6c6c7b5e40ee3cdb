#pragma once

#include "loops/check_book.h"
#include "ui/models/list_model.h"
#include "ui/widgets/kit.h"

class QProgressBar;

namespace dam::ui {

class TableView;

/// The loops or the safe states of the plant, and how far they are proved.
class CheckList final : public QWidget
{
    Q_OBJECT

public:
    /// `controls` stand above the table.
    CheckList(CheckKind kind, const QList<Part> &controls);

    void setItems(const CheckItems &items);
    const CheckItems &items() const { return m_model->rows(); }
    CheckItems selectedItems() const;
    /// Moves on to the next one that is shown, and is open or stale.
    void selectNextToDo();
    TableView *view() const { return m_view; }

signals:
    /// By Enter, or a double click.
    void activated();

private:
    ListModel<CheckItem> *m_model;
    TableView *m_view;
    QProgressBar *m_bar;
    QLabel *m_progress;
};

} // namespace dam::ui
