#pragma once

#include "base/job.h"
#include "search/search_options.h"
#include "search/search_report.h"
#include "ui/models/list_model.h"
#include "ui/shared/session.h"

#include <QDialog>

class QProgressBar;

namespace dam::ui {

class Banner;
class SearchForm;
class TableView;

/// Searches, and lists modules as they are found. They can be added and used while it goes on.
class SearchDialog final : public QDialog
{
    Q_OBJECT

public:
    SearchDialog(Session &session, QWidget *parent);

    void reject() override;

signals:
    void moduleAdded(dam::PlantModule *module);

private:
    Text findingCell(const Finding &finding, int index) const;
    void start();
    void finish(const Result<> &outcome, const SearchOptions &options);
    void refresh();
    void listenToCrowded();
    void addSelected();
    void add(const QList<Finding> &findings);

    Session &m_session;
    SearchForm *m_form;
    QPushButton *m_start;
    QPushButton *m_cancel;
    QProgressBar *m_progress;
    QLabel *m_status;
    ListModel<Finding> *m_findings;
    TableView *m_view;
    Banner *m_banner;
    QPushButton *m_listen;
    QPushButton *m_addSelected;
    QPushButton *m_addAll;
    std::unique_ptr<SearchReport> m_report = std::make_unique<SearchReport>();
    bool m_isCancelled = false;
    Job m_job; // ends before the report that it fills
};

} // namespace dam::ui
