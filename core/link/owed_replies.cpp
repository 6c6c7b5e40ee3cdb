#include "link/owed_replies.h"

namespace dam {

Duration OwedReplies::window(const Station &station)
{
    return std::max<Duration>(2s, 5 * station.timeout);
}

bool OwedReplies::admit(const Station &station, const Request &request, TimePoint now)
{
    const auto debts = m_debts.find(station.key());
    if (debts == m_debts.end())
        return true;
    debts->removeIf([now](const Debt &debt) { return debt.until <= now; });

    for (Debt &debt : *debts) {
        if (request.isWrite()) {
            debt.mayRepeat = false;
        } else if (debt.request.replyPrefix() == request.replyPrefix()) {
            debt.mayRepeat = debt.mayRepeat && debt.request == request;
            // If the repeat is answered by the older reply, its own is owed in turn.
            if (debt.mayRepeat)
                debt.until = now + window(station);
            return debt.mayRepeat;
        }
    }
    return true;
}

void OwedReplies::addUnanswered(const Station &station, const Request &request, TimePoint sentAt)
{
    QList<Debt> &debts = m_debts[station.key()];
    debts.removeIf([&](const Debt &debt) { return debt.request == request; });
    debts.append({request, sentAt + window(station)});
}

bool OwedReplies::isOwedBy(const Station &station, TimePoint now) const
{
    return std::ranges::any_of(m_debts.value(station.key()),
                               [now](const Debt &debt) { return debt.until > now; });
}

} // namespace dam
