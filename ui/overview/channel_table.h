#pragma once

#include "ui/overview/channel_model.h"
#include "watch/attention.h"

#include <QTableView>

namespace dam::ui {

/// Shows a ChannelModel, keeps it current, and has the modules that are in sight polled first.
class ChannelTable final : public QTableView
{
    Q_OBJECT

public:
    ChannelTable(ChannelModel &model, bool showsModules);

    TableCommands &commands() const { return *m_commands; }
    /// From the top down.
    QList<PlantChannel> selectedChannels() const;
    QList<PlantChannel> channelsFrom(int row) const;

signals:
    void refreshed();
    void chosen(const dam::PlantChannel &channel);

protected:
    bool event(QEvent *event) override;
    void resizeEvent(QResizeEvent *event) override;
    void keyPressEvent(QKeyEvent *event) override;
    void paintEvent(QPaintEvent *event) override;

private:
    void refresh();
    void shareWidth();
    void selectOnly(const QList<PlantChannel> &channels);

    ChannelModel &m_model;
    const bool m_showsModules;
    TableCommands *m_commands = nullptr;
    Attention m_attention;
    QList<PlantChannel> m_selectedBeforeLayout;
};

} // namespace dam::ui
