#pragma once

#include "base/job.h"
#include "base/sleep_block.h"
#include "control/write_plan.h"
#include "watch/feeder.h"
#include "watch/poller.h"

#include <QSet>
#include <QTimer>

namespace dam {

/// Work that has a module to itself, on a worker thread.
struct Task
{
    /// Names it in the event that tells how it ended. With none, there is no event.
    Text title;
    std::function<Result<>(ModuleClient &)> work;
    /// For a replacement, which takes a dead module's place.
    bool worksOffline = false;
};

/// The one owner of a module. It runs one job at a time, always delivers that job's outcome, and
/// polls and feeds beside it. It belongs to the main thread, and blocks only where it says so.
class ModuleOwner : public QObject
{
    Q_OBJECT

public:
    ModuleOwner(const Target &target, std::shared_ptr<Line> line, const Catalogue &catalogue,
                const QString &workFolder);
    ~ModuleOwner() override;

    const Snapshot &snapshot() const { return m_snapshot; }
    const Model *model() const { return m_snapshot.model(); }
    Reading reading(const Point *point) const { return m_snapshot.reading(point); }
    Line &line() const { return *m_line; }
    /// The modules of its plant, itself among them.
    virtual QList<Neighbour> neighbours() const { return {}; }

    /// With no points, polls all live ones and keeps the settings known.
    void startPolling(const PointList &only = {});
    void stopPolling();
    /// Whether polling has stopped for another master.
    bool hasGivenWay() const;
    void resumePolling();
    /// Before polling starts: makes it go on by itself once the other master has gone.
    void setQuietWait(const std::shared_ptr<QuietWait> &wait) { m_poller.setQuietWait(wait); }
    bool isListening() const { return m_snapshot.isOverheard(); }
    /// On a line that listens, these two stand in for the poller.
    void showOverheard(const Snapshot &overheard);
    void endOverheardRound();
    /// What the module would do if it were polled so seldom. Empty if nothing. If nobody asks, the
    /// poller says it as an event before the module does it.
    Text warningBeforePollingEvery(Duration interval) const;
    void setPollInterval(Duration interval);
    /// The interval while no Attention is on it.
    void setRestInterval(Duration interval);
    void rereadSettings();
    /// What the module would do under this file for its model. Empty if nothing. If nobody asks,
    /// retarget() says it as an event.
    Text warningBeforeAdopting(const Model &successor) const;
    /// Starts over with `target`, which must be on the same line. Feeding goes on if it is the same
    /// model, by whichever file, at the same place.
    Result<> retarget(const Target &target);
    void setLineOptions(const LineOptions &options);

    /// What a write would do, judged by the values last read.
    Result<WritePlan> preview(const Assignments &assignments) const;
    /// Runs the plan if it is still the same. A newer value for a point replaces one that is still
    /// waiting. A failure drops all that wait.
    void write(const WritePlan &shown);
    /// For a write that needs no confirmation.
    void write(const Assignments &assignments);
    /// Reports a write that has failed, or will not be made.
    void refuse(const Error &error);
    /// The value on its way to the point, as it was given.
    std::optional<QString> pendingValue(const Point &point) const;
    /// Writes to the point count as one change, and as one job, until the series ends.
    void beginSeries(const Point &point);
    void endSeries(const Point &point);

    /// `done` is always called: at once if the module is offline or taken.
    void perform(const Task &task, const std::function<void(const Result<> &)> &done);
    /// As perform(), and runs the event loop until the task has ended.
    Result<> await(const Task &task, const std::stop_token &stop = {});
    /// As await(), for work that gives a value.
    template <typename Work>
    auto fetch(Work work, const std::stop_token &stop = {})
        -> std::invoke_result_t<Work, ModuleClient &>
    {
        std::invoke_result_t<Work, ModuleClient &> value = Error::cancelled();
        const auto keepValue = [&](ModuleClient &client) {
            value = work(client);
            return statusOf(value);
        };
        if (const auto ended = await({.work = keepValue}, stop); !ended)
            return ended.error();
        return value;
    }
    /// Whether a procedure of several steps is under way. Writes are refused, not queued,
    /// meanwhile.
    bool isBusy() const { return m_isBusy; }
    /// Of the task that is running, if it has one.
    const Text &taskTitle() const { return m_taskTitle; }
    /// Fails while any job has the module, a single write too.
    Result<> checkIdle() const;
    void cancel();
    /// Cancels, and blocks until the outcome is delivered. Fails if the job could not end in order.
    Result<> endJob();

    /// Looks for what an earlier run, or one beside this, has left unfinished.
    void checkForUnfinished();
    /// So that it is not looked for at the place of another module.
    void shareNeighboursIfMoving();
    /// Also looks for the module where its unfinished work was moving it to.
    void expectNotedMove();
    /// For a module that has been found at its new IP, and whose old one will be nobody's.
    void forgetMove();
    Result<> discardUnfinished();

    bool isFeeding() const { return m_feeder != nullptr; }
    Result<> startFeeding();
    void stopFeeding();

signals:
    /// The snapshot, a pending value, or the feeding has changed.
    void updated();
    void modelChanged();
    void sampled(const dam::Round &round);
    void happened(const dam::Event &event);
    /// These two come on the thread that makes the write, so that it can be logged before it goes
    /// on.
    void changing(const dam::Snapshot &snapshot, const dam::Change &change);
    void changed(const dam::Snapshot &snapshot, const dam::Change &change);
    /// What a job is about to do or has done, beyond the obvious.
    void noted(const dam::Text &text);
    void writeFailed(const dam::Error &error);
    void writeFinished();

protected:
    ModuleState &state() { return m_state; }
    void refresh();

private:
    friend class Attention;

    void countWatchers(int change);
    ModuleListener listener();
    void collectRound();
    void scheduleRefresh();
    Result<> checkOnline() const;
    Result<> checkSends() const;
    void startJob(const std::function<Result<>(ModuleClient &)> &work,
                  const std::function<void(const Result<> &)> &done);
    void startNextWrite();
    void finishWrite(const Result<> &outcome);

    void reportOutcome(const Text &title, const Result<> &outcome);
    void letGoIfIdle();
    void updateSleepBlock();

    std::shared_ptr<Line> m_line;
    std::atomic<bool> m_isRefreshScheduled = false;
    Journal<Round> m_rounds;

    ModuleState m_state;
    Snapshot m_snapshot;
    Poller m_poller;
    bool m_isPolling = false;
    int m_watchers = 0;
    std::unique_ptr<Feeder> m_feeder;

    std::optional<WritePlan> m_writing;
    QList<WritePlan> m_waiting;
    QSet<QString> m_openSeries;
    QSet<QString> m_endedSeries;
    bool m_isBusy = false;
    Text m_taskTitle;
    Result<> m_lastOutcome;
    QDateTime m_reportedWork; ///< when the unfinished work that was last reported began
    QTimer m_longJob;
    bool m_isJobLong = false;
    std::optional<SleepBlock> m_sleepBlock;
    Job m_job;
};

/// Feeding must not pass on to a module that the user did not switch it on for.
bool keepsFeeding(const Target &from, const Target &to);

Error busyError();

} // namespace dam
