#pragma once

#include "ui/widgets/kit.h"
#include "ui/widgets/theme.h"

#include "ui/widgets/table_commands.h"
#include <QAbstractTableModel>

namespace dam::ui {

/// A flat table over a list of values, whose cells are worded only when a view asks for them.
template <typename Row>
class ListModel final : public QAbstractTableModel, public SheetSource
{
public:
    using CellOf = std::function<Text(const Row &, int column)>;
    using ToneOf = std::function<Tone(const Row &)>;

    ListModel(QList<Text> headings, CellOf cellOf, ToneOf toneOf = {})
        : m_headings(std::move(headings))
        , m_cellOf(std::move(cellOf))
        , m_toneOf(std::move(toneOf))
    {
        onLanguage(this, [this] {
            if (!m_headings.isEmpty())
                emit headerDataChanged(Qt::Horizontal, 0, columnCount() - 1);
            refresh();
        });
    }

    const QList<Row> &rows() const { return m_rows; }

    /// For long tables whose cells need nothing but their row: an export then words them off the
    /// window's thread.
    ListModel *markSelfContained()
    {
        m_isSelfContained = true;
        return this;
    }

    Sheet sheetOf(const QList<int> &rows) const override
    {
        const auto rowAt = [rows, all = m_rows, cellOf = m_cellOf,
                            columns = columnCount()](qsizetype row) {
            QStringList cells;
            for (int i = 0; i < columns; ++i)
                cells.append(cellOf(all[rows[row]], i).toString());
            return cells;
        };
        if (m_isSelfContained)
            return {wordsOf(m_headings), rows.size(), rowAt};
        QList<QStringList> worded;
        for (qsizetype row = 0; row < rows.size(); ++row)
            worded.append(rowAt(row));
        return Sheet::of(m_headings, worded);
    }

    void setHeadings(const QList<Text> &headings)
    {
        beginResetModel();
        m_headings = headings;
        endResetModel();
    }

    /// As many rows as before keep the selection and the scroll position.
    void setRows(const QList<Row> &rows)
    {
        const bool isReset = rows.size() != m_rows.size();
        if (isReset)
            beginResetModel();
        m_rows = rows;
        if (isReset)
            endResetModel();
        else
            refresh();
    }

    /// Drops the oldest rows beyond `capacity`.
    void append(const QList<Row> &rows, qsizetype capacity = std::numeric_limits<int>::max())
    {
        if (rows.isEmpty())
            return;
        beginInsertRows({}, rowCount(), rowCount() + int(rows.size()) - 1);
        m_rows += rows;
        endInsertRows();
        if (const qsizetype surplus = m_rows.size() - capacity; surplus > 0) {
            beginRemoveRows({}, 0, int(surplus) - 1);
            m_rows.remove(0, surplus);
            endRemoveRows();
        }
    }

    /// Removes the last row that fits, if there is one.
    void removeLast(const std::function<bool(const Row &)> &fits)
    {
        for (int i = rowCount() - 1; i >= 0; --i) {
            if (!fits(m_rows[i]))
                continue;
            beginRemoveRows({}, i, i);
            m_rows.removeAt(i);
            endRemoveRows();
            return;
        }
    }

    /// For cells that depend on more than their row.
    void refresh()
    {
        if (!m_rows.isEmpty())
            emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }

    int rowCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_rows.size());
    }
    int columnCount(const QModelIndex &parent = {}) const override
    {
        return parent.isValid() ? 0 : int(m_headings.size());
    }

    QVariant headerData(int section, Qt::Orientation orientation, int role) const override
    {
        return orientation == Qt::Horizontal && role == Qt::DisplayRole
                   ? m_headings.value(section).toString()
                   : QVariant();
    }

    QVariant data(const QModelIndex &index, int role) const override
    {
        if (!index.isValid())
            return {};
        const Row &entry = m_rows[index.row()];
        if (role == Qt::DisplayRole)
            return m_cellOf(entry, index.column()).toString();
        if (role == Qt::ToolTipRole)
            return plainTip(m_cellOf(entry, index.column()));
        const Tone tone = m_toneOf && role == Qt::ForegroundRole ? m_toneOf(entry) : Tone::Plain;
        return tone == Tone::Plain ? QVariant() : colourOf(tone);
    }

private:
    QList<Text> m_headings;
    CellOf m_cellOf;
    ToneOf m_toneOf;
    QList<Row> m_rows;
    bool m_isSelfContained = false;
};

struct TextRow
{
    QList<Text> cells;
    Tone tone = Tone::Plain;
};

using TextModel = ListModel<TextRow>;

inline TextModel *makeTextModel(const QList<Text> &headings)
{
    auto *model = new TextModel(
        headings, [](const TextRow &entry, int index) { return entry.cells.value(index); },
        &TextRow::tone);
    return model->markSelfContained();
}

} // namespace dam::ui
