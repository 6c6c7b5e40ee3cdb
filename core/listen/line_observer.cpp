#include "listen/line_observer.h"

namespace dam {

namespace {

constexpr Duration loadPeriod = 5s;
constexpr size_t mostArrivals = 10000;

} // namespace

LineObserver::LineObserver(const Catalogue &catalogue, const ModuleEntry &unknown)
    : m_catalogue(catalogue)
    , m_unknown(unknown)
    , m_reader(station().protocol, station().sumCheck, station().wireTime(1))
{
}

void LineObserver::setStation(const Station &station)
{
    const bool keepsAddresses =
        isComputerLink(station.protocol) == isComputerLink(this->station().protocol);
    if (!keepsAddresses)
        m_modules.clear();
    m_unknown.target.station = station;
    m_reader = DialogueReader(station.protocol, station.sumCheck, station.wireTime(1));
    setEntries(m_entries);
}

void LineObserver::setEntries(const ModuleEntries &entries)
{
    m_entries = entries;
    for (auto &[address, module] : m_modules)
        module.setEntry(entryFor(address));
}

ModuleEntry LineObserver::entryFor(int address) const
{
    ModuleEntry unknown = m_unknown;
    unknown.target.station.address = address;
    const int key = unknown.target.station.key();
    for (const ModuleEntry &entry : m_entries) {
        if (entry.target.station.key() == key)
            return entry;
    }
    // It may answer to every unit id.
    if (!m_entries.isEmpty() && m_entries.first().target.isEthernetModule())
        return m_entries.first();
    return unknown;
}

const OverheardModule *LineObserver::moduleAt(const Station &station) const
{
    const auto found = m_modules.find(station.address);
    if (found == m_modules.end()
        || this->station().withAddress(station.address).key() != station.key())
        return nullptr;
    return &found->second;
}

QList<Observation> LineObserver::hear(const Chunk &chunk)
{
    meter(chunk);
    QList<Observation> observations = observe(m_reader.read(chunk));
    if (chunk.bytes.isEmpty()) {
        for (auto &entry : m_modules)
            entry.second.missRequests();
    }
    return observations;
}

QList<Observation> LineObserver::take(const Dialogue &dialogue)
{
    ++m_takenCount;
    return observe({dialogue});
}

void LineObserver::noteFault(const Text &fault, TimePoint time)
{
    constexpr qsizetype mostLineFaults = 64;
    if (m_faults.size() == mostLineFaults)
        return;
    m_faults.append(fault);
    m_happenings.append({std::nullopt,
                         time,
                         {Event::Warning, Text::tr("%1: %2").arg(endpoint().toString(), fault)}});
}

void LineObserver::setDeadband(double percent)
{
    m_deadband = percent;
}

DialogueReader::Tally LineObserver::tally() const
{
    DialogueReader::Tally tally = m_reader.tally();
    tally.requests += m_takenCount;
    return tally;
}

const OverheardModule *LineObserver::moduleOf(const Dialogue &dialogue) const
{
    if (dialogue.outcome == Dialogue::Broadcast)
        return nullptr;
    return moduleAt(station().withAddress(dialogue.address));
}

QList<Observation> LineObserver::flush()
{
    return observe(m_reader.flush());
}

QList<Observation> LineObserver::observe(const QList<Dialogue> &dialogues)
{
    QList<Observation> observations;
    for (const Dialogue &dialogue : dialogues) {
        const int address = dialogue.address;
        if (dialogue.outcome == Dialogue::Broadcast) {
            for (auto &entry : m_modules)
                entry.second.hearBroadcast(dialogue);
            if (const auto block = dialogue.request.block(); block && dialogue.request.isWrite())
                m_broadcasts.doubt(*block, dialogue.request.values());
            const Text text =
                Text::tr("%1: %2").arg(dialogue.describeOutcome(), dialogue.request.describe());
            if (dialogue.request != m_lastBroadcast)
                m_happenings.append({std::nullopt, dialogue.asked.time, {Event::Write, text}});
            m_lastBroadcast = dialogue.request;
            observations.append({dialogue});
            continue;
        }
        if (!m_modules.contains(address))
            m_modules.try_emplace(address, m_catalogue, entryFor(address), m_broadcasts);
        OverheardModule &module = m_modules.at(address);
        observations.append(module.hear(dialogue, m_deadband));
        collectEvents(address, module, dialogue.asked.time);
    }
    return observations;
}

void LineObserver::lose(const Error &trouble, TimePoint now)
{
    for (auto &[address, module] : m_modules) {
        if (module.isReal())
            module.lose(trouble);
        collectEvents(address, module, now);
    }
}

void LineObserver::advance(TimePoint now)
{
    m_now = std::max(m_now, now);
    for (auto &[address, module] : m_modules) {
        module.advance(now);
        collectEvents(address, module, now);
    }
}

void LineObserver::collectEvents(int address, OverheardModule &module, TimePoint time)
{
    for (const Event &event : module.takeEvents())
        m_happenings.append({address, time, event});
}

void LineObserver::meter(const Chunk &chunk)
{
    m_began = m_began.value_or(chunk.time);
    m_now = std::max(m_now, chunk.time);
    m_arrivals.emplace_back(chunk.time, chunk.bytes.size());
    while (m_arrivals.front().first < chunk.time - loadPeriod || m_arrivals.size() > mostArrivals)
        m_arrivals.pop_front();
}

std::optional<double> LineObserver::load() const
{
    const Duration period = std::min(loadPeriod, m_now - m_began.value_or(m_now));
    if (period < 1s || !hasBaudRate())
        return std::nullopt;
    qsizetype bytes = 0;
    for (const auto &[time, size] : m_arrivals) {
        if (time > m_now - period)
            bytes += size;
    }
    return std::min(Seconds(station().wireTime(bytes)) / period, 1.0);
}

bool LineObserver::hasBaudRate() const
{
    return endpoint().isSerial() && !endpoint().name().isEmpty();
}

QList<Text> LineObserver::pollHeadings()
{
    return QList{Text::tr("Module")} + Poll::headings();
}

QList<QList<Text>> LineObserver::pollRows() const
{
    QList<QList<Text>> rows;
    for (const auto &[address, module] : m_modules) {
        for (const Poll &poll : module.polls())
            rows.append(QList{titleOf(address)} + poll.cells());
    }
    return rows;
}

QList<Text> LineObserver::faultLines() const
{
    QList<Text> lines;
    for (const Text &fault : m_faults)
        lines.append(Text::tr("%1: %2").arg(endpoint().toString(), fault));
    for (const auto &[address, module] : m_modules) {
        for (const MasterFault &fault : module.faults())
            lines.append(Text::tr("%1: %2").arg(titleOf(address), fault.text()));
    }
    return lines;
}

Text LineObserver::titleOf(int address) const
{
    const auto module = m_modules.find(address);
    const ModuleEntry entry = module == m_modules.end() ? ModuleEntry() : module->second.entry();
    // A capture has many hosts, and their unit ids tell little.
    if (m_takenCount > 0 && entry.name.isEmpty())
        return Text::plain(u"%1 #%2"_s).arg(endpoint().toString(), address);
    if (m_takenCount > 0)
        return entry.title();
    if (entry.name.isEmpty() && !entry.target.model)
        return Text::tr("Address %1").arg(address);
    return Text::plain(u"%1 %2"_s).arg(address, entry.title());
}

Text LineObserver::describe() const
{
    QList<Text> parts{dam::titleOf(station().protocol)};
    if (hasBaudRate())
        parts.append(Text::plain(station().serial.toString()));
    if (const std::optional<double> share = load())
        parts.append(Text::tr("Load: %1 %").arg(fixedNumber(100 * *share, 0)));
    parts.append(Text::tr("Requests: %1").arg(tally().requests));
    if (tally().lateReplies > 0)
        parts.append(Text::tr("Late replies: %1").arg(tally().lateReplies));
    if (m_takenCount == 0)
        parts.append(Text::tr("Bytes not understood: %1").arg(tally().noise));
    return Text::joined(parts, Text::plain(u"  ·  "_s));
}

} // namespace dam
