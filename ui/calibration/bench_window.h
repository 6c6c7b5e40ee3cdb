#pragma once

#include "calibration/remote_technician.h"
#include "ui/session.h"
#include "ui/widgets/kit.h"

#include <QDialog>

class QProgressBar;

namespace dam::ui {

class Banner;
class CircuitView;
class HistoryPage;
class RecordView;
class SetupPage;

/// The calibration bench for one module: set-up, the guided run, and the history. Like a sequence,
/// it is a window of its own, and closing it cancels the run.
class BenchWindow final : public QDialog
{
    Q_OBJECT

public:
    BenchWindow(Session &session, PlantModule &module);

    void reject() override;

private:
    QWidget *makeRunPage();
    void start();
    void follow();
    void showQuestion(const RemoteTechnician::State &state);
    void answer();
    void finish(const Result<> &outcome);
    void refreshButtons();

    Session &m_session;
    PlantModule &m_module;
    QTabWidget *m_tabs;
    SetupPage *m_setup;
    HistoryPage *m_history;
    RecordView *m_results;
    CircuitView *m_circuit;
    QLabel *m_instruction = makeParagraph();
    QLineEdit *m_reading = makeLineEdit();
    QPushButton *m_continue;
    QWidget *m_guide = nullptr;
    Banner *m_banner;
    QProgressBar *m_progress;
    QPushButton *m_start;
    QPushButton *m_cancel;

    std::shared_ptr<RemoteTechnician> m_technician; ///< null between runs
    int m_revision = -1;
    bool m_closesWhenStopped = false;
};

} // namespace dam::ui
