#pragma once

#include "ui/overview/channel_table.h"
#include "ui/shared/session.h"

class QHBoxLayout;
class QCheckBox;
class QToolButton;

namespace dam::ui {

class Banner;

/// The table of channels with its filters and tools: the plant's overview, or a large module's
/// page.
class ChannelPanel final : public QWidget
{
    Q_OBJECT

public:
    /// With no module, it shows them all.
    ChannelPanel(Session &session, PlantModule *module);

    void select(const Channel &channel);

signals:
    void chosen(const dam::PlantChannel &channel);
    /// The session's trend has been given the selected channels.
    void trendWanted();
    void recordingWanted();

private:
    QLayout *makeFilters();
    QLayout *makeTools();
    QAction *addTool(QHBoxLayout *tools, const Text &text, const std::function<void()> &act);
    void applyFilter();
    void refresh();
    bool trendSelected();
    void paste();
    void editCurrent();

    Session &m_session;
    PlantModule *const m_module;
    ChannelModel *m_model;
    ChannelTable *m_table;
    Banner *m_banner;
    QCheckBox *m_hidesUnused = nullptr;
    QToolButton *m_all = nullptr;
    QMap<Trouble, QToolButton *> m_troubles;
    QList<QAction *> m_needSelection;
    QList<QAction *> m_needWriting;
};

} // namespace dam::ui
