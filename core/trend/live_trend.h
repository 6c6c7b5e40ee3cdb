#pragma once

#include "base/stopwatch.h"
#include "plant/plant.h"
#include "trend/history.h"
#include "trend/signal.h"
#include "watch/attention.h"

namespace dam {

/// A signal of a watched module.
struct Source
{
    PlantModule *module = nullptr;
    const Point *point = nullptr;
    bool isProcess = false;

    Signal signal(bool namesModule) const;
    bool operator==(const Source &) const = default;
};

/// Each once, in the order in which they first come.
QList<ModuleOwner *> modulesOf(const QList<Source> &sources);

/// Fills a history from the polling of modules, and marks their writes, trips and outages.
class LiveTrend : public QObject
{
    Q_OBJECT

public:
    /// A module's own plot keeps less history, need not name the module, and leaves the attention
    /// to its page.
    enum Extent { OneModule, WholePlant };

    LiveTrend(Plant &plant, Extent extent, QObject *parent = nullptr);

    const History &history() const { return m_history; }
    double now() const { return m_stopwatch.elapsed(); }
    /// In the order of the history's series.
    QList<Source> sources() const;

    Result<> add(const Source &source);
    void remove(const Source &source);
    /// Traces that stay keep their history. If there are too many, nothing changes.
    Result<> setSources(const QList<Source> &wanted);

signals:
    /// Series have come, gone or been renamed.
    void seriesChanged();

private:
    void attend();
    void connectTo(PlantModule *module);
    void sample(const PlantModule &module);
    void relabel(qsizetype index);
    void forget(const PlantModule *module);

    Plant &m_plant;
    const Extent m_extent;
    Attention m_attention;
    Stopwatch m_stopwatch;
    History m_history;
    QList<std::pair<Source, Signal>> m_signals;
    QSet<const PlantModule *> m_followed;
};

} // namespace dam
