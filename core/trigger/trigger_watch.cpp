#include "trigger/trigger_watch.h"

#include "trigger/overheard_trend.h"

namespace dam {

namespace {

// Before a trigger, and as many after it.
constexpr qsizetype mostEachSide = 2000;
constexpr qsizetype mostFirings = 20;
constexpr qsizetype mostOpenIncidents = 16;

template <typename Entry>
void keepRecent(std::deque<Entry> &recent, const Entry &entry)
{
    recent.push_back(entry);
    while (std::ssize(recent) > mostEachSide
           || recent.front().time < entry.time - TriggerWatch::margin)
        recent.pop_front();
}

template <typename Entry>
void appendIfRoom(QList<Entry> &entries, const Entry &entry)
{
    if (entries.size() < 2 * mostEachSide)
        entries.append(entry);
}

} // namespace

TriggerWatch::TriggerWatch(Triggers triggers, IncidentStore store,
                           std::function<void(const Event &)> tell)
    : m_triggers(std::move(triggers))
    , m_store(std::move(store))
    , m_tell(std::move(tell))
{
}

TriggerWatch::~TriggerWatch()
{
    advance(std::numeric_limits<qint64>::max());
}

void TriggerWatch::hear(const LineObserver &observer, const Observation &observation,
                        const QDateTime &asked)
{
    if (m_triggers.isEmpty())
        return;
    const Dialogue &dialogue = observation.dialogue;
    const qint64 time =
        asked.isValid() ? asked.toMSecsSinceEpoch() : QDateTime::currentMSecsSinceEpoch();
    const Subject subject{observer.titleOf(dialogue.address).toString(),
                          observer.endpoint().toString()};
    advance(time);

    const OverheardModule *module = observer.moduleOf(dialogue);
    const Text result = observation.describeResult(module ? &module->entry() : nullptr);
    const Text request = Text::joined({Text::plain(dialogue.client), dialogue.request.describe()},
                                      Text::plain(u" → "_s));
    addFrame(subject.line, {time, subject.module, true, dialogue.asked.bytes, request});
    if (!module)
        return;
    const qint64 delay =
        dialogue.hasReply() ? toMilliseconds(dialogue.answered.time - dialogue.asked.time) : 0;
    addFrame(subject.line, {time + delay, subject.module, false, dialogue.answered.bytes, result});

    if (module->isReal() && dialogue.outcome != Dialogue::Missed)
        noteReply(subject, !dialogue.hasReply(), time);
    for (const auto &value : observation.values)
        addValue(subject, module->entry(), *value.first,
                 Observation::readingOf(value, module->snapshot()), time);
    for (const Point *point : observation.written) {
        if (!point->isLive)
            note(Trigger::SettingWritten, subject, module->entry().titleOf(*point), time);
    }
}

void TriggerWatch::addFrame(const QString &line, const Incident::Frame &frame)
{
    keepRecent(m_lines[line].frames, frame);
    for (Incident &incident : m_open) {
        if (incident.line == line)
            appendIfRoom(incident.frames, frame);
    }
}

void TriggerWatch::addValue(const Subject &subject, const ModuleEntry &entry, const Point &point,
                            const Reading &reading, qint64 time)
{
    const std::optional<double> signal = reading.number();
    if (!signal || !point.isLive)
        return;
    ModulePast &past = pastOf(subject);
    const Incident::Sample sample{time, traceNameOf(entry, point),
                                  (reading.range ? reading.range->unit : point.unit).symbol(),
                                  *signal};
    const auto isAbout = [&](const Trigger &trigger) { return trigger.isAbout(entry, point); };
    if (isWorthATrace(entry, point) || std::ranges::any_of(m_triggers, isAbout)) {
        keepRecent(past.samples, sample);
        if (Incident *incident = openFor(subject))
            appendIfRoom(incident->samples, sample);
    }

    for (qsizetype i = 0; i < m_triggers.size(); ++i) {
        const Trigger &trigger = m_triggers[i];
        const auto number =
            isAbout(trigger) ? trigger.numberOf(entry, point, reading) : std::nullopt;
        if (!number)
            continue;
        const double before = past.numbers.value({i, point.index}, *number);
        past.numbers.insert({i, point.index}, *number);
        if (!trigger.firesOn(before, *number))
            continue;
        const QString step =
            u"%1 → %2 %3"_s.arg(shortNumber(rounded(before, 3)), shortNumber(rounded(*number, 3)),
                                trigger.unit.isEmpty() ? sample.unit : trigger.unit);
        fire(subject, {time, Text::tr("%1: %2").arg(trigger.title(), step.trimmed())}, sample.name);
    }
}

void TriggerWatch::noteReply(const Subject &subject, bool isMissed, qint64 time)
{
    int &misses = pastOf(subject).misses;
    misses = isMissed ? misses + 1 : 0;
    for (const Trigger &trigger : m_triggers) {
        if (trigger.kind == Trigger::Misses && misses == int(trigger.amount))
            fire(subject, {time, trigger.title()});
    }
}

void TriggerWatch::note(Trigger::Kind kind, const Subject &subject, const Text &detail, qint64 time)
{
    if (std::ranges::count(m_triggers, kind, &Trigger::kind) > 0)
        fire(subject, {time, Text::tr("%1: %2").arg(titleOf(kind), detail)});
}

Incident *TriggerWatch::openFor(const Subject &subject)
{
    const auto found = std::ranges::find_if(m_open, [&](const Incident &incident) {
        return incident.module == subject.module && incident.line == subject.line;
    });
    return found == m_open.end() ? nullptr : &*found;
}

void TriggerWatch::fire(const Subject &subject, const Incident::Firing &firing, const QString &name)
{
    if (Incident *open = openFor(subject)) {
        if (open->firings.size() < mostFirings)
            open->firings.append(firing);
        return;
    }
    // When a whole plant fails at once, the first modules tell the story.
    if (m_open.size() == mostOpenIncidents)
        return;
    const LinePast &line = m_lines[subject.line];
    const ModulePast &module = pastOf(subject);
    m_open.append({IncidentStore::idFor(firing.time, subject.line + subject.module),
                   subject.module,
                   subject.line,
                   line.isSimulated,
                   {firing},
                   name,
                   {line.frames.begin(), line.frames.end()},
                   {module.samples.begin(), module.samples.end()}});
    // Now already, in case the program is killed.
    save(m_open.last());
    m_tell({Event::Warning,
            Text::tr("%1. It is kept as incident %2.").arg(firing.text, m_open.last().id),
            subject.module, QDateTime::fromMSecsSinceEpoch(firing.time, Qt::UTC)});
}

void TriggerWatch::advance(qint64 now)
{
    while (!m_open.isEmpty() && m_open.first().time() + margin < now)
        save(m_open.takeFirst());
}

void TriggerWatch::save(const Incident &incident)
{
    if (const auto saved = m_store.save(incident); !saved)
        m_tell({Event::Failure, saved.error().text(), incident.module});
}

} // namespace dam
