#include "ui/widgets/table_view.h"

#include "ui/widgets/kit.h"

#include <QHeaderView>
#include <QPainter>
#include <QStyledItemDelegate>

namespace dam::ui {

namespace {

/// Rows with some air, and as tall in English as in Chinese.
class RoomyRows final : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        return {QStyledItemDelegate::sizeHint(option, index).width(),
                option.fontMetrics.height() + 6};
    }
};

} // namespace

TableView::TableView(QAbstractItemModel *model, const Text &name, Text whenEmpty)
    : m_whenEmpty(std::move(whenEmpty))
{
    if (!model->parent())
        model->setParent(this);
    QTreeView::setModel(model);
    nameForReaders(this, name);
    setItemDelegate(new RoomyRows(this));
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setEditTriggers(NoEditTriggers);
    header()->setResizeContentsPrecision(100);
    bindTo(this, [this] { fitColumns(); });
}

void TableView::setEmptyText(const Text &text)
{
    m_whenEmpty = text;
    viewport()->update();
}

void TableView::fitColumns()
{
    constexpr int padding = 12;
    constexpr int widest = 420;
    for (int i = 0; i < model()->columnCount() - 1; ++i)
        setColumnWidth(
            i, std::min(std::max(sizeHintForColumn(i), header()->sectionSizeHint(i)) + padding,
                        widest));
}

int TableView::selectedRow() const
{
    return selectionModel()->selectedRows().value(0).row();
}

void TableView::paintEvent(QPaintEvent *event)
{
    QTreeView::paintEvent(event);
    if (model()->rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(viewport()->rect().adjusted(12, 0, -12, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     m_whenEmpty.toString());
}

} // namespace dam::ui
