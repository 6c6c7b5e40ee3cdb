#pragma once

#include "control/module_client.h"

namespace dam {

/// Settings and relays that a procedure changes for a while. They are changed in a safe order, and
/// get back the words that they had in the reverse one. A note says what those are.
class BorrowedSettings
{
public:
    BorrowedSettings(ModuleClient &client, WorkKind kind);

    /// Before change(): values that these points may get while they are borrowed, also from the
    /// module itself. They are put back first, in this order, unless someone else has set them.
    void expect(const QList<Write> &writes) { m_expected = writes; }

    /// A point that is named again begins a further change, which waits for those before it. Call
    /// giveBack() afterwards, whatever comes of it.
    Result<> change(const Assignments &assignments);
    /// Works after a cancel too.
    Result<> giveBack();

private:
    Result<Write> writeFor(const Assignment &assignment);
    Result<> note(const QList<Write> &writes);
    Result<> writeInOrder(const QList<Write> &writes);
    Text describeLeftOver() const;
    Result<bool> isStillOurs(ModuleClient &client, const Point &point) const;
    /// False if someone else has set it.
    Result<bool> putBack(const Write &back);

    ModuleClient &m_client;
    const WorkKind m_kind;
    QList<Write> m_expected;
    QList<Write> m_expectedAsFound;
    QList<Write> m_written;
    std::shared_ptr<const UnfinishedWork> m_earlier;
    bool m_isNoted = false;
    QList<Write> m_undo;
};

} // namespace dam
