#pragma once

#include "control/module_client.h"
#include "control/unfinished_work.h"

namespace dam {

/// Ranges that a procedure switches for a while, each by the usual plan. All that a switch
/// overwrites is put back with them, and a note says what that is.
class BorrowedRanges
{
public:
    BorrowedRanges(ModuleClient &client, WorkKind kind);

    /// Makes the repairs that are due, and puts back what a run of this kind had to leave.
    Result<> finishEarlier();
    /// Call giveBack() afterwards, whatever comes of it.
    Result<> select(const Assignments &ranges);
    /// Works after a cancel too. A channel whose range someone else has set is left alone. Returns
    /// `outcome`, with a word added if something is not as it was.
    Result<> giveBack(const Result<> &outcome);

private:
    void rememberFound(const Snapshot &snapshot, const Point &point);
    Result<> carryOutAs(ModuleClient &client, const Assignments &assignments) const;
    Result<> putBack(QList<Text> &takenOver);

    ModuleClient &m_client;
    const WorkKind m_kind;
    Assignments m_found;
    /// Each range that has been asked for.
    Assignments m_selected;
    TimePoint m_switchedAt;
};

} // namespace dam
