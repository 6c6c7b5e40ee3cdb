#include "listen/overheard_words.h"

#include "catalogue/value_format.h"
#include "listen/poll_table.h"

namespace dam {

namespace {

/// The fewest decimals, though at least one, that stay within one code.
QString roundNumberOf(double value, const Range &range)
{
    int decimals = 1;
    while (decimals < range.decimals() && std::abs(rounded(value, decimals) - value) >= range.step)
        ++decimals;
    return fixedNumber(value, decimals);
}

Text roundWordsOf(const Point &point, const Reading &reading)
{
    if (!reading.value || !reading.range)
        return displayText(point, reading);
    const QString number = roundNumberOf(std::get<Quantity>(*reading.value).value, *reading.range);
    return Text::plain(number + u' ' + reading.range->unit.symbol());
}

Text describeStep(const Point &point, const Reading &from, const Reading &to)
{
    const Text arrow = Text::plain(u"%1 → %2"_s);
    if (!from.value || !to.value || !from.range || from.range != to.range)
        return arrow.arg(roundWordsOf(point, from), roundWordsOf(point, to));
    const double old = std::get<Quantity>(*from.value).value;
    const double now = std::get<Quantity>(*to.value).value;
    if (roundNumberOf(old, *from.range) == roundNumberOf(now, *to.range))
        return arrow.arg(fixedNumber(old, from.range->decimals()), to.range->format(now));
    return arrow.arg(roundNumberOf(old, *from.range), roundWordsOf(point, to));
}

Text subjectOf(const ModuleEntry &entry, const Point &point)
{
    const QString tag = entry.labelOf(point).tag;
    if (point.role == Role::Value && !tag.isEmpty())
        return Text::plain(tag);
    return entry.titleOf(point);
}

Text describeRangeOrigins(const Snapshot &snapshot)
{
    qsizetype overheard = 0;
    qsizetype planned = 0;
    qsizetype unknown = 0;
    for (const Point *range : snapshot.model()->pointsWhere(
             [](const Point &point) { return point.role == Role::Range; })) {
        const Sample &sample = snapshot.sample(*range);
        if (sample.heardAt)
            ++overheard;
        else if (sample.quality == Quality::Good)
            ++planned;
        else
            ++unknown;
    }
    QList<Text> parts;
    if (overheard > 0)
        parts.append(Text::tr("%1 overheard").arg(overheard));
    if (planned > 0)
        parts.append(Text::tr("%1 from the plant").arg(planned));
    if (unknown > 0)
        parts.append(Text::tr("%1 not known, so raw codes are shown").arg(unknown));
    if (parts.isEmpty())
        return {};
    return Text::tr("Ranges: %1.").arg(Text::list(parts));
}

} // namespace

QList<Text> describeChanges(const ModuleEntry &entry, const Snapshot &before, const Snapshot &after,
                            const PointList &written)
{
    QList<Text> changes;
    for (const Point *point : written) {
        const Sample &old = before.sample(*point);
        const Reading from = before.reading(*point);
        const Reading to = after.reading(*point);
        const bool isSame =
            old.words == after.sample(*point).words || (from.value && from.value == to.value);
        if (old.heardAt && isSame)
            continue;
        const Text change = old.heardAt ? describeStep(*point, from, to)
                                        : Text::tr("set to %1").arg(roundWordsOf(*point, to));
        changes.append(Text::tr("%1: %2").arg(subjectOf(entry, *point), change));
    }
    return changes;
}

QStringList tagsIn(const Observation &observation, const ModuleEntry &entry)
{
    if (!entry.target.model || entry.labels.isEmpty())
        return {};
    const std::optional<Block> block = observation.dialogue.request.block();
    PointList points = entry.target.model->pointsWhere(
        [&](const Point &point) { return block && block->overlaps(point.block); });
    for (const auto &value : observation.values)
        points.append(value.first);
    QStringList tags;
    for (const Point *point : std::as_const(points)) {
        if (const QString tag = entry.labelOf(*point).tag; !tag.isEmpty() && !tags.contains(tag))
            tags.append(tag);
    }
    return tags;
}

Text describeOrigins(const Snapshot &snapshot)
{
    if (!snapshot.model())
        return Text::tr("The model is not known, so raw codes are shown.");
    const Text model = snapshot.identity ? Text::tr("The model was overheard.")
                                         : Text::tr("The model is from the plant.");
    return Text::sentences({model, describeRangeOrigins(snapshot)});
}

Text describeAge(Duration age)
{
    // Milliseconds would only flicker.
    if (age < 1s)
        return Text::tr("%1 ago").arg(fixedNumber(Seconds(age).count(), 1) + u" s"_s);
    return Text::tr("%1 ago").arg(describeTimeSpan(age));
}

Text describeAge(const Snapshot &snapshot, const Point *point, TimePoint now)
{
    const std::optional<TimePoint> heardAt =
        point ? snapshot.samples.value(point->index).heardAt : std::nullopt;
    return heardAt ? describeAge(now - *heardAt) : Text();
}

} // namespace dam
