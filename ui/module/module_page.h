#pragma once

#include "ui/shared/session.h"

#include <QDeadlineTimer>
#include <QWidget>

class QLabel;
class QPushButton;
class QTabWidget;

namespace dam::ui {

class Banner;

/// Everything about one module: who and how it is, and its tabs.
class ModulePage final : public QWidget
{
    Q_OBJECT

public:
    ModulePage(Session &session, PlantModule &module);

    void showChannel(const Channel &channel);

signals:
    void trendWanted();
    void recordingWanted();
    /// Following the module replaces it, and this page with it.
    void newHostWanted();

private:
    void rebuildTabs();
    void followListening();
    void showNote(const Text &text);
    void showFailure(const Error &error);
    void retireMessage();
    void refreshHeader();
    void refreshCondition();
    void refreshUnfinished();
    void discardUnfinished();
    Text describeModule() const;

    Session &m_session;
    PlantModule &m_module;
    QLabel *m_title;
    QLabel *m_details;
    QLabel *m_stateIcon;
    QLabel *m_state;
    QTabWidget *m_tabs;
    Banner *m_condition;
    QPushButton *m_accept;
    QPushButton *m_newHost;
    QPushButton *m_listen;
    QPushButton *m_resume;
    QPushButton *m_connect;
    QPushButton *m_commission;
    QWidget *m_listeningBar;
    bool m_hasListeningTabs = false;
    Banner *m_unfinished;
    QPushButton *m_finish;
    Banner *m_message;
    /// Of a note. A failure stays until it is dismissed or no longer holds.
    QDeadlineTimer m_messageEnds;
    bool m_awaitsWritable = false;
};

} // namespace dam::ui
