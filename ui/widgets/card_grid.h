#pragma once

#include <QLayout>

namespace dam::ui {

/// Lays out items in as many equal columns as fit, and keeps its rows evenly filled.
class CardGrid final : public QLayout
{
public:
    explicit CardGrid(int leastColumnWidth, const QList<QWidget *> &cards = {});
    ~CardGrid() override;
    Q_DISABLE_COPY_MOVE(CardGrid)

    void addItem(QLayoutItem *item) override { m_items.append(item); }
    int count() const override { return int(m_items.size()); }
    QLayoutItem *itemAt(int index) const override { return m_items.value(index); }
    QLayoutItem *takeAt(int index) override
    {
        return index >= 0 && index < count() ? m_items.takeAt(index) : nullptr;
    }

    Qt::Orientations expandingDirections() const override { return Qt::Horizontal; }
    bool hasHeightForWidth() const override { return true; }
    int heightForWidth(int width) const override { return arrange({0, 0, width, 0}, false); }
    QSize minimumSize() const override;
    QSize sizeHint() const override { return minimumSize(); }
    void setGeometry(const QRect &rect) override;

private:
    /// Returns the height.
    int arrange(const QRect &rect, bool isMoving) const;

    int m_leastColumnWidth;
    QList<QLayoutItem *> m_items;
};

} // namespace dam::ui
