#pragma once

#include "plant/plant.h"
#include "ui/overview/channel_cells.h"

#include "ui/widgets/table_commands.h"
#include <QAbstractTableModel>

namespace dam::ui {

/// A row for each channel of a plant, or of one module. Cells are worded only when a view asks, and
/// trouble is judged a few modules at a time, so thousands of rows never hold up the window.
class ChannelModel final : public QAbstractTableModel, public SheetSource
{
    Q_OBJECT

public:
    static constexpr int fillRole = Qt::UserRole;

    ChannelModel(Plant &plant, PlantModule *only, QObject *parent);

    /// Of the rows that pass the filters, in their order.
    PlantChannel channelAt(int row) const { return m_rows[m_shown[row]].channel; }
    qsizetype channelCount() const { return m_rows.size(); }
    int countOf(Trouble trouble) const;
    /// Each word must be in the tag, the description, the module's name, place or model, or the
    /// channel's name.
    void setFilter(const QString &words, std::optional<Trouble> trouble);
    /// One that is in trouble is shown even so.
    void setHidesUnused(bool isOn);
    Sheet sheetOf(const QList<int> &rows) const override;
    /// Takes in what has happened since the last call.
    void catchUp();

    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex &parent = {}) const override;
    QVariant data(const QModelIndex &index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;
    bool setData(const QModelIndex &index, const QVariant &value, int role) override;
    void sort(int column, Qt::SortOrder order) override;

signals:
    void refused(const dam::Error &error);
    /// A tag was typed that another channel has.
    void tagRepeated(const QString &tag);
    /// A value was typed for an output.
    void outputTyped(const dam::PlantChannel &channel, const QString &value);

private:
    struct Row
    {
        PlantChannel channel;
        QString searchText;
        Troubles troubles;
        bool isUnused = false;
    };

    void connectTo(PlantModule *module);
    void dropRows();
    void rebuild();
    bool judge(PlantModule *module);
    void describe(PlantModule *module);
    bool hasRepeatedTag(const Row &row) const;
    /// What is wrong or in doubt about a cell. Empty if nothing is.
    Text remarkOn(const Row &row, Column column) const;
    QVariant colourOfCell(const Row &row, Column column) const;
    bool isSwitch(const QModelIndex &index) const;
    bool passes(const Row &row) const;
    void sortRows();
    void relayout();

    Plant &m_plant;
    PlantModule *const m_only;
    QList<Row> m_rows;
    QHash<const PlantModule *, qsizetype> m_firstRows;
    QList<int> m_order; ///< all of m_rows, sorted
    QList<int> m_shown;
    bool m_needsRebuild = true;
    QList<PlantModule *> m_unjudged;
    QStringList m_words;
    std::optional<Trouble> m_trouble;
    bool m_hidesUnused = false;
    QSet<QString> m_repeatedTags;
    bool m_hasNewLabels = true;
    int m_sortColumn = -1;
    Qt::SortOrder m_sortOrder = Qt::AscendingOrder;
};

} // namespace dam::ui
