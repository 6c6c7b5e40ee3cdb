#pragma once

#include "control/range_change.h"

namespace dam {

/// The inputs whose alarms follow this setting: its own, a mean over it, or all for their wiring.
QList<const Channel *> alarmsFollowing(const Model &model, const Point &setting);
/// All that an input's alarm follows, the points that arm it among them.
PointList settingsOfAlarm(const Model &model, const Channel &input);

/// What a plan does to one input's alarm. Between two writes, an armed alarm would follow settings
/// that nobody asked for, and could switch an output.
class AlarmChange
{
public:
    AlarmChange(const Snapshot &snapshot, const Channel &input,
                const QList<RangeChange> &rangeChanges, const QList<Write> &writes);

    /// A mean's limits are bare codes, which its inputs' new range gives another meaning. These
    /// writes keep their meaning, or else disarm it. They leave what was `asked` as it is.
    QList<Write> writesForMean(const QList<Write> &asked) const;
    /// Adds the writes that take the alarm off meanwhile, if that is needed, and arm it again.
    void addPause(QList<Write> &writes) const;
    QList<Repair> repairs() const;
    /// Empty if there is nothing to say.
    Text describe(const QList<Write> &asked) const;

private:
    /// A point that arms the alarm: its mode, or the output that it drives.
    struct Link
    {
        Write off;
        Write old;
        Write final;
    };

    bool isArmed() const;
    bool isPaused(const Link &link) const;
    QList<Link> pausedLinks() const;
    /// The range that all the mean's inputs will have. Null if they will differ.
    const Range *rangeAfterwards() const;
    Repair completing(const Write &write, const QList<Write> &underWay) const;

    const Snapshot &m_snapshot;
    const Model &m_model;
    const Channel &m_input;
    QList<const RangeChange *> m_rangeChanges;
    QList<Write> m_writes;
    /// Those of the writes that change what the alarm follows, but do not arm it.
    QList<Write> m_settings;
    QList<Link> m_links;
};

} // namespace dam
