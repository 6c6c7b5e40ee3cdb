#include "search/host_range.h"

#include "catalogue/network_settings.h"
#include "catalogue/value_parser.h"

#include <QRegularExpression>

namespace dam {

namespace {

struct AddressSpan
{
    qint64 first = 0;
    qint64 last = 0;
    bool isSubnet = false;
};

std::optional<AddressSpan> spanOf(const QString &start, QChar separator, const QString &end)
{
    const auto first = parseIpv4(start);
    if (!first)
        return std::nullopt;
    if (separator == u'/') {
        bool isNumber = false;
        const int prefix = end.toInt(&isNumber);
        if (!isNumber || prefix > 32)
            return std::nullopt;
        const qint64 size = qint64(1) << (32 - prefix);
        const qint64 base = *first / size * size;
        return AddressSpan{base, base + size - 1, size > 2};
    }
    const auto last = parseIpv4(end.contains(u'.') ? end : start.section(u'.', 0, 2) + u'.' + end);
    if (last && *last >= *first)
        return AddressSpan{*first, *last};
    return std::nullopt;
}

} // namespace

Result<QList<Endpoint>> parseHostRange(const QString &text)
{
    static const QRegularExpression rangeForm(uR"(^([0-9.]+)\s*([-/])\s*([0-9.]*)(:.*)?$)"_s);
    const Error malformed{Error::BadInput,
                          Text::tr("“%1” is not an address or a range of addresses.").arg(text),
                          Text::tr("Write it as 192.168.2.80, 192.168.2.1-100 or 192.168.2.0/24, "
                                   "with :PORT if it is not 502.")};
    const auto match = rangeForm.match(plainInput(text));
    const auto start =
        Endpoint::parseHost(match.hasMatch() ? match.captured(1) + match.captured(4) : text);
    if (!start)
        return malformed;
    if (!match.hasMatch())
        return QList{*start};

    const auto span = spanOf(match.captured(1), match.captured(2).front(), match.captured(3));
    if (!span)
        return malformed;
    if (span->last - span->first >= largestHostRange) {
        return Error{Error::BadInput,
                     Text::tr("%1 holds %2 addresses, and a search takes at most %3.")
                         .arg(text, span->last - span->first + 1, largestHostRange),
                     Text::tr("Search a smaller range, such as a /24.")};
    }
    const int margin = span->isSubnet ? 1 : 0;
    QList<Endpoint> endpoints;
    for (qint64 address = span->first + margin; address <= span->last - margin; ++address)
        endpoints.append(Endpoint::network(ipv4Text(quint32(address)), start->port()));
    return endpoints;
}

} // namespace dam
