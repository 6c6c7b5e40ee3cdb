#pragma once

#include "ui/models/plant_tree_model.h"
#include "ui/shared/session.h"

#include <QTreeView>

class QMenu;

namespace dam::ui {

/// Lines and their modules. A module's context menu has the tree's actions, and a line has its own.
class PlantTree final : public QTreeView
{
    Q_OBJECT

public:
    PlantTree(Session &session, PlantTreeModel *model);

signals:
    /// Before its menu opens, whose actions are for the module on show.
    void menuWanted(dam::PlantModule *module);

protected:
    void contextMenuEvent(QContextMenuEvent *event) override;

private:
    void fillLineMenu(QMenu *menu, const QPersistentModelIndex &line);

    Session &m_session;
    PlantTreeModel *m_model;
};

} // namespace dam::ui
