#pragma once

#include "listen/line_observer.h"
#include "trigger/incident_store.h"
#include "trigger/trigger.h"

#include <deque>

namespace dam {

/// Keeps the last seconds of every line, and saves them with the next when a trigger fires. Times
/// are milliseconds since 1970.
class TriggerWatch
{
public:
    static constexpr qint64 margin = 10'000;

    struct Subject
    {
        QString module;
        QString line;
    };

    /// `tell` hears of each new incident, and of one that could not be saved.
    TriggerWatch(Triggers triggers, IncidentStore store, std::function<void(const Event &)> tell);
    /// Saves what is still open.
    ~TriggerWatch();
    Q_DISABLE_COPY_MOVE(TriggerWatch)

    void markSimulated(const QString &line) { m_lines[line].isSimulated = true; }

    /// `asked` is the time of the request, if that is known.
    void hear(const LineObserver &observer, const Observation &observation, const QDateTime &asked);

    // For a module that is polled.
    void addFrame(const QString &line, const Incident::Frame &frame);
    void addValue(const Subject &subject, const ModuleEntry &entry, const Point &point,
                  const Reading &reading, qint64 time);
    void noteReply(const Subject &subject, bool isMissed, qint64 time);
    /// Fires each trigger of that kind.
    void note(Trigger::Kind kind, const Subject &subject, const Text &detail, qint64 time);

    /// Saves the incidents whose time is up.
    void advance(qint64 now);

private:
    struct LinePast
    {
        std::deque<Incident::Frame> frames;
        bool isSimulated = false;
    };
    struct ModulePast
    {
        std::deque<Incident::Sample> samples;
        /// By the indexes of the trigger and the point.
        QHash<std::pair<qsizetype, int>, double> numbers;
        int misses = 0;
    };

    ModulePast &pastOf(const Subject &subject) { return m_modules[{subject.line, subject.module}]; }
    Incident *openFor(const Subject &subject);
    void fire(const Subject &subject, const Incident::Firing &firing, const QString &name = {});
    void save(const Incident &incident);

    const Triggers m_triggers;
    const IncidentStore m_store;
    const std::function<void(const Event &)> m_tell;
    QHash<QString, LinePast> m_lines;
    QHash<std::pair<QString, QString>, ModulePast> m_modules;
    QList<Incident> m_open;
};

} // namespace dam
