#include "protocol/reply_ledger.h"

#include "base/literals.h"

namespace dam {

namespace {

constexpr auto longestOwed = 5s;
constexpr qsizetype mostOwed = 32;
constexpr qsizetype mostKnownRequests = 4096;
constexpr int calmRepliesToSettle = 2;
// USB adapters blur times by this much.
constexpr auto timeBlur = 20ms;

} // namespace

ReplyLedger::ReplyLedger(const Framing &framing)
    : m_framing(&framing)
{
}

void ReplyLedger::addUnanswered(const Dialogue &dialogue)
{
    Account &account = m_accounts[dialogue.address];
    if (account.owed.size() >= mostOwed)
        account.owed.removeFirst();
    account.owed.append(dialogue);
    account.calmAt = TimePoint::max();
    if (dialogue.outcome == Dialogue::Unanswered && !dialogue.request.isMirrored())
        ++account.silences;
}

bool ReplyLedger::addAnswered(const Dialogue &dialogue)
{
    Account &account = m_accounts[dialogue.address];
    QList<Dialogue> &owed = account.owed;
    const TimePoint now = dialogue.answered.time;
    const Duration delay = now - dialogue.asked.time;
    account.silences = 0;
    account.calmReplies = dialogue.asked.time >= account.calmAt ? account.calmReplies + 1 : 0;
    account.calmAt = now + 2 * delay + timeBlur;
    if (account.calmReplies >= calmRepliesToSettle)
        owed.clear();
    owed.removeIf([now](const Dialogue &old) { return now - old.asked.time > longestOwed; });

    const auto fits = [&](const Dialogue &old) {
        return m_framing->answers(dialogue.reply, old.request);
    };
    QList<Dialogue> rivals = owed;
    rivals.removeIf([&](const Dialogue &old) {
        return !fits(old) || old.request.block() == dialogue.request.block();
    });
    const bool isTold = !rivals.isEmpty() && isToldByContent(dialogue, rivals);
    // Replies come in order. If this one is to an older request, the newer ones are still owed.
    const auto oldest = std::ranges::find_if(owed, fits);
    if (isTold || oldest == owed.end()) {
        owed.clear();
    } else {
        owed.erase(owed.begin(), oldest + 1);
        owed.append(dialogue);
    }
    if (!rivals.isEmpty() && !isTold)
        return false;

    account.responseTime = delay;
    if (m_lastReplies.size() >= mostKnownRequests)
        m_lastReplies.clear();
    if (!dialogue.request.isWrite())
        m_lastReplies.insert(dialogue.asked.bytes, dialogue.reply.payload);
    return true;
}

/// Whether the reply repeats this request's last one, and that of no rival. Bits are too likely to
/// agree by chance.
bool ReplyLedger::isToldByContent(const Dialogue &dialogue, const QList<Dialogue> &rivals) const
{
    const auto block = dialogue.request.block();
    const QByteArray &payload = dialogue.reply.payload;
    if (!block || holdsBits(block->table) || m_lastReplies.value(dialogue.asked.bytes) != payload)
        return false;
    return std::ranges::all_of(rivals, [&](const Dialogue &rival) {
        return m_lastReplies.value(rival.asked.bytes, payload) != payload;
    });
}

Match ReplyLedger::takeLateReply(int address, QByteArrayView bytes)
{
    const auto account = m_accounts.find(address);
    if (account == m_accounts.end())
        return {Match::None};
    QList<Dialogue> &owed = account->owed;
    for (qsizetype i = 0; i < owed.size(); ++i) {
        Match match = m_framing->match(bytes, owed[i].request);
        if (match.kind == Match::Partial)
            return match;
        if (match.kind == Match::Whole && m_framing->answers(match.frame, owed[i].request)) {
            owed.remove(0, i + 1);
            return match;
        }
    }
    return {Match::None};
}

} // namespace dam
