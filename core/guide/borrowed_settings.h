#pragma once

#include "control/module_client.h"

namespace dam {

/// Settings and relays that a procedure changes for a while. They are changed in a safe order, and
/// get back the words that they had in the reverse one. A note says what those are.
class BorrowedSettings
{
public:
    explicit BorrowedSettings(ModuleClient &client);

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

    ModuleClient &m_client;
    std::shared_ptr<const UnfinishedWork> m_earlier;
    bool m_isNoted = false;
    QList<Write> m_undo;
};

} // namespace dam
