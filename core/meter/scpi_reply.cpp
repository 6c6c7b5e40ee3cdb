#include "meter/scpi_reply.h"

#include "catalogue/value_parser.h"

#include <QRegularExpression>

namespace dam {

namespace {

// IEEE 488.2: "#", one digit, and that many digits that give the length.
QString withoutBlockHeader(const QString &reply)
{
    if (reply.size() < 2 || reply[0] != u'#' || !reply[1].isDigit())
        return reply;
    return reply.mid(2 + reply[1].digitValue());
}

/// `suffix` is such as "VDC", "DCV" or "mA". With none, a meter reads in V and A.
std::optional<double> inUnit(const QString &number, QString suffix, Unit unit)
{
    suffix.remove(u"DC"_s, Qt::CaseInsensitive).remove(u' ');
    if (suffix.isEmpty())
        suffix = unit == Unit::Milliamp ? u"A"_s : u"V"_s;
    return parseQuantity(number + suffix, unit);
}

} // namespace

std::optional<double> parseScpiReading(const QString &reply, Unit unit)
{
    static const QRegularExpression reading(
        uR"(^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:[eE][+-]?\d+)?)\s*([A-Za-z ]*)$)"_s);
    static const QRegularExpression stamp(uR"(^\s*[+-]?\d[\d.:/ +eE-]*(\s*[A-Za-z#]+)?\s*$)"_s);
    static const QRegularExpression decimalMark(u"[.eE]"_s);
    QStringList fields = withoutBlockHeader(reply).split(u',');
    const auto match = reading.match(fields.takeFirst());
    if (!match.hasMatch())
        return std::nullopt;
    // An error is a whole number, a comma and a text.
    if (!fields.isEmpty() && !match.captured(1).contains(decimalMark))
        return std::nullopt;

    QString suffix = match.captured(2);
    if (suffix.isEmpty() && !fields.isEmpty() && !fields.first().contains(stamp))
        suffix = fields.takeFirst();
    if (!std::ranges::all_of(fields, [](const QString &field) { return field.contains(stamp); }))
        return std::nullopt;
    return inUnit(match.captured(1), suffix, unit);
}

bool isScpiIdentity(const QString &line)
{
    static const QRegularExpression form(uR"(^[A-Za-z][ -~]*,[ -~]+$)"_s);
    return line.contains(form);
}

} // namespace dam
