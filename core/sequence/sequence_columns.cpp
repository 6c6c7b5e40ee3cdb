#include "sequence/sequence_columns.h"

#include "catalogue/value_parser.h"

namespace dam {

namespace {

using Columns = QList<qsizetype>;

Text quotedHeadings(const TableHead &head, const Columns &columns)
{
    constexpr qsizetype mostQuoted = 6;
    QList<Text> quoted;
    for (const qsizetype column : columns.mid(0, mostQuoted))
        quoted.append(Text::tr("“%1”").arg(head.columns()[column].text));
    return Text::list(quoted);
}

bool namesOutput(const ColumnHeading &heading, const TableOutput &output)
{
    const QString channel = output.point.name.section(u'.', 0, 0);
    const QStringList words = heading.name.split(u' ');
    return words.contains(output.point.name, Qt::CaseInsensitive)
           || words.contains(channel, Qt::CaseInsensitive)
           || (!output.label.tag.isEmpty()
               && heading.name.compare(output.label.tag, Qt::CaseInsensitive) == 0);
}

Result<qsizetype> valueColumn(const TableHead &head, const TableOutput &output, qsizetype time)
{
    const QString ownUnit = output.range.unit.symbol();
    using Test = std::function<bool(const ColumnHeading &)>;
    // Each narrows the choice, unless it would leave nothing.
    const QList<Test> preferences{
        [](const auto &heading) { return !heading.text.isEmpty(); },
        [](const auto &heading) {
            return heading.meaning == ColumnHeading::Value
                   || heading.meaning == ColumnHeading::Unknown;
        },
        [&](const auto &heading) { return namesOutput(heading, output); },
        [](const auto &heading) { return heading.name.startsWith(u"value", Qt::CaseInsensitive); },
        [&](const auto &heading) {
            return heading.meaning == ColumnHeading::Value || output.takes(heading.unit);
        },
        [&](const auto &heading) { return heading.unit.isEmpty() || output.takes(heading.unit); },
        [&](const auto &heading) {
            return namesOutput(heading, output) && heading.unit == ownUnit;
        }};

    Columns left;
    for (qsizetype i = 0; i < head.columns().size(); ++i) {
        if (i != time)
            left.append(i);
    }
    for (const Test &isPreferred : preferences) {
        Columns fewer = left;
        fewer.removeIf([&](qsizetype column) { return !isPreferred(head.columns()[column]); });
        if (!fewer.isEmpty())
            left = fewer;
    }
    const Text remedy = Text::tr("Head the column that is to be played “value (%1)”.").arg(ownUnit);
    if (left.size() > 1)
        return head.error(
            Text::tr("Each of %1 could be the value.").arg(quotedHeadings(head, left)), remedy);
    const ColumnHeading::Meaning meaning = head.columns()[left.first()].meaning;
    if (meaning != ColumnHeading::Value && meaning != ColumnHeading::Unknown)
        return head.error(
            Text::tr("The heading %1 is not that of a value.").arg(quotedHeadings(head, left)),
            remedy);
    return left.first();
}

Result<QString> valueUnitOf(const TableHead &head, qsizetype column, const TableOutput &output)
{
    const ColumnHeading &heading = head.columns()[column];
    const auto &scale = output.label.scale;
    if (scale && !heading.isUnitStated && scale->hasUnit(heading.name.section(u' ', -1)))
        return scale->unit;
    if (scale && scale->hasUnit(heading.name))
        return scale->unit;
    if (heading.unit.isEmpty()) {
        const bool isPlain = heading.isUnderstood || heading.text.isEmpty()
                             || heading.name.compare(output.label.tag, Qt::CaseInsensitive) == 0;
        return isPlain ? output.range.unit.symbol() : QString();
    }
    if (!output.takes(heading.unit)) {
        return head.error(
            Text::tr("The column “%1” is in %2, which is not a unit for %3 at %4.")
                .arg(heading.text, heading.unit, output.point.mention(), output.range.title()),
            output.unitRemedy());
    }
    return heading.unit;
}

Result<> chooseTimes(SequenceColumns &chosen, const TableHead &head)
{
    if (auto found = storeIn(chosen.time, head.timeColumn()); !found)
        return found;
    chosen.holdsDurations = head.columns()[chosen.time].meaning == ColumnHeading::Duration;
    if (auto known = storeIn(chosen.timeUnit, head.timeUnitOf(chosen.time)); !known)
        return known;

    const Columns durations = head.columnsMeaning(ColumnHeading::Duration);
    if (chosen.holdsDurations || durations.isEmpty())
        return {};
    chosen.duration = durations.first();
    return storeIn(chosen.durationUnit, head.timeUnitOf(durations.first()));
}

} // namespace

bool TableOutput::takes(const QString &unit) const
{
    return unit == u"%" || (!unit.isEmpty() && parseQuantity(u'1' + unit, range.unit))
           || (label.scale && label.scale->hasUnit(unit));
}

Text TableOutput::unitRemedy() const
{
    QList<Text> units{Text::plain(range.unit.symbol()), Text::plain(u"%"_s)};
    if (label.scale)
        units.append(Text::plain(label.scale->unit));
    return Text::tr("Give the values in one of %1, and put that unit in the heading, in brackets.")
        .arg(Text::list(units));
}

Result<SequenceColumns> SequenceColumns::choose(const TableHead &head, const TableOutput &output)
{
    SequenceColumns chosen{.valueUnit = output.range.unit.symbol()};
    if (head.columns().isEmpty())
        return chosen;

    chosen.width = head.columns().size();
    if (const auto timed = chooseTimes(chosen, head); !timed)
        return timed.error();
    if (const auto found = storeIn(chosen.value, valueColumn(head, output, chosen.time)); !found)
        return found.error();
    if (const auto known = storeIn(chosen.valueUnit, valueUnitOf(head, chosen.value, output));
        !known)
        return known.error();

    for (const qsizetype column : head.columnsMeaning(ColumnHeading::UnitOfValue)) {
        if (column != chosen.value + 1) {
            return head.error(Text::tr("The column “%1” does not follow the values.")
                                  .arg(head.columns()[column].text),
                              Text::tr("Put the unit in the column's heading, in brackets."));
        }
        chosen.unit = column;
    }
    return chosen;
}

Text SequenceColumns::describe(const TableHead &head) const
{
    const auto titleOf = [&](qsizetype column) {
        const QString text = head.columns().value(column).text;
        return text.isEmpty() ? Text::tr("column %1").arg(column + 1) : Text::tr("“%1”").arg(text);
    };
    const Text times = holdsDurations ? Text::tr("Durations are from %1, in %2.")
                                      : Text::tr("Times are from %1, in %2.");
    Text values = Text::tr("Values are from %1, in %2.").arg(titleOf(value), valueUnit);
    if (unit || valueUnit.isEmpty())
        values = Text::tr("Values are from %1, in each row's own unit.").arg(titleOf(value));

    Columns unused;
    for (qsizetype i = 0; i < head.columns().size(); ++i) {
        if (i != time && i != value && i != duration && i != unit
            && !head.columns()[i].text.isEmpty())
            unused.append(i);
    }
    const Text rest =
        unused.isEmpty() ? Text() : Text::tr("Not used: %1.").arg(quotedHeadings(head, unused));
    return Text::sentences({times.arg(titleOf(time), timeUnit), values, rest});
}

} // namespace dam
