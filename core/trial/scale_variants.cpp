#include "trial/scale_variants.h"

#include "catalogue/model_editor.h"

namespace dam {

namespace {

constexpr int liveZeroDivisor = 5;

bool hasLiveZero(const Range &range)
{
    return !range.isFloat && range.low > 0 && range.low * liveZeroDivisor == range.high;
}

Range withOtherLiveZero(Range range)
{
    range.first = {range.first.value == 0 ? range.last.value / liveZeroDivisor : 0};
    return range;
}

Correction withRanges(const Model &model, const Channel &channel, const QList<Range> &ranges)
{
    const Range &tried = ranges.first();
    const Text claim = Text::tr("Code %1 is %2, and code %3 is %4.")
                           .arg(tried.first.value, Quantity{tried.low, tried.unit}.toString(),
                                tried.last.value, Quantity{tried.high, tried.unit}.toString());
    ModelEditor editor(model);
    for (const Range &range : ranges)
        editor.setRange(channel, range);
    for (const Assumption *assumption : assumptionsOnScale(model, channel, tried))
        editor.setClaim(*assumption, claim);
    return {claim, editor.definition()};
}

/// `range` first, and then the others in doubt that `isAlike`. A confirmation covers them all.
QList<Range> rangesLike(const Model &model, const Channel &channel, const Range &range,
                        const std::function<bool(const Range &)> &isAlike)
{
    const QList<const Assumption *> settled = assumptionsOnScale(model, channel, range);
    QList<Range> ranges{range};
    for (const Range &other : channel.ranges) {
        const auto doubtsIt = [&](const Assumption *assumption) {
            return assumption->trial.doubts(other);
        };
        if (&other != &range && isAlike(other) && std::ranges::any_of(settled, doubtsIt))
            ranges.append(other);
    }
    return ranges;
}

} // namespace

QList<const Assumption *> assumptionsOnScale(const Model &model, const Channel &channel,
                                             const Range &range)
{
    QList<const Assumption *> found;
    for (const Point &point : model.points) {
        for (const int index : point.channel == channel.index ? point.assumptions : QList<int>()) {
            const Assumption &assumption = model.assumptions[index];
            if (assumption.trial.kind == Trial::Scale && assumption.trial.doubts(range)
                && !found.contains(&assumption))
                found.append(&assumption);
        }
    }
    return found;
}

std::optional<Correction> otherWordOrder(const Model &model, const Assumption &assumption,
                                         const Channel &channel)
{
    const Point &value = *model.point(channel, Role::Value);
    if (value.block.count != 2)
        return std::nullopt;
    const Text claim = value.isHighWordFirst ? Text::tr("The low word comes first.")
                                             : Text::tr("The high word comes first.");
    ModelEditor editor(model);
    for (const Point &point : model.points) {
        if (point.channel == channel.index && point.type == Point::Analog && point.block.count == 2)
            editor.setKeys(point, {{u"high_word_first"_s, !value.isHighWordFirst}});
    }
    editor.setClaim(assumption, claim);
    return Correction{claim, editor.definition()};
}

QList<Correction> scaleVariantsOf(const Model &model, const Assumption &assumption,
                                  const Channel &channel, const Range &range)
{
    constexpr qint64 twelveBits = 0x0FFF;
    constexpr qint64 sixteenBits = 0xFFFF;
    QList<Correction> variants;
    if (const auto swapped = otherWordOrder(model, assumption, channel))
        variants.append(*swapped);
    if (hasLiveZero(range)) {
        QList<Range> ranges = rangesLike(model, channel, range, hasLiveZero);
        std::ranges::transform(ranges, ranges.begin(), withOtherLiveZero);
        variants.append(withRanges(model, channel, ranges));
    }
    if (range.first.value == 0
        && (range.last.value == twelveBits || range.last.value == sixteenBits)) {
        QList<Range> ranges = rangesLike(model, channel, range, [&](const Range &other) {
            return other.first == range.first && other.last == range.last;
        });
        for (Range &other : ranges)
            other.last = {range.last.value == twelveBits ? sixteenBits : twelveBits};
        variants.append(withRanges(model, channel, ranges));
    }
    for (const Assumption *settled : assumptionsOnScale(model, channel, range)) {
        Range longer = range;
        longer.high = settled->trial.otherHigh.value_or(range.high);
        if (longer.high != range.high)
            variants.append(withRanges(model, channel, {longer}));
    }
    return variants;
}

} // namespace dam
