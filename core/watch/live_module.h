#pragma once

#include "base/sleep_block.h"
#include "watch/feeder.h"
#include "watch/poller.h"

#include <QObject>

namespace dam {

/// Keeps a module's snapshot fresh for the main thread, and feeds its watchdog. It changes nothing
/// on the module: that takes a ModuleOwner.
class LiveModule : public QObject
{
    Q_OBJECT

public:
    LiveModule(const Target &target, std::shared_ptr<Line> line, const Catalogue &catalogue,
               const QString &workFolder);
    ~LiveModule() override;

    const Snapshot &snapshot() const { return m_snapshot; }
    const Model *model() const { return m_snapshot.model(); }
    Reading reading(const Point *point) const { return m_snapshot.reading(point); }
    Line &line() const { return *m_line; }

    /// With no points, polls all live ones and keeps the settings known.
    void startPolling(const PointList &only = {});
    void stopPolling();
    /// A disconnected module is neither polled nor fed, and takes no job. Its line stays open.
    void setDisconnected(bool isOn);
    bool isDisconnected() const { return m_isDisconnected; }
    /// It has no hardware yet. It is neither polled nor fed, and takes only jobs that work offline.
    bool isPlanned() const { return m_isPlanned; }
    /// Whether polling has stopped for another master.
    bool hasGivenWay() const { return m_snapshot.hasGivenWay(); }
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
    /// it is said as an event.
    Text warningBeforeAdopting(const Model &successor) const;
    void setLineOptions(const LineOptions &options);

    bool isFeeding() const { return m_feeder != nullptr; }
    Result<> startFeeding();
    void stopFeeding();

signals:
    /// The snapshot, a pending value, or the feeding has changed.
    void updated();
    void modelChanged();
    void cameOnline();
    void sampled(const dam::Round &round);
    void happened(const dam::Event &event);
    /// These two come on the thread that makes the write, so that it can be logged before it goes
    /// on.
    void changing(const dam::Snapshot &snapshot, const dam::Change &change);
    void changed(const dam::Snapshot &snapshot, const dam::Change &change);
    /// What a job is about to do or has done, beyond the obvious.
    void noted(const dam::Text &text);

protected:
    ModuleState &state() { return m_state; }
    void refresh();
    /// Forgets all that was read. `beforePolling` runs while nothing else uses the new state.
    void startOver(const Target &target, const std::function<void()> &beforePolling);
    void setPlanned(bool isOn);
    /// What a planned module shows in place of readings.
    virtual QList<Sample> plannedSamples(const Target & /*target*/) const { return {}; }
    void showPlan();
    Result<> checkSends() const;
    void feedNow() { m_feeder->feedNow(); }
    /// Keeps the computer from sleeping. So do feeding, and polls that a module depends on.
    void setKeptAwake(bool isOn);

private:
    friend class Attention;

    bool isLeftAlone() const { return m_isDisconnected || m_isPlanned; }
    void showWhyLeftAlone();
    void countWatchers(int change);
    ModuleListener listener();
    void collectRound();
    void scheduleRefresh();
    void updateSleepBlock();

    std::shared_ptr<Line> m_line;
    std::atomic<bool> m_isRefreshScheduled = false;
    Journal<Round> m_rounds;

    ModuleState m_state;
    Snapshot m_snapshot;
    Poller m_poller;
    bool m_isPolling = false;
    bool m_isDisconnected = false;
    bool m_isPlanned = false;
    int m_watchers = 0;
    std::unique_ptr<Feeder> m_feeder;

    bool m_isKeptAwake = false;
    std::optional<SleepBlock> m_sleepBlock;
};

/// Feeding must not pass on to a module that the user did not switch it on for.
bool keepsFeeding(const Target &from, const Target &to);

} // namespace dam
