#include "ui/shell/plant_tree.h"

#include "listen/listening.h"
#include "ui/listen/listen_dialogs.h"
#include "ui/listen/listen_panel.h"
#include "ui/plant/plant_commands.h"
#include "ui/plant/port_dialog.h"
#include "ui/widgets/kit.h"

#include <QContextMenuEvent>
#include <QHeaderView>
#include <QMenu>

namespace dam::ui {

PlantTree::PlantTree(Session &session, PlantTreeModel *model)
    : m_session(session)
    , m_model(model)
{
    model->setParent(this);
    QTreeView::setModel(model);
    nameForReaders(this, Text::tr("Modules"));
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setIndentation(Spacing::tight);
    setItemsExpandable(false);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    header()->setStretchLastSection(false);
    header()->setSectionResizeMode(0, QHeaderView::Stretch);
    header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    header()->setResizeContentsPrecision(0);
    connect(model, &QAbstractItemModel::rowsInserted, this,
            [this](const QModelIndex &parent, int first) {
                if (parent.isValid() && first == 0) {
                    expand(parent);
                    setFirstColumnSpanned(parent.row(), {}, true);
                }
            });
}

void PlantTree::contextMenuEvent(QContextMenuEvent *event)
{
    const QModelIndex index =
        event->reason() == QContextMenuEvent::Keyboard ? currentIndex() : indexAt(event->pos());
    PlantModule *module = m_model->moduleAt(index);
    if (!module && m_model->modulesUnder(index).isEmpty())
        return;
    auto *menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    if (module) {
        emit menuWanted(module);
        menu->addActions(actions());
    } else {
        fillLineMenu(menu, index);
    }
    menu->popup(event->globalPos());
}

// A module may go while the menu is open, so each action looks at the line anew.
void PlantTree::fillLineMenu(QMenu *menu, const QPersistentModelIndex &line)
{
    const QList<PlantModule *> modules = m_model->modulesUnder(line);
    addMenuAction(
        menu, areConnected(modules) ? Text::tr("Disconnect") : Text::tr("Connect"),
        [this, line] { toggleConnection(this, m_session.plant, m_model->modulesUnder(line)); });
    const Endpoint endpoint = modules.first()->line().endpoint();
    if (m_session.listening.listenerOf(endpoint))
        addMenuAction(menu, Text::tr("Show the line"),
                      [this, endpoint] { ListenPanel::showFor(m_session, endpoint); });
    else if (checkAudible(modules.first()->entry().target))
        addMenuAction(menu, Text::tr("Listen to a line…"),
                      [this, endpoint] { askToListen(this, m_session, endpoint); });
    if (endpoint.isSerial())
        addMenuAction(menu, Text::tr("Ports…"), [this] { changePorts(this, m_session.plant); });
}

} // namespace dam::ui
