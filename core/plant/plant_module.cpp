#include "plant/plant_module.h"
#include "plant/plant_job.h"

#include "plant/planning.h"
#include <QDir>

namespace dam {

namespace {

Error missingModelError(const QString &model, const Workspace &workspace)
{
    return {Error::BadInput,
            Text::tr("This computer has no file for the model “%1”. The module's settings stay in "
                     "the plant file.")
                .arg(model),
            Text::tr("Put the model's file in %1, and start the program again.")
                .arg(QDir::toNativeSeparators(workspace.modelFolder()))};
}

/// Cancels a module's job at a request from any thread.
class StopRelay final : public QObject
{
public:
    StopRelay(ModuleOwner &module, const std::stop_token &stop)
        : QObject(&module)
        , m_onStop(stop, [this, &module] {
            QMetaObject::invokeMethod(this, [&module] { module.cancel(); });
        })
    {
    }

private:
    std::stop_callback<std::function<void()>> m_onStop;
};

} // namespace

PlantModule::PlantModule(Workspace &workspace, const ModuleEntry &entry, NeighbourSource neighbours,
                         ModuleId id)
    : ModuleOwner(entry.target, workspace.lines.line(entry.target.endpoint), workspace.catalogue,
                  workspace.workFolderFor(entry.target.endpoint))
    , m_id(id)
    , m_workspace(workspace)
    , m_entry(entry)
    , m_isSimulated(workspace.lines.isVirtual(entry.target.endpoint))
    , m_neighbours(std::move(neighbours))
{
    connect(this, &ModuleOwner::modelChanged, this, &PlantModule::followTarget);
    // Only after modelChanged(), at which others let go of the old model's points.
    connect(this, &ModuleOwner::updated, this, [this] {
        followTarget();
        if (std::exchange(m_hasNewTarget, false))
            emit entryChanged();
    });
    connect(this, &ModuleOwner::happened, this, [this](Event event) {
        event.module = title().toString();
        m_workspace.events.add(event);
        rememberIncident(event);
    });
    connect(this, &ModuleOwner::noted, this, [this](const Text &text) {
        m_workspace.events.add({Event::Note, text, title().toString()});
    });
    const auto log = [&workspace](const Snapshot &module, const Change &change) {
        workspace.log(module, change);
    };
    connect(this, &ModuleOwner::changing, this, log, Qt::DirectConnection);
    connect(this, &ModuleOwner::changed, this, log, Qt::DirectConnection);

    shareNames();
    setPlanned(entry.isPlanned);
    showStartingState();
}

void PlantModule::rememberIncident(const Event &event)
{
    const bool isTrip = event.kind == Event::Trip || event.kind == Event::Restart;
    const bool endsOutage = event.kind == Event::Recovery && std::exchange(m_awaitsRecovery, false);
    if (event.kind == Event::Outage)
        m_awaitsRecovery = true;
    else if (!isTrip && !endsOutage)
        return;
    m_workspace.remember({isTrip ? HistoryEntry::Trip : HistoryEntry::Outage,
                          event.text,
                          m_entry.scriptName(),
                          {{u"trouble"_s, !endsOutage}}});
}

void PlantModule::showStartingState()
{
    if (m_entry.missingModel.isEmpty()) {
        checkForUnfinished();
    } else {
        state().lose(missingModelError(m_entry.missingModel, m_workspace));
        refresh();
    }
}

void PlantModule::reconnect()
{
    if (!isDisconnected())
        return;
    setDisconnected(false);
    showStartingState();
}

// The job's outcome is logged under the module's name, which goes with this part.
PlantModule::~PlantModule()
{
    std::ignore = endJob();
    disconnect(this, nullptr, this, nullptr);
}

Result<> PlantModule::checkSameWorld(const Endpoint &other) const
{
    if (!m_isSimulated || m_workspace.lines.isVirtual(other))
        return {};
    return Error{Error::BadInput, Text::tr("%1 is not part of the demo.").arg(other.toString()),
                 Text::tr("A simulated module is looked for only at simulated places.")};
}

Text PlantModule::title() const
{
    if (m_entry.name.isEmpty() && m_entry.missingModel.isEmpty() && !model()
        && !snapshot().identity)
        return Text::tr("Module");
    return m_entry.title();
}

void PlantModule::start(const Task &task, const std::stop_token &stop,
                        const Completion<Result<>> &done)
{
    if (stop.stop_requested()) {
        done(Error::cancelled());
        return;
    }
    // Only while the task runs: a later stop must not cancel the module's next job.
    auto *relay = new StopRelay(*this, stop);
    perform(task, [relay, done](const Result<> &outcome) {
        delete relay;
        done(outcome);
    });
}

Result<WritePlan> PlantModule::previewTyped(const Assignments &assignments) const
{
    const auto inSignalTerms = m_entry.inSignalTerms(assignments);
    if (!inSignalTerms)
        return inSignalTerms.error();
    return preview(*inSignalTerms);
}

void PlantModule::describe(const QString &name, const ChannelLabels &labels)
{
    m_entry.name = name.simplified().left(ModuleEntry::longestName);
    m_entry.labels = labels;
    shareNames();
    emit entryChanged();
}

void PlantModule::shareNames()
{
    state().update([this](Snapshot &snapshot) {
        snapshot.name = m_entry.name;
        snapshot.plant = m_workspace.plantPath();
        snapshot.tags.clear();
        for (const auto &[channel, label] : m_entry.labels.asKeyValueRange())
            snapshot.tags.insert(channel, label.tag);
    });
}

void PlantModule::setLabel(const Channel &channel, const ChannelLabel &label)
{
    ChannelLabels labels = m_entry.labels;
    labels.insert(channel.name, label);
    if (label == ChannelLabel())
        labels.remove(channel.name);
    describe(m_entry.name, labels);
}

void PlantModule::setSavedSettings(const Settings &settings)
{
    m_entry.settings = settings;
    if (isPlanned())
        showPlan();
    emit entryChanged();
}

void PlantModule::setBackup(const Settings &settings)
{
    m_entry.takeBackup(settings);
    emit entryChanged();
}

void PlantModule::plan(const Assignments &assignments)
{
    const auto settings = settingsAfter(m_entry, assignments);
    if (!settings) {
        refuse(settings.error());
        return;
    }
    setSavedSettings(*settings);
    emit writeFinished();
}

void PlantModule::markCommissioned()
{
    m_entry.isPlanned = false;
    setPlanned(false);
    emit entryChanged();
}

QList<Sample> PlantModule::plannedSamples(const Target &target) const
{
    if (!target.model || target.model != m_entry.target.model)
        return {};
    ModuleEntry moved = m_entry;
    moved.target = target;
    return plannedSnapshotOf(moved).samples;
}

Result<> PlantModule::describeAs(const ModuleEntry &named)
{
    if (named.target.model != model()) {
        Target target = m_entry.target;
        target.model = named.target.model;
        target.statedRanges.clear();
        if (auto changed = retarget(target); !changed)
            return changed;
    }
    if (const Model *known = model()) {
        for (const Channel &channel : known->channels)
            m_entry.setSavedRange(channel, named.savedRangeOf(channel));
    }
    setStatedRanges(m_entry.target.statedRanges);
    return {};
}

void PlantModule::setStatedRanges(const QMap<QString, QString> &ranges)
{
    m_entry.target.statedRanges = ranges;
    state().update([&](Snapshot &snapshot) { snapshot.target.statedRanges = ranges; });
    refresh();
    emit entryChanged();
}

Result<> PlantModule::adopt(const Model &successor)
{
    const ModuleEntry before = m_entry;
    Target target = before.target;
    target.model = &successor;
    if (auto changed = retarget(target); !changed)
        return changed;

    setSavedSettings(settingsCarriedTo(successor, before.settings));
    ChannelLabels labels = before.labels;
    labels.removeIf(
        [&](const ChannelLabels::iterator &label) { return !successor.channel(label.key()); });
    describe(before.name, labels);
    return {};
}

void PlantModule::recallConfirmations()
{
    state().update([this](Snapshot &snapshot) {
        if (snapshot.identity && snapshot.model())
            snapshot.confirmed = m_workspace.catalogue.confirmations().confirmedOf(
                *snapshot.model(), snapshot.identity->firmware);
    });
    refresh();
}

Result<> PlantModule::acceptNewcomer()
{
    Target target = m_entry.target;
    target.model = snapshot().newcomer;
    target.statedRanges.clear();
    return retarget(target);
}

Result<Target> PlantModule::findAtNewHost(const std::stop_token &stop)
{
    return waitFor<Result<Target>>([&](const auto &done) { findAtNewHost(stop, done); });
}

void PlantModule::findAtNewHost(const std::stop_token &stop, const Completion<Result<Target>> &done)
{
    const Snapshot known = snapshot();
    Target place = m_entry.target;
    place.endpoint = Endpoint::network(known.nextHost, place.endpoint.port());
    for (const Result<> &checked :
         {checkSameWorld(place.endpoint), checkVacant(place, neighbours())}) {
        if (!checked) {
            done(checked.error());
            return;
        }
    }

    QString expected = known.identity.value_or(Identity()).serialNumber;
    if (expected.isEmpty() && known.unfinished)
        expected = known.unfinished->serialNumber;
    const auto identify = [known, expected](ModuleClient &client) -> Result<> {
        if (auto found = client.recognise(); !found)
            return found;
        const QString serialNumber = client.snapshot().identity.value_or(Identity()).serialNumber;
        if (serialNumber == expected)
            return {};
        return Error{Error::WrongModule,
                     Text::tr("The module at %1 is another unit: its serial number is %2, not %3.")
                         .arg(known.nextHost, serialNumber, expected),
                     Text::tr("Two devices may have that IP. Disconnect the other one.")};
    };
    const auto look = [this, place, identify](ModuleClient &own) {
        return m_workspace.visit({.target = place}, identify, own.stop());
    };
    start({.work = look, .worksOffline = true}, stop, [place, done](const Result<> &found) {
        if (found)
            done(place);
        else
            done(found.error());
    });
}

const Point &PlantModule::pointAtTerminals(const Point &point) const
{
    if (!point.isOutput())
        return point;
    const Point *fallback = snapshot().fallbackInForce(*model()->channelOf(point));
    return fallback ? *fallback : point;
}

bool PlantModule::hasDrifted() const
{
    return !compare(m_entry.settings, snapshot()).isEmpty();
}

void PlantModule::followTarget()
{
    const Target &target = snapshot().target;
    if (target == m_entry.target)
        return;
    // Settings and labels mean nothing to another model.
    if (m_entry.target.model && target.model != m_entry.target.model) {
        m_entry.settings.clear();
        m_entry.labels.clear();
        shareNames();
    }
    m_entry.target = target;
    m_hasNewTarget = true;
}

} // namespace dam
