#pragma once

#include "calibration/procedure.h"
#include "ui/guide/job_panel.h"
#include "ui/shared/session.h"
#include "ui/widgets/kit.h"

class QProgressBar;

namespace dam::ui {

class HistoryPage;
class QuestionPanel;
class RecordView;
class SetupPage;

/// Carries records from a run's thread to the window.
class RecordRelay final : public QObject
{
    Q_OBJECT

signals:
    void saved(const dam::Record &);
};

/// The calibration bench for one module: set-up, the guided run, and the history. Closing it
/// cancels the run, after a question.
class BenchPanel final : public JobPanel
{
    Q_OBJECT

public:
    BenchPanel(Session &session, PlantModule &module);

    void focusSerialNumber();

protected:
    void keyPressEvent(QKeyEvent *event) override;

private:
    QString ownSerialNumber() const;
    QList<Text> warningsFor(const Procedure &procedure) const;
    void start();
    void run(const Procedure &procedure, qsizetype pointCount);
    void prepareForNextModule();
    void refresh();
    void showRecord(const Record &record);
    void applyInDemo(const Question &question);
    void finish(const Result<> &outcome) override;
    Text warningBeforeClosing() const override;

    Session &m_session;
    QTabWidget *m_tabs;
    SetupPage *m_setup;
    HistoryPage *m_history;
    RecordView *m_results;
    QuestionPanel *m_guide;
    QProgressBar *m_progress;
    QPushButton *m_start;
    QPushButton *m_next;

    Record m_record; ///< of the last run
    std::optional<qsizetype> m_run; ///< the one that it has got to
    bool m_expectsNextModule = false;
    QString m_offeredSerial;
};

/// Opens the module's bench, or raises it if it is open.
void showBench(Session &session, PlantModule &module);

} // namespace dam::ui
