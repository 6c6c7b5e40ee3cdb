#pragma once

#include "control/snapshot.h"

namespace dam {

/// The outputs that the user has set by hand, and that still stand where the user put them.
class DrivenOutputs
{
public:
    /// Before these are written.
    void noteWrites(const Snapshot &snapshot, const QList<Write> &writes);
    /// Forgets each output that is back, or that something else has set. Only while no write is on
    /// its way.
    void settle(const Snapshot &snapshot);

    /// For each, what it was before the first write.
    QList<Write> originals(const Snapshot &snapshot) const;

private:
    struct Output
    {
        const Model *model = nullptr;
        Write original;
        /// Any of these may be what the output holds.
        QSet<qint64> codes;

        bool isDrivenIn(const Snapshot &snapshot) const;
    };

    QList<Output> m_outputs;
};

} // namespace dam
