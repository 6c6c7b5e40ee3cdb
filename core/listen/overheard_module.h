#pragma once

#include "control/event.h"
#include "listen/master_faults.h"
#include "listen/register_image.h"

namespace dam {

/// In percent of span.
constexpr double usualDeadband = 0.5;

/// A dialogue, and what it means to its module.
struct Observation
{
    Dialogue dialogue;
    /// Of the points that it read or wrote, those whose model and range are known.
    QList<std::pair<const Point *, Value>> values;
    /// Those of them that it wrote.
    PointList written;

    /// "ao0.value=12.000 mA, di0=Off", or the raw codes, or what went wrong.
    /// With `entry`, a tag stands in for its point's name.
    Text describeResult(const ModuleEntry *entry = nullptr) const;
    /// The module may have gone on to other values since.
    static Reading readingOf(const std::pair<const Point *, Value> &value, const Snapshot &module)
    {
        return {Quality::Good, value.second, module.reading(*value.first).range};
    }
};

/// What another master's dialogues with one address have shown.
class OverheardModule
{
public:
    /// `image` holds what broadcasts may have done to it so far.
    OverheardModule(const Catalogue &catalogue, const ModuleEntry &entry, RegisterImage image = {});

    /// What the plant says of it: its model, ranges and tags.
    void setEntry(const ModuleEntry &entry);
    Observation hear(const Dialogue &dialogue, double deadband);
    /// Nothing shows whether a module has acted on a broadcast.
    void hearBroadcast(const Dialogue &dialogue);
    /// The time until its next request says nothing of the master.
    void missRequests() { m_askedAt.reset(); }
    /// For a time in which the line could not be heard.
    void lose(const Error &trouble);
    /// Lets values go stale that the master no longer asks for.
    void advance(TimePoint now);
    QList<Event> takeEvents() { return std::exchange(m_events, {}); }

    /// With the model that was overheard, if the plant has none.
    const ModuleEntry &entry() const { return m_entry; }
    const Snapshot &snapshot() const { return m_snapshot; }
    const RegisterImage &image() const { return m_image; }
    const QList<Poll> &polls() const { return m_polls.polls(); }
    const QList<MasterFault> &faults() const { return m_faults; }
    /// As opposed to an address that a search has tried in vain.
    bool isReal() const;

private:
    void absorb(const Dialogue &access, const Poll &poll, double deadband,
                Observation &observation);
    void reportChanges(Snapshot before, PointList written, double deadband);
    void noteWriter(const Dialogue &access, const Block &block);
    void noteGap(TimePoint asked);
    void noteFault(const MasterFault &fault);
    void notePresence(const Dialogue &dialogue);
    void store(const Dialogue &dialogue, const Block &block, const Poll &poll);
    bool isCommand(const Block &block) const;
    void reportRawChange(const Dialogue &dialogue, const Block &block);
    void identify();
    void goOffline(const Error &trouble);
    void outdateRescaled(const Snapshot &before, const Block &written);
    void refresh();
    void refresh(const Block &block);
    Sample sampleOf(const Point &point) const;
    PointList pointsHeardAt(const Block &block, TimePoint time) const;

    const Catalogue *m_catalogue;
    ModuleEntry m_entry;
    Snapshot m_snapshot;
    RegisterImage m_image;
    PollTable m_polls;
    QList<MasterFault> m_faults;
    QList<Event> m_events;
    /// By the point's index: where it stood at its last event, while it moves within the deadband.
    QHash<int, Sample> m_lastReported;
    /// By table and address.
    QHash<std::pair<int, int>, QString> m_writers;
    TimePoint m_now;
    std::optional<TimePoint> m_askedAt;
    bool m_hasAnswered = false;
    bool m_isWrittenTo = false;
    int m_silences = 0;
    int m_longGaps = 0;
};

} // namespace dam
