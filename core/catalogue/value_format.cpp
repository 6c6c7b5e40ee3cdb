#include "catalogue/value_format.h"

namespace dam {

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
