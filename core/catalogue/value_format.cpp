#include "catalogue/value_format.h"
#include "catalogue/value_parser.h"

namespace dam {

namespace {

bool countsMilliseconds(const Point &point)
{
    return point.type == Point::Number && point.unit == Unit::Second && point.step < 0.01;
}

bool isChannelState(const Point &point)
{
    return point.role == Role::Value || point.role == Role::PowerOn || point.role == Role::Safe;
}

Text channelStateText(const Point &point, bool isOn)
{
    if (point.isWritable())
        return isOn ? Text::tr("On", "a relay") : Text::tr("Off", "a relay");
    return isOn ? Text::tr("High", "an input") : Text::tr("Low", "an input");
}

} // namespace

Text displayText(const Point &point, const Value &value, const Range *range)
{
    if (const auto *isOn = std::get_if<bool>(&value)) {
        if (point.access == Access::ClearOnly)
            return *isOn ? Text::tr("Yes") : Text::tr("No");
        return *isOn ? Text::tr("On") : Text::tr("Off");
    }
    if (const auto *quantity = std::get_if<Quantity>(&value))
        return Text::plain(range && point.type == Point::Analog ? range->format(quantity->value)
                                                                : quantity->toString());
    const auto &text = std::get<QString>(value);
    const Choice *choice = point.choiceNamed(text);
    return choice ? choice->title : Text::plain(text);
}

Text displayText(const Point &point, const Reading &reading)
{
    if (reading.value && reading.isBeyondRange())
        return Text::tr("%1 (beyond the range)")
            .arg(displayText(point, *reading.value, reading.range));
    if (reading.value)
        return displayText(point, *reading.value, reading.range);
    if (reading.excuse)
        return *reading.excuse;
    if (reading.unscaled)
        return Text::tr("Code %1").arg(reading.unscaled->value);
    if (reading.quality == Quality::Invalid)
        return Text::tr("Invalid");
    if (reading.quality == Quality::Absent)
        return Text::tr("Not in this firmware");
    return Text::plain(u"—"_s);
}

Text readoutText(const Point &point, const Value &value, const Range *range)
{
    if (const auto *isOn = std::get_if<bool>(&value); isOn && isChannelState(point))
        return channelStateText(point, *isOn);
    const auto *quantity = std::get_if<Quantity>(&value);
    if (quantity && range && point.type == Point::Analog)
        return Text::plain(range->readout(quantity->value));
    if (quantity && countsMilliseconds(point))
        return Text::plain(shortNumber(1000 * quantity->value) + u" ms"_s);
    return displayText(point, value, range);
}

Text readoutText(const Point &point, const Reading &reading)
{
    if (reading.value)
        return readoutText(point, *reading.value, reading.range);
    return displayText(point, reading);
}

QString inReadoutUnit(const Point &point, const QString &typed)
{
    if (countsMilliseconds(point) && parseNumber(typed))
        return typed.trimmed() + u" ms"_s;
    return typed;
}

QString scriptText(const Value &value)
{
    if (const auto *isOn = std::get_if<bool>(&value))
        return *isOn ? u"on"_s : u"off"_s;
    if (const auto *quantity = std::get_if<Quantity>(&value))
        return quantity->toString();
    return std::get<QString>(value);
}

QJsonValue jsonValue(const Point &point, const std::optional<Value> &value)
{
    if (!value)
        return QJsonValue::Null;
    if (const auto *isOn = std::get_if<bool>(&*value))
        return *isOn;
    if (const auto *quantity = std::get_if<Quantity>(&*value))
        return rounded(quantity->value, 6);
    const auto &text = std::get<QString>(*value);
    if (point.role == Role::Baud)
        return QJsonValue(text.toInt());
    return QJsonValue(text);
}

} // namespace dam
