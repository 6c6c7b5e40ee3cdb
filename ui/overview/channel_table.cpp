#include "ui/overview/channel_table.h"

#include "ui/widgets/binding.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QSet>
#include <QStyledItemDelegate>

namespace dam::ui {

namespace {

/// Draws a bar under a value. It hands on only what was typed, and an output's value only on Enter.
class ChannelDelegate final : public QStyledItemDelegate
{
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    void paint(QPainter *painter, const QStyleOptionViewItem &option,
               const QModelIndex &index) const override
    {
        QStyledItemDelegate::paint(painter, option, index);
        const QVariant fill = index.data(ChannelModel::fillRole);
        if (!fill.isValid())
            return;
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        QColor colour =
            isSelected ? option.palette.color(QPalette::HighlightedText) : colourOf(Tone::Notice);
        QRect bar(option.rect.left() + 4, option.rect.bottom() - 3, option.rect.width() - 18, 3);
        colour.setAlpha(45);
        painter->fillRect(bar, colour);
        bar.setWidth(qRound(bar.width() * fill.toDouble()));
        colour.setAlpha(255);
        painter->fillRect(bar, colour);
    }

    void setModelData(QWidget *editor, QAbstractItemModel *model,
                      const QModelIndex &index) const override
    {
        auto *edit = qobject_cast<QLineEdit *>(editor);
        const bool isOutput = Column(index.column()) == Column::Value;
        if (!edit->isModified() || (isOutput && !m_isEntered))
            return;
        edit->setModified(false);
        model->setData(index, edit->text());
    }

protected:
    void initStyleOption(QStyleOptionViewItem *option, const QModelIndex &index) const override
    {
        QStyledItemDelegate::initStyleOption(option, index);
        // Or a number would run into the next column's text.
        if (option->displayAlignment.testFlag(Qt::AlignRight))
            option->text += u'\u2003';
    }

    bool eventFilter(QObject *editor, QEvent *event) override
    {
        if (event->type() == QEvent::KeyPress) {
            const int key = static_cast<QKeyEvent *>(event)->key();
            m_isEntered = key == Qt::Key_Return || key == Qt::Key_Enter;
        }
        return QStyledItemDelegate::eventFilter(editor, event);
    }

private:
    bool m_isEntered = false;
};

} // namespace

ChannelTable::ChannelTable(ChannelModel &model)
    : m_model(model)
{
    QTableView::setModel(&model);
    nameForReaders(this, Text::tr("Channels"));
    setItemDelegate(new ChannelDelegate(this));
    setSelectionBehavior(SelectRows);
    setEditTriggers(SelectedClicked | EditKeyPressed | AnyKeyPressed);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setWordWrap(false);
    setAlternatingRowColors(true);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 9);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    horizontalHeader()->setSortIndicatorClearable(true);
    setSortingEnabled(true);

    connect(this, &QTableView::doubleClicked, this,
            [this](const QModelIndex &index) { emit chosen(m_model.channelAt(index.row())); });
    // Qt keeps a large table's "select all" by its corners, and so takes in the rows that a change
    // of the filter puts between them.
    connect(&model, &QAbstractItemModel::layoutAboutToBeChanged, this,
            [this] { m_selectedBeforeLayout = selectedChannels(); });
    connect(&model, &QAbstractItemModel::layoutChanged, this,
            [this] { selectOnly(std::exchange(m_selectedBeforeLayout, {})); });
    bindTo(this, [this] { refresh(); })->every(200ms);
}

void ChannelTable::selectOnly(const QList<PlantChannel> &channels)
{
    QSet<std::pair<const PlantModule *, const Channel *>> wanted;
    for (const PlantChannel &row : channels)
        wanted.insert({row.module, row.channel});

    QItemSelection selection;
    for (int row = 0; row < m_model.rowCount(); ++row) {
        const PlantChannel shown = m_model.channelAt(row);
        if (!wanted.contains({shown.module, shown.channel}))
            continue;
        int first = row;
        if (!selection.isEmpty() && selection.last().bottom() == row - 1)
            first = selection.takeLast().top();
        selection.select(m_model.index(first, 0), m_model.index(row, channelColumnCount - 1));
    }
    selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
}

void ChannelTable::refresh()
{
    m_model.catchUp();
    QList<ModuleOwner *> inSight;
    const int first = std::max(rowAt(0), 0);
    const int rows = viewport()->height() / verticalHeader()->defaultSectionSize() + 1;
    for (int row = first; row < std::min(first + rows, m_model.rowCount()); ++row)
        inSight.append(m_model.channelAt(row).module);
    m_attention.setModules(inSight);
    viewport()->update();
    emit refreshed();
}

void ChannelTable::shareWidth()
{
    // In widths of a digit, as each column's usual content needs.
    constexpr std::array<int, channelColumnCount> needs{10, 16, 11, 13, 14, 13, 13, 13, 17, 9};
    int total = 0;
    for (int i = 0; i < channelColumnCount; ++i)
        total += isColumnHidden(i) ? 0 : needs.at(size_t(i));
    const double unit =
        std::max(double(viewport()->width()) / total, 0.85 * fontMetrics().horizontalAdvance(u'0'));
    for (int i = 0; i < channelColumnCount; ++i) {
        if (!isColumnHidden(i))
            setColumnWidth(i, int(unit * needs.at(size_t(i))));
    }
}

bool ChannelTable::event(QEvent *event)
{
    const bool isHandled = QTableView::event(event);
    if (event->type() == QEvent::Hide)
        m_attention.setModules({});
    // F2 is also the shortcut of a module's name and tags.
    if (event->type() == QEvent::ShortcutOverride
        && static_cast<QKeyEvent *>(event)->key() == Qt::Key_F2)
        event->accept();
    return isHandled;
}

void ChannelTable::resizeEvent(QResizeEvent *event)
{
    shareWidth();
    QTableView::resizeEvent(event);
}

void ChannelTable::keyPressEvent(QKeyEvent *event)
{
    const bool isEnter = event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter;
    if (isEnter && state() != EditingState && currentIndex().isValid())
        emit chosen(m_model.channelAt(currentIndex().row()));
    else
        QTableView::keyPressEvent(event);
}

void ChannelTable::paintEvent(QPaintEvent *event)
{
    QTableView::paintEvent(event);
    if (m_model.rowCount() > 0 || m_model.channelCount() == 0)
        return;
    QPainter painter(viewport());
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(viewport()->rect(), Qt::AlignCenter,
                     Text::tr("No channel fits the filter.").toString());
}

QList<PlantChannel> ChannelTable::selectedChannels() const
{
    // selectedRows() is slow for thousands of rows.
    QList<int> rows;
    for (const QItemSelectionRange &range : selectionModel()->selection()) {
        for (int row = range.top(); range.isValid() && row <= range.bottom(); ++row)
            rows.append(row);
    }
    std::ranges::sort(rows);
    rows.erase(std::unique(rows.begin(), rows.end()), rows.end());
    QList<PlantChannel> channels;
    for (const int row : std::as_const(rows))
        channels.append(m_model.channelAt(row));
    return channels;
}

QList<PlantChannel> ChannelTable::channelsFrom(int row) const
{
    QList<PlantChannel> channels;
    for (int i = std::max(row, 0); i < m_model.rowCount(); ++i)
        channels.append(m_model.channelAt(i));
    return channels;
}

} // namespace dam::ui
