#include "trigger/plant_triggers.h"

namespace dam {

PlantTriggers::PlantTriggers(Plant &plant)
    : m_plant(plant)
{
    for (PlantModule *module : plant.modules())
        connectTo(module);
    connect(&plant, &Plant::added, this, &PlantTriggers::connectTo);
    connect(&plant, &Plant::changed, this, &PlantTriggers::followPlant);
    connect(&plant, &Plant::aboutToReset, this, [this] { setTriggers({}); });
    connect(&m_timer, &QTimer::timeout, this, &PlantTriggers::takeFrames);
}

void PlantTriggers::follow(Listening &listening)
{
    connect(&listening, &Listening::started, this, [this](const LineListener *listener) {
        connect(listener, &LineListener::observed, this,
                [this, listener](const Observation &observation) {
                    if (m_watch)
                        m_watch->hear(listener->observer(), observation,
                                      listener->timeOf(observation.dialogue.asked.time));
                });
    });
}

void PlantTriggers::setTriggers(const Triggers &triggers)
{
    m_triggers = triggers;
    m_watch.reset();
    m_sleepBlock.reset();
    m_timer.stop();
    if (!triggers.isEmpty()) {
        m_watch =
            std::make_unique<TriggerWatch>(triggers, IncidentStore(m_plant.workspace().folder),
                                           [this](const Event &event) { emit happened(event); });
        m_plant.workspace().lines.context().traffic.takeSince(m_frameCursor);
        m_sleepBlock.emplace();
        m_timer.start(200ms);
    }
    followPlant();
    emit triggersChanged();
}

TriggerWatch::Subject PlantTriggers::subjectOf(const PlantModule &module)
{
    return {module.entry().scriptName(), module.entry().target.endpoint.toString()};
}

void PlantTriggers::connectTo(PlantModule *module)
{
    connect(module, &ModuleOwner::sampled, this, [this, module] { takeRound(*module); });
    const auto note = [this, module = QPointer(module)](Trigger::Kind kind, const Text &detail) {
        if (!m_watch || !module || module->isListening())
            return;
        takeFrames();
        m_watch->note(kind, subjectOf(*module), detail, QDateTime::currentMSecsSinceEpoch());
    };
    // A module that cannot be connected to is sent no request that it could miss.
    connect(module, &ModuleOwner::happened, this, [note, module](const Event &event) {
        if (event.kind == Event::Outage
            && module->snapshot().trouble.value_or(Error()).kind == Error::Unreachable)
            note(Trigger::Misses, event.text);
    });
    connect(module, &ModuleOwner::changed, this,
            [note](const Snapshot &snapshot, const Change &change) {
                const Point *point =
                    snapshot.model() ? snapshot.model()->point(change.point) : nullptr;
                if (point && !point->isLive && change.outcome != WriteOutcome::NotDone)
                    note(Trigger::SettingWritten,
                         Text::plain(u"%1 → %2"_s).arg(point->title(), change.to));
            });
}

void PlantTriggers::followPlant()
{
    m_subjects.clear();
    QList<ModuleOwner *> watched;
    for (PlantModule *module : m_watch ? m_plant.modules() : QList<PlantModule *>()) {
        const ModuleEntry &entry = module->entry();
        const TriggerWatch::Subject subject = subjectOf(*module);
        m_subjects.insert({subject.line, entry.target.station.key()}, subject);
        if (module->isSimulated())
            m_watch->markSimulated(subject.line);
        if (std::ranges::any_of(m_triggers, [&](const Trigger &trigger) {
                return trigger.watchesValue() && trigger.checkAgainst({entry});
            }))
            watched.append(module);
    }
    m_attention.setModules(watched);
}

void PlantTriggers::takeFrames()
{
    for (const TrafficEntry &entry :
         m_plant.workspace().lines.context().traffic.takeSince(m_frameCursor)) {
        const auto subject = m_subjects.constFind({entry.endpoint.toString(), entry.station.key()});
        if (entry.station.line.listens || entry.kind == TrafficEntry::Echo
            || subject == m_subjects.cend())
            continue;
        const qint64 time = entry.time.toMSecsSinceEpoch();
        m_watch->addFrame(subject->line, {time, subject->module, entry.kind == TrafficEntry::Sent,
                                          entry.bytes, entry.meaning()});
        if (entry.kind == TrafficEntry::Answer || entry.kind == TrafficEntry::Silence)
            m_watch->noteReply(*subject, entry.kind == TrafficEntry::Silence, time);
    }
    m_watch->advance(QDateTime::currentMSecsSinceEpoch());
}

void PlantTriggers::takeRound(const PlantModule &module)
{
    if (!m_watch || module.isListening() || !module.model())
        return;
    takeFrames();
    const TriggerWatch::Subject subject = subjectOf(module);
    const qint64 now = QDateTime::currentMSecsSinceEpoch();
    for (const Point *point : module.model()->pointsWhere(&Point::isLive))
        m_watch->addValue(subject, module.entry(), *point, module.snapshot().reading(*point), now);
}

} // namespace dam
