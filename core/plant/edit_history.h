#pragma once

#include "plant/plant.h"

namespace dam {

/// Undo and redo for the edits of a plant. It watches the plant, so no editor needs to know of it:
/// all that changes in one turn of the event loop is one step. What a module has done by itself,
/// such as taking a new address, is no edit. Nothing here writes to a module.
class EditHistory final : public QObject
{
    Q_OBJECT

public:
    enum Direction { Undo, Redo };

    explicit EditHistory(Plant &plant);

    /// Empty if there is no such step.
    Text titleOfNext(Direction direction);
    /// Those that the step would remove, or reach in another way.
    QList<PlantModule *> modulesLeftByNext(Direction direction);
    /// Fails, with nothing changed, while a job has one of those.
    Result<> take(Direction direction);
    void clear();

signals:
    void changed();

private:
    struct Edit
    {
        ModuleId id = 0;
        qsizetype position = 0;
        /// Empty where the module is not in the plant.
        std::optional<ModuleEntry> from;
        std::optional<ModuleEntry> to;
        bool retargets = false;
    };
    /// As it is to be applied.
    struct Step
    {
        Text title;
        QList<Edit> edits;
    };

    void scheduleRecording();
    void record();
    QList<Edit> editsBackToKnown() const;
    void rememberPresent();
    Result<> apply(const Edit &edit);

    Plant &m_plant;
    QList<std::pair<ModuleId, ModuleEntry>> m_known;
    QSet<ModuleId> m_retargeted;
    bool m_isRecordingDue = false;
    std::array<QList<Step>, 2> m_steps; ///< by Direction
};

} // namespace dam
