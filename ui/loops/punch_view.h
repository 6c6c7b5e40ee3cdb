#pragma once

#include "reports/punch_list.h"
#include "ui/models/list_model.h"
#include "ui/shared/session.h"

#include <QWidget>

class QPushButton;

namespace dam::ui {

class TableView;

/// What is still to be mended, and what has been accepted as intended.
class PunchView final : public QWidget
{
    Q_OBJECT

public:
    explicit PunchView(Session &session);

    void setList(const PunchList &list);

signals:
    void decided();

private:
    void accept();
    void reopen();
    void enableButtons();

    Session &m_session;
    ListModel<PunchItem> *m_model;
    TableView *m_view;
    QPushButton *m_accept;
    QPushButton *m_reopen;
};

} // namespace dam::ui
