#pragma once

#include "loops/gauge.h"
#include "plant/plant_module.h"
#include "watch/attention.h"

#include <condition_variable>

namespace dam {

/// An input of the plant at one moment.
struct InputReading
{
    /// The same for this input in every reading.
    std::pair<ModuleId, int> key;
    QString tag;
    Text title;
    Gauge gauge;
    /// Empty if it has no valid reading.
    std::optional<double> percent;
};
using InputReadings = QList<InputReading>;

/// What the polls of a plant find on its inputs, for a procedure on another thread.
class InputBoard
{
public:
    /// Waits for polls that begin after this call, and gives all inputs that answer, or only those
    /// with the tag.
    InputReadings readFresh(const std::stop_token &stop, const QString &tag = {});

private:
    friend class InputWatch;

    struct Polled
    {
        ModuleEntry entry;
        Snapshot snapshot;
        qint64 rounds = 0;
    };

    void post(ModuleId id, const Snapshot &snapshot);

    std::mutex m_mutex;
    std::condition_variable_any m_posted;
    QMap<ModuleId, Polled> m_modules;
};

/// Fills a board for as long as it lives, and has those modules polled first. They must be polling.
class InputWatch final : public QObject
{
public:
    /// Takes those that have inputs.
    explicit InputWatch(const QList<PlantModule *> &modules, QObject *parent = nullptr);

    std::shared_ptr<InputBoard> board() const { return m_board; }

private:
    std::shared_ptr<InputBoard> m_board = std::make_shared<InputBoard>();
    Attention m_attention;
};

} // namespace dam
