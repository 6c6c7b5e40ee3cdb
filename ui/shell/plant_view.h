#pragma once

#include "ui/shared/session.h"

#include "plant/channel_state.h"
#include <QSplitter>

class QStackedWidget;

namespace dam::ui {

class ChannelPanel;
class ModulePage;
class PlantTree;
class PlantTreeModel;

/// The tree of lines and modules, beside the overview or the chosen module's page.
class PlantView final : public QSplitter
{
    Q_OBJECT

public:
    /// `welcome` is shown while there is no module.
    PlantView(Session &session, QWidget *welcome);

    /// Null on the overview.
    PlantModule *current() const { return m_current; }
    void choose(PlantModule *module);
    /// With its value selected.
    void goTo(const PlantChannel &channel);
    void showOverview();
    QWidget *tree() const;

signals:
    void currentChanged();
    /// The user has asked for a module or the overview, from whichever page.
    void wanted();
    void trendWanted();
    void recordingWanted();

private:
    void showOverviewPage();
    void showRow(const QModelIndex &row);
    void showUsualPage();
    void showPage(PlantModule *module);
    void followNewHost(PlantModule &module);
    void dropPage(const PlantModule *module);

    Session &m_session;
    PlantTreeModel *m_model;
    PlantTree *m_tree;
    QStackedWidget *m_stack;
    ChannelPanel *m_overview;
    QHash<const PlantModule *, ModulePage *> m_pages;
    PlantModule *m_current = nullptr;
};

} // namespace dam::ui
