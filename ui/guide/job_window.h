#pragma once

#include "plant/plant_module.h"

#include <QDialog>

class QPushButton;
#include "guide/operator.h"

namespace dam::ui {

class Banner;
class QuestionPanel;
class WindowOperator;

/// The window of a long job on one module. It has no parent, so that no other dialog can block its
/// Stop, and it goes when its module goes or becomes another. Closing it stops the job first.
class JobWindow : public QDialog
{
    Q_OBJECT

public:
    /// The one that is open for the module under this name.
    static JobWindow *named(const PlantModule &module, const QString &name);
    /// The one whose job has the module now.
    static JobWindow *runningOn(const PlantModule &module);

    void bringUp();
    void reject() override;

signals:
    void questionAsked(const dam::Question &question);
    /// Before the procedure has the answer.
    void questionAnswered(const dam::Question &question);

protected:
    using GuidedWork = std::function<Result<>(ModuleClient &, Operator &)>;

    JobWindow(PlantModule &module, const QString &name, const Text &stopLabel);

    // These are for its layout, which takes them over.
    Banner *banner() const { return m_banner; }
    QPushButton *stopButton() const { return m_stop; }
    QPushButton *makeCloseButton();
    /// Shown while the job runs. A window without it is for jobs that ask nothing.
    QuestionPanel *makeQuestionPanel();

    PlantModule &module() const { return m_module; }
    bool isRunning() const { return m_operator != nullptr; }
    /// Whether the module could take a job now.
    bool canStart() const;
    /// `afterwards` is called after finish(), also if the window has gone by then.
    void runJob(const Text &title, const GuidedWork &work,
                const std::function<void(const Result<> &)> &afterwards = {});

    virtual void finish(const Result<> &outcome) = 0;
    /// If there is one, the user is asked before closing stops the job.
    virtual Text warningBeforeClosing() const { return {}; }

private:
    static QList<JobWindow *> allOf(const PlantModule &module);

    void connectOperator();
    void passOnAnswer(const Question &question, const QString &text);
    void endJob(const Result<> &outcome);
    void stopAndClose();

    PlantModule &m_module;
    const Text m_stopLabel;
    Banner *m_banner;
    QPushButton *m_stop;
    QuestionPanel *m_questions = nullptr;
    std::shared_ptr<WindowOperator> m_operator; ///< null between jobs
    int m_questionNumber = 0;
    bool m_closesWhenStopped = false;
};

} // namespace dam::ui
