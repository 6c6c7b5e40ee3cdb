#pragma once

#include "trial/trial.h"
#include "ui/guide/job_panel.h"
#include "ui/models/list_model.h"
#include "ui/shared/session.h"
#include "ui/widgets/kit.h"

namespace dam::ui {

class TableView;

/// Lists what is assumed of a module, and guides its owner through a trial. Closing it cancels the
/// trial, which puts everything back.
class TrialPanel final : public JobPanel
{
    Q_OBJECT

public:
    TrialPanel(Session &session, PlantModule &module);

private:
    const Assumption *chosen() const;
    Text cellOf(const Assumption &assumption, int index) const;
    void showChosen();
    void start();
    void refresh();
    void finish(const Result<> &outcome) override;

    Session &m_session;
    const Model &m_model;
    ListModel<const Assumption *> *m_assumptions;
    TableView *m_view;
    QLabel *m_text = makeParagraph();
    QComboBox *m_channel = makeComboBox();
    QWidget *m_choice = nullptr; ///< what stands in place of the questions between trials
    QPushButton *m_start;
    std::shared_ptr<TrialOutcome> m_found;
};

/// Opens the module's window, or raises it if it is open.
void showTrials(Session &session, PlantModule &module);

} // namespace dam::ui
