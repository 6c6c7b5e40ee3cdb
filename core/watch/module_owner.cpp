#include "watch/module_owner.h"

#include "control/safety_summary.h"
#include "control/takeover.h"
#include "control/verified_write.h"
#include "control/write_procedure.h"
#include "watch/change_detection.h"

#include <QCoreApplication>
#include <QEventLoop>
#include <QMetaMethod>

namespace dam {

namespace {

// A worker must start and lock the module, and a poll would take its turn meanwhile.
constexpr auto longestWorkerStart = 100ms;
// A job that takes longer keeps the computer awake.
constexpr auto longestShortJob = 1s;
// For a reader that stalls. Older rounds are dropped.
constexpr int mostWaitingRounds = 4096;

bool writesPoint(const WritePlan &plan, const Point *point)
{
    return writeOf(plan.asked, point) != nullptr;
}

/// The poller may be resting for longer than a new timeout allows, or over outdated codes.
bool callsForPoll(const Snapshot &before, const Snapshot &after)
{
    if (after.isOverheard())
        return false;
    const std::optional<Duration> timeout = longestSilenceOf(after);
    if (timeout && timeout < longestSilenceOf(before).value_or(Duration::max()))
        return true;
    return std::ranges::any_of(rescaledPoints(before, after), [&](const Point *point) {
        const Words &words = after.sample(*point).words;
        return !words.isEmpty() && words == before.sample(*point).words;
    });
}

} // namespace

ModuleOwner::ModuleOwner(const Target &target, std::shared_ptr<Line> line,
                         const Catalogue &catalogue, const QString &workFolder)
    : m_line(std::move(line))
    , m_rounds(mostWaitingRounds)
    , m_state(target, catalogue, listener(), workFolder)
    , m_snapshot(m_state.snapshot())
    , m_poller(m_state, [this] { collectRound(); })
{
    m_longJob.setSingleShot(true);
    connect(&m_longJob, &QTimer::timeout, this, [this] {
        m_isJobLong = true;
        updateSleepBlock();
    });
}

ModuleOwner::~ModuleOwner()
{
    std::ignore = endJob();
    m_feeder.reset();
    stopPolling();
}

ModuleListener ModuleOwner::listener()
{
    const auto post = [this](const std::function<void()> &call) {
        QMetaObject::invokeMethod(this, call, Qt::QueuedConnection);
    };
    return {.updated = [this] { scheduleRefresh(); },
            .happened =
                [this, post](const Event &event) { post([this, event] { emit happened(event); }); },
            .noted = [this, post](const Text &text) { post([this, text] { emit noted(text); }); },
            .changing = [this](const Snapshot &snapshot,
                               const Change &change) { emit changing(snapshot, change); },
            .changed = [this](const Snapshot &snapshot,
                              const Change &change) { emit changed(snapshot, change); }};
}

void ModuleOwner::collectRound()
{
    // Most modules of a large plant are on no plot, and then the window need not wake.
    if (!isSignalConnected(QMetaMethod::fromSignal(&ModuleOwner::sampled)))
        return;
    m_rounds.add({m_state.snapshot(), QDateTime::currentDateTimeUtc(), m_line->clock().now()});
    scheduleRefresh();
}

// However fast the line is, the main thread has at most one refresh waiting for each module.
void ModuleOwner::scheduleRefresh()
{
    if (!m_isRefreshScheduled.exchange(true))
        QMetaObject::invokeMethod(this, &ModuleOwner::refresh, Qt::QueuedConnection);
}

void ModuleOwner::refresh()
{
    m_isRefreshScheduled = false;
    const QList<Round> rounds = m_rounds.takeAll();
    const Model *modelBefore = model();
    const bool wasOnline = m_snapshot.presence == Presence::Online;
    const Snapshot before = std::exchange(m_snapshot, m_state.snapshot());

    if (wasOnline && callsForPoll(before, m_snapshot)) {
        m_poller.pollNow();
        m_line->wake();
    }
    updateSleepBlock();
    if (model() != modelBefore)
        emit modelChanged();
    emit updated();
    for (const Round &round : rounds)
        emit sampled(round);
    if (!wasOnline && m_snapshot.presence == Presence::Online)
        checkForUnfinished();
}

void ModuleOwner::updateSleepBlock()
{
    const bool keepsAlive = m_isPolling && !isListening() && longestSilenceOf(m_snapshot);
    if (!keepsAlive && !isFeeding() && !m_isJobLong)
        m_sleepBlock.reset();
    else if (!m_sleepBlock)
        m_sleepBlock.emplace([this](const Text &warning) {
            emit happened({Event::Note, warning});
        });
}

void ModuleOwner::startPolling(const PointList &only)
{
    m_poller.restrictTo(only);
    m_isPolling = true;
    if (!isListening())
        m_line->add(m_poller, Priority::Background);
}

void ModuleOwner::stopPolling()
{
    m_line->remove(m_poller);
    m_isPolling = false;
}

bool ModuleOwner::hasGivenWay() const
{
    return m_snapshot.trouble && m_snapshot.trouble->kind == Error::Crowded;
}

void ModuleOwner::resumePolling()
{
    m_poller.resume();
    m_line->wake();
}

void ModuleOwner::showOverheard(const Snapshot &overheard)
{
    m_state.update([&](Snapshot &snapshot) {
        snapshot.target.model = overheard.model();
        snapshot.identity = overheard.identity;
        snapshot.newcomer = overheard.newcomer;
        snapshot.presence = overheard.presence;
        snapshot.trouble = overheard.trouble;
        snapshot.samples = overheard.samples;
    });
    refresh();
}

void ModuleOwner::endOverheardRound()
{
    collectRound();
}

Text ModuleOwner::warningBeforePollingEvery(Duration interval) const
{
    return dam::warningBeforePollingEvery(m_snapshot, interval);
}

void ModuleOwner::setPollInterval(Duration interval)
{
    m_poller.setInterval(interval);
    m_line->wake();
}

void ModuleOwner::setRestInterval(Duration interval)
{
    m_poller.setRestInterval(interval);
}

void ModuleOwner::countWatchers(int change)
{
    const bool wasWatched = m_watchers > 0;
    m_watchers += change;
    if (wasWatched == (m_watchers > 0))
        return;
    m_poller.setWatched(m_watchers > 0);
    m_line->wake();
}

void ModuleOwner::rereadSettings()
{
    m_poller.rereadSettings();
}

Text ModuleOwner::warningBeforeAdopting(const Model &successor) const
{
    return dam::warningBeforeAdopting(m_snapshot, isFeeding(), successor);
}

Result<> ModuleOwner::retarget(const Target &target)
{
    Q_ASSERT(target.endpoint.port() == m_line->endpoint().port());
    if (auto idle = checkIdle(); !idle)
        return idle;

    if (target.model) {
        if (const Text warning = warningBeforeAdopting(*target.model); !warning.isEmpty())
            emit happened({Event::Warning, warning});
    }
    const bool goesOnFeeding = isFeeding() && keepsFeeding(m_snapshot.target, target);
    if (!goesOnFeeding)
        stopFeeding();
    const bool goesOnPolling = m_isPolling;
    m_feeder.reset();
    stopPolling();
    m_state.reset(target);
    recallUnfinished(m_state);
    shareNeighboursIfMoving();
    m_poller.restart();
    if (goesOnFeeding)
        m_feeder = std::make_unique<Feeder>(*m_line, m_state);
    refresh();
    resumePolling();
    if (goesOnPolling)
        startPolling();
    return {};
}

void ModuleOwner::setLineOptions(const LineOptions &options)
{
    if (options.isShared && hasGivenWay())
        resumePolling();
    m_state.update([&](Snapshot &snapshot) {
        snapshot.target.station.line = options;
        if (snapshot.nextStation)
            snapshot.nextStation->line = options;
    });
    refresh();
}

Result<> ModuleOwner::checkSends() const
{
    if (isListening())
        return listeningError(m_line->endpoint());
    return {};
}

Result<> ModuleOwner::checkOnline() const
{
    if (auto sends = checkSends(); !sends)
        return sends;
    if (m_snapshot.presence == Presence::Online)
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

    Snapshot known = m_snapshot;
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

void ModuleOwner::write(const WritePlan &shown)
{
    // Either may have changed while the user was being asked.
    if (const auto ready = m_isBusy ? busyError() : checkOnline(); !ready) {
        refuse(ready.error());
        return;
    }
    m_isBusy = shown.takesSeveralSteps();
    m_waiting.removeIf([&](const WritePlan &older) {
        return older.asked.size() == 1 && writesPoint(shown, older.asked.first().point);
    });
    m_waiting.append(shown);
    if (!m_job.isRunning())
        startNextWrite();
    emit updated();
}

void ModuleOwner::startJob(const std::function<Result<>(ModuleClient &)> &work,
                           const std::function<void(const Result<> &)> &done)
{
    const auto run = [this, work, others = neighbours()](const std::stop_token &stop) {
        m_state.update([&](Snapshot &snapshot) { snapshot.neighbours = others; });
        ModuleClient client(*m_line, m_state, stop);
        return work(client);
    };
    m_longJob.start(longestShortJob);
    m_job.start(run, [this, done](const Result<> &outcome) {
        m_longJob.stop();
        m_isJobLong = false;
        updateSleepBlock();
        // What the job said comes before its outcome.
        QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
        m_lastOutcome = outcome;
        done(outcome);
    });
}

void ModuleOwner::startNextWrite()
{
    m_line->reserveTurn(longestWorkerStart);
    m_writing = m_waiting.takeFirst();
    const auto work = [plan = *m_writing](ModuleClient &client) {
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
    if (m_feeder && writesPoint(*m_writing, model()->point(Role::WatchdogTimeout)))
        m_feeder->feedNow();
    m_writing.reset();
    if (!outcome)
        m_waiting.clear();
    if (m_waiting.isEmpty()) {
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

std::optional<QString> ModuleOwner::pendingValue(const Point &point) const
{
    std::optional<QString> newest;
    const auto consider = [&](const WritePlan &plan) {
        for (const Assignment &assignment : plan.assignments) {
            if (assignment.point == point.name)
                newest = assignment.value;
        }
    };
    if (m_writing)
        consider(*m_writing);
    std::ranges::for_each(m_waiting, consider);
    return newest;
}

void ModuleOwner::beginSeries(const Point &point)
{
    if (m_isBusy)
        return;
    m_endedSeries.remove(point.name);
    m_openSeries.insert(point.name);
    m_state.beginSeries(point.name);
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
        m_state.endSeries(point, m_lastOutcome ? SeriesState::Finished : SeriesState::Failed);
    m_endedSeries.clear();
    if (m_openSeries.isEmpty())
        m_state.workFolder().release();
}

void ModuleOwner::perform(const Task &task, const std::function<void(const Result<> &)> &done)
{
    Result<> ready = isListening() ? checkSends() : checkIdle();
    if (ready && m_snapshot.isAway() && !task.worksOffline)
        ready = m_snapshot.trouble.value_or(checkOnline().error());
    if (!ready) {
        done(ready);
        return;
    }

    m_isBusy = true;
    m_taskTitle = task.title;
    startJob(task.work, [this, title = task.title, done](const Result<> &outcome) {
        m_isBusy = false;
        m_taskTitle = {};
        letGoIfIdle();
        refresh();
        reportOutcome(title, outcome);
        done(outcome);
    });
    emit updated();
}

void ModuleOwner::reportOutcome(const Text &title, const Result<> &outcome)
{
    if (title.isEmpty())
        return;
    const bool isFailure = !outcome && !outcome.failedWith(Error::Cancelled);
    const Text ending = outcome ? Text::tr("Finished.") : outcome.error().text();
    emit happened({.kind = isFailure ? Event::Failure : Event::Note,
                   .text = Text::tr("%1: %2").arg(title, ending),
                   .isOutcome = true});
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
    m_waiting.clear();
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

    const bool leavesWork = m_snapshot.ownWork() && !m_snapshot.ownWork()->repairs.isEmpty();
    if (m_lastOutcome.failedWith(Error::Cancelled) && !leavesWork)
        return {};
    return m_lastOutcome;
}

void ModuleOwner::checkForUnfinished()
{
    if (!checkIdle())
        return;
    recallUnfinished(m_state);
    shareNeighboursIfMoving();
    const auto work = m_state.snapshot().unfinished;
    if (work != m_snapshot.unfinished)
        refresh();
    if (!work || !work->isCutOff() || work->begun == m_reportedWork)
        return;
    m_reportedWork = work->begun;
    // What another run has written is not known here yet.
    rereadSettings();
    emit happened({Event::Warning, describeUnfinished(*work)});
}

void ModuleOwner::shareNeighboursIfMoving()
{
    if (!m_state.snapshot().nextStation)
        return;
    const QList<Neighbour> others = neighbours();
    m_state.update([&](Snapshot &snapshot) { snapshot.neighbours = others; });
}

void ModuleOwner::expectNotedMove()
{
    dam::expectNotedMove(m_state);
}

void ModuleOwner::forgetMove()
{
    dam::forgetMove(m_state);
    letGoIfIdle();
}

Result<> ModuleOwner::discardUnfinished()
{
    if (auto idle = checkIdle(); !idle)
        return idle;
    auto discarded = dam::discardUnfinished(m_state);
    letGoIfIdle();
    refresh();
    if (discarded)
        emit happened(
            {Event::Note,
             Text::tr("The unfinished work is discarded, and the module is left as it is.")});
    return discarded;
}

Result<> ModuleOwner::startFeeding()
{
    if (auto sends = checkSends(); !sends)
        return sends;
    if (m_line->isMonitorOnly())
        return monitorOnlyError();
    if (!model() || !model()->feed) {
        return Error{Error::BadInput,
                     Text::tr("A %1 has no watchdog to feed.").arg(Identity{model()}.title()),
                     Text::tr("Leave out --feed.")};
    }
    if (isFeeding())
        return {};
    m_feeder = std::make_unique<Feeder>(*m_line, m_state);
    updateSleepBlock();
    emit happened({Event::Note, Text::tr("Feeding the watchdog.")});
    emit updated();
    return {};
}

void ModuleOwner::stopFeeding()
{
    if (!isFeeding())
        return;
    m_feeder.reset();
    updateSleepBlock();
    emit happened({Event::Note, Text::tr("No longer feeding the watchdog.")});
    emit updated();
}

bool keepsFeeding(const Target &from, const Target &to)
{
    return isSamePlace(from, to) && from.model && to.model
           && feedsInPlaceOf(*to.model, *from.model);
}

Error busyError()
{
    return {Error::Blocked,
            Text::tr("The module is busy with another task, so nothing was written."),
            Text::tr("Wait for it to finish, or stop it.")};
}

} // namespace dam
