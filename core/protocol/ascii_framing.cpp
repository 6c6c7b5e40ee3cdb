#include "protocol/ascii_framing.h"

#include <cctype>

namespace dam {

namespace {

constexpr int asciiSize(int pduSize)
{
    return 1 + 2 * (1 + pduSize + 1) + 2;
}

} // namespace

Result<QByteArray> AsciiFraming::encode(int address, quint16 /*transaction*/,
                                        const Request &request) const
{
    QByteArray body = char(address) + request.pdu();
    body.append(char(-byteSum(body)));
    return QByteArray(':' + body.toHex().toUpper() + "\r\n");
}

Match AsciiFraming::match(QByteArrayView bytes, const Request & /*request*/) const
{
    if (!bytes.startsWith(':'))
        return {Match::None};
    qsizetype end = 1;
    while (end < bytes.size() && std::isxdigit(byteAt(bytes, end)) != 0)
        ++end;
    const qsizetype size = end + 2;
    if (size > asciiSize(Request::maxPduSize))
        return {Match::None};

    const QByteArrayView rest = bytes.sliced(end);
    if (!rest.startsWith("\r\n"))
        return {QByteArrayView("\r\n").startsWith(rest) ? Match::Partial : Match::None};
    const auto body = fromHexDigits(bytes.sliced(1, end - 1));
    if (!body || body->size() < 3 || byteSum(*body) != 0)
        return {Match::None};
    return {Match::Whole, size, {byteAt(*body, 0), 0, body->sliced(1, body->size() - 2)}};
}

int AsciiFraming::replySize(const Request &request) const
{
    return asciiSize(longestPdu(request));
}

} // namespace dam
