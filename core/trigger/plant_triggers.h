#pragma once

#include "base/sleep_block.h"
#include "listen/listening.h"
#include "plant/plant.h"
#include "trigger/trigger_watch.h"
#include "watch/attention.h"

#include <QTimer>

namespace dam {

/// Watches a plant for its triggers, whether its modules are polled or listened to.
class PlantTriggers final : public QObject
{
    Q_OBJECT

public:
    explicit PlantTriggers(Plant &plant);

    void follow(Listening &listening);
    const Triggers &triggers() const { return m_triggers; }
    /// Ends the incidents that are open.
    void setTriggers(const Triggers &triggers);

signals:
    void triggersChanged();
    void happened(const dam::Event &event);

private:
    static TriggerWatch::Subject subjectOf(const PlantModule &module);
    void connectTo(PlantModule *module);
    void followPlant();
    void takeFrames();
    void takeRound(const PlantModule &module);

    Plant &m_plant;
    Triggers m_triggers;
    /// Of the polled modules, by line and station.
    QHash<std::pair<QString, int>, TriggerWatch::Subject> m_subjects;
    qint64 m_frameCursor = 0;
    Attention m_attention;
    std::optional<SleepBlock> m_sleepBlock;
    QTimer m_timer;
    /// Null while there are no triggers.
    std::unique_ptr<TriggerWatch> m_watch;
};

} // namespace dam
