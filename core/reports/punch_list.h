#pragma once

#include "loops/check_book.h"

namespace dam {

/// Something that must be mended before the handover, or accepted as intended.
struct PunchItem
{
    /// The same for as long as the finding is.
    QString id;
    Text source;
    QString module;
    /// The tag, if it is about a channel.
    Text subject;
    Text finding;
    /// The checker's, or else the remedy.
    Text note;
    /// It gives the reason, who and when.
    std::optional<HistoryEntry> acceptance;

    /// "Fails open by design (lee, 2026-03-01)". Empty while it is open.
    Text describeAcceptance() const;
};
using PunchList = QList<PunchItem>;

/// The failed checks, and then what is wrong or risky in the modules as they were read.
PunchList punchListOf(const QList<Survey> &modules, const CheckItems &checks,
                      const HistoryEntries &history);

/// Fails without a reason.
Result<HistoryEntry> acceptanceOf(const PunchItem &item, const QString &reason);
HistoryEntry withdrawalOf(const PunchItem &item);

} // namespace dam
