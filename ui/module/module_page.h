#pragma once

#include "ui/session.h"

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

private:
    void rebuildTabs();
    void refreshHeader();
    void refreshCondition();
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
    Banner *m_message;
};

} // namespace dam::ui
