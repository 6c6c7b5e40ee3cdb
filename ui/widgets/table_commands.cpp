#include "ui/widgets/table_commands.h"

#include "ui/widgets/kit.h"
#include "ui/widgets/prompts/file_prompts.h"
#include "ui/widgets/prompts/progress_dialog.h"

#include <QAbstractItemView>
#include <QAbstractProxyModel>
#include <QApplication>
#include <QClipboard>
#include <QKeyEvent>

namespace dam::ui {

namespace {

constexpr int filterWidth = 240;

} // namespace

TableCommands::TableCommands(QAbstractItemView *view, const SheetSource &source)
    : QObject(view)
    , m_view(view)
    , m_filter(makeLineEdit({}, Text::tr("Filter")))
    , m_export([this, &source] {
        exportSheet(m_view, m_view->accessibleName(), source.sheetOf(shownRows()));
    })
{
    nameForReaders(m_filter, Text::tr("Filter"));
    m_filter->setClearButtonEnabled(true);
    m_filter->setMaximumWidth(filterWidth);
    m_filter->setParent(view);
    m_filter->hide();
    m_filter->installEventFilter(this);
    view->installEventFilter(this);

    m_copy = makeAction(this, Text::tr("Copy"), [this, &source] {
        QApplication::clipboard()->setText(clipboardTextOf(source.sheetOf(selectedRows())));
    });
    m_copy->setShortcut(QKeySequence::Copy);
    m_copy->setShortcutContext(Qt::WidgetShortcut);
    const auto enableCopy = [this] {
        m_copy->setEnabled(m_view->selectionModel()->hasSelection());
    };
    enableCopy();
    connect(view->selectionModel(), &QItemSelectionModel::selectionChanged, this, enableCopy);
    connect(view->model(), &QAbstractItemModel::modelReset, this, enableCopy);

    view->addAction(m_copy);
    view->addAction(makeAction(this, Text::tr("Filter"), [this] { startFiltering(); }));
    view->addAction(makeAction(this, Text::tr("Export…"), [this] { m_export(); }));
    offerActionsAsContextMenu(view);
}

QLayout *TableCommands::makeTools()
{
    QToolButton *copy = makeIconButton(u"copy"_s, Text::tr("Copy"), [this] { m_copy->trigger(); });
    copy->setEnabled(m_copy->isEnabled());
    connect(m_copy, &QAction::enabledChanged, copy, &QWidget::setEnabled);
    QToolButton *save = makeIconButton(u"export"_s, Text::tr("Export…"), [this] { m_export(); });
    m_isFilterFloating = false;
    QWidget *filter = widgetWithoutMargins(row({m_filter}));
    m_filter->show();
    QHBoxLayout *tools = row({filter, copy, save});
    tools->setSpacing(Spacing::tight);
    return tools;
}

int TableCommands::sourceRowOf(int row) const
{
    if (const auto *proxy = qobject_cast<QAbstractProxyModel *>(m_view->model()))
        return proxy->mapToSource(proxy->index(row, 0)).row();
    return row;
}

QList<int> TableCommands::selectedRows() const
{
    // QItemSelectionModel::selectedRows() is slow for thousands of rows.
    QList<int> rows;
    for (const QItemSelectionRange &range : m_view->selectionModel()->selection()) {
        for (int row = range.top(); range.isValid() && row <= range.bottom(); ++row)
            rows.append(sourceRowOf(row));
    }
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    return rows;
}

QList<int> TableCommands::shownRows() const
{
    QList<int> rows(m_view->model()->rowCount());
    for (int row = 0; row < rows.size(); ++row)
        rows[row] = sourceRowOf(row);
    return rows;
}

void TableCommands::startFiltering()
{
    placeFilter();
    m_filter->show();
    m_filter->setFocus();
}

void TableCommands::placeFilter()
{
    if (!m_isFilterFloating)
        return;
    QRect place({}, QSize(filterWidth, m_filter->sizeHint().height()));
    place.moveBottomRight(m_view->viewport()->geometry().bottomRight()
                          - QPoint(Spacing::tight, Spacing::tight));
    m_filter->setGeometry(place);
    m_filter->raise();
}

bool TableCommands::takeKeyInFilter(const QKeyEvent &key)
{
    if (key.key() == Qt::Key_Escape)
        m_filter->clear();
    const bool leaves =
        QList<int>{Qt::Key_Escape, Qt::Key_Down, Qt::Key_Return, Qt::Key_Enter}.contains(key.key());
    if (leaves)
        m_view->setFocus();
    return leaves;
}

bool TableCommands::takeKeyInTable(const QKeyEvent &key)
{
    const bool isTyping = !key.text().isEmpty() && key.text().front().isLetterOrNumber()
                          && !key.modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier);
    if (isTyping) {
        startFiltering();
        m_filter->setText(key.text());
    }
    return isTyping;
}

bool TableCommands::eventFilter(QObject *watched, QEvent *event)
{
    const bool isInFilter = watched == m_filter;
    if (event->type() == QEvent::KeyPress) {
        const auto &key = *static_cast<QKeyEvent *>(event);
        return isInFilter ? takeKeyInFilter(key) : takeKeyInTable(key);
    }
    if (event->type() == QEvent::Resize && !isInFilter)
        QMetaObject::invokeMethod(this, &TableCommands::placeFilter, Qt::QueuedConnection);
    if (event->type() == QEvent::FocusOut && isInFilter && m_isFilterFloating
        && m_filter->text().isEmpty())
        m_filter->hide();
    return false;
}

void exportSheet(const PromptContext &context, const QString &suggestion, const Sheet &sheet)
{
    askFileToSave(context, tableFiles(), suggestion, [context, sheet](const QString &path) {
        saveOnWorker(context, [path, sheet](const Progress &progress) {
            return saveSheet(path, sheet, progress);
        });
    });
}

} // namespace dam::ui
