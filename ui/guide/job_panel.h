#pragma once

#include "plant/plant_module.h"

#include <QWidget>

class QPushButton;
#include "guide/operator.h"
#include "ui/widgets/panel_tabs.h"

namespace dam::ui {

class Banner;
class QuestionPanel;
class WindowOperator;

/// The panel of a long job on one module. It goes when its module goes or becomes another. Closing
/// it stops the job first.
class JobPanel : public QWidget
{
    Q_OBJECT

public:
    /// The one that is open for the module under this name.
    static JobPanel *named(const PlantModule &module, const QString &name);
    /// The one whose job has the module now.
    static JobPanel *runningOn(const PlantModule &module);

    ~JobPanel() override;
    Q_DISABLE_COPY_MOVE(JobPanel)

    void bringUp();
    bool isDismissed() const { return m_isDismissed; }

signals:
    void questionAsked(const dam::Question &question);
    /// Before the procedure has the answer.
    void questionAnswered(const dam::Question &question);

protected:
    using GuidedWork = std::function<Result<>(ModuleClient &, Operator &)>;

    JobPanel(PlantModule &module, const QString &name, PanelArea area, const Text &stopLabel);

    void closeEvent(QCloseEvent *event) override;

    // These are for its layout, which takes them over.
    Banner *banner() const { return m_banner; }
    QPushButton *stopButton() const { return m_stop; }
    /// Shown while the job runs. A panel without it is for jobs that ask nothing.
    QuestionPanel *makeQuestionPanel();

    PlantModule &module() const { return m_module; }
    bool isRunning() const { return m_operator != nullptr; }
    /// Whether the module could take a job now.
    bool canStart() const;
    /// `afterwards` is called after finish(), also if the panel has gone by then.
    void runJob(const Text &title, const GuidedWork &work,
                const std::function<void(const Result<> &)> &afterwards = {});

    virtual void finish(const Result<> &outcome) = 0;
    /// If there is one, the user is asked before closing stops the job.
    virtual Text warningBeforeClosing() const { return {}; }

private:
    static QList<JobPanel *> allOf(const PlantModule *module);

    static void dismissAllOf(const PlantModule *module);
    void connectOperator();
    void passOnAnswer(const Question &question, const QString &text);
    void endJob(const Result<> &outcome);
    void stopAndClose();

    PlantModule &m_module;
    const PanelArea m_area;
    const Text m_stopLabel;
    Banner *m_banner;
    QPushButton *m_stop;
    QuestionPanel *m_questions = nullptr;
    std::shared_ptr<WindowOperator> m_operator; ///< null between jobs
    int m_questionNumber = 0;
    bool m_closesWhenStopped = false;
    bool m_isDismissed = false;
};

} // namespace dam::ui
