#pragma once

#include "protocol/dialogue.h"

#include <QHash>

namespace dam {

/// The replies that each module may still owe another master. A reply does not say what it
/// answers, so a late one can pass for the answer to the next request of the same size.
class ReplyLedger
{
public:
    explicit ReplyLedger(const Framing &framing);

    void addUnanswered(const Dialogue &dialogue);
    /// Enters a dialogue that has a reply, and says whether that is surely its own.
    bool addAnswered(const Dialogue &dialogue);
    /// Looks at the first byte for a reply that `address` owes, and strikes that off.
    Match takeLateReply(int address, QByteArrayView bytes);

    bool owesReply(int address) const { return !m_accounts.value(address).owed.isEmpty(); }
    /// Whether the module has lately left reads unanswered, and answered nothing since.
    bool isSilent(int address) const { return m_accounts.value(address).silences >= 2; }
    /// How long its last sure reply took.
    Duration responseTime(int address) const { return m_accounts.value(address).responseTime; }
    /// Whether these bytes have been a read that was answered.
    bool isKnownRequest(const QByteArray &bytes) const { return m_lastReplies.contains(bytes); }

private:
    struct Account
    {
        QList<Dialogue> owed; ///< the oldest first
        int silences = 0;
        Duration responseTime{};
        /// A module that is still quiet by then has no more replies queued.
        TimePoint calmAt = TimePoint::max();
        int calmReplies = 0;
    };

    bool isToldByContent(const Dialogue &dialogue, const QList<Dialogue> &rivals) const;

    const Framing *m_framing;
    QHash<int, Account> m_accounts;
    QHash<QByteArray, QByteArray> m_lastReplies; // by the request's bytes
};

} // namespace dam
