#include "control/assignment.h"

#include "catalogue/point_codec.h"
#include "catalogue/value_format.h"
#include "catalogue/value_parser.h"

namespace dam {

Result<Assignment> Assignment::parse(const QString &text)
{
    const QString input = plainInput(text);
    const qsizetype equals = input.indexOf(u'=');
    if (equals < 1) {
        return Error{Error::BadInput, Text::tr("“%1” is not of the form POINT=VALUE.").arg(text),
                     Text::tr("Write it as ao0.value=12mA, without spaces.")};
    }
    return Assignment{input.first(equals).trimmed(), input.sliced(equals + 1)};
}

namespace {

Text inWords(const Assignment &assignment, const Point &point)
{
    Text value = Text::plain(assignment.value);
    if (point.type == Point::Switch || point.type == Point::Selection) {
        if (const auto parsed = parseValue(point, assignment.value, nullptr))
            value = readoutText(point, *parsed, nullptr);
    }
    return Text::plain(u"%1 = %2"_s).arg(point.title(), value);
}

} // namespace

Text describeAssignments(const Assignments &assignments, const Model *model)
{
    QList<Text> items;
    for (const Assignment &assignment : assignments) {
        items.append(Text::plain(assignment.point + u'=' + assignment.value));
        if (const Point *point = model ? model->point(assignment.point) : nullptr)
            items.last() = Text::byAudience(items.last(), inWords(assignment, *point));
    }
    return Text::list(items);
}

Write Write::rest(const Point &point, const Range &range)
{
    return {&point, Quantity{range.rest(), range.unit}, &range};
}

Write Write::ofWords(const Point &point, const Words &words, const Range *range)
{
    const QString code = u"code %1"_s.arg(codeOf(point, words).value_or(Code()).value);
    return {&point, decode(point, words, range).value_or(code), range, words};
}

Words Write::encoded(const Words &surroundings) const
{
    if (words.isEmpty())
        return encode(*point, value, range, surroundings);
    if (point->mask == 0 || words.size() != 1)
        return words;
    return {quint16((surroundings.value(0) & ~point->mask) | (words.first() & point->mask))};
}

Assignment Write::toAssignment() const
{
    return {point->name, scriptText(value)};
}

Code Write::code() const
{
    return codeOf(*point, encoded()).value_or(Code());
}

bool Write::isHeldBy(const Words &held) const
{
    if (point->type == Point::Network)
        return decode(*point, held, nullptr) == value;
    return !held.isEmpty() && held == encoded(held);
}

const Write *writeOf(const QList<Write> &writes, const Point *point)
{
    const auto found = std::ranges::find(writes, point, &Write::point);
    return found == writes.end() ? nullptr : &*found;
}

} // namespace dam
