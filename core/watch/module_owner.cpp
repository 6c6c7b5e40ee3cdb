#include "watch/module_owner.h"

#include "control/takeover.h"
#include "control/verified_write.h"
#include "control/write_procedure.h"

#include <QCoreApplication>
#include <QEventLoop>

namespace dam {

namespace {

// A worker must start and lock the module, and a poll would take its turn meanwhile.
constexpr auto longestWorkerStart = 100ms;
// A job that takes longer keeps the computer awake.
constexpr auto longestShortJob = 1s;

} // namespace

ModuleOwner::ModuleOwner(const Target &target, std::shared_ptr<Line> line,
                         const Catalogue &catalogue, const QString &workFolder)
    : LiveModule(target, std::move(line), catalogue, workFolder)
{
    m_longJob.setSingleShot(true);
    connect(&m_longJob, &QTimer::timeout, this, [this] { setKeptAwake(true); });
    connect(this, &LiveModule::cameOnline, this, &ModuleOwner::checkForUnfinished);
    connect(this, &LiveModule::updated, this, [this] {
        if (checkIdle())
            m_driven.settle(snapshot());
    });
}

ModuleOwner::~ModuleOwner()
{
    std::ignore = endJob();
}

Result<> ModuleOwner::retarget(const Target &target)
{
    if (auto idle = checkIdle(); !idle)
        return idle;
    startOver(target, [this] {
        recallUnfinished(state());
        shareNeighboursIfMoving();
    });
    return {};
}

Result<> ModuleOwner::checkOnline() const
{
    if (auto sends = checkSends(); !sends)
        return sends;
    if (snapshot().presence == Presence::Online)
        return {};
    return Error{Error::Blocked, Text::tr("The module is not online, so nothing was written."),
                 Text::tr("Try again when it is back.")};
}

Result<> ModuleOwner::checkIdle() const
{
    if (m_job.isRunning() || !m_openSeries.isEmpty())
        return busyError();
    return {};
}

Result<WritePlan> ModuleOwner::preview(const Assignments &assignments) const
{
    if (const auto online = checkOnline(); !online)
        return online.error();
    if (m_isBusy)
        return busyError();

    Snapshot known = snapshot();
    // A drag moves its own output, and leaves unfinished work as it is.
    if (!m_openSeries.isEmpty())
        known.unfinished.reset();
    known.neighbours = neighbours();
    return planWrites(known, assignments);
}

void ModuleOwner::write(const Assignments &assignments)
{
    if (const auto plan = preview(assignments))
        write(*plan);
    else
        refuse(plan.error());
}

bool ModuleOwner::offersFeeding(const WritePlan &plan) const
{
    return plan.startsWatchdog && model()->feed && !isFeeding();
}

void ModuleOwner::write(const WritePlan &shown, Feeding feeding)
{
    // Either may have changed while the user was being asked.
    Result<> ready = checkOnline();
    if (m_isBusy)
        ready = busyError();
    if (ready && feeding == Feeding::Accepted && offersFeeding(shown))
        ready = startFeeding();
    if (!ready) {
        refuse(ready.error());
        return;
    }
    m_isBusy = shown.takesSeveralSteps();
    // Finishing other work puts outputs back, and drives none.
    if (shown.finishedNote.isEmpty())
        m_driven.noteWrites(snapshot(), shown.asked);
    m_writes.add(shown);
    if (!m_job.isRunning())
        startNextWrite();
    emit updated();
}

Result<> ModuleOwner::putBack(const QList<Write> &shown)
{
    Assignments assignments;
    for (const Write &original : drivenOutputs()) {
        if (shown.contains(original))
            assignments.append(original.toAssignment());
    }
    if (assignments.isEmpty())
        return {};
    if (line().isMonitorOnly())
        return monitorOnlyError();
    const auto plan = preview(assignments);
    if (plan)
        write(*plan);
    return statusOf(plan);
}

void ModuleOwner::startJob(const std::function<Result<>(ModuleClient &)> &work,
                           const std::function<void(const Result<> &)> &done)
{
    const auto run = [this, work, others = neighbours()](const std::stop_token &stop) {
        state().update([&](Snapshot &snapshot) { snapshot.neighbours = others; });
        ModuleClient client(line(), state(), stop);
        return work(client);
    };
    m_longJob.start(longestShortJob);
    m_job.start(run, [this, done](const Result<> &outcome) {
        m_longJob.stop();
        setKeptAwake(false);
        // What the job said comes before its outcome.
        QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
        m_lastOutcome = outcome;
        done(outcome);
    });
}

void ModuleOwner::startNextWrite()
{
    line().reserveTurn(longestWorkerStart);
    const auto work = [plan = m_writes.startNext()](ModuleClient &client) {
        const bool isDrag =
            plan.asked.size() == 1 && client.state().isInSeries(plan.asked.first().point->name);
        if (isDrag)
            return writePoints(client, plan.asked).status;
        return carryOutConfirmed(client, plan);
    };
    startJob(work, [this](const Result<> &outcome) { finishWrite(outcome); });
}

void ModuleOwner::finishWrite(const Result<> &outcome)
{
    const WritePlan plan = m_writes.endCurrent();
    if (isFeeding() && writeOf(plan.asked, model()->point(Role::WatchdogTimeout)))
        feedNow();
    if (!outcome)
        m_writes.dropWaiting();
    if (!m_writes.hasWaiting()) {
        m_isBusy = false;
        letGoIfIdle();
    } else {
        startNextWrite();
    }

    refresh();
    if (outcome)
        emit writeFinished();
    else
        refuse(outcome.error());
}

void ModuleOwner::refuse(const Error &error)
{
    emit happened({.kind = Event::Failure, .text = error.text(), .isOutcome = true});
    emit writeFailed(error);
}

void ModuleOwner::beginSeries(const Point &point)
{
    if (m_isBusy)
        return;
    m_endedSeries.remove(point.name);
    m_openSeries.insert(point.name);
    state().beginSeries(point.name);
}

void ModuleOwner::endSeries(const Point &point)
{
    if (m_openSeries.remove(point.name))
        m_endedSeries.insert(point.name);
    letGoIfIdle();
}

void ModuleOwner::letGoIfIdle()
{
    if (m_job.isRunning())
        return;
    for (const QString &point : std::as_const(m_endedSeries))
        state().endSeries(point, m_lastOutcome ? SeriesState::Finished : SeriesState::Failed);
    m_endedSeries.clear();
    if (m_openSeries.isEmpty())
        state().workFolder().release();
}

void ModuleOwner::perform(const Task &task, const std::function<void(const Result<> &)> &done)
{
    Result<> ready = checkSends();
    if (ready)
        ready = checkIdle();
    if (ready && snapshot().isAway() && !task.worksOffline)
        ready = snapshot().trouble.value_or(checkOnline().error());
    if (!ready) {
        done(ready);
        return;
    }

    m_isBusy = true;
    m_taskTitle = task.title;
    startJob(task.work, [this, task, done](const Result<> &outcome) {
        m_isBusy = false;
        m_taskTitle = {};
        letGoIfIdle();
        refresh();
        reportOutcome(task, outcome);
        done(outcome);
    });
    emit updated();
}

void ModuleOwner::reportOutcome(const Task &task, const Result<> &outcome)
{
    if (task.title.isEmpty())
        return;
    const bool isFailure = !outcome && !outcome.failedWith(Error::Cancelled);
    const Text ending = outcome ? Text::tr("Finished.") : outcome.error().text();
    Text text = Text::tr("%1: %2").arg(task.title, ending);
    if (outcome && !task.success.isEmpty())
        text = task.success;
    emit happened(
        {.kind = isFailure ? Event::Failure : Event::Note, .text = text, .isOutcome = true});
}

Result<> ModuleOwner::await(const Task &task, const std::stop_token &stop)
{
    std::optional<Result<>> outcome;
    QEventLoop loop;
    perform(task, [&](const Result<> &ended) {
        outcome = ended;
        loop.quit();
    });
    if (!outcome) {
        const std::stop_callback onStop(stop, [this, &loop] {
            QMetaObject::invokeMethod(
                &loop, [this] { cancel(); }, Qt::QueuedConnection);
        });
        if (stop.stop_requested())
            cancel();
        loop.exec();
    }
    // The whole program may have been told to quit.
    if (!outcome)
        std::ignore = endJob();
    return outcome.value();
}

void ModuleOwner::cancel()
{
    m_writes.dropWaiting();
    m_job.cancel();
}

Result<> ModuleOwner::endJob()
{
    m_endedSeries += m_openSeries;
    m_openSeries.clear();
    if (!m_job.isRunning()) {
        letGoIfIdle();
        return {};
    }
    cancel();
    m_job.wait();

    const bool leavesWork = snapshot().ownWork() && !snapshot().ownWork()->repairs.isEmpty();
    if (m_lastOutcome.failedWith(Error::Cancelled) && !leavesWork)
        return {};
    return m_lastOutcome;
}

void ModuleOwner::checkForUnfinished()
{
    // A note at a planned module's place is about whichever unit was there.
    if (!checkIdle() || isPlanned())
        return;
    recallUnfinished(state());
    shareNeighboursIfMoving();
    const auto work = state().snapshot().unfinished;
    if (work != snapshot().unfinished)
        refresh();
    if (!work || !work->isCutOff() || work->begun == m_reportedWork)
        return;
    m_reportedWork = work->begun;
    // What another run has written is not known here yet.
    rereadSettings();
    emit happened({Event::Warning, describeUnfinished(*work, model())});
}

void ModuleOwner::shareNeighboursIfMoving()
{
    if (!state().snapshot().nextStation)
        return;
    const QList<Neighbour> others = neighbours();
    state().update([&](Snapshot &snapshot) { snapshot.neighbours = others; });
}

void ModuleOwner::expectNotedMove()
{
    dam::expectNotedMove(state());
}

void ModuleOwner::forgetMove()
{
    dam::forgetMove(state());
    letGoIfIdle();
}

Result<> ModuleOwner::discardUnfinished()
{
    if (auto idle = checkIdle(); !idle)
        return idle;
    auto discarded = dam::discardUnfinished(state());
    letGoIfIdle();
    refresh();
    if (discarded)
        emit happened(
            {Event::Note,
             Text::tr("The unfinished work is discarded, and the module is left as it is.")});
    return discarded;
}

Error busyError()
{
    return {Error::Blocked,
            Text::tr("The module is busy with another task, so nothing was written."),
            Text::tr("Wait for it to finish, or stop it.")};
}

} // namespace dam
