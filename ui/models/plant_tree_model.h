#pragma once

#include "plant/plant.h"
#include "ui/widgets/theme.h"

#include <QAbstractItemModel>

namespace dam::ui {

/// How a module is doing, as a word, a shape and a colour.
struct StatusBadge
{
    Text word;
    QString icon;
    Tone tone = Tone::Plain;

    static StatusBadge of(const PlantModule &module);
};

/// The overview, and then lines and gateways, each with its modules. Ethernet modules share one
/// heading.
class PlantTreeModel final : public QAbstractItemModel
{
    Q_OBJECT

public:
    explicit PlantTreeModel(Plant &plant, QObject *parent = nullptr);

    PlantModule *moduleAt(const QModelIndex &index) const;
    /// For the heading of a line.
    QList<PlantModule *> modulesUnder(const QModelIndex &index) const;
    QModelIndex indexOf(const PlantModule *module) const;
    /// Invalid while there is no module.
    QModelIndex overviewIndex() const { return index(0, 0); }

    using QObject::parent;
    QModelIndex index(int row, int column, const QModelIndex &parent = {}) const override;
    QModelIndex parent(const QModelIndex &child) const override;
    int rowCount(const QModelIndex &parent = {}) const override;
    int columnCount(const QModelIndex & /*parent*/ = {}) const override { return 2; }
    QVariant data(const QModelIndex &index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex &index) const override;

private:
    struct Group
    {
        Endpoint line; ///< empty for the overview and for Ethernet modules
        QList<PlantModule *> modules;
    };

    void insert(PlantModule *module);
    void take(const PlantModule *module);
    void refresh();
    int addGroup(const Endpoint &line);
    void removeGroup(int row);
    QVariant groupData(const QModelIndex &index, int role) const;

    std::vector<std::unique_ptr<Group>> m_groups;
};

} // namespace dam::ui
