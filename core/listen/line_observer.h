#pragma once

#include "listen/overheard_module.h"
#include "protocol/dialogue_reader.h"

#include <deque>
#include <map>

namespace dam {

/// Makes a plant's worth of sense of one line's bytes, live or saved. No I/O.
class LineObserver
{
public:
    struct Happening
    {
        std::optional<int> address; ///< empty for the whole line
        TimePoint time;
        Event event;
    };

    /// `unknown` stands for each address that has no entry: its line, and perhaps a model.
    LineObserver(const Catalogue &catalogue, const ModuleEntry &unknown);

    const Endpoint &endpoint() const { return m_unknown.target.endpoint; }
    const Station &station() const { return m_unknown.target.station; }
    void setStation(const Station &station);
    /// What the plant says of the line's modules.
    void setEntries(const ModuleEntries &entries);

    /// In percent of span. A write that moves an analog value by less is no event.
    void setDeadband(double percent);

    QList<Observation> hear(const Chunk &chunk);
    /// For a dialogue that has been paired elsewhere.
    QList<Observation> take(const Dialogue &dialogue);
    /// For a fault of the whole line.
    void noteFault(const Text &fault, TimePoint time);
    /// For when nothing more will come: the last request counts as unanswered.
    QList<Observation> flush();
    void lose(const Error &trouble, TimePoint now);
    void advance(TimePoint now);
    QList<Happening> takeHappenings() { return std::exchange(m_happenings, {}); }

    /// By address.
    const std::map<int, OverheardModule> &modules() const { return m_modules; }
    const OverheardModule *moduleAt(const Station &station) const;
    /// Null for a broadcast.
    const OverheardModule *moduleOf(const Dialogue &dialogue) const;
    DialogueReader::Tally tally() const;
    /// The share of the last few seconds in which the line carried bytes. Empty where the baud rate
    /// or the times are not known.
    std::optional<double> load() const;
    /// Each module's polls, under pollHeadings().
    QList<QList<Text>> pollRows() const;
    static QList<Text> pollHeadings();
    /// What the master does wrong, each with its module.
    QList<Text> faultLines() const;
    /// "1 Feed valves"
    Text titleOf(int address) const;
    /// Settings, load and counts, on one line.
    Text describe() const;

private:
    QList<Observation> observe(const QList<Dialogue> &dialogues);
    ModuleEntry entryFor(int address) const;
    void collectEvents(int address, OverheardModule &module, TimePoint time);
    void meter(const Chunk &chunk);
    bool hasBaudRate() const;

    const Catalogue &m_catalogue;
    ModuleEntry m_unknown;
    ModuleEntries m_entries;
    DialogueReader m_reader;
    std::map<int, OverheardModule> m_modules;
    QList<Happening> m_happenings;
    QList<Text> m_faults;
    qint64 m_takenCount = 0;
    double m_deadband = usualDeadband;
    Request m_lastBroadcast;
    /// What they may have done to a module that has not been heard yet.
    RegisterImage m_broadcasts;
    std::optional<TimePoint> m_began;
    TimePoint m_now;
    /// When how many bytes came, lately.
    std::deque<std::pair<TimePoint, qsizetype>> m_arrivals;
};

} // namespace dam
