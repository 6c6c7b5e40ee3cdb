#pragma once

#include "base/job.h"
#include "watch/live_module.h"
#include "watch/write_queue.h"

#include "watch/driven_outputs.h"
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
    /// For that event, where the title and "finished" would read badly.
    Text success;
};

/// The user's answer where a plan offers to feed the watchdog that it starts.
enum class Feeding { Declined, Accepted };

constexpr Feeding feedingIf(bool isWanted)
{
    return isWanted ? Feeding::Accepted : Feeding::Declined;
}

/// The one owner of a module. It runs one job at a time, and always delivers that job's outcome.
/// It belongs to the main thread, and blocks only where it says so.
class ModuleOwner : public LiveModule
{
    Q_OBJECT

public:
    ModuleOwner(const Target &target, std::shared_ptr<Line> line, const Catalogue &catalogue,
                const QString &workFolder);
    ~ModuleOwner() override;

    /// The modules of its plant, itself among them.
    virtual QList<Neighbour> neighbours() const { return {}; }

    /// Starts over with `target`, which must be on the same line. Feeding goes on if it is the same
    /// model, by whichever file, at the same place.
    Result<> retarget(const Target &target);

    /// What a write would do, judged by the values last read.
    Result<WritePlan> preview(const Assignments &assignments) const;
    /// Whether the user is to be asked if this program shall feed the watchdog.
    bool offersFeeding(const WritePlan &plan) const;
    /// Runs the plan if it is still the same. A newer value for a point replaces one that is still
    /// waiting. A failure drops all that wait.
    void write(const WritePlan &shown, Feeding feeding = Feeding::Declined);
    /// For a write that needs no confirmation.
    void write(const Assignments &assignments);
    /// The outputs that write() has moved and that are still there, each with its earlier value.
    QList<Write> drivenOutputs() const { return m_driven.originals(snapshot()); }
    /// Starts to write those of drivenOutputs() that were shown and are still driven.
    Result<> putBack(const QList<Write> &shown);
    /// Reports a write that has failed, or will not be made.
    void refuse(const Error &error);
    /// The value on its way to the point, as it was given.
    std::optional<QString> pendingValue(const Point &point) const
    {
        return m_writes.pendingValue(point);
    }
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

signals:
    void writeFailed(const dam::Error &error);
    void writeFinished();

private:
    Result<> checkOnline() const;
    void startJob(const std::function<Result<>(ModuleClient &)> &work,
                  const std::function<void(const Result<> &)> &done);
    void startNextWrite();
    void finishWrite(const Result<> &outcome);

    void reportOutcome(const Task &task, const Result<> &outcome);
    void letGoIfIdle();

    WriteQueue m_writes;
    DrivenOutputs m_driven;
    QSet<QString> m_openSeries;
    QSet<QString> m_endedSeries;
    bool m_isBusy = false;
    Text m_taskTitle;
    Result<> m_lastOutcome;
    QDateTime m_reportedWork; ///< when the unfinished work that was last reported began
    QTimer m_longJob;
    Job m_job;
};

Error busyError();

} // namespace dam
