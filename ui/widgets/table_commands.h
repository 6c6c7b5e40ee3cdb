#pragma once

#include "table/sheet.h"
#include "ui/widgets/prompts/prompt.h"

#include <QObject>

class QAbstractItemView;
class QAction;
class QKeyEvent;
class QLayout;
class QLineEdit;

namespace dam::ui {

/// A model whose rows can be copied and exported.
class SheetSource
{
public:
    SheetSource() = default;
    virtual ~SheetSource() = default;
    Q_DISABLE_COPY_MOVE(SheetSource)

    /// The sheet is read on another thread.
    virtual Sheet sheetOf(const QList<int> &rows) const = 0;
};

/// Filter, Copy and Export, for every table of the window. They are in its context menu, and typing
/// in the table goes to the filter.
class TableCommands final : public QObject
{
    Q_OBJECT

public:
    /// The view's model is `source`, or a proxy of it.
    TableCommands(QAbstractItemView *view, const SheetSource &source);

    /// Floats over the table while it is in use, unless makeTools() has taken it.
    QLineEdit *filterBox() const { return m_filter; }
    /// The filter and the two buttons, for a row above the table.
    QLayout *makeTools();
    /// For a table whose export is more than the rows that it shows.
    void setExport(const std::function<void()> &exportAll) { m_export = exportAll; }

    /// Of `source`, from the top down.
    QList<int> selectedRows() const;
    QList<int> shownRows() const;

protected:
    bool eventFilter(QObject *watched, QEvent *event) override;

private:
    int sourceRowOf(int row) const;
    void startFiltering();
    void placeFilter();
    bool takeKeyInFilter(const QKeyEvent &key);
    bool takeKeyInTable(const QKeyEvent &key);

    QAbstractItemView *m_view;
    QLineEdit *m_filter;
    bool m_isFilterFloating = true;
    QAction *m_copy = nullptr;
    std::function<void()> m_export;
};

/// Asks where, and saves behind a progress dialog.
void exportSheet(const PromptContext &context, const QString &suggestion, const Sheet &sheet);

} // namespace dam::ui
