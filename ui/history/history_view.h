#pragma once

#include "ui/models/list_model.h"
#include "ui/shared/session.h"

#include <QWidget>

class QComboBox;
class QMenu;
class QPushButton;

namespace dam::ui {

class Banner;
class TableView;

/// The plant's history, and what can be done with it.
class HistoryView final : public QWidget
{
    Q_OBJECT

public:
    explicit HistoryView(Session &session);

private:
    QMenu *makeMoreMenu();
    void refresh();
    void showEntries();
    HistoryEntry selected() const;
    void enableButtons();
    void takeBack();
    void giveReason();
    void mergeCopy();

    Session &m_session;
    qint64 m_revision = -1;
    ListModel<HistoryEntry> *m_model;
    TableView *m_view;
    QComboBox *m_kinds;
    QPushButton *m_takeBack;
    QPushButton *m_reason;
    Banner *m_trouble;
};

} // namespace dam::ui
