#include "listen/overheard_module.h"

#include "catalogue/point_codec.h"
#include "catalogue/value_format.h"
#include "listen/overheard_words.h"
#include "listen/plain_accesses.h"
#include "watch/change_detection.h"

namespace dam {

namespace {

constexpr int silencesOfDeadModule = 3;
constexpr qsizetype mostFaults = 64;

/// A poll takes the usual range where the user has named none. What is overheard is not guessed at.
Target withoutUsualRanges(Target target)
{
    if (!target.model)
        return target;
    for (const Channel &channel : target.model->channels) {
        if (channel.isRangeStated && !target.statedRanges.contains(channel.name))
            target.statedRanges.insert(channel.name, {});
    }
    return target;
}

} // namespace

Text Observation::describeResult(const ModuleEntry *entry) const
{
    const std::optional<Block> block = dialogue.request.block();
    if (dialogue.outcome != Dialogue::Answered || (!block && values.isEmpty()))
        return dialogue.describeOutcome();
    if (block && values.isEmpty())
        return Text::tr("Codes: %1").arg(describeValues(block->table, dialogue.values));
    QList<Text> parts;
    for (const auto &[point, value] : values) {
        const auto *quantity = std::get_if<Quantity>(&value);
        const Value shown =
            quantity ? Quantity{rounded(quantity->value, 3), quantity->unit} : value;
        const QString tag =
            entry && point->role == Role::Value ? entry->labelOf(*point).tag : QString();
        parts.append(Text::plain((tag.isEmpty() ? point->name : tag) + u'=' + scriptText(shown)));
    }
    return Text::list(parts);
}

OverheardModule::OverheardModule(const Catalogue &catalogue, const ModuleEntry &entry,
                                 RegisterImage image)
    : m_catalogue(&catalogue)
    , m_image(std::move(image))
{
    setEntry(entry);
}

void OverheardModule::setEntry(const ModuleEntry &entry)
{
    // They were judged by another model, or by other ranges.
    if (entry.target.model != m_entry.target.model || entry.settings != m_entry.settings)
        m_faults.clear();
    m_lastReported.clear();
    m_entry = entry;
    m_snapshot.target = withoutUsualRanges(m_entry.target);
    identify();
    refresh();
}

bool OverheardModule::isReal() const
{
    constexpr int requestsOfAHabit = 5;
    return m_hasAnswered || m_isWrittenTo || m_silences >= requestsOfAHabit;
}

Observation OverheardModule::hear(const Dialogue &dialogue, double deadband)
{
    m_now = std::max({m_now, dialogue.asked.time, dialogue.answered.time});
    noteGap(dialogue.asked.time);
    const Poll &poll = m_polls.enter(dialogue);
    const Presence presence = m_snapshot.presence;
    notePresence(dialogue);
    if (const auto fault = faultInAddress(dialogue))
        noteFault(*fault);
    if (presence != m_snapshot.presence)
        refresh();

    Observation observation{dialogue};
    for (const Dialogue &access : plainAccessesIn(dialogue, m_image))
        absorb(access, poll, deadband, observation);
    return observation;
}

void OverheardModule::absorb(const Dialogue &access, const Poll &poll, double deadband,
                             Observation &observation)
{
    for (const MasterFault &fault : faultsIn(access, poll, m_entry, m_snapshot))
        noteFault(fault);
    const Block block = access.request.block().value_or(Block{Table::File});
    if (block.table == Table::File)
        return;

    const bool isWrite = access.request.isWrite();
    const Snapshot before = isWrite ? m_snapshot : Snapshot();
    store(access, block, poll);
    if (block.overlaps(typeRegisters)) {
        identify();
        refresh();
    }
    refresh(block);
    if (isWrite) {
        outdateRescaled(before, block);
        noteWriter(access, block);
    }
    if (access.outcome != Dialogue::Answered || m_snapshot.presence != Presence::Online)
        return;

    const PointList points = pointsHeardAt(block, access.answered.time);
    for (const Point *point : points) {
        if (const auto value = m_snapshot.reading(*point).current())
            observation.values.append({point, *value});
    }
    if (isWrite && before.model() == m_snapshot.model()) {
        observation.written += points;
        reportChanges(before, points, deadband);
    }
}

/// A slow drift is reported too, once it has added up.
void OverheardModule::reportChanges(Snapshot before, PointList written, double deadband)
{
    written.removeIf([&](const Point *point) {
        if (m_lastReported.contains(point->index))
            before.samples[point->index] = m_lastReported.take(point->index);
        const Reading from = before.reading(*point);
        const Reading to = m_snapshot.reading(*point);
        if (!point->isOutput() || !to.range || from.range != to.range || !from.value || !to.value)
            return false;
        const double step =
            std::get<Quantity>(*to.value).value - std::get<Quantity>(*from.value).value;
        if (100 * std::abs(step) >= deadband * to.range->span())
            return false;
        m_lastReported.insert(point->index, before.sample(*point));
        return true;
    });
    for (const Text &change : describeChanges(m_entry, before, m_snapshot, written))
        m_events.append({Event::Write, change});
}

void OverheardModule::noteWriter(const Dialogue &access, const Block &block)
{
    constexpr qsizetype mostWritten = 4096;
    for (int address = block.address; !access.client.isEmpty() && address < block.end();
         ++address) {
        const std::pair key(int(block.table), address);
        const QString earlier = m_writers.value(key, access.client);
        if (m_writers.size() < mostWritten)
            m_writers.insert(key, access.client);
        if (earlier == access.client)
            continue;
        if (const auto fault =
                faultOfTwoWriters({block.table, address}, earlier, access.client, m_entry))
            return noteFault(*fault);
    }
}

void OverheardModule::outdateRescaled(const Snapshot &before, const Block &written)
{
    const PointList rescaled = rescaledPoints(before, m_snapshot);
    for (const Point *point : rescaled) {
        if (!point->block.overlaps(written))
            m_image.outdate(point->block);
    }
    if (!rescaled.isEmpty())
        refresh();
}

PointList OverheardModule::pointsHeardAt(const Block &block, TimePoint time) const
{
    if (!m_snapshot.model())
        return {};
    return m_snapshot.model()->pointsWhere([&](const Point &point) {
        const int lowWordAt = point.isHighWordFirst ? point.block.end() - 1 : point.block.address;
        return block.contains({point.block.table, lowWordAt, 1})
               && m_snapshot.sample(point).heardAt == time;
    });
}

void OverheardModule::store(const Dialogue &dialogue, const Block &block, const Poll &poll)
{
    const bool isWrite = dialogue.request.isWrite();
    if (dialogue.outcome == Dialogue::Answered && isWrite && isCommand(block)) {
        // What the register reads afterwards shows only in the next read.
        m_image.outdate(block);
    } else if (dialogue.outcome == Dialogue::Answered) {
        if (isWrite)
            reportRawChange(dialogue, block);
        // What was written stays, however seldom the master writes.
        const TimePoint freshUntil = isWrite ? TimePoint::max() : poll.cadence.overdueAt();
        m_image.store(block, dialogue.values, dialogue.answered.time, freshUntil);
    } else if (!isWrite) {
        m_image.expire(block);
    } else if (dialogue.outcome != Dialogue::Refused) {
        m_image.doubt(block, dialogue.request.values());
    }
}

bool OverheardModule::isCommand(const Block &block) const
{
    const auto takesCodes = [&](const Point &point) {
        return !point.writeCodes.isEmpty() && point.block.overlaps(block);
    };
    return m_snapshot.model() && std::ranges::any_of(m_snapshot.model()->points, takesCodes);
}

/// For the words that no point describes.
void OverheardModule::reportRawChange(const Dialogue &dialogue, const Block &block)
{
    const Model *model = m_snapshot.model();
    for (int i = 0; i < block.count; ++i) {
        const Block one{block.table, block.address + i, 1};
        const std::optional<quint16> old = m_image.word(one.table, one.address);
        const auto hasIt = [&](const Point &point) { return point.block.overlaps(one); };
        if (old == dialogue.values[i] || (model && std::ranges::any_of(model->points, hasIt)))
            continue;
        const Text change = old ? Text::plain(u"%1 → %2"_s).arg(*old, dialogue.values[i])
                                : Text::tr("set to %1").arg(dialogue.values[i]);
        m_events.append({Event::Write, Text::tr("%1: %2").arg(one.describe(), change)});
    }
}

void OverheardModule::hearBroadcast(const Dialogue &dialogue)
{
    const std::optional<Block> block = dialogue.request.block();
    if (!block || !dialogue.request.isWrite())
        return;
    missRequests();
    m_image.doubt(*block, dialogue.request.values());
    refresh();
}

void OverheardModule::noteGap(TimePoint asked)
{
    const Duration gap = asked - m_askedAt.value_or(asked);
    m_askedAt = asked;
    const auto fault = faultInGap(gap, m_entry, m_snapshot);
    // One long gap is a PLC that was stopped.
    if (fault && ++m_longGaps > 1)
        noteFault(*fault);
}

void OverheardModule::noteFault(const MasterFault &fault)
{
    const bool isKnown = std::ranges::any_of(m_faults, [&](const MasterFault &known) {
        return known.kind == fault.kind && known.block == fault.block;
    });
    if (isKnown || m_faults.size() == mostFaults)
        return;
    m_faults.append(fault);
    m_events.append({Event::Warning, fault.text()});
}

void OverheardModule::notePresence(const Dialogue &dialogue)
{
    // It shows that the master means this address, but not whether a module is there.
    if (dialogue.mayBeRetry()) {
        m_isWrittenTo = true;
        return;
    }
    if (dialogue.outcome == Dialogue::Missed)
        return;
    if (!dialogue.hasReply()) {
        if (++m_silences >= silencesOfDeadModule && isReal()) {
            goOffline({Error::NoAnswer, Text::tr("The module does not answer the master."),
                       Text::tr("Check its power, its wiring and its address.")});
        }
        return;
    }
    m_silences = 0;
    m_hasAnswered = true;
    if (m_snapshot.presence == Presence::Mismatch)
        return;
    if (m_snapshot.presence == Presence::Offline)
        m_events.append({Event::Recovery, Text::tr("The module answers again.")});
    m_snapshot.presence = Presence::Online;
    m_snapshot.trouble.reset();
}

void OverheardModule::identify()
{
    Words words;
    for (int address = typeRegisters.address; address < typeRegisters.end(); ++address) {
        const std::optional<quint16> word = m_image.word(typeRegisters.table, address);
        if (!word)
            break;
        words.append(*word);
    }
    const Identity found = parseTypeRegisters(words, *m_catalogue);
    const Model *&model = m_entry.target.model;
    if (!model && found.model) {
        model = found.model;
        m_snapshot.target = withoutUsualRanges(m_entry.target);
    }

    const bool differs = found.model && found.model != model && !m_entry.target.skipsIdentification;
    m_snapshot.identity.reset();
    if (found.model && found.model == model)
        m_snapshot.identity = found;
    if (differs && m_snapshot.presence != Presence::Mismatch) {
        m_snapshot.presence = Presence::Mismatch;
        m_snapshot.newcomer = found.model;
        m_snapshot.trouble = Error{
            Error::WrongModule,
            Text::tr("The plant has a %1 here, but the module tells the master that it is a %2.")
                .arg(model->name, found.model->name),
            Text::tr("Check the port, the address and the wiring.")};
        m_events.append({Event::Outage, m_snapshot.trouble->text()});
    } else if (!differs && m_snapshot.presence == Presence::Mismatch) {
        m_snapshot.presence = Presence::Connecting;
        m_snapshot.trouble.reset();
    }
}

void OverheardModule::lose(const Error &trouble)
{
    goOffline(trouble);
    refresh();
}

void OverheardModule::advance(TimePoint now)
{
    m_now = std::max(m_now, now);
    if (m_snapshot.presence == Presence::Online && m_now > m_polls.overdueAt()) {
        goOffline(
            {Error::NoAnswer, Text::tr("The master has stopped talking to this module."),
             Text::tr("Check that the master is running, and that the adapter is on its line.")});
    }
    refresh();
}

void OverheardModule::goOffline(const Error &trouble)
{
    if (m_snapshot.presence == Presence::Mismatch)
        return;
    if (m_snapshot.presence != Presence::Offline)
        m_events.append({Event::Outage, trouble.text()});
    m_snapshot.presence = Presence::Offline;
    m_snapshot.trouble = trouble;
    m_image.expireAll();
}

void OverheardModule::refresh()
{
    const Model *model = m_entry.target.model;
    m_snapshot.samples.clear();
    if (!model)
        return;
    for (const Point &point : model->points)
        m_snapshot.samples.append(sampleOf(point));
}

void OverheardModule::refresh(const Block &block)
{
    if (!m_snapshot.model())
        return;
    for (const Point &point : m_snapshot.model()->points) {
        if (point.block.overlaps(block))
            m_snapshot.samples[point.index] = sampleOf(point);
    }
}

Sample OverheardModule::sampleOf(const Point &point) const
{
    Sample sample = m_image.sampleOf(*m_entry.target.model, point, m_now);
    // What gives other codes their meaning is taken from the plant until it is overheard.
    const bool isRange = point.role == Role::Range;
    if (!sample.heardAt && (isRange || point.isSupport)) {
        if (const Write *saved = writeOf(m_entry.settings, &point)) {
            sample = {encode(point, saved->value, nullptr), Quality::Good};
            if (m_image.castsDoubtOn(point.block, sample.words))
                sample.quality = Quality::Stale;
        }
    }
    // A range that may have changed is no range, and leaves raw codes.
    if (isRange && sample.quality == Quality::Stale)
        return {};
    if (sample.heardAt && m_snapshot.isAway())
        sample.quality = Quality::Stale;
    return sample;
}

} // namespace dam
