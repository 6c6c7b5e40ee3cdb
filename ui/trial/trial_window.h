#pragma once

#include "calibration/remote_technician.h"
#include "trial/trial.h"
#include "ui/models/list_model.h"
#include "ui/shared/job_window.h"
#include "ui/shared/session.h"
#include "ui/widgets/kit.h"
#include <QTimer>

namespace dam::ui {

class Banner;
class TableView;

/// Lists what is assumed of a module, and guides its owner through a trial. Closing it cancels the
/// trial, which puts everything back.
class TrialWindow final : public JobWindow
{
    Q_OBJECT

public:
    TrialWindow(Session &session, PlantModule &module);

    void reject() override;

private:
    bool isRunning() const override { return m_witness != nullptr; }
    const Assumption *chosen() const;
    Text cellOf(const Assumption &assumption, int index) const;
    void showChosen();
    void start();
    void refresh();
    void showQuestion(const std::optional<RemoteTechnician::Question> &question);
    void answer(const QString &text);
    void finish(const Result<TrialOutcome> &outcome);

    Session &m_session;
    PlantModule &m_module;
    const Model &m_model;
    ListModel<const Assumption *> *m_assumptions;
    TableView *m_view;
    QLabel *m_text = makeParagraph();
    QComboBox *m_channel = makeComboBox();
    QLineEdit *m_entry = makeLineEdit();
    QList<QPushButton *> m_answers;
    Banner *m_banner;
    QPushButton *m_start;
    QPushButton *m_stop;
    std::shared_ptr<RemoteTechnician> m_witness; ///< null between trials
    int m_revision = -1;
    /// The second half of a double click must not answer the next question.
    QTimer m_readingTime;
};

/// Opens the module's window, or raises it if it is open.
void showTrials(Session &session, PlantModule &module);

} // namespace dam::ui
