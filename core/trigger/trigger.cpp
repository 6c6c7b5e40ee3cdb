#include "trigger/trigger.h"

#include "catalogue/value_parser.h"

#include <QRegularExpression>

namespace dam {

namespace {

constexpr QStringView comparisonSigns = u"><~";

bool isSameUnit(const QString &typed, Unit unit)
{
    return typed.compare(unit.symbol(), Qt::CaseInsensitive) == 0;
}

bool mayHaveUnit(const ModuleEntry &entry, const Point &point, const QString &unit)
{
    const std::optional<ProcessScale> scale = entry.labelOf(point).scale;
    const Channel *channel = entry.target.model->channelOf(point);
    const auto fits = [&](const Range &range) { return isSameUnit(unit, range.unit); };
    return unit.isEmpty() || (scale && scale->hasUnit(unit)) || isSameUnit(unit, point.unit)
           || (channel && std::ranges::any_of(channel->ranges, fits));
}

} // namespace

Result<Trigger> Trigger::parse(const QString &text)
{
    static const QRegularExpression ofValue(
        uR"(^([^<>~]*[^<>~\s])\s*([<>~])\s*(-?\d{1,12}(?:[.,]\d+)?)\s*([^\d.,].*)?\z)"_s);
    static const QRegularExpression ofMisses(uR"(^misses(?:\s*=\s*([1-9]\d{0,3}))?\z)"_s);
    const QString plain = plainInput(text).trimmed();
    if (plain == u"setting")
        return Trigger{SettingWritten};
    if (const QRegularExpressionMatch parts = ofMisses.match(plain); parts.hasMatch())
        return Trigger{.kind = Misses, .amount = std::max(1.0, parts.captured(1).toDouble())};
    if (const QRegularExpressionMatch parts = ofValue.match(plain); parts.hasMatch()) {
        const Trigger trigger{Kind(comparisonSigns.indexOf(parts.captured(2))), parts.captured(1),
                              parseNumber(parts.captured(3)).value_or(0), parts.captured(4)};
        if (trigger.kind != Jump || trigger.amount > 0)
            return trigger;
    }
    return Error{
        Error::BadInput, Text::tr("“%1” is not a trigger.").arg(text),
        Text::byAudience(
            Text::tr(
                "Write it as FV-101>18mA, FV-101<5, FV-101~2 for a jump, misses=3 or setting."),
            Text::tr("Give a tag and a number, such as FV-101 and 18 mA."))};
}

Result<Trigger> Trigger::of(Kind kind, const QString &subject, const QString &amount)
{
    if (kind == SettingWritten)
        return Trigger{kind};
    if (kind == Misses)
        return parse(u"misses="_s + (amount.isEmpty() ? u"1"_s : amount));
    return parse(subject + comparisonSigns[kind] + amount);
}

QString Trigger::toString() const
{
    if (kind == SettingWritten)
        return u"setting"_s;
    if (kind == Misses)
        return u"misses="_s + shortNumber(amount);
    return subject + comparisonSigns[kind] + shortNumber(amount) + unit;
}

Text Trigger::title() const
{
    const QString figure = (shortNumber(amount) + u' ' + unit).trimmed();
    switch (kind) {
    case Above:
        return Text::tr("%1 rises above %2").arg(subject, figure);
    case Below:
        return Text::tr("%1 falls below %2").arg(subject, figure);
    case Jump:
        return Text::tr("%1 jumps by %2 or more").arg(subject, figure);
    case Misses:
        return Text::tr("A module misses replies: %1 in a row").arg(figure);
    case SettingWritten:
        break;
    }
    return titleOf(kind);
}

bool Trigger::isAbout(const ModuleEntry &entry, const Point &point) const
{
    return watchesValue() && point.isLive
           && (point.name == subject
               || (point.role == Role::Value
                   && subject.compare(entry.labelOf(point).tag, Qt::CaseInsensitive) == 0));
}

Result<> Trigger::checkAgainst(const ModuleEntries &entries) const
{
    if (!watchesValue())
        return {};
    Error error{Error::BadInput,
                Text::tr("No live point has the tag or the name “%1”.").arg(subject),
                Text::tr("Check its spelling, and that its module and model are known.")};
    for (const ModuleEntry &entry : entries) {
        if (!entry.target.model)
            continue;
        for (const Point *point : entry.target.model->pointsWhere(
                 [&](const Point &one) { return isAbout(entry, one); })) {
            if (mayHaveUnit(entry, *point, unit))
                return {};
            error = {Error::BadInput, Text::tr("%1 is not measured in %2.").arg(subject, unit),
                     Text::tr("Use the unit of its signal, or of its process scale.")};
        }
    }
    return error;
}

std::optional<double> Trigger::numberOf(const ModuleEntry &entry, const Point &point,
                                        const Reading &reading) const
{
    const std::optional<double> number = reading.number();
    if (!number || unit.isEmpty()
        || isSameUnit(unit, reading.range ? reading.range->unit : point.unit))
        return number;
    if (const auto scale = entry.labelOf(point).scale;
        scale && reading.range && scale->hasUnit(unit))
        return scale->valueOf(*number, *reading.range);
    return std::nullopt;
}

bool Trigger::firesOn(double before, double now) const
{
    if (kind == Above)
        return before <= amount && now > amount;
    if (kind == Below)
        return before >= amount && now < amount;
    return std::abs(now - before) >= amount;
}

Text titleOf(Trigger::Kind kind)
{
    const std::array titles{Text::tr("A tag rises above"), Text::tr("A tag falls below"),
                            Text::tr("A tag jumps by"), Text::tr("A module misses replies"),
                            Text::tr("A setting is written")};
    return titles.at(kind);
}

} // namespace dam
