#pragma once

#include "calibration/procedure.h"
#include "calibration/remote_technician.h"
#include "ui/shared/job_window.h"
#include "ui/shared/session.h"
#include "ui/widgets/kit.h"

class QProgressBar;

namespace dam::ui {

class Banner;
class HistoryPage;
class RecordView;
class RunGuide;
class SetupPage;

/// The calibration bench for one module: set-up, the guided run, and the history. Closing it
/// cancels the run, after a question.
class BenchWindow final : public JobWindow
{
    Q_OBJECT

public:
    BenchWindow(Session &session, PlantModule &module);

    void reject() override;

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    bool isRunning() const override { return m_technician != nullptr; }
    QString ownSerialNumber() const;
    QList<Text> warningsFor(const Procedure &procedure) const;
    void start();
    void run(const Procedure &procedure);
    void cancelAndClose();
    void prepareForNextModule();
    void refresh();
    void answer(const QString &text);
    void finish(const Result<> &outcome);
    void refreshButtons();

    Session &m_session;
    PlantModule &m_module;
    QTabWidget *m_tabs;
    SetupPage *m_setup;
    HistoryPage *m_history;
    RecordView *m_results;
    RunGuide *m_guide;
    Banner *m_banner;
    QProgressBar *m_progress;
    QPushButton *m_start;
    QPushButton *m_next;
    QPushButton *m_cancel;

    std::shared_ptr<RemoteTechnician> m_technician; ///< null between runs
    int m_revision = -1;
    bool m_closesWhenStopped = false;
    bool m_expectsNextModule = false;
    QString m_offeredSerial;
};

/// Opens the module's bench, or raises it if it is open.
void showBench(Session &session, PlantModule &module);

} // namespace dam::ui
