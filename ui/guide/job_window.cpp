#include "ui/guide/job_window.h"

#include "ui/guide/question_panel.h"
#include "ui/guide/window_operator.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/prompts/messages.h"

#include <QApplication>
#include <QPointer>

namespace dam::ui {

JobWindow::JobWindow(PlantModule &module, const QString &name, const Text &stopLabel)
    : m_module(module)
    , m_stopLabel(stopLabel)
    , m_banner(new Banner)
    , m_stop(makeButton(stopLabel, [this] { m_module.cancel(); }))
{
    m_stop->setIcon(iconNamed(u"stop"_s, Tone::Bad));
    m_stop->setEnabled(false);
    setObjectName(name);
    setAttribute(Qt::WA_DeleteOnClose);
    setAttribute(Qt::WA_QuitOnClose, false);
    attendWhileVisible(this, module);
    // Hidden, it looks at the module no more.
    const auto dismiss = [this] {
        hide();
        deleteLater();
    };
    connect(&module, &QObject::destroyed, this, dismiss);
    connect(&module, &ModuleOwner::modelChanged, this, dismiss);
}

QList<JobWindow *> JobWindow::allOf(const PlantModule &module)
{
    QList<JobWindow *> windows;
    for (QWidget *widget : QApplication::topLevelWidgets()) {
        auto *window = qobject_cast<JobWindow *>(widget);
        if (window && window->isVisible() && &window->m_module == &module)
            windows.append(window);
    }
    return windows;
}

JobWindow *JobWindow::named(const PlantModule &module, const QString &name)
{
    QList<JobWindow *> windows = allOf(module);
    windows.removeIf([&](const JobWindow *window) { return window->objectName() != name; });
    return windows.value(0);
}

JobWindow *JobWindow::runningOn(const PlantModule &module)
{
    QList<JobWindow *> windows = allOf(module);
    windows.removeIf([](const JobWindow *window) { return !window->isRunning(); });
    return windows.value(0);
}

void JobWindow::bringUp()
{
    setWindowState(windowState() & ~Qt::WindowMinimized);
    show();
    raise();
    activateWindow();
}

QPushButton *JobWindow::makeCloseButton()
{
    return makeButton(Text::tr("Close"), [this] { reject(); });
}

QuestionPanel *JobWindow::makeQuestionPanel()
{
    m_questions = new QuestionPanel(m_module);
    m_questions->hide();
    connect(m_questions, &QuestionPanel::answered, this, &JobWindow::passOnAnswer);
    return m_questions;
}

bool JobWindow::canStart() const
{
    return !isRunning() && !m_module.isBusy() && m_module.snapshot().presence == Presence::Online;
}

void JobWindow::runJob(const Text &title, const GuidedWork &work,
                       const std::function<void(const Result<> &)> &afterwards)
{
    // The job's thread may be the last to hold it.
    m_operator.reset(new WindowOperator, std::mem_fn(&QObject::deleteLater));
    if (m_questions)
        connectOperator();
    m_stop->setEnabled(true);

    const auto guide = [work, person = m_operator](ModuleClient &client) {
        person->stopWith(client.stop());
        return work(client, *person);
    };
    const auto end = [window = QPointer(this), afterwards](const Result<> &outcome) {
        if (window)
            window->endJob(outcome);
        if (afterwards)
            afterwards(outcome);
    };
    m_module.perform({title, guide}, end);
}

void JobWindow::connectOperator()
{
    m_questions->reset();
    m_questions->show();
    const WindowOperator *person = m_operator.get();
    connect(person, &WindowOperator::progressed, m_questions, &QuestionPanel::showProgress);
    connect(person, &WindowOperator::questionAsked, this,
            [this](const Question &question, int number) {
                // The job may have been stopped while the signal was on its way.
                if (!isRunning() || !isVisible())
                    return;
                m_questionNumber = number;
                emit questionAsked(question);
                m_questions->showQuestion(question);
            });
}

void JobWindow::passOnAnswer(const Question &question, const QString &text)
{
    if (!isRunning())
        return;
    emit questionAnswered(question);
    m_operator->answer(m_questionNumber, text);
}

void JobWindow::endJob(const Result<> &outcome)
{
    // What the job has shown comes before its outcome.
    QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
    m_operator.reset();
    m_stop->setEnabled(false);
    if (m_questions)
        m_questions->hide();
    finish(outcome);

    // A failure stays on the screen.
    const bool closes = m_closesWhenStopped && (outcome || outcome.failedWith(Error::Cancelled));
    m_closesWhenStopped = false;
    if (closes)
        QDialog::reject();
}

void JobWindow::reject()
{
    if (isRunning() && !warningBeforeClosing().isEmpty())
        confirm(this, warningBeforeClosing(), m_stopLabel, [this] { stopAndClose(); });
    else
        stopAndClose();
}

void JobWindow::stopAndClose()
{
    // The job may have ended while the question was open.
    m_closesWhenStopped = isRunning();
    if (isRunning())
        m_module.cancel();
    else
        QDialog::reject();
}

} // namespace dam::ui
