#pragma once

#include "calibration/record_store.h"
#include "ui/models/list_model.h"
#include "ui/shared/session.h"
#include "ui/widgets/kit.h"

namespace dam::ui {

class Banner;
class TableView;

/// Every calibration record of this computer. It needs no module.
class RegisterPage final : public QWidget
{
    Q_OBJECT

public:
    explicit RegisterPage(Session &session);

private:
    void reload();
    void showEntries();
    void enableButtons();
    /// Those that are selected, if that is several, and otherwise all that are shown. Oldest first.
    Register chosenBatch() const;
    void openSelected();
    void print();

    const RecordStore m_store;
    Register m_all;
    ListModel<RegisterEntry> *m_model;
    TableView *m_view;
    QComboBox *m_scope;
    QLabel *m_summary = makeLabel();
    Banner *m_banner;
    QPushButton *m_open;
    QPushButton *m_print;
    QPushButton *m_void;
};

} // namespace dam::ui
