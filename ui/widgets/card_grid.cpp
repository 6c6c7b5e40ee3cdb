#include "ui/widgets/card_grid.h"
#include "ui/widgets/theme.h"

namespace dam::ui {

namespace {

constexpr int cardGap = Spacing::usual;

} // namespace

CardGrid::CardGrid(int leastColumnWidth, const QList<QWidget *> &cards)
    : m_leastColumnWidth(leastColumnWidth)
{
    setContentsMargins({});
    for (QWidget *card : cards)
        addWidget(card);
}

CardGrid::~CardGrid()
{
    qDeleteAll(m_items);
}

QSize CardGrid::minimumSize() const
{
    QSize size(m_leastColumnWidth, 0);
    for (const QLayoutItem *item : m_items)
        size = size.expandedTo(item->minimumSize());
    return size;
}

void CardGrid::setGeometry(const QRect &rect)
{
    QLayout::setGeometry(rect);
    arrange(rect, true);
}

int CardGrid::arrange(const QRect &rect, bool isMoving) const
{
    QList<QLayoutItem *> shown = m_items;
    shown.removeIf([](const QLayoutItem *item) { return item->isEmpty(); });
    if (shown.isEmpty())
        return 0;
    const int cards = int(shown.size());
    const int fitting = std::max((rect.width() + cardGap) / (minimumSize().width() + cardGap), 1);
    const int rows = (cards + fitting - 1) / fitting;
    const int columns = (cards + rows - 1) / rows;
    const int width = (rect.width() + cardGap) / columns - cardGap;

    int top = rect.top();
    for (int first = 0; first < cards; first += columns) {
        const QList<QLayoutItem *> items = shown.mid(first, columns);
        int height = 0;
        for (const QLayoutItem *item : items)
            height = std::max(height, item->hasHeightForWidth() ? item->heightForWidth(width)
                                                                : item->sizeHint().height());
        for (int i = 0; isMoving && i < items.size(); ++i)
            items[i]->setGeometry({rect.left() + i * (width + cardGap), top, width, height});
        top += height + cardGap;
    }
    return top - cardGap - rect.top();
}

} // namespace dam::ui
