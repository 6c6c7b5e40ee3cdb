#pragma once

#include "watch/module_owner.h"

namespace dam {

/// A round of each of several modules. One that is away may be missing.
struct Rounds
{
    QHash<const ModuleOwner *, Snapshot> snapshots;
    /// Of the last to end.
    QDateTime time;
    TimePoint endedAt;
};

/// Makes rows of modules that are polled each at its own pace. A row waits for every module that
/// answers, so no reading is given twice, and a dead module holds nothing up.
class RoundGatherer : public QObject
{
    Q_OBJECT

public:
    /// The modules must outlive it.
    explicit RoundGatherer(const QList<ModuleOwner *> &modules);

signals:
    void gathered(const dam::Rounds &rounds);

private:
    void take(const ModuleOwner *module, const Round &round);

    QList<ModuleOwner *> m_modules;
    QHash<const ModuleOwner *, Snapshot> m_snapshots;
};

} // namespace dam
