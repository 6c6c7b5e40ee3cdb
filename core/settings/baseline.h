#pragma once

#include "history/history_entry.h"
#include "plant/entry_changes.h"
#include "plant/survey.h"

namespace dam {

/// The settings and tags of a whole plant at one moment, under a name.
struct Baseline
{
    QString name;
    /// Invalid for the modules as they are now.
    QDateTime time;
    QString user;
    ModuleEntries modules;
    /// The modules that did not answer, and so have their saved settings here.
    QStringList unread;

    static Baseline of(const QList<Survey> &modules);
    /// "Handover (2026-03-01 14:00:00)"
    Text title() const;
};

/// Fails for a name that is empty or taken.
Result<> checkBaselineName(const QString &name, const HistoryEntries &history);
HistoryEntry baselineEntry(const QString &name, const Baseline &baseline);
HistoryEntries baselineEntriesIn(HistoryEntries history);
Result<Baseline> readBaseline(const HistoryEntry &entry, const Catalogue &catalogue);
/// The latest of that name.
Result<Baseline> baselineNamed(const QString &name, const HistoryEntries &history,
                               const Catalogue &catalogue);

struct BaselineDifference
{
    EntryChange change;
    /// The last write or edit between the two that bears on it, if the history has one.
    std::optional<HistoryEntry> cause;

    static QList<Text> headings(const Baseline &one, const Baseline &other);
    QList<Text> cells() const;
};

QList<BaselineDifference> compareBaselines(const Baseline &one, const Baseline &other,
                                           const HistoryEntries &history);
/// Empty if every module of both was read.
Text describeUnread(const Baseline &one, const Baseline &other);

} // namespace dam
