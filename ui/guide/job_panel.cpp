#include "ui/guide/job_panel.h"

#include "ui/guide/question_panel.h"
#include "ui/guide/window_operator.h"
#include "ui/shared/module_binding.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/prompts/messages.h"

#include <QApplication>
#include <QCloseEvent>
#include <QPointer>

namespace dam::ui {

namespace {

QList<JobPanel *> &openJobPanels()
{
    static QList<JobPanel *> panels;
    return panels;
}

} // namespace

JobPanel::JobPanel(PlantModule &module, const QString &name, PanelArea area, const Text &stopLabel)
    : m_module(module)
    , m_area(area)
    , m_stopLabel(stopLabel)
    , m_banner(new Banner)
    , m_stop(makeButton(stopLabel, [this] { m_module.cancel(); }))
{
    m_stop->setIcon(iconNamed(u"stop"_s, Tone::Bad));
    m_stop->setEnabled(false);
    setObjectName(name);
    attendWhileVisible(this, module);
    openJobPanels().append(this);
    const auto dismiss = [owner = &module] { dismissAllOf(owner); };
    connect(&module, &QObject::destroyed, this, dismiss);
    connect(&module, &ModuleOwner::modelChanged, this, dismiss);
}

JobPanel::~JobPanel()
{
    openJobPanels().removeOne(this);
}

QList<JobPanel *> JobPanel::allOf(const PlantModule *module)
{
    QList<JobPanel *> panels = openJobPanels();
    panels.removeIf(
        [=](const JobPanel *panel) { return panel->m_isDismissed || &panel->m_module != module; });
    return panels;
}

void JobPanel::dismissAllOf(const PlantModule *module)
{
    // Taking one away shows the next, so all stop looking at the module first.
    const QList<JobPanel *> panels = allOf(module);
    for (JobPanel *panel : panels) {
        panel->m_isDismissed = true;
        Binding::stopAllIn(panel);
    }
    for (JobPanel *panel : panels)
        PanelTabs::dismiss(panel);
}

JobPanel *JobPanel::named(const PlantModule &module, const QString &name)
{
    QList<JobPanel *> panels = allOf(&module);
    panels.removeIf([&](const JobPanel *panel) { return panel->objectName() != name; });
    return panels.value(0);
}

JobPanel *JobPanel::runningOn(const PlantModule &module)
{
    QList<JobPanel *> panels = allOf(&module);
    panels.removeIf([](const JobPanel *panel) { return !panel->isRunning(); });
    return panels.value(0);
}

void JobPanel::bringUp()
{
    PanelTabs::bringUp(m_area, this);
}

QuestionPanel *JobPanel::makeQuestionPanel()
{
    m_questions = new QuestionPanel(m_module);
    m_questions->hide();
    connect(m_questions, &QuestionPanel::answered, this, &JobPanel::passOnAnswer);
    return m_questions;
}

bool JobPanel::canStart() const
{
    return !isRunning() && !m_module.isBusy() && m_module.snapshot().presence == Presence::Online;
}

void JobPanel::runJob(const Text &title, const GuidedWork &work,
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
    const auto end = [panel = QPointer(this), afterwards](const Result<> &outcome) {
        if (panel)
            panel->endJob(outcome);
        if (afterwards)
            afterwards(outcome);
    };
    m_module.perform({title, guide}, end);
}

void JobPanel::connectOperator()
{
    m_questions->reset();
    m_questions->show();
    const WindowOperator *person = m_operator.get();
    connect(person, &WindowOperator::progressed, m_questions, &QuestionPanel::showProgress);
    connect(person, &WindowOperator::questionAsked, this,
            [this](const Question &question, int number) {
                // The job may have been stopped while the signal was on its way.
                if (!isRunning() || m_isDismissed)
                    return;
                m_questionNumber = number;
                emit questionAsked(question);
                m_questions->showQuestion(question);
            });
}

void JobPanel::passOnAnswer(const Question &question, const QString &text)
{
    if (!isRunning())
        return;
    emit questionAnswered(question);
    m_operator->answer(m_questionNumber, text);
}

void JobPanel::endJob(const Result<> &outcome)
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
        close();
}

void JobPanel::closeEvent(QCloseEvent *event)
{
    event->setAccepted(!isRunning());
    if (isRunning())
        confirmWarning(this, warningBeforeClosing(), m_stopLabel, [this] { stopAndClose(); });
    else
        m_isDismissed = true;
}

void JobPanel::stopAndClose()
{
    // The job may have ended while the question was open.
    m_closesWhenStopped = isRunning();
    if (isRunning())
        m_module.cancel();
    else
        close();
}

} // namespace dam::ui
