#pragma once

#include "ui/models/list_model.h"
#include "ui/shell/go_to_index.h"

#include <QLineEdit>

class QCompleter;
class QMenuBar;

namespace dam::ui {

/// Lists what fits as the user types, and Enter takes the marked one.
class GoToBox final : public QLineEdit
{
    Q_OBJECT

public:
    GoToBox(const Plant &plant, const QMenuBar &menus);

signals:
    /// With no channel, for the module itself.
    void chosen(const dam::PlantChannel &channel);

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    void search();
    void goTo(const QModelIndex &index);

    const Plant &m_plant;
    const QMenuBar &m_menus;
    /// Made for the first letter of each search.
    std::optional<GoToIndex> m_index;
    ListModel<Destination> *m_found;
    QCompleter *m_completer;
};

} // namespace dam::ui
