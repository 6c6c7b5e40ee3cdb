#include "control/range_change.h"

#include "catalogue/value_format.h"
#include "control/takeover.h"

namespace dam {

namespace {

/// What an output that rests in one range carries once the other is selected.
double carriedOver(const Range &from, const Range &to)
{
    return to.quantityOf(from.codeOf(from.rest())).value;
}

bool isHarmless(const Range &from, const Range &to)
{
    const double oldRest = from.unit == to.unit ? from.rest() : 0;
    const double highestRest = std::max(std::abs(oldRest), std::abs(to.rest()));
    return std::abs(carriedOver(from, to)) <= highestRest + 2 * to.step;
}

const Range *rangeBetween(const Channel &channel, const Range &from, const Range &to)
{
    if (isHarmless(from, to))
        return nullptr;
    for (const Range &via : channel.ranges) {
        if (via.unit == from.unit && isHarmless(from, via) && isHarmless(via, to))
            return &via;
    }
    return nullptr;
}

} // namespace

RangeChange::RangeChange(const Snapshot &snapshot, const Channel &channel, const Range &to)
    : m_channel(&channel)
    , m_selector(snapshot.model()->point(channel, Role::Range))
    , m_from(snapshot.rangeOf(channel))
    , m_to(&to)
    , m_points(snapshot.model()->codedPointsOf(channel))
{
    if (parks())
        m_via = rangeBetween(channel, *m_from, to);
}

Write RangeChange::selection(const Range &range) const
{
    return {m_selector, range.name};
}

QList<Write> RangeChange::restIn(const Range &range) const
{
    QList<Write> writes;
    for (const Point *point : m_points)
        writes.append(Write::rest(*point, range));
    return writes;
}

Write RangeChange::valueAfterwards(const Point &point, const std::optional<Write> &old) const
{
    if (point.role != Role::LowLimit && point.role != Role::HighLimit)
        return Write::rest(point, *m_to);
    if (old) {
        const auto &limit = std::get<Quantity>(old->value);
        if (limit.unit == m_to->unit && m_to->contains(limit.value))
            return {&point, limit, m_to};
    }
    const double end = point.role == Role::LowLimit ? m_to->low : m_to->high;
    return {&point, Quantity{end, m_to->unit}, m_to};
}

// The setpoint does not say where an output is: it may still be ramping from anywhere.
Duration RangeChange::longestRamp(const Snapshot &snapshot, const Range &parkedIn) const
{
    if (&parkedIn == m_via)
        return snapshot.rampTime(*m_channel, m_from->rest() - m_via->rest());

    const qint64 rest = m_from->codeOf(m_from->rest()).value;
    qint64 farthest = 0;
    for (const Range &range : m_channel->ranges)
        farthest = std::max({farthest, rest - range.first.value, range.last.value - rest});
    return snapshot.rampTime(*m_channel, double(farthest) * m_from->step);
}

QList<PlanStep> RangeChange::stepsOf(const QList<RangeChange> &changes, const Snapshot &snapshot)
{
    QList<Hop> first;
    QList<Hop> second;
    for (const RangeChange &change : changes) {
        first.append({&change, change.m_from, change.m_via ? change.m_via : change.m_to});
        if (change.m_via)
            second.append({&change, change.m_via, change.m_to});
    }
    return stepsOf(first, snapshot) + stepsOf(second, snapshot);
}

QList<PlanStep> RangeChange::stepsOf(const QList<Hop> &hops, const Snapshot &snapshot)
{
    QList<PlanStep> parking;
    PlanStep ramp;
    QList<PlanStep> switching;
    for (const Hop &hop : hops) {
        const RangeChange &change = *hop.change;
        PlanStep selecting{.writes = {change.selection(*hop.to)}};
        if (change.parks()) {
            const QList<Write> parked = change.restIn(*hop.from);
            for (const Write &write : parked) {
                if (write.point->isOutput() || !snapshot.holds(write))
                    parking.append({.writes = {write}});
            }
            ramp.expected.append(parked.first());
            ramp.wait = std::max(ramp.wait, change.longestRamp(snapshot, *hop.from));
            selecting.expected = parked;
            if (const auto rate =
                    snapshot.asWrite(snapshot.model()->point(change.channel(), Role::Rate)))
                selecting.expected.append(*rate);
        }
        switching.append(selecting);
        if (hop.to == change.m_to && change.channel().isOutput() && !change.m_points.isEmpty())
            switching.append({.writes = {change.restIn(*hop.to).first()}});
    }
    if (ramp.wait > 0s)
        parking.append(ramp);
    return parking + switching;
}

QList<Repair> RangeChange::repairs(const Snapshot &snapshot) const
{
    if (!parks())
        return {};

    QList<Repair> repairs;
    const Range &lastParkedIn = m_via ? *m_via : *m_from;
    for (const Point *point : m_points) {
        const Write parked = Write::rest(*point, *m_from);
        const auto old = snapshot.asWrite(point);
        if (old && !snapshot.holds(parked))
            repairs.append(repairOf(*old, {selection(*m_from), parked}));
        repairs.append(repairOf(Write::rest(*point, *m_to),
                                {selection(*m_to), Write::rest(*point, lastParkedIn)}));
    }
    if (m_via)
        repairs.append(
            repairOf(selection(*m_to), restIn(*m_from) + restIn(*m_via) << selection(*m_via)));
    return repairs;
}

Text RangeChange::describe(const Snapshot &snapshot, const QList<Write> &finalValues) const
{
    QList<Text> sentences{
        Text::tr("%1 switches to %2.").arg(snapshot.titleOf(*m_channel), m_to->title())};
    if (parks()) {
        sentences.append(Text::tr("The output and its stored values are first parked at %1.")
                             .arg(m_from->format(m_from->rest())));
        if (m_via)
            sentences.append(Text::tr("It passes through %1 on the way.").arg(m_via->title()));
        if (const Duration ramp = longestRamp(snapshot, *m_from); ramp >= 1s)
            sentences.append(Text::tr("At its rate, that takes up to %1 s.")
                                 .arg(qRound64(Seconds(ramp).count())));
        if (!m_via && !isHarmless(*m_from, *m_to)) {
            sentences.append(
                Text::tr(
                    "No code is at rest in both ranges, so the output will carry %1 for a moment.")
                    .arg(m_to->format(carriedOver(*m_from, *m_to))));
        }
    }

    QList<Text> values;
    for (const Point *point : m_points) {
        const Text label = point->isOutput() ? Text::tr("Output") : point->label;
        values.append(
            Text::bilingual(u"%1 %2"_s, u"%1为 %2"_s)
                .arg(label, displayText(*point, writeOf(finalValues, point)->value, m_to)));
    }
    if (!values.isEmpty())
        sentences.append(Text::tr("Afterwards: %1.").arg(Text::list(values)));
    return Text::sentences(sentences);
}

} // namespace dam
