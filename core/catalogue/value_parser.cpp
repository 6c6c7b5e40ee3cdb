#include "catalogue/value_parser.h"

#include "catalogue/display_digits.h"
#include "catalogue/network_settings.h"

#include <QRegularExpression>

#include <cmath>

namespace dam {

namespace {

struct UnitSpelling
{
    QStringView suffix;
    Unit unit;
    double factor;
};

// Longer suffixes come before those that they end in.
constexpr std::array<UnitSpelling, 12> unitSpellings{{{u"mv", Unit::Volt, 1e-3},
                                                      {u"v", Unit::Volt, 1},
                                                      {u"ma", Unit::Milliamp, 1},
                                                      {u"ua", Unit::Milliamp, 1e-3},
                                                      {u"μa", Unit::Milliamp, 1e-3},
                                                      {u"a", Unit::Milliamp, 1e3},
                                                      {u"°c", Unit::Celsius, 1},
                                                      {u"degc", Unit::Celsius, 1},
                                                      {u"c", Unit::Celsius, 1},
                                                      {u"ms", Unit::Second, 1e-3},
                                                      {u"s", Unit::Second, 1},
                                                      {u"min", Unit::Second, 60}}};

Error notUnderstood(const Point &point, const QString &text, const Text &remedy)
{
    return {Error::BadInput, Text::tr("“%1” is not a value for %2.").arg(text, point.mention()),
            remedy};
}

Error outOfRange(const Point &point, const QString &text, const Text &remedy)
{
    return {Error::BadInput, Text::tr("%1 is outside the range of %2.").arg(text, point.mention()),
            remedy};
}

Result<Value> parseAnalog(const Point &point, const QString &text, const Range *range)
{
    if (!range) {
        return Error{Error::BadInput,
                     Text::tr("The range of %1 is not known.").arg(point.mention()),
                     Text::tr("Set the channel's range first.")};
    }
    const Text remedy =
        Text::tr("Give a value from %1 to %2, or from 0% to 100%.")
            .arg(shortNumber(range->low), Quantity{range->high, range->unit}.toString());
    auto value = parseQuantity(text, range->unit);
    if (const auto percent = text.endsWith(u'%') ? parseNumber(text.chopped(1)) : std::nullopt) {
        if (*percent < 0 || *percent > 100)
            return outOfRange(point, text, remedy);
        value = range->valueAt(*percent);
    }
    if (!value)
        return notUnderstood(point, text, remedy);
    if (!range->contains(*value))
        return outOfRange(point, text, remedy);
    return Value(Quantity{*value, range->unit});
}

Result<Value> parseScaled(const Point &point, const QString &text)
{
    const Text remedy =
        Text::tr("Give a value from %1 to %2, in steps of %3.")
            .arg(shortNumber(point.quantityOf(point.lowest).value),
                 point.quantityOf(point.highest).toString(), shortNumber(point.step));
    auto value = parseQuantity(text, point.unit);
    if (bool isHex = false;
        point.unit == Unit::None && text.startsWith(u"0x", Qt::CaseInsensitive)) {
        const uint number = text.toUInt(&isHex, 16);
        value = isHex ? std::optional<double>(number) : std::nullopt;
    }
    if (!value)
        return notUnderstood(point, text, remedy);
    const double steps = (*value - point.offset) / point.step;
    const double code = std::round(steps);
    if (code < double(point.lowest.value) || code > double(point.highest.value))
        return outOfRange(point, text, remedy);
    // Rounding is no kindness here: a timeout of 0.04 s would become 0, which means off.
    if (std::abs(steps - code) > 1e-6 && point.encoding != Encoding::Float)
        return notUnderstood(point, text, remedy);
    return Value(point.quantityOf({qint64(code)}));
}

Result<Value> parseSwitch(const Point &point, const QString &text)
{
    const bool isOn = QStringList{u"on"_s, u"true"_s, u"1"_s}.contains(text, Qt::CaseInsensitive);
    if (!isOn && !QStringList{u"off"_s, u"false"_s, u"0"_s}.contains(text, Qt::CaseInsensitive))
        return notUnderstood(point, text, Text::tr("Use on or off, true or false, 1 or 0."));
    if (isOn && point.access == Access::ClearOnly)
        return notUnderstood(point, text,
                             Text::tr("Only the module sets it. Use off to clear it."));
    return Value(isOn);
}

bool namesChoice(const QString &text, const Choice &choice)
{
    if (QString(text).remove(u' ').compare(choice.name, Qt::CaseInsensitive) == 0)
        return true;
    // A speed counts only with its unit, since 1 V/s and 1 mA/s are different codes.
    if (!text.endsWith(u"/s", Qt::CaseInsensitive) || parseNumber(text.chopped(2)))
        return false;
    return std::ranges::any_of(choice.perSecond, [&](const Quantity &speed) {
        return qFuzzyCompare(parseQuantity(text.chopped(2), speed.unit).value_or(0), speed.value);
    });
}

Result<Value> parseChoice(const Point &point, const QString &text)
{
    QStringList names;
    for (const Choice &choice : point.choices) {
        if (namesChoice(text, choice))
            return Value(choice.name);
        names.append(choice.name);
    }
    return notUnderstood(point, text, Text::tr("Choose from: %1.").arg(names.join(u", ")));
}

} // namespace

QString plainInput(const QString &text)
{
    return text.normalized(QString::NormalizationForm_KC)
        .replace(u'。', u'.')
        .replace(u'−', u'-')
        .trimmed();
}

std::optional<double> parseNumber(const QString &text)
{
    static const QRegularExpression form(
        uR"(^[+-]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][+-]?[0-9]{1,3})?\z)"_s);
    constexpr int longest = 64;
    QString number = plainInput(text);
    if (number.size() > longest || !form.match(number).hasMatch())
        return std::nullopt;
    bool isNumber = false;
    const double value = number.replace(u',', u'.').toDouble(&isNumber);
    return isNumber ? std::optional(value) : std::nullopt;
}

std::optional<double> parseQuantity(const QString &text, Unit unit)
{
    const QString input = plainInput(text);
    for (const UnitSpelling &spelling : unitSpellings) {
        if (spelling.unit == unit && input.endsWith(spelling.suffix, Qt::CaseInsensitive)) {
            const auto number = parseNumber(input.chopped(spelling.suffix.size()));
            if (!number)
                return std::nullopt;
            return *number * spelling.factor;
        }
    }
    if (const QString symbol = plainInput(unit.symbol()); input.endsWith(symbol))
        return parseNumber(input.chopped(symbol.size()));
    return parseNumber(input);
}

Result<Value> parseValue(const Point &point, const QString &text, const Range *range)
{
    const QString input = plainInput(text);
    switch (point.type) {
    case Point::Analog:
        return parseAnalog(point, input, range);
    case Point::Number:
        return parseScaled(point, input);
    case Point::Switch:
        return parseSwitch(point, input);
    case Point::Selection:
        return parseChoice(point, input);
    case Point::Network:
        if (!parseIpv4(input))
            return notUnderstood(
                point, input, Text::tr("Write four numbers from 0 to 255 with dots between them."));
        return Value(input);
    case Point::Digits:
        break;
    }
    const auto digits = digitsOf(input, point.block.count);
    if (!digits)
        return digits.error();
    return Value(textOfDigits(*digits).value_or(input));
}

} // namespace dam
