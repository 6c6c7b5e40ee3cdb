#include "ui/overview/channel_table.h"

#include "ui/widgets/binding.h"
#include "ui/widgets/kit.h"
#include "ui/widgets/theme.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QSet>
#include <QStyledItemDelegate>
#include <numeric>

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
        QColor colour = accentColour();
        QRect bar(option.rect.left() + Spacing::usual, option.rect.bottom() - 3,
                  option.rect.width() - 2 * Spacing::usual, 3);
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
        const bool isOutput =
            Column(index.column()) == Column::Value || Column(index.column()) == Column::Signal;
        if (!edit->isModified() || (isOutput && !m_isEntered))
            return;
        edit->setModified(false);
        model->setData(index, edit->text());
    }

protected:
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

ChannelTable::ChannelTable(ChannelModel &model, bool showsModules)
    : m_model(model)
    , m_showsModules(showsModules)
{
    QTableView::setModel(&model);
    nameForReaders(this, Text::tr("Channels"));
    m_commands = new TableCommands(this, model);
    setItemDelegate(new ChannelDelegate(this));
    setSelectionBehavior(SelectRows);
    setEditTriggers(SelectedClicked | EditKeyPressed);
    setTabKeyNavigation(false);
    setShowGrid(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setWordWrap(false);
    verticalHeader()->hide();
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + Spacing::wide);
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

// A narrow window leaves out the columns that matter least, and never scrolls sideways.
void ChannelTable::shareWidth()
{
    // In widths of a digit, as each column's usual content needs.
    constexpr std::array<int, channelColumnCount> needs{11, 18, 15, 12, 12, 16, 13, 13, 14, 13, 17};
    constexpr std::array expendable{Column::Scale,  Column::PowerUp, Column::OnLoss,
                                    Column::Signal, Column::Range,   Column::Description};
    const double narrowest = 0.88 * fontMetrics().horizontalAdvance(u'0');
    std::array<int, channelColumnCount> shares = needs;
    if (!m_showsModules)
        shares.at(size_t(Column::Module)) = 0;
    const auto unit = [&] {
        return viewport()->width() / std::reduce(shares.begin(), shares.end(), 0.0);
    };
    for (const Column column : expendable) {
        // An output of a large module is typed into its signal.
        if (unit() < narrowest && (m_showsModules || column != Column::Signal))
            shares.at(size_t(column)) = 0;
    }
    for (int i = 0; i < channelColumnCount; ++i) {
        setColumnHidden(i, shares.at(size_t(i)) == 0);
        if (!isColumnHidden(i))
            setColumnWidth(i, int(unit() * shares.at(size_t(i))));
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
    QList<PlantChannel> channels;
    for (const int row : m_commands->selectedRows())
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
