#include "ui/widgets/table_view.h"

#include "ui/widgets/kit.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QPainter>
#include <QResizeEvent>
#include <QScrollBar>
#include <QSortFilterProxyModel>
#include <QStyledItemDelegate>

namespace dam::ui {

namespace {

/// Rows with some air, and as tall in English as in Chinese.
class RoomyRows final : public QStyledItemDelegate
{
public:
    explicit RoomyRows(QTreeView *view)
        : QStyledItemDelegate(view)
        , m_view(view)
    {
    }

    QSize sizeHint(const QStyleOptionViewItem &option, const QModelIndex &index) const override
    {
        const QFontMetrics &font = option.fontMetrics;
        const QString text = index.data().toString();
        int height = font.height();
        if (m_view->wordWrap()) {
            const QRect room(0, 0, m_view->columnWidth(index.column()) - Spacing::wide, 0);
            height = std::max(height, font.boundingRect(room, Qt::TextWordWrap, text).height());
        }
        return {font.horizontalAdvance(text), height + Spacing::usual};
    }

private:
    const QTreeView *m_view;
};

/// Keeps the rows that have each word in some cell.
class WordFilter final : public QSortFilterProxyModel
{
public:
    using QSortFilterProxyModel::QSortFilterProxyModel;

    void setWords(const QString &words)
    {
        m_words = words.simplified().split(u' ', Qt::SkipEmptyParts);
        invalidateRowsFilter();
    }

protected:
    bool filterAcceptsRow(int row, const QModelIndex & /*parent*/) const override
    {
        QString cells;
        for (int i = 0; !m_words.isEmpty() && i < sourceModel()->columnCount(); ++i)
            cells += sourceModel()->index(row, i).data().toString() + u' ';
        return std::ranges::all_of(m_words, [&](const QString &word) {
            return cells.contains(word, Qt::CaseInsensitive);
        });
    }

private:
    QStringList m_words;
};

} // namespace

TableView::TableView(QAbstractItemModel *model, const Text &name, Text whenEmpty)
    : m_whenEmpty(std::move(whenEmpty))
{
    auto *filtered = new WordFilter(this);
    filtered->setSourceModel(model);
    if (!model->parent())
        model->setParent(this);
    QTreeView::setModel(filtered);
    m_commands = new TableCommands(this, dynamic_cast<SheetSource &>(*model));
    connect(m_commands->filterBox(), &QLineEdit::textChanged, filtered, &WordFilter::setWords);

    nameForReaders(this, name);
    setItemDelegate(new RoomyRows(this));
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setEditTriggers(NoEditTriggers);
    setSelectionMode(ExtendedSelection);
    header()->setResizeContentsPrecision(100);
    header()->setMinimumSectionSize(Spacing::section);
    bindTo(this, [this] { fitColumns(); });
}

void TableView::setEmptyText(const Text &text)
{
    m_whenEmpty = text;
    viewport()->update();
}

void TableView::wrapCells()
{
    setWordWrap(true);
    setUniformRowHeights(false);
    setVerticalScrollMode(ScrollPerPixel);
    connect(header(), &QHeaderView::sectionResized, this, [this] { scheduleDelayedItemsLayout(); });
}

void TableView::followEnd()
{
    QScrollBar *bar = verticalScrollBar();
    connect(bar, &QScrollBar::valueChanged, this,
            [this, bar](int value) { m_isFollowing = value >= bar->maximum(); });
    // A banner that takes some of its height moves the end away too.
    connect(bar, &QScrollBar::rangeChanged, this, [this, bar] {
        if (m_isFollowing)
            bar->setValue(bar->maximum());
    });
    connect(model(), &QAbstractItemModel::rowsInserted, this,
            [this](const QModelIndex &, int first) {
                constexpr int rowsThatSetWidths = 40;
                if (first < rowsThatSetWidths)
                    fitColumns();
                if (m_isFollowing)
                    scrollToBottom();
            });
}

void TableView::showRow(int row)
{
    m_commands->filterBox()->clear();
    m_isFollowing = false;
    setCurrentIndex(model()->index(row, 0));
    scrollTo(currentIndex(), PositionAtCenter);
}

void TableView::fitColumns()
{
    constexpr int widest = 420;
    m_wantedWidths.clear();
    for (int i = 0; i < model()->columnCount(); ++i) {
        const int content = std::max(sizeHintForColumn(i) + Spacing::section,
                                     header()->sectionSizeHint(i) + Spacing::tight);
        m_wantedWidths.append(isColumnHidden(i) ? 0 : std::min(content, widest));
    }
    shareWidth();
}

// Where room is short, the widest columns give way first. Each cell has its text as a tooltip.
void TableView::shareWidth()
{
    const auto totalWithin = [this](int limit) {
        int total = 0;
        for (const int width : std::as_const(m_wantedWidths))
            total += std::min(width, limit);
        return total;
    };
    int limit = viewport()->width();
    while (limit > header()->minimumSectionSize() && totalWithin(limit) > viewport()->width())
        limit -= Spacing::tight;
    for (int i = 0; i < m_wantedWidths.size(); ++i) {
        if (!isColumnHidden(i))
            setColumnWidth(i, std::min(m_wantedWidths[i], limit));
    }
    updateGeometries();
}

void TableView::resizeEvent(QResizeEvent *event)
{
    if (event->size().width() != event->oldSize().width())
        shareWidth();
    QTreeView::resizeEvent(event);
}

void TableView::paintEvent(QPaintEvent *event)
{
    QTreeView::paintEvent(event);
    if (model()->rowCount() > 0)
        return;
    Text hint = m_whenEmpty;
    if (!m_commands->filterBox()->text().isEmpty())
        hint = Text::tr("No row fits the filter.");
    QPainter painter(viewport());
    painter.setPen(colourOf(Tone::Quiet));
    painter.drawText(viewport()->rect().adjusted(Spacing::wide, 0, -Spacing::wide, 0),
                     Qt::AlignCenter | Qt::TextWordWrap, hint.toString());
}

} // namespace dam::ui
