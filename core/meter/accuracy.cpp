#include "meter/accuracy.h"

#include "catalogue/value_parser.h"
#include "meter/rtd.h"

#include <QLocale>
#include <QRegularExpression>

namespace dam {

namespace {

// Offsets go down to nanovolts, which shortNumber() would round away.
QString exactNumber(double value)
{
    return QString::number(rounded(value, 12), 'f', QLocale::FloatingPointShortest);
}

QString withUnitName(double value, Unit unit)
{
    return (exactNumber(value) + u' ' + unit.symbol()).trimmed();
}

/// A bare number has no unit.
std::optional<Quantity> parseAmount(const QString &text)
{
    for (const Unit unit : {Unit::None, Unit::Volt, Unit::Milliamp, Unit::Celsius}) {
        if (const auto value = parseQuantity(text, unit); value >= 0)
            return Quantity{*value, unit};
    }
    if (const auto ohms = parseOhms(text); ohms >= 0)
        return Quantity{*ohms, ohm()};
    return std::nullopt;
}

class AccuracyParser
{
public:
    bool takeRange(const QString &text)
    {
        const auto range = parseAmount(text);
        if (!range || range->unit == Unit::None || range->value == 0 || accuracy.range > 0)
            return false;
        accuracy.range = range->value;
        return takeUnit(range->unit);
    }

    bool takeTerm(const QString &term)
    {
        static const QRegularExpression share(
            uR"(^([\d.,]+)\s*(%|ppm)\s*(?:of\s+(?:the\s+)?|[x×*]\s*)?(.*)$)"_s);
        static const QRegularExpression readingWord(u"^(reading|rdg|rd|读数)$"_s);
        static const QRegularExpression rangeWord(uR"(\s*(range|rng|f\.?s\.?|量程)$)"_s);
        const auto match = share.match(term.toLower());
        if (!match.hasMatch())
            return takeOffset(term);

        const double percent =
            parseNumber(match.captured(1)).value_or(-1) / (match.captured(2) == u"%" ? 1 : 1e4);
        QString whole = match.captured(3);
        if (percent < 0 || percent >= 100)
            return false;
        // Data sheets give the share of the reading first.
        if (!m_hasReadingTerm && (whole.isEmpty() || whole.contains(readingWord))) {
            accuracy.percentOfReading = percent;
            m_hasReadingTerm = true;
            return true;
        }
        if (accuracy.percentOfRange > 0)
            return false;
        accuracy.percentOfRange = percent;
        whole.remove(rangeWord);
        return whole.isEmpty() || takeRange(whole);
    }

    Accuracy accuracy;

private:
    bool takeOffset(const QString &term)
    {
        const auto offset = parseAmount(term);
        if (!offset || offset->value >= 100)
            return false;
        accuracy.offset += offset->value;
        return offset->unit == Unit::None || takeUnit(offset->unit);
    }

    bool takeUnit(Unit unit)
    {
        const bool agrees = accuracy.unit == Unit::None || accuracy.unit == unit;
        accuracy.unit = unit;
        return agrees;
    }

    bool m_hasReadingTerm = false;
};

} // namespace

Result<Accuracy> Accuracy::parse(const QString &text)
{
    static const QRegularExpression dressing(u"[±()]"_s);
    const QStringList parts = plainInput(text).remove(dressing).split(u':');
    AccuracyParser parser;
    bool isValid = parts.size() == 1 || (parts.size() == 2 && parser.takeRange(parts.first()));
    for (const QString &term : parts.last().split(u'+'))
        isValid = isValid && parser.takeTerm(term.trimmed());

    const Accuracy &accuracy = parser.accuracy;
    if (isValid && accuracy.percentOfRange > 0 && accuracy.range == 0) {
        return Error{
            Error::BadInput,
            Text::tr("“%1” has a percentage of the meter's range, but does not say which range.")
                .arg(text),
            Text::tr("Put the range first, as in 100mA:0.05%+0.005%.")};
    }
    if (isValid && accuracy.halfWidthAt(1) > 0)
        return accuracy;
    return Error{Error::BadInput, Text::tr("“%1” is not an accuracy.").arg(text),
                 Text::tr("Write 100mA:0.05%+0.005% for percent of reading plus percent of that "
                          "range, or 0.01%+0.002 for percent of reading plus an offset.")};
}

QString Accuracy::toString() const
{
    QStringList terms;
    if (percentOfReading > 0 || percentOfRange > 0)
        terms.append(exactNumber(percentOfReading) + u'%');
    if (percentOfRange > 0)
        terms.append(exactNumber(percentOfRange) + u'%');
    if (offset > 0)
        terms.append(withUnitName(offset, unit));
    const QString sum = terms.join(u" + ");
    return range > 0 ? withUnitName(range, unit) + u": "_s + sum : sum;
}

Text Accuracy::describe(Unit channelUnit) const
{
    const Unit shown = unit == ohm() ? unit : channelUnit;
    QList<Text> terms;
    if (percentOfReading > 0)
        terms.append(Text::tr("%1 % of reading").arg(exactNumber(percentOfReading)));
    if (percentOfRange > 0)
        terms.append(Text::tr("%1 % of the %2 range")
                         .arg(exactNumber(percentOfRange), withUnitName(range, shown)));
    if (offset > 0)
        terms.append(Text::plain(withUnitName(offset, shown)));
    return Text::plain(u"±(%1)"_s).arg(Text::joined(terms, Text::plain(u" + "_s)));
}

double Accuracy::halfWidthAt(double reading) const
{
    return (percentOfReading * std::abs(reading) + percentOfRange * range) / 100 + offset;
}

bool Accuracy::covers(const Quantity &largest) const
{
    constexpr double roundingMargin = 1e-9;
    return (unit == Unit::None || unit == largest.unit)
           && (range == 0 || largest.value <= range + roundingMargin);
}

std::optional<Accuracy> accuracyFor(const QList<Accuracy> &stated, const Quantity &largest)
{
    const auto reach = [](const Accuracy &accuracy) {
        return accuracy.range > 0 ? accuracy.range : qInf();
    };
    std::optional<Accuracy> best;
    for (const Accuracy &accuracy : stated) {
        if (accuracy.covers(largest) && (!best || reach(accuracy) < reach(*best)))
            best = accuracy;
    }
    return best;
}

} // namespace dam
