#pragma once

#include "plant/workspace.h"
#include "watch/module_owner.h"

namespace dam {

/// Takes the outcome of work that goes on after the call which started it. It is called once, on
/// the main thread.
template <typename Outcome>
using Completion = std::function<void(const Outcome &)>;

/// Stays with a module of a plant when another object takes its place, as on a move to another
/// line.
using ModuleId = qint64;

/// A module's owner, with what the plant file says of it. Its changes and events go to the
/// workspace's logs.
class PlantModule final : public ModuleOwner
{
    Q_OBJECT

public:
    using NeighbourSource = std::function<QList<Neighbour>()>;

    PlantModule(Workspace &workspace, const ModuleEntry &entry, NeighbourSource neighbours,
                ModuleId id = 0);
    ~PlantModule() override;

    ModuleId id() const { return m_id; }
    Workspace &workspace() const { return m_workspace; }
    QList<Neighbour> neighbours() const override { return m_neighbours(); }

    const ModuleEntry &entry() const { return m_entry; }
    Text title() const;
    bool isSimulated() const { return m_isSimulated; }

    /// Fails for a real place if this module is simulated: the demo must never reach a real
    /// network.
    Result<> checkSameWorld(const Endpoint &other) const;

    /// As perform(), and a request to `stop` cancels the task.
    void start(const Task &task, const std::stop_token &stop, const Completion<Result<>> &done);
    /// As start(), for work that gives a value.
    template <typename Value>
    void startFetching(const std::function<Result<Value>(ModuleClient &)> &work,
                       const std::stop_token &stop, const Completion<Result<Value>> &done)
    {
        const auto value = std::make_shared<Value>();
        const auto keep = [=](ModuleClient &client) { return storeIn(*value, work(client)); };
        start({.work = keep}, stop, [=](const Result<> &outcome) {
            if (outcome)
                done(*value);
            else
                done(outcome.error());
        });
    }

    /// As preview(), for values that may be in process units.
    Result<WritePlan> previewTyped(const Assignments &assignments) const;

    void describe(const QString &name, const ChannelLabels &labels);
    void setLabel(const Channel &channel, const ChannelLabel &label);
    void setStatedRanges(const QMap<QString, QString> &ranges);
    void setSavedSettings(const Settings &settings);
    /// As that, for settings that have just been read from the module.
    void setBackup(const Settings &settings);
    /// In place of a write, for a planned module. The outcome comes as that of a write does.
    void plan(const Assignments &assignments);
    /// A planned module has got its hardware, and is polled from now on.
    void markCommissioned();
    /// Takes the model and the ranges of `named`, for a module that cannot be asked for them. Saved
    /// values that another range has scaled are dropped.
    Result<> describeAs(const ModuleEntry &named);
    /// Goes over to a new file for its model, and keeps the tags and saved settings that fit.
    Result<> adopt(const Model &successor);
    void reconnect();
    void recallConfirmations();
    /// Tells its jobs its name, its tags and its plant.
    void shareNames();
    /// After a mismatch: takes the unit that answers now. A unit of another model loses what was
    /// saved.
    Result<> acceptNewcomer();
    /// Looks for the module at the IP that it was given, and checks its serial number there.
    void findAtNewHost(const std::stop_token &stop, const Completion<Result<Target>> &done);
    Result<Target> findAtNewHost(const std::stop_token &stop);
    /// For an output that a trip or an emergency input holds, the point whose value its terminals
    /// carry. Otherwise `point` itself.
    const Point &pointAtTerminals(const Point &point) const;
    /// Whether a setting differs from the saved one.
    bool hasDrifted() const;

signals:
    /// Something that the plant file holds has changed.
    void entryChanged();

private:
    QList<Sample> plannedSamples(const Target &target) const override;
    void showStartingState();
    void followTarget();
    void rememberIncident(const Event &event);

    const ModuleId m_id;
    Workspace &m_workspace;
    ModuleEntry m_entry;
    bool m_hasNewTarget = false; ///< entryChanged() is still to be emitted for it
    bool m_awaitsRecovery = false; ///< from an outage that is in the history
    const bool m_isSimulated;
    const NeighbourSource m_neighbours;
};

} // namespace dam
