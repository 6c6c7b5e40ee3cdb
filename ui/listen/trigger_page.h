#pragma once

#include "trigger/incident_store.h"
#include "ui/models/list_model.h"
#include "ui/shared/session.h"

#include <QWidget>

class QComboBox;
class QLineEdit;

namespace dam::ui {

class Banner;
class TableView;
class TrendPlot;

/// The plant's triggers, and the incidents that they have caught.
class TriggerPage final : public QWidget
{
    Q_OBJECT

public:
    explicit TriggerPage(Session &session);

private:
    struct Listed
    {
        QString id;
        QList<Text> cells;
    };

    QLayout *makeTriggerForm();
    QWidget *makeLists();
    QWidget *makeIncidentView();
    void addTrigger();
    void setTriggers(const Triggers &triggers);
    void showTriggers();
    void listIncidents();
    void showIncident();
    void showRequestAt(qint64 time);
    void saveEvidenceAs();

    Session &m_session;
    const IncidentStore m_store;
    std::optional<Incident> m_incident;
    History m_trend;
    QComboBox *m_kind = nullptr;
    QLineEdit *m_subject = nullptr;
    QLineEdit *m_amount = nullptr;
    Banner *m_banner;
    TextModel *m_triggers;
    ListModel<Listed> *m_incidents;
    TableView *m_incidentView;
    ListModel<Incident::Frame> *m_frames;
    TableView *m_frameView;
    TrendPlot *m_plot;
};

} // namespace dam::ui
