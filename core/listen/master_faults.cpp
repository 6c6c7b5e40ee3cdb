#include "listen/master_faults.h"

#include "catalogue/point_codec.h"
#include "catalogue/value_format.h"

namespace dam {

namespace {

constexpr int noSuchAddress = 0x02;
constexpr int repeatsThatAreAHabit = 4;

const Point *pointAt(const Model &model, Table table, int address)
{
    return model
        .pointsWhere([&](const Point &point) {
            return point.block.contains({table, address, 1});
        })
        .value(0);
}

/// Whether the block begins with a point, and takes in nothing but points.
bool isMadeOfPoints(const Model &model, const Block &block)
{
    const Point *first = pointAt(model, block.table, block.address);
    for (int address = block.address; first && address < block.end(); ++address) {
        if (!pointAt(model, block.table, address))
            return false;
    }
    return first && first->block.address == block.address;
}

Text remedyForAddress(const Block &block, const ModuleEntry &entry)
{
    const Model *model = entry.target.model;
    for (const int shift : {-1, 1}) {
        const Block meant{block.table, block.address + shift, block.count};
        if (model && isMadeOfPoints(*model, meant)) {
            return Text::tr("It is probably off by one: %1 is at wire address %2, which manuals "
                            "print as %3.")
                .arg(entry.titleOf(*pointAt(*model, meant.table, meant.address)), meant.address,
                     meant.manualNumber());
        }
    }
    return Text::tr("Check the address and the count in its program. Manuals count from 1, and the "
                    "wire from 0.");
}

std::optional<MasterFault> wrongAddress(const Dialogue &dialogue, const Poll &poll,
                                        const Block &block, const ModuleEntry &entry,
                                        Presence presence)
{
    const auto fault = [&](const Text &cause) {
        return MasterFault{MasterFault::NoSuchRegister, block, cause.arg(block.describe()),
                           remedyForAddress(block, entry)};
    };
    const Model *model = entry.target.model;
    const bool isRefused = dialogue.refusal && dialogue.refusal->kind == Error::Refused
                           && dialogue.refusal->deviceCode == noSuchAddress;
    // Some modules keep silent in place of an exception.
    const bool isIgnored = poll.timeouts > 2 && poll.timeouts == poll.cadence.count()
                           && presence == Presence::Online && model
                           && !isMadeOfPoints(*model, block);
    if (isRefused || isIgnored)
        return fault(Text::tr("The master asks for %1, which the module does not have."));

    const Point *first = model ? pointAt(*model, block.table, block.address) : nullptr;
    if (first && first->block.address != block.address && !first->isHighWordFirst
        && first->type != Point::Digits)
        return fault(Text::tr("The master asks for %1, and so begins in the middle of a value."));
    return std::nullopt;
}

/// The point's words after the write. Those that it leaves out count as zero.
Words wordsWritten(const Point &point, const Request &request, const Block &block)
{
    Words words;
    for (int address = point.block.address; address < point.block.end(); ++address)
        words.append(request.values().value(address - block.address));
    return words;
}

std::optional<MasterFault> codeOutOfRange(const Point &point, const Words &words,
                                          const ModuleEntry &entry, const Snapshot &snapshot)
{
    const Range *range = snapshot.reading(point).range;
    const auto code = codeOf(point, words);
    if (!code || (point.type == Point::Analog && !range))
        return std::nullopt;
    const bool isBeyond =
        point.type == Point::Number
        && (code->value < point.lowest.value || code->value > point.highest.value);
    if (decode(point, words, range) && !isBeyond)
        return std::nullopt;

    Text remedy = Text::tr("Check the value in its program against the module's manual.");
    if (range) {
        remedy =
            Text::tr("In the range %1, codes run from %2 to %3. Check the scaling in its program.")
                .arg(range->title(), range->first.value, range->last.value);
    }
    const Text cause = Text::tr("The master writes the code %1 to %2, which is outside its range.");
    return MasterFault{MasterFault::OutOfRange, point.block,
                       cause.arg(code->value, entry.titleOf(point)), remedy};
}

MasterFault rewrittenSetting(const Point &point, const ModuleEntry &entry)
{
    return {
        MasterFault::RewritesSetting, point.block,
        Text::tr("The master writes the stored setting %1 again and again.")
            .arg(entry.titleOf(point)),
        Text::tr(
            "Each write may wear the module's EEPROM. Write it once, or only when it differs.")};
}

} // namespace

QList<MasterFault> faultsIn(const Dialogue &dialogue, const Poll &poll, const ModuleEntry &entry,
                            const Snapshot &snapshot)
{
    const std::optional<Block> block = dialogue.request.block();
    if (!block)
        return {};
    if (const auto fault = wrongAddress(dialogue, poll, *block, entry, snapshot.presence))
        return {*fault};
    if (!snapshot.model() || !dialogue.request.isWrite())
        return {};

    QList<MasterFault> faults;
    for (const Point &point : snapshot.model()->points) {
        if (!block->contains({point.block.table, point.block.address, 1}))
            continue;
        if (const auto fault = codeOutOfRange(point, wordsWritten(point, dialogue.request, *block),
                                              entry, snapshot))
            faults.append(*fault);
        if (!point.isLive && poll.repeats >= repeatsThatAreAHabit
            && dialogue.outcome == Dialogue::Answered)
            faults.append(rewrittenSetting(point, entry));
    }
    return faults;
}

std::optional<MasterFault> faultInAddress(const Dialogue &dialogue)
{
    if (!dialogue.hasReply() || dialogue.address != catchAllAddress
        || dialogue.reply.address == dialogue.address)
        return std::nullopt;
    return MasterFault{
        MasterFault::AsksCatchAll,
        {.address = dialogue.reply.address},
        Text::tr("Address %1 answers what was asked of %2.")
            .arg(dialogue.reply.address, dialogue.address),
        Text::tr("That works only while it is alone on the line. Ask it at its own address.")};
}

std::optional<MasterFault> faultOfTwoWriters(const Block &place, const QString &one,
                                             const QString &other, const ModuleEntry &entry)
{
    const Point *point =
        entry.target.model ? pointAt(*entry.target.model, place.table, place.address) : nullptr;
    if (entry.target.model && !(point && point->isOutput()))
        return std::nullopt;
    return MasterFault{
        MasterFault::TwoWriters, point ? point->block : place,
        Text::tr("Both %1 and %2 write %3.")
            .arg(one, other, point ? entry.titleOf(*point) : place.describe()),
        Text::tr("The output follows whichever wrote last. Leave it to one of them.")};
}

std::optional<MasterFault> faultInGap(Duration gap, const ModuleEntry &entry,
                                      const Snapshot &snapshot)
{
    const Point *point = snapshot.model() ? snapshot.model()->point(Role::CommTimeout) : nullptr;
    if (!point)
        return std::nullopt;
    std::optional<Value> timeout = snapshot.reading(point).value;
    if (const Write *saved = writeOf(entry.settings, point); saved && !timeout)
        timeout = saved->value;
    const Seconds limit(timeout ? std::get<Quantity>(*timeout).value : 0);
    if (limit <= 0s || gap <= limit)
        return std::nullopt;
    return MasterFault{
        MasterFault::PollsTooSlowly, point->block,
        Text::tr(
            "The master leaves %1 between requests, but the module resets after %2 without one.")
            .arg(describeTimeSpan(gap), describeTimeSpan(toDuration(limit))),
        Text::tr("Poll it more often, or lengthen its communication timeout.")};
}

} // namespace dam
